package org.commshed.project;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.commshed.advice.Calculator;
import org.commshed.advice.Comparison;
import org.commshed.geodata.Layer;
import org.commshed.model.Description;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;

/** The model that a new project starts with. */
public record ModelChoice(String model, String reason) {
    private static final String GENERAL = "p1812";

    /**
     * P.1812 if the project has terrain and every frequency is within that model's range. Otherwise the advisor's pick for
     * the cell with the median frequency, under the project's settings; with no cells, for the default one.
     */
    public static ModelChoice forProject(Project project, Catalog catalog) {
        List<Cell> cells = project.network().cells().isEmpty()
                ? List.of(Cell.builder(1, "Cell").build())
                : project.network().cells();
        return overTerrain(project, cells.stream().map(Cell::frequencyMhz).toList(), catalog)
                .orElseGet(() -> advised(project, cells, catalog));
    }

    /** P.1812, if the project has terrain and some frequencies are all within that model's range. */
    public static Optional<ModelChoice> overTerrain(Project project, List<Double> frequenciesMhz, Catalog catalog) {
        Description general = catalog.model(GENERAL).description();
        boolean inRange = general.limits().stream()
                .filter(limit -> limit.quantity() == Quantity.FREQUENCY)
                .allMatch(limit -> frequenciesMhz.stream().allMatch(limit::contains));
        return inRange && project.layers().stream().anyMatch(layer -> layer.kind() == Layer.Kind.TERRAIN)
                ? Optional.of(new ModelChoice(
                        GENERAL,
                        general.name() + " works from the terrain, and holds at every frequency of these cells."))
                : Optional.empty();
    }

    private static ModelChoice advised(Project project, List<Cell> cells, Catalog catalog) {
        Cell median = cells.stream()
                .sorted(Comparator.comparingDouble(Cell::frequencyMhz))
                .toList()
                .get(cells.size() / 2);
        Propagation settings = project.propagation();
        Comparison advice = new Calculator(catalog)
                .compareForCell(
                        new Radio(
                                median.frequencyMhz(),
                                median.heightM(),
                                project.receiver().heightM(),
                                settings.kFactor(),
                                settings.settings()),
                        project.coverage().radiusKm());
        return new ModelChoice(advice.recommended().model().id(), advice.reason());
    }
}
