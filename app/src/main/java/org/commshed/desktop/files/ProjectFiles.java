package org.commshed.desktop.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextField;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.DroppedFiles;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Session;
import org.commshed.home.Sample;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.ProjectPack;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The File menu. Nothing here replaces or closes a project with unsaved work without asking. */
public final class ProjectFiles {
    static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private static final String CANNOT_OPEN = "The project cannot be opened";
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't save", ButtonBar.ButtonData.NO);

    private final Workbench bench;
    private final Session session;
    private final Document document;
    private @Nullable Job saving;

    public ProjectFiles(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        document = session.document();
        Menus menus = bench.menus();
        menus.add(
                Menus.Name.FILE,
                10,
                new Command("Open…", this::chooseAndOpen).icon(Feather.FOLDER).keys("Shortcut+O"));
        menus.addChangingSubmenu(
                Menus.Name.FILE,
                10,
                "Open recent",
                () -> session.preferences().recentProjects().stream()
                        .map(folder -> new Command(folder.path().toString(), () -> afterSaving(() -> open(folder))))
                        .toList());
        menus.addSubmenu(
                Menus.Name.FILE,
                10,
                "Open sample",
                Stream.of(Sample.values())
                        .map(sample -> new Command(sample.title(), () -> afterSaving(() -> open(sample))))
                        .toList());
        menus.add(
                Menus.Name.FILE,
                20,
                new Command("Save", () -> save(() -> {})).icon(Feather.SAVE).keys("Shortcut+S"),
                new Command("Save as…", () -> saveAs(() -> {})).keys("Shortcut+Shift+S"));
        menus.addChangingSubmenu(Menus.Name.FILE, 20, "Restore an earlier version", this::versionCommands);
        menus.add(Menus.Name.FILE, 20, new Command("Pack project…", this::pack).icon(Feather.PACKAGE));
        menus.add(Menus.Name.FILE, 90, new Command("Quit", this::quit).keys("Shortcut+Q"));
        bench.drops()
                .add(
                        DroppedFiles.Kind.PROJECT,
                        path -> path.endsWith(ProjectFolder.FILE_NAME)
                                || ProjectPack.isPack(path)
                                || Files.isRegularFile(path.resolve(ProjectFolder.FILE_NAME)),
                        paths -> afterSaving(() -> openFile(paths.get(0))));
        bench.stage().setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        bench.stage()
                .titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title, document.projectProperty(), document.originProperty(), document.unsaved()));
    }

    /** Opens a project. One that cannot be read is explained, and what was open stays open. */
    public void open(ProjectFolder folder) {
        boolean copy = Sample.isOriginal(folder);
        load(() -> folder, copy);
    }

    public void open(Sample sample) {
        load(() -> sample.unpack(session.home()), true);
    }

    /** Runs an action that would lose the open project, once the user has saved it or agreed to lose it. */
    public void afterSaving(Runnable action) {
        if (waitsForSave(() -> afterSaving(action))) {
            return;
        }
        commitTyping();
        if (!document.unsaved().get()) {
            action.run();
            return;
        }
        ButtonType answer = bench.dialogs()
                .ask(
                        "Save the changes to " + document.project().name() + "?",
                        "If you don't save them, they are lost.",
                        SAVE,
                        DISCARD);
        if (answer.equals(SAVE)) {
            // Asks again about whatever is edited while it saves.
            save(() -> afterSaving(action));
        } else if (answer.equals(DISCARD)) {
            action.run();
        }
    }

    /** {@code rescue} says why an earlier version was read instead of the project's file; it is empty if none was. */
    private record OnDisk(Project project, Document.Origin origin, String rescue) {}

    private void load(Supplier<ProjectFolder> source, boolean copy) {
        session.tasks()
                .start(
                        "Opening the project",
                        progress -> read(source.get(), copy),
                        loaded -> {
                            if (loaded.rescue().isEmpty()) {
                                show(loaded);
                            } else {
                                Platform.runLater(() -> offerRescue(loaded));
                            }
                        },
                        failure -> bench.dialogs().tell(CANNOT_OPEN, failure + "\n\nThe file has not been changed."));
    }

    private static OnDisk read(ProjectFolder folder, boolean copy) {
        Document.Origin origin = new Document.Origin(folder, copy, folder.fingerprint());
        try {
            return new OnDisk(folder.read(), origin, "");
        } catch (FileProblem damage) {
            for (ProjectFolder.Version version : folder.versions()) {
                try {
                    return new OnDisk(
                            folder.read(version),
                            origin,
                            damage.getMessage() + "\n\nThe project can be opened as it was until "
                                    + TIME.format(version.replaced()) + ". Nothing is changed until you save.");
                } catch (FileProblem also) {
                    damage.addSuppressed(also);
                }
            }
            throw damage;
        }
    }

    private void offerRescue(OnDisk earlier) {
        ButtonType open = new ButtonType("Open that version", ButtonBar.ButtonData.YES);
        if (bench.dialogs().ask(CANNOT_OPEN, earlier.rescue(), open).equals(open)) {
            show(earlier);
            document.markUnsaved();
        }
    }

    private void show(OnDisk loaded) {
        document.open(loaded.project(), loaded.origin());
        ProjectFolder folder = loaded.origin().folder();
        if (!loaded.origin().copy() && folder != null) {
            session.preferences().addRecentProject(folder);
        }
    }

    private void openFile(Path file) {
        if (ProjectPack.isPack(file)) {
            bench.say("Unpacking into a new folder in " + file.toAbsolutePath().getParent());
            load(() -> ProjectPack.unpack(file, Progress.NONE), false);
        } else {
            open(ProjectFolder.at(file));
        }
    }

    /** Restoring is an edit like any other: it can be undone, and changes nothing on disk until it is saved. */
    private List<Command> versionCommands() {
        ProjectFolder folder = document.originProperty().get().folder();
        return folder == null
                ? List.of()
                : folder.versions().stream()
                        .map(version -> new Command(
                                "As it was until " + TIME.format(version.replaced()),
                                () -> session.tasks()
                                        .start(
                                                "Restoring",
                                                progress -> folder.read(version),
                                                earlier ->
                                                        document.edit("restore an earlier version", now -> earlier))))
                        .toList();
    }

    private void pack() {
        commitTyping();
        Project project = document.project();
        bench.files()
                .save(
                        "Pack the project with its data",
                        project.name() + ".zip",
                        List.of(FilePicker.Type.of("Zip archive", "*.zip")))
                .ifPresent(archive ->
                        bench.write("Packing", archive, progress -> ProjectPack.pack(project, archive, progress)));
    }

    private void chooseAndOpen() {
        afterSaving(() -> bench.files()
                .openOne(
                        "Open a project",
                        List.of(FilePicker.Type.of("Commshed project, or a packed one", "*.commshed", "*.zip")))
                .ifPresent(file -> session.attempt(CANNOT_OPEN, () -> openFile(file))));
    }

    /** While a save is running, puts an action off until it has ended. Returns whether it did. */
    private boolean waitsForSave(Runnable action) {
        if (saving == null || saving.stateProperty().get() != Job.State.RUNNING) {
            return false;
        }
        saving.stateProperty().addListener((property, before, after) -> Platform.runLater(action));
        return true;
    }

    private void save(Runnable then) {
        if (waitsForSave(() -> save(then))) {
            return;
        }
        commitTyping();
        Document.Origin origin = document.originProperty().get();
        if (origin.copy() || origin.folder() == null) {
            saveAs(then);
        } else if (!Files.exists(origin.folder().file())
                || origin.folder().fingerprint().equals(origin.fingerprint())) {
            write(origin.folder(), then);
        } else {
            ButtonType elsewhere = new ButtonType("Save as…", ButtonBar.ButtonData.YES);
            ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.OTHER);
            ButtonType answer = bench.dialogs()
                    .ask(
                            "The project on disk is not the one that was opened here",
                            "Another window or program may have saved "
                                    + origin.folder().file() + ". If you replace it, it is kept as an earlier version.",
                            elsewhere,
                            replace);
            if (answer.equals(elsewhere)) {
                saveAs(then);
            } else if (answer.equals(replace)) {
                write(origin.folder(), then);
            }
        }
    }

    private void saveAs(Runnable then) {
        if (waitsForSave(() -> saveAs(then))) {
            return;
        }
        commitTyping();
        bench.files()
                .save("Save the project as a folder", document.project().name(), List.of())
                .ifPresent(path -> session.attempt("The project cannot be saved there", () -> {
                    ProjectFolder target = ProjectFolder.at(path);
                    if (Sample.isOriginal(target)) {
                        throw new FileProblem(path, "this is the original of a sample. Choose another folder");
                    }
                    ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.YES);
                    if (!Files.exists(target.file())
                            || bench.dialogs()
                                    .ask(
                                            "Replace the project in " + target.path() + "?",
                                            "It is kept as an earlier version.",
                                            replace)
                                    .equals(replace)) {
                        if (document.project().name().equals(Document.UNTITLED)) {
                            document.edit(
                                    "name the project",
                                    project -> project.withName(
                                            String.valueOf(target.path().getFileName())));
                        }
                        write(target, then);
                    }
                }));
    }

    private void write(ProjectFolder target, Runnable then) {
        Project project = document.project();
        ProjectFolder from = document.originProperty().get().folder();
        saving = session.tasks()
                .start(
                        "Saving",
                        progress -> {
                            Project written = target.saveCopy(
                                    project,
                                    Objects.requireNonNullElse(from, target),
                                    new ProjectFolder(session.home().downloadsFolder()));
                            return new OnDisk(written, new Document.Origin(target, false, target.fingerprint()), "");
                        },
                        written -> {
                            document.markSaved(
                                    written.project(), written.origin(), relocation(project, written.project()));
                            session.preferences().addRecentProject(target);
                            bench.say("Saved in " + target.path());
                            Platform.runLater(then);
                        },
                        failure -> bench.dialogs()
                                .tell(
                                        "The project was not saved",
                                        failure + "\n\nYour work is still open, and what was saved before is intact. "
                                                + "File ▸ Save as can put it somewhere else."));
    }

    /** Points a project at wherever saving has copied its files. */
    private static UnaryOperator<Project> relocation(Project before, Project after) {
        Map<Path, Path> moved = new HashMap<>();
        Iterator<Path> copies = after.files().iterator();
        before.files().forEach(file -> moved.put(file, copies.next()));
        return project -> project.withFiles(file -> moved.getOrDefault(file, file));
    }

    private void quit() {
        afterSaving(bench.stage()::hide);
    }

    /** A field commits when it loses the focus, so what has been typed is saved too. */
    private void commitTyping() {
        Node focused = bench.stage().getScene().getFocusOwner();
        if (focused instanceof TextField) {
            bench.map().requestFocus();
        }
    }

    private String title() {
        Document.Origin origin = document.originProperty().get();
        String state = origin.folder() != null && origin.copy() ? " (copy of a sample)" : "";
        return (document.unsaved().get() ? "• " : "") + document.project().name() + state + " – Commshed";
    }
}
