package org.commshed.desktop.survey;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.calibration.FittedValue;
import org.commshed.calibration.Provenance;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.session.Session;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.plot.Plot;
import org.commshed.quantity.Measure;
import org.commshed.tuning.Agreement;
import org.commshed.tuning.Exponent;
import org.commshed.tuning.Ranked;
import org.commshed.tuning.TuningResult;
import org.jspecify.annotations.Nullable;

/** What came of tuning: charts, figures, coefficients and the ranking of models. */
final class TuningView {
    private static final int MOST_POINTS = 3000;

    private TuningView() {}

    static String headline(TuningResult result) {
        Provenance made = result.model().provenance();
        ErrorStatistics corrected = made.corrected();
        return "Cross-validated RMS error " + db(made.crossValidated().rmseDb())
                + (corrected == null ? "" : ", or " + db(corrected.rmseDb()) + " with the correction layer")
                + ". Fitted " + db(made.after().rmseDb()) + "; untuned "
                + db(made.before().rmseDb()) + (made.simulated() ? ". The measurements are simulated." : ".");
    }

    static TabPane tabs(Session session, TuningResult result) {
        Provenance made = result.model().provenance();
        Agreement honest = result.crossValidated();
        int[] some = IntStream.iterate(0, i -> i < honest.size(), i -> i + honest.size() / MOST_POINTS + 1)
                .toArray();
        Function<IntToDoubleFunction, double[]> column =
                get -> IntStream.of(some).mapToDouble(get).toArray();
        double[] measured = column.apply(honest::measuredDbm);
        double[] distances = column.apply(i -> session.look().shown(Measure.DISTANCE_KM, honest.distanceKm(i)));
        TabPane tabs = new TabPane(
                chart(session, "Distance", plot -> {
                    plot.axes("Distance (" + session.look().unit(Measure.DISTANCE_KM) + ")", "Level (dBm)", true);
                    plot.points("Measured", distances, measured, plot.lineColour(0), 4);
                    plot.points(
                            "Untuned", distances, column.apply(result.before()::predictedDbm), plot.lineColour(2), 2.5);
                    plot.points(
                            "Tuned", distances, column.apply(result.after()::predictedDbm), plot.lineColour(1), 2.5);
                }),
                chart(session, "Scatter", plot -> {
                    double[] ends = {
                        DoubleStream.of(measured).min().orElse(0),
                        DoubleStream.of(measured).max().orElse(0)
                    };
                    plot.axes("Measured (dBm)", "Predicted (dBm)", false);
                    plot.points(
                            "Untuned", measured, column.apply(result.before()::predictedDbm), plot.lineColour(2), 3);
                    plot.points("Cross-validated", measured, column.apply(honest::predictedDbm), plot.lineColour(1), 3);
                    plot.line("No error", ends, ends, plot.ink(), Plot.dashed(1));
                }),
                chart(session, "Histogram", plot -> {
                    plot.axes("Predicted − measured (dB)", "Averages", false);
                    bars(plot, "Untuned", result.before(), 2);
                    bars(plot, "Cross-validated", honest, 1);
                }),
                new Tab("Figures", figures(session, result)),
                new Tab("Coefficients", coefficients(made)));
        if (!result.ranking().isEmpty()) {
            tabs.getTabs().add(new Tab("Models", ranking(session, result.ranking())));
        }
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        return tabs;
    }

    private static String db(double value) {
        return Numbers.fixed(value, 1) + " dB";
    }

    private static Tab chart(Session session, String title, Consumer<Plot> content) {
        Chart chart = new Chart(session.look(), true);
        chart.draw(content);
        return new Tab(title, chart);
    }

    private static void bars(Plot plot, String name, Agreement agreement, int colour) {
        Agreement.Histogram bins = agreement.histogram(2);
        plot.bars(
                name,
                IntStream.range(0, bins.counts().size())
                        .mapToDouble(i -> bins.fromDb() + (i + 0.5) * bins.binDb())
                        .toArray(),
                bins.counts().stream().mapToDouble(count -> count).toArray(),
                bins.binDb(),
                Plot.faded(plot.lineColour(colour), 150));
    }

