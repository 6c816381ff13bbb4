package org.commshed.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commshed.celllist.CellList;
import org.commshed.celllist.ImportedCells;
import org.commshed.geo.Bounds;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Range;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Survey;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Site;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.TunedModelFile;
import org.commshed.quantity.Measure;
import org.commshed.tuning.Coefficient;
import org.commshed.tuning.FilteredSurvey;
import org.commshed.tuning.MatchedSurvey;
import org.commshed.tuning.Tuner;
import org.commshed.tuning.TuningOptions;
import org.commshed.tuning.TuningResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed tune}. */
@Command(
        name = "tune",
        description = "Tune a model to measurements, and say how well it does on ground that it was not fitted to.",
        customSynopsis = {
            "commshed tune --measurements FILE --transmitters FILE [OPTIONS]",
            "       commshed tune PROJECT [OPTIONS]"
        })
final class TuneCommand extends Action {
    private static final double GROUND_MARGIN_M = 500;

    @Parameters(
            arity = "0..1",
            paramLabel = "PROJECT",
            description = "A project, for its cells, geodata and, without --measurements, surveys. It is not changed.")
    @Nullable
    Path folder;

    @Option(names = "--measurements", paramLabel = "FILE", description = "A drive-test log. Repeatable.")
    List<Path> measurements = new ArrayList<>();

    @Option(names = "--transmitters", paramLabel = "FILE", description = "A list of the cells that were measured.")
    @Nullable
    Path transmitters;

    @Option(
            names = "--holdout",
            paramLabel = "FILE",
            description = "A log that is scored, row by row and unfiltered, and never fitted.")
    @Nullable
    Path holdout;

    @Option(names = "--correction", description = "Add the correction layer: kriging of the residuals.")
    boolean correction;

    @Option(names = "--out", paramLabel = "FILE", description = "Save the tuned model, for --tuned or for a project.")
    @Nullable
    Path out;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the tuned model.")
    @Nullable
    String name;

    @Option(
            names = "--fit",
            split = ",",
            paramLabel = "KEY",
            description =
                    "The coefficients to fit: offset, cell_offsets, slope, clutter, diffraction, pattern, rx_height,"
                            + " tx_height and cell_slopes (all of these by default), or the model's own tunable parameters.")
    List<String> fit = new ArrayList<>();

    @Option(
            names = "--bound",
            paramLabel = "KEY=MIN:MAX",
            description = "The bounds of a coefficient, as in slope=-5:10. Repeatable.")
    Map<String, String> bounds = new LinkedHashMap<>();

    @Option(names = "--robust", description = "Give outliers less weight.")
    boolean robust;

    @Option(names = "--ignore-floor", description = "Make no allowance for a noise floor.")
    boolean ignoreFloor;

    @Option(
            names = "--block",
            paramLabel = "M",
            converter = Units.Length.class,
            description =
                    "The side of the squares that cross-validation leaves out (100 m to 1 km, to suit the survey).")
    @Nullable
    Double blockM;

    @Mixin
    SurveyOptions surveyOptions = new SurveyOptions();

    @Mixin
    RadioOptions radio = new RadioOptions();

    @Mixin
    GeodataOptions geodata = new GeodataOptions();

    @Override
    void run(Report report) {

        refuse("to tuning, which starts from an untuned model", "--tuned");
        Project given = project(report);
        TuningOptions options = fromOptions(() -> options(given, report));
        List<Survey> surveys = measurements.isEmpty()
                ? given.fieldwork().surveys()
                : measurements.stream().map(this::surveyOf).toList();
        if (surveys.isEmpty()) {
            throw wrongCall("Give the drive test with --measurements");
        }
        requireOutIsNoInput(surveys);
        Project project = geodata.download.addTo(given, () -> groundNeeded(given, surveys), this, report);
        Tuner tuner = new Tuner(catalog(), project, Geodata.open(project.layers()));
        List<FilteredSurvey> selections = surveys.stream()
                .map(survey -> matched(tuner, project, survey, report))
                .map(matched -> matched.select(matched.survey().filter(), progress()))
                .toList();
        MatchedSurvey heldOut = holdout == null ? null : matched(tuner, project, surveyOf(holdout), report);
        TuningResult result = tuner.tune(
                Objects.requireNonNullElse(name, "Tuned to " + surveys.get(0).name()), selections, options, progress());
        new TuningReport(report, project)
                .describe(result, selections, heldOut == null ? null : tuner.score(result, heldOut, progress()));
        if (heldOut != null) {
            report.warnAll(heldOut.warnings());
        }
        if (out != null) {
            TunedModelFile.write(result.model(), out);
            report.line("");
            report.text("out", "Written to", out.toString());
        }
    }

