/** The Help menu, the first-launch hint and the program's icon. */
@NullMarked
package org.commshed.desktop.help;

import org.jspecify.annotations.NullMarked;
