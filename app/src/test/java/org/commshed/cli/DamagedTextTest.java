package org.commshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.commshed.antenna.Cut;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellTable;
import org.commshed.celllist.ColumnMapping;
import org.commshed.model.InvalidInputException;
import org.commshed.planning.ChannelPlan;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.ProjectPack;
import org.commshed.quantity.CoordinateFormat;
import org.commshed.quantity.Measure;
import org.commshed.task.Progress;
import org.commshed.testing.Mutations;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** As {@link DamagedFilesTest}, for what only the window reads: typed and pasted text, and packed projects. */
class DamagedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "36°29'06.5\"N 84°13'48\"W",
                "-0 23 33, -0 30",
                "21E00'00\" 52N13'37\"",
                "16 north 748000 4041000",
                "16SGF4800041000"
            })
    void positions(String typed) {
        assertSurvives(typed, 400, CoordinateFormat.DECIMAL_DEGREES::parse);
    }

    @Test
    void numbersAndLists() {
        assertSurvives("1.234,5 ft", 400, text -> Measure.LENGTH_M.parse("Height", text));
        assertSurvives("2.5e3 mW", 400, text -> Measure.POWER_DBM.parse("Power", text));
        assertSurvives("4/3", 100, text -> Measure.RATIO.parse("k", text));
        assertSurvives("1,6,11-14, 20", 400, ChannelPlan.Rules::parseChannels);
        assertSurvives("0 0\n45 3\n90 12.5\n135 20\n180 25\n225 20\n270 12.5\n315 3\n", 400, Cut::parse);
        assertSurvives(
                new ColumnMapping(java.util.Map.of(CellColumn.HEIGHT, 3, CellColumn.NAME, 0), 27700).toText(),
                400,
                ColumnMapping::fromText);
    }

    @Test
    void pastedCells() {
        Project project = new ProjectFolder(Run.SAMPLE).read();
        List<CellColumn> columns = List.of(CellColumn.NAME, CellColumn.HEIGHT, CellColumn.FREQUENCY);

        assertSurvives(
                "A\t30\t900\n\"B\"\t100 ft\t1,8 GHz\n",
                200,
                text -> CellTable.paste(project, CellTable.rows(project), columns, text));
    }

    @Test
    void aPackedProject(@TempDir Path folder) throws IOException {
        Path archive = folder.resolve("plan.zip");
        ProjectPack.pack(Project.named("Packed"), archive, Progress.NONE);

        assertSurvives(Files.readString(archive, StandardCharsets.ISO_8859_1), 100, bytes -> {
            org.commshed.storage.AtomicFiles.write(
                    archive, draft -> Files.writeString(draft, bytes, StandardCharsets.ISO_8859_1));
            ProjectPack.unpack(archive, Progress.NONE).read();
        });
    }

    private static void assertSurvives(String whole, int count, Consumer<String> parser) {
        parser.accept(whole);
        Mutations.of(whole, count).forEach(text -> {
            Throwable refusal = catchThrowable(() -> parser.accept(text));
            if (refusal != null) {
                assertThat(refusal).as(text).isInstanceOf(InvalidInputException.class);
            }
        });
    }
}
