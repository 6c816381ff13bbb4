package org.commshed.project;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.commshed.geo.Area;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Receiver;
import org.commshed.network.Uplink;
import org.jspecify.annotations.Nullable;

/**
 * A map that a project keeps by name. What is null, or empty, follows the project or the kind's default.
 *
 * @param cellIds the cells that serve; all of them if it is empty. The others still interfere.
 * @param threshold see {@link ResultKind#thresholdLabel}
 * @param legend the user's own steps; not used for servers, which have a colour each
 */
public record ResultDefinition(
        String name,
        ResultKind kind,
        List<Integer> cellIds,
        @Nullable Area area,
        @Nullable Double resolutionM,
        @Nullable Double threshold,
        List<Step> legend) {
    public ResultDefinition {
        if (name.isBlank()) {
            throw new InvalidInputException("A result needs a name");
        }
        name = name.strip();
        cellIds = cellIds.stream().distinct().sorted().toList();
        if (resolutionM != null) {
            Numbers.requireWithin("Resolution", resolutionM, 0.5, 5000, "m");
        }
        if (threshold != null) {
            Numbers.requireWithin(
                    kind.thresholdLabel(),
                    threshold,
                    kind == ResultKind.OVERLAP ? 0 : -300,
                    100_000,
                    kind.thresholdUnit());
        }
        legend = legend.stream().sorted(Comparator.comparingDouble(Step::limit)).toList();
        if (legend.stream().map(Step::limit).distinct().count() < legend.size()) {
            throw new InvalidInputException("Two steps of a legend have the same limit");
        }
    }

    /**
     * One colour of a legend.
     *
     * @param limit the least value that has this colour; for path loss, the value below which it is used
     * @param colour as 0xRRGGBB
     * @param label empty for one made from the limit
     */
    public record Step(double limit, int colour, String label) {
        public Step {
            Numbers.requireWithin("The limit of a legend's step", limit, -1e6, 1e6, "");
            Numbers.requireWithin("A colour", colour, 0, 0xffffff, "");
        }
    }

    /** A result of all cells, with every default, named after its kind. */
    public static ResultDefinition of(ResultKind kind) {
        return new ResultDefinition(kind.label(), kind, List.of(), null, null, null, List.of());
    }

    /** Its threshold, or else the default one in a project. */
    public double thresholdIn(Project project) {
        if (threshold != null) {
            return threshold;
        }
        Receiver receiver = project.receiver();
        Supplier<Stream<Cell>> cells = () -> project.cellsInPlay().stream()
                .filter(cell -> cellIds.isEmpty() || Collections.binarySearch(cellIds, cell.id()) >= 0);
        return switch (kind) {
            case LEVEL, SERVER, SECOND_SERVER, SERVER_COUNT -> receiver.sensitivityDbm();
            case PATH_LOSS -> 170;
            case FIELD_STRENGTH ->
                cells.get()
                        .mapToDouble(Cell::frequencyMhz)
                        .distinct()
                        .map(mhz -> Math.ceil(
                                Receiver.fieldStrengthDbuvm(receiver.sensitivityDbm() - receiver.netGainDb(mhz), mhz)))
                        .max()
                        .orElse(40);
            case RSRP -> -110;
            case OVERLAP -> 6;
            case SINR -> -5;
            case RSRQ -> -20;
            case THROUGHPUT -> cells.get().mapToDouble(Cell::bandwidthMhz).max().orElse(10) / 10;
            case UPLINK ->
                cells.get()
                        .mapToDouble(cell -> cell.uplink().sensitivityDbm())
                        .max()
                        .orElse(Uplink.DEFAULT.sensitivityDbm());
        };
    }

    /** The same cells and ground for another kind. The threshold and legend, which were in other units, are dropped. */
    public ResultDefinition withKind(ResultKind value) {
        return value == kind ? this : new ResultDefinition(name, value, cellIds, area, resolutionM, null, List.of());
    }

    public ResultDefinition withName(String value) {
        return new ResultDefinition(value, kind, cellIds, area, resolutionM, threshold, legend);
    }

    public ResultDefinition withCellIds(List<Integer> value) {
        return new ResultDefinition(name, kind, value, area, resolutionM, threshold, legend);
    }

    public ResultDefinition withArea(@Nullable Area value) {
        return new ResultDefinition(name, kind, cellIds, value, resolutionM, threshold, legend);
    }

    public ResultDefinition withResolutionM(@Nullable Double value) {
        return new ResultDefinition(name, kind, cellIds, area, value, threshold, legend);
    }

    public ResultDefinition withThreshold(@Nullable Double value) {
        return new ResultDefinition(name, kind, cellIds, area, resolutionM, value, legend);
    }

    public ResultDefinition withLegend(List<Step> value) {
        return new ResultDefinition(name, kind, cellIds, area, resolutionM, threshold, value);
    }
}
