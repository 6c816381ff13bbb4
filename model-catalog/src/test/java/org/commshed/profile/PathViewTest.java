package org.commshed.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commshed.diffraction.DeltaBullington;
import org.commshed.model.Trace;
import org.commshed.testing.Choices;
import org.commshed.testing.Profiles;

/** A view against the brute-force oracle, on a profile from which the same clutter has been taken out beforehand. */
class PathViewTest {
    @Property(tries = 80, seed = "1")
    void matchesTheOracleAlongAWalk(@ForAll long seed) {
        Random random = new Random(seed);
        double kFactor = random.nextDouble(0.5, 4);
        double clearingM = new double[] {0, 50, 600, Double.POSITIVE_INFINITY}[random.nextInt(4)];
        PathView view =
                Double.isFinite(clearingM) ? PathView.ofSurface(kFactor, clearingM) : PathView.ofGround(kFactor);
        GeometryCursor cursor = new GeometryCursor(200, 25, 3, 1);
        for (int ray = 0; ray < 2; ray++) {
            int size = random.nextInt(2, 200);
            Profile profile = Profiles.random(random, size)
                    .withClutter(random.doubles(size, -20, 20)
                            .map(heightM -> Math.max(0, heightM))
                            .toArray());
            Profiles.walk(cursor, profile, last -> {
                if (random.nextBoolean()) {
                    view.follow(cursor);
                    compare(view, BruteForce.over(cleared(profile, last, clearingM), last, 25, 3, kFactor));
                }
            });
        }
    }

    private static void compare(PathView view, BruteForce oracle) {
        int last = oracle.last();
        assertThat(IntStream.range(0, view.touchCount()).mapToObj(view::touch).toList())
                .isEqualTo(oracle.touches());
        assertThat(bullingtonDb(view)).isCloseTo(oracle.bullingtonDb(0.3), within(1e-6));
        assertThat(bullingtonDb(view.smoothEarth())).isCloseTo(oracle.smooth().bullingtonDb(0.3), within(1e-6));
        assertThat(view.nearestToRay()).isEqualTo(greatest(last, point -> view.nu(0, point, last, 1)));
        assertThat(view.highestFromTx()).isEqualTo(greatest(last, point -> view.slope(0, point)));
    }

    private static double bullingtonDb(Skyline skyline) {
        return new DeltaBullington()
                .prepare(Choices.radio("", 299.792458 / 0.3, 25, 3))
                .overDb(skyline, Trace.SILENT);
    }

    private static int greatest(int last, ToDoubleFunction<Integer> value) {
        return IntStream.range(1, last)
                .boxed()
                .max(Comparator.comparingDouble(value))
                .orElse(Skyline.NONE);
    }

    private static Profile cleared(Profile profile, int last, double clearingM) {
        return profile.withClutter(IntStream.range(0, profile.size())
                .mapToDouble(
                        i -> Math.min(profile.distanceM(i), profile.distanceM(last) - profile.distanceM(i)) < clearingM
                                ? 0
                                : profile.clutterHeightM(i))
                .toArray());
    }
}
