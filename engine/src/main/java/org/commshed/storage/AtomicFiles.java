package org.commshed.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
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
        Path absolute = target.toAbsolutePath();
        if (Files.isDirectory(absolute)) {
            throw new FileProblem(target, "this is a folder, and a file name is needed");
        }
        Path draft = absolute.resolveSibling("." + absolute.getFileName() + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            makeFolder(Objects.requireNonNull(absolute.getParent()));
            targetsByDraft.put(draft, target);
            content.writeTo(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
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
