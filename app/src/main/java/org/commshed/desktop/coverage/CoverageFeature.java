package org.commshed.desktop.coverage;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.SearchBox;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.LegendPanel;
import org.commshed.desktop.map.PolygonTool;
import org.commshed.desktop.session.LiveMap;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.kordamp.ikonli.feather.Feather;

/** Adds the choice of what the map shows, its legend, and the area that results are cut to. */
public final class CoverageFeature {
    private CoverageFeature() {}

    public static void install(Workbench bench) {
        Session session = bench.session();
        LiveMap liveMap = session.liveMap();
        liveMap.sources().addAll(List.of(NetworkMap.values()));
        liveMap.source().set(NetworkMap.LEVEL);
        session.document().onOpen(() -> {
            liveMap.source().set(NetworkMap.LEVEL);
            liveMap.sources().removeIf(source -> !(source instanceof NetworkMap));
        });
        bench.addToToolBar(showChooser(liveMap));
        bench.map().addPanel(new LegendPanel(session), Pos.BOTTOM_RIGHT);
        bench.menus()
                .addChangingSubmenu(
                        Menus.Name.COVERAGE,
                        10,
                        "Show",
                        () -> showCommands(liveMap).toList());
        bench.search()
                .addFinder(query -> showCommands(liveMap).filter(command -> SearchBox.matches(command.name(), query)));
        bench.menus()
                .add(
                        Menus.Name.COVERAGE,
                        20,
                        new Command("Update the map", liveMap::recompute)
                                .icon(Feather.REFRESH_CW)
                                .keys("F5"),
                        Command.toggle("Update automatically", liveMap.automatic()));
        PolygonTool area = new PolygonTool(
                "the area to plan for",
                drawn -> session.document()
                        .edit(
                                "draw the area",
                                project ->
                                        project.withCoverage(project.coverage().withArea(drawn))));
        bench.addTool(
                "Area",
                area,
                Menus.Name.COVERAGE,
                command -> command.icon(Feather.HEXAGON)
                        .keys("R")
                        .tip("Draw the area that results and statistics are cut to"));
        bench.map().addOverlay(10, pen -> {
            Area drawn = session.project().coverage().area();
            if (drawn != null) {
                pen.line(
                        Stream.concat(
                                        drawn.corners().stream(),
                                        Stream.of(drawn.corners().get(0)))
                                .toList(),
                        pen.ink().deriveColor(0, 1, 1, 0.5),
                        1,
                        false);
            }
        });
    }

    private static Stream<Command> showCommands(LiveMap liveMap) {
        return liveMap.sources().stream()
                .map(source -> new Command(
                        "Show: " + source.title(), () -> liveMap.source().set(source)));
    }

    private static Node[] showChooser(LiveMap liveMap) {
        ComboBox<MapSource> chooser = Choosers.of(List.of(), MapSource::title);
        chooser.setId("show");
        chooser.setItems(liveMap.sources());
        chooser.valueProperty().bindBidirectional(liveMap.source());
        chooser.setPrefWidth(235);
        chooser.setTooltip(Notes.tooltip("What the map shows"));
        Label label = new Label("Show");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.setLabelFor(chooser);
        return new Node[] {label, chooser};
    }
}
