package org.commshed.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.calibration.FittedValue;
import org.commshed.calibration.Provenance;
import org.commshed.calibration.TunedModel;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.linkstudy.LinkSheet;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.map.Legend;
import org.commshed.map.MapSheet;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.pdf.Pages;
import org.commshed.plot.Plot;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.quantity.UnitSystem;
import org.commshed.raster.Grid;
import org.commshed.reliability.ReliabilityMap;
import org.commshed.result.Result;
import org.commshed.result.Results;
import org.commshed.statistics.Statistics;
import org.commshed.task.Progress;

/** A PDF of a project's active scenario to hand to a client: maps, statistics, cells, links, tuning, and all that they rest on. */
public final class PlanningReport {
    private static final int MOST_LINKS = 50;
    private static final int MOST_CELLS_IN_STATISTICS = 60;

    private final Catalog catalog;
    private final Results results;
    private final Project project;
    private final Geodata geodata;
    private final UnitSystem units;
    private final Set<String> warnings = new LinkedHashSet<>();

    private PlanningReport(Catalog catalog, Results results, UnitSystem units) {
        this.catalog = catalog;
        this.results = results;
        this.units = units;
        project = results.project();
        geodata = results.geodata();
    }

    /** Computes everything, writes the report, and returns the warnings that it lists. */
    public static List<String> write(Catalog catalog, Results results, UnitSystem units, Path file, Progress progress) {
        PlanningReport report = new PlanningReport(catalog, results, units);
        Pages.write(file, results.project().name() + ": radio plan", pages -> {
            report.addCoverage(pages, progress.part(0, 0.5));
            report.addMoreMaps(pages, progress.part(0.5, 0.9));
            report.addCells(pages);
            report.addLinks(pages, progress);
            report.addTuning(pages);
            new Assumptions(catalog, report.geodata, report.project, units).addTo(pages, report.warnings);
            progress.checkCancelled();
        });
        return List.copyOf(report.warnings);
    }

    private void addCoverage(Pages pages, Progress progress) {
        ResultDefinition level = ResultDefinition.of(ResultKind.LEVEL);
        Result result = results.compute(level, progress.part(0, 0.7));
        Statistics statistics = Statistics.of(results, level, null, progress.part(0.7, 0.8));
        ReliabilityMap reliability =
                ReliabilityMap.of(ReliabilityMap.Method.COVERAGE, result.calculation(), geodata, progress.part(0.8, 1));
        warnings.addAll(result.warnings());
        warnings.addAll(statistics.warnings());
        Statistics.Line total = statistics.total();
        long sites = project.network().sites().stream()
                .filter(site -> site.cells().stream().anyMatch(cell -> project.isInPlay(site, cell)))
                .count();
        pages.heading(project.name() + ": radio plan");
        pages.note("Scenario: " + project.plan().scenario() + " · " + LocalDate.now(ZoneId.systemDefault()));
        pages.strong(Numbers.counted(sites, "site") + " with "
                + Numbers.counted(project.cellsInPlay().size(), "cell") + (sites == 1 ? " covers " : " cover ")
                + units.area(total.covered().areaKm2()) + ", which is "
                + Numbers.fixed(total.areaPercent(), 1) + " % of the area"
                + (statistics.hasPopulation()
                        ? ", and " + Numbers.fixed(total.covered().people(), 0) + " people ("
                                + Numbers.fixed(total.peoplePercent(), 1) + " %)"
                        : "")
                + ".");
        pages.text("Covered means a predicted median level of at least " + Numbers.withUnit(result.threshold(), "dBm")
                + " at a receiver " + units.length(project.receiver().heightM(), 1) + " above the ground. "
                + reliability.summary(project.studies().reliability())
                + ". These are predictions; the last pages give their assumptions and warnings.");
        if (project.cellsInPlay().stream()
                .flatMap(cell -> project.fieldwork().modelOf(project.propagationOf(cell)).stream())
                .anyMatch(model -> model.provenance().simulated())) {
            pages.strong("The model is tuned to simulated levels, not to measurements.");
        }
        if (project.cellsInPlay().stream()
                .anyMatch(cell -> project.propagationOf(cell).tuning() == null)) {
            pages.text("A model that has not been tuned to measurements is in use. It can be wrong by 10 dB or more.");
        }
        pages.map(sheet("Best-server level", result.grid(), result.legend()).draw());
        pages.newPage();
        pages.heading("Statistics");
        addLines(pages, "By level", "Level", statistics.byThreshold(), statistics.hasPopulation());
        addLines(pages, "By clutter class", "Class", statistics.byClass(), statistics.hasPopulation());
        addLines(pages, "By best server", "Cell", statistics.byCell(), statistics.hasPopulation());
        addCurve(pages, statistics);
        addMap(
                pages,
                reliability.method().label(),
                reliability.summary(project.studies().reliability()) + ".",
                reliability.percent(),
                reliability.legend());
    }

