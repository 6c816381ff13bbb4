package org.commshed.desktop.survey;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.commshed.calibration.TunedCell;
import org.commshed.calibration.TunedModel;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.PropagationFields;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Geodata;
import org.commshed.measurement.Range;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.commshed.tuning.Coefficient;
import org.commshed.tuning.FilteredSurvey;
import org.commshed.tuning.TunedModels;
import org.commshed.tuning.Tuner;
import org.commshed.tuning.TuningOptions;
import org.commshed.tuning.TuningResult;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Tunes a model to the drive tests that are shown, and puts it to use. It starts at once, with the defaults. */
final class TuningWindow {
    private final Workbench bench;
    private final Session session;
    private final Drives drives;
    private final ObjectProperty<TuningOptions> options =
            new SimpleObjectProperty<>(TuningOptions.AUTOMATIC.withCorrection(true));
    private final ObjectProperty<Optional<TuningResult>> result = new SimpleObjectProperty<>(Optional.empty());
    private final TextField name = new TextField();
    private final BorderPane outcome = new BorderPane();
    private @Nullable Job running;

    TuningWindow(Workbench bench, Drives drives) {
        this.bench = bench;
        session = bench.session();
        this.drives = drives;
    }

    void show() {
        name.setText(Prompts.freeName(
                "Tuned model", session.project().fieldwork().models().stream().map(TunedModel::name)));
        name.setAccessibleText("The tuned model's name");
        name.setTooltip(Notes.tooltip("The name under which the project keeps the model"));
        HBox actions = new HBox(8, new Label("Name"), name, Panels.spring());
        actions.setAlignment(Pos.CENTER_LEFT);
        outcome.setBottom(actions);
        Stream.of(outcome, actions).forEach(part -> part.setPadding(new Insets(8)));
        Button again = new Command("Tune again", this::tune)
                .icon(Feather.PLAY)
                .tip("Tune with these choices")
                .button();
        BorderPane choices = new BorderPane(Panels.scrolling(form().node(), 320), null, null, again, null);
        BorderPane.setMargin(again, new Insets(16));
        Stage stage =
                bench.windows().create("Tune a model", new BorderPane(outcome, null, null, null, choices), 1080, 620);
        actions.getChildren()
                .addAll(
                        keep("Save only", "Keep the model, without using it yet", TunedModels::save, stage),
                        keep(
                                "Apply to measured cells",
                                "Keep the model, and use it for the cells that were measured",
                                (project, model) -> TunedModels.apply(
                                        project,
                                        model,
                                        model.cells().stream()
                                                .map(TunedCell::id)
                                                .collect(Collectors.toSet())),
                                stage),
                        keep(
                                "Apply to all cells",
                                "Keep the model, and use it for the whole project",
                                TunedModels::applyToAll,
                                stage));
        actions.getChildren()
                .get(actions.getChildren().size() - 1)
                .getStyleClass()
                .add(Styles.ACCENT);
        stage.setOnHidden(event -> cancel());
        stage.show();
        tune();
    }

    private Button keep(String title, String tip, BiFunction<Project, TunedModel, Project> use, Stage stage) {
        return new Command(
                        title,
                        () -> result.get()
                                .ifPresent(tuned -> session.attempt("The model was not kept", () -> {
                                    session.document()
                                            .edit(
                                                    "keep a tuned model",
                                                    project -> use.apply(
                                                            project,
                                                            tuned.model()
                                                                    .withName(name.getText()
                                                                            .strip())));
                                    stage.close();
                                    bench.say("Kept “" + name.getText().strip()
                                            + "”. The Measurements menu applies, exports and maps it");
                                })))
                .tip(tip)
                .disabledWhen(result.map(Optional::isEmpty))
                .button();
    }

