/** Reliability, delay spread and acceptance tests in the window. */
@NullMarked
package org.commshed.desktop.studies;

import org.jspecify.annotations.NullMarked;
