package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.CoverageEngine;
import org.commshed.coverage.Mosaic;
import org.commshed.export.Export;
import org.commshed.export.ExportFormat;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.map.MapSheet;
import org.commshed.network.Cell;
import org.commshed.network.Receiver;
import org.commshed.prediction.Propagation;
import org.commshed.project.CoverageSettings;
import org.commshed.project.NewProject;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.project.Scenarios;
import org.commshed.raster.Grid;
import org.commshed.result.Result;
import org.commshed.result.Results;
import org.commshed.storage.AtomicFiles;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed coverage}, for one site or for a project. */
@Command(
        name = "coverage",
        description = "Compute a coverage map, of one site or of a project's network.",
        customSynopsis = {
            "commshed coverage --at LAT,LON --frequency MHZ --terrain PATH --out FILE [OPTIONS]",
            "       commshed coverage PROJECT --out DIR [OPTIONS]"
        })
final class CoverageCommand extends Action {
    /** What a map of one site shows. */
    enum Shown {
        LEVEL,
        LOSS
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "A project's folder. Options that are given override its settings.")
    @Nullable
    Path project;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description =
                    "For one site, a .tif (Float32 GeoTIFF), .png (a map sheet with a world file), .kmz, or .geojson or .gpkg (contour polygons). For a project, a folder for level.tif, server.tif, sinr.tif and coverage.png.")
    Path out = Path.of("");

    @Option(
            names = "--also",
            split = ",",
            paramLabel = "FORMAT",
            description =
                    "Write each result in these formats too: tif, png (the bare colours, with a world file), kmz, geojson, gpkg.")
    List<ExportFormat> also = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "LAT,LON",
            converter = Units.Position.class,
            description = "The site's position.")
    @Nullable
    LatLon at;

    @Option(
            names = "--radius",
            paramLabel = "KM",
            converter = Units.Distance.class,
            description = "How far to compute (15).")
    @Nullable
    Double radiusKm;

    @Option(
            names = "--resolution",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "The size of a pixel (30).")
    @Nullable
    Double resolutionM;

    @Option(names = "--quantity", paramLabel = "WHAT", description = "level (dBm, the default) or loss (dB).")
    Shown quantity = Shown.LEVEL;

    @Option(
            names = "--sensitivity",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The least level that counts as covered (-94).")
    @Nullable
    Double sensitivityDbm;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "The project's scenario to compute (the active one).")
    @Nullable
    String scenario;

    @Option(
            names = "--result",
            split = ",",
            paramLabel = "KIND",
            description =
                    "Also write KIND.tif for a project: path-loss, field-strength, rsrp, second-server, server-count, overlap, rsrq, throughput or uplink. Repeatable.")
    List<String> kinds = new ArrayList<>();

    @Mixin
    TransmitterOptions transmitter = new TransmitterOptions();

    @Mixin
    RadioOptions radio = new RadioOptions();

    @Mixin
    GeodataOptions geodata = new GeodataOptions();

    @Override
    void run(Report report) {
        if (project != null) {
            refuse(
                    "to a project, whose cells have their own",
                    "--at",
                    "--frequency",
                    "--tx-height",
                    "--power",
                    "--antenna",
                    "--antenna-gain",
                    "--fix-antenna",
                    "--electrical-tilt",
                    "--azimuth",
                    "--tilt");
            refuse("to a project: use --result", "--quantity");
            if (!Files.isDirectory(out) && out.toString().matches("(?i).*\\.(tiff?|png|kmz|geojson|gpkg)")) {
                throw wrongCall("A project gives several files, so --out is a folder, not '" + out
                        + "'. Add formats with --also");
            }
            Project opened = ProjectFolder.at(project).read();
            String chosen = Objects.requireNonNullElse(scenario, opened.plan().scenario());
            network(
                    withDownloads(overridden(fromOptions(() -> Scenarios.switchTo(opened, chosen)), report), report),
                    report);
        } else if (at != null) {
            oneSite(at, report);
        } else {
            throw wrongCall("Give either a PROJECT or --at");
        }
    }

    private void oneSite(LatLon position, Report report) {
        requireMapName("--out", out);
        refuse("without a project", "--scenario", "--result");
        Project blank = Project.named(position.toString()).withPropagation(Propagation.of("free-space"));
        Project given = overridden(fromOptions(() -> transmitter.placedIn(blank, position, radio, report)), report);
        geodata.requireGround(!geodata.terrain.isEmpty(), this);
        Project single = withDownloads(given, report);
        Geodata ground = Geodata.open(single.layers());
        Calculation calculation =
                new CoverageEngine(catalog()).calculate(single, ground).requireTerrainUnderSites();
        Coverage coverage = compute(calculation, report);
        Grid grid = quantity == Shown.LOSS ? calculation.lossDb(Progress.NONE) : coverage.levelDbm();
        MapSheet sheet = MapSheet.ofLevel(single, catalog(), ground, grid);
        MapSheet shown = quantity == Shown.LOSS ? sheet.withLegend(Legend.loss()) : sheet;
        try (AtomicFiles files = new AtomicFiles()) {
            if (ExportFormat.of(out) == ExportFormat.PNG) {
                Export.addSheet(files, out, shown);
            } else {
                Export.of(shown).addTo(files, out);
            }
            String name = String.valueOf(out.getFileName());
            addAlso(files, shown, ExportFormat.of(out), out.resolveSibling(name.substring(0, name.lastIndexOf('.'))));
            files.commit();
        }
        summarise(coverage, report);
    }

    private void network(Project opened, Report report) {
        Map<String, ResultDefinition> further = fromOptions(() -> furtherResults(opened));
        Geodata ground = Geodata.open(opened.layers());
        Results results = new Results(new CoverageEngine(catalog()), opened, ground);
        Calculation calculation = results.engine().calculate(opened, ground).requireTerrainUnderSites();
        LargeCoverage large =
                also.isEmpty() && Mosaic.suits(calculation) ? new LargeCoverage(calculation, out, progress()) : null;
        Coverage coverage = large == null ? compute(calculation, report) : large.summarise(report);
        try (AtomicFiles files = new AtomicFiles()) {
            MapSheet level = MapSheet.ofLevel(opened, catalog(), ground, coverage.levelDbm());
            if (large != null) {
                large.addTo(files, ground.attribution(opened.layers()));
            } else {
                addResult(files, "level", level);
                addResult(files, "server", level.withResult(coverage.server(), Legend.servers(calculation.cells())));
                addResult(files, "sinr", level.withResult(calculation.sinrDb(progress()), Legend.sinr()));
            }
            further.forEach((stem, definition) -> {
                Result result = results.compute(definition, progress());
                result.warnings().stream()
                        .filter(warning -> !coverage.warnings().contains(warning))
                        .forEach(warning -> report.warn(definition.name() + ": " + warning));
                addResult(files, stem, level.withResult(result.grid(), result.legend()));
            });
            files.add(out.resolve("coverage.png"), level::writePng);
            files.commit();
        }
        if (large != null) {
            large.removeWorkingFolder(report);
        }
        ArrayNode written = report.json().putArray("results");
        further.forEach((stem, definition) -> {
            written.addObject()
                    .put("name", definition.name())
                    .put("kind", definition.kind().id())
                    .put("unit", definition.kind().unit())
                    .put("file", stem + ".tif");
            report.row(definition.name(), stem + ".tif");
        });
        report.text("scenario", "Scenario", opened.plan().scenario());
        report.count("sites", "Sites", opened.network().sites().size());
        report.count("cells", "Cells", calculation.cellCount());
        summarise(coverage, report);
        ArrayNode servers = report.json().putArray("servers");
        calculation
                .cells()
                .forEach(cell -> servers.addObject().put("id", cell.id()).put("name", cell.name()));
    }

    /** The results beyond the three that are always written, by the stems of their files. */
    private Map<String, ResultDefinition> furtherResults(Project opened) {
        Map<String, ResultDefinition> byStem = new LinkedHashMap<>();
        kinds.stream()
                .map(ResultKind::byId)
                .filter(kind -> kind != ResultKind.LEVEL && kind != ResultKind.SERVER && kind != ResultKind.SINR)
                .forEach(kind -> byStem.put(kind.id(), ResultDefinition.of(kind)));
        for (ResultDefinition named : opened.plan().results()) {
            String plain = ("result-" + named.name().toLowerCase(Locale.ROOT)).replaceAll("[^a-z0-9]+", "-");
            String stem = plain.substring(0, Math.min(80, plain.length())).replaceFirst("-$", "");
            String free = stem;
            for (int n = 2; byStem.containsKey(free); n++) {
                free = stem + "-" + n;
            }
            byStem.put(free, named);
        }
        return byStem;
    }

    private Project withDownloads(Project planned, Report report) {
        return geodata.download.addTo(
                planned, () -> NewProject.groundNeeded(planned.withLinks(List.of())), this, report);
    }

    private void addResult(AtomicFiles files, String name, MapSheet result) {
        Export.of(result).addTo(files, out.resolve(name + ".tif"));
        addAlso(files, result, ExportFormat.TIF, out.resolve(name));
    }

    private void addAlso(AtomicFiles files, MapSheet result, ExportFormat written, Path stem) {
        also.stream()
                .distinct()
                .filter(format -> format != written)
                .forEach(format ->
                        Export.of(result).addTo(files, stem.resolveSibling(stem.getFileName() + format.extension())));
    }

    private Coverage compute(Calculation calculation, Report report) {
        for (String slow : new CoverageEngine(catalog()).slowParts(calculation.project())) {
            String notice = slow + " is slow on maps: expect ten times the usual wait or more";
            spec.commandLine().getErr().println("note: " + notice);
        }
        Coverage coverage = calculation.coverage(progress());
        report.warnAll(coverage.warnings());
        return coverage;
    }

    private void summarise(Coverage coverage, Report report) {
        report.count("pixels", "Pixels", coverage.pixels());
        report.count("pixels_without_terrain", "Pixels without terrain", coverage.pixelsWithoutTerrain());
        report.number("covered_km2", "Covered", coverage.coveredKm2(), 1, "km²");
        report.text(
                "crs",
                "Coordinate system",
                "EPSG:"
                        + coverage.levelDbm()
                                .extent()
                                .lattice()
                                .projection()
                                .epsg()
                                .orElseThrow());
        report.text("out", "Written to", out.toString());
    }

    private Project overridden(Project given, Report report) {
        Project base = radio.withTuned(given);
        return fromOptions(() -> {
            CoverageSettings size = base.coverage();
            Receiver receiver = base.receiver();
            Set<Integer> ownModel = base.network().cells().stream()
                    .filter(cell -> cell.propagation() != null)
                    .map(Cell::id)
                    .collect(Collectors.toSet());
            return geodata.applyTo(base)
                    .withPropagation(radio.propagation(base.propagation(), catalog(), report))
                    .withNetwork(base.network()
                            .editCells(
                                    ownModel,
                                    cell -> cell.edit()
                                            .propagation(radio.propagation(base.propagationOf(cell), catalog(), report))
                                            .build()))
                    .withCoverage(size.withSize(
                            Objects.requireNonNullElse(radiusKm, size.radiusKm()),
                            Objects.requireNonNullElse(resolutionM, size.resolutionM())))
                    .withReceiver(receiver.withHeightM(Objects.requireNonNullElse(radio.rxHeightM, receiver.heightM()))
                            .withSensitivityDbm(Objects.requireNonNullElse(sensitivityDbm, receiver.sensitivityDbm())));
        });
    }
}
