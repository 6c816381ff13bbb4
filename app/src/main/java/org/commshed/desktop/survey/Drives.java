package org.commshed.desktop.survey;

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
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.Logs;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Survey;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.commshed.tuning.Agreement;
import org.commshed.tuning.FilteredSurvey;
import org.commshed.tuning.MatchedSurvey;
import org.commshed.tuning.Tuner;

/** The project's drive tests, read, matched and compared with its predictions in the background, and the sample that is picked. */
final class Drives {
    private final Session session;
    private final Follower follower;
    private final Map<List<?>, Samples> read = new ConcurrentHashMap<>();
    private final Map<Integer, Compared> compared = new ConcurrentHashMap<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private List<?> askedFor = List.of();
    private List<?> delivered = List.of();
    private boolean needed;

    final ObjectProperty<List<Drive>> all = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<Optional<Pick>> picked = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty problem = new SimpleStringProperty("");
    final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>(Colouring.MEASURED);

    /** One survey, with all that is known of each of its samples. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed; two are equal only if they share the array.
    record Drive(Survey survey, FilteredSurvey filtered, Agreement agreement, float[] travelledKm) {
        Samples samples() {
            return filtered.survey().samples();
        }
    }

    record Pick(int surveyId, int sample) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Compared(List<?> inputs, MatchedSurvey matched, Agreement agreement, float[] travelledKm) {}

    Drives(Session session) {
        this.session = session;
        follower = new Follower(session.tasks());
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
        if (delivered.equals(askedFor)) {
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
        List<?> key = List.of(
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
        // Filters, names and visibility are left out, so that changing them runs no model.
        List<?> predicted = List.of(
                ground,
                project.network(),
                project.propagation(),
                project.clutter(),
                project.plan(),
                project.fieldwork().models());
        List<?> wanted = List.of(predicted, project.fieldwork().surveys());
        boolean idle = !needed
                && project.fieldwork().surveys().stream().noneMatch(Survey::visible)
                && all.get().isEmpty();
        if (idle
                || ground.isEmpty()
                || wanted.equals(askedFor)
                || session.document().inGestureProperty().get()) {
            return;
        }
        askedFor = wanted;
        Tuner tuner = new Tuner(session.catalog(), project, ground.get());
        List<String> failures = new CopyOnWriteArrayList<>();
        follower.request(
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
                drives -> {
                    picked.set(picked.get()
                            .filter(pick -> drives.stream()
                                    .anyMatch(drive -> drive.survey().id() == pick.surveyId()
                                            && pick.sample() < drive.samples().size())));
                    problem.set(String.join("\n", failures));
                    all.set(drives);
                    delivered = wanted;
                    runWaiting();
                },
                problem::set);
    }

    private Drive drive(Tuner tuner, Survey survey, List<?> predicted, Progress progress) {
        Samples samples = samplesOf(survey, progress);
        List<?> inputs =
                List.of(predicted, samples, survey.equipment(), survey.assignment(), survey.name(), survey.simulated());
        Compared known = compared.get(survey.id());
        if (known == null || !known.inputs().equals(inputs)) {
            MatchedSurvey matched = tuner.match(survey, samples, progress);
            known = new Compared(inputs, matched, tuner.compare(matched, progress), samples.travelledKm());
            compared.put(survey.id(), known);
        }
        return new Drive(
                survey, known.matched().select(survey.filter(), progress), known.agreement(), known.travelledKm());
    }
}
