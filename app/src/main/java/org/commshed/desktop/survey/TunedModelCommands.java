package org.commshed.desktop.survey;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commshed.calibration.Provenance;
import org.commshed.calibration.TunedModel;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Session;
import org.commshed.model.Numbers;
import org.commshed.project.TunedModelFile;
import org.commshed.tuning.TunedModels;

/** The commands that apply, describe, export, import, remove and map the project's tuned models. */
final class TunedModelCommands {
    private static final List<FilePicker.Type> MODEL_FILES = List.of(FilePicker.Type.of("Tuned models", "*.json"));

    private final Workbench bench;
    private final Session session;

    private TunedModelCommands(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    static void addTo(Workbench bench) {
        new TunedModelCommands(bench).addModels();
    }

    private void addModels() {
        eachModel("Apply a tuned model to the selection", model -> {
            Set<Integer> cells = session.selected().cellIds(session.project().network());
            session.document()
                    .edit(
                            "apply a tuned model",
                            project -> cells.isEmpty()
                                    ? TunedModels.applyToAll(project, model)
                                    : TunedModels.apply(project, model, cells));
            bench.say(model.name() + " now predicts " + (cells.isEmpty() ? "every cell" : "the selected cells"));
        });
        eachModel("About a tuned model", model -> {
            Provenance made = model.provenance();
            bench.dialogs()
                    .inform(
                            model.name(),
                            session.catalog()
                                            .model(model.propagation().model())
                                            .description()
                                            .name() + ", tuned on " + made.date() + " to " + made.samples()
                                    + (made.simulated() ? " simulated" : "")
                                    + " samples of " + String.join(", ", made.surveys())
                                    + ". Its cross-validated RMS error is "
                                    + Numbers.fixed(made.crossValidated().rmseDb(), 1)
                                    + " dB, and it gives reliability maps a σ of " + Numbers.fixed(made.sigmaDb(), 1)
                                    + " dB.\n\n"
                                    + String.join("\n", made.warnings()));
        });
        eachModel(
                "Export a tuned model",
                model -> bench.files()
                        .save("Export " + model.name(), "tuned-model.json", MODEL_FILES)
                        .ifPresent(file -> bench.write(
                                "Exporting the model", file, progress -> TunedModelFile.write(model, file))));
        eachModel(
                "Remove a tuned model",
                model -> session.document()
                        .edit("remove a tuned model", project -> TunedModels.remove(project, model.name())));
        bench.menus()
                .add(
                        Menus.Name.MEASUREMENTS,
                        20,
                        new Command(
                                "Import a tuned model…",
                                () -> bench.files()
                                        .open("Import tuned models", MODEL_FILES)
                                        .forEach(file -> session.tasks()
                                                .start(
                                                        "Reading " + file.getFileName(),
                                                        progress -> TunedModelFile.read(file),
                                                        read -> {
                                                            TunedModel model =
                                                                    TunedModels.adopted(session.project(), read);
                                                            session.document()
                                                                    .edit(
                                                                            "import a tuned model",
                                                                            project ->
                                                                                    TunedModels.save(project, model));
                                                            bench.say("Imported " + model.name()
                                                                    + ". Apply it from the Measurements menu");
                                                        }))));
        Stream.of(CorrectionMap.values())
                .forEach(map -> bench.menus()
                        .add(
                                Menus.Name.MEASUREMENTS,
                                30,
                                new Command(map.title(), () -> session.liveMap().show(map))));
    }

    private void eachModel(String title, Consumer<TunedModel> action) {
        Supplier<List<Command>> commands = () -> session.project().fieldwork().models().stream()
                .map(model -> new Command(model.name(), () -> action.accept(model)))
                .toList();
        bench.menus().addChangingSubmenu(Menus.Name.MEASUREMENTS, 20, title, commands);
    }
}
