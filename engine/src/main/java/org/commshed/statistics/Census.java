package org.commshed.statistics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.ClutterClass;
import org.commshed.geo.Extent;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legends;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.population.Population;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.result.Result;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** Counts the pixels of a result, tile by tile. */
final class Census {
    private final Result result;
    private final Grid servers;
    private final Population population;
    private final Classifier classifier;
    private final ResultKind kind;
    private final double threshold;
    private final double[] limits;
    private final double binWidth;

    private final Sum total = new Sum();
    private final Sum withoutTerrain = new Sum();
    private final Sum[] byLimit;
    private final Sums byClass = new Sums();
    private final Sums byCell = new Sums();
    private final Sums byBin = new Sums();

    Census(Result result, Grid servers, Geodata geodata) {
        Project project = result.calculation().project();
        this.result = result;
        this.servers = servers;
        population = geodata.population();
        classifier = geodata.classifier(project.clutter());
        kind = result.definition().kind();
        threshold = kind.isCount() ? 1 : result.threshold();
        limits = Legends.steps(project, result.definition()).stream()
                .mapToDouble(ResultDefinition.Step::limit)
                .toArray();
        byLimit = Stream.generate(Sum::new).limit(limits.length).toArray(Sum[]::new);
        double widestMhz = project.cellsInPlay().stream()
                .mapToDouble(Cell::bandwidthMhz)
                .max()
                .orElse(10);
        binWidth = kind == ResultKind.THROUGHPUT ? Math.pow(10, Math.round(Math.log10(widestMhz)) - 1.0) : 1;
    }

    Statistics take(@Nullable Region region, Progress progress) {
        Extent extent = region == null
                ? result.grid().extent()
                : region.box().extentOn(result.calculation().lattice());
        BitSet inside = region == null ? null : region.mask(extent);
        List<Extent> tiles = extent.tiles();
        for (int i = 0; i < tiles.size(); i++) {
            progress.checkCancelled();
            progress.report((double) i / tiles.size());
            if (inside != null || result.grid().hasTile(tiles.get(i))) {
                count(tiles.get(i), extent, inside, progress.quiet());
            }
        }
        Statistics.Amount all = total.whole();
        List<Statistics.Line> thresholds = new ArrayList<>();
        for (int i = 0; i < limits.length; i++) {
            Statistics.Line line = new Statistics.Line(condition(limits[i]), limits[i], all, byLimit[i].covered());
            thresholds.add(kind == ResultKind.PATH_LOSS ? i : 0, line);
        }
        Network network = result.calculation().project().network();
        result.calculation().cells().forEach(cell -> byCell.of(cell.id()));
        return new Statistics(
                kind,
                threshold,
                !population.rasters().isEmpty(),
                new Statistics.Line(kind.label() + " " + condition(threshold), threshold, all, total.covered()),
                withoutTerrain.whole(),
                thresholds,
                byClass.lines(id -> Optional.ofNullable(classifier.classOf(id))
                        .map(ClutterClass::name)
                        .orElse("Unknown")),
                byCell.lines(id -> network.cell(id).orElseThrow().name()),
                histogram(),
                result.warnings());
    }

    private void count(Extent tile, Extent extent, @Nullable BitSet inside, Progress progress) {
        float[] values = result.grid().valuesOf(tile);
        float[] ids = servers.valuesOf(tile);
        float[] people = population.rasters().isEmpty() ? new float[values.length] : population.people(tile, progress);
        byte[] classes = classifier.isEmpty() ? null : classifier.ids(tile, progress);
        double areaKm2 = tile.pixelAreaKm2();
        Extent part = tile.intersection(extent).orElseThrow();
        for (int row = part.row(); row < part.row() + part.height(); row++) {
            for (int column = part.column(); column < part.column() + part.width(); column++) {
                int i = tile.indexOf(column, row);
                if (inside == null ? !Float.isNaN(values[i]) : inside.get(extent.indexOf(column, row))) {
                    add(values[i], ids[i], classes == null ? -1 : classes[i], areaKm2, people[i]);
                }
            }
        }
    }

    private void add(float value, float server, int classId, double areaKm2, double people) {
        if (Float.isInfinite(value)) {
            withoutTerrain.add(areaKm2, people, false);
            return;
        }
        boolean covered = meets(value, threshold);
        total.add(areaKm2, people, covered);
        for (int i = 0; i < limits.length; i++) {
            byLimit[i].add(areaKm2, people, meets(value, limits[i]));
        }
        if (classId >= 0) {
            byClass.of(classId).add(areaKm2, people, covered);
        }
        if (Float.isFinite(server)) {
            byCell.of((int) server).add(areaKm2, people, covered);
        }
        if (!Float.isNaN(value)) {
            byBin.of((int) Math.floor(value / binWidth)).add(areaKm2, people, covered);
        }
    }

    private boolean meets(double value, double limit) {
        return kind == ResultKind.PATH_LOSS ? value < limit : value >= limit;
    }

    private String condition(double limit) {
        return (kind == ResultKind.PATH_LOSS ? "< " : "≥ ") + Numbers.withUnit(limit, kind.unit());
    }

    private List<Statistics.Bin> histogram() {
        if (byBin.sums.isEmpty()) {
            return List.of();
        }
        int first = Collections.min(byBin.sums.keySet());
        int count = Collections.max(byBin.sums.keySet()) - first + 1;
        Statistics.Bin[] bins = new Statistics.Bin[count];
        Statistics.Amount cumulative = Statistics.Amount.NONE;
        for (int step = 0; step < count; step++) {
            int i = kind == ResultKind.PATH_LOSS ? step : count - 1 - step;
            Statistics.Amount amount = byBin.of(first + i).whole();
            cumulative = cumulative.plus(amount);
            bins[i] = new Statistics.Bin((first + i) * binWidth, (first + i + 1) * binWidth, amount, cumulative);
        }
        return List.of(bins);
    }

    private static final class Sum {
        private double areaKm2;
        private double people;
        private double coveredKm2;
        private double coveredPeople;

        void add(double moreKm2, double morePeople, boolean covered) {
            areaKm2 += moreKm2;
            people += morePeople;
            coveredKm2 += covered ? moreKm2 : 0;
            coveredPeople += covered ? morePeople : 0;
        }

        Statistics.Amount whole() {
            return new Statistics.Amount(areaKm2, people);
        }

        Statistics.Amount covered() {
            return new Statistics.Amount(coveredKm2, coveredPeople);
        }
    }

    /** Sums by key. Neighbouring pixels mostly share one, so the last is kept at hand. */
    private static final class Sums {
        private final Map<Integer, Sum> sums = new HashMap<>();
        private int lastKey;
        private @Nullable Sum last;

        Sum of(int key) {
            if (last == null || key != lastKey) {
                lastKey = key;
                last = sums.computeIfAbsent(key, absent -> new Sum());
            }
            return last;
        }

        List<Statistics.Line> lines(IntFunction<String> name) {
            return new TreeMap<>(sums)
                    .entrySet().stream()
                            .map(sum -> new Statistics.Line(
                                    name.apply(sum.getKey()),
                                    sum.getKey(),
                                    sum.getValue().whole(),
                                    sum.getValue().covered()))
                            .toList();
        }
    }
}
