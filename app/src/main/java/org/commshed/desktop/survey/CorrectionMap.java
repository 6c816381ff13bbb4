package org.commshed.desktop.survey;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.commshed.calibration.CorrectionLayer;
import org.commshed.coverage.Calculation;
import org.commshed.desktop.session.MapSource;
import org.commshed.geo.Extent;
import org.commshed.map.Legend;
import org.commshed.map.Legends;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/** At each pixel, the correction layer of the strongest cell: among the selected ones or, with none, among all. */
enum CorrectionMap implements MapSource {
    CORRECTION("Correction layer"),
    UNCERTAINTY("Uncertainty of the correction");

    private static final int[] RAMP = {0xfde725, 0x7ad151, 0x22a884, 0x2a788e, 0x414487, 0x440154};

    private final String title;

    CorrectionMap(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public boolean followsSelection() {
        return true;
    }

    @Override
    public Picture compute(Inputs inputs, Progress progress) {
        Project project = inputs.project();
        Set<Integer> selected = inputs.selection().cellIds(project.network());
        Map<Integer, CorrectionLayer> layers = new HashMap<>();
        for (Site site : project.network().sites()) {
            for (Cell cell : site.cells()) {
                CorrectionLayer layer = project.tuningOf(site.position(), cell).correction();
                if (layer != null && (selected.isEmpty() || selected.contains(cell.id()))) {
                    layers.put(cell.id(), layer);
                }
            }
        }
        if (layers.isEmpty()) {
            throw new InvalidInputException(
                    selected.isEmpty()
                            ? "Tune a model with a correction layer, and apply it."
                            : "No selected cell has a correction layer. Select one that was measured, or none.");
        }
        Calculation calculation =
                selected.isEmpty() ? inputs.calculation() : inputs.calculation().only(selected);
        Grid grid =
                ofServers(calculation.servers(ResultKind.LEVEL, progress.part(0, 0.7)), layers, progress.part(0.7, 1));
        Legend legend = this == CORRECTION
                ? new Legend(
                        "Correction (dB)", Legends.difference(ResultKind.LEVEL).entries(), false)
                : new Legend("Uncertainty (dB)", steps(layers.values()), false);
        return Picture.of(grid, legend, "dB", List.of());
    }

    /** A pixel whose cell was not measured is left empty. */
    private Grid ofServers(Grid servers, Map<Integer, CorrectionLayer> layers, Progress progress) {
        List<Extent> tiles =
                servers.extent().tiles().stream().filter(servers::hasTile).toList();
        Map<Extent, float[]> made = new ConcurrentHashMap<>();
        Parallel.forEach(tiles.size(), progress, number -> {
            Extent tile = tiles.get(number);
            float[] values = servers.valuesOf(tile);
            Map<CorrectionLayer, float[]> known = new HashMap<>();
            for (int i = 0; i < values.length; i++) {
                CorrectionLayer layer = Float.isFinite(values[i]) ? layers.get((int) values[i]) : null;
                values[i] = layer == null
                        ? Float.NaN
                        : known.computeIfAbsent(layer, own -> valuesOf(own, tile, progress.quiet()))[i];
            }
            made.put(tile, values);
        });
        return new Grid(servers.extent(), made);
    }

    private float[] valuesOf(CorrectionLayer layer, Extent tile, Progress progress) {
        return (this == CORRECTION ? layer.correctionDb(tile, progress) : layer.uncertaintyDb(tile, progress))
                .valuesOf(tile);
    }

    /** Even steps that end near the uncertainty far from any measurement. */
    private static List<Legend.Entry> steps(Collection<CorrectionLayer> layers) {
        double farDb = layers.stream()
                .mapToDouble(layer -> layer.covariance().fieldDb())
                .max()
                .orElseThrow();
        double stepDb = Math.max(0.5, Math.rint(2 * farDb / RAMP.length) / 2);
        return IntStream.range(0, RAMP.length)
                .mapToObj(i -> i == RAMP.length - 1
                        ? new Legend.Entry(
                                i * stepDb, Double.POSITIVE_INFINITY, RAMP[i], "≥ " + Numbers.plain(i * stepDb))
                        : new Legend.Entry(
                                i * stepDb,
                                (i + 1) * stepDb,
                                RAMP[i],
                                Numbers.plain(i * stepDb) + " to " + Numbers.plain((i + 1) * stepDb)))
                .toList();
    }
}
