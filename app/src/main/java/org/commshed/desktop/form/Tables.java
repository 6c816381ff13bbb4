package org.commshed.desktop.form;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.commshed.model.Numbers;
import org.commshed.table.Sheet;
import org.commshed.table.TableFiles;
import org.jspecify.annotations.Nullable;

/** Columns for tables of records. */
public final class Tables {
    private Tables() {}

    /** A table in the window's style, whose columns share its width. */
    public static <R> TableView<R> of(String description, String placeholder) {
        TableView<R> table = new TableView<>();
        table.setAccessibleText(description);
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(Notes.placeholder(placeholder));
        return table;
    }

    public static <R> TableColumn<R, String> text(String heading, double width, Function<R, String> get) {
        return column(heading, width, get);
    }

    /** Numbers, aligned right and sorted as numbers. NaN is left blank. */
    public static <R> TableColumn<R, Double> numbers(
            String heading, double width, int decimals, ToDoubleFunction<R> get) {
        TableColumn<R, Double> column = column(heading, width, get::applyAsDouble);
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Double value, boolean empty) {
                super.updateItem(value, empty);
                setText(
                        value == null || empty || value.isNaN()
                                ? null
                                : Numbers.typeset(Numbers.fixed(value, decimals)));
            }
        });
        return column;
    }

    /** A control or a styled label for each row. */
    public static <R> TableColumn<R, R> nodes(String heading, double width, Function<R, Node> make) {
        TableColumn<R, R> column = column(heading, width, row -> row);
        column.setSortable(false);
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable R row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(row == null || empty ? null : make.apply(row));
            }
        });
        return column;
    }

    /** Puts text on the clipboard. */
    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    private static <R, V> TableColumn<R, V> column(String heading, double width, Function<R, V> get) {
        TableColumn<R, V> column = new TableColumn<>(heading);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(get.apply(cell.getValue())));
        return column;
    }

    /** A negative number stays a number, and is not guarded as a text with a minus would be. */
    private static Sheet.Value value(String text) {
        String plain = text.replace('−', '-');
        return plain.matches("[-+]?\\d+(\\.\\d+)?")
                ? new Sheet.Value(plain, Double.valueOf(plain))
                : Sheet.Value.of(text);
    }

    /** Puts a heading row and the rows under it on the clipboard, so that a spreadsheet takes no name for a formula. */
    public static void copyRows(List<List<String>> rows) {
        copy(TableFiles.toClipboard(
                new Sheet(
                        "Copied",
                        rows.get(0),
                        rows.stream()
                                .skip(1)
                                .map(row -> row.stream().map(Tables::value).toList())
                                .toList()),
                true));
    }
}
