package org.commshed.desktop.survey;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Point;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Survey;
import org.commshed.plot.Plot;
import org.commshed.quantity.Measure;
import org.commshed.quantity.UnitSystem;
import org.jspecify.annotations.Nullable;

/** One drive test as a chart and a table, which share their picked sample with the map. */
final class DrivePanel {
    private static final int MOST_POINTS = 4000;

    private final Session session;
    private final Drives drives;
    private final Chart chart;
    private final SampleTable samples;
    private final ComboBox<Survey> chooser = Choosers.of(
            List.of(),
            survey -> survey.name()
                    + (survey.simulated()
                                    && !survey.name().toLowerCase(Locale.ROOT).contains("simulated")
                            ? " (simulated)"
                            : ""));
    private final ComboBox<Axis> axis =
            Choosers.of(List.of(Axis.values()), each -> "Against " + each.label.toLowerCase(Locale.ROOT));
    private final HBox key = new HBox(6);
    private final Label summary = Notes.of("note");
    private final BorderPane pane = new BorderPane();
    private final Node body;
    private final Node empty;
    private Drives.@Nullable Drive shown;
    private @Nullable Drawing drawn;

    private record Drawing(Drives.Drive drive, Optional<Integer> picked, Axis axis, UnitSystem units) {}

    private enum Axis {
        TRAVELLED("Distance travelled"),
        TIME("Time"),
        RANGE("Distance from the cell");

        final String label;

        Axis(String label) {
            this.label = label;
        }
    }

