package org.commshed.tuning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A split of places into folds by squares of ground. Every sample of a square is in one fold, whichever cell it is of,
 * and the samples within a guard distance of a fold's squares are not fitted when that fold is scored.
 */
final class SpatialFolds {
    static final int FOLDS = 5;

    private static final double LEAST_BLOCK_M = 100;
    private static final int BLOCKS_WANTED = 50;
    private static final double LARGEST_SHARE = 0.1;
    private static final double GUARD_SHARE = 0.1;
    private static final double LEAST_GUARD_M = 20;
    private static final long SEED = 1;

    final double blockM;
    /** The number of each place's square. */
    final int[] blocks;

    final int blockCount;
    private final int[] folds;
    /** For each place, a bit for each fold that it is in or near. */
    private final int[] near;

    /** Splits places on a plane. Without a size, squares are the largest of 100 m to 1 km that leave fifty, none crowded. */
    SpatialFolds(double[] eastsM, double[] northsM, @Nullable Double sizeM) {
        blockM = sizeM == null ? sizeFor(eastsM, northsM) : sizeM;
        List<Long> squares = new ArrayList<>(squares(eastsM, northsM, blockM));
        Collections.shuffle(squares, new Random(SEED));
        Map<Long, Integer> numbers = new HashMap<>();
        squares.forEach(square -> numbers.put(square, numbers.size()));
        blockCount = numbers.size();
        blocks = new int[eastsM.length];
        folds = new int[eastsM.length];
        near = new int[eastsM.length];
        double guardM = guardM();
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = numbers.getOrDefault(square(eastsM[i], northsM[i], blockM), 0);
            folds[i] = blocks[i] % FOLDS;
            near[i] = 1 << folds[i];
            for (int corner = 0; corner < 4; corner++) {
                Integer other = numbers.get(square(
                        eastsM[i] + (corner % 2 == 0 ? guardM : -guardM),
                        northsM[i] + (corner < 2 ? guardM : -guardM),
                        blockM));
                near[i] |= other == null ? 0 : 1 << (other % FOLDS);
            }
        }
    }

    double guardM() {
        return Math.min(blockM / 4, Math.max(LEAST_GUARD_M, GUARD_SHARE * blockM));
    }

    int[] scored(int fold) {
        return IntStream.range(0, folds.length).filter(i -> folds[i] == fold).toArray();
    }

    int[] fitted(int fold) {
        return IntStream.range(0, folds.length)
                .filter(i -> (near[i] & 1 << fold) == 0)
                .toArray();
    }

    /** A number for the square of a given side that holds a place. Neighbours' numbers hash apart. */
    static long square(double eastM, double northM, double sideM) {
        return (long) Math.floor(eastM / sideM) * 4_000_000_007L + (long) Math.floor(northM / sideM);
    }

    private static double sizeFor(double[] eastsM, double[] northsM) {
        double sizeM = LEAST_BLOCK_M;
        for (double larger : new double[] {200, 500, 1000}) {
            Collection<Long> counts = IntStream.range(0, eastsM.length)
                    .boxed()
                    .collect(Collectors.groupingBy(i -> square(eastsM[i], northsM[i], larger), Collectors.counting()))
                    .values();
            // A square that holds much of the survey would decide the whole figure, and so the choice of model.
            if (counts.size() >= BLOCKS_WANTED && Collections.max(counts) <= LARGEST_SHARE * eastsM.length) {
                sizeM = larger;
            }
        }
        return sizeM;
    }

    private static SortedSet<Long> squares(double[] eastsM, double[] northsM, double sideM) {
        return IntStream.range(0, eastsM.length)
                .mapToObj(i -> square(eastsM[i], northsM[i], sideM))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
