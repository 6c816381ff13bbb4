package org.commshed.home;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;

/** The downloaded layers that no saved project holds. */
public final class Downloads {
    private static final Duration KEPT = Duration.ofDays(30);

    private Downloads() {}

    /** The folder to download into, cleared of what is a month old unless unsaved work may still need it. */
    public static Path folder(Home home) {
        Instant limit = Instant.now().minus(KEPT);
        if (!Recovery.anyKept(home)) {
            inside(home.downloadsFolder().toFile())
                    .filter(old -> old.lastModified() < limit.toEpochMilli())
                    .forEach(old -> discard(old.toPath()));
        }
        return home.downloadsFolder();
    }

    /** Removes one downloaded file or folder. What cannot be removed is litter. */
    public static void discard(Path download) {
        Stream.concat(inside(download.toFile()), Stream.of(download.toFile())).forEach(File::delete);
    }

    private static Stream<File> inside(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }
}