    DrivePanel(Workbench bench, Drives drives, Command importing, Command profile, Command tune) {
        session = bench.session();
        this.drives = drives;
        chart = new Chart(session.look(), true);
        ComboBox<Colouring> colours =
                Choosers.of(List.of(Colouring.values()), each -> "Map: " + each.label.toLowerCase(Locale.ROOT));
        colours.valueProperty().bindBidirectional(drives.colouring);
        axis.setValue(Axis.TRAVELLED);
        Map.of(
                        chooser,
                        "The drive test to look at",
                        axis,
                        "What the chart's horizontal axis shows",
                        colours,
                        "What the colours of the samples show")
                .forEach((box, tip) -> {
                    box.setTooltip(Notes.tooltip(tip));
                    box.setAccessibleText(tip);
                });
        chooser.setOnAction(event -> Optional.ofNullable(chooser.getValue())
                .filter(survey -> chooser.isFocused())
                .ifPresent(survey -> session.select(Selection.of(Selection.Kind.SURVEY, survey.id()))));
        chooser.setMaxWidth(190);
        samples = new SampleTable(session);
        TableView<Integer> table = samples.node();
        summary.setId("drive-summary");

        SplitPane split = new SplitPane(chart, table);
        split.setDividerPositions(0.55);
        FlowPane bar = new FlowPane(6, 4, chooser, axis, colours, profile.button(), tune.button());
        VBox notes = new VBox(2, summary, key);
        Stream.of(bar, notes).forEach(row -> row.setPadding(new Insets(4, 8, 4, 8)));
        body = new BorderPane(split, bar, null, notes, null);
        Label advice = Notes.placeholder("");
        advice.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> !drives.problem.get().isEmpty()
                                ? drives.problem.get()
                                : session.project().fieldwork().surveys().isEmpty()
                                        ? "Import a drive test to compare it with the prediction, and to tune the model."
                                        : session.ground()
                                                .obstacle()
                                                .orElse("Comparing the drive tests with the prediction…"),
                        drives.problem,
                        session.document().projectProperty()));
        VBox waiting = new VBox(8, advice, importing.button());
        waiting.setAlignment(Pos.CENTER);
        empty = waiting;
        chart.viewer().addEventFilter(MouseEvent.MOUSE_CLICKED, event -> pickNear(event.getX(), event.getY()));
        samples.onPick(sample -> {
            if (shown != null) {
                drives.picked.set(Optional.of(new Drives.Pick(shown.survey().id(), sample)));
                bench.map().reveal(shown.samples().position(sample));
            }
        });
        Changes.follow(
                this::refresh,
                drives.all,
                drives.picked,
                drives.colouring,
                axis.valueProperty(),
                session.look().imperial());
        session.onSelect(this::refresh);
        refresh();
    }

    Node node() {
        return pane;
    }

    private void refresh() {
        Drives.Drive drive = drives.current().orElse(null);
        pane.setCenter(drive == null ? empty : body);
        if (drive == null) {
            return;
        }
        if (!drive.equals(shown)) {
            boolean another =
                    shown == null || shown.survey().id() != drive.survey().id();
            shown = drive;
            samples.show(drive);
            chooser.getItems()
                    .setAll(drives.all.get().stream().map(Drives.Drive::survey).toList());
            chooser.setValue(drive.survey());
            if (another) {
                // Rows with no times may be in any order, and then are no route.
                axis.setValue(hasTimes(drive) ? Axis.TRAVELLED : Axis.RANGE);
            }
            ErrorStatistics errors = drive.errors();
            summary.setText(
                    errors == null
                            ? "The prediction for the samples is under way…"
                            : errors.samples() == 0
                                    ? "No sample has a cell and a prediction yet. Select the drive test, and name its cells on the right."
                                    : errors.samples() + " samples. Predicted − measured: mean "
                                            + session.look().format(Measure.DECIBELS, errors.meanDb(), 1) + ", RMS "
                                            + session.look().format(Measure.DECIBELS, errors.rmseDb(), 1)
                                            + (session.project()
                                                            .fieldwork()
                                                            .models()
                                                            .isEmpty()
                                                    ? ". Grey is filtered out or has no value."
                                                    : ". This flatters a model that was tuned to them: trust its cross-validated figure."));
        }
        key.getChildren()
                .setAll(drives.colouring.get().legend(session.project()).entries().stream()
                        .map(entry -> {
                            Label swatch = new Label(entry.label(), new Circle(5, Pen.colour(entry.colour())));
                            swatch.getStyleClass().add(Styles.TEXT_SMALL);
                            return swatch;
                        })
                        .toList());
        Optional<Integer> picked = drives.picked
                .get()
                .filter(pick -> pick.surveyId() == drive.survey().id())
                .map(Drives.Pick::sample);
        Drawing wanted =
                new Drawing(drive, picked, axis.getValue(), session.look().units());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            picked.filter(sample ->
                            !sample.equals(samples.node().getSelectionModel().getSelectedItem()))
                    .ifPresent(samples::pick);
            draw(drive, picked);
        }
    }

    private void draw(Drives.Drive drive, Optional<Integer> picked) {
        int[] some =
                IntStream.of(plotted(drive)).filter(drive.filtered()::isKept).toArray();
        int[] dropped = IntStream.of(plotted(drive))
                .filter(i -> !drive.filtered().isKept(i))
                .toArray();
        double[] xs = IntStream.of(some).mapToDouble(i -> along(drive, i)).toArray();
        chart.draw(plot -> {
            plot.axes(
                    axis.getValue() != Axis.TIME
                            ? axis.getValue().label + " (" + session.look().unit(Measure.DISTANCE_KM) + ")"
                            : hasTimes(drive) ? "Time (min)" : "Sample (the log has no times)",
                    "Level (dBm)",
                    false);
            if (dropped.length > 0) {
                plot.points(
                        "Left out",
                        IntStream.of(dropped).mapToDouble(i -> along(drive, i)).toArray(),
                        IntStream.of(dropped)
                                .mapToDouble(i -> Colouring.MEASURED.valueOf(drive, i))
                                .toArray(),
                        Plot.faded(plot.ink(), 70),
                        3);
            }
            plot.points(
                    "Measured",
                    xs,
                    IntStream.of(some)
                            .mapToDouble(i -> Colouring.MEASURED.valueOf(drive, i))
                            .toArray(),
                    plot.lineColour(0),
                    3);
            plot.points(
                    "Predicted",
                    xs,
                    IntStream.of(some)
                            .mapToDouble(drive.agreement()::predictedDbm)
                            .toArray(),
                    plot.lineColour(1),
                    2);
            picked.ifPresent(sample -> plot.marker(along(drive, sample), plot.ink()));
        });
    }

    private static boolean hasTimes(Drives.Drive drive) {
        return !Double.isNaN(drive.samples().timeS(0));
    }

    /** Some logs list their newest sample first. */
    private static double startS(Samples samples) {
        double lastS = samples.timeS(samples.size() - 1);
        return lastS < samples.timeS(0) ? lastS : samples.timeS(0);
    }

    private static int[] plotted(Drives.Drive drive) {
        int size = drive.samples().size();
        return IntStream.iterate(0, i -> i < size, i -> i + size / MOST_POINTS + 1)
                .toArray();
    }

    private double along(Drives.Drive drive, int sample) {
        return switch (axis.getValue()) {
            case TRAVELLED -> session.look().shown(Measure.DISTANCE_KM, drive.travelledKm()[sample]);
            case TIME -> hasTimes(drive) ? (drive.samples().timeS(sample) - startS(drive.samples())) / 60 : sample + 1;
            case RANGE ->
                session.look().shown(Measure.DISTANCE_KM, drive.agreement().distanceKm(sample));
        };
    }

    private void pickNear(double x, double y) {
        drives.current()
                .ifPresent(drive -> IntStream.of(plotted(drive))
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> chart.pointAt(along(drive, i), Colouring.MEASURED.valueOf(drive, i))
                                        .map(point -> point.distanceTo(new Point(x, y)))
                                        .orElse(Double.NaN)))
                        .ifPresent(sample -> drives.picked.set(
                                Optional.of(new Drives.Pick(drive.survey().id(), sample)))));
    }
}
