package org.commshed.home;

import dev.dirs.ProjectDirectories;
import java.nio.file.Path;

/** The folders in which Commshed keeps its own files. They are made when first written to. */
public record Home(Path configFolder, Path cacheFolder) {
    /** The usual folders of the platform, or those under {@code COMMSHED_HOME} if that variable is set. */
    public static Home ofUser() {
        String chosen = System.getenv("COMMSHED_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return under(Path.of(chosen));
        }
        ProjectDirectories usual = ProjectDirectories.from("org", "", "Commshed");
        return new Home(Path.of(usual.configDir), Path.of(usual.cacheDir));
    }

    /** Where downloaded layers wait until a project is saved, which copies them into its own folder. */
    public Path downloadsFolder() {
        return cacheFolder.resolve("downloads");
    }

    /** Both folders inside one. */
    public static Home under(Path folder) {
        return new Home(
                folder.toAbsolutePath().resolve("config"),
                folder.toAbsolutePath().resolve("cache"));
    }
}
