package org.commshed.desktop.calculator;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.SetChangeListener;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import org.commshed.advice.Comparison;
import org.commshed.advice.Curve;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.PropagationFields;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.model.Described;
import org.commshed.model.Environment;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.plot.Plot;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.quantity.Measure;
import org.commshed.storage.AtomicFiles;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The calculator's window: inputs on the left, every model's answer in the middle, and curves on the right. */
final class CalculatorView extends BorderPane {
    private final Workbench bench;
    private final CalculatorModel model;
    private final TableView<Comparison.Result> table = Tables.of("The loss by each model", "");
    private final Label advice = Notes.of("advice");
    private final Label details = Notes.of("warning-note");
    private final Chart chart;
    private String recommended = "";

    CalculatorView(Workbench bench, CalculatorModel model) {
        this.bench = bench;
        this.model = model;
        chart = new Chart(bench.session().look(), true);
        advice.setId("advice");
        setLeft(Panels.scrolling(inputs(), 290));
        details.setId("range-details");
        table.getSelectionModel().selectedItemProperty().addListener((property, before, after) -> showDetails());
        SplitPane split = new SplitPane(
                new BorderPane(results(), advice, null, details, null),
                new BorderPane(chart, plotControls(), null, plotButtons(), null));
        split.setDividerPositions(0.58);
        setCenter(split);
        model.question().addListener((property, before, after) -> refresh());
        model.sweep().addListener((property, before, after) -> plot());
        model.plotted().addListener((SetChangeListener<String>) change -> plot());
        refresh();
    }

    private Node inputs() {
        Form<CalculatorModel.Question> form =
                Form.over(bench.session().look(), model.question()).asTyped();
        form.number(
                "Frequency",
                "",
                Measure.FREQUENCY_MHZ,
                asked -> asked.radio().frequencyMhz(),
                (asked, value) -> asked.with(
                        value,
                        asked.radio().txHeightM(),
                        asked.radio().rxHeightM(),
                        asked.radio().settings()));
        form.number(
                "Distance",
                "",
                Measure.DISTANCE_KM,
                CalculatorModel.Question::distanceKm,
                (asked, value) -> new CalculatorModel.Question(asked.radio(), value));
        form.number(
                "Tx height",
                "Above the ground.",
                Measure.LENGTH_M,
                asked -> asked.radio().txHeightM(),
                (asked, value) -> asked.with(
                        asked.radio().frequencyMhz(),
                        value,
                        asked.radio().rxHeightM(),
                        asked.radio().settings()));
        form.number(
                "Rx height",
                "Above the ground.",
                Measure.LENGTH_M,
                asked -> asked.radio().rxHeightM(),
                (asked, value) -> asked.with(
                        asked.radio().frequencyMhz(),
                        asked.radio().txHeightM(),
                        value,
                        asked.radio().settings()));
        Form<Map<String, String>> settings = form.part(
                asked -> asked.radio().settings(),
                (asked, value) -> asked.with(
                        asked.radio().frequencyMhz(),
                        asked.radio().txHeightM(),
                        asked.radio().rxHeightM(),
                        value));
        PropagationFields.addParameter(settings, Environment.PARAMETER);
        settings.section("Settings by model");
        // A parameter that several models share is listed under the first of them.
        Set<String> listed = new HashSet<>(Set.of(Environment.PARAMETER.name()));
        Catalog catalog = bench.session().catalog();
        Stream.<Described>concat(catalog.models().stream(), catalog.addedLosses().stream())
                .map(Described::description)
                .forEach(description -> {
                    List<Parameter> own = description.parameters().stream()
                            .filter(parameter -> listed.add(parameter.name()))
                            .toList();
                    if (!own.isEmpty()) {
                        settings.folded(
                                description.name(),
                                fold -> own.forEach(parameter -> PropagationFields.addParameter(fold, parameter)));
                    }
                });
        return form.node();
    }

    private Node results() {
        table.setId("comparison");

        table.getColumns().add(Tables.nodes("Model (tick to plot)", 215, result -> {
            String id = result.model().id();
            CheckBox tick = new CheckBox(result.model().name());
            tick.setSelected(model.plotted().contains(id));
            tick.setOnAction(event -> {
                if (!model.plotted().remove(id)) {
                    model.plotted().add(id);
                }
            });
            tick.setTooltip(Notes.tooltip(result.model().summary()));
            if (id.equals(recommended)) {
                tick.getStyleClass().add(Styles.TEXT_BOLD);
            }
            return tick;
        }));
        table.getColumns()
                .add(Tables.numbers(
                        "Loss (dB)",
                        82,
                        1,
                        result -> result.prediction().map(Prediction::lossDb).orElse(Double.NaN)));
        table.getColumns().add(Tables.nodes("Valid, or what is out of range", 290, result -> {
            Label verdict = new Label(
                    result.model().id().equals(recommended) && result.valid()
                            ? "recommended"
                            : result.verdict()
                                    .replace("transmitter", "tx")
                                    .replace("receiver", "rx")
                                    .replace("out of range: ", ""),
                    new FontIcon(result.valid() ? Feather.CHECK : Feather.ALERT_TRIANGLE));
            verdict.getStyleClass().add(result.valid() ? Styles.SUCCESS : Styles.WARNING);
            verdict.setTooltip(Notes.tooltip(
                    result.valid()
                            ? "Everything is within this model's range."
                            : String.join("\n", result.warnings())));
            return verdict;
        }));
        return table;
    }

