package org.commshed.itm;

import org.commshed.model.Parameter;
import org.commshed.model.Radio;

/** Describes a path with no profile, from the kind of terrain and the care with which the sites were chosen. */
final class AreaMode {
    static final Parameter.Numeric IRREGULARITY =
            Parameter.Numeric.of("terrain_irregularity", "Terrain irregularity Δh (area mode)", "m", 90, 0, 3000);
    static final Parameter.Choice TX_SITING = siting("tx_siting", "Transmitter siting (area mode)");
    static final Parameter.Choice RX_SITING = siting("rx_siting", "Receiver siting (area mode)");

    private final PathParameters path;
    private final double irregularityM;
    private final double txEffectiveM;
    private final double rxEffectiveM;

    AreaMode(Radio radio, PathParameters path) {
        this.path = path;
        irregularityM = radio.number(IRREGULARITY);
        txEffectiveM = effectiveHeightM(radio.txHeightM(), radio.choice(TX_SITING), irregularityM);
        rxEffectiveM = effectiveHeightM(radio.rxHeightM(), radio.choice(RX_SITING), irregularityM);
    }

    void describe(double distanceM) {
        path.distanceM = distanceM;
        path.irregularityM = irregularityM;
        path.setElevation(0);
        path.tx.setEffectiveHeight(txEffectiveM, path.earthRadiusM);
        path.rx.setEffectiveHeight(rxEffectiveM, path.earthRadiusM);
        path.tx.estimateHorizon(irregularityM);
        path.rx.estimateHorizon(irregularityM);
        path.joinTerminals();
    }

    /** Equation 3.2: a chosen site stands on a rise. */
    private static double effectiveHeightM(double heightM, String siting, double irregularityM) {
        if (siting.equals("random")) {
            return heightM;
        }
        double riseM = 1 + (siting.equals("careful") ? 4 : 9) * Math.sin(Math.PI / 2 * Math.min(heightM / 5, 1));
        return heightM + riseM * Math.exp(-Math.min(20, 2 * heightM / Math.max(1e-3, irregularityM)));
    }

    private static Parameter.Choice siting(String name, String label) {
        return Parameter.Choice.of(name, label, "random", "careful", "very-careful");
    }
}
