/** The planning report. */
@NullMarked
package org.commshed.report;

import org.jspecify.annotations.NullMarked;
