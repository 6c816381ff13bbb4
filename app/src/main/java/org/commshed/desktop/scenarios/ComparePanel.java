package org.commshed.desktop.scenarios;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Session;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.project.Scenarios;
import org.commshed.quantity.UnitSystem;
import org.commshed.result.NetworkDifference;
import org.commshed.table.TableFiles;
import org.commshed.task.Progress;
import org.kordamp.ikonli.feather.Feather;

/** Two scenarios side by side: a table of what differs between them, and a map of what that does. */
final class ComparePanel {
    private final Workbench bench;
    private final Session session;
    private final ComboBox<String> from = Choosers.of(List.<String>of(), name -> name);
    private final ComboBox<String> to = Choosers.of(List.<String>of(), name -> name);
    private final ComboBox<ResultKind> kind = Choosers.of(List.of(ResultKind.values()), ResultKind::label);
    private final TableView<NetworkDifference.Change> table = Tables.of(
            "Changes", "No differences. Choose two scenarios, or make one with Network ▸ Scenarios ▸ New scenario.");
    private final BooleanProperty showing;
    private final Follower follower;
    private final Command map;
    private final Command export;

    ComparePanel(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        follower = new Follower(session.tasks());
        kind.setValue(ResultKind.LEVEL);
        ObservableValue<Boolean> same = from.valueProperty().isEqualTo(to.valueProperty());
        map = new Command(
                        "Show the difference",
                        () -> session.liveMap()
                                .show(new Difference(
                                        kind.getValue(),
                                        from.getValue(),
                                        to.getValue(),
                                        session.look().units())))
                .icon(Feather.MAP)
                .tip("Map what changes from the first scenario to the second")
                .disabledWhen(same);
        export = new Command("Export the changes…", this::export)
                .icon(Feather.SHARE)
                .disabledWhen(same);
        showing = bench.dock().add("Compare", this::content);
        Changes.follow(
                this::compare,
                session.document().projectProperty(),
                session.document().inGestureProperty(),
                session.look().imperial(),
                showing,
                from.valueProperty(),
                to.valueProperty());
    }

    List<Command> commands() {
        return List.of(new Command("Compare scenarios", () -> showing.set(true)), map, export);
    }

    private Node content() {
        table.setId("changes");
        table.getColumns()
                .addAll(List.of(
                        Tables.text("Change", 90, change -> change.kind().label()),
                        Tables.text("Site", 170, NetworkDifference.Change::site),
                        Tables.text("Cell", 170, NetworkDifference.Change::cell),
                        Tables.text("Property", 190, NetworkDifference.Change::property),
                        Tables.text("Before", 170, NetworkDifference.Change::before),
                        Tables.text("After", 170, NetworkDifference.Change::after)));
        table.getSelectionModel().selectedItemProperty().addListener((property, before, change) -> {
            if (change != null) {
                bench.map().reveal(change.position());
            }
        });
        kind.setAccessibleText("The result to compare");
        from.setAccessibleText("The scenario before");
        to.setAccessibleText("The scenario after");
        HBox bar = new HBox(
                new Label("From"),
                from,
                new Label("to"),
                to,
                new Label("in"),
                kind,
                map.button(),
                Panels.spring(),
                export.button());
        bar.getStyleClass().add("panel-tools");
        return new BorderPane(table, bar, null, null, null);
    }

    private void compare() {
        if (session.document().inGestureProperty().get()) {
            return;
        }
        List<String> names = Scenarios.names(session.project());
        if (!names.equals(to.getItems())) {
            String active = session.project().plan().scenario();
            to.getItems().setAll(names);
            from.getItems().setAll(names);
            to.setValue(active);
            from.setValue(names.stream()
                    .filter(name -> !name.equals(active))
                    .findFirst()
                    .orElse(active));
        }
        if (showing.get() && from.getValue() != null && to.getValue() != null) {
            follower.request(
                    comparison(),
                    found -> {
                        table.getItems().setAll(found.changes());
                        table.sort();
                    },
                    failure -> table.getItems().clear());
        }
    }

    /** The work of comparing what is chosen now. */
    private Function<Progress, NetworkDifference> comparison() {
        Project project = session.project();
        String before = from.getValue();
        String after = to.getValue();
        UnitSystem units = session.look().units();
        return progress -> NetworkDifference.between(project, before, after, units);
    }

    private void export() {
        Function<Progress, NetworkDifference> comparison = comparison();
        bench.files()
                .save("Export the changes", "changes.xlsx", FilePicker.WRITTEN_TABLES)
                .ifPresent(file -> bench.write(
                        "Exporting the changes",
                        file,
                        progress -> TableFiles.write(
                                file, List.of(comparison.apply(progress).sheet()))));
    }
}
