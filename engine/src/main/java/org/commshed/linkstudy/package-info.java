/** Whether a link will work, why, and what would make it. */
@NullMarked
package org.commshed.linkstudy;

import org.jspecify.annotations.NullMarked;
