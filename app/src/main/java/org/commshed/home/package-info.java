/** What Commshed keeps for its user outside projects: preferences, caches and copies of the samples. */
@NullMarked
package org.commshed.home;

import org.jspecify.annotations.NullMarked;
