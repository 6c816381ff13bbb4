package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.coverage.CoverageEngine;
import org.commshed.export.Export;
import org.commshed.geo.Bounds;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.map.Legends;
import org.commshed.map.MapSheet;
import org.commshed.model.Numbers;
import org.commshed.project.NewProject;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.project.Scenarios;
import org.commshed.quantity.Measure;
import org.commshed.result.DifferenceMap;
import org.commshed.result.NetworkDifference;
import org.commshed.result.Results;
import org.commshed.statistics.Region;
import org.commshed.statistics.Statistics;
import org.commshed.storage.AtomicFiles;
import org.commshed.table.Sheet;
import org.commshed.table.TableFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed statistics}. */
@Command(
        name = "statistics",
        description = "Count the ground and the people that a project covers, or compare two of its scenarios.")
final class StatisticsCommand extends Action {
    @Parameters(paramLabel = "PROJECT", description = "A project's folder.")
    Path folder = Path.of("");

    @Option(
            names = "--result",
            paramLabel = "WHAT",
            description = "One of the project's named results, or a kind: level (the default), rsrp, sinr and so on.")
    String result = "level";

    @Option(
            names = "--threshold",
            paramLabel = "VALUE",
            description = "The value that counts as covered, in the result's unit.")
    @Nullable
    String threshold;

    @Option(names = "--area", paramLabel = "FILE", description = "Count only inside the polygons of a vector file.")
    @Nullable
    Path area;

    @Option(
            names = "--population",
            paramLabel = "PATH",
            description = "A raster of people per cell, if the project has none.")
    @Nullable
    Path population;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to count (the active one).")
    @Nullable
    String scenario;

    @Option(
            names = "--against",
            paramLabel = "NAME",
            description = "Another scenario: report what has changed from it.")
    @Nullable
    String against;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the tables as .csv or .xlsx.")
    @Nullable
    Path out;

    @Option(
            names = "--difference-map",
            paramLabel = "FILE",
            description = "With --against, write the change as .tif, .png, .kmz, .geojson or .gpkg.")
    @Nullable
    Path differenceMap;

    @Mixin
    GeodataOptions geodata = new GeodataOptions();

    @Override
    void run(Report report) {

        requireExtension("--out", out, List.of(".csv", ".xlsx"));
        requireMapName("--difference-map", differenceMap);
        if (against == null) {
            refuse("without --against", "--difference-map");
        }
        Project opened = ProjectFolder.at(folder).read();
        Project project = fromOptions(() -> prepared(opened));
        ResultDefinition definition = fromOptions(() -> definition(project));
        String baseline = against == null
                ? null
                : fromOptions(() -> Scenarios.named(project, Objects.requireNonNull(against))
                        .name());
        Region region = area == null ? null : Region.read(area, geodata.reading.assumedEpsg);
        Project grounded = geodata.download.addTo(project, () -> groundNeeded(project, baseline), this, report);
        Results results = new Results(new CoverageEngine(catalog()), grounded, Geodata.open(grounded.layers()));
        Statistics counted = count(results, definition, region, report);
        report.text("scenario", "Scenario", project.plan().scenario());
        describe(counted, report);
        List<Sheet> sheets = new ArrayList<>(counted.sheets());
        try (AtomicFiles files = new AtomicFiles()) {
            if (baseline != null) {
                Statistics before = count(results.inScenario(baseline), definition, region, report);
                NetworkDifference difference = NetworkDifference.between(
                        project, baseline, project.plan().scenario());
                compare(baseline, before, counted, difference, report);
                Sheet earlier = before.sheets().get(1);
                sheets.addAll(List.of(
                        new Sheet("Before, by threshold", earlier.headings(), earlier.rows()), difference.sheet()));
                if (differenceMap != null) {
                    DifferenceMap map = DifferenceMap.between(
                            results, definition, baseline, project.plan().scenario(), progress());
                    Export.of(MapSheet.ofLevel(grounded, catalog(), results.geodata(), map.grid())
                                    .withLegend(map.legend()))
                            .addTo(files, differenceMap);
                }
            }
            if (out != null) {
                files.add(out, TableFiles.content(out, sheets));
            }
            files.commit();
        }
    }

    private static Optional<Bounds> groundNeeded(Project project, @Nullable String baseline) {
        return Stream.concat(
                        Stream.of(project), Stream.ofNullable(baseline).map(name -> Scenarios.switchTo(project, name)))
                .flatMap(one -> NewProject.groundNeeded(one).stream())
                .reduce(Bounds::union);
    }

