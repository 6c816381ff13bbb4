package org.commshed.desktop.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.commshed.network.Network;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.jspecify.annotations.Nullable;

/** The open project, its history of edits, and where it is saved. */
public final class Document {
    /** The name of a project until it is given one, or is saved. */
    public static final String UNTITLED = "Untitled";

    private static final int STEPS_KEPT = 500;

    private final ReadOnlyObjectWrapper<Project> project = new ReadOnlyObjectWrapper<>(Project.named(UNTITLED));
    private final ObservableList<Step> undoable = FXCollections.observableArrayList();
    private final ObservableList<Step> redoable = FXCollections.observableArrayList();
    private final ObjectProperty<Project> saved = new SimpleObjectProperty<>(project.get());
    private final ReadOnlyObjectWrapper<Origin> origin = new ReadOnlyObjectWrapper<>(Origin.NEW);
    private final ReadOnlyBooleanWrapper inGesture = new ReadOnlyBooleanWrapper();
    private final BooleanBinding unsaved =
            Bindings.createBooleanBinding(() -> !project.get().equals(saved.get()), project, saved);
    private final List<Runnable> whenOpened = new ArrayList<>();
    private Project beforeGesture = project.get();

    /**
     * Where a project came from.
     *
     * @param copy whether saving must go somewhere else, as it must for a sample
     * @param fingerprint that of the file when it was last read or written
     */
    public record Origin(@Nullable ProjectFolder folder, boolean copy, String fingerprint) {
        public static final Origin NEW = new Origin(null, true, "");
    }

    private record Step(String name, Project project) {}

    public Project project() {
        return project.get();
    }

    public ReadOnlyObjectProperty<Project> projectProperty() {
        return project.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Origin> originProperty() {
        return origin.getReadOnlyProperty();
    }

    public BooleanBinding unsaved() {
        return unsaved;
    }

    /** True while something is being dragged. */
    public ReadOnlyBooleanProperty inGestureProperty() {
        return inGesture.getReadOnlyProperty();
    }

    /** Runs an action whenever the project changes. */
    public void onChange(Runnable action) {
        project.addListener((property, before, after) -> action.run());
    }

    /** Runs an action whenever another project has been opened. */
    public void onOpen(Runnable action) {
        whenOpened.add(action);
    }

    /** Replaces the project, and forgets the history. */
    public void open(Project opened, Origin from) {
        undoable.clear();
        redoable.clear();
        inGesture.set(false);
        origin.set(from);
        saved.set(opened);
        project.set(opened);
        whenOpened.forEach(Runnable::run);
    }

    /**
     * Notes that a project has been saved. If that moved its data, the history follows it there.
     *
     * @param relocation what saving did to the project
     */
    public void markSaved(Project written, Origin saveOrigin, UnaryOperator<Project> relocation) {
        undoable.replaceAll(step -> new Step(step.name(), relocation.apply(step.project())));
        redoable.replaceAll(step -> new Step(step.name(), relocation.apply(step.project())));
        origin.set(saveOrigin);
        saved.set(written);
        project.set(relocation.apply(project.get()));
    }

    /** Notes that what is open differs from what is on disk, as after a recovery. */
    public void markUnsaved() {
        saved.set(Project.named("Never saved"));
    }

    /** Makes one undoable edit. If the change throws, nothing happens. */
    public void edit(String name, UnaryOperator<Project> change) {
        Project before = project.get();
        Project after = change.apply(before);
        if (inGesture.get()) {
            beforeGesture = change.apply(beforeGesture);
        } else if (!after.equals(before)) {
            remember(name, before);
        }
        project.set(after);
    }

    public void editNetwork(String name, UnaryOperator<Network> change) {
        edit(name, before -> before.editNetwork(change));
    }

    /** Shows a change to the project as it was when the gesture began. Any number of these make one edit. */
    public void drag(UnaryOperator<Project> change) {
        if (!inGesture.get()) {
            beforeGesture = project.get();
            inGesture.set(true);
        }
        project.set(change.apply(beforeGesture));
    }

    /** Ends a gesture, and keeps what it did. */
    public void drop(String name) {
        if (inGesture.get() && !project.get().equals(beforeGesture)) {
            remember(name, beforeGesture);
        }
        inGesture.set(false);
    }

    /** Ends a gesture, and puts everything back. */
    public void abandonGesture() {
        if (inGesture.get()) {
            project.set(beforeGesture);
            inGesture.set(false);
        }
    }

    public void undo() {
        travel(undoable, redoable);
    }

    public void redo() {
        travel(redoable, undoable);
    }

    /** The name of the edit that undo would take back; empty if there is none. */
    public StringBinding undoName() {
        return nameOfLast(undoable);
    }

    public StringBinding redoName() {
        return nameOfLast(redoable);
    }

    private void remember(String name, Project before) {
        undoable.add(new Step(name, before));
        if (undoable.size() > STEPS_KEPT) {
            undoable.remove(0);
        }
        redoable.clear();
    }

    private void travel(List<Step> from, List<Step> to) {
        if (!from.isEmpty() && !inGesture.get()) {
            Step step = from.remove(from.size() - 1);
            to.add(new Step(step.name(), project.get()));
            project.set(step.project());
        }
    }

    private static StringBinding nameOfLast(ObservableList<Step> steps) {
        return Bindings.createStringBinding(
                () -> steps.isEmpty() ? "" : steps.get(steps.size() - 1).name(), steps);
    }
}
