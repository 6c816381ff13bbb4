package org.commshed.celllist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.commshed.table.Sheet;
import org.commshed.table.TableFiles;

/** The cell table of a project. An edit of many cells gives one new project, or none if any value is refused. */
public final class CellTable {
    private CellTable() {}

    /** Text to be put in one column of the cell with an id. */
    public record Edit(int cellId, CellColumn column, String text) {}

    /** The rows that the project's filter lets through, site by site. */
    public static List<CellRow> rows(Project project) {
        return allRows(project.network()).stream()
                .filter(row -> project.plan().filter().accepts(row.site(), row.cell()))
                .toList();
    }

    public static List<CellRow> allRows(Network network) {
        return network.sites().stream()
                .flatMap(site -> site.cells().stream().map(cell -> new CellRow(site, cell)))
                .toList();
    }

    /**
     * Makes edits. Text that a cell already shows changes nothing, so no digits are lost to rounding.
     *
     * @throws InvalidInputException naming the cell, if a value is refused
     */
    public static Project edit(Project project, List<Edit> edits) {
        return edit(project, edits, UnitSystem.METRIC);
    }

    /** Like {@link #edit(Project, List)}, in a table that shows its lengths in some units. */
    public static Project edit(Project project, List<Edit> edits, UnitSystem units) {
        Network network = project.network();
        Map<Integer, Site> changed = new HashMap<>();
        for (Edit edit :
                edits.stream().sorted(Comparator.comparing(Edit::column)).toList()) {
            CellColumn column = edit.column();
            Site original = network.siteOf(edit.cellId())
                    .orElseThrow(() -> new InvalidInputException("That cell no longer exists"));
            CellRow row = rowOf(changed.getOrDefault(original.id(), original), edit.cellId());
            // A new antenna brings its own figures and tilt, so those are compared with what it brought.
            CellRow shown =
                    column.isFigure() || column == CellColumn.ELECTRICAL_TILT ? row : rowOf(original, edit.cellId());
            try {
                if (!column.text(shown, project, units).equals(edit.text().strip())) {
                    changed.put(
                            original.id(),
                            column.with(row, edit.text(), project, units).site());
                }
            } catch (InvalidInputException e) {
                throw new InvalidInputException(row.cell().name() + ": " + e.getMessage(), e);
            }
        }
        return project.withNetwork(network.editSites(changed.keySet(), site -> changed.getOrDefault(site.id(), site)));
    }

    /** Rows and columns as tab-separated text. */
    public static String copy(Project project, List<CellRow> rows, List<CellColumn> columns, boolean withHeadings) {
        return copy(project, rows, columns, withHeadings, UnitSystem.METRIC);
    }

    public static String copy(
            Project project, List<CellRow> rows, List<CellColumn> columns, boolean withHeadings, UnitSystem units) {
        List<List<Sheet.Value>> values = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> new Sheet.Value(
                                column.text(row, project, units),
                                value(column, row, project).number()))
                        .toList())
                .toList();
        return TableFiles.toClipboard(
                new Sheet(
                        "Cells",
                        columns.stream().map(column -> column.heading(units)).toList(),
                        values),
                withHeadings);
    }

    /**
     * Pastes tab-separated text over rows and columns, from the first of each. A single value fills them all. If the text
     * starts with the table's own headings, they say which columns it goes to.
     *
     * @throws InvalidInputException if it does not fit, or a value is refused
     */
    public static Project paste(Project project, List<CellRow> rows, List<CellColumn> columns, String text) {
        return paste(project, rows, columns, text, UnitSystem.METRIC);
    }

    /** Pastes into a table that shows its lengths in some units. Pasted headings say their own. */
    public static Project paste(
            Project project, List<CellRow> rows, List<CellColumn> columns, String text, UnitSystem units) {
        List<List<String>> block = TableFiles.fromClipboard(text);
        if (block.isEmpty()) {
            return project;
        }
        List<CellColumn> headed = block.get(0).stream()
                .flatMap(heading -> Stream.of(CellColumn.values())
                        .filter(column -> column.heading().equals(heading)
                                || column.heading(UnitSystem.IMPERIAL).equals(heading)
                                || column.key().equals(heading)))
                .toList();
        boolean hasHeadings = block.size() > 1 && headed.size() == block.get(0).size();
        List<CellColumn> targets = hasHeadings ? headed : columns;
        List<List<String>> lines = block.size() == 1 && block.get(0).size() == 1
                ? Collections.nCopies(
                        rows.size(),
                        Collections.nCopies(columns.size(), block.get(0).get(0)))
                : block.subList(hasHeadings ? 1 : 0, block.size());
        int width = lines.stream().mapToInt(List::size).max().orElse(0);
        if (lines.size() > rows.size() || width > targets.size()) {
            throw new InvalidInputException(
                    "The pasted " + lines.size() + " rows and " + width + " columns do not fit in the " + rows.size()
                            + " rows and " + targets.size() + " columns from here on");
        }
        List<Edit> edits = new ArrayList<>();
        for (int row = 0; row < lines.size(); row++) {
            for (int column = 0; column < lines.get(row).size(); column++) {
                edits.add(new Edit(
                        rows.get(row).cell().id(),
                        targets.get(column),
                        lines.get(row).get(column)));
            }
        }
        boolean saysFeet = block.get(0).contains(CellColumn.HEIGHT.heading(UnitSystem.IMPERIAL));
        return edit(project, edits, !hasHeadings ? units : saysFeet ? UnitSystem.IMPERIAL : UnitSystem.METRIC);
    }

    /** A value in full, as a file holds it. */
    static Sheet.Value value(CellColumn column, CellRow row, Project project) {
        return column.isNumeric()
                ? Sheet.Value.of(column.number(row, project))
                : Sheet.Value.of(column.text(row, project));
    }

    private static CellRow rowOf(Site site, int cellId) {
        return new CellRow(
                site,
                site.cells().stream()
                        .filter(cell -> cell.id() == cellId)
                        .findFirst()
                        .orElseThrow());
    }
}
