package org.commshed.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.commshed.geo.Area;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.result.Result;
import org.commshed.result.Results;
import org.commshed.table.Sheet;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * How much ground, and how many people, a result covers. Ground in the region that no cell reaches counts as not covered.
 * Ground without terrain is counted apart, and is in no other figure.
 *
 * @param kind what was counted: the level, if the result was of servers
 * @param threshold the value that counts as covered; for numbers of cells, 1
 * @param byThreshold one for each step of the legend, the strictest first
 * @param byClass empty without clutter
 * @param byCell the ground where each cell is the best server, and how much of that is covered
 * @param histogram in ascending order, with no gaps
 */
public record Statistics(
        ResultKind kind,
        double threshold,
        boolean hasPopulation,
        Line total,
        Amount withoutTerrain,
        List<Line> byThreshold,
        List<Line> byClass,
        List<Line> byCell,
        List<Bin> histogram,
        List<String> warnings) {
    public Statistics {
        byThreshold = List.copyOf(byThreshold);
        byClass = List.copyOf(byClass);
        byCell = List.copyOf(byCell);
        histogram = List.copyOf(histogram);
        warnings = List.copyOf(warnings);
    }

    /** Some ground, and the people on it. */
    public record Amount(double areaKm2, double people) {
        static final Amount NONE = new Amount(0, 0);

        Amount plus(Amount other) {
            return new Amount(areaKm2 + other.areaKm2, people + other.people);
        }
    }

    /**
     * The covered part of some ground.
     *
     * @param key the threshold, or the id of the class or the cell
     */
    public record Line(String name, double key, Amount whole, Amount covered) {
        /** NaN if there is no ground. */
        public double areaPercent() {
            return 100 * covered.areaKm2 / whole.areaKm2;
        }

        /** NaN if there is nobody. */
        public double peoplePercent() {
            return 100 * covered.people / whole.people;
        }
    }

    /**
     * The ground with values from {@code from} up to {@code to}.
     *
     * @param cumulative that of this bin and all better ones: higher values or, for path loss, lower
     */
    public record Bin(double from, double to, Amount amount, Amount cumulative) {}

    /**
     * Computes a result and counts it.
     *
     * @param region null for the result's own area, or the project's; failing those, for all that the cells reach
     */
    public static Statistics of(
            Results results, ResultDefinition definition, @Nullable Region region, Progress progress) {
        ResultDefinition counted = definition.kind().isCategorical()
                ? definition.withKind(ResultKind.LEVEL).withThreshold(definition.threshold())
                : definition;
        Result result =
                results.compute(region == null ? counted : counted.withArea(region.box()), progress.part(0, 0.7));
        Area own = result.calculation().project().coverage().area();
        Grid servers = result.calculation().servers(counted.kind(), progress.part(0.7, 0.8));
        return new Census(result, servers, results.geodata())
                .take(region == null && own != null ? Region.of(own) : region, progress.part(0.8, 1));
    }

    /** The tables, for {@link TableFiles#write}. */
    public List<Sheet> sheets() {
        List<Sheet> sheets = new ArrayList<>();
        sheets.add(
                sheet("Total", "region", List.of(total, new Line("Without terrain", 0, withoutTerrain, Amount.NONE))));
        sheets.add(sheet("By threshold", "threshold", byThreshold));
        if (!byClass.isEmpty()) {
            sheets.add(sheet("By clutter class", "class", byClass));
        }
        sheets.add(sheet("By cell", "cell", byCell));
        List<String> headings = List.of(
                "from", "to", "area_km2", "cumulative_km2", "cumulative_percent", "people", "cumulative_people");
        int columns = hasPopulation ? 7 : 5;
        sheets.add(new Sheet(
                "Histogram",
                headings.subList(0, columns),
                histogram.stream()
                        .map(bin -> DoubleStream.of(
                                        bin.from,
                                        bin.to,
                                        bin.amount.areaKm2,
                                        bin.cumulative.areaKm2,
                                        100 * bin.cumulative.areaKm2 / total.whole.areaKm2,
                                        bin.amount.people,
                                        bin.cumulative.people)
                                .limit(columns)
                                .mapToObj(Sheet.Value::of)
                                .toList())
                        .toList()));
        return sheets;
    }

    private Sheet sheet(String name, String first, List<Line> lines) {
        List<String> headings = List.of(
                first,
                "area_km2",
                "covered_km2",
                "covered_percent",
                "people",
                "covered_people",
                "covered_people_percent");
        int columns = hasPopulation ? 7 : 4;
        return new Sheet(
                name,
                headings.subList(0, columns),
                lines.stream()
                        .map(line -> Stream.concat(
                                        Stream.of(Sheet.Value.of(line.name)),
                                        DoubleStream.of(
                                                        line.whole.areaKm2,
                                                        line.covered.areaKm2,
                                                        line.areaPercent(),
                                                        line.whole.people,
                                                        line.covered.people,
                                                        line.peoplePercent())
                                                .mapToObj(Sheet.Value::of))
                                .limit(columns)
                                .toList())
                        .toList());
    }
}
