package org.commshed.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;

class EdgeWindowTest {
    @Test
    void theSearchAmongSomePointsEqualsAVisitToEach() {
        Random random = new Random(5);
        int found = 0;
        for (int trial = 0; trial < 200; trial++) {
            RadioPath path = GeometryCursor.over(Profiles.random(random, random.nextInt(5, 600)), 30, 2, 4.0 / 3);
            for (int query = 0; query < 20; query++) {
                int from = random.nextInt(path.receiver() - 1);
                int to = random.nextInt(from + 2, path.receiver() + 1);
                int first = random.nextInt(from + 1, to);
                int last = random.nextInt(first, to);
                int expected = IntStream.rangeClosed(first, last)
                        .boxed()
                        .filter(point -> path.nu(from, point, to, 0.3) > Skyline.NEGLIGIBLE_NU)
                        .max(Comparator.comparingDouble(point -> path.nu(from, point, to, 0.3)))
                        .orElse(Skyline.NONE);

                assertThat(path.principalEdgeAmong(from, to, first, last, 0.3)).isEqualTo(expected);
                found += expected == Skyline.NONE ? 0 : 1;
            }
        }
        assertThat(found).isBetween(1000, 3900);
    }
}
