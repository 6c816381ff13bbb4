package org.commshed.coverage;

/**
 * What one cell gives at one place.
 *
 * @param rsrpDbm NaN if its technology has no reference signal
 */
public record Signal(Cell cell, double levelDbm, double rsrpDbm, double pathLossDb) {}
