package org.commshed.desktop.cells;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Session;
import org.commshed.model.Numbers;

/** The panel of cells: a {@link CellGrid} under a search field, a count and buttons. It rests while it is hidden. */
final class CellPanel {
    private static final String HINT = "What you type or paste goes to every selected row.";

    private final Session session;
    private final BooleanProperty showing;
    private final CellSheet sheet;
    private final CellGrid grid;
    private final TextField search = new TextField();
    private final Label count = new Label();
    private final BorderPane root;

    CellPanel(Workbench bench, BooleanProperty showing, List<Command> clipboard, List<Command> files) {
        this.showing = showing;
        session = bench.session();
        sheet = new CellSheet(session);
        Label error = Notes.of("warning-note");
        grid = new CellGrid(bench, sheet, error::setText, this::count);
        search.setId("find-cells");
        search.setPromptText("Find cells");
        search.setAccessibleText("Find cells");
        search.setTooltip(Notes.tooltip("List only the cells that hold this text in any column of words"));
        count.setId("cell-count");
        count.getStyleClass().add(Styles.TEXT_MUTED);
        HBox bar = new HBox(search, count, Panels.spring());
        Stream.concat(clipboard.stream(), files.stream()).map(Command::button).forEach(bar.getChildren()::add);
        bar.getStyleClass().add("panel-tools");
        root = new BorderPane(grid.node(), new VBox(bar, error), null, null, null);
        ContextMenu menu = new ContextMenu(new Command("Copy", () -> grid.copy(false)).menuItem(false));
        Stream.concat(clipboard.stream(), Stream.of(bench.delete()))
                .forEach(command -> menu.getItems().add(command.menuItem(false)));
        grid.node().setContextMenu(menu);
        Changes.follow(
                this::refresh,
                search.textProperty(),
                session.document().projectProperty(),
                session.document().inGestureProperty(),
                showing);
        session.onSelect(() -> {
            if (showing.get()) {
                grid.followSelection();
            }
        });
        refresh();
    }

    Node node() {
        return root;
    }

    CellGrid grid() {
        return grid;
    }

    private void refresh() {
        if (showing.get() && !session.document().inGestureProperty().get()) {
            grid.list(search.getText());
        }
    }

    private void count() {
        int all = session.project().network().cells().size();
        int chosen = sheet.selectedRows().size();
        count.setText((sheet.rows().size() == all ? "" : sheet.rows().size() + " of ")
                + Numbers.counted(all, "cell")
                + (chosen == 0 ? "" : ", " + chosen + " selected")
                + (chosen > 1 ? ". " + HINT : ""));
    }
}
