package org.commshed.measurement;

import java.util.List;
import org.commshed.geo.Area;
import org.commshed.model.Numbers;

/**
 * Which samples of a survey take part in tuning, and how they are averaged.
 *
 * @param logged the level in dBm, or the path loss in dB, as the log has it
 * @param offAzimuthDeg the widest angle from a directional antenna's azimuth; 180 keeps all
 * @param withoutClutter the names of the clutter classes to leave out
 * @param inside samples must be in one of these, if there are any
 * @param outside samples must be in none of these
 * @param binWavelengths the side of the squares over which samples are averaged; 0 averages only repeats at one position
 */
public record SampleFilter(
        Range logged,
        Range distanceKm,
        double offAzimuthDeg,
        List<String> withoutClutter,
        Sight sight,
        List<Area> inside,
        List<Area> outside,
        double binWavelengths,
        int leastPerBin) {
    /** Everything beyond 20 m, where a satellite fix still gives a distance, averaged over W. C. Y. Lee's 40 wavelengths. */
    public static final SampleFilter DEFAULT =
            new SampleFilter(Range.ANY, new Range(0.02, null), 180, List.of(), Sight.ANY, List.of(), List.of(), 40, 1);

    /** Which paths are kept. */
    public enum Sight {
        ANY,
        CLEAR,
        OBSTRUCTED
    }

    public SampleFilter {
        Numbers.requireWithin("The angle off the antenna", offAzimuthDeg, 0, 180, "°");
        Numbers.requireWithin("The averaging length", binWavelengths, 0, 100_000, "wavelengths");
        Numbers.requireWithin("Samples per bin", leastPerBin, 1, 1_000_000, "");
        withoutClutter = List.copyOf(withoutClutter);
        inside = List.copyOf(inside);
        outside = List.copyOf(outside);
    }

    public SampleFilter withRanges(Range newLogged, Range newDistanceKm) {
        return new SampleFilter(
                newLogged,
                newDistanceKm,
                offAzimuthDeg,
                withoutClutter,
                sight,
                inside,
                outside,
                binWavelengths,
                leastPerBin);
    }

    public SampleFilter withOffAzimuthDeg(double value) {
        return new SampleFilter(
                logged, distanceKm, value, withoutClutter, sight, inside, outside, binWavelengths, leastPerBin);
    }

    public SampleFilter withPaths(List<String> newWithoutClutter, Sight newSight) {
        return new SampleFilter(
                logged,
                distanceKm,
                offAzimuthDeg,
                newWithoutClutter,
                newSight,
                inside,
                outside,
                binWavelengths,
                leastPerBin);
    }

    public SampleFilter withAreas(List<Area> newInside, List<Area> newOutside) {
        return new SampleFilter(
                logged,
                distanceKm,
                offAzimuthDeg,
                withoutClutter,
                sight,
                newInside,
                newOutside,
                binWavelengths,
                leastPerBin);
    }

    public SampleFilter withBins(double wavelengths, int leastSamples) {
        return new SampleFilter(
                logged, distanceKm, offAzimuthDeg, withoutClutter, sight, inside, outside, wavelengths, leastSamples);
    }
}
