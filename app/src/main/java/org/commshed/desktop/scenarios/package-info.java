/** Variants of the network, and the differences between them. */
@NullMarked
package org.commshed.desktop.scenarios;

import org.jspecify.annotations.NullMarked;
