/** Progress, cancellation and the use of all cores. */
@NullMarked
package org.commshed.task;

import org.jspecify.annotations.NullMarked;
