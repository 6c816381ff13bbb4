package org.commshed.desktop.clutter;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCombination;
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
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Adds the editor of clutter classes, and drawn areas of clutter. An area is selected by its place in the list. */
public final class ClutterFeature {
    private static final int OVERLAY_HEIGHT = 12;
    private final Workbench bench;
    private final Session session;
    private final ClutterEdits edits;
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
                        new Command("Clutter classes…", this::showEditor).icon(Feather.GRID),
                        new Command(
                                        "Draw an area of clutter",
                                        () -> bench.map().tool().set(Optional.of(tool)))
                                .icon(Feather.EDIT_3));
        bench.map().addOverlay(OVERLAY_HEIGHT, new AreaOverlay(session, edits));
        bench.inspector().setPage(Selection.Kind.CLUTTER_AREA, ids -> areaPage(Collections.min(ids)));
        session.keepSelectionWithin(
                Selection.Kind.CLUTTER_AREA,
                project -> IntStream.range(0, project.clutter().areas().size()).boxed());
        bench.onDelete(Selection.Kind.CLUTTER_AREA, edits::removeAreas);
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
                (classes, stretch) -> stretch.choice(
                        "Class",
                        "The class of all ground inside, whatever the land cover says.",
                        classes,
                        ClutterClass::name,
                        area -> edits.clutter().byId(area.classId()).orElseThrow(),
                        (area, type) -> new ClutterArea(area.name(), area.area(), type.id())));
        form.add(Notes.of(
                "note", "Drag a corner on the map to reshape the area. Where areas overlap, the newer one counts."));
        form.buttons(
                new Command(
                                "Zoom to the area",
                                () -> edits.area(index)
                                        .ifPresent(area -> bench.map()
                                                .fit(area.area().bounds().grown(0.5))))
                        .button(),
                new Command("Clutter classes…", this::showEditor).button(),
                new Command("Delete the area", bench::deleteSelection)
                        .icon(Feather.TRASH_2)
                        .button());
        return new Inspector.Page(() -> "Area of clutter", form);
    }

    private void showEditor() {
        if (editor == null) {
            editor = bench.dialogs().window("Clutter classes", new ClassEditor(session, edits).node(), 1080, 560);
            editor.getScene()
                    .getAccelerators()
                    .put(KeyCombination.keyCombination("Shortcut+Z"), session.document()::undo);
            editor.getScene()
                    .getAccelerators()
                    .put(KeyCombination.keyCombination("Shortcut+Y"), session.document()::redo);
        }
        editor.show();
        editor.toFront();
    }
}
