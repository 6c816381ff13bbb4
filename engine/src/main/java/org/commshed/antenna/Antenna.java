package org.commshed.antenna;

import org.commshed.model.Numbers;

/**
 * An antenna given by the figures of a data sheet. Its lobes are the parabolas of 3GPP TR 36.814, table A.2.1.1-2. The
 * figures that a shape does not use are kept, so that changing the shape and back loses nothing.
 */
public record Antenna(
        Shape shape, double gainDbi, double horizontalBeamwidthDeg, double verticalBeamwidthDeg, double frontToBackDb) {
    /** A 65° panel with the gain of the default Astrix cell (A. Martínez Gálvez, 2010, table 5.1 and appendix C). */
    public static final Antenna SECTOR = new Antenna(Shape.SECTOR, 17.5, 65, 7, 25);

    /** A collinear of four dipoles; the figures are our own. */
    public static final Antenna OMNI = new Antenna(Shape.OMNI, 8, 65, 18, 25);

    public static final Antenna ISOTROPIC = SECTOR.withShape(Shape.ISOTROPIC);

    private static final double VERTICAL_SIDE_LOBES_DB = 20;

    /** The form of the pattern. */
    public enum Shape {
        /** 0 dBi in every direction. */
        ISOTROPIC,
        /** The same all round, with a vertical beam. */
        OMNI,
        /** A horizontal and a vertical beam. */
        SECTOR
    }

    public Antenna {
        Numbers.requireWithin("Gain", gainDbi, -30, 70, "dBi");
        Numbers.requireWithin("Horizontal beamwidth", horizontalBeamwidthDeg, 0.1, 360, "°");
        Numbers.requireWithin("Vertical beamwidth", verticalBeamwidthDeg, 0.1, 180, "°");
        Numbers.requireWithin("Front-to-back ratio", frontToBackDb, 0, 80, "dB");
    }

    public Antenna withShape(Shape value) {
        return new Antenna(value, gainDbi, horizontalBeamwidthDeg, verticalBeamwidthDeg, frontToBackDb);
    }

    public Antenna withGainDbi(double value) {
        return new Antenna(shape, value, horizontalBeamwidthDeg, verticalBeamwidthDeg, frontToBackDb);
    }

    public Antenna withBeamwidthsDeg(double horizontal, double vertical) {
        return new Antenna(shape, gainDbi, horizontal, vertical, frontToBackDb);
    }

    public Antenna withFrontToBackDb(double value) {
        return new Antenna(shape, gainDbi, horizontalBeamwidthDeg, verticalBeamwidthDeg, value);
    }

    public Beam beam() {
        return shape == Shape.SECTOR ? new Beam(true, horizontalBeamwidthDeg, 0) : Beam.ALL_ROUND;
    }

    /** The pattern with its beam lowered all round by an electrical tilt. */
    public RadiationPattern pattern(double electricalTiltDeg) {
        double vertical = 12 / (verticalBeamwidthDeg * verticalBeamwidthDeg);
        double horizontal = 12 / (horizontalBeamwidthDeg * horizontalBeamwidthDeg);
        return switch (shape) {
            case ISOTROPIC -> new Lobes(0, 0, 0, 0, 0);
            case OMNI -> new Lobes(gainDbi, 0, vertical, electricalTiltDeg, VERTICAL_SIDE_LOBES_DB);
            case SECTOR -> new Lobes(gainDbi, horizontal, vertical, electricalTiltDeg, frontToBackDb);
        };
    }

    private record Lobes(double peakGainDbi, double horizontal, double vertical, double tiltDeg, double deepestDb)
            implements RadiationPattern {
        @Override
        public double gainDbi(double offAzimuthDeg, double depressionDeg) {
            double offTilt = depressionDeg - tiltDeg;
            double verticalDb = vertical * offTilt * offTilt;
            double lossDb = horizontal * offAzimuthDeg * offAzimuthDeg
                    + (verticalDb < VERTICAL_SIDE_LOBES_DB ? verticalDb : VERTICAL_SIDE_LOBES_DB);
            return peakGainDbi - (lossDb < deepestDb ? lossDb : deepestDb);
        }
    }
}
