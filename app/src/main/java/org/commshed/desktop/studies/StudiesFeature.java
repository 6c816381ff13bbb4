package org.commshed.desktop.studies;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.commshed.coverage.Calculation;
import org.commshed.criteria.ReliabilityCriteria;
import org.commshed.criteria.Studies;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.map.Tool;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.dispersion.DelayProfile;
import org.commshed.dispersion.Simulcast;
import org.commshed.dispersion.TerrainEchoes;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.plot.Plot;
import org.commshed.project.Project;
import org.commshed.reliability.ReliabilityMap;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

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
        bench.menus()
                .addSubmenu(
                        Menus.Name.COVERAGE,
                        30,
                        "Reliability",
                        Stream.concat(
                                        Stream.of(ReliabilityMap.Method.values())
                                                .map(method -> new Command(
                                                        method.label(),
                                                        () -> session.liveMap().show(new Reliability(method)))),
                                        Stream.of(new Command(
                                                "Reliability settings…",
                                                () -> settings(
                                                        "Reliability",
                                                        form -> StudyFields.addReliability(form, bench)))))
                                .toList());
        Tool echoes = new EchoTool();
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
        Stage stage = besideTheMap(title, new BorderPane(Panels.scrolling(form.node(), 380)), 400, 330);
        stage.setOnHidden(event -> session.document().projectProperty().removeListener(refresh));
        stage.show();
    }

    /** A window at the right of the main one, where it hides the least of the map that it is about. */
    private Stage besideTheMap(String title, BorderPane content, double width, double height) {
        Stage owner = bench.stage();
        Stage stage = bench.dialogs().window(title, content, width, height);
        stage.setX(owner.getX() + Math.max(0, owner.getWidth() - width - 10));
        stage.setY(owner.getY() + 90);
        return stage;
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

    private record Heard(Cell cell, LatLon place, DelayProfile profile) {}

    private final class EchoTool implements Tool {
        private @Nullable Heard shown;
        private @Nullable Stage window;

        EchoTool() {
            bench.map().addOverlay(30, pen -> {
                Heard heard = shown;
                if (heard != null) {
                    heard.profile()
                            .significant()
                            .forEach(tap -> pen.line(
                                    List.of(tap.from(), heard.place()),
                                    pen.accent(),
                                    tap.delayUs() == 0 ? 2 : 0.8,
                                    false));
                }
            });
        }

        @Override
        public String hint() {
            return "Click a place to see the echoes of the selected cell there, or of the strongest.";
        }

        @Override
        public boolean click(Pointer at, int clickCount) {
            Project project = session.project();
            Set<Integer> selected = session.selected().cellIds(project.network());
            LatLon place = at.position();
            session.ground()
                    .current()
                    .ifPresent(geodata -> session.tasks()
                            .start(
                                    "Finding echoes",
                                    progress -> {
                                        Calculation whole = session.engine().calculate(project, geodata);
                                        Cell cell = (selected.isEmpty() ? whole : whole.only(selected))
                                                .strongestAt(place, 1, progress).stream()
                                                        .findFirst()
                                                        .orElseThrow(() ->
                                                                new InvalidInputException("No cell has a level there."))
                                                        .cell();
                                        return new Heard(
                                                cell,
                                                place,
                                                new TerrainEchoes(geodata, project, cell, progress)
                                                        .profileAt(session.catalog(), geodata, place));
                                    },
                                    this::show));
            return true;
        }

        private void show(Heard heard) {
            if (window != null) {
                window.close();
            }
            List<DelayProfile.Tap> taps = heard.profile().significant();
            double floorDbm =
                    taps.stream().mapToDouble(DelayProfile.Tap::levelDbm).max().orElseThrow()
                            - heard.profile().dynamicRangeDb();
            Chart chart = new Chart(session.look(), false);
            chart.draw(plot -> {
                plot.axes("Delay (µs)", "Level (dBm)", false);
                plot.line(
                        "",
                        new double[] {0, Math.max(5, taps.get(taps.size() - 1).delayUs())},
                        new double[] {floorDbm, floorDbm},
                        plot.ink(),
                        Plot.solid(0.5));
                plot.line(
                        "",
                        taps.stream()
                                .flatMapToDouble(tap ->
                                        DoubleStream.generate(tap::delayUs).limit(3))
                                .toArray(),
                        taps.stream()
                                .flatMapToDouble(tap -> DoubleStream.of(floorDbm, tap.levelDbm(), Double.NaN))
                                .toArray(),
                        plot.lineColour(0),
                        Plot.solid(1.5));
                plot.points(
                        "",
                        taps.stream().mapToDouble(DelayProfile.Tap::delayUs).toArray(),
                        taps.stream().mapToDouble(DelayProfile.Tap::levelDbm).toArray(),
                        plot.lineColour(0),
                        6);
            });
            long echoes = taps.stream().filter(tap -> tap.delayUs() > 0).count();
            Label summary = Notes.of(
                    "advice",
                    heard.cell().name() + ": an RMS delay spread of "
                            + Numbers.fixed(heard.profile().rmsSpreadUs(), 2) + " µs, with "
                            + echoes + (echoes == 1 ? " echo" : " echoes") + " within "
                            + Numbers.plain(heard.profile().dynamicRangeDb()) + " dB of the strongest signal.");
            summary.setId("echo-summary");
            window = besideTheMap("Power-delay profile", new BorderPane(chart, summary, null, null, null), 420, 300);
            window.setOnHidden(event -> {
                shown = null;
                bench.map().redraw();
            });
            shown = heard;
            window.show();
            bench.map().redraw();
        }
    }
}
