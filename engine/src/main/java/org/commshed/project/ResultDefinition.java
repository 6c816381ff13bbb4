package org.commshed.project;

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
            Numbers.requireWithin(kind.thresholdLabel(), threshold, kind == ResultKind.OVERLAP ? 0 : -300, 100_000, kind.thresholdUnit());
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
