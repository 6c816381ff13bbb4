package org.commshed.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds data files in folders, and looks at how they begin. */
public final class DataFiles {
    private static final int DEPTH = 4;
    private static final Pattern ANY_NAME = Pattern.compile("(?s).*");

    private DataFiles() {}

    /** The files whose names match, in order, in a folder and three levels of subfolders. Nothing hidden is looked at. */
    public static List<Path> in(Path folder, Pattern names) {
        return in(folder, names, DEPTH, Integer.MAX_VALUE);
    }

    /**
     * Like {@link #in(Path, Pattern)}, for files of any name.
     *
     * @param depth 1 for the folder alone
     * @throws FileProblem if there are more than {@code most}
     */
    public static List<Path> allIn(Path folder, int depth, int most) {
        return in(folder, ANY_NAME, depth, most);
    }

    private static List<Path> in(Path folder, Pattern names, int depth, int most) {
        List<Path> found = new ArrayList<>();
        FileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return isHidden(inner) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()
                        && !isHidden(file)
                        && names.matcher(String.valueOf(file.getFileName())).matches()) {
                    found.add(file);
                }
                if (found.size() > most) {
                    throw new FileProblem(folder, "the folder holds more than the limit of " + most + " files");
                }
                return FileVisitResult.CONTINUE;
            }

            /** A link back to a folder above leads to nothing new. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                if (failure instanceof FileSystemLoopException || isHidden(file)) {
                    return FileVisitResult.CONTINUE;
                }
                throw FileProblem.of(file, failure);
            }

            private boolean isHidden(Path path) {
                return !path.equals(folder)
                        && String.valueOf(path.getFileName()).startsWith(".");
            }
        };
        FileProblem.naming(
                folder, () -> Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor));
        return found.stream().sorted().toList();
    }

    /** A file's name without its last extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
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
