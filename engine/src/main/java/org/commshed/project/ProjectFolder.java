package org.commshed.project;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.commshed.table.TextFile;

/**
 * The folder in which a project lives: one {@value #FILE_NAME}, its last few versions, and any data that was put beside it.
 * Reading changes nothing, and a save that fails leaves the last good file.
 */
public record ProjectFolder(Path path) {
    public static final String FILE_NAME = "project.commshed";

    private static final String VERSIONS = ".commshed-versions";
    private static final int VERSIONS_KEPT = 10;
    private static final long MAX_BYTES = 256L << 20;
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
            throw new FileProblem(folderOrFile, "this is not a project. Name a project's folder, or its " + FILE_NAME);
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
        FileProblem.requireFile(file(), MAX_BYTES);
        try (Reader text = TextFile.open(file()).reader()) {
            return ProjectJson.read(text, path);
        } catch (IOException e) {
            throw FileProblem.of(file(), e);
        } catch (FileProblem e) {
            throw e;
        } catch (InvalidInputException e) {
            throw new FileProblem(file(), String.valueOf(e.getMessage()), e);
        }
    }

    /** Saves a project here, keeping what it replaces as an earlier version. */
    public void save(Project project) {
        try (AtomicFiles files = new AtomicFiles()) {
            addProject(project, files);
            files.commit();
        }
        forgetOldVersions();
    }

    /**
     * Saves a project that lived in another folder, and copies the data that was inside that folder with it.
     *
     * @return the project, with its layers pointing at the copies
     */
    public Project saveCopy(Project project, ProjectFolder from) {
        try (AtomicFiles files = new AtomicFiles()) {
            Project moved = project.withLayers(project.layers().stream()
                    .map(layer -> layer.withPath(bringAlong(layer.path(), from, files)))
                    .toList());
            addProject(moved, files);
            files.commit();
            return moved;
        }
    }

    private Path bringAlong(Path data, ProjectFolder from, AtomicFiles files) {
        if (from.equals(this) || !data.startsWith(from.path) || data.startsWith(path) || !Files.exists(data)) {
            return data;
        }
        // A file travels with those that share its stem, such as its .prj.
        String stem = String.valueOf(data.getFileName()).replaceFirst("\\.[^.]*$", "") + ".";
        boolean isFolder = Files.isDirectory(data);
        try (Stream<Path> candidates = isFolder ? Files.walk(data) : Files.list(data.getParent())) {
            for (Path source : candidates.filter(Files::isRegularFile).toList()) {
                Path target = path.resolve(from.path.relativize(source));
                boolean belongs = isFolder
                        || source.equals(data)
                        || String.valueOf(source.getFileName()).startsWith(stem);
                if (!belongs || source.equals(from.file())) {
                    continue;
                }
                if (!Files.exists(target)) {
                    files.add(target, draft -> {
                        try (InputStream in = Files.newInputStream(source)) {
                            Files.copy(in, draft);
                        }
                    });
                } else if (Files.mismatch(source, target) >= 0) {
                    throw new FileProblem(target, "a different file of this name is in the way. Choose another folder");
                }
            }
        } catch (IOException e) {
            throw FileProblem.of(data, e);
        }
        return path.resolve(from.path.relativize(data));
    }

    private void addProject(Project project, AtomicFiles files) {
        if (Files.isRegularFile(file())) {
            Path version = path.resolve(VERSIONS).resolve("project-" + STAMP.format(Instant.now()) + ".commshed");
            files.add(version, draft -> Files.write(draft, Files.readAllBytes(file())));
        }
        files.add(file(), draft -> Files.writeString(draft, ProjectJson.write(project, path)));
    }

    private void forgetOldVersions() {
        File[] versions =
                path.resolve(VERSIONS).toFile().listFiles((folder, name) -> name.matches("project-[-\\d]+\\.commshed"));
        if (versions != null) {
            // One that cannot be removed does no harm.
            Stream.of(versions)
                    .sorted(Comparator.reverseOrder())
                    .skip(VERSIONS_KEPT)
                    .forEach(File::delete);
        }
    }
}
