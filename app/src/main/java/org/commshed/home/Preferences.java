package org.commshed.home;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.project.ProjectFolder;
import org.commshed.quantity.Decimals;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/** What the user has set or last done, in a properties file. A damaged or unwritable file never stops the program. */
public final class Preferences {
    private static final Logger LOG = Logger.getLogger(Preferences.class.getName());
    private static final int RECENT_PROJECTS = 8;

    private final Path file;
    private final Properties values;
    /** Only these are written, so that two windows keep each other's choices. */
    private final Map<String, String> unsaved = new ConcurrentHashMap<>();

    public Preferences(Home home) {
        file = home.configFolder().resolve("preferences.properties");
        values = onDisk();
    }

    public String text(String key, String otherwise) {
        return values.getProperty(key, otherwise);
    }

    public boolean flag(String key, boolean otherwise) {
        return Boolean.parseBoolean(text(key, Boolean.toString(otherwise)));
    }

    public double number(String key, double otherwise) {
        double value = Decimals.parse(text(key, ""), '.');
        return Double.isFinite(value) ? value : otherwise;
    }

    /** Sets a value, which lasts once {@link #save} is called. */
    public void set(String key, Object value) {
        values.setProperty(key, value.toString());
        unsaved.put(key, value.toString());
    }

    /** The projects that were last opened or saved and still exist, newest first. */
    public List<ProjectFolder> recentProjects() {
        return text("recent", "")
                .lines()
                .map(File::new)
                .filter(folder -> new File(folder, ProjectFolder.FILE_NAME).isFile())
                .map(folder -> new ProjectFolder(folder.toPath()))
                .toList();
    }

    public void addRecentProject(ProjectFolder project) {
        values.setProperty("recent", onDisk().getProperty("recent", text("recent", "")));
        set(
                "recent",
                Stream.concat(Stream.of(project), recentProjects().stream())
                        .distinct()
                        .limit(RECENT_PROJECTS)
                        .map(folder -> folder.path().toString())
                        .collect(Collectors.joining("\n")));
        save();
    }

    public void save() {
        Map<String, String> saving = Map.copyOf(unsaved);
        Properties merged = onDisk();
        merged.putAll(saving);
        try {
            AtomicFiles.write(file, draft -> {
                try (Writer text = Files.newBufferedWriter(draft)) {
                    merged.store(text, "Commshed preferences");
                }
            });
            saving.forEach(unsaved::remove);
        } catch (FileProblem e) {
            LOG.log(Level.FINE, "The preferences could not be saved", e);
        }
    }

    private Properties onDisk() {
        Properties read = new Properties();
        if (Files.isRegularFile(file)) {
            try (Reader text = Files.newBufferedReader(file)) {
                read.load(text);
            } catch (IOException | IllegalArgumentException e) {
                LOG.log(Level.FINE, "The preferences could not be read, so the defaults apply", e);
            }
        }
        return read;
    }
}