    private Form<TuningOptions> form() {
        Form<TuningOptions> form = Form.over(session.look(), options);
        form.check(
                "Try every model",
                "Rank them all on the measurements, and tune the best.",
                now -> now.model() == null,
                (now, all) ->
                        generic(now).withModel(all ? null : session.project().propagation()));
        form.when(
                now -> now.model() != null,
                one -> PropagationFields.add(
                        one.part(
                                now -> Objects.requireNonNullElse(
                                        now.model(), session.project().propagation()),
                                (now, model) -> generic(now).withModel(model)),
                        session.catalog()));
        form.check(
                "Correction layer",
                "Bend the map toward the measurements near them, by kriging.",
                TuningOptions::correction,
                TuningOptions::withCorrection);
        form.check("Robust fit", "Give outliers less weight.", TuningOptions::robust, TuningOptions::withRobust);
        form.check(
                "Allow for noise floors",
                "Keep a floor from flattening the slope.",
                TuningOptions::floors,
                TuningOptions::withFloors);
        form.section("Coefficients to fit");
        form.<List<Coefficient>>varying(
                all -> Optional.ofNullable(all.get(0).model())
                        .map(model -> Coefficient.of(session.catalog(), model))
                        .orElse(Coefficient.GENERIC),
                (coefficients, part) -> {
                    for (Coefficient each : coefficients) {
                        part.check(
                                Choosers.label(each.label()),
                                "One that the measurements cannot determine is held.",
                                now -> now.coefficients().containsKey(each.key()),
                                (now, fit) -> bounded(now, each, fit ? each.bounds() : null));
                    }
                    part.folded(
                            "Bounds",
                            bounds -> coefficients.forEach(each ->
                                    bounds.when(now -> now.coefficients().containsKey(each.key()), own -> {
                                        own.add(Notes.of(
                                                "note",
                                                Choosers.label(each.label())
                                                        + (each.unit().isEmpty() ? "" : " (" + each.unit() + ")")));
                                        RangeFields.add(
                                                own.part(
                                                        now -> now.coefficients()
                                                                .getOrDefault(each.key(), each.bounds()),
                                                        (now, range) -> bounded(now, each, range)),
                                                "Value",
                                                Measure.RATIO);
                                    })));
                });
        return form;
    }

    /** Without the parameters of one model, which another would refuse. */
    private static TuningOptions generic(TuningOptions now) {
        Map<String, Range> kept = new LinkedHashMap<>(now.coefficients());
        kept.keySet()
                .retainAll(Coefficient.GENERIC.stream().map(Coefficient::key).toList());
        return now.withCoefficients(kept);
    }

    private static TuningOptions bounded(TuningOptions now, Coefficient coefficient, @Nullable Range range) {
        Map<String, Range> changed = new LinkedHashMap<>(now.coefficients());
        changed.compute(coefficient.key(), (key, old) -> range);
        return now.withCoefficients(changed);
    }

    private void cancel() {
        if (running != null) {
            running.cancel();
        }
    }

    private void tune() {
        cancel();
        result.set(Optional.empty());
        outcome.setTop(null);
        Optional<Geodata> ground = session.ground().current();
        List<FilteredSurvey> chosen = drives.all.get().stream()
                .filter(drives::isShown)
                .map(Drives.Drive::filtered)
                .toList();
        if (ground.isEmpty() || chosen.isEmpty()) {
            outcome.setCenter(Notes.placeholder(session.ground()
                    .obstacle()
                    .orElse("No drive test is shown on the map. Import or select one, then tune again.")));
            return;
        }

        Tuner tuner = new Tuner(session.catalog(), session.project(), ground.get());
        TuningOptions wanted = options.get();
        running = session.tasks()
                .start(
                        "Tuning",
                        progress -> tuner.tune("Tuned model", chosen, wanted, progress),
                        this::present,
                        failure -> outcome.setCenter(Notes.placeholder(failure)));
        showProgress(running, chosen.stream().mapToInt(FilteredSurvey::kept).sum());
    }

    private void showProgress(Job job, int samples) {
        Label activity = new Label();
        activity.textProperty().bind(job.detailProperty());
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(260);
        bar.progressProperty().bind(Bindings.max(0, job.fractionProperty()));
        VBox waiting = new VBox(8, new Label("Tuning to " + samples + " samples"), bar, activity);
        waiting.setAlignment(Pos.CENTER);
        outcome.setCenter(waiting);
    }

    private void present(TuningResult tuned) {
        result.set(Optional.of(tuned));
        Label headline = Notes.of(
                "verdict",
                session.catalog().parts(tuned.model().propagation()).get(0).name() + ". " + TuningView.headline(tuned));
        headline.setId("tuning-headline");
        List<String> warnings = tuned.model().provenance().warnings();
        TabPane tabs = TuningView.tabs(session, tuned);
        if (!warnings.isEmpty()) {
            tabs.getTabs()
                    .add(new Tab(
                            "Warnings (" + warnings.size() + ")",
                            Panels.scrolling(Notes.of("warning-note", String.join("\n\n", warnings)), 600)));
        }
        outcome.setTop(new VBox(
                4,
                headline,
                Notes.of("warning-note", warnings.stream().findFirst().orElse(""))));
        outcome.setCenter(tabs);
    }
}
