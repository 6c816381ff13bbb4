package org.commshed.desktop.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.commshed.antenna.AntennaPattern;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.calibration.TunedModel;
import org.commshed.clutter.Clutter;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.ColumnMapping;
import org.commshed.measurement.Equipment;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Source;
import org.commshed.measurement.Survey;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.commshed.tuning.Agreement;
import org.commshed.tuning.FilteredSurvey;
import org.commshed.tuning.MatchedSurvey;
import org.commshed.tuning.NoiseFloor;
import org.commshed.tuning.Tuner;
import org.jspecify.annotations.Nullable;

/** The project's drive tests, read, matched and compared with its predictions in the background, and the sample that is picked. */
final class Drives {
    /** A drive test of this many samples is put on the map before its prediction is ready. */
    private static final int SHOWN_EARLY = 20_000;

    private final Session session;
    private final Map<Reading, Samples> read = new ConcurrentHashMap<>();
    private final Map<Integer, Compared> compared = new ConcurrentHashMap<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable Question askedFor;
    private @Nullable Question delivered;
    private boolean needed;
    private @Nullable Job running;

    final ObjectProperty<List<Drive>> all = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Optional<Pick>> picked = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty problem = new SimpleStringProperty("");
    final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>(Colouring.MEASURED);

    /**
     * One survey, with all that is known of each of its samples.
     *
     * @param errors of the samples that pass the filter; null while the prediction is under way
     * @param unmatched the sources that match no cell, the most frequent first
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed; two are equal only if they share the array.
    record Drive(
            Survey survey,
            FilteredSurvey filtered,
            Agreement agreement,
            float[] travelledKm,
            @Nullable ErrorStatistics errors,
            Map<Integer, NoiseFloor> floors,
            List<Source> unmatched,
            List<String> warnings) {

        /** Makes every pass over the samples that the window would otherwise make. Call it in the background. */
        static Drive of(Survey survey, Compared compared, boolean predicted, Progress progress) {
            MatchedSurvey matched = compared.matched();
            FilteredSurvey filtered = matched.select(survey.filter(), progress);
            return new Drive(
                    survey,
                    filtered,
                    compared.agreement(),
                    compared.travelledKm(),
                    predicted ? compared.agreement().only(filtered::isKept).statistics() : null,
                    filtered.floors(),
                    List.copyOf(matched.unmatched().keySet()),
                    Stream.concat(matched.samples().warnings().stream(), matched.warnings().stream())
                            .toList());
        }

