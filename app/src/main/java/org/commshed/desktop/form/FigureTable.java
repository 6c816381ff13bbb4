package org.commshed.desktop.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** A small table of figures that are already text: a heading row, labels on the left, and values aligned right. */
public final class FigureTable extends GridPane {
    private final List<Label> labels = new ArrayList<>();
    private List<List<String>> shown = List.of();

    public FigureTable() {
        setHgap(10);
        setVgap(1);
        ColumnConstraints first = new ColumnConstraints();
        first.setHgrow(Priority.ALWAYS);
        getColumnConstraints().add(first);
        ContextMenu menu = new ContextMenu(new MenuItem("Copy the table"));
        menu.setAutoHide(true);
        menu.getItems().get(0).setOnAction(event -> Tables.copyRows(shown));
        setOnContextMenuRequested(event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    /** Shows rows of equal length. The first, and those with one of the given labels, are bold. */
    public void show(List<List<String>> rows, Set<String> stressed) {
        int columns = rows.get(0).size();
        if (labels.size() != rows.size() * columns || shown.get(0).size() != columns) {
            labels.clear();
            getChildren().clear();
            for (int i = 0; i < rows.size() * columns; i++) {
                Label label = new Label();
                label.setMinWidth(i % columns == 0 ? 60 : USE_PREF_SIZE);
                setHalignment(
                        label,
                        i % columns == 0
                                        || (columns > 2
                                                && rows.get(0).get(i % columns).isEmpty())
                                ? HPos.LEFT
                                : HPos.RIGHT);
                labels.add(label);
                add(label, i % columns, i / columns);
            }
        }
        shown = rows;
        for (int i = 0; i < labels.size(); i++) {
            List<String> row = rows.get(i / columns);
            labels.get(i).setText(row.get(i % columns).replaceFirst("^-(?=\\d)", "−"));
            labels.get(i)
                    .pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("stressed"), i < columns || stressed.contains(row.get(0)));
        }
    }
}
