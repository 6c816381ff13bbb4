package org.commshed.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.storage.FileProblem;

/** A name for a project as it stands, which changes when any setting does, or the size or date of any of its data files. */
public final class ProjectDigest {
    private ProjectDigest() {}

    public static String of(Project project) {
        StringBuilder all = new StringBuilder(
                String.valueOf(ProjectDigest.class.getPackage().getImplementationVersion()));
        Path here = Path.of("").toAbsolutePath();
        all.append(FileProblem.naming(here, () -> ProjectJson.write(project, here)));
        for (Path root : project.files().stream().filter(Files::exists).toList()) {
            all.append(FileProblem.naming(root, () -> {
                try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                    return files.filter(Files::isRegularFile)
                            .sorted()
                            .map(Path::toFile)
                            .map(file -> file + " " + file.length() + " " + file.lastModified())
                            .collect(Collectors.joining("\n"));
                }
            }));
        }
        return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
