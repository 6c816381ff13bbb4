package org.commshed.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds data files in folders, and looks at how they begin. */
public final class DataFiles {
    private static final int DEPTH = 4;

    private DataFiles() {}

    /** The files of a folder and its subfolders whose names match, in order. Hidden ones are left out. */
    public static List<Path> in(Path folder, Pattern names) {
        try (Stream<Path> files = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> {
                        String name = String.valueOf(file.getFileName());
                        return !name.startsWith(".") && names.matcher(name).matches() && Files.isRegularFile(file);
                    })
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileProblem.of(folder, e);
        } catch (UncheckedIOException e) {
            throw FileProblem.of(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    /**
     * The first bytes of a file, one character each.
     *
     * @throws FileProblem if it is missing or empty
     */
    public static String start(Path file) {
        FileProblem.requireFile(file, Long.MAX_VALUE);
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    /** The start of a text file without the byte-order mark and the zeros of any Unicode encoding. */
    public static String asText(String start) {
        return Sidecars.text(start.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Whether the start of a file is that of a web page or of a server's error message. */
    public static boolean isWebPage(String start) {
        return asText(start).matches("(?is)<(!doctype|html|head|\\?xml|error).*");
    }
}
