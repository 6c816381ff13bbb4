/** Where people live. */
@NullMarked
package org.commshed.population;

import org.jspecify.annotations.NullMarked;