    private void addLines(Pages pages, String heading, String key, List<Statistics.Line> lines, boolean withPeople) {
        if (lines.size() < 2) {
            return;
        }
        pages.subheading(heading);
        Stream<List<String>> rows = lines.stream()
                .limit(MOST_CELLS_IN_STATISTICS)
                .map(line -> List.of(
                        line.name(),
                        units.area(line.covered().areaKm2()),
                        Numbers.fixed(line.areaPercent(), 1) + " %",
                        Numbers.fixed(line.covered().people(), 0),
                        Numbers.fixed(line.peoplePercent(), 1) + " %"));
        String whole = key.equals("Level") ? "Share of the area" : "Share of its own ground";
        pages.table(Stream.concat(Stream.of(List.of(key, "Covered", whole, "People", "Share of people")), rows)
                .map(row -> row.subList(0, withPeople ? 5 : 3))
                .toList());
        if (lines.size() > MOST_CELLS_IN_STATISTICS) {
            pages.note("These are the first " + MOST_CELLS_IN_STATISTICS + " of " + lines.size()
                    + ". The statistics export has them all.");
        }
    }

    private void addCurve(Pages pages, Statistics statistics) {
        Plot plot = new Plot(false);
        double wholeKm2 = statistics.total().whole().areaKm2();
        plot.draw(false, curve -> {
            curve.axes("Level (dBm)", "Area at or above it (%)", false);
            curve.line(
                    "",
                    statistics.histogram().stream()
                            .mapToDouble(Statistics.Bin::from)
                            .toArray(),
                    statistics.histogram().stream()
                            .mapToDouble(bin -> 100 * bin.cumulative().areaKm2() / wholeKm2)
                            .toArray(),
                    curve.lineColour(0),
                    Plot.solid(2));
            curve.marker(statistics.threshold(), curve.lineColour(1));
        });
        pages.keepRoom(240);
        pages.subheading("Cumulative distribution");
        pages.picture(plot.image(760, 260));
        pages.note("The upright line is the least level that counts as covered.");
    }

    private void addMoreMaps(Pages pages, Progress progress) {
        List<ResultDefinition> maps = Stream.concat(
                        Stream.of(ResultKind.SERVER, ResultKind.SINR).map(ResultDefinition::of),
                        project.plan().results().stream())
                .toList();
        for (int i = 0; i < maps.size(); i++) {
            Result result =
                    results.compute(maps.get(i), progress.part(i / (double) maps.size(), (i + 1.0) / maps.size()));
            warnings.addAll(result.warnings());
            String about = switch (maps.get(i).kind()) {
                case SERVER -> "The strongest cell, wherever it covers.";
                case SINR -> "The strongest cell against noise and all other cells, each at its load.";
                default -> maps.get(i).kind().label() + ".";
            };
            addMap(pages, maps.get(i).name(), about, result.grid(), result.legend());
        }
    }

    private void addMap(Pages pages, String title, String about, Grid grid, Legend legend) {
        pages.newPage();
        pages.heading(title);
        pages.text(about);
        pages.map(sheet(title, grid, legend).draw());
    }

    private MapSheet sheet(String title, Grid grid, Legend legend) {
        return MapSheet.ofLevel(project.withName(title), catalog, geodata, grid)
                .withLegend(legend)
                .withUnits(units);
    }

