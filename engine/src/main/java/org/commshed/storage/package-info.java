/** Files on disk: writing them whole or not at all, and saying plainly why one failed. */
@NullMarked
package org.commshed.storage;

import org.jspecify.annotations.NullMarked;
