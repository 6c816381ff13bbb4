package org.commshed.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;

/** The files that make up one piece of a project's data. */
final class Belongings {
    private Belongings() {}

    /** Everything in a folder that is not hidden; or a file and those that share its stem, such as its .prj. */
    static List<Path> of(Path data) {
        if (!Files.exists(data)) {
            throw new FileProblem(data, "no such file or folder");
        }
        List<Path> files = Files.isDirectory(data)
                ? DataFiles.allIn(data, Integer.MAX_VALUE, Integer.MAX_VALUE)
                : withCompanions(data);
        return files.stream()
                .filter(file -> !file.toString().endsWith(".commshed")
                        && !file.toString().endsWith(".part"))
                .toList();
    }

    private static List<Path> withCompanions(Path data) {
        String stem = DataFiles.stem(data) + ".";
        try (Stream<Path> beside = Files.list(data.getParent())) {
            return beside.filter(file -> file.equals(data)
                            || String.valueOf(file.getFileName()).startsWith(stem))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileProblem.of(data, e);
        }
    }
}
