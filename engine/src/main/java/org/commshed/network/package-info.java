/** Sites, their cells, and the receiver that they serve. */
@NullMarked
package org.commshed.network;

import org.jspecify.annotations.NullMarked;
