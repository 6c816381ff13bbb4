package org.commshed.home;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.project.ProjectFolder;
import org.commshed.quantity.Decimals;
import org.commshed.storage.FileProblem;

/** What the user has set or last done, in a properties file. A damaged or unwritable file never stops the program. */
public final class Preferences {
    private static final Logger LOG = Logger.getLogger(Preferences.class.getName());
    private static final int RECENT_PROJECTS = 8;

    private final Path file;
    private final Properties values = new Properties();
    private final Optional<String> damage;
    /** Only these are written, so that two windows keep each other's choices. */
    private final Map<String, String> unsaved = new ConcurrentHashMap<>();

    public Preferences(Home home) {
        file = home.configFolder().resolve("preferences.properties");
        damage = load();
    }

    /** What to tell the user if the file could not be read in full. */
    Optional<String> damage() {
        return damage;
    }

    public String text(String key, String otherwise) {
        return values.getProperty(key, otherwise);
    }

    public boolean flag(String key, boolean otherwise) {
        String value = text(key, "").strip();
        return otherwise ? !value.equalsIgnoreCase("false") : value.equalsIgnoreCase("true");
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
        try {
            values.setProperty("recent", PreferencesFile.read(file).values().getProperty("recent", text("recent", "")));
        } catch (FileProblem e) {
            LOG.log(Level.FINE, "The projects that other windows have opened could not be read", e);
        }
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
        try {
            PreferencesFile.read(file).write(saving);
            saving.forEach(unsaved::remove);
        } catch (FileProblem e) {
            LOG.log(Level.FINE, "The preferences could not be saved", e);
        }
    }

    private Optional<String> load() {
        try {
            PreferencesFile read = PreferencesFile.read(file);
            values.putAll(read.values());
            int bad = read.badLines().size();
            return read.badLines().stream()
                    .findFirst()
                    .map(line -> file + ": line " + line + (bad > 1 ? " and " + (bad - 1) + " more" : "")
                            + " cannot be read. The other settings hold. When they are next saved, this file is kept as "
                            + read.damagedCopy().getFileName());
        } catch (FileProblem e) {
            return Optional.of(e.getMessage()
                    + ". The default settings hold, and none is saved until the file is mended or removed");
        }
    }
}
