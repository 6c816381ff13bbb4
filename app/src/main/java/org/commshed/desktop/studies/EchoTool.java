package org.commshed.desktop.studies;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.commshed.coverage.Calculation;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.map.Tool;
import org.commshed.desktop.session.Session;
import org.commshed.dispersion.DelayProfile;
import org.commshed.dispersion.TerrainEchoes;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.plot.Plot;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;

/** Shows the echoes that reach a clicked place: their paths on the map, and their power-delay profile. */
final class EchoTool implements Tool {
    private final Workbench bench;
    private final Session session;

    private @Nullable Heard shown;
    private @Nullable Stage window;

    private record Heard(Cell cell, LatLon place, DelayProfile profile) {}

    EchoTool(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        bench.map().addOverlay(Stratum.ECHOES, pen -> {
            Heard heard = shown;
            if (heard != null) {
                heard.profile()
                        .significant()
                        .forEach(tap -> pen.line(
                                List.of(tap.from(), heard.place()), pen.accent(), tap.delayUs() == 0 ? 2 : 0.8, false));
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
        bench.withGround(geodata -> session.tasks()
                .start(
                        "Finding echoes",
                        progress -> {
                            Calculation whole = session.engine().calculate(project, geodata);
                            Cell cell = (selected.isEmpty() ? whole : whole.only(selected))
                                    .strongestAt(place, 1, progress).stream()
                                            .findFirst()
                                            .orElseThrow(() -> new InvalidInputException("No cell has a level there."))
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
                            .flatMapToDouble(
                                    tap -> DoubleStream.generate(tap::delayUs).limit(3))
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
        window = bench.windows()
                .besideTheMap("Power-delay profile", new BorderPane(chart, summary, null, null, null), 420, 300);
        window.setOnHidden(event -> {
            shown = null;
            bench.map().redraw();
        });
        shown = heard;
        window.show();
        bench.map().redraw();
    }
}
