package org.commshed.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/**
 * The folder in which a project lives: one {@value #FILE_NAME}, its last few versions, and any data that was put beside it.
 * Reading changes nothing, and a save that fails leaves the last good file.
 */
public record ProjectFolder(Path path) {
    public static final String FILE_NAME = "project.commshed";

    private static final String VERSIONS = ".commshed-versions";
    private static final int VERSIONS_KEPT = 10;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSSSSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    public ProjectFolder {
        path = path.toAbsolutePath().normalize();
    }

    /** The folder that a user means by naming either it or its project file. */
    public static ProjectFolder at(Path folderOrFile) {
        Path absolute = folderOrFile.toAbsolutePath().normalize();
        if (absolute.endsWith(FILE_NAME)) {
            return new ProjectFolder(Objects.requireNonNull(absolute.getParent()));
        }
        if (Files.isRegularFile(absolute)) {
            throw new FileProblem(
                    folderOrFile,
                    ProjectPack.isPack(absolute)
                            ? "this is a packed project. Unzip it, or open it in the window with File ▸ Open"
                            : "this is not a project. Name a project's folder, or its " + FILE_NAME);
        }
        return new ProjectFolder(absolute);
    }

    public Path file() {
        return path.resolve(FILE_NAME);
    }

    /**
     * Reads the project.
     *
     * @throws FileProblem if it is missing, damaged or from a newer release
     */
    public Project read() {
        return ProjectJson.read(file(), path, Project.class, "project");
    }

    /** Reads an earlier version. */
    public Project read(Version version) {
        return ProjectJson.read(version.file(), path, Project.class, "project");
    }

    /** The earlier versions that are kept, newest first. */
    public List<Version> versions() {
        return Stream.ofNullable(path.resolve(VERSIONS)
                        .toFile()
                        .listFiles((folder, name) -> name.matches("project-[-\\d]+\\.commshed")))
                .flatMap(Stream::of)
                .sorted(Comparator.reverseOrder())
                .map(file -> new Version(file.toPath(), Instant.ofEpochMilli(file.lastModified())))
                .toList();
    }

    /** A value that changes whenever the file's content does, to notice a save by someone else; "none" if it cannot be read. */
    public String fingerprint() {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file()), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) + ":"
                    + in.getChecksum().getValue();
        } catch (IOException e) {
            return "none";
        }
    }

    /** Saves a project here, and keeps nothing of what it replaces. */
    public void saveWithoutVersion(Project project) {
        AtomicFiles.write(file(), draft -> Files.writeString(draft, ProjectJson.write(project, path)));
    }

    /** Saves a project here, keeping what it replaces as an earlier version. */
    public void save(Project project) {
        try (AtomicFiles files = new AtomicFiles()) {
            addProject(project, files);
            files.commit();
        }
        tidy();
    }

    /**
     * Saves a project whose data lived in other folders, and copies the data that was inside those folders with it.
     *
     * @return the project, with its layers pointing at the copies
     */
    public Project saveCopy(Project project, ProjectFolder... from) {
        try (AtomicFiles files = new AtomicFiles()) {
            Project moved = project;
            for (ProjectFolder source : from) {
                moved = moved.withFiles(data -> bringAlong(data, source, files));
            }
            addProject(moved, files);
            files.commit();
            tidy();
            return moved;
        }
    }

    private Path bringAlong(Path data, ProjectFolder from, AtomicFiles files) {
        if (from.equals(this) || !data.startsWith(from.path) || data.startsWith(path) || !Files.exists(data)) {
            return data;
        }
        for (Path source : Belongings.of(data)) {
            Path target = path.resolve(from.path.relativize(source));
            try {
                if (!Files.exists(target)) {
                    files.add(target, draft -> {
                        try (InputStream in = Files.newInputStream(source)) {
                            Files.copy(in, draft);
                        }
                    });
                } else if (Files.mismatch(source, target) >= 0) {
                    throw new FileProblem(target, "a different file of this name is in the way. Choose another folder");
                }
            } catch (IOException e) {
                throw FileProblem.of(source, e);
            }
        }
        return path.resolve(from.path.relativize(data));
    }

    private void addProject(Project project, AtomicFiles files) {
        byte[] content = FileProblem.naming(file(), () -> ProjectJson.write(project, path))
                .getBytes(StandardCharsets.UTF_8);
        if (Files.isRegularFile(file())) {
            byte[] replaced = FileProblem.naming(file(), () -> Files.readAllBytes(file()));
            // Saving from habit must not push the real versions out.
            if (Arrays.equals(replaced, content)) {
                return;
            }
            Path version = path.resolve(VERSIONS).resolve("project-" + STAMP.format(Instant.now()) + ".commshed");
            try {
                files.add(version, draft -> Files.write(draft, replaced));
            } catch (FileProblem e) {
                // A full or read-only disk fails here first, and the user knows the folder, not this file.
                throw e.getCause() instanceof IOException cause ? FileProblem.of(path, cause) : e;
            }
        }
        files.add(file(), draft -> Files.write(draft, content));
    }

    private void tidy() {
        // One that cannot be removed does no harm.
        versions().stream()
                .skip(VERSIONS_KEPT)
                .forEach(version -> version.file().toFile().delete());
        Stream.of(path, path.resolve(VERSIONS)).forEach(AtomicFiles::removeAbandonedDrafts);
    }

    /** An earlier version, and when a save replaced it. */
    public record Version(Path file, Instant replaced) {}
}
