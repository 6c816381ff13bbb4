package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.commshed.coverage.CoverageEngine;
import org.commshed.export.Export;
import org.commshed.geo.Area;
import org.commshed.geodata.Geodata;
import org.commshed.model.Numbers;
import org.commshed.planning.ChannelPlan;
import org.commshed.planning.Demand;
import org.commshed.planning.Planner;
import org.commshed.planning.Pointing;
import org.commshed.planning.Proposed;
import org.commshed.planning.SiteSelection;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.quantity.UnitSystem;
import org.commshed.storage.AtomicFiles;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed optimize}. */
@Command(
        name = "optimize",
        description =
                "Propose sites, aims or channels. The written project has each as a new scenario; several run in that order.")
final class OptimizeCommand extends Action {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder. It is not changed.")
    Path project = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the improved project.")
    Path out = Path.of("");

    @Option(names = "--add-sites", paramLabel = "N", description = "Add the best N sites; with --target, at most N.")
    @Nullable
    Integer sites;

    @Option(
            names = "--target",
            paramLabel = "PCT",
            converter = Units.Ratio.class,
            description = "Add the fewest sites that cover this share of the demand.")
    @Nullable
    Double targetPercent;

    @Option(
            names = "--candidates",
            description = "Choose among the sites whose status is candidate, and not among high ground.")
    boolean candidates;

    @Option(names = "--site-map", paramLabel = "FILE", description = "Write the map of what one more site would add.")
    @Nullable
    Path siteMap;

    @Option(names = "--antennas", description = "Optimise azimuth, electrical tilt and power.")
    boolean antennas;

    @Option(
            names = "--max-turn",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "How far an azimuth may change (40).")
    double turnDeg = Pointing.Limits.USUAL.azimuthDeg();

    @Option(
            names = "--min-tilt",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "The least electrical tilt (0).")
    double leastTiltDeg = Pointing.Limits.USUAL.leastTiltDeg();

    @Option(
            names = "--max-tilt",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "The most electrical tilt (10).")
    double mostTiltDeg = Pointing.Limits.USUAL.mostTiltDeg();

    @Option(
            names = "--power-down",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "How far a power may fall (3).")
    double powerDownDb = Pointing.Limits.USUAL.powerDownDb();

    @Option(
            names = "--power-up",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "How far a power may rise (0).")
    double powerUpDb = Pointing.Limits.USUAL.powerUpDb();

    @Option(
            names = "--sinr-weight",
            paramLabel = "W",
            converter = Units.Ratio.class,
            description = "What good SINR is worth on top of coverage (0.5).")
    double sinrWeight = Pointing.Limits.USUAL.sinrWeight();

    @Option(
            names = "--channels",
            arity = "0..1",
            fallbackValue = "1-3",
            paramLabel = "LIST",
            description = "Assign these channels (1-3), and LTE and NR identities; list neighbours.")
    @Nullable
    String channels;

    @Option(
            names = "--site-separation",
            paramLabel = "N",
            description = "The least difference between channels on a site (1).")
    int siteSeparation = ChannelPlan.Rules.USUAL.siteSeparation();

    @Option(names = "--neighbour-separation", paramLabel = "N", description = "The same between neighbours (0).")
    int neighbourSeparation = ChannelPlan.Rules.USUAL.neighbourSeparation();

    @Option(names = "--lock", paramLabel = "CELL", description = "A cell to leave as it is. Repeatable.")
    List<String> locked = new ArrayList<>();

    @Option(
            names = "--area",
            paramLabel = "FILE",
            description = "A polygon to plan for (the project's area, or else the terrain's extent).")
    @Nullable
    Path area;

    @Option(names = "--population", description = "Cover the people of the population layers, and not the ground.")
    boolean population;

    @Option(names = "--customers", paramLabel = "CSV", description = "Cover these points: lat, lon and perhaps weight.")
    @Nullable
    Path customers;

