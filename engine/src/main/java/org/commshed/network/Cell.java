package org.commshed.network;

import org.commshed.antenna.Antenna;
import org.commshed.antenna.RadiationPattern;
import org.commshed.geo.LatLon;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.commshed.prediction.Propagation;
import org.jspecify.annotations.Nullable;

/**
 * One transmitter and its antenna. Make one with {@link #builder} or {@link #edit}.
 *
 * @param id a positive number that no other cell of the project has
 * @param active whether it takes part in coverage
 * @param powerDbm the transmitter's output, before the feeder
 * @param azimuthDeg clockwise from true north
 * @param propagation its own way of predicting, or null for the project's
 */
public record Cell(
        int id,
        String name,
        boolean active,
        double heightM,
        double frequencyMhz,
        double bandwidthMhz,
        double powerDbm,
        double feederLossDb,
        Antenna antenna,
        double azimuthDeg,
        double mechanicalTiltDeg,
        double electricalTiltDeg,
        @Nullable Propagation propagation) {
    /** Ids are kept in rasters of floats, which hold whole numbers exactly up to here. */
    private static final int LARGEST_ID = 1 << 24;

    public Cell {
        Numbers.requireWithin("The id of a cell", id, 1, LARGEST_ID, "");
        name = Names.require(name);
        Quantity.TX_HEIGHT.require(heightM);
        Quantity.FREQUENCY.require(frequencyMhz);
        Numbers.requireWithin("Bandwidth", bandwidthMhz, 0.0001, 10_000, "MHz");
        Numbers.requireWithin("Power", powerDbm, -60, 100, "dBm");
        Numbers.requireWithin("Feeder loss", feederLossDb, 0, 60, "dB");
        azimuthDeg = LatLon.bearing(Numbers.requireWithin("Azimuth", azimuthDeg, -360, 720, "°"));
        Numbers.requireWithin("Mechanical tilt", mechanicalTiltDeg, -90, 90, "°");
        Numbers.requireWithin("Electrical tilt", electricalTiltDeg, -45, 45, "°");
    }

    /**
     * Starts from the default cell: Astrix's 40 dBm, 2 dB of loss and 17.5 dBi (A. Martínez Gálvez, 2010, table 5.1), on a
     * 30 m mast at 900 MHz.
     */
    public static Builder builder(int id, String name) {
        return new Cell(id, name, true, 30, 900, 10, 40, 2, Antenna.SECTOR, 0, 0, 0, null).edit();
    }

    /** Starts a changed copy. */
    public Builder edit() {
        return new Builder(this);
    }

    /** The pattern with its electrical tilt, before it is aimed. */
    public RadiationPattern pattern() {
        return antenna.pattern(electricalTiltDeg);
    }

    /** The power radiated along the main beam, relative to an isotropic antenna. */
    public double eirpDbm() {
        return powerDbm - feederLossDb + pattern().peakGainDbi();
    }

    /** A cell being changed. Values are checked by {@link #build}. */
    public static final class Builder {
        private int id;
        private String name;
        private boolean active;
        private double heightM;
        private double frequencyMhz;
        private double bandwidthMhz;
        private double powerDbm;
        private double feederLossDb;
        private Antenna antenna;
        private double azimuthDeg;
        private double mechanicalTiltDeg;
        private double electricalTiltDeg;
        private @Nullable Propagation propagation;

        private Builder(Cell cell) {
            id = cell.id;
            name = cell.name;
            active = cell.active;
            heightM = cell.heightM;
            frequencyMhz = cell.frequencyMhz;
            bandwidthMhz = cell.bandwidthMhz;
            powerDbm = cell.powerDbm;
            feederLossDb = cell.feederLossDb;
            antenna = cell.antenna;
            azimuthDeg = cell.azimuthDeg;
            mechanicalTiltDeg = cell.mechanicalTiltDeg;
            electricalTiltDeg = cell.electricalTiltDeg;
            propagation = cell.propagation;
        }

        public Builder id(int value) {
            id = value;
            return this;
        }

        public Builder name(String value) {
            name = value;
            return this;
        }

        public Builder active(boolean value) {
            active = value;
            return this;
        }

        public Builder heightM(double value) {
            heightM = value;
            return this;
        }

        public Builder frequencyMhz(double value) {
            frequencyMhz = value;
            return this;
        }

        public Builder bandwidthMhz(double value) {
            bandwidthMhz = value;
            return this;
        }

        public Builder powerDbm(double value) {
            powerDbm = value;
            return this;
        }

        public Builder feederLossDb(double value) {
            feederLossDb = value;
            return this;
        }

        public Builder antenna(Antenna value) {
            antenna = value;
            return this;
        }

        public Builder azimuthDeg(double value) {
            azimuthDeg = value;
            return this;
        }

        public Builder mechanicalTiltDeg(double value) {
            mechanicalTiltDeg = value;
            return this;
        }

        public Builder electricalTiltDeg(double value) {
            electricalTiltDeg = value;
            return this;
        }

        public Builder propagation(@Nullable Propagation value) {
            propagation = value;
            return this;
        }

        public Cell build() {
            return new Cell(
                    id,
                    name,
                    active,
                    heightM,
                    frequencyMhz,
                    bandwidthMhz,
                    powerDbm,
                    feederLossDb,
                    antenna,
                    azimuthDeg,
                    mechanicalTiltDeg,
                    electricalTiltDeg,
                    propagation);
        }
    }
}
