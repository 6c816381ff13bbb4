package org.commshed.antenna;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * An antenna given by a horizontal and a vertical cut. Its figures are computed from the cuts, whatever a file's header
 * said.
 *
 * @param provenance where it came from, such as a maker and a file, or "synthesised"
 * @param verticalPlaneDeg the azimuth through which the vertical cut is taken: 0, unless the beam is off the boresight
 */
public record AntennaPattern(
        String name,
        String provenance,
        double gainDbi,
        @Nullable Double frequencyMhz,
        Cut horizontal,
        Cut vertical,
        double verticalPlaneDeg) {
    private static final double STEEPEST_TILT_DEG = 45;

    public AntennaPattern {
        if (name.isBlank()) {
            throw new InvalidInputException("An antenna pattern needs a name");
        }
        name = name.strip();
        Numbers.requireWithin("Gain", gainDbi, -30, 70, "dBi");
        if (frequencyMhz != null) {
            Quantity.FREQUENCY.require(frequencyMhz);
        }
        Numbers.requireWithin("The plane of the vertical cut", verticalPlaneDeg, -180, 180, "°");
    }

    /**
     * A pattern from two full cuts. If the vertical one reaches a gain that the horizontal one denies to the boresight, it
     * is taken to pass through the horizontal peak.
     */
    public static AntennaPattern of(String name, double gainDbi, Cut horizontal, Cut vertical) {
        double best =
                Math.max(horizontal.mainLobe().lossDb(), vertical.frontLobe().lossDb());
        double plane = horizontal.lossDb(0) > best + 1 ? horizontal.mainLobe().peakDeg() : 0;
        return new AntennaPattern(name, "", gainDbi, null, horizontal, vertical, plane);
    }

    /** A pattern whose vertical shape, given by the front half of a cut, is the same at every azimuth. */
    static AntennaPattern separable(String name, double gainDbi, Cut horizontal, Cut front) {
        double plane = horizontal.lossDb(0) > horizontal.mainLobe().lossDb()
                ? horizontal.mainLobe().peakDeg()
                : 0;
        double rearDb = horizontal.lossDb(plane + 180) - horizontal.lossDb(plane);
        Map<Double, Double> points = new HashMap<>();
        DoubleStream.concat(
                        DoubleStream.of(-90, -89, 89, 90),
                        front.points().keySet().stream().mapToDouble(LatLon::wrap))
                .filter(angle -> Math.abs(angle) <= 90)
                .forEach(angle -> {
                    points.put(180 - angle, front.lossDb(angle) + (Math.abs(angle) < 90 ? rearDb : 0));
                    points.put(angle, front.lossDb(angle));
                });
        return new AntennaPattern(name, "", gainDbi, null, horizontal, Cut.of(points), plane);
    }

    /** A pattern made from the figures of a data sheet, with the parabolic lobes of {@link Antenna} and side lobes at a level. */
    public static AntennaPattern synthesise(String name, Antenna figures, double sideLobesDb) {
        Numbers.requireWithin("Side-lobe suppression", sideLobesDb, 0, 80, "dB");
        boolean isotropic = figures.shape() == Antenna.Shape.ISOTROPIC;
        Cut horizontal = figures.shape() == Antenna.Shape.SECTOR
                ? parabola(figures.horizontalBeamwidthDeg(), figures.frontToBackDb())
                : Cut.FLAT;
        Cut front = isotropic ? Cut.FLAT : parabola(figures.verticalBeamwidthDeg(), sideLobesDb);
        return separable(name, isotropic ? 0 : figures.gainDbi(), horizontal, front)
                .withProvenance("synthesised");
    }

    private static Cut parabola(double widthDeg, double floorDb) {
        return sampled(widthDeg, angle -> Math.min(floorDb, 12 * Math.pow(angle / widthDeg, 2)));
    }

    /** A symmetric cut, sampled at each degree and, across a narrow main lobe, more finely. */
    static Cut sampled(double widthDeg, DoubleUnaryOperator lossAt) {
        double fine = widthDeg < 2 ? 0.01 : widthDeg < 20 ? 0.1 : 1;
        Map<Double, Double> points = new HashMap<>();
        DoubleStream.concat(
                        IntStream.rangeClosed(0, 180).asDoubleStream(),
                        IntStream.range(0, (int) (Math.min(180, 2 * widthDeg) / fine))
                                .mapToDouble(i -> i * fine))
                .forEach(angle -> {
                    points.put(angle, lossAt.applyAsDouble(angle));
                    points.put(-angle, lossAt.applyAsDouble(angle));
                });
        return Cut.of(points);
    }

    /** The width of the strongest horizontal lobe between its −3 dB points; 360 if there are none. */
    public double horizontalBeamwidthDeg() {
        return horizontal.mainLobe().widthDeg();
    }

    /** The width of the front vertical lobe between its −3 dB points; at most 180. */
    public double verticalBeamwidthDeg() {
        return Math.min(180, vertical.frontLobe().widthDeg());
    }

    /** Where the front half of the vertical cut peaks; positive is down. */
    public double electricalTiltDeg() {
        return vertical.greatestLossDb() == 0 ? 0 : vertical.frontLobe().peakDeg();
    }

    /** The horizontal peak over the strongest lobe within 30° of straight behind the beam. */
    public double frontToBackDb() {
        return horizontal.frontToBackDb();
    }

    public Beam beam() {
        Cut.Lobe lobe = horizontal.mainLobe();
        return lobe.widthDeg() < 360 && frontToBackDb() >= 3
                ? new Beam(true, lobe.widthDeg(), lobe.centreDeg())
                : Beam.ALL_ROUND;
    }

    /** The nearest parametric antenna. */
    public Antenna approximation() {
        return new Antenna(
                beam().directional() ? Antenna.Shape.SECTOR : Antenna.Shape.OMNI,
                gainDbi,
                Math.max(0.1, horizontalBeamwidthDeg()),
                Math.max(0.1, verticalBeamwidthDeg()),
                Math.min(80, frontToBackDb()));
    }

    /** The electrical tilt at which {@link #radiation} gives the cuts as they are: their own, or 0 if that is past 45°. */
    public double nominalTiltDeg() {
        return Math.abs(electricalTiltDeg()) <= STEEPEST_TILT_DEG ? electricalTiltDeg() : 0;
    }

    /**
     * The gain in three dimensions, with the beam at an electrical tilt. The tilt that the vertical cut already shows is
     * part of it, and is not applied again.
     */
    public RadiationPattern radiation(double electricalTiltDeg) {
        return new BlendedCuts(gainDbi, horizontal, vertical, verticalPlaneDeg, electricalTiltDeg - nominalTiltDeg());
    }

    public AntennaPattern withName(String value) {
        return new AntennaPattern(value, provenance, gainDbi, frequencyMhz, horizontal, vertical, verticalPlaneDeg);
    }

    AntennaPattern withProvenance(String value) {
        return new AntennaPattern(name, value, gainDbi, frequencyMhz, horizontal, vertical, verticalPlaneDeg);
    }

    public AntennaPattern withGainDbi(double value) {
        return new AntennaPattern(name, provenance, value, frequencyMhz, horizontal, vertical, verticalPlaneDeg);
    }

    AntennaPattern withFrequencyMhz(@Nullable Double value) {
        return new AntennaPattern(name, provenance, gainDbi, value, horizontal, vertical, verticalPlaneDeg);
    }

    /** The pattern with another horizontal cut. The vertical cut keeps its front half, and its rear half follows. */
    public AntennaPattern withHorizontal(Cut value) {
        AntennaPattern made = separable(name, gainDbi, value, vertical);
        return withCuts(value, made.vertical, made.verticalPlaneDeg);
    }

    public AntennaPattern withVertical(Cut value) {
        return withCuts(horizontal, value, verticalPlaneDeg);
    }

    /** The whole antenna turned clockwise. */
    public AntennaPattern rotated(double byDeg) {
        return withCuts(horizontal.rotated(byDeg), vertical, LatLon.wrap(verticalPlaneDeg + byDeg));
    }

    /** The pattern with left and right exchanged, for a file whose angles run anticlockwise. */
    public AntennaPattern mirrored() {
        return withCuts(horizontal.mirrored(), vertical, 0 - verticalPlaneDeg);
    }

    /** The pattern with up and down exchanged. */
    public AntennaPattern flipped() {
        return withVertical(vertical.mirrored());
    }

    AntennaPattern withCuts(Cut newHorizontal, Cut newVertical, double planeDeg) {
        return new AntennaPattern(name, provenance, gainDbi, frequencyMhz, newHorizontal, newVertical, planeDeg);
    }
}
