package org.commshed.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commshed.diffraction.DeltaBullington;
import org.commshed.diffraction.SingleKnifeEdge;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;

/** The cursor against the brute-force oracle, at every step of random profiles. */
class GeometryCursorTest {
    private static final double TOLERANCE = 1e-6;

    @Property(tries = 150, seed = "1")
    void lossesMatchTheOracle(@ForAll long seed) {
        Random random = new Random(seed);
        Radio radio = randomRadio(random);
        double wavelength = radio.wavelengthM();
        DiffractionMethod.Loss knifeEdge = new SingleKnifeEdge().prepare(radio);
        DiffractionMethod.SkylineLoss bullington = new DeltaBullington().prepare(radio);
        walk(random, radio, (cursor, oracle) -> {
            assertThat(knifeEdge.lossDb(cursor, Trace.SILENT))
                    .isCloseTo(
                            BruteForce.knifeEdgeDb(oracle.greatestNu(0, oracle.last(), wavelength)), within(TOLERANCE));
            double actual = oracle.bullingtonDb(wavelength);
            double smooth = oracle.smooth().bullingtonDb(wavelength);
            assertThat(bullington.overDb(cursor, Trace.SILENT)).isCloseTo(actual, within(TOLERANCE));
            assertThat(bullington.overDb(cursor.smoothEarth(), Trace.SILENT)).isCloseTo(smooth, within(TOLERANCE));
            assertThat(bullington.excessDb(cursor, Trace.SILENT))
                    .isCloseTo(Math.max(0, actual - smooth), within(2 * TOLERANCE));
        });
    }

    @Property(tries = 40, seed = "2")
    void tautStringsAndEdgesOfSubPathsMatchTheOracle(@ForAll long seed) {
        Random random = new Random(seed);
        Radio radio = randomRadio(random);
        walk(random, radio, (cursor, oracle) -> {
            compare(cursor, oracle, random, radio.wavelengthM());
            compare(cursor.smoothEarth(), oracle.smooth(), random, radio.wavelengthM());
        });
    }

    @Property(tries = 20, seed = "3")
    void groundStatisticsMatchTheOracle(@ForAll long seed) {
        Random random = new Random(seed);
        walk(random, randomRadio(random), (cursor, oracle) -> {
            if (oracle.last() % 10 == 1) {
                double from = random.nextDouble(0.7) * cursor.lengthM();
                double to = random.nextBoolean() ? cursor.lengthM() : from + 0.2 * cursor.lengthM();
                double[] expected = oracle.meanAndSlope(from, to);
                assertThat(cursor.meanGroundAmslM(from, to)).isCloseTo(expected[0], within(1e-3));
                assertThat(cursor.groundSlope(from, to)).isCloseTo(expected[1], within(1e-5));
                assertThat(cursor.lowestGroundAmslM())
                        .isEqualTo(Arrays.stream(oracle.ground()).min().orElseThrow());
            }
        });
    }

    @Property(tries = 40, seed = "4")
    void aRayThatIsGivenWholeMatchesTheOracleWhereverTheReceiverStops(@ForAll long seed) {
        Random random = new Random(seed);
        Radio radio = randomRadio(random);
        DiffractionMethod.SkylineLoss bullington = new DeltaBullington().prepare(radio);
        GeometryCursor cursor = new GeometryCursor(400, radio.txHeightM(), radio.rxHeightM(), radio.kFactor());
        for (int size : new int[] {300, 120}) {
            Profile shape = Profiles.random(random, size);
            double[] grounds =
                    IntStream.range(0, size).mapToDouble(shape::groundAmslM).toArray();
            double[] distances =
                    IntStream.range(0, size).mapToDouble(i -> 30.0 * i).toArray();
            Zone[] zones = Collections.nCopies(size, Zone.INLAND).toArray(Zone[]::new);
            Profile bare = new Profile(distances, grounds, new double[size], zones);
            cursor.startOver(grounds, size - 1, 30);
            for (int stop = 1; stop < size; stop += random.nextInt(1, 9)) {
                cursor.moveTo(stop);
                BruteForce oracle = BruteForce.over(bare, stop, radio.txHeightM(), radio.rxHeightM(), radio.kFactor());
                double excessDb = oracle.bullingtonDb(radio.wavelengthM())
                        - oracle.smooth().bullingtonDb(radio.wavelengthM());

                assertThat(bullington.excessDb(cursor, Trace.SILENT))
                        .isCloseTo(Math.max(0, excessDb), within(2 * TOLERANCE));
                assertThat(cursor.departureSlope())
                        .isCloseTo(
                                IntStream.rangeClosed(1, stop)
                                        .mapToDouble(point -> cursor.slope(0, point))
                                        .max()
                                        .orElseThrow(),
                                within(1e-12));
                assertThat(cursor.lowestGroundAmslM())
                        .isEqualTo(Arrays.stream(grounds, 0, stop + 1).min().orElseThrow());
            }
        }
    }

    @Test
    void eachSeaSampleOwnsHalfOfTheStepsBesideIt() {
        Profile coast = new Profile(new double[] {0, 1000, 2000, 4000}, new double[4], new double[4], new Zone[] {
            Zone.INLAND, Zone.COASTAL, Zone.SEA, Zone.SEA
        });

        assertThat(GeometryCursor.over(coast, 10, 10, 1).seaFraction()).isEqualTo(2500.0 / 4000);
    }

    private static void compare(Skyline skyline, BruteForce oracle, Random random, double wavelength) {
        assertThat(IntStream.range(0, skyline.touchCount())
                        .mapToObj(skyline::touch)
                        .toList())
                .isEqualTo(oracle.touches());
        int from = random.nextInt(oracle.last());
        int to = random.nextInt(from + 1, oracle.last() + 1);
        int edge = skyline.principalEdge(from, to, wavelength);
        assertThat(edge == Skyline.NONE ? -0.78 : skyline.nu(from, edge, to, wavelength))
                .isCloseTo(oracle.greatestNu(from, to, wavelength), within(TOLERANCE));
    }

    private static Radio randomRadio(Random random) {
        return new Radio(
                Math.pow(10, random.nextDouble(1.5, 4.3)),
                random.nextDouble(2, 150),
                random.nextBoolean() ? 1.5 : random.nextDouble(1, 60),
                random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 2),
                Map.of());
    }

    /** Walks two profiles with one cursor, so that anything left over from the first would show. */
    private static void walk(Random random, Radio radio, BiConsumer<GeometryCursor, BruteForce> check) {
        GeometryCursor cursor = new GeometryCursor(400, radio.txHeightM(), radio.rxHeightM(), radio.kFactor());
        for (int pass = 0; pass < 2; pass++) {
            Profile profile = Profiles.random(random, random.nextInt(2, 400));
            Profiles.walk(
                    cursor,
                    profile,
                    i -> check.accept(
                            cursor,
                            BruteForce.over(profile, i, radio.txHeightM(), radio.rxHeightM(), radio.kFactor())));
        }
    }
}
