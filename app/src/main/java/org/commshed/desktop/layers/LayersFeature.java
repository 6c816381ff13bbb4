package org.commshed.desktop.layers;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.DroppedFiles;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Layer;
import org.commshed.geodata.Proposal;
import org.kordamp.ikonli.feather.Feather;

/** Adds the project's layers to the window. A layer is selected by its place in the list. */
public final class LayersFeature {

    private LayersFeature() {}

    public static void install(Workbench bench) {
        Session session = bench.session();
        LayerEdits edits = new LayerEdits(session);
        LayerImport importer = new LayerImport(bench);
        Consumer<List<Path>> add = paths -> importer.read(paths, edits::add);
        ObservableValue<Boolean> none = session.selection().map(selection -> selection.kind() != Selection.Kind.LAYER);
        Command addFiles = new Command("Add layers…", () -> add.accept(importer.chooseFiles()))
                .icon(Feather.PLUS)
                .keys("Shortcut+Shift+A")
                .tip("Add terrain, clutter, buildings, photos or overlays from files");
        Command addFolder = new Command(
                        "Add a folder as a layer…",
                        () -> bench.files()
                                .folder("Add a folder of tiles")
                                .map(List::of)
                                .ifPresent(add))
                .icon(Feather.FOLDER_PLUS);
        Command raise = new Command("Move the layer up", () -> edits.moveSelected(-1))
                .icon(Feather.CHEVRON_UP)
                .disabledWhen(none);
        Command lower = new Command("Move the layer down", () -> edits.moveSelected(1))
                .icon(Feather.CHEVRON_DOWN)
                .disabledWhen(none);
        Command remove = new Command("Remove the layer", bench.delete()::run)
                .icon(Feather.TRASH_2)
                .tip("Remove the selected layer; its files stay")
                .disabledWhen(session.selection()
                        .map(selection -> selection.kind() != Selection.Kind.LAYER
                                && selection.kind() != Selection.Kind.CLUTTER_AREA));
        bench.menus()
                .add(
                        Menus.Name.FILE,
                        30,
                        addFiles,
                        addFolder,
                        new Command("Read the layers again", session.ground()::reopen));
        Command find = new Command(
                        "Find the layer's files again…",
                        () -> edits.selected().flatMap(edits::at).ifPresent(importer::findAgain))
                .tip("Say where the layer's files are now, or change them")
                .disabledWhen(none);
        bench.menus().addSubmenu(Menus.Name.EDIT, 40, "Layer", List.of(raise, lower, find, remove));
        bench.menus()
                .add(
                        Menus.Name.VIEW,
                        20,
                        Command.toggle("Result", session.look().showsResult()),
                        Command.toggle("Base map", session.look().showsBaseMap()));
        bench.drops().add(DroppedFiles.Kind.LAYER, path -> true, add);
        bench.addSidePanel(Panels.titled(
                new Label("Layers"),
                new LayerList(session, edits, find).node(),
                addFiles.iconButton(),
                raise.iconButton(),
                lower.iconButton(),
                remove.iconButton()));
        bench.inspector()
                .setPage(Selection.Kind.LAYER, ids -> new LayerPage(bench, edits, find, Collections.min(ids)).page());
        session.keepSelectionWithin(
                Selection.Kind.LAYER,
                project -> IntStream.range(0, project.layers().size()).boxed());
        bench.onDelete(Selection.Kind.LAYER, edits::remove);
        bench.onZoom(
                Selection.Kind.LAYER, ids -> edits.at(Collections.min(ids)).ifPresent(layer -> zoomTo(layer, bench)));
    }

    private static void zoomTo(Layer layer, Workbench bench) {
        bench.session()
                .tasks()
                .start(
                        "Finding the layer",
                        progress -> Proposal.of(layer).bounds().grown(0.02),
                        bench.map()::fit);
    }
}
