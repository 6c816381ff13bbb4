package org.commshed.online;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/**
 * Answers kept on disk, a file for each. When they outgrow the limit, those that were used longest ago go. An entry whose
 * checksum is wrong counts as absent, and a cache that cannot be written only costs time. Processes may share one.
 */
final class DiskCache {
    private static final Logger LOG = Logger.getLogger(DiskCache.class.getName());
    private static final int HEADER_BYTES = 2 * Long.BYTES;
    private final Path folder;
    private final long limitBytes;
    private long usedBytes = -1;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Entry(byte[] content, Instant stored) {}

    DiskCache(Path folder, long limitBytes) {
        this.folder = folder;
        this.limitBytes = limitBytes;
    }

    /** The entry, unless it is damaged or longer than an answer to its request can be. */
    Optional<Entry> get(String key, int mostBytes) {
        Path file = fileOf(key);
        try {
            if (Files.size(file) - HEADER_BYTES > mostBytes) {
                return Optional.empty();
            }
            byte[] all = Files.readAllBytes(file);
            ByteBuffer header = ByteBuffer.wrap(all);
            if (all.length < HEADER_BYTES || header.getLong() != checksum(all)) {
                return Optional.empty();
            }
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(new Entry(
                    Arrays.copyOfRange(all, HEADER_BYTES, all.length), Instant.ofEpochMilli(header.getLong())));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    synchronized void put(String key, byte[] content) {
        ByteBuffer all = ByteBuffer.allocate(HEADER_BYTES + content.length)
                .putLong(0)
                .putLong(System.currentTimeMillis())
                .put(content);
        all.putLong(0, checksum(all.array()));
        try {
            AtomicFiles.write(fileOf(key), draft -> Files.write(draft, all.array()));
        } catch (FileProblem e) {
            LOG.log(Level.FINE, "An answer could not be kept", e);
        }
        usedBytes = usedBytes < 0 ? sizeBytes() : usedBytes + all.capacity();
        if (usedBytes > limitBytes) {
            shrinkTo(limitBytes * 9 / 10);
        }
    }

    void remove(String key) {
        fileOf(key).toFile().delete();
    }

    long sizeBytes() {
        return files().mapToLong(File::length).sum();
    }

    synchronized void shrinkTo(long bytes) {
        record Use(File file, long size, long last) {}
        List<Use> uses = files().map(file -> new Use(file, file.length(), file.lastModified()))
                .sorted(Comparator.comparingLong(Use::last))
                .toList();
        usedBytes = uses.stream().mapToLong(Use::size).sum();
        for (Use use : uses) {
            if (usedBytes > bytes && use.file().delete()) {
                usedBytes -= use.size();
            }
        }
    }

    private Stream<File> files() {
        return Stream.ofNullable(folder.toFile().listFiles((parent, name) -> name.endsWith(".entry")))
                .flatMap(Stream::of);
    }

    private Path fileOf(String key) {
        return folder.resolve(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + ".entry");
    }

    private static long checksum(byte[] all) {
        CRC32 sum = new CRC32();
        sum.update(all, Long.BYTES, all.length - Long.BYTES);
        return sum.getValue();
    }
}
