package org.commshed.desktop.cells;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellRow;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link CellSheet}. The table's own selection model is not used: it grows slow with thousands of selected rows,
 * and the window's selection is the only one.
 */
final class CellGrid {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Workbench bench;
    private final Session session;
    private final CellSheet sheet;
    private final Consumer<String> refuse;
    private final Runnable onShown;
    private final TableView<CellRow> table =
            Tables.of("Cells", "No cells to list. Add a site, import a list, or widen the filter or the search.");
    private final Set<Box> boxes = Collections.newSetFromMap(new WeakHashMap<>());

    private final TextField editor = new TextField();
    private String sought = "";
    private boolean editing;

    /**
     * Makes an empty grid; {@link #list} fills it.
     *
     * @param refuse is given the reason why an edit was refused, or an empty text once there is none
     * @param onShown runs whenever the rows or their marks have changed
     */
    CellGrid(Workbench bench, CellSheet sheet, Consumer<String> refuse, Runnable onShown) {
        this.bench = bench;
        this.sheet = sheet;
        this.refuse = refuse;
        this.onShown = onShown;
        session = bench.session();
        buildTable();
        buildEditor();
        session.look().imperial().addListener((property, before, after) -> restyle());
    }

    TableView<CellRow> node() {
        return table;
    }

    /** Ends any edit, and goes to what the window has selected. */
    void followSelection() {
        editing = false;
        if (sheet.followSelection()) {
            table.scrollTo(Math.max(0, sheet.row() - 1));
        }
        restyle();
    }

    private void buildTable() {
        table.setId("cell-table");
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.setFixedCellSize(25);
        for (CellColumn shown : CellSheet.COLUMNS) {
            int place = table.getColumns().size();
            TableColumn<CellRow, CellRow> column = new TableColumn<>();
            column.textProperty()
                    .bind(session.look()
                            .imperial()
                            .map(unused -> shown.heading(session.look().units())));
            column.setUserData(shown);
            column.setReorderable(false);
            boolean wide = shown == CellColumn.NAME || shown == CellColumn.SITE || shown == CellColumn.ANTENNA;
            column.setPrefWidth(
                    wide ? 130 : Math.max(80, 48 + 6 * shown.heading().length()));
            column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
            column.setCellFactory(unused -> new Box(place));
            if (shown.isNumeric()) {
                column.getStyleClass().add("numeric");
            }
            table.getColumns().add(column);
        }
        table.setSortPolicy(unused -> {
            list(sought);
            return true;
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (!editing && pressed(key)) {
                key.consume();
            }
        });
        table.addEventFilter(KeyEvent.KEY_TYPED, key -> {
            String typed = key.getCharacter();
            if (!editing && !key.isShortcutDown() && !typed.isEmpty() && !Character.isISOControl(typed.charAt(0))) {
                edit(typed);
                key.consume();
            }
        });
    }

