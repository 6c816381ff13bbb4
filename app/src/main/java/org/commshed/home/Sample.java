package org.commshed.home;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.commshed.project.ProjectFolder;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/** The sample projects that come inside the program. They are only ever opened as copies. */
public enum Sample {
    JACKSBORO("jacksboro", "Jacksboro: three sites in the mountains"),
    BLACKSBURG("blacksburg", "Blacksburg: real measurements at four frequencies");

    private final String folder;
    private final String title;

    Sample(String folder, String title) {
        this.folder = folder;
        this.title = title;
    }

    /** Whether a project is one of the originals in the source tree, which the launcher names. */
    public static boolean isOriginal(ProjectFolder project) {
        String originals = System.getProperty("commshed.samples");
        try {
            return originals != null
                    && project.path().toRealPath().startsWith(Path.of(originals).toRealPath());
        } catch (IOException e) {
            return false;
        }
    }

    public String title() {
        return title;
    }

    /** Unpacks the sample into the cache or, if that cannot be written, into a temporary folder. */
    public ProjectFolder unpack(Home home) {
        Path cached = home.cacheFolder().resolve("samples").resolve(folder);
        try {
            try {
                return unpackInto(cached);
            } catch (FileProblem | IOException e) {
                return unpackInto(Files.createTempDirectory("commshed").resolve(folder));
            }
        } catch (IOException e) {
            throw FileProblem.of(cached, e);
        }
    }

    private ProjectFolder unpackInto(Path target) throws IOException {
        Path program = programLocation();
        String inside = "org/commshed/samples/" + folder;
        if (Files.isDirectory(program)) {
            copy(program.resolve(inside), target);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(program)) {
                copy(jar.getPath(inside), target);
            }
        }
        return new ProjectFolder(target);
    }

    private static void copy(Path source, Path target) throws IOException {
        try (Stream<Path> files = Files.list(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(String.valueOf(file.getFileName()));
                byte[] content = Files.readAllBytes(file);
                if (!Files.isRegularFile(copy) || !Arrays.equals(content, Files.readAllBytes(copy))) {
                    AtomicFiles.write(copy, draft -> Files.write(draft, content));
                }
            }
        }
    }

    private static Path programLocation() throws IOException {
        try {
            return Path.of(Sample.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("the program's own files cannot be found", e);
        }
    }
}
