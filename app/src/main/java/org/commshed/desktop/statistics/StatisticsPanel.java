package org.commshed.desktop.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Look;
import org.commshed.model.Numbers;
import org.commshed.plot.Plot;
import org.commshed.project.ResultKind;
import org.commshed.quantity.Measure;
import org.commshed.statistics.Statistics;

/** Shows what has been counted: a table, a histogram and the cumulative curve. They fade while a new count is awaited. */
final class StatisticsPanel extends BorderPane {
    private final Look look;

    private enum Division {
        THRESHOLD,
        CLUTTER_CLASS,
        CELL;

        List<Statistics.Line> linesOf(Statistics figures) {
            return switch (this) {
                case THRESHOLD -> figures.byThreshold();
                case CLUTTER_CLASS -> figures.byClass();
                case CELL -> figures.byCell();
            };
        }
    }

    StatisticsPanel(Look look, ObservableValue<Optional<Statistics>> counted, Label summary, List<Command> commands) {
        this.look = look;
        ComboBox<Division> by = Choosers.of(
                List.of(Division.values()),
                division -> "By " + Choosers.label(division).toLowerCase(Locale.ROOT));
        by.setAccessibleText("How the table is divided");
        by.setValue(Division.THRESHOLD);
        by.setMinWidth(USE_PREF_SIZE);
        TableView<Statistics.Line> table = Tables.of("Statistics", "Nothing to list. Classes need a land-cover layer.");
        Chart histogram = new Chart(look, false);
        Chart cumulative = new Chart(look, false);
        Changes.follow(
                () -> {
                    Stream.of(table, histogram, cumulative)
                            .forEach(node -> node.setOpacity(counted.getValue().isPresent() ? 1 : 0.4));
                    counted.getValue().ifPresent(figures -> {
                        fill(table, by.getValue(), figures);
                        histogram.draw(plot -> draw(plot, figures, false));
                        cumulative.draw(plot -> draw(plot, figures, true));
                    });
                },
                counted,
                by.valueProperty());
        HBox bar = new HBox(by, summary, Panels.spring());
        commands.forEach(command -> bar.getChildren().add(command.button()));
        bar.getStyleClass().add("panel-tools");
        SplitPane split = new SplitPane(table, histogram, cumulative);
        split.setDividerPositions(0.44, 0.72);
        setTop(bar);
        setCenter(split);
    }

    private void fill(TableView<Statistics.Line> table, Division division, Statistics figures) {
        String unit = " (" + look.unit(Measure.DISTANCE_KM) + "²)";
        double scale = Math.pow(look.shown(Measure.DISTANCE_KM, 1), 2);
        List<TableColumn<Statistics.Line, ?>> columns = new ArrayList<>();
        columns.add(Tables.text(
                Choosers.label(division),
                120,
                line -> division == Division.THRESHOLD ? Numbers.typeset(line.name()) : line.name()));
        // Every threshold is held against the same area, which the summary gives.
        if (division != Division.THRESHOLD) {
            columns.add(Tables.numbers(
                    "Area" + unit, 90, 1, line -> scale * line.whole().areaKm2()));
        }
        columns.add(Tables.numbers(
                "Covered" + unit, 115, 1, line -> scale * line.covered().areaKm2()));
        columns.add(Tables.numbers("% of area", 80, 1, Statistics.Line::areaPercent));
        if (figures.hasPopulation()) {
            columns.add(Tables.numbers("People", 80, 0, line -> line.covered().people()));
            columns.add(Tables.numbers("% of people", 95, 1, Statistics.Line::peoplePercent));
        }
        table.getColumns().setAll(columns);
        table.getItems().setAll(division.linesOf(figures));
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
