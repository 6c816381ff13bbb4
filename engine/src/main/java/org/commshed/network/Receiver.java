package org.commshed.network;

import org.commshed.model.Numbers;
import org.commshed.model.Quantity;

/**
 * The terminal that coverage is predicted for.
 *
 * @param sensitivityDbm the least level that counts as covered
 */
public record Receiver(double heightM, double gainDbi, double sensitivityDbm, double noiseFigureDb) {
    /** A handset with the sensitivity of the default Astrix cell (A. Martínez Gálvez, 2010, table 5.1). */
    public static final Receiver HANDSET = new Receiver(1.5, 0, -94, 7);

    /** kT at 290 K, in one megahertz. */
    private static final double THERMAL_NOISE_DBM = -113.975;

    public Receiver {
        Quantity.RX_HEIGHT.require(heightM);
        Numbers.requireWithin("Receiver gain", gainDbi, -40, 70, "dBi");
        Numbers.requireWithin("Sensitivity", sensitivityDbm, -180, 0, "dBm");
        Numbers.requireWithin("Noise figure", noiseFigureDb, 0, 40, "dB");
    }

    public double noiseFloorDbm(double bandwidthMhz) {
        return THERMAL_NOISE_DBM + 10 * Math.log10(bandwidthMhz) + noiseFigureDb;
    }

    public Receiver withHeightM(double value) {
        return new Receiver(value, gainDbi, sensitivityDbm, noiseFigureDb);
    }

    public Receiver withGainDbi(double value) {
        return new Receiver(heightM, value, sensitivityDbm, noiseFigureDb);
    }

    public Receiver withSensitivityDbm(double value) {
        return new Receiver(heightM, gainDbi, value, noiseFigureDb);
    }

    public Receiver withNoiseFigureDb(double value) {
        return new Receiver(heightM, gainDbi, sensitivityDbm, value);
    }
}
