package org.commshed.coverage;

import org.commshed.antenna.Antenna;
import org.commshed.antenna.RadiationPattern;
import org.commshed.calibration.CellTuning;
import org.commshed.geo.Extent;
import org.commshed.network.Cell;
import org.commshed.network.Receiver;
import org.commshed.project.ResultKind;

/** A cell on a lattice, with its pattern resolved. */
record PlacedCell(Cell cell, LossJob job, Extent extent, RadiationPattern pattern, CellTuning tuning) {

    /** Of the twelve subcarriers of a resource block, in a symbol that carries the reference signal. */
    private static final double REFERENCE_SHARE = 2.0 / 12;

    private static final RadiationPattern ISOTROPIC = Antenna.ISOTROPIC.pattern(0);

    /** The emitter whose level is what a kind of result ranks cells by. */
    Emitter emitter(ResultKind kind, Receiver receiver, boolean serves) {
        if (kind == ResultKind.PATH_LOSS) {
            return new Emitter(1, job, extent, ISOTROPIC, 0, 0, 0, null, tuning);
        }
        double terminalDb = receiver.netGainDb(cell.frequencyMhz());
        double feedDbm = switch (kind) {
            case FIELD_STRENGTH -> Receiver.fieldStrengthDbuvm(cell.powerDbm(), cell.frequencyMhz());
            case RSRP, RSRQ -> cell.effectiveReferencePowerDbm() + terminalDb;
            case UPLINK -> receiver.powerDbm() + terminalDb + cell.uplink().gainDb();
            default -> cell.powerDbm() + terminalDb;
        };
        Carrier carrier = Recipe.involvesInterference(kind)
                ? new Carrier(
                        cell.frequencyMhz(),
                        cell.bandwidthMhz(),
                        cell.channel(),
                        cell.resourceBlocks(),
                        serves,
                        activity(kind))
                : null;
        return new Emitter(
                cell.id(),
                job,
                extent,
                pattern,
                cell.azimuthDeg(),
                cell.mechanicalTiltDeg(),
                feedDbm - cell.feederLossDb(),
                carrier,
                tuning);
    }

    private double activity(ResultKind kind) {
        double load = cell.loadPercent() / 100;
        if (kind != ResultKind.RSRQ) {
            return load;
        }
        double totalOverReference = Math.pow(10, (cell.powerDbm() - cell.effectiveReferencePowerDbm()) / 10);
        int subcarriers = 12 * cell.resourceBlocks();
        return subcarriers == 0
                ? load * totalOverReference
                : REFERENCE_SHARE * subcarriers + (1 - REFERENCE_SHARE) * load * totalOverReference;
    }
}