    private Node plotControls() {
        Form<CalculatorModel.Sweep> form = Form.over(bench.session().look(), model.sweep());
        form.choice(
                "Plot against",
                "What the horizontal axis varies.",
                model.variables(),
                CalculatorModel.Variable::label,
                CalculatorModel.Sweep::variable,
                (sweep, variable) -> CalculatorModel.Sweep.of(variable));
        Supplier<String> unit = () -> model.sweep().get().axis().unit();
        form.text(
                "From",
                "The left end of the axis.",
                unit,
                sweep -> "",
                sweep -> Numbers.plain(sweep.from()),
                (sweep, typed) -> new CalculatorModel.Sweep(
                        sweep.variable(), Measure.withUnit(unit.get()).parse("From", typed), sweep.to()));
        form.text(
                "To",
                "The right end of the axis.",
                unit,
                sweep -> "",
                sweep -> Numbers.plain(sweep.to()),
                (sweep, typed) -> new CalculatorModel.Sweep(
                        sweep.variable(),
                        sweep.from(),
                        Measure.withUnit(unit.get()).parse("To", typed)));
        return form.node();
    }

    private Node plotButtons() {
        FlowPane buttons = new FlowPane(
                6,
                6,
                new Command("Copy results", () -> Tables.copy(model.comparisonAsTable()))
                        .icon(Feather.COPY)
                        .tip("Copy the table, for a spreadsheet")
                        .button(),
                new Command("Copy curves", () -> Tables.copy(model.curvesAsTable()))
                        .icon(Feather.COPY)
                        .tip("Copy the plotted values, for a spreadsheet")
                        .button(),
                new Command("Save as PNG…", this::savePicture)
                        .icon(Feather.IMAGE)
                        .tip("Save the plot as a picture")
                        .button(),
                new Label("Dashed: out of range"));
        buttons.setPadding(new Insets(8));
        return buttons;
    }

    private void refresh() {
        Comparison comparison = model.compare();
        recommended = comparison.recommended().model().id();
        advice.setText(comparison.reason());
        Comparison.Result selected = table.getSelectionModel().getSelectedItem();
        table.getItems().setAll(comparison.results());
        comparison.results().stream()
                .filter(result -> selected != null
                        && result.model().id().equals(selected.model().id()))
                .findFirst()
                .ifPresent(table.getSelectionModel()::select);
        if (!model.plotted().add(recommended)) {
            plot();
        }
    }

    /** A row has room for only the start of its warnings. */
    private void showDetails() {
        Comparison.Result selected = table.getSelectionModel().getSelectedItem();
        details.setText(selected == null || selected.valid() ? "" : String.join("\n", selected.warnings()));
    }

    private void plot() {
        CalculatorModel.Sweep sweep = model.sweep().get();
        List<Curve> curves = model.curves();
        chart.draw(plot -> {
            plot.axes(
                    CalculatorModel.heading(sweep.axis()),
                    "Path loss (dB)",
                    sweep.axis().isLogarithmic());
            for (int i = 0; i < curves.size(); i++) {
                List<Curve.Point> points = curves.get(i).points();
                double[] xs = points.stream().mapToDouble(Curve.Point::value).toArray();
                plot.line(
                        "",
                        xs,
                        points.stream().mapToDouble(Curve.Point::lossDb).toArray(),
                        plot.lineColour(i),
                        Plot.dashed(1.2));
                plot.line(
                        curves.get(i).model().name(),
                        xs,
                        points.stream()
                                .mapToDouble(point -> point.valid() ? point.lossDb() : Double.NaN)
                                .toArray(),
                        plot.lineColour(i),
                        Plot.solid(2.4));
            }
            plot.marker(
                    sweep.variable().current().applyAsDouble(model.question().get()), Plot.faded(plot.ink(), 130));
        });
    }

    private void savePicture() {
        bench.files()
                .save("Save the plot", "path-loss.png", List.of(FilePicker.Type.of("PNG picture", "*.png")))
                .ifPresent(file -> bench.session()
                        .attempt(
                                "The plot was not saved",
                                () -> AtomicFiles.write(
                                        file,
                                        draft -> Files.write(draft, chart.plot().png(900, 560)))));
    }
}
