package org.commshed.coverage;

import java.util.List;
import org.commshed.raster.Grid;

/**
 * The combined coverage of some cells.
 *
 * @param levelDbm the strongest level at the receiver's input
 * @param server the id of the cell that gives it, however weak
 * @param coveredKm2 the area at or above the receiver's sensitivity
 * @param coveredShare from 0 to 1, of the project's area or else of all that the cells reach, less what lacks terrain
 * @param pixels how many pixels were asked for, with or without terrain
 */
public record Coverage(
        Grid levelDbm,
        Grid server,
        double coveredKm2,
        double coveredShare,
        int pixels,
        int pixelsWithoutTerrain,
        List<String> warnings) {
    public Coverage {
        warnings = List.copyOf(warnings);
    }
}
