package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.List;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellList;
import org.commshed.celllist.ColumnMapping;
import org.commshed.celllist.ImportedCells;
import org.commshed.celllist.ListDefaults;
import org.commshed.geo.Bounds;
import org.commshed.network.Site;
import org.commshed.project.Project;

/** Describes lists of sites and cells. */
final class SiteInspector implements Inspector {
    private static final int MOST_ROWS_LISTED = 20;

    @Override
    public String formats() {
        return "cell lists (CSV, XLSX, SPLAT .qth)";
    }

    @Override
    public boolean accepts(Path path) {
        return CellList.recognises(path);
    }

    @Override
    public void describe(Path path, ReadingOptions options, Report report) {
        CellList list = CellList.open(path, options.assumedEpsg);
        ColumnMapping mapping = options.applyTo(list, list.guess());
        List<String> missing =
                mapping.missing(ListDefaults.NONE).stream().map(CellColumn::key).toList();
        // A list of positions alone is still worth describing, so heights and frequencies that it lacks are made up.
        ListDefaults standIns = new ListDefaults(
                null, mapping.has(CellColumn.HEIGHT) ? null : 30.0, mapping.has(CellColumn.FREQUENCY) ? null : 900.0);
        boolean located = mapping.missing(standIns).isEmpty() && !list.needsCoordinateSystem(mapping);
        ImportedCells read = list.read(mapping, located ? standIns : ListDefaults.NONE, Project.named("List"));
        report.text("kind", "Kind", "sites");
        summarise(read, report);
        Inspector.reportBounds(
                Bounds.around(read.sites().stream().map(Site::position).toList()), report);
        missing.forEach(report.json().putArray("missing_columns")::add);
        if (!missing.isEmpty()) {
            report.warn("The list lacks the column" + (missing.size() > 1 ? "s " : " ") + String.join(", ", missing)
                    + ". Give 'commshed new' --tx-height, --frequency or --template instead");
        }
        Inspector.reportAssumptions(
                read.assumptions().stream()
                        .filter(text -> !text.matches("Cells with no (height|frequency) .*"))
                        .toList(),
                report);
    }

    /** Reports the counts, and warns of bad rows and far sites. JSON lists every bad row. */
    static void summarise(ImportedCells read, Report report) {
        report.count("sites", "Sites", read.sites().size());
        report.count("cells", "Cells", read.cellCount());
        report.count("skipped", "Rows left out", read.badRows().size());
        ArrayNode rows = report.json().putArray("bad_rows");
        read.badRows().forEach(row -> rows.addObject().put("line", row.line()).put("cause", row.cause()));
        read.badRows().stream().limit(MOST_ROWS_LISTED).forEach(row -> report.warn(row.message()));
        if (read.badRows().size() > MOST_ROWS_LISTED) {
            report.warn(read.badRows().size() - MOST_ROWS_LISTED + " more rows are left out; --json lists them all");
        }
        read.farSites().forEach(site -> report.warn(site.message()));
        report.warnAll(read.warnings());
    }
}