    @Override
    void run(Report report) {
        checkCall();
        ProjectFolder source = ProjectFolder.at(project);
        ProjectFolder target = ProjectFolder.at(out);
        Project opened = ServiceArea.apply(source.read(), area);
        Set<Integer> lockedIds =
                locked.stream().map(name -> cellNamed(opened, name).id()).collect(Collectors.toSet());
        Pointing.Limits limits = fromOptions(() ->
                new Pointing.Limits(turnDeg, leastTiltDeg, mostTiltDeg, powerDownDb, powerUpDb, sinrWeight, lockedIds));
        ChannelPlan.Rules rules = fromOptions(() -> new ChannelPlan.Rules(
                ChannelPlan.Rules.parseChannels(Objects.requireNonNullElse(channels, "1")),
                siteSeparation,
                neighbourSeparation,
                lockedIds));
        int count = Objects.requireNonNullElse(sites, SiteSelection.USUAL_MOST_SITES);
        fromOptions(() -> Numbers.requireWithin("--add-sites", count, 1, SiteSelection.MOST_SITES, "")
                + Numbers.requireWithin("--target", Objects.requireNonNullElse(targetPercent, 0.0), 0, 100, "%"));
        Geodata ground = Geodata.open(opened.layers());
        Area within = Demand.areaOf(opened, ground);
        Demand demand = customers != null
                ? Demand.customers(within, customers)
                : population ? Demand.people(within, ground, Progress.NONE) : Demand.ground(within, ground);
        CoverageEngine engine = new CoverageEngine(catalog());
        List<Proposed> steps = new ArrayList<>();
        Supplier<Planner> next = () -> new Planner(
                engine,
                ground,
                steps.isEmpty() ? opened : steps.get(steps.size() - 1).project(),
                demand);
        try (AtomicFiles files = new AtomicFiles()) {
            if (sites != null || targetPercent != null) {
                SiteSelection selection = new SiteSelection(next.get(), candidates, progress());
                SiteSelection.Outcome outcome = targetPercent == null
                        ? selection.best(count, progress())
                        : selection.fewest(targetPercent, count, progress());
                steps.add(outcome.proposed());
                if (siteMap != null) {
                    new Export(
                                    "Best sites",
                                    outcome.gainPercent(),
                                    outcome.legend(),
                                    List.of(),
                                    ground.attribution(opened.layers()))
                            .addTo(files, siteMap);
                }
            }
            if (antennas) {
                steps.add(Pointing.optimise(next.get(), limits, progress()));
            }
            if (channels != null) {
                steps.add(ChannelPlan.optimise(next.get(), rules, progress()));
            }
            target.saveCopy(steps.get(steps.size() - 1).project(), source);
            files.commit();
        }
        Proposed last = steps.get(steps.size() - 1);
        describe(
                new Proposed(last.project(), steps.get(0).before(), last.after(), List.of(), List.of()), steps, report);
    }

    private void checkCall() {
        if (sites == null && targetPercent == null) {
            if (!antennas && channels == null) {
                throw wrongCall("Say what to optimise: --add-sites N, --target PCT, --antennas or --channels");
            }
            refuse("without --add-sites or --target", "--site-map");
        }
        if (customers != null) {
            refuse("with --customers", "--population");
        }
        requireMapName("--site-map", siteMap);
    }

    private void describe(Proposed whole, List<Proposed> steps, Report report) {
        report.line("Scenario '" + whole.project().plan().scenario() + "' is written to " + out);
        report.table(whole.figures(UnitSystem.METRIC));
        ObjectNode json = report.json()
                .put("scenario", whole.project().plan().scenario())
                .put("sites", whole.project().network().sites().size())
                .put("cells", whole.project().cellsInPlay().size());
        BiConsumer<String, Proposed.Figures> put = (key, figures) -> json.putObject(key)
                .put("covered_km2", figures.coveredKm2())
                .put("clean_km2", figures.cleanKm2())
                .put("demand_covered_pct", figures.demandPercent());
        put.accept("before", whole.before());
        put.accept("after", whole.after());
        ArrayNode tables = json.putArray("changes");
        for (Proposed step : steps) {
            report.table(step.changes());
            report.warnAll(step.warnings());
            ArrayNode rows = tables.addArray();
            step.changes().forEach(row -> {
                ArrayNode cells = rows.addArray();
                row.forEach(cells::add);
            });
        }
    }
}
