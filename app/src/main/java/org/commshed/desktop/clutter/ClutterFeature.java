package org.commshed.desktop.clutter;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.stage.Stage;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.PolygonTool;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Adds the editor of clutter classes, and drawn areas of clutter. An area is selected by its place in the list. */
public final class ClutterFeature {
    private final Workbench bench;
    private final Session session;
    private final ClutterEdits edits;
    private final Command classes = new Command("Clutter classes…", this::showEditor)
            .icon(Feather.GRID)
            .tip("Add, remove and edit classes, or load the standard or the Astrix table");
    private @Nullable Stage editor;

    private ClutterFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        edits = new ClutterEdits(session);
    }

    public static void install(Workbench bench) {
        new ClutterFeature(bench).install();
    }

    private void install() {
        PolygonTool tool = new PolygonTool(
                "the ground whose class you want to set",
                area -> session.attempt("The area cannot be added", () -> edits.addArea(area)));
        bench.menus()
                .add(
                        Menus.Name.COVERAGE,
                        60,
                        classes,
                        new Command(
                                        "Draw an area of clutter",
                                        () -> bench.map().tool().set(Optional.of(tool)))
                                .icon(Feather.EDIT_3));
        bench.map().addOverlay(Stratum.CLUTTER_AREA, new AreaOverlay(session, edits));
        bench.inspector().setPage(Selection.Kind.CLUTTER_AREA, ids -> areaPage(Collections.min(ids)));
        session.keepSelectionWithin(
                Selection.Kind.CLUTTER_AREA,
                project -> IntStream.range(0, project.clutter().areas().size()).boxed());
        bench.onDelete(Selection.Kind.CLUTTER_AREA, edits::removeAreas);
        bench.onZoom(
                Selection.Kind.CLUTTER_AREA,
                ids -> edits.area(Collections.min(ids))
                        .ifPresent(area -> bench.map().fit(area.area().bounds().grown(0.5))));
    }

    private Inspector.Page areaPage(int index) {
        Form<ClutterArea> form = new Form<>(
                session.look(),
                () -> edits.area(index).stream().toList(),
                (name, change) -> session.document().edit(name, ClutterEdits.changingArea(index, change)));
        form.text(
                "Name",
                "The area's name in the list.",
                ClutterArea::name,
                (area, name) -> name.isBlank() ? area : new ClutterArea(name.strip(), area.area(), area.classId()));
        form.varying(
                areas -> edits.clutter().classes(),
                (table, stretch) -> stretch.choice(
                        "Class",
                        "The class of all ground inside, whatever the land cover says.",
                        table,
                        ClutterClass::name,
                        area -> edits.clutter().byId(area.classId()).orElseThrow(),
                        (area, type) -> new ClutterArea(area.name(), area.area(), type.id())));
        form.add(Notes.of(
                "note", "Drag a corner on the map to reshape the area. Where areas overlap, the newer one counts."));
        form.buttons(
                bench.zoom().button("Zoom to the area"),
                classes.button(),
                bench.delete().button("Delete the area"));
        return new Inspector.Page(() -> "Area of clutter", form);
    }

    private void showEditor() {
        if (editor == null) {
            editor = bench.windows().create("Clutter classes", new ClassEditor(session, edits).node(), 1080, 560);
        }
        editor.show();
        editor.toFront();
    }
}
