package org.commshed.desktop.cells;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.commshed.celllist.CellExport;
import org.commshed.celllist.CellList;
import org.commshed.celllist.CellTable;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.DroppedFiles;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Adds the cell table, and the import and export of cell lists. */
public final class CellsFeature {

    private final Workbench bench;
    private final Session session;
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private @Nullable CellPanel panel;

    private CellsFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    public static void install(Workbench bench) {
        new CellsFeature(bench).install();
    }

    private void install() {
        Consumer<List<Path>> take =
                files -> files.forEach(file -> CellImport.start(bench, file, () -> showing.set(true)));
        Command importing = new Command(
                        "Import cells…",
                        () -> take.accept(bench.files()
                                .open(
                                        "Import cells",
                                        List.of(FilePicker.Type.of(
                                                "Cell lists",
                                                "*.csv",
                                                "*.txt",
                                                "*.tsv",
                                                "*.xlsx",
                                                "*.kml",
                                                "*.kmz",
                                                "*.geojson",
                                                "*.json",
                                                "*.qth")))))
                .icon(Feather.DOWNLOAD)
                .tip("Add sites and cells from CSV, XLSX, KML, KMZ, GeoJSON or SPLAT files");
        Command exporting = new Command("Export cells…", this::export)
                .icon(Feather.SHARE)
                .tip("Write the cells that pass the filter to a file")
                .disabledWhen(session.document()
                        .projectProperty()
                        .map(project -> project.network().cells().isEmpty()));
        List<Command> clipboard = List.of(
                new Command("Copy cells", () -> opened().copy(true))
                        .icon(Feather.COPY)
                        .tip(
                                "Copy the selected rows of the cell table, or all, with their headings. Ctrl+C in the table copies only the marked block"),
                new Command("Paste cells", () -> opened().paste())
                        .icon(Feather.CLIPBOARD)
                        .tip("Paste from a spreadsheet into the cell table (Ctrl+V in the table)"));
        bench.menus().add(Menus.Name.NETWORK, 16, importing, exporting);
        bench.menus().add(Menus.Name.EDIT, 15, clipboard.toArray(Command[]::new));
        bench.drops().add(DroppedFiles.Kind.CELL_LIST, CellList::recognises, take);
        showing.bindBidirectional(bench.dock().add("Cells", () -> {
            panel = new CellPanel(bench, showing, clipboard, List.of(importing, exporting));
            return panel.node();
        }));
    }

    /** Opens the panel, which builds it. */
    private CellGrid opened() {
        showing.set(true);
        return Objects.requireNonNull(panel).grid();
    }

    private void export() {
        Project project = session.project();
        List<FilePicker.Type> types = CellExport.EXTENSIONS.stream()
                .map(extension -> FilePicker.Type.of(extension.substring(1).toUpperCase(Locale.ROOT), "*" + extension))
                .toList();
        bench.files()
                .save("Export cells", project.name() + " cells.csv", types)
                .ifPresent(file -> bench.write(
                        "Exporting cells", file, progress -> CellExport.write(project, CellTable.rows(project), file)));
    }
}
