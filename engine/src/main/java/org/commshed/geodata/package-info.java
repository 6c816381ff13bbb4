/** A project's layers, opened: the ground that predictions run over. */
@NullMarked
package org.commshed.geodata;

import org.jspecify.annotations.NullMarked;
