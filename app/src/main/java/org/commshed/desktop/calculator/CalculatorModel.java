package org.commshed.desktop.calculator;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.commshed.advice.Axis;
import org.commshed.advice.Calculator;
import org.commshed.advice.Comparison;
import org.commshed.advice.Curve;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.prediction.Catalog;

/** What the calculator has been asked, and what it answers. It holds no controls. */
final class CalculatorModel {
    private final Catalog catalog;
    private final ObjectProperty<Question> question;
    private final ObservableSet<String> plotted = FXCollections.observableSet(new LinkedHashSet<>());
    private final ObjectProperty<Sweep> sweep;

    record Question(Radio radio, double distanceKm) {
        Question {
            Quantity.DISTANCE.require(distanceKm);
        }

        Question with(double frequencyMhz, double txHeightM, double rxHeightM, Map<String, String> settings) {
            return new Question(new Radio(frequencyMhz, txHeightM, rxHeightM, radio.kFactor(), settings), distanceKm);
        }
    }

    /** Something that a plot can vary, and how to make its axis. */
    record Variable(
            String label,
            double from,
            double to,
            BiFunction<Double, Double, Axis> axis,
            ToDoubleFunction<Question> current) {}

    /** What the plot varies, between two values. */
    record Sweep(Variable variable, double from, double to) {
        Sweep {
            Objects.requireNonNull(variable.axis().apply(from, to));
        }

        static Sweep of(Variable variable) {
            return new Sweep(variable, variable.from(), variable.to());
        }

        Axis axis() {
            return variable.axis().apply(from, to);
        }
    }

    private final List<Variable> variables;

    CalculatorModel(Catalog catalog, Question first) {
        this.catalog = catalog;
        question = new SimpleObjectProperty<>(first);
        variables = Stream.concat(
                        Stream.of(
                                variable(Quantity.DISTANCE, 0.1, 50, Question::distanceKm),
                                variable(
                                        Quantity.FREQUENCY,
                                        100,
                                        6000,
                                        asked -> asked.radio().frequencyMhz()),
                                variable(
                                        Quantity.TX_HEIGHT,
                                        5,
                                        300,
                                        asked -> asked.radio().txHeightM()),
                                variable(
                                        Quantity.RX_HEIGHT,
                                        1,
                                        15,
                                        asked -> asked.radio().rxHeightM())),
                        catalog.allParameters().stream()
                                .flatMap(parameter -> parameter instanceof Parameter.Numeric number
                                        ? Stream.of(variable(number))
                                        : Stream.empty()))
                .toList();
        sweep = new SimpleObjectProperty<>(Sweep.of(variables.get(0)));
        Comparison comparison = compare();
        plotted.add(comparison.recommended().model().id());
        Stream.of("free-space", "hata", "cost-hata", "walfisch-ikegami").forEach(plotted::add);
    }

    ObjectProperty<Question> question() {
        return question;
    }

    ObjectProperty<Sweep> sweep() {
        return sweep;
    }

    /** The ids of the models that have a curve. */
    ObservableSet<String> plotted() {
        return plotted;
    }

    List<Variable> variables() {
        return variables;
    }

    Comparison compare() {
        return new Calculator(catalog)
                .compare(question.get().radio(), question.get().distanceKm());
    }

    List<Curve> curves() {
        return plotted.isEmpty()
                ? List.of()
                : new Calculator(catalog)
                        .among(plotted)
                        .curves(
                                question.get().radio(),
                                question.get().distanceKm(),
                                sweep.get().axis());
    }

    /** The comparison, as tab-separated text for a spreadsheet. */
    String comparisonAsTable() {
        return "Model\tLoss (dB)\tValidity\n"
                + compare().results().stream()
                        .map(result -> result.model().name() + "\t"
                                + result.prediction()
                                        .map(found -> Numbers.fixed(found.lossDb(), 2))
                                        .orElse("") + "\t" + result.verdict() + "\n")
                        .collect(Collectors.joining());
    }

    /** The curves, as tab-separated text with a column of losses and one of validity for each. */
    String curvesAsTable() {
        Axis axis = sweep.get().axis();
        List<Curve> curves = curves();
        StringBuilder text = new StringBuilder(heading(axis));
        curves.forEach(curve -> text.append('\t').append(curve.model().name()).append(" (dB)\tIn range"));
        for (double value : axis.values()) {
            text.append('\n').append(Numbers.plain(value));
            for (Curve curve : curves) {
                text.append(curve.points().stream()
                        .filter(point -> point.value() == value)
                        .findFirst()
                        .map(point -> "\t" + Numbers.fixed(point.lossDb(), 2) + (point.valid() ? "\tyes" : "\tno"))
                        .orElse("\t\t"));
            }
        }
        return text.append('\n').toString();
    }

    static String heading(Axis axis) {
        return axis.label() + (axis.unit().isEmpty() ? "" : " (" + axis.unit() + ")");
    }

    private static Variable variable(Quantity quantity, double from, double to, ToDoubleFunction<Question> current) {
        return new Variable(quantity.label(), from, to, (low, high) -> Axis.of(quantity, low, high), current);
    }

    /** From a quarter to four times a positive default, where the parameter allows; otherwise all of its range. */
    private static Variable variable(Parameter.Numeric parameter) {
        double usual = parameter.defaultValue();
        return new Variable(
                parameter.label(),
                usual > 0 ? Math.max(parameter.min(), usual / 4) : parameter.min(),
                usual > 0 ? Math.min(parameter.max(), usual * 4) : parameter.max(),
                (low, high) -> Axis.of(parameter, low, high),
                asked -> asked.radio().number(parameter));
    }
}
