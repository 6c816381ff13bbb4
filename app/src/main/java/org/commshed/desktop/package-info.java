/** The window: its frame, menus and dialogs. */
@NullMarked
package org.commshed.desktop;

import org.jspecify.annotations.NullMarked;
