package org.commshed.desktop.planning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.commshed.desktop.form.FigureTable;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.planning.Proposed;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows what an optimiser proposes: its figures before and after, and what it changed. One is open at a time. */
final class ProposalWindow {
    private final Workbench bench;
    private final Session session;
    private @Nullable Stage results;

    ProposalWindow(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    void show(String name, Proposed proposed, Optional<MapSource> bestSites) {
        FigureTable figures = new FigureTable();
        figures.setId("before-and-after");
        figures.show(proposed.figures(session.look().units()), Set.of());
        TableView<List<String>> changes = tableOf(proposed.changes());
        VBox.setVgrow(changes, Priority.ALWAYS);

        FlowPane buttons = new FlowPane(
                6,
                6,
                new Command("Copy the table", () -> Tables.copyRows(proposed.changes()))
                        .icon(Feather.COPY)
                        .button());
        bestSites.ifPresent(map -> buttons.getChildren()
                .add(new Command(
                                "Show the best-site map",
                                () -> session.liveMap().show(map))
                        .icon(Feather.MAP)
                        .button()));
        VBox content = new VBox(
                Notes.of(
                        "note",
                        "The map now shows the new scenario “"
                                + session.project().plan().scenario() + "”. Undo removes it."),
                figures,
                Notes.of("warning-note", String.join("\n", proposed.warnings())),
                changes,
                buttons);
        content.getStyleClass().add("form");
        // An earlier window would speak of a scenario that the map no longer shows.
        if (results != null) {
            results.close();
        }
        double width = 40
                + changes.getColumns().stream()
                        .mapToDouble(TableColumn::getPrefWidth)
                        .sum();
        Stage window = bench.windows().besideTheMap(name, content, Math.max(640, width), 420);
        Button close = new Button("Close");
        close.setOnAction(event -> window.close());
        buttons.getChildren().add(close);

        window.show();
        results = window;
    }

    private static TableView<List<String>> tableOf(List<List<String>> rows) {
        List<String> headings = rows.get(0);
        TableView<List<String>> changes = Tables.of("What was changed", "Nothing was changed.");
        IntStream.range(0, headings.size())
                .forEach(i -> changes.getColumns()
                        .add(Tables.text(
                                headings.get(i),
                                30
                                        + 7
                                                * Math.min(
                                                        110,
                                                        rows.stream()
                                                                .mapToInt(row -> row.get(i)
                                                                        .length())
                                                                .max()
                                                                .orElse(8)),
                                row -> row.get(i))));
        changes.getItems().setAll(rows.subList(1, rows.size()));
        return changes;
    }
}
