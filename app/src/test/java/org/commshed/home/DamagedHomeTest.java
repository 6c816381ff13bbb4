package org.commshed.home;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.storage.FileProblem;
import org.commshed.testing.Mutations;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to the files that Commshed keeps for its user. None may stop it, or cost more than what was hit. */
class DamagedHomeTest {
    private static final Map<String, String> SETTINGS = new TreeMap<>(Map.of(
            "address.terrain", "http://127.0.0.1:8080/{name}.tif",
            "basemap.credit", "© Cartes d’État",
            "cache.mib", "512.0",
            "dark", "true",
            "folder", "C:\\users\\zoë",
            "online", "false",
            "recent", "/plans/one\n/plans/two",
            "window.width", "1366.0"));

    @TempDir
    Path folder;

    private Home home() {
        return Home.under(folder.resolve("home"));
    }

    private Path file() {
        return home().configFolder().resolve("preferences.properties");
    }

    /** The file as the program writes it, with its comments dropped and its lines sorted, so that the seed decides. */
    private List<String> savedLines() throws IOException {
        Preferences preferences = new Preferences(home());
        SETTINGS.forEach(preferences::set);
        preferences.save();
        return Files.readAllLines(file(), ISO_8859_1).stream()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .toList();
    }

    private List<String> start(Preferences preferences) {
        List<String> warnings = new ArrayList<>();
        new UserModels(preferences).catalog(warnings::add);
        new OnlinePreferences(home(), preferences).settings();
        preferences.recentProjects();
        return warnings;
    }

    @Test
    void damageToSomeLinesOfThePreferencesLeavesTheOthers() throws IOException {
        List<String> lines = savedLines();
        for (String damaged : Mutations.of(String.join("\n", lines) + "\n", 200).toList()) {
            Files.writeString(file(), damaged, ISO_8859_1);
            Preferences preferences = new Preferences(home());
            start(preferences);
            preferences.save();

            Preferences next = new Preferences(home());
            assertThat(start(next)).as(damaged).isEmpty();
            damaged.lines()
                    .filter(lines::contains)
                    .map(line -> line.substring(0, line.indexOf('=')))
                    .forEach(key -> assertThat(next.text(key, "")).as(damaged).isEqualTo(SETTINGS.get(key)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"credit=\u00ff", "folder=C:\\users", "folder=C:\\", "\0\0\0\0"})
    void aLineThatCannotBeReadIsNamedAndTheFileIsKept(String line) throws IOException {
        String damaged = "dark=true\n" + line + "\nimperial=true\n";
        Files.createDirectories(home().configFolder());
        Files.writeString(file(), damaged, ISO_8859_1);

        Preferences preferences = new Preferences(home());
        assertThat(start(preferences)).singleElement().asString().contains(file().toString(), "line 2");
        assertThat(Run.in(folder, "models --json").json().path("warnings").toString())
                .contains("line 2");
        preferences.save();

        assertThat(new Preferences(home()).flag("imperial", false)).isTrue();
        assertThat(file().resolveSibling("preferences.damaged")).hasBinaryContent(damaged.getBytes(ISO_8859_1));
    }

    @Test
    void whatNotepadSavesIsRead() throws IOException {
        Files.createDirectories(home().configFolder());
        Files.writeString(file(), "\ufeffdark=true\r\ncredit=é\r\n");

        Preferences preferences = new Preferences(home());

        assertThat(start(preferences)).isEmpty();
        assertThat(preferences.flag("dark", false)).isTrue();
        assertThat(preferences.text("credit", "")).isEqualTo("é");
    }

    @Test
    void preferencesThatCannotBeReadAtAllAreNotReplaced() throws IOException {
        Files.createDirectories(home().configFolder());
        Files.write(file(), new byte[2 << 20]);

        Preferences preferences = new Preferences(home());
        preferences.set("dark", true);
        preferences.save();

        assertThat(start(preferences)).singleElement().asString().contains(file().toString());
        assertThat(file()).hasSize(2 << 20);
    }

    @Test
    void anEmptyFileIsWrittenAnew() throws IOException {
        Files.createDirectories(home().configFolder());
        Files.createFile(file());

        assertThat(savedLines()).contains("dark=true");
    }

    @Test
    void aGarbledSwitchHasItsDefault() {
        Preferences preferences = new Preferences(home());
        preferences.set("shown", "tr#e");

        assertThat(preferences.flag("shown", true)).isTrue();
    }

    private Path abandon(Project project) throws IOException {
        try (Recovery recovery = Recovery.create(home())) {
            recovery.keep(new Recovery.Work(project, new ProjectFolder(Path.of("/plans/one")), false, "812:99"));
        }
        try (Stream<Path> copies = Files.list(home().configFolder().resolve("recovery"))) {
            return copies.findFirst().orElseThrow();
        }
    }

    private Recovery.Work recover() {
        try (Recovery found = Recovery.findAbandoned(home()).orElseThrow()) {
            return found.read();
        }
    }

    @Test
    void unsavedWorkOutlivesDamageToTheNoteOfItsOrigin() throws IOException {
        Path note = abandon(Project.named("Unsaved")).resolve("origin.txt");
        for (String damaged :
                Mutations.of(Files.readString(note, ISO_8859_1), 200).toList()) {
            Files.writeString(note, damaged, ISO_8859_1);

            assertThat(recover().project().name()).as(damaged).isEqualTo("Unsaved");
        }
    }

    @Test
    void aDamagedRecoveryCopyIsReadOrRefusedInWords() throws IOException {
        Path copy = abandon(new ProjectFolder(Run.SAMPLE).read()).resolve(ProjectFolder.FILE_NAME);
        for (String damaged :
                Mutations.of(Files.readString(copy, ISO_8859_1), 60).toList()) {
            Files.writeString(copy, damaged, ISO_8859_1);

            Throwable refusal = catchThrowable(this::recover);
            assertThat(refusal == null || refusal instanceof FileProblem)
                    .as("%s", refusal)
                    .isTrue();
        }
    }

    @Test
    void aDamagedSampleIsUnpackedAgain() throws IOException {
        ProjectFolder sample = Sample.JACKSBORO.unpack(home());
        String whole = Files.readString(sample.file(), ISO_8859_1);
        for (String damaged : Mutations.of(whole, 4).toList()) {
            Files.writeString(sample.file(), damaged, ISO_8859_1);

            assertThat(Sample.JACKSBORO.unpack(home()).file()).hasBinaryContent(whole.getBytes(ISO_8859_1));
        }
    }
}
