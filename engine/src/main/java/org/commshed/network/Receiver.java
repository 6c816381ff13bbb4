package org.commshed.network;

import java.util.Objects;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The terminal that coverage is predicted for. Components that are null take the handset's values.
 *
 * @param sensitivityDbm the least level that counts as covered
 * @param powerDbm what it transmits on the uplink
 * @param adjacentRejectionDb how much weaker a cell on the next channel is than it would be on the same one
 */
public record Receiver(
        @Nullable String name,
        double heightM,
        double gainDbi,
        double sensitivityDbm,
        double noiseFigureDb,
        @Nullable Double bodyLossDb,
        @Nullable Indoor indoor,
        @Nullable Double powerDbm,
        @Nullable Double adjacentRejectionDb) {
    /** A handset with the sensitivity of the default Astrix cell (A. Martínez Gálvez, 2010, table 5.1). */
    public static final Receiver HANDSET = new Receiver(1.5, 0, -94, 7);

    /** kT at 290 K, in one megahertz. */
    private static final double THERMAL_NOISE_DBM = -113.975;

    public Receiver {
        name = Names.require(Objects.requireNonNullElse(name, "Handset"));
        Quantity.RX_HEIGHT.require(heightM);
        Numbers.requireWithin("Receiver gain", gainDbi, -40, 70, "dBi");
        Numbers.requireWithin("Sensitivity", sensitivityDbm, -180, 0, "dBm");
        Numbers.requireWithin("Noise figure", noiseFigureDb, 0, 40, "dB");
        bodyLossDb = Numbers.requireWithin("Body loss", Objects.requireNonNullElse(bodyLossDb, 0.0), 0, 60, "dB");
        indoor = Objects.requireNonNullElse(indoor, Indoor.OUTDOORS);
        powerDbm = Numbers.requireWithin("Uplink power", Objects.requireNonNullElse(powerDbm, 23.0), -60, 100, "dBm");
        adjacentRejectionDb = Numbers.requireWithin(
                "Adjacent-channel rejection", Objects.requireNonNullElse(adjacentRejectionDb, 33.0), 0, 150, "dB");
    }

    /** A terminal outdoors, with no body loss, 23 dBm of power and 33 dB of adjacent-channel rejection. */
    public Receiver(double heightM, double gainDbi, double sensitivityDbm, double noiseFigureDb) {
        this(null, heightM, gainDbi, sensitivityDbm, noiseFigureDb, null, null, null, null);
    }

    @Override
    public String name() {
        return Objects.requireNonNull(name);
    }

    @Override
    public Double bodyLossDb() {
        return Objects.requireNonNull(bodyLossDb);
    }

    @Override
    public Indoor indoor() {
        return Objects.requireNonNull(indoor);
    }

    @Override
    public Double powerDbm() {
        return Objects.requireNonNull(powerDbm);
    }

    @Override
    public Double adjacentRejectionDb() {
        return Objects.requireNonNull(adjacentRejectionDb);
    }

    /** The field strength, in dBµV/m, that gives a level at an isotropic antenna. */
    public static double fieldStrengthDbuvm(double levelDbm, double frequencyMhz) {
        return levelDbm + 20 * Math.log10(frequencyMhz) + 77.219;
    }

    public double noiseFloorDbm(double bandwidthMhz) {
        return THERMAL_NOISE_DBM + 10 * Math.log10(bandwidthMhz) + noiseFigureDb;
    }

    /** The antenna's gain less the body loss and the {@linkplain Indoor#uniformLossDb indoor loss}. */
    public double netGainDb(double frequencyMhz) {
        return gainDbi - bodyLossDb() - indoor().uniformLossDb(frequencyMhz);
    }

    public Receiver withName(String value) {
        return new Receiver(
                value,
                heightM,
                gainDbi,
                sensitivityDbm,
                noiseFigureDb,
                bodyLossDb,
                indoor,
                powerDbm,
                adjacentRejectionDb);
    }

    public Receiver withHeightM(double value) {
        return new Receiver(
                name, value, gainDbi, sensitivityDbm, noiseFigureDb, bodyLossDb, indoor, powerDbm, adjacentRejectionDb);
    }

    public Receiver withGainDbi(double value) {
        return new Receiver(
                name, heightM, value, sensitivityDbm, noiseFigureDb, bodyLossDb, indoor, powerDbm, adjacentRejectionDb);
    }

    public Receiver withSensitivityDbm(double value) {
        return new Receiver(
                name, heightM, gainDbi, value, noiseFigureDb, bodyLossDb, indoor, powerDbm, adjacentRejectionDb);
    }

    public Receiver withNoiseFigureDb(double value) {
        return new Receiver(
                name, heightM, gainDbi, sensitivityDbm, value, bodyLossDb, indoor, powerDbm, adjacentRejectionDb);
    }

    public Receiver withBodyLossDb(double value) {
        return new Receiver(
                name, heightM, gainDbi, sensitivityDbm, noiseFigureDb, value, indoor, powerDbm, adjacentRejectionDb);
    }

    public Receiver withIndoor(Indoor value) {
        return new Receiver(
                name,
                heightM,
                gainDbi,
                sensitivityDbm,
                noiseFigureDb,
                bodyLossDb,
                value,
                powerDbm,
                adjacentRejectionDb);
    }

    public Receiver withPowerDbm(double value) {
        return new Receiver(
                name, heightM, gainDbi, sensitivityDbm, noiseFigureDb, bodyLossDb, indoor, value, adjacentRejectionDb);
    }

    public Receiver withAdjacentRejectionDb(double value) {
        return new Receiver(name, heightM, gainDbi, sensitivityDbm, noiseFigureDb, bodyLossDb, indoor, powerDbm, value);
    }
}
