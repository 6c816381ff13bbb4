/** The state behind the window. Nothing here is a control, so all of it is tested without one. */
@NullMarked
package org.commshed.desktop.session;

import org.jspecify.annotations.NullMarked;
