package org.commshed.desktop.coverage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.Draft;
import org.commshed.coverage.Signal;
import org.commshed.desktop.session.MapSource;
import org.commshed.geo.LatLon;
import org.commshed.map.Legends;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.result.Result;
import org.commshed.result.Results;
import org.commshed.task.Progress;

/** Computes what the map shows of a result. */
final class ResultPictures {
    /** With more cells than this, a preview of them all would itself keep the user waiting. */
    private static final int MOST_PREVIEWED_CELLS = 200;

    private static final int CELLS_AT_CURSOR = 3;

    private ResultPictures() {}

    static Results resultsOf(MapSource.Inputs inputs) {
        if (inputs.geodata().terrain().bounds().isEmpty()) {
            throw new InvalidInputException("There is no terrain yet. Choose File ▸ Add layers, or drop a file here.");
        }
        if (inputs.project().network().sites().isEmpty()) {
            throw new InvalidInputException("Choose Add site, then click the map.");
        }
        return new Results(inputs.engine(), inputs.project(), inputs.geodata());
    }

    static MapSource.Picture full(MapSource.Inputs inputs, ResultDefinition definition, Progress progress) {
        Result result = resultsOf(inputs).compute(definition, progress);
        // The covered area is counted at the receiver's sensitivity, so it belongs beside no other threshold.
        Coverage coverage = isBestServer(definition)
                        && definition.threshold() == null
                        && definition.legend().isEmpty()
                ? result.calculation().coverage(progress.quiet())
                : null;
        return new MapSource.Picture(
                result.grid(),
                result.legend(),
                at -> readOut(result, at),
                coverage,
                result.calculation(),
                result.warnings());
    }

    static Optional<MapSource.Picture> draft(MapSource.Inputs inputs, ResultDefinition definition, Progress progress) {
        Results results = resultsOf(inputs);
        Calculation calculation = results.calculation(definition);
        if (calculation.hasLossesOf(inputs.previous())) {
            // The map follows a turning sector by itself only if it has all cells at the project's resolution.
            boolean own =
                    definition.resolutionM() != null || !definition.cellIds().isEmpty();
            return own && calculation.isWarm() ? Optional.of(full(inputs, definition, progress)) : Optional.empty();
        }
        if (isBestServer(definition) && definition.area() == null && definition.resolutionM() == null) {
            return Draft.of(calculation, inputs.previous(), progress)
                    .map(draft -> picture(draft, inputs.project(), definition));
        }
        if (inputs.project().cellsInPlay().size() > MOST_PREVIEWED_CELLS) {
            return Optional.empty();
        }
        Result rough = results.preview(definition, progress);
        return Optional.of(
                new MapSource.Picture(rough.grid(), rough.legend(), at -> readOut(rough, at), null, null, List.of()));
    }

    private static boolean isBestServer(ResultDefinition definition) {
        return definition.kind() == ResultKind.LEVEL || definition.kind() == ResultKind.SERVER;
    }

    private static MapSource.Picture picture(Draft draft, Project project, ResultDefinition definition) {
        Grid level = draft.levelDbm();
        double threshold = definition.thresholdIn(project);
        Grid grid = definition.kind() == ResultKind.LEVEL
                ? level
                : draft.server()
                        .combine(level, (id, dbm) -> dbm >= threshold || Double.isInfinite(dbm) ? id : Double.NaN);
        Function<LatLon, String> readOut = at -> Float.isFinite(level.at(at))
                ? project.network()
                        .cell((int) draft.server().at(at))
                        .map(cell -> signal(cell, level.at(at)))
                        .orElse("")
                : "";
        return new MapSource.Picture(grid, Legends.of(project, definition), readOut, null, null, List.of());
    }

    /** The result's value, then the strongest cells. */
    private static String readOut(Result result, LatLon at) {
        ResultKind kind = result.definition().kind();
        String value = result.describeAt(at);
        boolean byRsrp = kind == ResultKind.RSRP || kind == ResultKind.RSRQ;
        ToDoubleFunction<Signal> strength = byRsrp ? Signal::rsrpDbm : Signal::levelDbm;
        String strongest = result.calculation().strongestIfReady(at, Integer.MAX_VALUE).orElse(List.of()).stream()
                .filter(signal -> Double.isFinite(strength.applyAsDouble(signal)))
                .sorted(Comparator.comparingDouble(strength).reversed())
                .limit(CELLS_AT_CURSOR)
                .map(signal -> signal(signal.cell(), strength.applyAsDouble(signal)))
                .collect(Collectors.joining(",   "));
        if (value.isEmpty() || (isBestServer(result.definition()) && !strongest.isEmpty())) {
            return strongest;
        }
        return kind.label() + " " + value + (strongest.isEmpty() ? "" : "   ·   " + strongest);
    }

    private static String signal(Cell cell, double dbm) {
        return cell.name() + "  " + Numbers.typeset(Numbers.fixed(dbm, 1)) + " dBm";
    }
}
