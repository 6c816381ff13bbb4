package org.commshed.measurement;

import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.commshed.network.Cell;
import org.commshed.network.Technology;
import org.jspecify.annotations.Nullable;

/**
 * The moving end of a survey.
 *
 * @param heightM its height above ground, for rows that give none
 * @param calibrationDb added to every logged level, and so taken from every logged path loss
 * @param rsrp whether levels are of one subcarrier of the reference signal. That counts for an LTE or NR cell, or one that
 *     states its reference-signal power.
 * @param uplink whether the moving end sent and the cell received
 * @param uplinkPowerDbm what it sent with; null if that is the power entered for the cell
 */
public record Equipment(
        double heightM,
        double gainDbi,
        double calibrationDb,
        boolean rsrp,
        boolean uplink,
        @Nullable Double uplinkPowerDbm) {
    public static final Equipment HANDSET = new Equipment(1.5, 0, 0, false, false, null);

    public Equipment {
        Quantity.RX_HEIGHT.require(heightM);
        Numbers.requireWithin("Receiver gain", gainDbi, -40, 70, "dBi");
        Numbers.requireWithin("Calibration offset", calibrationDb, -100, 100, "dB");
        if (uplinkPowerDbm != null) {
            Numbers.requireWithin("Uplink power", uplinkPowerDbm, -60, 100, "dBm");
        }
    }

    /**
     * What to add to a logged level to get the level that a 0 dBi receiver would have had from a cell. A path loses the
     * same in both directions, so an uplink differs only in the power that was sent.
     */
    public double toDownlinkDb(Cell cell) {
        return calibrationDb
                - gainDbi
                + (uplink && uplinkPowerDbm != null ? cell.powerDbm() - uplinkPowerDbm : 0)
                + belowFullPowerDb(cell);
    }

    /** How far a logged level lies below that of a cell's whole signal: zero unless it is an RSRP. */
    public double belowFullPowerDb(Cell cell) {
        boolean hasReference = cell.referencePowerDbm() != null
                || cell.technology() == Technology.LTE
                || cell.technology() == Technology.NR;
        return rsrp && hasReference ? cell.powerDbm() - cell.effectiveReferencePowerDbm() : 0;
    }
}
