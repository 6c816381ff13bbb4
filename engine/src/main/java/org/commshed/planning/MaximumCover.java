package org.commshed.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commshed.task.Progress;

/** Chooses some of many sets so that, with what is covered already, they hold the most weight: greedily, then by exchanges. */
final class MaximumCover {
    private static final int MOST_STARTS = 12;

    private final List<BitSet> sets;
    private final BitSet covered;
    private final double[] weights;

    MaximumCover(List<BitSet> sets, BitSet covered, double[] weights) {
        this.sets = sets;
        this.covered = covered;
        this.weights = weights;
    }

    /** The best sets found, in order of what each adds to those before it. There are fewer if more would add nothing. */
    List<Integer> choose(int count, Progress progress) {
        List<Integer> firsts = IntStream.range(0, sets.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -gain(i, covered)))
                .limit(Math.max(1, MOST_STARTS * 5 / Math.max(5, count)))
                .toList();
        List<Integer> best = firsts.parallelStream()
                .map(first -> exchanged(extended(List.of(first), all(), count), progress))
                .max(Comparator.comparingDouble(this::weightOf))
                .orElse(List.of());
        return extended(List.of(), best, count);
    }

    /** Adds from some sets the one that adds most, until there are enough. */
    List<Integer> extended(List<Integer> start, List<Integer> from, int count) {
        List<Integer> chosen = new ArrayList<>(start);
        while (chosen.size() < count) {
            BitSet have = union(chosen);
            Optional<Integer> next = bestAmong(from, have).filter(i -> gain(i, have) > 0);
            if (next.isEmpty()) {
                break;
            }
            chosen.add(next.get());
        }
        return chosen;
    }

    List<Integer> all() {
        return IntStream.range(0, sets.size()).boxed().toList();
    }

    /** The weight that a choice holds, with what was covered already. */
    double weightOf(List<Integer> chosen) {
        return union(chosen).stream().mapToDouble(i -> weights[i]).sum();
    }

    /** What one set adds to what was covered already. */
    double gain(int set) {
        return gain(set, covered);
    }

    private List<Integer> exchanged(List<Integer> start, Progress progress) {
        List<Integer> chosen = new ArrayList<>(start);
        for (int place = 0, unchanged = 0; unchanged < chosen.size(); place = (place + 1) % chosen.size()) {
            progress.checkCancelled();
            int old = chosen.remove(place);
            BitSet others = union(chosen);
            int better = bestAmong(all(), others)
                    .filter(i -> gain(i, others) > gain(old, others) * (1 + 1e-9))
                    .orElse(old);
            chosen.add(place, better);
            unchanged = better == old ? unchanged + 1 : 1;
        }
        return chosen;
    }

    private Optional<Integer> bestAmong(List<Integer> from, BitSet have) {
        double[] gains = from.stream().mapToDouble(i -> gain(i, have)).toArray();
        return IntStream.range(0, gains.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> gains[i]))
                .map(from::get);
    }

    private double gain(int set, BitSet have) {
        BitSet added = (BitSet) sets.get(set).clone();
        added.andNot(have);
        double sum = 0;
        for (int i = added.nextSetBit(0); i >= 0; i = added.nextSetBit(i + 1)) {
            sum += weights[i];
        }
        return sum;
    }

    private BitSet union(List<Integer> chosen) {
        BitSet all = (BitSet) covered.clone();
        chosen.forEach(i -> all.or(sets.get(i)));
        return all;
    }
}
