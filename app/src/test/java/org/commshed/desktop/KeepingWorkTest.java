package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.commshed.home.Recovery;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.junit.jupiter.api.Test;

class KeepingWorkTest extends WindowTest {
    @Test
    void aSaveByAnotherWindowIsNotOverwrittenInSilenceAndCanBeRestored() {
        ProjectFolder shared = new ProjectFolder(folder.resolve("plan"));
        shared.save(Project.named("Ours"));
        onFx(() -> window.open(shared));
        settle();
        enter("#name", "Ours, edited");
        shared.save(Project.named("Theirs"));

        command("Save");
        assertThat(textOf(".dialog-pane")).contains("Another window");
        assertThat(shared.read().name()).isEqualTo("Theirs");
        robot.clickOn("Replace");
        settle();

        assertThat(shared.read().name()).isEqualTo("Ours, edited");
        assertThat(shared.read(shared.versions().get(0)).name()).isEqualTo("Theirs");
    }

    @Test
    void workThatACrashLeftBehindIsOffered() {
        try (Recovery crashed = Recovery.create(session.home())) {
            crashed.keep(new Recovery.Work(Project.named("Half done"), null, true));
            assertThat(Recovery.findAbandoned(session.home()))
                    .as("while its window lives")
                    .isEmpty();
        }

        Platform.runLater(() -> window.open(null));
        waitUntil(() -> textOf(".dialog-pane").contains("Half done"));
        robot.clickOn("Recover");
        settle();

        assertThat(stage.getTitle()).isEqualTo("• Half done – Commshed");
    }

    @Test
    void anEditIsCopiedForRecovery() {
        enter("#name", "Edited");

        waitUntil(() -> Stream.ofNullable(
                        folder.resolve("home/config/recovery").toFile().listFiles())
                .flatMap(Stream::of)
                .map(copy -> new ProjectFolder(copy.toPath()))
                .anyMatch(
                        copy -> Files.exists(copy.file()) && copy.read().name().equals("Edited")));
    }

    @Test
    void aPackedProjectOpensWithItsOwnData() {
        openSample();
        double coveredKm2 = picture().coverage().coveredKm2();
        picks.addAll(List.of(folder.resolve("sent.zip"), folder.resolve("sent.zip")));

        command("Pack project…");
        settle();
        command("Open…");
        settle();

        assertThat(session.project().files())
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file).startsWith(folder.resolve("sent")));
        assertThat(picture().coverage().coveredKm2()).isEqualTo(coveredKm2);
    }
}
