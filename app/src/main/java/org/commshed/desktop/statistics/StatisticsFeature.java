package org.commshed.desktop.statistics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.coverage.ResultMap;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.PolygonTool;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Geodata;
import org.commshed.model.Numbers;
import org.commshed.plot.Plot;
import org.commshed.project.ResultKind;
import org.commshed.quantity.Measure;
import org.commshed.result.Results;
import org.commshed.statistics.Region;
import org.commshed.statistics.Statistics;
import org.commshed.table.TableFiles;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Adds the panel that counts the area and the people covered by the result that is shown. */
public final class StatisticsFeature {
    private final Workbench bench;
    private final Session session;
    private final ObjectProperty<Optional<Region>> region = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Statistics>> counted = new SimpleObjectProperty<>(Optional.empty());
    private final Label summary = Notes.of("fact");
    private final BooleanProperty showing;
    private final List<Command> commands;
    private @Nullable Job job;

    private StatisticsFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        PolygonTool tool = new PolygonTool("the region to count", area -> use(Region.of(area)));
        commands = List.of(
                new Command("Whole area", () -> region.set(Optional.empty()))
                        .disabledWhen(region.map(Optional::isEmpty)),
                new Command("Draw a region", () -> bench.map().tool().set(Optional.of(tool))).icon(Feather.HEXAGON),
                new Command("Import a region…", this::importRegion).icon(Feather.DOWNLOAD),
                new Command("Export statistics…", this::export)
                        .icon(Feather.SHARE)
                        .disabledWhen(counted.map(Optional::isEmpty)));
        showing = bench.dock().add("Statistics", this::panel);
    }

    public static void install(Workbench bench) {
        new StatisticsFeature(bench).install();
    }

    private void install() {
        bench.menus()
                .addSubmenu(
                        Menus.Name.COVERAGE,
                        25,
                        "Statistics",
                        Stream.concat(
                                        Stream.of(new Command("Show statistics", () -> showing.set(true))),
                                        commands.stream())
                                .toList());
        Stream.<ObservableValue<?>>of(
                        showing,
                        region,
                        session.liveMap().picture(),
                        session.look().imperial())
                .forEach(input -> input.addListener((property, before, after) -> count()));
        session.document().onOpen(() -> region.set(Optional.empty()));
        bench.map()
                .addOverlay(
                        -3,
                        pen -> region.get()
                                .filter(any -> showing.get())
                                .ifPresent(shown -> shown.rings()
                                        .forEach(ring -> pen.line(
                                                Stream.concat(
                                                                ring.corners().stream(),
                                                                Stream.of(ring.corners()
                                                                        .get(0)))
                                                        .toList(),
                                                pen.accent(),
                                                2,
                                                true))));
    }

    private void use(Region chosen) {
        region.set(Optional.of(chosen));
        showing.set(true);
    }

    private void importRegion() {
        bench
                .files()
                .open(
                        "Import a region",
                        List.of(FilePicker.Type.of(
                                "Polygons", "*.geojson", "*.json", "*.kml", "*.kmz", "*.shp", "*.gpkg", "*.zip")))
                .stream()
                .findFirst()
                .ifPresent(file ->
                        session.tasks().start("Reading the region", progress -> Region.read(file, null), this::use));
    }

    private void export() {
        counted.get()
                .ifPresent(figures -> bench.files()
                        .save(
                                "Export statistics",
                                "statistics.xlsx",
                                List.of(FilePicker.Type.of("XLSX", "*.xlsx"), FilePicker.Type.of("CSV", "*.csv")))
                        .ifPresent(file -> bench.write(
                                "Exporting statistics", file, progress -> TableFiles.write(file, figures.sheets()))));
    }

    private void count() {
        bench.map().redraw();
        if (job != null) {
            job.cancel();
        }
        counted.set(Optional.empty());
        Optional<Geodata> geodata = session.ground().current();
        if (!(session.liveMap().source().get() instanceof ResultMap shown)
                || geodata.isEmpty()
                || session.liveMap()
                        .picture()
                        .get()
                        .map(MapSource.Picture::calculation)
                        .isEmpty()) {
            summary.setText("Waiting for a result of the network. Choose one in the Show list.");
        } else if (showing.get()) {
            summary.setText("Counting…");
            Results results = new Results(session.engine(), session.project(), geodata.get());
            Selection selection = session.selected();
            Region within = region.get().orElse(null);
            job = session.tasks()
                    .start(
                            "Counting coverage",
                            progress -> Statistics.of(
                                    results, shown.definitionIn(results.project(), selection), within, progress),
                            figures -> {
                                summary.setText(describe(figures));
                                summary.setTooltip(
                                        figures.warnings().isEmpty()
                                                ? null
                                                : Notes.tooltip(String.join("\n", figures.warnings())));
                                counted.set(Optional.of(figures));
                            },
                            summary::setText);
        }
    }

    private String describe(Statistics figures) {
        Statistics.Line total = figures.total();
        Look look = session.look();
        return figures.kind().label() + " at " + Numbers.plain(figures.threshold()) + " "
                + figures.kind().unit() + ": " + look.formatArea(total.covered().areaKm2()) + " of "
                + look.formatArea(total.whole().areaKm2())
                + (figures.hasPopulation()
                        ? ", " + Numbers.fixed(total.covered().people(), 0) + " people"
                        : "; no population layer")
                + (figures.withoutTerrain().areaKm2() > 0
                        ? "; " + look.formatArea(figures.withoutTerrain().areaKm2()) + " more has no terrain"
                        : "");
    }

    private Node panel() {
        summary.setId("statistics-summary");
        ComboBox<String> by = Choosers.of(List.of("By threshold", "By clutter class", "By cell"), name -> name);
        by.setAccessibleText("How the table is divided");
        by.getSelectionModel().select(0);
        by.setMinWidth(Control.USE_PREF_SIZE);
        TableView<Statistics.Line> table = Tables.of("Statistics", "Nothing to list. Classes need a land-cover layer.");
        Chart histogram = new Chart(session.look(), false);
        Chart cumulative = new Chart(session.look(), false);
        Runnable show = () -> {
            Stream.of(table, histogram, cumulative)
                    .forEach(node -> node.setOpacity(counted.get().isPresent() ? 1 : 0.4));
            counted.get().ifPresent(figures -> {
                fill(
                        table,
                        Choosers.label(by.getValue().substring("By ".length())),
                        List.of(figures.byThreshold(), figures.byClass(), figures.byCell())
                                .get(by.getSelectionModel().getSelectedIndex()),
                        figures.hasPopulation());
                histogram.draw(plot -> draw(plot, figures, false));
                cumulative.draw(plot -> draw(plot, figures, true));
            });
        };
        counted.addListener((property, before, after) -> show.run());
        by.setOnAction(event -> show.run());
        HBox bar = new HBox(by, summary, Panels.spring());
        commands.forEach(command -> bar.getChildren().add(command.button()));
        bar.getStyleClass().add("panel-tools");
        SplitPane split = new SplitPane(table, histogram, cumulative);
        split.setDividerPositions(0.44, 0.72);
        return new BorderPane(split, bar, null, null, null);
    }

    private void fill(
            TableView<Statistics.Line> table, String heading, List<Statistics.Line> lines, boolean withPeople) {
        Look look = session.look();
        String unit = " (" + look.unit(Measure.DISTANCE_KM) + "²)";
        double scale = Math.pow(look.shown(Measure.DISTANCE_KM, 1), 2);
        List<TableColumn<Statistics.Line, ?>> columns = List.of(
                Tables.text(heading, 120, Statistics.Line::name),
                Tables.numbers(
                        "Area" + unit, 90, 1, line -> scale * line.whole().areaKm2()),
                Tables.numbers(
                        "Covered" + unit, 115, 1, line -> scale * line.covered().areaKm2()),
                Tables.numbers("% of area", 80, 1, Statistics.Line::areaPercent),
                Tables.numbers("People", 80, 0, line -> line.covered().people()),
                Tables.numbers("% of people", 95, 1, Statistics.Line::peoplePercent));
        table.getColumns().setAll(columns.subList(0, withPeople ? 6 : 4));
        table.getItems().setAll(lines);
    }

    private static void draw(Plot plot, Statistics figures, boolean cumulative) {
        List<Statistics.Bin> bins = figures.histogram();
        ResultKind kind = figures.kind();
        plot.axes(
                kind.label() + (kind.unit().isEmpty() ? "" : " (" + kind.unit() + ")"),
                cumulative ? "This or better (% of area)" : "% of area",
                false);
        double[] shares = bins.stream()
                .mapToDouble(bin -> 100
                        * (cumulative ? bin.cumulative() : bin.amount()).areaKm2()
                        / figures.total().whole().areaKm2())
                .toArray();
        if (cumulative) {
            plot.line(
                    "",
                    bins.stream()
                            .mapToDouble(bin -> kind == ResultKind.PATH_LOSS ? bin.to() : bin.from())
                            .toArray(),
                    shares,
                    plot.lineColour(0),
                    Plot.solid(2));
        } else if (!bins.isEmpty()) {
            plot.bars(
                    "",
                    bins.stream()
                            .mapToDouble(bin -> kind.isCount() ? bin.from() : (bin.from() + bin.to()) / 2)
                            .toArray(),
                    shares,
                    bins.get(0).to() - bins.get(0).from(),
                    plot.lineColour(0));
        }
        plot.marker(figures.threshold(), plot.lineColour(1));
    }
}
