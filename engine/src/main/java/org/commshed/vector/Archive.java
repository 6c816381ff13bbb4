package org.commshed.vector;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A zip archive that is read in place, so that no name in it becomes a path, and that unpacks no more than a limit. */
final class Archive implements Closeable {
    private final ZipFile zip;
    private long unpacked;

    Archive(Path file) throws IOException {
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException e) {
            throw new IOException("the zip archive is damaged or cut short", e);
        }
    }

    /** The entries with an extension, in the order of the archive. */
    List<String> named(String extension) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension) && !name.matches("(.*/)?\\._[^/]*"))
                .toList();
    }

    /** The entry of a name in any letter case, or null. */
    @Nullable
    InputStream open(String name) throws IOException {
        ZipEntry entry = zip.stream()
                .filter(any -> any.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
        if (entry == null) {
            return null;
        }
        requireWithinLimit(unpacked + entry.getSize());
        // The size that an archive states may be false, so what comes out is counted too.
        return new CountedBytes(zip.getInputStream(entry), count -> {
            unpacked += count;
            requireWithinLimit(unpacked);
        });
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static void requireWithinLimit(long bytes) {
        if (bytes > VectorFiles.MAX_BYTES) {
            throw new InvalidInputException(
                    "unzipped, it is larger than the limit of " + (VectorFiles.MAX_BYTES >> 20) + " MiB");
        }
    }
}
