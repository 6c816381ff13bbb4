/** Cells as rows of a table: editing, the clipboard, and importing and exporting lists. */
@NullMarked
package org.commshed.celllist;

import org.jspecify.annotations.NullMarked;
