package org.commshed.storage;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * Writes one or more files so that a failure leaves what was there before. Each is written beside its target under a
 * temporary name, and all are renamed into place by {@link #commit}. Closing without a commit removes them.
 */
public final class AtomicFiles implements AutoCloseable {
    private final Map<Path, Path> targetsByDraft = new LinkedHashMap<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();

    /** Writes a file's content to the path that it is given. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path file) throws IOException;
    }

    /** Writes a single file. */
    public static void write(Path target, Content content) {
        try (AtomicFiles files = new AtomicFiles()) {
            files.add(target, content);
            files.commit();
        }
    }

    /** Writes the draft of a file, making its folder if need be. */
    public void add(Path target, Content content) {
        try {
            Path real = replaceable(target);
            Path draft = real.resolveSibling(
                    ".commshed-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            makeFolder(Objects.requireNonNull(real.getParent()));
            targetsByDraft.put(draft, real);
            content.writeTo(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            keepPermissions(real, draft);
        } catch (IOException e) {
            throw FileProblem.of(target, e);
        }
    }

    /** Puts every draft in place. */
    public void commit() {
        targetsByDraft.forEach((draft, target) -> {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw FileProblem.of(target, e);
            }
        });
        targetsByDraft.clear();
        newFolders.clear();
    }

    @Override
    public void close() {
        // A draft that cannot be removed is litter, and must not hide the failure that left it.
        Stream.concat(targetsByDraft.keySet().stream(), newFolders.stream())
                .forEach(path -> path.toFile().delete());
    }

    /** Removes the drafts that a killed process left in a folder. One that is a day old is no longer being written. */
    public static void removeAbandonedDrafts(Path folder) {
        long limit = Instant.now().minus(Duration.ofDays(1)).toEpochMilli();
        Stream.ofNullable(folder.toFile().listFiles((in, name) -> name.matches("\\.commshed-[0-9a-f]+\\.part")))
                .flatMap(Stream::of)
                .filter(draft -> draft.lastModified() < limit)
                .forEach(File::delete);
    }

    /** The file that a name stands for. Renaming asks nothing of the file that it replaces, so that is done here. */
    private static Path replaceable(Path target) throws IOException {
        if (!Files.exists(target)) {
            return target.toAbsolutePath();
        }
        if (!Files.isRegularFile(target)) {
            throw new FileProblem(
                    target,
                    "this is " + (Files.isDirectory(target) ? "a folder" : "a device or a pipe")
                            + ", and a file name is needed");
        }
        if (!Files.isWritable(target)) {
            throw new FileProblem(target, "the file is read-only");
        }
        return Files.isSymbolicLink(target) ? target.toRealPath() : target.toAbsolutePath();
    }

    /** So that a private file stays private, and one that a group shares stays shared. */
    private static void keepPermissions(Path replaced, Path draft) throws IOException {
        try {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(replaced));
        } catch (FileSystemException | UnsupportedOperationException e) {
            // There is nothing to replace, or the disk has no such permissions.
        }
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = folder.getParent();
            if (parent != null) {
                makeFolder(parent);
            }
            Files.createDirectories(folder);
            newFolders.push(folder);
        }
    }
}
