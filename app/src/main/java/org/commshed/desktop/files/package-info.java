/** New, open, save and close: the project as a whole. */
@NullMarked
package org.commshed.desktop.files;

import org.jspecify.annotations.NullMarked;
