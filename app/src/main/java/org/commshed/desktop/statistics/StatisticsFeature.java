package org.commshed.desktop.statistics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import org.commshed.desktop.coverage.ResultMap;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.PolygonTool;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.model.Numbers;
import org.commshed.result.Results;
import org.commshed.statistics.Region;
import org.commshed.statistics.Statistics;
import org.commshed.table.TableFiles;
import org.commshed.task.Progress;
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
                        .disabledWhen(session.liveMap()
                                .picture()
                                .map(picture -> counting().isEmpty())));
        summary.setId("statistics-summary");
        showing = bench.dock().add("Statistics", () -> new StatisticsPanel(session.look(), counted, summary, commands));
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
        Changes.follow(
                this::count,
                showing,
                region,
                session.liveMap().picture(),
                session.look().imperial());
        session.document().onOpen(() -> region.set(Optional.empty()));
        bench.map()
                .addOverlay(
                        Stratum.STATISTICS_REGION,
                        pen -> region.get()
                                .filter(any -> showing.get())
                                .ifPresent(shown ->
                                        shown.rings().forEach(ring -> pen.outline(ring, pen.accent(), 2, true))));
    }

    private void use(Region chosen) {
        region.set(Optional.of(chosen));
        showing.set(true);
    }

    private void importRegion() {
        bench.files()
                .openOne(
                        "Import a region",
                        List.of(FilePicker.Type.of(
                                "Polygons", "*.geojson", "*.json", "*.kml", "*.kmz", "*.shp", "*.gpkg", "*.zip")))
                .ifPresent(file ->
                        session.tasks().start("Reading the region", progress -> Region.read(file, null), this::use));
    }

    private void export() {
        counting()
                .ifPresent(work -> bench.files()
                        .save("Export statistics", "statistics.xlsx", FilePicker.WRITTEN_TABLES)
                        .ifPresent(file -> bench.write(
                                "Exporting statistics",
                                file,
                                progress -> TableFiles.write(
                                        file, work.apply(progress).sheets()))));
    }

    /** The work of counting what the map shows, if that is a result of the network. */
    private Optional<Function<Progress, Statistics>> counting() {
        if (!(session.liveMap().source().get() instanceof ResultMap shown)
                || session.liveMap()
                        .picture()
                        .get()
                        .map(MapSource.Picture::calculation)
                        .isEmpty()) {
            return Optional.empty();
        }
        Selection selection = session.selected();
        Region within = region.get().orElse(null);
        return session.ground()
                .current()
                .map(geodata -> new Results(session.engine(), session.project(), geodata))
                .map(results -> progress ->
                        Statistics.of(results, shown.definitionIn(results.project(), selection), within, progress));
    }

    private void count() {
        bench.map().redraw();
        if (job != null) {
            job.cancel();
        }
        counted.set(Optional.empty());
        Optional<Function<Progress, Statistics>> work = counting();
        if (work.isEmpty()) {
            summary.setText("Statistics count a result of the network, such as the level, once the map shows one.");
        } else if (showing.get()) {
            summary.setText("Counting…");
            job = session.tasks()
                    .start(
                            "Counting coverage",
                            work.get(),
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
        return figures.kind().label() + " at " + Numbers.typeset(Numbers.plain(figures.threshold())) + " "
                + figures.kind().unit() + ": " + look.formatArea(total.covered().areaKm2()) + " of "
                + look.formatArea(total.whole().areaKm2())
                + (figures.hasPopulation()
                        ? ", " + Numbers.fixed(total.covered().people(), 0) + " people"
                        : "; no population layer")
                + (figures.withoutTerrain().areaKm2() > 0
                        ? "; " + look.formatArea(figures.withoutTerrain().areaKm2()) + " more has no terrain"
                        : "");
    }
}
