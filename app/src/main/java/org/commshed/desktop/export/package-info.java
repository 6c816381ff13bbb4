/** Writing what the map shows to a file. */
@NullMarked
package org.commshed.desktop.export;

import org.jspecify.annotations.NullMarked;
