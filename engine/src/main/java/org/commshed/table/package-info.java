/** The one reader for tables, however they were saved. */
@NullMarked
package org.commshed.table;

import org.jspecify.annotations.NullMarked;
