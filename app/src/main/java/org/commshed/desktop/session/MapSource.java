package org.commshed.desktop.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** Something that the map can show: a function of the project, recomputed in the background whenever that changes. */
public interface MapSource {
    /** Its name in the list of what to show. */
    String title();

    /** Computes the picture. An {@link InvalidInputException} is shown on the map, as what to do next. */
    Picture compute(Inputs inputs, Progress progress);

    /** A rough picture, quick enough to follow a pointer; nothing if the full one should be waited for. */
    default Optional<Picture> draft(Inputs inputs, Progress progress) {
        return Optional.empty();
    }

    /** Whether the picture depends on what is selected. */
    default boolean followsSelection() {
        return false;
    }

    /**
     * A snapshot of all that a picture may depend on.
     *
     * @param previous the calculation behind the last full picture
     */
    record Inputs(
            Project project,
            Geodata geodata,
            Selection selection,
            CoverageEngine engine,
            @Nullable Calculation previous) {
        public Calculation calculation() {
            return engine.calculate(project, geodata);
        }
    }

    /**
     * What the map shows.
     *
     * @param readOut what the status bar says of a position; empty where there is nothing to say
     * @param calculation the full calculation that it rests on, if any
     * @param note what it shows, or its main figure, where the legend does not say; may be empty
     */
    record Picture(
            Grid grid,
            Legend legend,
            Function<LatLon, String> readOut,
            @Nullable Coverage coverage,
            @Nullable Calculation calculation,
            List<String> warnings,
            String note) {

        public Picture(
                Grid grid,
                Legend legend,
                Function<LatLon, String> readOut,
                @Nullable Coverage coverage,
                @Nullable Calculation calculation,
                List<String> warnings) {
            this(grid, legend, readOut, coverage, calculation, warnings, "");
        }

        public Picture withNote(String value) {
            return new Picture(grid, legend, readOut, coverage, calculation, warnings, value);
        }

        /** A picture that rests on no network calculation, whose read-out is its value in a unit. */
        public static Picture of(Grid grid, Legend legend, String unit, List<String> warnings) {
            return new Picture(
                    grid,
                    legend,
                    at -> Float.isFinite(grid.at(at))
                            ? Numbers.typeset(Numbers.fixed(grid.at(at), 1)) + " " + unit
                            : "",
                    null,
                    null,
                    warnings);
        }
    }
}