    private void buildEditor() {
        editor.setId("cell-editor");
        editor.setAccessibleText("New value");
        editor.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            KeyCode code = key.getCode();
            if (code == KeyCode.ESCAPE) {
                refuse.accept("");
                stopEditing();
                key.consume();
            } else if (code == KeyCode.ENTER || code == KeyCode.TAB) {
                if (commit() && code == KeyCode.TAB) {
                    step(0, key.isShiftDown() ? -1 : 1, false);
                }
                key.consume();
            }
        });
        editor.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && editing) {
                editing = false;
                attempt(() -> sheet.enter(editor.getText()));
                restyle();
            }
        });
    }

    /** Lists the cells that hold a text. */
    void list(String text) {
        sought = text;
        Optional<TableColumn<CellRow, ?>> order = table.getSortOrder().stream().findFirst();
        sheet.list(
                sought,
                order.map(column -> (CellColumn) column.getUserData()).orElse(null),
                order.filter(column -> column.getSortType() == TableColumn.SortType.DESCENDING)
                        .isPresent());
        if (!table.getItems().equals(sheet.rows())) {
            table.getItems().setAll(sheet.rows());
        }
        restyle();
    }

    private void restyle() {
        List.copyOf(boxes).forEach(Box::show);
        onShown.run();
    }

    /** Acts on a key, and returns whether it was the table's. */
    private boolean pressed(KeyEvent key) {
        if (key.isShortcutDown()) {
            switch (key.getCode()) {
                case C -> copy(key.isShiftDown());
                case V -> paste();
                case A -> sheet.select(sheet.rows());
                default -> {
                    return false;
                }
            }
            return true;
        }
        boolean extend = key.isShiftDown();
        switch (key.getCode()) {
            case UP -> step(-1, 0, extend);
            case DOWN -> step(1, 0, extend);
            case LEFT -> step(0, -1, extend);
            case RIGHT -> step(0, 1, extend);
            case PAGE_UP -> step(-rowsInView(), 0, extend);
            case PAGE_DOWN -> step(rowsInView(), 0, extend);
            case HOME -> step(-sheet.rows().size(), 0, extend);
            case END -> step(sheet.rows().size(), 0, extend);
            case ENTER, F2 -> open();
            default -> {
                // A letter starts an edit, and must not also choose a tool.
                return key.getCode().isLetterKey() && !key.isAltDown();
            }
        }
        return true;
    }

    private int rowsInView() {
        return (int) Math.max(1, (table.getHeight() - 45) / table.getFixedCellSize());
    }

    private void step(int down, int right, boolean extend) {
        if (down == 0) {
            sheet.goToColumn(sheet.column() + right, extend);
        } else {
            sheet.goTo(sheet.row() + down, sheet.column(), extend);
        }
        bringIntoView();
        restyle();
    }

    private void bringIntoView() {
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(sheet.row());
        }
        table.scrollToColumnIndex(sheet.column());
        table.layout();
    }

    /** Edits the current value: from a list, if its column has one. */
    private void open() {
        CellColumn column = CellSheet.COLUMNS.get(sheet.column());
        List<String> choices = column.choices(session.project());
        if (choices.isEmpty()) {
            sheet.current()
                    .ifPresent(row -> edit(
                            column.text(row, session.project(), session.look().units())));
            editor.selectAll();
            return;
        }
        bringIntoView();
        ContextMenu menu = new ContextMenu();
        choices.forEach(choice ->
                menu.getItems().add(new Command(choice, () -> attempt(() -> sheet.enter(choice))).menuItem(false)));
        boxes.stream()
                .filter(box -> box.isCurrent() && box.getScene() != null)
                .findFirst()
                .ifPresent(box -> menu.show(box, Side.BOTTOM, 0, 0));
    }

    private void edit(String text) {
        if (sheet.current().isPresent()) {
            bringIntoView();
            editing = true;
            editor.setText(text);
            restyle();
            table.applyCss();
            table.layout();
            editor.requestFocus();
            editor.end();
        }
    }

    private boolean commit() {
        boolean taken = attempt(() -> sheet.enter(editor.getText()));
        if (taken) {
            stopEditing();
        }
        return taken;
    }

    private void stopEditing() {
        editing = false;
        table.requestFocus();
        restyle();
    }

    void copy(boolean wholeRows) {
        Tables.copy(sheet.copy(wholeRows));
        bench.say("Copied");
    }

    void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null) {
            attempt(() -> {
                Project pasted = sheet.pasted(text);
                if (mayBecome(pasted)) {
                    bench.session().document().edit("paste", before -> pasted);
                    bench.say("Pasted");
                }
            });
        }
    }

    /** Whole rows carry their site's name and position, which is easily overlooked, so that is asked about. */
    private boolean mayBecome(Project pasted) {
        List<String> replaced = bench.session().project().network().sites().stream()
                .filter(site -> pasted.network()
                        .site(site.id())
                        .filter(now -> !now.name().equals(site.name())
                                && !now.position().equals(site.position()))
                        .isPresent())
                .map(Site::name)
                .toList();
        ButtonType replace = new ButtonType("Paste over", ButtonBar.ButtonData.YES);
        return replaced.isEmpty()
                || bench.dialogs()
                        .ask(
                                "Paste over " + replaced.get(0)
                                        + (replaced.size() > 1 ? " and " + (replaced.size() - 1) + " more?" : "?"),
                                "The pasted rows hold other sites' names and positions. To add a site like another, use Network ▸ Duplicate site.",
                                replace)
                        .equals(replace);
    }

    private boolean attempt(Runnable change) {
        try {
            change.run();
            refuse.accept("");
            return true;
        } catch (InvalidInputException e) {
            refuse.accept("Nothing was changed. " + e.getMessage());
            return false;
        }
    }

    private final class Box extends TableCell<CellRow, CellRow> {
        private final int place;

        Box(int place) {
            this.place = place;
            boxes.add(this);
            addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
            addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
                if (!editing) {
                    event.consume();
                }
            });
            setOnDragDetected(event -> startFullDrag());
            setOnMouseDragEntered(event -> {
                if (!isEmpty() && !editing && event.getGestureSource() instanceof Box) {
                    sheet.goTo(getIndex(), place, true);
                    restyle();
                }
            });
        }

        boolean isCurrent() {
            return !isEmpty() && getIndex() == sheet.row() && place == sheet.column();
        }

        void show() {
            CellRow row = isEmpty() ? null : getItem();
            boolean chosen = row != null && sheet.isSelected(row);
            boolean edited = editing && isCurrent();
            setText(
                    row == null || edited
                            ? null
                            : CellSheet.COLUMNS
                                    .get(place)
                                    .text(row, session.project(), session.look().units()));
            setGraphic(edited ? editor : null);
            pseudoClassStateChanged(CHOSEN, chosen);
            pseudoClassStateChanged(MARKED, chosen && sheet.isMarked(place));
            pseudoClassStateChanged(CURRENT, chosen && isCurrent());
        }

        @Override
        protected void updateItem(@Nullable CellRow row, boolean empty) {
            super.updateItem(row, empty);
            show();
        }

        private void press(MouseEvent event) {
            if (editing && isCurrent()) {
                return;
            }
            event.consume();
            table.requestFocus();
            if (isEmpty() || getIndex() >= sheet.rows().size()) {
                return;
            }
            boolean secondary = event.getButton() == MouseButton.SECONDARY;
            if (event.isShortcutDown()) {
                sheet.toggle(getIndex(), place);
            } else if (event.isShiftDown() || !sheet.isSelected(getItem())) {
                sheet.goTo(getIndex(), place, event.isShiftDown());
                bench.map().reveal(getItem().site().position());
            } else if (!secondary) {
                sheet.goWithin(getIndex(), place);
            }
            restyle();
            if (event.getClickCount() == 2 && !secondary) {
                open();
            }
        }
    }
}
