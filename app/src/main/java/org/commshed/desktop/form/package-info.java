/** Forms whose fields show their units, accept what people type, and say what is wrong beside it. */
@NullMarked
package org.commshed.desktop.form;

import org.jspecify.annotations.NullMarked;
