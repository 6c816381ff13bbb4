package org.commshed.desktop.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geodata.Geodata;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;
import org.commshed.storage.FileProblem;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the map's result in step with the project. A draft comes first and the full result replaces it; during a gesture
 * only drafts are made. An edit cancels the full calculation that it outdates.
 */
public final class LiveMap {
    private final Document document;
    private final Ground ground;
    private final Tasks tasks;
    private final ObjectProperty<Selection> selection;
    private CoverageEngine engine;
    private final Follower drafts;
    private final ObservableList<MapSource> sources = FXCollections.observableArrayList();
    private final ObjectProperty<@Nullable MapSource> source = new SimpleObjectProperty<>();
    private final ReadOnlyObjectWrapper<Optional<MapSource.Picture>> picture =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper message = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper computing = new ReadOnlyBooleanWrapper();
    private final BooleanProperty automatic = new SimpleBooleanProperty(true);
    private @Nullable Calculation previous;
    private @Nullable Job fullJob;
    private long latest;
    private long shown;
    private @Nullable Basis basis;

    /** All that a full result rests on, which leaves out how the layers are shown. */
    private record Basis(Project project, Geodata geodata) {}

    /** A picture, or none, or what the user must do first. */
    private record Answer(Optional<MapSource.Picture> picture, String advice) {
        static Answer of(Supplier<Optional<MapSource.Picture>> work) {
            try {
                return new Answer(work.get(), "");
            } catch (FileProblem e) {
                throw e;
            } catch (InvalidInputException e) {
                return new Answer(Optional.empty(), String.valueOf(e.getMessage()));
            }
        }
    }

    LiveMap(Document document, Ground ground, Tasks tasks, ObjectProperty<Selection> selection, CoverageEngine engine) {
        this.document = document;
        this.ground = ground;
        this.tasks = tasks;
        this.selection = selection;
        this.engine = engine;
        drafts = new Follower(tasks);
        ground.onChange(this::edited);
        document.onOpen(() -> {
            picture.set(Optional.empty());
            clearWords();
            recompute();
        });
        document.inGestureProperty().addListener((property, before, during) -> {
            if (!during) {
                edited();
            }
        });
        automatic.addListener((property, before, after) -> changed());
        source.addListener((property, before, after) -> recompute());
        selection.addListener((property, before, after) -> {
            MapSource current = source.get();
            if (current != null && current.followsSelection()) {
                recompute();
            }
        });
    }

    /** What there is to choose from. */
    public ObservableList<MapSource> sources() {
        return sources;
    }

    public ObjectProperty<@Nullable MapSource> source() {
        return source;
    }

    /** Shows a source, and lists it in place of any other with its title. */
    public void show(MapSource added) {
        List<MapSource> replaced = sources.stream()
                .filter(old -> !old.equals(added) && old.title().equals(added.title()))
                .toList();
        if (!sources.contains(added)) {
            sources.add(added);
        }
        source.set(added);
        sources.removeAll(replaced);
    }

    public ReadOnlyObjectProperty<Optional<MapSource.Picture>> picture() {
        return picture.getReadOnlyProperty();
    }

    /** Why the picture could not be computed, such as a damaged file or too little memory; empty if nothing failed. */
    public ReadOnlyStringProperty failure() {
        return failure.getReadOnlyProperty();
    }

    /** What the user must do before there can be a picture; empty if nothing. */
    public ReadOnlyStringProperty message() {
        return message.getReadOnlyProperty();
    }

    /** True if the picture is out of date, and nothing is under way to replace it. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** True while the full picture is being computed. */
    public ReadOnlyBooleanProperty computing() {
        return computing.getReadOnlyProperty();
    }

    /** Whether every edit starts a calculation. */
    public BooleanProperty automatic() {
        return automatic;
    }

    /** Brings the picture up to date. */
    public void recompute() {
        long request = supersede();
        stale.set(false);
        MapSource current = source.get();
        Optional<Geodata> geodata = ground.current();
        ground.obstacle().ifPresent(reason -> fail(request, message, reason));
        if (current == null || geodata.isEmpty()) {
            return;
        }
        MapSource.Inputs inputs =
                new MapSource.Inputs(document.project(), geodata.get(), selection.get(), engine, previous);
        boolean dragging = document.inGestureProperty().get();
        basis = dragging ? null : basisNow();
        drafts.request(
                progress -> Answer.of(() -> {
                    Optional<MapSource.Picture> draft = current.draft(inputs, progress);
                    // Turning a sector needs no draft: its full result is as quick.
                    return dragging && draft.isEmpty() && inputs.calculation().hasLossesOf(inputs.previous())
                            ? Optional.of(current.compute(inputs, progress))
                            : draft;
                }),
                answer -> {
                    accept(request, answer);
                    if (request == latest && !dragging && answer.advice().isEmpty()) {
                        startFull(request, current, inputs);
                    }
                },
                words -> fail(request, failure, words));
    }

    /** Computes with another engine from the next change on. */
    void use(CoverageEngine value) {
        engine = value;
        previous = null;
        basis = null;
    }

    private @Nullable Basis basisNow() {
        return ground.current()
                .map(geodata -> new Basis(document.project().withLayers(List.of()), geodata))
                .orElse(null);
    }

    private void edited() {
        if (basis == null || !basis.equals(basisNow())) {
            changed();
        }
    }

    private void changed() {
        if (automatic.get()) {
            recompute();
        } else {
            supersede();
            stale.set(true);
        }
    }

    private long supersede() {
        latest++;
        basis = null;
        if (fullJob != null) {
            fullJob.cancel();
        }
        return latest;
    }

    private void startFull(long request, MapSource current, MapSource.Inputs inputs) {
        clearWords();
        Job job = tasks.start(
                "Computing the map",
                progress -> Answer.of(() -> Optional.of(current.compute(inputs, progress))),
                answer -> accept(request, answer),
                words -> fail(request, failure, words));
        job.stateProperty().addListener((property, before, state) -> {
            if (state == Job.State.CANCELLED && request == latest) {
                stale.set(true);
            }
        });
        computing.bind(job.stateProperty().isEqualTo(Job.State.RUNNING));
        fullJob = job;
    }

    private void accept(long request, Answer answer) {
        answer.picture().ifPresent(computed -> accept(request, computed));
        if (!answer.advice().isEmpty()) {
            fail(request, message, answer.advice());
        }
    }

    private void accept(long request, MapSource.Picture computed) {
        if (request >= shown) {
            shown = request;
            previous = computed.calculation() == null ? previous : computed.calculation();
            clearWords();
            picture.set(Optional.of(computed));
        }
    }

    private void fail(long request, StringProperty place, String words) {
        if (request == latest) {
            shown = request;
            picture.set(Optional.empty());
            clearWords();
            place.set(words);
        }
    }

    private void clearWords() {
        message.set("");
        failure.set("");
    }
}
