package org.commshed.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.storage.FileProblem;

/** The files that make up one piece of a project's data. */
final class Belongings {
    private Belongings() {}

    /** Everything in a folder; or a file and those that share its stem, such as its .prj. */
    static List<Path> of(Path data) {
        if (!Files.exists(data)) {
            throw new FileProblem(data, "no such file or folder");
        }
        String stem = String.valueOf(data.getFileName()).replaceFirst("\\.[^.]*$", "") + ".";
        boolean isFolder = Files.isDirectory(data);
        try (Stream<Path> candidates =
                isFolder ? Files.walk(data, FileVisitOption.FOLLOW_LINKS) : Files.list(data.getParent())) {
            return candidates
                    .filter(Files::isRegularFile)
                    .filter(file -> !file.toString().endsWith(".commshed")
                            && !file.toString().endsWith(".part"))
                    .filter(file -> isFolder
                            || file.equals(data)
                            || String.valueOf(file.getFileName()).startsWith(stem))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileProblem.of(data, e);
        }
    }
}