    private void addCells(Pages pages) {
        pages.newPage();
        pages.heading("Sites and cells");
        List<List<String>> sites = new ArrayList<>(List.of(List.of("Site", "Position (WGS 84)", "Ground", "Status")));
        List<List<String>> cells = new ArrayList<>(List.of(List.of(
                "Cell",
                "MHz",
                "Channel",
                "PCI",
                "Height",
                "Azimuth",
                "Tilt, mech. / el.",
                "Antenna",
                "Power",
                "EIRP")));
        for (Site site : project.network().sites()) {
            List<Cell> inPlay = site.cells().stream()
                    .filter(cell -> project.isInPlay(site, cell))
                    .toList();
            double groundM = geodata.terrain().elevationM(site.position());
            if (!inPlay.isEmpty()) {
                sites.add(List.of(
                        site.name(),
                        site.position().toString(),
                        Double.isNaN(groundM) ? "" : units.length(groundM, 0),
                        site.status().label()));
            }
            inPlay.forEach(cell -> cells.add(List.of(
                    cell.name(),
                    Numbers.plain(cell.frequencyMhz()),
                    Objects.toString(cell.channel(), ""),
                    Objects.toString(cell.pci(), ""),
                    units.length(cell.heightM(), 1),
                    Numbers.plain(cell.azimuthDeg()) + "°",
                    Numbers.plain(cell.mechanicalTiltDeg()) + "° / " + Numbers.plain(cell.electricalTiltDeg()) + "°",
                    Objects.requireNonNullElse(
                                    cell.patternName(),
                                    cell.antenna().shape().name().toLowerCase(Locale.ROOT))
                            + ", " + Numbers.fixed(project.patternOf(cell).peakGainDbi(), 1) + " dBi",
                    Numbers.fixed(cell.powerDbm(), 1) + " dBm",
                    Numbers.fixed(project.eirpDbm(cell), 1) + " dBm")));
        }
        pages.table(sites);
        pages.table(withoutEmptyColumns(cells));
        pages.note("Heights are above the ground, azimuths are from true north, and positive tilt is down.");
    }

    private static List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
        int[] filled = IntStream.range(0, rows.get(0).size())
                .filter(column -> rows.size() == 1
                        || rows.stream()
                                .skip(1)
                                .anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.of(filled).mapToObj(row::get).toList())
                .toList();
    }

    private void addLinks(Pages pages, Progress progress) {
        for (Link link :
                project.links().subList(0, Math.min(MOST_LINKS, project.links().size()))) {
            progress.checkCancelled();
            try {
                LinkStudy study = new LinkStudy(catalog, geodata, project, link);
                pages.newPage();
                new LinkSheet(study, catalog, units, List.of()).addTo(pages);
                study.warnings().forEach(warning -> warnings.add(link.name() + ": " + warning));
            } catch (InvalidInputException e) {
                warnings.add(link.name() + " is left out: " + e.getMessage());
            }
        }
        if (project.links().size() > MOST_LINKS) {
            warnings.add(
                    "Only the first " + MOST_LINKS + " of " + project.links().size() + " links have a page");
        }
    }

    private void addTuning(Pages pages) {
        for (TunedModel model : project.fieldwork().models()) {
            Provenance from = model.provenance();
            long users = project.cellsInPlay().stream()
                    .filter(cell -> project.fieldwork()
                            .modelOf(project.propagationOf(cell))
                            .filter(model::equals)
                            .isPresent())
                    .count();
            pages.newPage();
            pages.heading("Tuning: " + model.name());
            pages.text(catalog.model(model.propagation().model()).description().name() + ", tuned on " + from.date()
                    + " to " + from.samples() + (from.simulated() ? " simulated" : "")
                    + " samples of " + String.join(", ", from.surveys()) + ", and used by "
                    + Numbers.counted(users, "cell")
                    + ". The cross-validated error is the one to expect on roads that were not driven.");
            List<List<String>> errors = new ArrayList<>(
                    List.of(List.of("Predicted minus measured (dB)", "Mean", "Standard deviation", "RMS")));
            BiConsumer<String, ErrorStatistics> row = (label, figures) -> errors.add(List.of(
                    label,
                    Numbers.fixed(figures.meanDb(), 1),
                    Numbers.fixed(figures.sdDb(), 1),
                    Numbers.fixed(figures.rmseDb(), 1)));
            row.accept("Before tuning", from.before());
            row.accept("Fitted", from.after());
            row.accept("Cross-validated", from.crossValidated());
            Optional.ofNullable(from.corrected())
                    .ifPresent(figures -> row.accept("Cross-validated, with the correction layer", figures));
            pages.table(errors);
            pages.table(Stream.concat(
                            Stream.of(List.of("Coefficient", "Value", "Uncertainty", "Unit")),
                            from.coefficients().stream()
                                    .map(value -> List.of(
                                            value.label(),
                                            Numbers.fixed(value.value(), 2),
                                            value.state() == FittedValue.State.HELD
                                                    ? "not fitted"
                                                    : Double.isFinite(value.uncertainty())
                                                            ? Numbers.fixed(value.uncertainty(), 2)
                                                            : "",
                                            value.unit())))
                    .toList());
            from.warnings().forEach(warning -> warnings.add(model.name() + ": " + warning));
        }
    }
}
