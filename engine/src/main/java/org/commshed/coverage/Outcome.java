package org.commshed.coverage;

import java.util.List;
import org.commshed.raster.Grid;

/** The values of one kind of result, and what there is to say about them. */
public record Outcome(Grid grid, List<String> warnings) {
    public Outcome {
        warnings = List.copyOf(warnings);
    }
}
