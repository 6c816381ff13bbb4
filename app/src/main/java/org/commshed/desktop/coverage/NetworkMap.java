package org.commshed.desktop.coverage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.Draft;
import org.commshed.desktop.session.MapSource;
import org.commshed.geo.LatLon;
import org.commshed.map.Legend;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;

/** The maps of a network's coverage. */
enum NetworkMap implements MapSource {
    LEVEL("Best-server level"),
    SERVER("Best server"),
    SINR("SINR"),
    SELECTED_LEVEL("Level of the selected cells"),
    SELECTED_LOSS("Path loss of the selected cells");

    private final String title;

    NetworkMap(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public boolean followsSelection() {
        return this == SELECTED_LEVEL || this == SELECTED_LOSS;
    }

    @Override
    public Picture compute(Inputs inputs, Progress progress) {
        Calculation whole = wholeOf(inputs);
        Calculation calculation = chosen(whole, inputs);
        Coverage coverage = calculation.coverage(progress);
        Picture picture = picture(calculation, coverage.levelDbm(), coverage.server(), progress);
        return new Picture(
                picture.grid(), picture.legend(), picture.readOut(), coverage, calculation, coverage.warnings());
    }

    @Override
    public Optional<Picture> draft(Inputs inputs, Progress progress) {
        Calculation calculation = chosen(wholeOf(inputs), inputs);
        return Draft.of(calculation, inputs.previous(), progress)
                .map(draft -> picture(
                        this == SINR || this == SELECTED_LOSS
                                ? chosen(inputs.engine().preview(inputs.project(), inputs.geodata()), inputs)
                                : calculation,
                        draft.levelDbm(),
                        draft.server(),
                        progress));
    }

    private static Calculation wholeOf(Inputs inputs) {
        if (inputs.geodata().terrain().bounds().isEmpty()) {
            throw new InvalidInputException("There is no terrain yet. Choose File ▸ Add layers, or drop a file here.");
        }
        if (inputs.project().network().sites().isEmpty()) {
            throw new InvalidInputException("Choose Add site, then click the map.");
        }
        return inputs.calculation();
    }

    private Calculation chosen(Calculation whole, Inputs inputs) {
        if (!followsSelection()) {
            return whole;
        }
        Set<Integer> ids = inputs.selection().cellIds(inputs.project().network());
        if (ids.isEmpty()) {
            throw new InvalidInputException("Select a site or a cell to see its own coverage.");
        }
        return whole.only(ids);
    }

    private Picture picture(Calculation calculation, Grid level, Grid server, Progress progress) {
        Project project = calculation.project();
        double sensitivityDbm = project.receiver().sensitivityDbm();
        Grid grid = switch (this) {
            case LEVEL, SELECTED_LEVEL -> level;
            case SERVER ->
                server.combine(level, (id, dbm) -> dbm >= sensitivityDbm || Double.isInfinite(dbm) ? id : Double.NaN);
            case SINR -> calculation.sinrDb(progress);
            case SELECTED_LOSS -> calculation.lossDb(progress);
        };
        Legend legend = switch (this) {
            case LEVEL, SELECTED_LEVEL -> Legend.level(sensitivityDbm);
            case SERVER ->
                Legend.servers(
                        project.network().cells().stream().filter(Cell::active).toList());
            case SINR -> Legend.sinr();
            case SELECTED_LOSS -> Legend.loss();
        };
        Function<LatLon, String> readOut = at -> {
            if (!Float.isFinite(level.at(at))) {
                return "";
            }
            String best =
                    project.network().cell((int) server.at(at)).map(Cell::name).orElse("") + "  "
                            + decibels(level.at(at)) + " dBm";
            return best
                    + (this == SINR
                            ? "   ·   SINR " + decibels(grid.at(at)) + " dB"
                            : this == SELECTED_LOSS ? "   ·   loss " + decibels(grid.at(at)) + " dB" : "");
        };
        return new Picture(grid, legend, readOut, null, null, List.of());
    }

    private static String decibels(double value) {
        return Numbers.fixed(value, 1).replace('-', '−');
    }
}
