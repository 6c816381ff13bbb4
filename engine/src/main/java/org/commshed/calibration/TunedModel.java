package org.commshed.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.prediction.Propagation;
import org.commshed.prediction.Tuning;

/**
 * A model tuned to measurements. A cell uses it by having its {@code propagation}, whose {@link Tuning} carries the name.
 *
 * @param patternWeight the factor on each antenna's attenuation from its peak
 * @param corrected whether predictions include the cells' correction layers
 */
public record TunedModel(
        Propagation propagation,
        double patternWeight,
        boolean corrected,
        List<TunedCell> cells,
        Provenance provenance) {
    public TunedModel {
        if (propagation.tuning() == null) {
            throw new InvalidInputException("A tuned model needs its coefficients");
        }
        Numbers.requireWithin("The pattern weight", patternWeight, 0, 10, "");
        cells = List.copyOf(cells);
    }

    public String name() {
        return Objects.requireNonNull(propagation.tuning()).name();
    }

    public TunedModel withName(String value) {
        Tuning renamed = Objects.requireNonNull(propagation.tuning()).withName(value.strip());
        return new TunedModel(propagation.withTuning(renamed), patternWeight, corrected, cells, provenance);
    }

    /** What this model does to the level of a cell at a position. */
    public CellTuning at(LatLon site, Cell cell) {
        return cells.stream()
                .filter(measured -> measured.id() == cell.id() && measured.fits(site, cell.frequencyMhz()))
                .findFirst()
                .map(this::tuningOf)
                .orElse(new CellTuning(patternWeight, Trend.NONE, null));
    }

    /** The same for a transmitter that is no cell. It counts as a measured one if only one was in its place and band. */
    public CellTuning at(LatLon site, double frequencyMhz) {
        List<TunedCell> there = cells.stream()
                .filter(measured -> measured.fits(site, frequencyMhz))
                .toList();
        return there.size() == 1 ? tuningOf(there.get(0)) : new CellTuning(patternWeight, Trend.NONE, null);
    }

    /**
     * The model for a network whose ids may differ. A measured cell is recognised by its place and band, and then by its
     * name or, if it is the only one there on both sides, by nothing more.
     */
    public TunedModel boundTo(Network network) {
        List<TunedCell> bound = new ArrayList<>();
        for (TunedCell measured : cells) {
            List<Cell> there = network.sites().stream()
                    .flatMap(site ->
                            site.cells().stream().filter(cell -> measured.fits(site.position(), cell.frequencyMhz())))
                    .toList();
            boolean alone = there.size() == 1
                    && cells.stream()
                                    .filter(other -> other.fits(
                                            measured.position(), there.get(0).frequencyMhz()))
                                    .count()
                            == 1;
            bound.add(measured.withId(there.stream()
                    .filter(cell -> alone || cell.name().equalsIgnoreCase(measured.name()))
                    .mapToInt(Cell::id)
                    .findFirst()
                    .orElse(0)));
        }
        return new TunedModel(propagation, patternWeight, corrected, bound, provenance);
    }

    private CellTuning tuningOf(TunedCell measured) {
        return new CellTuning(patternWeight, measured.trend(), corrected ? measured.correction() : null);
    }
}
