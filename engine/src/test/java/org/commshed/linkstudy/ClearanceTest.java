package org.commshed.linkstudy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.commshed.profile.Profile;
import org.junit.jupiter.api.Test;

/** Worked cases. At 2998 MHz the wavelength is 0.1 m, and the standard earth has a radius of 8494.667 km. */
class ClearanceTest {
    private static final double MHZ = 2997.92458;
    private static final double STANDARD = 4.0 / 3;

    /** In the middle of 10 km the zone's radius is √(0.1 × 2500) = 15.811 m. */
    @Test
    void flatEarth() {
        Clearance clearance = new Clearance(ground(10_000, x -> 50), 20, 20, MHZ, Double.POSITIVE_INFINITY);

        assertThat(clearance.worstDistanceM()).isEqualTo(5000);
        assertThat(clearance.worstRatio()).isCloseTo(20 / 15.8114, within(1e-5));
        assertThat(clearance.equalHeightToClearM(0.6)).isCloseTo(9.4868, within(1e-4));
        assertThat(clearance.txElevationDeg()).isZero();
    }

    /** At 4 of 10 km the bulge is 1.4127 m and the radius 15.4919 m; the ray from 30 m to 10 m passes at 22 m. */
    @Test
    void oneRidge() {
        Clearance clearance = new Clearance(ground(10_000, x -> x == 4000 ? 60 : 0), 30, 10, MHZ, STANDARD);

        assertThat(clearance.verdict(0.6)).isEqualTo(Clearance.Verdict.BLOCKED);
        assertThat(clearance.worstGapM()).isCloseTo(-39.4127, within(1e-4));
        assertThat(clearance.worstRatio()).isCloseTo(-2.54408, within(1e-5));
        assertThat(clearance.rxHeightToClearM(0.6)).isCloseTo(10 + (39.4127 + 9.2952) / 0.4, within(1e-3));
        assertThat(clearance.txHeightToClearM(0.6)).isCloseTo(30 + (39.4127 + 9.2952) / 0.6, within(1e-3));
        assertThat(clearance.reflectionDistanceM()).isEmpty();
    }

    /** Equal masts over 30 km of sea: the bulge is 13.244 m at k = 4/3 and twice that at 2/3, and the radius 27.386 m. */
    @Test
    void seaPath() {
        Profile sea = ground(30_000, x -> 0);

        assertThat(new Clearance(sea, 35, 35, MHZ, STANDARD).worstRatio())
                .isCloseTo((35 - 13.244) / 27.386, within(1e-4));
        assertThat(new Clearance(sea, 35, 35, MHZ, 2.0 / 3).verdict(0.6))
                .isEqualTo(Clearance.Verdict.FRESNEL_OBSTRUCTED);
        assertThat(new Clearance(sea, 35, 35, MHZ, STANDARD)
                        .reflectionDistanceM()
                        .orElseThrow())
                .isCloseTo(15_000, within(0.01));
        assertThat(new Clearance(sea, 60, 20, MHZ, Double.POSITIVE_INFINITY)
                        .reflectionDistanceM()
                        .orElseThrow())
                .isCloseTo(22_500, within(0.01));
    }

    /** The bulge is 147.151 m and the radius 50 m; each end looks down by half of the 0.6745° that the path subtends. */
    @Test
    void aHundredKilometres() {
        Clearance clearance = new Clearance(ground(100_000, x -> 0), 100, 100, MHZ, STANDARD);

        assertThat(clearance.worstGapM()).isCloseTo(-47.151, within(1e-3));
        assertThat(clearance.equalHeightToClearM(0.6)).isCloseTo(177.151, within(1e-3));
        assertThat(clearance.rxElevationDeg()).isCloseTo(-0.33724, within(1e-4));
    }

    private static Profile ground(double lengthM, DoubleUnaryOperator heightAt) {
        double[] distances = IntStream.rangeClosed(0, (int) (lengthM / 100))
                .mapToDouble(i -> 100.0 * i)
                .toArray();
        return Profile.bare(distances, Arrays.stream(distances).map(heightAt).toArray());
    }
}
