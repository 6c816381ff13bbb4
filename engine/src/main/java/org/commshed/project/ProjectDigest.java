package org.commshed.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.commshed.storage.FileProblem;

/** A name for a project as it stands, which changes when any setting does, or the size or date of any of its data files or their companions. */
public final class ProjectDigest {
    private ProjectDigest() {}

    public static String of(Project project) {
        StringBuilder all = new StringBuilder(
                String.valueOf(ProjectDigest.class.getPackage().getImplementationVersion()));
        Path here = Path.of("").toAbsolutePath();
        all.append(FileProblem.naming(here, () -> ProjectJson.write(project, here)));
        for (Path root : project.files().stream().filter(Files::exists).toList()) {
            for (Path file : Belongings.of(root)) {
                all.append('\n')
                        .append(file)
                        .append(' ')
                        .append(file.toFile().length())
                        .append(' ')
                        .append(file.toFile().lastModified());
            }
        }
        return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
