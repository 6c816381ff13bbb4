/** Point-to-point paths. */
@NullMarked
package org.commshed.link;

import org.jspecify.annotations.NullMarked;