    private Project project(Report report) {
        if ((folder == null) == (transmitters == null)) {
            throw wrongCall("Give either a PROJECT or --transmitters");
        }
        Project project;
        if (transmitters == null) {
            refuse("to a project, whose cells have their own", "--frequency", "--tx-height");
            project = ProjectFolder.at(Objects.requireNonNull(folder)).read();
        } else {
            project = Project.named("Tuning").withPropagation(Propagation.of("free-space"));

            CellList list = CellList.open(transmitters, geodata.reading.assumedEpsg);
            ImportedCells cells =
                    list.read(geodata.reading.applyTo(list, list.guess()), radio.listDefaults(null, this), project);
            report.warnAll(cells.warnings());
            cells.badRows().forEach(row -> report.warn(transmitters + ": " + row.message()));
            cells.farSites().forEach(site -> report.warn(transmitters + ": " + site.message()));
            project = cells.addTo(project);
        }
        Project bare = project;
        return fromOptions(() -> {
            Project grounded = geodata.applyTo(bare);
            // With no model named, each setting is for whichever models have it, so none is warned about.
            return grounded.withPropagation(radio.propagation(
                    grounded.propagation().withTuning(null), catalog(), radio.model == null ? new Report() : report));
        });
    }

    /** The box around the sites and the logs, with a margin for paths along its edge. */
    private Optional<Bounds> groundNeeded(Project project, List<Survey> surveys) {
        return Stream.concat(
                        Stream.concat(
                                        surveys.stream(),
                                        Stream.ofNullable(holdout).map(this::surveyOf))
                                .flatMap(survey -> Logs.read(survey, progress()).bounds().corners().stream()),
                        project.network().sites().stream().map(Site::position))
                .map(position -> Bounds.around(position, GROUND_MARGIN_M))
                .reduce(Bounds::union);
    }

    private TuningOptions options(Project project, Report report) {
        List<Coefficient> known =
                radio.model == null ? Coefficient.GENERIC : Coefficient.of(catalog(), project.propagation());
        Map<String, Range> ticked = new HashMap<>(fit.isEmpty() ? TuningOptions.AUTOMATIC.coefficients() : Map.of());
        for (String key : fit) {
            Coefficient coefficient = Choices.named("--fit", key, known, Coefficient::key);
            ticked.put(coefficient.key(), coefficient.bounds());
        }
        bounds.forEach((typed, text) -> {
            String key =
                    Choices.named("--bound", typed, known, Coefficient::key).key();
            String[] ends = text.split(":", -1);
            if (ends.length != 2) {
                throw new InvalidInputException(
                        "--bound " + typed + " must be MIN:MAX, as in -5:10, not '" + text + "'");
            }
            if (ticked.replace(key, new Range(end(key, ends[0]), end(key, ends[1]))) == null) {
                report.warn("'" + key + "' is not fitted, so its bounds are ignored");
            }
        });
        if (name != null && name.isBlank()) {
            throw new InvalidInputException("--name is empty");
        }
        return new TuningOptions(
                radio.model == null ? null : project.propagation(), ticked, robust, !ignoreFloor, correction, blockM);
    }

    private static @Nullable Double end(String key, String text) {
        return text.isBlank() ? null : Measure.RATIO.parse("A bound of " + key, text);
    }

    private Survey surveyOf(Path file) {
        return fromOptions(() -> surveyOptions.log.survey(1, Logs.preview(file)));
    }

    private MatchedSurvey matched(Tuner tuner, Project project, Survey asRead, Report report) {
        Survey survey = fromOptions(() -> surveyOptions.applyTo(asRead, project, radio.rxHeightM));
        Samples samples = Logs.read(survey, progress());
        samples.warnings().forEach(warning -> report.warn(survey.path().getFileName() + ": " + warning));
        return tuner.match(survey, samples, progress());
    }

    private void requireOutIsNoInput(List<Survey> surveys) {
        Path target = out == null ? null : out.toAbsolutePath().normalize();
        if (Stream.concat(
                        surveys.stream().map(Survey::path),
                        Stream.of(
                                transmitters,
                                holdout,
                                folder == null ? null : ProjectFolder.at(folder).file()))
                .anyMatch(input ->
                        input != null && input.toAbsolutePath().normalize().equals(target))) {
            throw wrongCall("--out would overwrite " + out + ", which is an input");
        }
    }
}
