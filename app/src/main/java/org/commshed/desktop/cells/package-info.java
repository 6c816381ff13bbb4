/** The table of cells, and the import and export of cell lists. */
@NullMarked
package org.commshed.desktop.cells;

import org.jspecify.annotations.NullMarked;
