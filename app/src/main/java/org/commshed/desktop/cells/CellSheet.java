package org.commshed.desktop.cells;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellRow;
import org.commshed.celllist.CellTable;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;
import org.commshed.table.TableFiles;
import org.jspecify.annotations.Nullable;

/** The cell table as a spreadsheet: its rows in order, the block that is marked, and what edits do to that block. */
final class CellSheet {
    /** What is looked at most comes first. */
    static final List<CellColumn> COLUMNS = Stream.concat(
                    Stream.of(
                            CellColumn.NAME,
                            CellColumn.SITE,
                            CellColumn.STATUS,
                            CellColumn.ACTIVE,
                            CellColumn.TECHNOLOGY,
                            CellColumn.FREQUENCY,
                            CellColumn.HEIGHT,
                            CellColumn.ANTENNA,
                            CellColumn.AZIMUTH,
                            CellColumn.MECHANICAL_TILT,
                            CellColumn.ELECTRICAL_TILT,
                            CellColumn.POWER,
                            CellColumn.EIRP),
                    CellColumn.STORED.stream())
            .distinct()
            .toList();

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final Session session;
    private List<CellRow> rows = List.of();
    private Set<Integer> selected = Set.of();
    private int anchorRow;
    private int anchorColumn;
    private int row;
    private int column;

    private record Keyed(CellRow row, double number, String text) {}

    CellSheet(Session session) {
        this.session = session;
    }

    /** Lists the rows that pass the filter and hold a text, in the order of a column or else site by site. */
    void list(String sought, @Nullable CellColumn order, boolean descending) {
        Project project = session.project();
        int currentId = current().map(now -> now.cell().id()).orElse(0);
        int anchorId = anchorRow < rows.size() ? rows.get(anchorRow).cell().id() : 0;
        String wanted = sought.strip().toLowerCase(Locale.ROOT);
        Stream<CellRow> found = CellTable.rows(project).stream()
                .filter(one -> wanted.isEmpty()
                        || COLUMNS.stream()
                                .filter(any -> !any.isNumeric())
                                .anyMatch(any -> any.text(one, project)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted)));
        if (order != null) {
            Comparator<Keyed> ascending =
                    Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
            found = found.map(one -> order.isNumeric()
                            ? new Keyed(one, order.number(one, project), "")
                            : new Keyed(one, 0, padded(order.text(one, project))))
                    .sorted(descending ? ascending.reversed() : ascending)
                    .map(Keyed::row);
        }
        rows = found.toList();
        row = firstRow(id -> id == currentId);
        anchorRow = firstRow(id -> id == anchorId);
        followSelection();
    }

    /** Takes on the window's selection, and returns whether that moved the current row. */
    boolean followSelection() {
        Set<Integer> before = selected;
        selected = session.selected().cellIds(session.project().network());
        if (selected.isEmpty()
                || selected.equals(before)
                || current().filter(this::isSelected).isPresent()) {
            return false;
        }
        row = firstRow(selected::contains);
        anchorRow = row;
        return true;
    }

    List<CellRow> rows() {
        return rows;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    Optional<CellRow> current() {
        return row < rows.size() ? Optional.of(rows.get(row)) : Optional.empty();
    }

    boolean isSelected(CellRow one) {
        return selected.contains(one.cell().id());
    }

    boolean isMarked(int place) {
        return place >= Math.min(anchorColumn, column) && place <= Math.max(anchorColumn, column);
    }

    List<CellRow> selectedRows() {
        return rows.stream().filter(this::isSelected).toList();
    }

    /** Goes to a place, and selects its row or, if {@code extend}, the block from where that was last done. */
    void goTo(int toRow, int toColumn, boolean extend) {
        if (rows.isEmpty()) {
            return;
        }
        row = Math.max(0, Math.min(rows.size() - 1, toRow));
        goToColumn(toColumn, extend);
        anchorRow = extend ? anchorRow : row;
        select(rows.subList(Math.min(row, anchorRow), Math.max(row, anchorRow) + 1));
    }

    /** Goes to a column, and leaves the selected rows as they are. */
    void goToColumn(int toColumn, boolean extend) {
        column = Math.max(0, Math.min(COLUMNS.size() - 1, toColumn));
        anchorColumn = extend ? anchorColumn : column;
    }

    /** Goes to a place in a row that is already selected. */
    void goWithin(int toRow, int toColumn) {
        row = toRow;
        goToColumn(toColumn, false);
    }

    void toggle(int toRow, int toColumn) {
        goWithin(toRow, toColumn);
        anchorRow = toRow;
        Selection toggled = new Selection(Selection.Kind.CELL, selected)
                .toggled(Selection.Kind.CELL, rows.get(toRow).cell().id());
        selected = toggled.ids();
        session.select(toggled);
    }

    void select(List<CellRow> chosen) {
        selected = chosen.stream().map(one -> one.cell().id()).collect(Collectors.toSet());
        session.select(new Selection(Selection.Kind.CELL, selected));
    }

    /** Puts a text in the current column of every selected row, as one edit. A name goes to the current row alone. */
    void enter(String text) {
        CellColumn target = COLUMNS.get(column);
        boolean own = Set.of(CellColumn.NAME, CellColumn.SITE, CellColumn.LATITUDE, CellColumn.LONGITUDE)
                .contains(target);
        List<CellTable.Edit> edits = (own || current().filter(this::isSelected).isEmpty()
                        ? current().stream()
                        : selectedRows().stream())
                .map(one -> new CellTable.Edit(one.cell().id(), target, text))
                .toList();
        session.document()
                .edit(
                        "change “" + target.label() + "”",
                        project -> CellTable.edit(project, edits, session.look().units()));
    }

    /** The marked block, or the whole of the selected rows under their headings. With no row selected, that is all rows. */
    String copy(boolean wholeRows) {
        List<CellRow> chosen = selectedRows();
        return CellTable.copy(
                session.project(),
                chosen.isEmpty() ? rows : chosen,
                wholeRows ? COLUMNS : markedColumns(),
                wholeRows,
                session.look().units());
    }

    /**
     * The project with a text pasted over the selected rows or, if only one is selected, from there down. One value fills the
     * marked block.
     */
    Project pasted(String text) {
        List<CellRow> chosen = selectedRows();
        List<List<String>> block = TableFiles.fromClipboard(text);
        boolean single = block.size() == 1 && block.get(0).size() == 1;
        if (chosen.isEmpty()) {
            throw new InvalidInputException("Click where the pasted values should start");
        }
        List<CellRow> targets =
                single || chosen.size() > 1 ? chosen : rows.subList(rows.indexOf(chosen.get(0)), rows.size());
        List<CellColumn> columns =
                single ? markedColumns() : COLUMNS.subList(Math.min(anchorColumn, column), COLUMNS.size());
        return CellTable.paste(
                session.project(), targets, columns, text, session.look().units());
    }

    private List<CellColumn> markedColumns() {
        return COLUMNS.subList(Math.min(anchorColumn, column), Math.max(anchorColumn, column) + 1);
    }

    private int firstRow(IntPredicate cellId) {
        return IntStream.range(0, rows.size())
                .filter(i -> cellId.test(rows.get(i).cell().id()))
                .findFirst()
                .orElse(0);
    }

    /** Pads numbers with noughts, so that "Site 2" sorts before "Site 10". */
    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
    }
}
