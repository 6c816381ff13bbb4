package org.commshed.desktop;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.geometry.Pos;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.MapPane;
import org.commshed.desktop.map.ScalePanel;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.project.Project;
import org.kordamp.ikonli.feather.Feather;

/** Adds what belongs to the window as a whole: undo, zoom, themes, and going to a position. */
final class ViewFeature {
    private static final double ZOOM_STEP = 1.6;
    private static final double SITE_MARGIN_M = 300;

    private final Workbench bench;
    private final Session session;
    private final MapPane map;
    private boolean fitWanted;

    private ViewFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        map = bench.map();
    }

    static void install(Workbench bench) {
        ViewFeature feature = new ViewFeature(bench);
        feature.addEditing();
        feature.addZooming();
        feature.addLook();
    }

    private void addEditing() {
        Command undo = Command.undo(session.document());
        Command redo = Command.redo(session.document());
        bench.menus().add(Menus.Name.EDIT, 10, undo, redo);

        bench.addToToolBar(new HBox(undo.iconButton(), redo.iconButton()));
        KeyCombination undoKeys = KeyCombination.keyCombination("Shortcut+Z");
        List<KeyCombination> redoKeys = Stream.of("Shortcut+Y", "Shortcut+Shift+Z")
                .map(KeyCombination::keyCombination)
                .toList();
        // A text field swallows these keys even when it has nothing of its own to undo.
        bench.stage().addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            boolean typing =
                    key.getTarget() instanceof TextInputControl field && (field.isUndoable() || field.isRedoable());
            if (!typing && (undoKeys.match(key) || redoKeys.stream().anyMatch(keys -> keys.match(key)))) {
                key.consume();
                (undoKeys.match(key) ? undo : redo).run();
            } else if (key.getCode() == KeyCode.ESCAPE && map.escape()) {
                key.consume();
            }
        });
    }

    private void addZooming() {
        Command in = new Command("Zoom in", () -> map.zoom(ZOOM_STEP))
                .icon(Feather.PLUS)
                .keys("Shortcut+Equals");
        Command out = new Command("Zoom out", () -> map.zoom(1 / ZOOM_STEP))
                .icon(Feather.MINUS)
                .keys("Shortcut+Minus");
        Command fit = new Command("Zoom to the project", this::fit)
                .icon(Feather.MAXIMIZE)
                .keys("Shortcut+0");
        bench.menus().add(Menus.Name.VIEW, 10, in, out, fit);
        VBox buttons = new VBox(in.iconButton(), out.iconButton(), fit.iconButton());
        buttons.getStyleClass().addAll("map-panel", "map-buttons");
        map.addPanel(buttons, Pos.TOP_RIGHT);
        map.addPanel(new ScalePanel(map, session.look()), Pos.BOTTOM_LEFT);

        session.document().onOpen(() -> fitWanted = !fit());
        session.ground().openedProperty().addListener((property, before, after) -> {
            if (fitWanted
                    || (before.geodata().terrain().bounds().isEmpty()
                            && session.project().network().sites().isEmpty())) {
                fitWanted = !fit();
            }
        });
        bench.search().addFinder(query -> {
            try {
                LatLon position = session.look().parsePosition(query);
                return Stream.of(new Command(
                        "Go to " + session.look().format(position), () -> map.fit(Bounds.around(position, 8000))));
            } catch (InvalidInputException e) {
                return Stream.empty();
            }
        });
        bench.search().addFinder(bench.menus()::find);
    }

    /** Shows the area with its sites, or else what the sites reach, or else the terrain. Returns whether there was anything to show. */
    private boolean fit() {
        Project project = session.project();
        Optional<Bounds> bounds = Optional.ofNullable(project.coverage().area())
                .map(area -> project.network().sites().stream()
                        .map(site -> Bounds.around(site.position(), SITE_MARGIN_M))
                        // The area is what is being worked on; only the sites that can serve it belong with it.
                        .filter(site -> site.intersects(area.bounds().grown(0.5)))
                        .reduce(area.bounds(), Bounds::union))
                .or(() -> project.network().sites().stream()
                        .map(site -> Bounds.around(
                                site.position(), project.coverage().radiusKm() * 1000))
                        .reduce(Bounds::union))
                .or(() -> session.ground()
                        .current()
                        .flatMap(geodata -> geodata.terrain().bounds()));
        bounds.ifPresent(box -> map.fit(box.grown(0.012)));
        return bounds.isPresent();
    }

    private void addLook() {
        Look look = session.look();
        Runnable applyTheme = () -> Application.setUserAgentStylesheet(
                (look.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        look.dark().addListener((property, before, after) -> applyTheme.run());
        Stream.of(look.dark(), look.imperial())
                .forEach(choice -> choice.addListener(
                        (property, before, after) -> session.preferences().save()));
        applyTheme.run();
        bench.menus()
                .add(
                        Menus.Name.VIEW,
                        20,
                        Command.toggle("Dark theme", look.dark()).keys("Shortcut+Shift+D"),
                        Command.toggle("Feet and miles", look.imperial()));
    }
}
