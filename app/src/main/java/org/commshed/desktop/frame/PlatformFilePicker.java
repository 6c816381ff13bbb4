package org.commshed.desktop.frame;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.commshed.home.Preferences;
import org.jspecify.annotations.Nullable;

/** The platform's file dialogs, which open where the last one was left. */
public final class PlatformFilePicker implements FilePicker {
    private static final String LAST_FOLDER = "last.folder";

    private final Stage owner;
    private final Preferences preferences;

    public PlatformFilePicker(Stage owner, Preferences preferences) {
        this.owner = owner;
        this.preferences = preferences;
    }

    @Override
    public List<Path> open(String title, List<Type> types) {
        FileChooser chooser = chooser(title, types);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return Objects.requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(this::remember)
                .toList();
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        return Optional.ofNullable(chooser.showDialog(owner)).map(this::remember);
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, List<Type> types) {
        FileChooser chooser = chooser(title, types);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
        return Optional.ofNullable(chooser.showSaveDialog(owner))
                .map(this::remember)
                .flatMap(path -> {
                    String name = path.toString().toLowerCase(Locale.ROOT);
                    if (types.isEmpty()
                            || types.stream()
                                    .flatMap(type -> type.patterns().stream())
                                    .anyMatch(pattern -> name.endsWith(pattern.substring(1)))) {
                        return Optional.of(path);
                    }
                    FileChooser.ExtensionFilter chosen = Objects.requireNonNullElse(
                            chooser.getSelectedExtensionFilter(),
                            chooser.getExtensionFilters().get(0));
                    return Optional.of(
                                    Path.of(path + chosen.getExtensions().get(0).substring(1)))
                            .filter(this::mayReplace);
                });
    }

    /** The platform asked only about the name as it was typed, without its extension. */
    private boolean mayReplace(Path file) {
        ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.YES);
        return !Files.exists(file)
                || new Dialogs(owner)
                        .ask("Replace " + file.getFileName() + "?", file + " already exists.", replace)
                        .equals(replace);
    }

    private FileChooser chooser(String title, List<Type> types) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        for (Type type : types) {
            // GTK matches letter case.
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            type.description(),
                            type.patterns().stream()
                                    .flatMap(pattern -> Stream.of(pattern, pattern.toUpperCase(Locale.ROOT)))
                                    .toList()));
        }
        return chooser;
    }

    private @Nullable File lastFolder() {
        return Stream.of(preferences.text(LAST_FOLDER, ""), System.getProperty("user.home"))
                .map(File::new)
                .filter(File::isDirectory)
                .findFirst()
                .orElse(null);
    }

    private Path remember(File file) {
        preferences.set(LAST_FOLDER, Objects.requireNonNullElse(file.getParent(), ""));
        return file.toPath();
    }
}
