package org.commshed.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;

/** The legends of a project's results. */
public final class Legends {
    private static final int[] DIVERGING = {0xb35806, 0xf1a340, 0xfee0b6, 0xd8daeb, 0x998ec3, 0x542788};

    private Legends() {}

    /** A result's legend: the user's own, or the default for its threshold. */
    public static Legend of(Project project, ResultDefinition result) {
        ResultKind kind = result.kind();
        if (kind.isCategorical()) {
            return new Legend(
                    kind.label(), Legend.servers(project.cellsInPlay()).entries(), true);
        }
        return of(kind, steps(project, result));
    }

    /** The default legend of a kind in decibels, which needs no project. */
    static Legend standard(ResultKind kind, double threshold) {
        return of(
                kind,
                evenlyColoured(kind, decibelLimits(kind, threshold).boxed().toList()));
    }

    private static Legend of(ResultKind kind, List<ResultDefinition.Step> steps) {
        List<Legend.Entry> entries = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            ResultDefinition.Step step = steps.get(i);
            double limit = step.limit();
            if (kind == ResultKind.PATH_LOSS) {
                double from =
                        i == 0 ? Double.NEGATIVE_INFINITY : steps.get(i - 1).limit();
                entries.add(new Legend.Entry(from, limit, step.colour(), label(step, "< ")));
            } else {
                double to = i + 1 < steps.size() ? steps.get(i + 1).limit() : Double.POSITIVE_INFINITY;
                entries.add(
                        0,
                        new Legend.Entry(
                                limit, to, step.colour(), label(step, kind.isCount() && to == limit + 1 ? "" : "≥ ")));
            }
        }
        return new Legend(title(kind), entries, false);
    }

    /** The steps of that legend in ascending order, to be edited and put back with {@link ResultDefinition#withLegend}. */
    public static List<ResultDefinition.Step> steps(Project project, ResultDefinition result) {
        if (!result.legend().isEmpty()) {
            return result.legend();
        }
        double threshold = result.thresholdIn(project);
        DoubleStream limits = switch (result.kind()) {
            case SERVER_COUNT, OVERLAP -> DoubleStream.of(1, 2, 3, 4, 5);
            case THROUGHPUT ->
                DoubleStream.concat(
                        DoubleStream.of(threshold), throughputs(project).filter(rate -> rate > threshold));
            default -> decibelLimits(result.kind(), threshold);
        };
        return evenlyColoured(result.kind(), limits.boxed().toList());
    }

    /** Steps at some limits, coloured along the kind's ramp with the best value brightest. */
    public static List<ResultDefinition.Step> evenlyColoured(ResultKind kind, List<Double> limits) {
        List<Double> sorted = limits.stream().distinct().sorted().toList();
        int[] ramp = switch (kind) {
            case SINR, RSRQ, THROUGHPUT, OVERLAP -> Colours.PLASMA;
            default -> Colours.VIRIDIS;
        };
        return IntStream.range(0, sorted.size())
                .mapToObj(i -> {
                    double place = (double) (kind == ResultKind.PATH_LOSS ? sorted.size() - 1 - i : i)
                            / Math.max(1, sorted.size() - 1);
                    return new ResultDefinition.Step(sorted.get(i), Colours.along(ramp, 0.06 + 0.94 * place), "");
                })
                .toList();
    }

    /** The legend of a change between two scenarios: orange is worse and purple better. Small changes are left clear. */
    public static Legend difference(ResultKind kind) {
        if (kind.isCategorical()) {
            return new Legend(kind.label(), List.of(new Legend.Entry(1, 2, DIVERGING[5], "Changed")), true);
        }
        double[] sizes = kind.isCount() ? new double[] {1, 2, 3} : new double[] {1, 3, 10};
        List<Legend.Entry> entries = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            double next = i + 1 < sizes.length ? sizes[i + 1] : Double.MAX_VALUE;
            int better = DIVERGING[3 + i];
            int worse = DIVERGING[2 - i];
            boolean loss = kind == ResultKind.PATH_LOSS;
            entries.add(0, new Legend.Entry(sizes[i], next, loss ? worse : better, "≥ +" + Numbers.plain(sizes[i])));
            entries.add(new Legend.Entry(
                    Math.nextUp(-next),
                    Math.nextUp(-sizes[i]),
                    loss ? better : worse,
                    "≤ −" + Numbers.plain(sizes[i])));
        }
        String unit = kind.unit().startsWith("dB") ? "dB" : kind.unit();
        return new Legend(kind.label() + ": change" + (unit.isEmpty() ? "" : " (" + unit + ")"), entries, false);
    }

    private static DoubleStream decibelLimits(ResultKind kind, double threshold) {
        return switch (kind) {
            case PATH_LOSS -> from(-threshold, 10, 7).map(limit -> 0 - limit);
            case SINR -> from(threshold, 5, 5);
            case RSRQ -> from(threshold, 2, 5);
            default -> from(threshold, 5, 7);
        };
    }

    /** A threshold, then round numbers above it. */
    private static DoubleStream from(double threshold, double step, int count) {
        double first = step * Math.ceil(threshold / step + 0.4) + 0.0;
        return DoubleStream.concat(
                DoubleStream.of(threshold),
                DoubleStream.iterate(first, limit -> limit + step).limit(count));
    }

    private static DoubleStream throughputs(Project project) {
        double widestMhz = project.cellsInPlay().stream()
                .mapToDouble(Cell::bandwidthMhz)
                .max()
                .orElse(10);
        return DoubleStream.of(0.2, 0.5, 1, 2, 3, 4)
                .map(bitsPerHz -> Double.parseDouble(Numbers.plain(bitsPerHz * widestMhz)));
    }

    private static String label(ResultDefinition.Step step, String sign) {
        return step.label().isBlank() ? sign + Numbers.typeset(Numbers.plain(step.limit())) : step.label();
    }

    private static String title(ResultKind kind) {
        return kind.unit().isEmpty() ? kind.label() : kind.label() + " (" + kind.unit() + ")";
    }
}
