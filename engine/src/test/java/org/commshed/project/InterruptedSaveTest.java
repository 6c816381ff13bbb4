package org.commshed.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commshed.geo.LatLon;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;
import org.commshed.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stops a save, the last good project remains. */
class InterruptedSaveTest {
    @TempDir
    Path folder;

    /** Saves for ever, until it is killed. */
    public static void main(String[] arguments) {
        Project project = large();
        for (int i = 0; ; i++) {
            new ProjectFolder(Path.of(arguments[0])).save(project.withName("Save " + i));
            System.out.println(i);
        }
    }

    @Test
    void killingTheProcessLeavesAWholeProject() throws Exception {
        for (int savesBeforeKill = 1; savesBeforeKill <= 3; savesBeforeKill++) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process saver = new ProcessBuilder(
                            java,
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            getClass().getName(),
                            folder.toString())
                    .start();
            assertThat(saver.inputReader().lines().limit(savesBeforeKill)).hasSize(savesBeforeKill);
            Thread.sleep(3L * savesBeforeKill);
            saver.destroyForcibly().waitFor();

            assertThat(new ProjectFolder(folder).read().network()).isEqualTo(large().network());
        }
    }

    @Test
    void aFullDiskLeavesEveryFileAsItWas() throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Path second = Files.writeString(folder.resolve("second"), "old");

        assertThatThrownBy(() -> {
                    try (AtomicFiles files = new AtomicFiles()) {
                        files.add(first, draft -> Files.writeString(draft, "new"));
                        files.add(second, draft -> {
                            Files.writeString(draft, "ne");
                            throw new IOException("No space left on device");
                        });
                        files.commit();
                    }
                })
                .hasMessage(second + ": No space left on device");

        assertThat(folder.toFile().listFiles())
                .hasSize(2)
                .allSatisfy(file -> assertThat(file).hasContent("old"));
    }

    /** Permissions do not stop an administrator, so a file stands where the folder of versions must go. */
    @Test
    void aFolderThatCannotBeWrittenToKeepsItsProject() throws IOException {
        ProjectFolder home = new ProjectFolder(folder);
        home.save(Project.named("Good"));
        Files.createFile(folder.resolve(".commshed-versions"));

        assertThatThrownBy(() -> home.save(Project.named("Lost"))).isInstanceOf(FileProblem.class);
        assertThat(home.read().name()).isEqualTo("Good");
    }

    @Test
    void savingFromHabitKeepsTheRealVersionsAndClearsOldDrafts() throws IOException {
        ProjectFolder home = new ProjectFolder(folder);
        home.save(Project.named("Monday"));
        Path abandoned = Files.createFile(folder.resolve(".commshed-1a.part"));
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
        Path beingWritten = Files.createFile(folder.resolve(".commshed-2b.part"));

        for (int i = 0; i < 12; i++) {
            home.save(Project.named("Tuesday"));
        }

        assertThat(home.versions()).map(version -> home.read(version).name()).containsExactly("Monday");
        assertThat(abandoned).doesNotExist();
        assertThat(beingWritten).exists();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissionsAndItsLinks() throws IOException {
        Path real = Files.writeString(folder.resolve("x".repeat(250)), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);

        AtomicFiles.write(link, draft -> Files.writeString(draft, "new"));

        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void anArchiveCannotWriteOutsideItsFolder() throws IOException {
        Path archive = folder.resolve("plan.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry(ProjectFolder.FILE_NAME));
            zip.putNextEntry(new ZipEntry("../outside.txt"));
        }

        assertThatThrownBy(() -> ProjectPack.unpack(archive, Progress.NONE)).hasMessageContaining("leads out");
        assertThat(folder.toFile().list()).containsExactly("plan.zip");
    }

    private static Project large() {
        return Project.named("Large")
                .withNetwork(new Network(IntStream.rangeClosed(1, 500)
                        .mapToObj(i -> new Site(
                                i,
                                "Site " + i,
                                new LatLon(50, i / 100.0),
                                List.of(Cell.builder(i, "Cell " + i).build())))
                        .toList()));
    }
}
