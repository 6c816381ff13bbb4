package org.commshed.desktop.link;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.linkstudy.Sight;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;

/** What a site's highest cell sees of the project's receiver. It follows the site. */
record SightMap(Sight.Kind kind, Session session, Site asked) implements MapSource {
    @Override
    public String title() {
        return kind.label();
    }

    @Override
    public Picture compute(Inputs inputs, Progress progress) {
        Project project = inputs.project();
        UnitSystem units = session.look().units();
        Site site = project.network().site(asked.id()).orElse(asked);
        Cell cell = site.cells().stream()
                .max(Comparator.comparingDouble(Cell::heightM))
                .orElseThrow(
                        () -> new InvalidInputException("Add a cell to " + site.name() + ", to give it a height."));
        double rxHeightM = project.receiver().heightM();
        Sight.Outlook outlook = new Sight.Outlook(
                site.position(),
                cell.heightM(),
                cell.frequencyMhz(),
                rxHeightM,
                project.propagationOf(cell).kFactor());
        Grid grid = new Sight(session.catalog(), inputs.geodata(), project).map(kind, outlook, progress);
        Function<LatLon, String> readOut = at -> Float.isFinite(grid.at(at)) ? inWords(grid.at(at), site, units) : "";
        String toReceiver = " to a receiver at " + units.length(rxHeightM, 1);
        return new Picture(grid, kind.legend(units), readOut, null, null, List.of())
                .withNote("From " + site.name() + " at " + units.length(cell.heightM(), 1)
                        + switch (kind) {
                            case VIEWSHED -> toReceiver;
                            case CLEARANCE -> toReceiver + ", at " + Numbers.withUnit(cell.frequencyMhz(), "MHz");
                            case HEIGHT_NEEDED -> "";
                        });
    }

    private String inWords(double value, Site site, UnitSystem units) {
        String hidden = "hidden from " + site.name();
        return switch (kind) {
            case VIEWSHED -> value > 0.5 ? "in sight of " + site.name() : hidden;
            case CLEARANCE ->
                value < 0
                        ? hidden
                        : value >= 1
                                ? "the whole zone is clear"
                                : Numbers.fixed(100 * value, 0) + " % of the zone is clear";
            case HEIGHT_NEEDED -> units.length(Math.max(0, value), 1) + " needed";
        };
    }
}
