package org.commshed.desktop.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.commshed.criteria.ReliabilityCriteria;
import org.commshed.criteria.Studies;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Tool;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.dispersion.DelayProfile;
import org.commshed.dispersion.Simulcast;
import org.commshed.dispersion.TerrainEchoes;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.reliability.ReliabilityMap;
import org.commshed.task.Progress;

/** Adds the maps of reliability and delay spread, the echoes at a place, and their settings. */
public final class StudiesFeature {
    private final Workbench bench;
    private final Session session;

    private StudiesFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    public static void install(Workbench bench) {
        new StudiesFeature(bench).install();
        AcceptancePanel.install(bench);
    }

    private void install() {
        List<Command> couplings = StudyFields.couplings(bench);
        List<Command> reliability = new ArrayList<>();
        for (ReliabilityMap.Method method : ReliabilityMap.Method.values()) {
            reliability.add(new Command(method.label(), () -> session.liveMap().show(new Reliability(method))));
        }
        reliability.add(new Command(
                "Reliability settings…",
                () -> settings("Reliability", form -> StudyFields.addReliability(form, session, couplings))));
        reliability.addAll(couplings);
        bench.menus().addSubmenu(Menus.Name.COVERAGE, 30, "Reliability", reliability);
        Tool echoes = new EchoTool(bench);
        bench.menus()
                .addSubmenu(
                        Menus.Name.COVERAGE,
                        30,
                        "Delay spread",
                        List.of(
                                new Command(
                                        "Echoes at a point",
                                        () -> bench.map().tool().set(Optional.of(echoes))),
                                new Command(
                                        "Delay spread of the selected cell",
                                        () -> session.liveMap().show(Dispersion.ECHOES)),
                                new Command(
                                        "Simulcast delay spread",
                                        () -> session.liveMap().show(Dispersion.SIMULCAST)),
                                new Command("Echo settings…", () -> settings("Echoes", StudyFields::addEchoes))));
    }

    /** A window beside the map, whose changes show at once and can be undone. */
    private void settings(String title, Consumer<Form<Studies>> fields) {
        Form<Studies> form = new Form<>(
                session.look(),
                () -> List.of(session.project().studies()),
                (name, change) ->
                        session.document().edit(name, project -> project.withStudies(change.apply(project.studies()))));
        fields.accept(form);
        ChangeListener<Project> refresh = (property, before, after) -> form.refresh();
        session.document().projectProperty().addListener(refresh);
        Stage stage = bench.windows().besideTheMap(title, new BorderPane(Panels.scrolling(form.node(), 380)), 400, 330);
        stage.setOnHidden(event -> session.document().projectProperty().removeListener(refresh));
        stage.show();
    }

    private record Reliability(ReliabilityMap.Method method) implements MapSource {
        @Override
        public String title() {
            return method.label();
        }

        @Override
        public Picture compute(Inputs inputs, Progress progress) {
            ReliabilityCriteria criteria = inputs.project().studies().reliability();
            ReliabilityMap map = ReliabilityMap.of(method, inputs.calculation(), inputs.geodata(), progress);
            return Picture.of(map.percent(), map.legend(), "%", map.warnings())
                    .withNote(map.summary(criteria)
                            + (method == ReliabilityMap.Method.COVERAGE
                                    ? ""
                                    : ", for a C/(I+N) of " + Numbers.withUnit(criteria.requiredDb(), "dB")));
        }
    }

    private enum Dispersion implements MapSource {
        ECHOES,
        SIMULCAST;

        @Override
        public String title() {
            return this == ECHOES ? "Delay spread of the selected cell" : "Simulcast delay spread";
        }

        @Override
        public boolean followsSelection() {
            return this == ECHOES;
        }

        @Override
        public Picture compute(Inputs inputs, Progress progress) {
            if (this == SIMULCAST) {
                return Picture.of(
                                Simulcast.spreadUs(inputs.calculation(), progress),
                                DelayProfile.legend(),
                                "µs",
                                List.of())
                        .withNote("If all cells on a channel sent the same signal at the same instant");
            }
            Cell cell = inputs.selection().idsOf(Selection.Kind.CELL).stream()
                    .findFirst()
                    .flatMap(inputs.project().network()::cell)
                    .orElseThrow(() ->
                            new InvalidInputException("Click a cell's wedge to see the delay spread of its echoes."));
            return Picture.of(
                            new TerrainEchoes(inputs.geodata(), inputs.project(), cell, progress.quiet())
                                    .spreadUs(inputs.engine(), inputs.geodata(), progress),
                            DelayProfile.legend(),
                            "µs",
                            List.of())
                    .withNote("The terrain's echoes of " + cell.name());
        }
    }
}
