package org.commshed.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.criteria.ReliabilityCriteria;
import org.commshed.geodata.Geodata;
import org.commshed.linkstudy.LinkTables;
import org.commshed.model.Description;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.Radio;
import org.commshed.model.Trait;
import org.commshed.network.Cell;
import org.commshed.network.Indoor;
import org.commshed.network.Receiver;
import org.commshed.pdf.Pages;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;

/** The report's last part: all that its figures rest on, its warnings, and the credits for its data. */
record Assumptions(Catalog catalog, Geodata geodata, Project project, UnitSystem units) {
    void addTo(Pages pages, Collection<String> warnings) {
        pages.newPage();
        pages.heading("Assumptions");
        project.cellsInPlay().stream()
                .collect(Collectors.groupingBy(project::propagationOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((choice, cells) -> addModel(pages, choice, cells));
        Receiver receiver = project.receiver();
        ReliabilityCriteria reliability = project.studies().reliability();
        pages.subheading("Receiver and calculation");
        pages.table(List.of(
                List.of("Setting", "Value"),
                List.of(
                        "Receiver",
                        receiver.name() + ", " + units.length(receiver.heightM(), 1) + " above the ground, "
                                + Numbers.withUnit(receiver.gainDbi(), "dBi")),
                List.of("Body loss", Numbers.withUnit(receiver.bodyLossDb(), "dB")),
                List.of(
                        "Indoor loss",
                        receiver.indoor().kind() == Indoor.Kind.FIXED
                                ? Numbers.withUnit(receiver.indoor().lossDb(), "dB")
                                : receiver.indoor().kind().label()),
                List.of(
                        "Sensitivity and noise figure",
                        Numbers.withUnit(receiver.sensitivityDbm(), "dBm") + ", "
                                + Numbers.withUnit(receiver.noiseFigureDb(), "dB")),
                List.of(
                        "Adjacent channels",
                        project.studies().coupling() == null
                                ? "flat spectra, " + Numbers.withUnit(receiver.adjacentRejectionDb(), "dB")
                                        + " of rejection"
                                : "by the emission spectrum and the receiver's filter"),
                List.of(
                        "Radius and resolution",
                        units.distance(project.coverage().radiusKm() * 1000) + " from each site, in pixels of "
                                + units.length(
                                        project.coverage().resolutionM(),
                                        project.coverage().resolutionM() % 1 == 0 ? 0 : 1)),
                List.of(
                        "Area",
                        project.coverage().area() == null
                                ? "all ground within the radius of a site"
                                : "the project's service area"),
                List.of(
                        "Clutter",
                        geodata.classifier(project.clutter()).isEmpty()
                                ? "no land cover is loaded"
                                : project.clutter().use().label()),
                List.of(
                        "Buildings",
                        geodata.buildings().bounds().isEmpty()
                                ? "none are loaded, so single buildings cast no shadows"
                                : "from the layers below"),
                List.of(
                        "Reliability",
                        "σ from tuning or the clutter class, or else " + Numbers.withUnit(reliability.sigmaDb(), "dB")
                                + "; an uncertainty margin of " + Numbers.withUnit(reliability.uncertaintyDb(), "dB")
                                + " (TSB-88 §5.8)")));
        pages.subheading("Warnings");
        if (warnings.isEmpty()) {
            pages.text("The calculation gave none.");
        }
        warnings.forEach(warning -> pages.text("• " + warning + "."));
        addData(pages);
    }

    private void addData(Pages pages) {
        pages.subheading("Data");
        pages.table(Stream.concat(
                        Stream.of(List.of("Layer", "Kind", "File")),
                        project.layers().stream()
                                .map(layer -> List.of(
                                        layer.name(),
                                        layer.kind().label(),
                                        String.valueOf(layer.path().getFileName()))))
                .toList());
        geodata.attribution(project.layers()).forEach(pages::note);
    }

    private void addModel(Pages pages, Propagation choice, List<Cell> cells) {
        List<Description> parts = catalog.parts(choice);
        pages.subheading(parts.stream().map(Description::name).collect(Collectors.joining(" with "))
                + (choice.tuning() == null
                        ? ""
                        : ", tuned as “" + choice.tuning().name() + "”")
                + (cells.size() == project.cellsInPlay().size()
                        ? ""
                        : ", for " + Numbers.counted(cells.size(), "cell")));
        parts.forEach(part -> pages.note(part.name() + ": " + part.summary() + " Source: " + part.source()));
        Radio radio = catalog.predictor(
                        choice,
                        cells.get(0).frequencyMhz(),
                        cells.get(0).heightM(),
                        project.receiver().heightM())
                .radio();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Setting", "Value")));
        // A model that is given a refractivity ignores the k-factor.
        if (parts.get(0).parameters().stream()
                .noneMatch(parameter -> parameter.name().equals("n0"))) {
            rows.add(List.of("k-factor", LinkTables.kFactor(choice.kFactor())));
        }
        if (parts.get(0).has(Trait.USES_EFFECTIVE_HEIGHT)) {
            rows.add(
                    List.of("Effective height", choice.effectiveHeight().label().toLowerCase(Locale.ROOT)));
        }
        for (Parameter parameter : catalog.parameters(choice)) {
            boolean own = parts.stream().anyMatch(part -> part.parameters().contains(parameter))
                    && !parameter.name().matches("[tr]x_(lat|lon)");
            if (own || choice.settings().containsKey(parameter.name())) {
                rows.add(List.of(parameter.label(), valueOf(parameter, radio)));
            }
        }
        pages.table(rows);
    }

    private static String valueOf(Parameter parameter, Radio radio) {
        if (parameter instanceof Parameter.Choice choice) {
            return choice.meaningOf(radio.choice(choice));
        }
        Parameter.Numeric number = (Parameter.Numeric) parameter;
        double value = radio.number(number);
        // What the user typed is given whole, and what a rule worked out to three decimals.
        return Numbers.withUnit(
                radio.settings().containsKey(number.name()) || number.defaultRule() == null
                        ? value
                        : Math.rint(1000 * value) / 1000,
                number.unit());
    }
}
