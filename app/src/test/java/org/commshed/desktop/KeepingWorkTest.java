package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.commshed.desktop.frame.Command;
import org.commshed.home.Preferences;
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
            crashed.keep(new Recovery.Work(Project.named("Half done"), null, true, ""));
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
    void recoveredWorkIsSavedWithNoFalseAlarmAndADamagedCopyDoesNotHideIt() throws IOException {
        ProjectFolder plan = new ProjectFolder(folder.resolve("plan"));
        plan.save(Project.named("Saved"));
        try (Recovery crashed = Recovery.create(session.home())) {
            crashed.keep(new Recovery.Work(Project.named("Edited"), plan, false, plan.fingerprint()));
        }
        Path damaged = Files.createDirectories(folder.resolve("home/config/recovery/newer"));
        Files.writeString(damaged.resolve(ProjectFolder.FILE_NAME), "{");
        Files.setLastModifiedTime(damaged, FileTime.from(Instant.now().plusSeconds(60)));

        Platform.runLater(() -> window.open(null));
        waitUntil(() -> textOf(".dialog-pane").contains("could not be recovered"));
        robot.clickOn("Discard");
        waitUntil(() -> textOf(".dialog-pane").contains("changes to Edited"));
        robot.clickOn("Recover");
        command("Save");
        settle();

        assertThat(plan.read().name()).isEqualTo("Edited");
        assertThat(damaged).doesNotExist();
    }

    @Test
    void aDamagedProjectOffersItsLastVersion() throws IOException {
        ProjectFolder plan = new ProjectFolder(folder.resolve("plan"));
        plan.save(Project.named("Monday"));
        plan.save(Project.named("Tuesday"));
        Files.writeString(plan.file(), "{\"format\": 1, ");

        onFx(() -> window.open(plan));
        waitUntil(() -> textOf(".dialog-pane").contains("as it was until"));
        robot.clickOn("Open that version");
        settle();

        assertThat(stage.getTitle()).isEqualTo("• Monday – Commshed");
        assertThat(plan.file()).hasContent("{\"format\": 1, ");
    }

    @Test
    void aSaveThatFollowsAnotherAtOnceWaitsForIt() {
        ProjectFolder plan = new ProjectFolder(folder.resolve("plan"));
        plan.save(Project.named("First"));
        onFx(() -> window.open(plan));
        settle();
        Command save = window.bench().menus().find("save").findFirst().orElseThrow();

        onFx(() -> Stream.of("Second", "Third").forEach(name -> {
            session.document().edit("rename", project -> project.withName(name));
            save.run();
            assertThat(session.tasks().jobs())
                    .filteredOn(job -> job.title().equals("Saving"))
                    .hasSize(1);
        }));
        waitUntil(() -> !fromFx(() -> session.document().unsaved().get()));

        assertThat(plan.read().name()).isEqualTo("Third");
        assertThat(plan.versions()).map(version -> plan.read(version).name()).containsExactly("Second", "First");
    }

    @Test
    void aFailedTaskIsExplainedCalmlyAndAnUnexpectedOneIsLogged() throws IOException {
        Path log = folder.resolve("home/cache/commshed.log");
        List<String> said = new CopyOnWriteArrayList<>();
        for (Error failure : List.of(new OutOfMemoryError(), new StackOverflowError("too deep"))) {
            onFx(() -> session.tasks()
                    .start(
                            "Failing",
                            progress -> {
                                throw failure;
                            },
                            done -> {},
                            said::add));
            settle();
        }

        assertThat(said.get(0)).contains("not enough memory", "JAVA_OPTS=-Xmx");
        assertThat(said.get(1)).contains("unharmed", log.toString()).doesNotContain("too deep");
        assertThat(log).content().contains("StackOverflowError: too deep");
        Files.delete(log);
    }

    @Test
    void twoWindowsKeepEachOthersPreferences() {
        Preferences other = new Preferences(session.home());
        command("Dark theme");
        other.set("imperial", true);
        other.save();

        Preferences next = new Preferences(session.home());
        assertThat(List.of(next.flag("dark", false), next.flag("imperial", false)))
                .containsOnly(true);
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
