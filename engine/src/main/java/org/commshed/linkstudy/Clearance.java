package org.commshed.linkstudy;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.model.Radio;
import org.commshed.profile.Earth;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.SmoothEarth;

/**
 * How a ray clears a profile, for one frequency and one earth. Heights here are above sea level with the earth's bulge added,
 * so that the ray is straight, as profiles are drawn.
 */
public final class Clearance {
    /** Rounding must not fail a mast that was set to just the height that is needed. */
    private static final double ROUNDING = 1e-9;

    private final Profile profile;
    private final double txHeightM;
    private final double rxHeightM;
    private final double wavelengthM;
    private final double curvaturePerM;
    private final int last;
    private final int worst;

    /** The three answers. */
    public enum Verdict {
        CLEAR("Clear"),
        FRESNEL_OBSTRUCTED("Zone obstructed"),
        BLOCKED("Blocked");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Checks a profile, whose clutter counts as obstacles, between antennas at heights above their ground. */
    public Clearance(Profile profile, double txHeightM, double rxHeightM, double frequencyMhz, double kFactor) {
        this.profile = profile.size() > 2 ? profile : withMidpoint(profile);
        this.txHeightM = txHeightM;
        this.rxHeightM = rxHeightM;
        wavelengthM = Radio.wavelengthM(frequencyMhz);
        curvaturePerM = Earth.curvaturePerM(kFactor);
        last = this.profile.size() - 1;
        worst = interior()
                .boxed()
                .min(Comparator.comparingDouble(i -> gapM(i) / zoneRadiusM(this.profile.distanceM(i))))
                .orElseThrow();
    }

    public double lengthM() {
        return profile.lengthM();
    }

    /** How far the earth rises above the chord between the ends, at a distance. */
    public double bulgeM(double distanceM) {
        return distanceM * (lengthM() - distanceM) * curvaturePerM / 2;
    }

    /** The height of the direct ray at a distance. */
    public double rayM(double distanceM) {
        double start = profile.groundAmslM(0) + txHeightM;
        return start + (profile.groundAmslM(last) + rxHeightM - start) * distanceM / lengthM();
    }

    /** The radius of the first Fresnel zone at a distance. */
    public double zoneRadiusM(double distanceM) {
        return Math.sqrt(Math.max(0, wavelengthM * distanceM * (lengthM() - distanceM) / lengthM()));
    }

    /** Where the clearance, in zone radii, is least. */
    public double worstDistanceM() {
        return profile.distanceM(worst);
    }

    /** The clearance there, in metres: negative if the ray is blocked. */
    public double worstGapM() {
        return gapM(worst);
    }

    /** The clearance there, in radii of the first Fresnel zone. */
    public double worstRatio() {
        return worstGapM() / zoneRadiusM(worstDistanceM());
    }

    /** How many metres that point has to spare over a rule: negative if it falls short. */
    public double spareM(double rule) {
        return worstGapM() - rule * zoneRadiusM(worstDistanceM());
    }

    public Verdict verdict(double rule) {
        return worstRatio() < -ROUNDING
                ? Verdict.BLOCKED
                : worstRatio() < rule - ROUNDING ? Verdict.FRESNEL_OBSTRUCTED : Verdict.CLEAR;
    }

    /** The least height of the receiving antenna that meets a rule, with the transmitting one as it is. */
    public double rxHeightToClearM(double rule) {
        return least(i -> rxHeightM + lackM(i, rule) * lengthM() / profile.distanceM(i));
    }

    /** The least height of the transmitting antenna that meets a rule, with the receiving one as it is. */
    public double txHeightToClearM(double rule) {
        return least(i -> txHeightM + lackM(i, rule) * lengthM() / (lengthM() - profile.distanceM(i)));
    }

    /** The least height that meets a rule when both antennas have it. */
    public double equalHeightToClearM(double rule) {
        return least(i -> txHeightM + (rxHeightM - txHeightM) * profile.distanceM(i) / lengthM() + lackM(i, rule));
    }

    /** The angle above the horizontal at which the transmitter sees the receiver, refraction included. */
    public double txElevationDeg() {
        return Math.toDegrees(Math.atan((rayM(lengthM()) - rayM(0)) / lengthM() - lengthM() * curvaturePerM / 2));
    }

    public double rxElevationDeg() {
        return Math.toDegrees(Math.atan((rayM(0) - rayM(lengthM())) / lengthM() - lengthM() * curvaturePerM / 2));
    }

    /**
     * The distance at which the ground mirrors one antenna to the other, on the smooth surface of ITU-R P.526; nothing if the
     * ground there is hidden from either.
     */
    public OptionalDouble reflectionDistanceM() {
        SmoothEarth smooth = GeometryCursor.over(
                        profile,
                        Math.max(0.1, txHeightM),
                        Math.max(0.1, rxHeightM),
                        1 / (curvaturePerM * Earth.RADIUS_M))
                .smoothEarth();
        // The grazing angle toward the transmitter falls with distance, and that toward the receiver rises.
        double low = 0;
        double high = lengthM();
        for (int step = 0; step < 50; step++) {
            double x = (low + high) / 2;
            double rest = lengthM() - x;
            if (smooth.txHeightM() / x - x * curvaturePerM / 2 > smooth.rxHeightM() / rest - rest * curvaturePerM / 2) {
                low = x;
            } else {
                high = x;
            }
        }
        double found = low;
        int nearest = interior()
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(profile.distanceM(i) - found)))
                .orElseThrow();
        return verdict(0) != Verdict.BLOCKED && isSeenFromBothEnds(nearest)
                ? OptionalDouble.of(found)
                : OptionalDouble.empty();
    }

    /** A metre of unevenness does not hide a point. */
    private boolean isSeenFromBothEnds(int point) {
        double x = profile.distanceM(point);
        double depthM = gapM(point) - 1;
        return interior()
                .allMatch(i -> gapM(i)
                        >= depthM
                                * (i <= point
                                        ? profile.distanceM(i) / x
                                        : (lengthM() - profile.distanceM(i)) / (lengthM() - x)));
    }

    private double gapM(int index) {
        double x = profile.distanceM(index);
        return rayM(x) - profile.groundAmslM(index) - profile.clutterHeightM(index) - bulgeM(x);
    }

    private double lackM(int index, double rule) {
        return rule * zoneRadiusM(profile.distanceM(index)) - gapM(index);
    }

    private double least(IntToDoubleFunction neededFor) {
        return Math.max(0, interior().mapToDouble(neededFor).max().orElseThrow());
    }

    private IntStream interior() {
        return IntStream.range(1, last);
    }

    private static Profile withMidpoint(Profile ends) {
        double start = ends.groundAmslM(0);
        double end = ends.groundAmslM(1);
        return Profile.bare(
                new double[] {0, ends.lengthM() / 2, ends.lengthM()}, new double[] {start, (start + end) / 2, end});
    }
}