    private Project prepared(Project opened) {
        Project project = geodata.applyTo(scenario == null ? opened : Scenarios.switchTo(opened, scenario));
        return population == null
                ? project
                : project.withLayers(
                        Stream.concat(Stream.of(Layer.of(Layer.Kind.POPULATION, population)), project.layers().stream())
                                .toList());
    }

    /** The definition with its threshold and steps fixed, so that two scenarios are counted alike. */
    private ResultDefinition definition(Project project) {
        ResultDefinition named =
                project.plan().result(result).orElseGet(() -> ResultDefinition.of(ResultKind.byId(result)));
        ResultDefinition fixed = named.withThreshold(
                threshold == null
                        ? named.thresholdIn(project)
                        : Measure.withUnit(named.kind().thresholdUnit()).parse("--threshold", threshold));
        return fixed.withLegend(Legends.steps(project, fixed));
    }

    private Statistics count(Results results, ResultDefinition definition, @Nullable Region region, Report report) {
        results.calculation(definition).requireTerrainUnderSites();
        Statistics statistics = Statistics.of(results, definition, region, progress());
        report.warnAll(statistics.warnings());
        return statistics;
    }

    private static void describe(Statistics counted, Report report) {
        Statistics.Line total = counted.total();
        report.text("result", "Result", counted.kind().id());
        report.number(
                "threshold", "Threshold", counted.threshold(), 2, counted.kind().unit());
        report.json().put("unit", counted.kind().unit());
        report.number("area_km2", "Area", total.whole().areaKm2(), 1, "km²");
        report.number("covered_km2", "Covered", total.covered().areaKm2(), 1, "km²");
        report.number("covered_percent", "Share of the area", total.areaPercent(), 1, "%");
        report.number(
                "without_terrain_km2",
                "Without terrain",
                counted.withoutTerrain().areaKm2(),
                1,
                "km²");
        if (counted.hasPopulation()) {
            report.number("people", "People", total.whole().people(), 0, "");
            report.number("covered_people", "People covered", total.covered().people(), 0, "");
        }
        table("thresholds", "Threshold", counted.byThreshold(), counted.hasPopulation(), report);
        table("by_class", "Clutter class", counted.byClass(), counted.hasPopulation(), report);
        table("by_cell", "Best server", counted.byCell(), counted.hasPopulation(), report);
        ArrayNode bins = report.json().putArray("histogram");
        counted.histogram()
                .forEach(bin -> bins.addObject()
                        .put("from", bin.from())
                        .put("to", bin.to())
                        .put("area_km2", bin.amount().areaKm2())
                        .put("cumulative_km2", bin.cumulative().areaKm2()));
    }

    private static void table(String key, String heading, List<Statistics.Line> lines, boolean people, Report report) {
        ArrayNode array = report.json().putArray(key);
        if (!lines.isEmpty()) {
            report.line("");
            report.row(heading, "Area (km²)", "Covered (km²)", "Covered (%)", people ? "People covered" : "");
        }
        for (Statistics.Line line : lines) {
            ObjectNode json = array.addObject()
                    .put("name", line.name())
                    .put("area_km2", line.whole().areaKm2())
                    .put("covered_km2", line.covered().areaKm2());
            if (people) {
                json.put("people", line.whole().people())
                        .put("covered_people", line.covered().people());
            }
            report.row(
                    line.name(),
                    Numbers.fixed(line.whole().areaKm2(), 2),
                    Numbers.fixed(line.covered().areaKm2(), 2),
                    Double.isNaN(line.areaPercent()) ? "-" : Numbers.fixed(line.areaPercent(), 1),
                    people ? Numbers.fixed(line.covered().people(), 0) : "");
        }
    }

    private static void compare(
            String baseline, Statistics before, Statistics after, NetworkDifference difference, Report report) {
        Statistics.Amount was = before.total().covered();
        Statistics.Amount is = after.total().covered();
        report.line("");
        report.text("against", "Against", baseline);
        report.number("against_covered_km2", "Covered there", was.areaKm2(), 1, "km²");
        report.number("change_km2", "Change", is.areaKm2() - was.areaKm2(), 1, "km²");
        if (after.hasPopulation()) {
            report.number("change_people", "Change in people", is.people() - was.people(), 0, "");
        }
        report.line("");
        ArrayNode changes = report.json().putArray("changes");
        Sheet sheet = difference.sheet();
        for (List<Sheet.Value> row : sheet.rows()) {
            ObjectNode json = changes.addObject();
            IntStream.range(0, row.size())
                    .forEach(i -> json.put(sheet.headings().get(i), row.get(i).text()));
            report.row(row.stream().map(Sheet.Value::text).toArray(String[]::new));
        }
    }
}
