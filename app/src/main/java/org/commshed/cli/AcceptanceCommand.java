package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commshed.acceptance.AcceptanceScore;
import org.commshed.acceptance.TestTiles;
import org.commshed.criteria.AcceptanceCriteria;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Survey;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed acceptance}. */
@Command(
        name = "acceptance",
        description =
                "Lay out the tiles of an acceptance test, and score a drive (TSB-88 §6). Defaults are the project's.")
final class AcceptanceCommand extends Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "The project, with a service area. Without one, only the tiles are counted.")
    @Nullable
    Path project;

    @Option(names = "--area", paramLabel = "FILE", description = "A polygon to take as the service area.")
    @Nullable
    Path area;

    @Option(names = "--test", paramLabel = "KIND", description = "greater_than (the default) or window.")
    AcceptanceCriteria.@Nullable Rule test;

    @Option(
            names = "--target",
            paramLabel = "PCT",
            converter = Units.Ratio.class,
            description = "The service-area reliability (95).")
    @Nullable
    Double targetPercent;

    @Option(
            names = "--confidence",
            paramLabel = "PCT",
            converter = Units.Ratio.class,
            description = "The confidence level (99).")
    @Nullable
    Double confidencePercent;

    @Option(
            names = "--error",
            paramLabel = "PCT",
            converter = Units.Ratio.class,
            description = "The error allowance (2).")
    @Nullable
    Double errorPercent;

    @Option(names = "--subsamples", paramLabel = "N", description = "The fewest readings in a tile (51).")
    @Nullable
    Integer leastSubsamples;

    @Option(
            names = "--inaccessible",
            split = ",",
            paramLabel = "TILE",
            description = "The numbers of the inaccessible tiles.")
    @Nullable
    List<Integer> inaccessibleTiles;

    @Option(
            names = "--inaccessible-as",
            paramLabel = "HOW",
            description = "eliminated (the default), passed or estimated.")
    AcceptanceCriteria.@Nullable Inaccessible inaccessible;

    @Option(names = "--measurements", paramLabel = "FILE", description = "A drive test to score.")
    @Nullable
    Path measurements;

    @Option(
            names = "--threshold",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description =
                    "The least level that passes, as logged (the receiver's sensitivity; for RSRP, its share on one subcarrier).")
    @Nullable
    Double thresholdDbm;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the tiles for the driver, as .kml or .gpx.")
    @Nullable
    Path out;

    @Mixin
    LogOptions log = new LogOptions();

    @Override
    void run(Report report) {
        requireExtension("--out", out, TestTiles.EXTENSIONS);
        Project saved = ServiceArea.apply(
                project == null
                        ? Project.named("Test")
                        : ProjectFolder.at(project).read(),
                area);
        AcceptanceCriteria base = saved.studies().acceptance();
        AcceptanceCriteria terms = fromOptions(() -> new AcceptanceCriteria(
                        Objects.requireNonNullElse(test, base.test()),
                        Objects.requireNonNullElse(targetPercent, base.targetPercent()),
                        Objects.requireNonNullElse(confidencePercent, base.confidencePercent()),
                        Objects.requireNonNullElse(errorPercent, base.errorPercent()),
                        Objects.requireNonNullElse(leastSubsamples, base.leastSubsamples()),
                        Objects.requireNonNullElse(inaccessible, base.inaccessible()),
                        base.inaccessibleTiles())
                .after(base));
        AcceptanceCriteria criteria =
                inaccessibleTiles == null ? terms : terms.withInaccessibleTiles(inaccessibleTiles);
        if (inaccessibleTiles == null && !terms.inaccessibleTiles().equals(base.inaccessibleTiles())) {
            report.warn("These terms lay other tiles, so the project's marks of inaccessible ones are not used");
        }
        report.count("tiles_needed", "Tiles needed", criteria.tileCount());
        if (project == null && area == null) {
            refuse("without a PROJECT or --area", "--measurements", "--out");
            return;
        }
        TestTiles tiles = TestTiles.of(saved.withStudies(saved.studies().withAcceptance(criteria)));
        report.count("tiles", "Tiles laid", tiles.count());
        report.number("tile_side_m", "Side of a tile", tiles.sideM(), 0, "m");
        report.warnAll(tiles.warnings());
        if (measurements != null) {
            Survey survey = log.survey(1, Logs.preview(measurements));
            AcceptanceScore.Readings readings = AcceptanceScore.Readings.of(survey, progress());
            AcceptanceScore score = AcceptanceScore.of(
                    tiles,
                    criteria,
                    readings,
                    Objects.requireNonNullElse(thresholdDbm, AcceptanceScore.thresholdDbm(saved, survey)));
            Stream.of(AcceptanceScore.State.values())
                    .forEach(state ->
                            report.json().put("tiles_" + state.name().toLowerCase(Locale.ROOT), score.count(state)));
            report.number("reliability_pct", "Measured reliability", score.reliabilityPercent(), 1, "%");
            report.json().put("verdict", score.verdict().name().toLowerCase(Locale.ROOT));
            report.line("\n" + score.summary());
        }
        if (out != null) {

            tiles.write(out);
        }
    }
}
