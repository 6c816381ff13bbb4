package org.commshed.desktop.coverage;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableMap;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.LegendPanel;
import org.commshed.desktop.map.NoticePanel;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.PolygonTool;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.LiveMap;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.commshed.project.ResultKind;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Adds the choice of what the map shows, its legend, and the area that results are cut to. */
public final class CoverageFeature {
    private CoverageFeature() {}

    public static void install(Workbench bench) {
        Session session = bench.session();
        LiveMap liveMap = session.liveMap();
        addResults(bench);
        bench.map().addPanel(new LegendPanel(session), Pos.BOTTOM_RIGHT);
        bench.menus()
                .addChangingSubmenu(
                        Menus.Name.COVERAGE,
                        10,
                        "Show",
                        () -> showCommands(liveMap).toList());
        Command update = new Command("Update the map", liveMap::recompute)
                .icon(Feather.REFRESH_CW)
                .keys("F5");
        bench.map()
                .addPanel(
                        new NoticePanel(session, bench.map(), update.button("The map is out of date: update it (F5)")),
                        Pos.TOP_LEFT);
        bench.menus().add(Menus.Name.COVERAGE, 20, update, Command.toggle("Update automatically", liveMap.automatic()));
        PolygonTool area = new PolygonTool(
                "the area to plan for",
                drawn -> session.document()
                        .edit(
                                "draw the area",
                                project ->
                                        project.withCoverage(project.coverage().withArea(drawn))));
        bench.addTool(
                "Area",
                "Draw the area",
                area,
                Menus.Name.COVERAGE,
                command -> command.icon(Feather.HEXAGON)
                        .keys("R")
                        .tip("Draw the area that results and statistics are cut to"));
        bench.map().addOverlay(Stratum.AREA, pen -> {
            outline(pen, session.project().coverage().area(), false);
            if (liveMap.source().get() instanceof NamedMap named) {
                session.project().plan().result(named.title()).ifPresent(result -> outline(pen, result.area(), true));
            }
        });
    }

    private static void outline(Pen pen, @Nullable Area area, boolean dashed) {
        if (area != null) {
            pen.outline(area, pen.ink().deriveColor(0, 1, 1, 0.85), 1.25, dashed);
        }
    }

    private static void addResults(Workbench bench) {
        Session session = bench.session();
        LiveMap liveMap = session.liveMap();
        liveMap.sources().add(ResultMap.level());
        Stream.of(ResultKind.values())
                .filter(kind -> kind != ResultKind.LEVEL)
                .forEach(kind -> liveMap.sources().add(new ResultMap.OfAll(kind)));
        Stream.of(ResultKind.LEVEL, ResultKind.PATH_LOSS)
                .forEach(kind -> liveMap.sources().add(new ResultMap.OfSelected(kind)));
        liveMap.source().set(ResultMap.level());
        NamedResults named = new NamedResults(session);
        Command edit = new Command(
                        "Edit the result and its legend",
                        () -> session.attempt("There is no result to edit", named::editShown))
                .icon(Feather.EDIT_2)
                .tip("Give the result that is shown its own name, cells, area, resolution and legend")
                .disabledWhen(liveMap.source().map(source -> !(source instanceof ResultMap)));
        Command add = new Command("New named result", named::addOfSelection)
                .icon(Feather.PLUS)
                .tip("Keep a new result by name: of the selected cells or, with none selected, of all");
        ResultCommands commands = new ResultCommands(bench);
        bench.menus().add(Menus.Name.COVERAGE, 10, add, edit);
        bench.menus().addSubmenu(Menus.Name.COVERAGE, 10, "Selected result", commands.all());
        bench.addToToolBar(showChooser(liveMap, named, new HBox(edit.iconButton(), add.iconButton())));
        bench.inspector()
                .setPage(
                        Selection.Kind.RESULT,
                        ids -> ResultPage.of(bench, commands, ids.iterator().next()));
        bench.onDelete(Selection.Kind.RESULT, ids -> {
            String name = session.project()
                    .plan()
                    .results()
                    .get(ids.iterator().next())
                    .name();
            session.select(Selection.NOTHING);
            session.document()
                    .edit(
                            "delete " + name,
                            project -> project.withPlan(project.plan().withoutResult(name)));
        });
    }

    private static Stream<Command> showCommands(LiveMap liveMap) {
        return liveMap.sources().stream()
                .map(source -> new Command(
                        "Show: " + source.title(), () -> liveMap.source().set(source)));
    }

    private static Node[] showChooser(LiveMap liveMap, NamedResults named, Node buttons) {
        ComboBox<MapSource> chooser = Choosers.of(List.of(), MapSource::title);
        chooser.setId("show");
        chooser.setItems(liveMap.sources());
        // The list clears its value while its items are replaced, which must not clear the map.
        chooser.setValue(liveMap.source().get());
        liveMap.source().addListener((property, before, after) -> chooser.setValue(after));
        chooser.valueProperty().addListener((property, before, after) -> {
            if (after != null) {
                liveMap.source().set(after);
            }
        });
        liveMap.sources().addListener((ListChangeListener<MapSource>) change ->
                Platform.runLater(() -> chooser.setValue(liveMap.source().get())));
        chooser.setVisibleRowCount(20);
        chooser.setCellFactory(list -> new SourceCell(named.standings()));
        chooser.setButtonCell(new SourceCell(named.standings()));
        chooser.setPrefWidth(235);
        chooser.setTooltip(Notes.tooltip("What the map shows"));
        Label label = new Label("Show");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.setLabelFor(chooser);
        return new Node[] {label, chooser, buttons};
    }

    /** A named result has a bookmark, and says if it is not up to date. */
    private static final class SourceCell extends ListCell<MapSource> {
        private final ObservableMap<MapSource, String> standings;

        SourceCell(ObservableMap<MapSource, String> standings) {
            this.standings = standings;
            standings.addListener((InvalidationListener) changed -> show());
        }

        @Override
        protected void updateItem(@Nullable MapSource source, boolean empty) {
            super.updateItem(source, empty);
            show();
        }

        private void show() {
            MapSource source = getItem();
            String standing = source == null ? "" : standings.getOrDefault(source, "");
            setText(source == null ? null : source.title() + (standing.isEmpty() ? "" : " (" + standing + ")"));
            setGraphic(
                    source instanceof NamedMap
                            ? new FontIcon(standing.isEmpty() ? Feather.BOOKMARK : Feather.CLOCK)
                            : null);
        }
    }
}
