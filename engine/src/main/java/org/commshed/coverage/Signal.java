package org.commshed.coverage;

import org.commshed.network.Cell;

/**
 * What one cell gives at one place.
 *
 * @param rsrpDbm NaN if its technology has no reference signal
 */
public record Signal(Cell cell, double levelDbm, double rsrpDbm) {}
