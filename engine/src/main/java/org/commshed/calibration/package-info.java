/** What tuning leaves behind, and maps and links read: tuned models and their correction layers. */
@NullMarked
package org.commshed.calibration;

import org.jspecify.annotations.NullMarked;
