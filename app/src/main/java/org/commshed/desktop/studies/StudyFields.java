package org.commshed.desktop.studies;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.scene.Node;
import org.commshed.criteria.Coupling;
import org.commshed.criteria.EchoCriteria;
import org.commshed.criteria.ReliabilityCriteria;
import org.commshed.criteria.Studies;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Session;
import org.commshed.model.Numbers;
import org.commshed.quantity.Measure;
import org.kordamp.ikonli.feather.Feather;

/** The fields of the studies' settings. */
final class StudyFields {
    private StudyFields() {}

    static void addReliability(Form<Studies> studies, Session session, List<Command> couplings) {
        Form<ReliabilityCriteria> form = studies.part(Studies::reliability, Studies::withReliability);
        form.number(
                "Default σ",
                "The spread of the level, where neither tuning nor a clutter class gives one.",
                Measure.DECIBELS,
                ReliabilityCriteria::sigmaDb,
                ReliabilityCriteria::withSigmaDb);
        form.number(
                "Uncertainty",
                "A margin for the errors of the prediction itself.",
                Measure.DECIBELS,
                ReliabilityCriteria::uncertaintyDb,
                ReliabilityCriteria::withUncertaintyDb);
        form.number(
                "Required C/(I+N)",
                "What the service needs.",
                Measure.DECIBELS,
                ReliabilityCriteria::requiredDb,
                ReliabilityCriteria::withRequiredDb);
        form.number(
                "Target",
                "The reliability that a place should have.",
                Measure.PERCENT,
                ReliabilityCriteria::targetPercent,
                ReliabilityCriteria::withTargetPercent);
        form.note(
                "note",
                all -> "Margins over the sensitivity: "
                        + DoubleStream.of(90, 95, 97)
                                .mapToObj(percent -> Numbers.fixed(all.get(0).marginDb(percent), 1) + " dB for "
                                        + Numbers.plain(percent) + " %")
                                .collect(Collectors.joining(", "))
                        + ".");
        studies.section("Adjacent channels");
        studies.note("note", all -> {
            Coupling coupling = all.get(0).coupling();
            return coupling == null
                    ? "Spectra are taken as flat, with the receiver's adjacent-channel rejection. For coupled power by TSB-88 §6.6, load an emission spectrum (offset_khz, level_db) and a receiver filter (offset_khz, attenuation_db)."
                    : "Coupled power, in every interference sum: "
                            + session.project().cellsInPlay().stream()
                                    .map(cell -> 1000 * cell.bandwidthMhz())
                                    .distinct()
                                    .limit(3)
                                    .map(khz -> Numbers.typeset(Numbers.fixed(
                                                    10 * Math.log10(coupling.share(khz) / coupling.share(0)), 1))
                                            + " dB at " + Numbers.plain(khz) + " kHz")
                                    .collect(Collectors.joining(", "))
                            + ".";
        });
        studies.buttons(couplings.stream().map(Command::button).toArray(Node[]::new));
    }

    /** The commands that set how adjacent channels couple. */
    static List<Command> couplings(Workbench bench) {
        Document document = bench.session().document();
        return List.of(
                new Command("Load spectrum and filter…", () -> loadCoupling(bench)).icon(Feather.FOLDER),
                new Command(
                                "Use flat spectra",
                                () -> document.edit(
                                        "use flat spectra",
                                        project -> project.withStudies(
                                                project.studies().withCoupling(null))))
                        .disabledWhen(document.projectProperty()
                                .map(project -> project.studies().coupling() == null)));
    }

    static void addEchoes(Form<Studies> studies) {
        Form<EchoCriteria> form = studies.part(Studies::echoes, Studies::withEchoes);
        form.add(Notes.of("note", "TSB-88 leaves these thresholds open. The defaults are Commshed's own."));
        form.number(
                "Patch size",
                "The side of a plane patch of terrain.",
                Measure.LENGTH_M,
                EchoCriteria::patchM,
                EchoCriteria::withPatchM);
        form.number(
                "Least slope",
                "Flatter patches do not reflect.",
                Measure.DEGREES,
                EchoCriteria::leastSlopeDeg,
                EchoCriteria::withLeastSlopeDeg);
        form.number(
                "Most incidence",
                "From a patch's normal to either antenna.",
                Measure.DEGREES,
                EchoCriteria::greatestIncidenceDeg,
                EchoCriteria::withGreatestIncidenceDeg);
        form.number(
                "Tolerance",
                "How far a patch may face away from the direction that mirrors exactly.",
                Measure.DEGREES,
                EchoCriteria::toleranceDeg,
                EchoCriteria::withToleranceDeg);
        form.number(
                "Reflection loss",
                "TSB-88 suggests 20 to 30 dB.",
                Measure.DECIBELS,
                EchoCriteria::reflectionLossDb,
                EchoCriteria::withReflectionLossDb);
        form.number(
                "Dynamic range",
                "Signals this much weaker than the strongest are left out.",
                Measure.DECIBELS,
                EchoCriteria::dynamicRangeDb,
                EchoCriteria::withDynamicRangeDb);
    }

    private static void loadCoupling(Workbench bench) {

        bench.files()
                .openOne("The transmitters' emission spectrum", FilePicker.READ_TABLES)
                .ifPresent(spectrum -> bench.files()
                        .openOne("The receiver's filter", FilePicker.READ_TABLES)
                        .ifPresent(filter -> bench.session()
                                .tasks()
                                .start(
                                        "Reading the tables",
                                        progress ->
                                                new Coupling(Coupling.readTable(spectrum), Coupling.readTable(filter)),
                                        coupling -> bench.session()
                                                .document()
                                                .edit(
                                                        "load a spectrum and a filter",
                                                        project -> project.withStudies(project.studies()
                                                                .withCoupling(coupling))))));
    }
}