        Samples samples() {
            return filtered.survey().samples();
        }
    }

    record Pick(int surveyId, int sample) {}

    /** All that decides what is read from a log. */
    private record Reading(Path file, long modifiedMs, ColumnMapping mapping, boolean uplink) {}

    /** All that predictions rest on, apart from the cells. */
    private record World(
            Geodata ground,
            Propagation propagation,
            Clutter clutter,
            List<AntennaPattern> patterns,
            List<TunedModel> models) {}

    private record Question(World world, Network network, List<Survey> surveys) {}

    /** All that one comparison rests on. Filters and visibility are left out, so that changing them runs no model. */
    private record Inputs(
            World world,
            List<Site> heard,
            Samples samples,
            Equipment equipment,
            Survey.Assignment assignment,
            String name,
            boolean simulated) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Compared(Inputs inputs, MatchedSurvey matched, Agreement agreement, float[] travelledKm) {}

    Drives(Session session) {
        this.session = session;

        session.ground().onChange(this::refresh);
        session.onSelect(() -> {
            needed |= session.selected().kind() == Selection.Kind.SURVEY;
            refresh();
        });
        session.document().inGestureProperty().addListener((property, before, after) -> refresh());
        session.document().onOpen(() -> {
            read.clear();
            compared.clear();
            picked.set(Optional.empty());
            all.set(List.of());
            askedFor = null;
            delivered = null;
            refresh();
        });
    }

    /** Hidden drives are not read until something needs them. This reads them, and then runs an action. */
    void whenReady(Runnable action) {
        needed = true;
        refresh();
        waiting.add(action);
        runWaiting();
    }

    private void runWaiting() {
        if (Objects.equals(delivered, askedFor)) {
            List<Runnable> actions = List.copyOf(waiting);
            waiting.clear();
            actions.forEach(Runnable::run);
        }
    }

    Optional<Drive> of(int surveyId) {
        return all.get().stream()
                .filter(drive -> drive.survey().id() == surveyId)
                .findFirst();
    }

    /** The selected drive, or else that of the picked sample, or else the first. */
    Optional<Drive> current() {
        return Stream.concat(
                        session.selected().idsOf(Selection.Kind.SURVEY).stream(),
                        picked.get().map(Pick::surveyId).stream())
                .flatMap(id -> of(id).stream())
                .findFirst()
                .or(() -> all.get().stream().findFirst());
    }

    /** A hidden drive shows while it is selected. */
    boolean isShown(Drive drive) {
        return drive.survey().visible()
                || session.selected().has(Selection.Kind.SURVEY, drive.survey().id());
    }

    /** Reads a survey's file, unless it has been read in the same way before. Call it in the background. */
    Samples samplesOf(Survey survey, Progress progress) {
        Reading key = new Reading(
                survey.path(),
                survey.path().toFile().lastModified(),
                survey.mapping(),
                survey.equipment().uplink());
        Samples samples = Objects.requireNonNullElseGet(read.get(key), () -> Logs.read(survey, progress));
        read.put(key, samples);
        return samples;
    }

    void edit(int surveyId, String name, UnaryOperator<Survey> change) {
        session.document()
                .edit(
                        name,
                        project -> project.fieldwork()
                                .survey(surveyId)
                                .map(survey -> project.withFieldwork(
                                        project.fieldwork().withSurvey(change.apply(survey))))
                                .orElse(project));
    }

    private void refresh() {
        Project project = session.project();
        Optional<Geodata> ground = session.ground().current();
        boolean idle = !needed
                && project.fieldwork().surveys().stream().noneMatch(Survey::visible)
                && all.get().isEmpty();
        if (idle || ground.isEmpty() || session.document().inGestureProperty().get()) {
            return;
        }
        World predicted = new World(
                ground.get(),
                project.propagation(),
                project.clutter(),
                project.plan().patterns(),
                project.fieldwork().models());
        Question wanted =
                new Question(predicted, project.network(), project.fieldwork().surveys());
        if (wanted.equals(askedFor)) {
            return;
        }
        askedFor = wanted;
        if (running != null) {
            running.cancel();
            running = null;
        }
        if (project.fieldwork().surveys().isEmpty()) {
            deliver(wanted, List.of(), "");
            return;
        }
        Tuner tuner = new Tuner(session.catalog(), project, ground.get());
        List<String> failures = new CopyOnWriteArrayList<>();
        Job job = session.tasks()
                .start(
                        "Comparing drive tests",
                        progress -> project.fieldwork().surveys().stream()
                                .flatMap(survey -> {
                                    try {
                                        return Stream.of(drive(tuner, survey, predicted, progress));
                                    } catch (InvalidInputException e) {
                                        failures.add(survey.name() + ": " + e.getMessage());
                                        return Stream.<Drive>empty();
                                    }
                                })
                                .toList(),
                        drives -> deliver(wanted, drives, String.join("\n", failures)),
                        problem::set);
        job.stateProperty().addListener((property, before, state) -> {
            if (state == Job.State.CANCELLED && job.equals(running)) {
                askedFor = null;
                waiting.clear();
                problem.set("The comparison was cancelled. Select anything to start it again.");
            }
        });
        running = job;
    }

    private void deliver(Question wanted, List<Drive> drives, String failures) {
        picked.set(picked.get()
                .filter(pick -> drives.stream()
                        .anyMatch(drive -> drive.survey().id() == pick.surveyId()
                                && pick.sample() < drive.samples().size())));
        problem.set(failures);
        all.set(drives);
        delivered = wanted;
        runWaiting();
    }

    private Drive drive(Tuner tuner, Survey survey, World predicted, Progress progress) {
        Samples samples = samplesOf(survey, progress);
        Inputs inputs = new Inputs(
                predicted,
                tuner.sitesHeard(survey, samples),
                samples,
                survey.equipment(),
                survey.assignment(),
                survey.name(),
                survey.simulated());
        Compared known = compared.get(survey.id());
        if (known == null || !known.inputs().equals(inputs)) {
            progress.describe(survey.name());
            MatchedSurvey matched = tuner.match(survey, samples, progress.part(0, 0.1));
            float[] travelledKm = samples.travelledKm();
            if (samples.size() >= SHOWN_EARLY) {
                showEarly(
                        Drive.of(
                                survey,
                                new Compared(inputs, matched, matched.unpredicted(), travelledKm),
                                false,
                                progress.quiet()),
                        progress);
            }
            known = new Compared(inputs, matched, tuner.compare(matched, progress.part(0.1, 1)), travelledKm);
            compared.put(survey.id(), known);
        }
        return Drive.of(survey, known, true, progress);
    }

    private void showEarly(Drive early, Progress progress) {
        session.tasks().onInterfaceThread(() -> {
            if (!progress.isCancelled() && of(early.survey().id()).isEmpty()) {
                all.set(Stream.concat(all.get().stream(), Stream.of(early)).toList());
            }
        });
    }
}
