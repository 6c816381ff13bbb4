package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Selection;
import org.commshed.home.Sample;
import org.commshed.measurement.Survey;
import org.commshed.project.Fieldwork;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.junit.jupiter.api.Test;

/** An engineer imports a log, tunes a model to it, and applies the result. */
class TuningJourneyTest extends WindowTest {
    @Test
    void importsARealLogTunesAndApplies() throws IOException {
        ProjectFolder copy = Sample.BLACKSBURG.unpack(session.home());
        Project sample = copy.read();
        Survey original = sample.fieldwork().surveys().get(0);
        onFx(() -> session.document().open(sample.withFieldwork(Fieldwork.NONE), new Document.Origin(copy, true, "")));
        settle();

        picks.add(original.path());
        command("Import a drive test…");
        waitUntil(() -> robot.lookup("Import").tryQuery().isPresent());
        settle();
        robot.clickOn("Import");
        waitUntil(() -> !session.project().fieldwork().surveys().isEmpty());
        settle();
        // The file has a credit and a header above its rows.
        int rows = Files.readAllLines(original.path()).size() - 2;
        assertThat(textOf(".advice")).contains(" of " + rows + " samples pass");

        onFx(() -> session.document()
                .edit(
                        "name the cell",
                        project -> project.withFieldwork(project.fieldwork()
                                .withSurvey(
                                        project.fieldwork().surveys().get(0).withAssignment(original.assignment())))));
        settle();
        command("Tune a model…");
        settle();
        assertThat(textOf("#tuning-headline"))
                .contains("Cross-validated RMS error")
                .doesNotContain("simulated");

        robot.clickOn("Apply to all cells");
        settle();
        assertThat(session.project().network().cells())
                .allMatch(cell -> session.project().sigmaDbOf(cell).isPresent());

        onFx(() -> session.select(Selection.NOTHING));
        command("Uncertainty of the correction");
        settle();
        assertThat(textOf("#inspector"))
                .contains("Tuned to measurements as “Tuned model”")
                .doesNotContain("Advice");
        assertThat(picture().grid().count(value -> value > 0)).isPositive();
        onFx(() -> session.document().undo());
        assertThat(session.project().fieldwork().models()).isEmpty();
    }

    @Test
    void theSimulatedDriveIsCalledSimulated() {
        openSample();

        robot.clickOn("#drive-tests-tab");
        settle();

        assertThat(textOf(".dock")).contains("Simulated drive", "Predicted − measured: mean");

        TableView<Integer> table = robot.lookup("#sample-table").queryTableView();
        TableColumn<Integer, ?> errors = table.getColumns().get(4);
        onFx(() -> {
            table.getSelectionModel().select(7);
            table.getSortOrder().setAll(List.of(errors));
        });
        settle();
        assertThat(table.getSelectionModel().getSelectedItem()).isEqualTo(7);
        assertThat(fromFx(() -> table.getItems().stream()
                        .map(sample -> ((Double) errors.getCellData(sample)).floatValue())
                        .toList()))
                .hasSize(3582)
                .isSorted();
    }
}
