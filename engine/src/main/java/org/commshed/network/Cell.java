package org.commshed.network;

import java.util.List;
import java.util.Objects;
import org.commshed.antenna.Antenna;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.RadiationPattern;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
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
 * @param patternName the tabulated pattern that it uses, or null for {@code antenna}, which also stands in if the name is unknown
 * @param electricalTiltDeg all of it, including any that a tabulated pattern already shows
 * @param channel cells with one frequency and different channel numbers are taken to be that many bandwidths apart
 * @param cellIdentity the operator's id for it
 * @param referencePowerDbm the power of one subcarrier of the reference signal, or null for an even share of {@code powerDbm}
 * @param loadPercent how much of its power interferes; null stands for 100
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
        @Nullable Propagation propagation,
        @Nullable String patternName,
        @Nullable Technology technology,
        @Nullable Integer channel,
        @Nullable String cellIdentity,
        @Nullable Integer pci,
        @Nullable Double referencePowerDbm,
        @Nullable Double loadPercent,
        @Nullable Uplink uplink,
        List<String> flags) {
    /** Ids are kept in rasters of floats, which hold whole numbers exactly up to here. */
    private static final int LARGEST_ID = 1 << 24;

    public Cell {
        if (id < 1 || id > LARGEST_ID) {
            throw new InvalidInputException("The id of a cell must be from 1 to " + LARGEST_ID + ", not " + id);
        }
        name = Names.require(name);
        Quantity.TX_HEIGHT.require(heightM);
        Quantity.FREQUENCY.require(frequencyMhz);
        Numbers.requireWithin("Bandwidth", bandwidthMhz, 0.0001, 10_000, "MHz");
        Numbers.requireWithin("Power", powerDbm, -60, 100, "dBm");
        Numbers.requireWithin("Feeder loss", feederLossDb, 0, 60, "dB");
        azimuthDeg = LatLon.bearing(Numbers.requireWithin("Azimuth", azimuthDeg, -360, 720, "°"));
        Numbers.requireWithin("Mechanical tilt", mechanicalTiltDeg, -90, 90, "°");
        Numbers.requireWithin("Electrical tilt", electricalTiltDeg, -45, 45, "°");
        technology = Objects.requireNonNullElse(technology, Technology.OTHER);
        if (channel != null) {
            Numbers.requireWithin("Channel", channel, 0, 9_999_999, "");
        }
        cellIdentity = cellIdentity == null || cellIdentity.isBlank() ? null : Names.require(cellIdentity);
        if (pci != null) {
            Numbers.requireWithin("PCI", pci, 0, technology == Technology.LTE ? 503 : 1007, "");
        }
        if (referencePowerDbm != null) {
            Numbers.requireWithin("Reference-signal power", referencePowerDbm, -100, 100, "dBm");
        }
        loadPercent = Numbers.requireWithin("Load", Objects.requireNonNullElse(loadPercent, 100.0), 0, 100, "%");
        uplink = Objects.requireNonNullElse(uplink, Uplink.DEFAULT);
        flags = Names.flags(flags);
    }

    @Override
    public Technology technology() {
        return Objects.requireNonNull(technology);
    }

    @Override
    public Double loadPercent() {
        return Objects.requireNonNull(loadPercent);
    }

    @Override
    public Uplink uplink() {
        return Objects.requireNonNull(uplink);
    }

    /**
     * Starts from the default cell: Astrix's 40 dBm, 2 dB of loss and 17.5 dBi (A. Martínez Gálvez, 2010, table 5.1), on a
     * 30 m mast at 900 MHz.
     */
    public static Builder builder(int id, String name) {
        return new Cell(
                        id,
                        name,
                        true,
                        30,
                        900,
                        10,
                        40,
                        2,
                        Antenna.SECTOR,
                        0,
                        0,
                        0,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of())
                .edit();
    }

    /** Starts a changed copy. */
    public Builder edit() {
        return new Builder(this);
    }

    /** The resource blocks of its carrier; 0 if its technology has none. */
    public int resourceBlocks() {
        return technology().resourceBlocks(frequencyMhz, bandwidthMhz);
    }

    /** The reference-signal power that was set or, if none was, the power shared evenly among the subcarriers. */
    public double effectiveReferencePowerDbm() {
        return referencePowerDbm != null
                ? referencePowerDbm
                : powerDbm - 10 * Math.log10(Math.max(1, 12 * resourceBlocks()));
    }

    /** The parametric antenna's pattern with its electrical tilt, before it is aimed. Only a project can resolve a named one. */
    public RadiationPattern pattern() {
        return antenna.pattern(electricalTiltDeg);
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
        private @Nullable String patternName;
        private Technology technology;
        private @Nullable Integer channel;
        private @Nullable String cellIdentity;
        private @Nullable Integer pci;
        private @Nullable Double referencePowerDbm;
        private double loadPercent;
        private Uplink uplink;
        private List<String> flags;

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
            patternName = cell.patternName;
            technology = cell.technology();
            channel = cell.channel;
            cellIdentity = cell.cellIdentity;
            pci = cell.pci;
            referencePowerDbm = cell.referencePowerDbm;
            loadPercent = cell.loadPercent();
            uplink = cell.uplink();
            flags = cell.flags;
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

        /** Uses a parametric antenna, and no named pattern. */
        public Builder antenna(Antenna value) {
            antenna = value;
            patternName = null;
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

        /** Names a pattern, and takes on its electrical tilt and, as the parametric antenna, its figures. */
        public Builder pattern(AntennaPattern value) {
            return antenna(value.approximation()).patternName(value.name()).electricalTiltDeg(value.nominalTiltDeg());
        }

        public Builder patternName(@Nullable String value) {
            patternName = value;
            return this;
        }

        public Builder technology(Technology value) {
            technology = value;
            return this;
        }

        public Builder channel(@Nullable Integer value) {
            channel = value;
            return this;
        }

        public Builder cellIdentity(@Nullable String value) {
            cellIdentity = value;
            return this;
        }

        public Builder pci(@Nullable Integer value) {
            pci = value;
            return this;
        }

        public Builder referencePowerDbm(@Nullable Double value) {
            referencePowerDbm = value;
            return this;
        }

        public Builder loadPercent(double value) {
            loadPercent = value;
            return this;
        }

        public Builder uplink(Uplink value) {
            uplink = value;
            return this;
        }

        public Builder flags(List<String> value) {
            flags = value;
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
                    propagation,
                    patternName,
                    technology,
                    channel,
                    cellIdentity,
                    pci,
                    referencePowerDbm,
                    loadPercent,
                    uplink,
                    flags);
        }
    }
}
