package org.commshed.home;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.jspecify.annotations.Nullable;

/**
 * A copy of unsaved work, kept so that a crash does not lose it. Each window holds a lock on its own copy, which the
 * operating system frees when the process dies; a copy that nobody holds is one to offer.
 */
public final class Recovery implements AutoCloseable {
    private static final String LOCK = "lock";
    private static final String ORIGIN = "origin.txt";
    private static final Pattern ORIGIN_TEXT = Pattern.compile("(true|false) ?([^\n]*)\n(.+)", Pattern.DOTALL);

    private final ProjectFolder folder;
    private @Nullable FileChannel lock;

    /**
     * Work that was left behind.
     *
     * @param origin the folder that it was opened from, if any
     * @param copy whether that folder was a sample's
     * @param fingerprint that of the folder's project when it was last read or written
     */
    public record Work(Project project, @Nullable ProjectFolder origin, boolean copy, String fingerprint) {}

    private Recovery(Path folder) {
        this.folder = new ProjectFolder(folder);
    }

    /** A place for one window's copy. Nothing is written until {@link #keep}. */
    public static Recovery create(Home home) {
        return new Recovery(root(home).resolve(UUID.randomUUID().toString()));
    }

    /** The newest copy that no running window holds, now held by the caller. */
    public static Optional<Recovery> findAbandoned(Home home) {
        return copies(home)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(candidate -> new Recovery(candidate.toPath()))
                .filter(Recovery::hold)
                .findFirst();
    }

    /** Whether any window, running or not, has a copy. */
    static boolean anyKept(Home home) {
        return copies(home).findAny().isPresent();
    }

    /** Replaces the copy, or throws a {@link FileProblem}. */
    public synchronized void keep(Work work) {
        if (!hold()) {
            throw new FileProblem(folder.path(), "this folder cannot be written to");
        }
        String origin = work.origin() == null
                ? ""
                : work.copy() + " " + work.fingerprint() + "\n" + work.origin().path();
        AtomicFiles.write(folder.path().resolve(ORIGIN), draft -> Files.writeString(draft, origin));
        folder.saveWithoutVersion(work.project());
    }

    /** When the copy was last replaced. */
    public Instant keptAt() {
        return Instant.ofEpochMilli(folder.file().toFile().lastModified());
    }

    /** Reads the copy, or throws a {@link FileProblem}. Work whose origin cannot be read has none, and is saved anew. */
    public Work read() {
        Project project = folder.read();
        try {
            Matcher origin = ORIGIN_TEXT.matcher(Files.readString(folder.path().resolve(ORIGIN)));
            if (origin.matches() && Path.of(origin.group(3)).isAbsolute()) {
                return new Work(
                        project,
                        new ProjectFolder(Path.of(origin.group(3))),
                        Boolean.parseBoolean(origin.group(1)),
                        origin.group(2));
            }
        } catch (IOException | InvalidPathException e) {
            // The work matters more than where it came from.
        }
        return new Work(project, null, true, "");
    }

    /** Removes the copy. What cannot be removed is offered again, which does no harm. */
    public synchronized void discard() {
        close();
        Downloads.discard(folder.path());
    }

    /** Lets go of the copy, and leaves it to be offered. */
    @Override
    public synchronized void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw FileProblem.of(folder.path(), e);
        } finally {
            lock = null;
        }
    }

    private synchronized boolean hold() {
        if (lock != null) {
            return true;
        }
        try {
            Files.createDirectories(folder.path());
            lock = FileChannel.open(folder.path().resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                close();
            }
        } catch (IOException | OverlappingFileLockException e) {
            close();
        }
        return lock != null;
    }

    private static Stream<File> copies(Home home) {
        return Stream.ofNullable(root(home).toFile().listFiles())
                .flatMap(Stream::of)
                .filter(candidate -> new File(candidate, ProjectFolder.FILE_NAME).isFile());
    }

    private static Path root(Home home) {
        return home.configFolder().resolve("recovery");
    }
}
