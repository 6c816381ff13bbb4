package org.commshed.result;

import java.util.List;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Fingerprint;
import org.commshed.geo.LatLon;
import org.commshed.map.Legend;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.project.ResultDefinition;
import org.commshed.raster.Grid;

/**
 * A computed map.
 *
 * @param legend as it was when the map was computed; {@link Legends#of} gives today's with no work
 * @param calculation the cells that serve, on the map's lattice
 */
public record Result(
        ResultDefinition definition,
        Grid grid,
        Legend legend,
        List<String> warnings,
        Fingerprint fingerprint,
        Calculation calculation) {
    public Result {
        warnings = List.copyOf(warnings);
    }

    public String unit() {
        return definition.kind().unit();
    }

    /** The threshold that it was computed with. */
    public double threshold() {
        return definition.thresholdIn(calculation.project());
    }

    /** Its value at a position in words, such as "−87.2 dBm" or a cell's name; empty where there is none. */
    public String describeAt(LatLon position) {
        float value = grid.at(position);
        if (!Float.isFinite(value)) {
            return "";
        }
        if (definition.kind().isCategorical()) {
            return calculation
                    .project()
                    .network()
                    .cell((int) value)
                    .map(Cell::name)
                    .orElse("");
        }
        return (Numbers.typeset(Numbers.fixed(value, definition.kind().isCount() ? 0 : 1)) + " " + unit()).strip();
    }
}
