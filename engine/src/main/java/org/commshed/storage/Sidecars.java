package org.commshed.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The small files that accompany another under the same name, such as a .prj. */
public final class Sidecars {
    private static final long MAX_TEXT_BYTES = 1 << 20;

    private Sidecars() {}

    /** The file beside another that has its stem and the first of some extensions, in lower or upper case. */
    public static Optional<Path> find(Path file, String... extensions) {
        String stem = DataFiles.stem(file);
        return Stream.of(extensions)
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .map(extension -> file.resolveSibling(stem + "." + extension))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The text of a sidecar, which may be empty. */
    public static String text(Path sidecar) throws IOException {
        if (Files.size(sidecar) > 0) {
            FileProblem.requireFile(sidecar, MAX_TEXT_BYTES);
        }
        return text(Files.readAllBytes(sidecar));
    }

    /** Plain ASCII text, whether it was saved as that or as UTF-8 or UTF-16. */
    public static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\t\\r\\n -~]", "")
                .strip();
    }
}
