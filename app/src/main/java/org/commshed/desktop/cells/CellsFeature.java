package org.commshed.desktop.cells;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.commshed.celllist.CellExport;
import org.commshed.celllist.CellList;
import org.commshed.celllist.CellTable;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.project.Project;
import org.kordamp.ikonli.feather.Feather;

/** Adds the cell table, and the import and export of cell lists. */
public final class CellsFeature {
    private static final int IMPORT_RANK = 37;

    private final Workbench bench;
    private final Session session;

    private CellsFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    public static void install(Workbench bench) {
        new CellsFeature(bench).install();
    }

    private void install() {
        BooleanProperty showing = new SimpleBooleanProperty();
        Consumer<List<Path>> take =
                files -> files.forEach(file -> CellImport.start(bench, file, () -> showing.set(true)));
        Command importing = new Command(
                        "Import cells…",
                        () -> take.accept(bench.files()
                                .open(
                                        "Import cells",
                                        List.of(
                                                FilePicker.Type.of(
                                                        "Cell lists",
                                                        "*.csv",
                                                        "*.txt",
                                                        "*.tsv",
                                                        "*.xlsx",
                                                        "*.kml",
                                                        "*.kmz",
                                                        "*.geojson",
                                                        "*.json",
                                                        "*.qth"),
                                                FilePicker.Type.of("All files", "*")))))
                .icon(Feather.DOWNLOAD)
                .tip("Add sites and cells from CSV, XLSX, KML, KMZ, GeoJSON or SPLAT files");
        Command exporting = new Command("Export cells…", this::export)
                .icon(Feather.SHARE)
                .tip("Write the cells that pass the filter to a file")
                .disabledWhen(session.document()
                        .projectProperty()
                        .map(project -> project.network().cells().isEmpty()));
        bench.menus().add(Menus.Name.NETWORK, 16, importing, exporting);
        bench.addImporter(IMPORT_RANK, new Workbench.Importer(CellList::recognises, take));
        showing.bindBidirectional(
                bench.dock().add("Cells", () -> new CellPanel(bench, showing, importing, exporting).node()));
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
