/** A project, and how it is kept on disk. */
@NullMarked
package org.commshed.project;

import org.jspecify.annotations.NullMarked;