    private record Figures(String name, ErrorStatistics errors) {}

    private static Node figures(Session session, TuningResult result) {
        Provenance made = result.model().provenance();
        Agreement honest = result.crossValidated();
        TableView<Figures> table = Tables.of("Errors in dB", "");
        table.getColumns().add(Tables.text("Error (dB)", 190, Figures::name));
        table.getColumns()
                .add(Tables.numbers("Averages", 80, 0, row -> row.errors().samples()));
        table.getColumns().add(Tables.numbers("Mean", 60, 1, row -> row.errors().meanDb()));
        table.getColumns()
                .add(Tables.numbers("Median", 70, 1, row -> row.errors().medianDb()));
        table.getColumns().add(Tables.numbers("SD", 55, 1, row -> row.errors().sdDb()));
        table.getColumns().add(Tables.numbers("RMS", 55, 1, row -> row.errors().rmseDb()));
        table.getColumns().add(Tables.numbers("10 %", 60, 1, row -> row.errors().p10Db()));
        table.getColumns().add(Tables.numbers("90 %", 60, 1, row -> row.errors().p90Db()));
        table.getItems()
                .addAll(List.of(
                        new Figures("Untuned", result.before().statistics()),
                        new Figures("Fitted", result.after().statistics()),
                        new Figures("Cross-validated", made.crossValidated())));
        if (made.corrected() != null) {
            table.getItems().add(new Figures("Cross-validated, corrected", honest.statistics()));
        }
        honest.byCell()
                .forEach((id, errors) -> table.getItems()
                        .add(new Figures(
                                "    cell "
                                        + session.project()
                                                .network()
                                                .cell(id)
                                                .map(Cell::name)
                                                .orElse("" + id),
                                errors)));
        honest.byClutter().forEach((name, errors) -> table.getItems().add(new Figures("    class " + name, errors)));
        Exponent line = result.exponent();
        return new BorderPane(
                table,
                null,
                null,
                Notes.of(
                        "note",
                        "A plain path-loss exponent fits as n = " + Numbers.fixed(line.n(), 2) + ", with "
                                + db(line.lossAt100MDb()) + " at 100 m and an RMS error of " + db(line.rmseDb()) + "."),
                null);
    }

    private static Node coefficients(Provenance made) {
        TableView<FittedValue> table = Tables.of("Coefficients", "Nothing was fitted.");
        table.getColumns().add(Tables.text("Coefficient", 250, FittedValue::label));
        table.getColumns().add(Tables.numbers("Value", 70, 2, FittedValue::value));
        table.getColumns()
                .add(Tables.numbers(
                        "±",
                        60,
                        2,
                        value -> value.state() == FittedValue.State.HELD ? Double.NaN : value.uncertainty()));
        table.getColumns().add(Tables.text("Unit", 100, FittedValue::unit));
        table.getColumns().add(Tables.text("State", 90, value -> Choosers.label(value.state())));
        table.getItems().setAll(made.coefficients());
        return table;
    }

    private static Node ranking(Session session, List<Ranked> ranking) {
        TableView<Ranked> table = Tables.of("Models, best first", "");
        table.getColumns()
                .add(Tables.text(
                        "Model",
                        190,
                        row -> session.catalog().parts(row.propagation()).get(0).name()));
        table.getColumns().add(Tables.numbers("Untuned\nRMS (dB)", 80, 1, row -> rms(row.untuned())));
        table.getColumns().add(Tables.numbers("Cross-validated\nRMS (dB)", 120, 1, row -> rms(row.tuned())));
        table.getColumns().add(Tables.text("Notes", 280, row -> String.join("; ", row.notes())));
        table.getItems().setAll(ranking);
        return table;
    }

    private static double rms(@Nullable ErrorStatistics errors) {
        return errors == null ? Double.NaN : errors.rmseDb();
    }
}
