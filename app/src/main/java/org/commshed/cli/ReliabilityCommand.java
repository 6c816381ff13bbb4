package org.commshed.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.coverage.CoverageEngine;
import org.commshed.criteria.Coupling;
import org.commshed.criteria.ReliabilityCriteria;
import org.commshed.geodata.Geodata;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.reliability.Fading;
import org.commshed.reliability.ReliabilityMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed reliability}, at one place or over a project. */
@Command(
        name = "reliability",
        description = "Compute the chance that C/(I+N) meets a requirement, at one place or as a map (TSB-88).",
        customSynopsis = {
            "commshed reliability --wanted DBM [--interferers DBM,DBM] [--noise DBM] [OPTIONS]",
            "       commshed reliability PROJECT [--method HOW] [--out FILE] [OPTIONS]"
        })
final class ReliabilityCommand extends Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "A project, for a map and its service-area reliability.")
    @Nullable
    Path project;

    @Option(
            names = "--wanted",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The median level of the wanted signal.")
    @Nullable
    Double wantedDbm;

    @Option(
            names = "--interferers",
            split = ",",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The median levels of the interferers.")
    List<Double> interferersDbm = new ArrayList<>();

    @Option(
            names = "--offsets",
            split = ",",
            paramLabel = "KHZ",
            converter = Units.Ratio.class,
            description = "How far each interferer is from the channel; it needs --spectrum and --filter.")
    List<Double> offsetsKhz = new ArrayList<>();

    @Option(
            names = "--noise",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The noise, which does not vary (none).")
    double noiseDbm = Double.NEGATIVE_INFINITY;

    @Option(
            names = "--sigma",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "The standard deviation of each signal (5.6).")
    @Nullable
    Double sigmaDb;

    @Option(
            names = "--required",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "The C/(I+N) that is needed (17).")
    @Nullable
    Double requiredDb;

    @Option(names = "--trials", paramLabel = "N", description = "Of the Monte Carlo simulation at one place (200000).")
    int trials = 200_000;

    @Option(names = "--seed", paramLabel = "N", description = "Of that simulation (1).")
    long seed = 1;

    @Option(
            names = "--spectrum",
            paramLabel = "CSV",
            description = "The transmitters' emission spectrum: offset_khz, level_db.")
    @Nullable
    Path spectrum;

    @Option(
            names = "--filter",
            paramLabel = "CSV",
            description = "The receiver's filter: offset_khz, and response_db or attenuation_db.")
    @Nullable
    Path filter;

    @Option(
            names = "--method",
            paramLabel = "HOW",
            description = "For a map: coverage (the default), equivalent_interferer or monte_carlo.")
    ReliabilityMap.Method method = ReliabilityMap.Method.COVERAGE;

    @Option(
            names = "--area",
            paramLabel = "FILE",
            description = "A polygon to take as the service area, in place of the project's.")
    @Nullable
    Path area;

    @Mixin
    MapOutput out = new MapOutput();

    @Override
    void run(Report report) {
        if ((spectrum == null) != (filter == null)) {
            throw wrongCall("Give both --spectrum and --filter");
        }
        Coupling coupling = spectrum == null || filter == null
                ? null
                : new Coupling(Coupling.readTable(spectrum), Coupling.readTable(filter));
        if (project != null) {
            refuse("to a project", "--wanted", "--interferers", "--offsets", "--noise", "--trials", "--seed");
            map(ServiceArea.apply(ProjectFolder.at(project).read(), area), coupling, report);
        } else if (wantedDbm != null) {
            refuse("without a PROJECT", "--method", "--area", "--out");
            place(wantedDbm, coupling, report);
        } else {
            throw wrongCall("Give either a PROJECT or --wanted");
        }
    }

    private ReliabilityCriteria criteria(ReliabilityCriteria base) {
        return fromOptions(() -> base.withSigmaDb(Objects.requireNonNullElse(sigmaDb, base.sigmaDb()))
                .withRequiredDb(Objects.requireNonNullElse(requiredDb, base.requiredDb())));
    }

    private void place(double wanted, @Nullable Coupling coupling, Report report) {
        if (interferersDbm.isEmpty() && Double.isInfinite(noiseDbm)) {
            throw wrongCall("Give --interferers, --noise, or both");
        }
        if (coupling == null ? !offsetsKhz.isEmpty() : offsetsKhz.size() != interferersDbm.size()) {
            throw wrongCall("--offsets goes with --spectrum and --filter, and needs one value for each interferer");
        }
        Stream.concat(Stream.of(wanted, Math.max(-300, noiseDbm)), interferersDbm.stream())
                .forEach(dbm -> fromOptions(() -> Numbers.requireWithin("A level", dbm, -300, 100, "dBm")));
        ReliabilityCriteria criteria = criteria(ReliabilityCriteria.DEFAULT);
        double[] others = IntStream.range(0, interferersDbm.size())
                .mapToDouble(i -> Fading.milliwatts(interferersDbm.get(i))
                        * (coupling == null ? 1 : coupling.share(offsetsKhz.get(i)) / coupling.share(0)))
                .toArray();
        double noise = Fading.milliwatts(noiseDbm);
        Fading fading = new Fading(criteria.sigmaDb());
        Fading.Equivalent against = fading.equivalent(others, others.length, noise);
        Fading.Draws draws = fromOptions(() -> fading.draws(others.length + 1, trials, seed));
        report.number("equivalent_interferer_dbm", "Equivalent interferer", against.medianDbm(), 2, "dBm");
        report.number("equivalent_sigma_db", "Its standard deviation", against.sigmaDb(), 2, "dB");
        report.number(
                "reliability",
                "Reliability, as TSB-88 prints it",
                fading.byTsb88(wanted, against, criteria.requiredDb()),
                3,
                "");
        report.number(
                "moment_matched_reliability",
                "Reliability, with that deviation",
                fading.byMoments(wanted, against, criteria.requiredDb()),
                3,
                "");
        report.number(
                "monte_carlo_reliability",
                "Reliability, by Monte Carlo",
                draws.chance(Fading.milliwatts(wanted), others, others.length, noise, criteria.requiredDb()),
                3,
                "");
    }

    private void map(Project saved, @Nullable Coupling coupling, Report report) {
        requireMapName("--out", out.file);
        ReliabilityCriteria criteria = criteria(saved.studies().reliability());
        Project opened = saved.withStudies(saved.studies()
                .withReliability(criteria)
                .withCoupling(coupling == null ? saved.studies().coupling() : coupling));
        Geodata ground = Geodata.open(opened.layers());
        ReliabilityMap map = ReliabilityMap.of(
                method,
                new CoverageEngine(catalog()).calculate(opened, ground).requireTerrainUnderSites(),
                ground,
                progress());
        report.number("area_reliability_pct", "Service-area reliability", map.areaPercent(), 1, "%");
        report.number(
                "area_at_target_pct",
                "Area at " + Numbers.plain(criteria.targetPercent()) + " % or better",
                map.atTargetPercent(),
                1,
                "%");
        report.number(
                "margin_db",
                "Margin for " + Numbers.plain(criteria.targetPercent()) + " %",
                criteria.marginDb(criteria.targetPercent()),
                1,
                "dB");
        report.warnAll(map.warnings());
        out.write(method.label(), map.percent(), map.legend(), opened, ground, report);
    }
}
