package org.commshed.desktop.survey;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.commshed.calibration.CorrectionLayer;
import org.commshed.desktop.session.MapSource;
import org.commshed.geo.Extent;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.map.Legend;
import org.commshed.map.Legends;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.task.Progress;

/** The correction layer of the selected cell, or of the first that has one. */
enum CorrectionMap implements MapSource {
    CORRECTION("Correction layer"),
    UNCERTAINTY("Uncertainty of the correction");

    private static final int[] RAMP = {0xfde725, 0x7ad151, 0x22a884, 0x2a788e, 0x414487, 0x440154};
    private static final int STEP_DB = 2;
    private static final int RADIUS_PIXELS = 300;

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
        for (Site site : project.network().sites()) {
            for (Cell cell : site.cells()) {
                CorrectionLayer layer = project.tuningOf(site.position(), cell).correction();
                if (layer != null && (selected.isEmpty() || selected.contains(cell.id()))) {
                    Lattice lattice = new Lattice(
                            Projection.utmAt(site.position()),
                            project.coverage().radiusKm() * 1000 / RADIUS_PIXELS);
                    Extent extent = Extent.around(lattice, lattice.pixel(site.position()), RADIUS_PIXELS);
                    String heading = cell.name() + (this == CORRECTION ? ": correction (dB)" : ": uncertainty (dB)");
                    return this == CORRECTION
                            ? Picture.of(
                                    layer.correctionDb(extent, progress),
                                    new Legend(
                                            heading,
                                            Legends.difference(ResultKind.LEVEL).entries(),
                                            false),
                                    "dB",
                                    List.of())
                            : Picture.of(
                                    layer.uncertaintyDb(extent, progress),
                                    new Legend(heading, steps(), false),
                                    "dB",
                                    List.of());
                }
            }
        }
        throw new InvalidInputException(
                "Tune a model with a correction layer and apply it, then select a cell that was measured.");
    }

    private static List<Legend.Entry> steps() {
        return IntStream.range(0, RAMP.length)
                .mapToObj(i -> i == RAMP.length - 1
                        ? new Legend.Entry(i * STEP_DB, Double.POSITIVE_INFINITY, RAMP[i], "≥ " + i * STEP_DB)
                        : new Legend.Entry(
                                i * STEP_DB, (i + 1) * STEP_DB, RAMP[i], i * STEP_DB + " to " + (i + 1) * STEP_DB))
                .toList();
    }
}
