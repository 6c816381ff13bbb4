package org.commshed.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.commshed.celllist.CellColumn;
import org.commshed.celllist.CellRow;
import org.commshed.geo.LatLon;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.Scenarios;
import org.commshed.quantity.UnitSystem;
import org.commshed.table.Sheet;
import org.jspecify.annotations.Nullable;

/** The sites and cells that one scenario adds, removes or changes against another. */
public record NetworkDifference(List<Change> changes) {
    public NetworkDifference {
        changes = List.copyOf(changes);
    }

    /** What happened to a site or a cell. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One line of the difference.
     *
     * @param cell empty if it is the site itself
     * @param property what changed, with its values before and after; empty for an addition or a removal
     */
    public record Change(
            Kind kind, LatLon position, String site, String cell, String property, String before, String after) {}

    private record Property(String name, String before, String after) {}

    /**
     * Compares two of a project's scenarios. Sites are paired by id, unless both the name and the position differ: then
     * they were made separately. Cells are paired within their site, by name and then by id.
     */
    public static NetworkDifference between(Project project, String fromScenario, String toScenario) {
        return between(project, fromScenario, toScenario, UnitSystem.METRIC);
    }

    /** The same with heights in some units. */
    public static NetworkDifference between(Project project, String fromScenario, String toScenario, UnitSystem units) {
        Network from = Scenarios.named(project, fromScenario).network();
        Network to = Scenarios.named(project, toScenario).network();
        List<Change> changes = new ArrayList<>();
        for (Site site : from.sites()) {
            twin(site, to)
                    .ifPresentOrElse(
                            later -> compare(project, units, site, later, changes),
                            () -> whole(Kind.REMOVED, site, changes));
        }
        to.sites().stream()
                .filter(site -> twin(site, from).isEmpty())
                .forEach(site -> whole(Kind.ADDED, site, changes));
        return new NetworkDifference(changes);
    }

    public Sheet sheet() {
        return new Sheet(
                "Changes",
                List.of("change", "site", "cell", "property", "before", "after"),
                changes.stream()
                        .map(change -> Stream.of(
                                        change.kind.label(),
                                        change.site,
                                        change.cell,
                                        change.property,
                                        change.before,
                                        change.after)
                                .map(Sheet.Value::of)
                                .toList())
                        .toList());
    }

    private static Optional<Site> twin(Site site, Network other) {
        return other.site(site.id())
                .filter(found ->
                        found.name().equals(site.name()) || found.position().equals(site.position()));
    }

    private static void whole(Kind kind, Site site, List<Change> changes) {
        changes.add(new Change(kind, site.position(), site.name(), "", "", "", ""));
        site.cells().forEach(cell -> changes.add(whole(kind, site, cell)));
    }

    private static Change whole(Kind kind, Site site, Cell cell) {
        return new Change(kind, site.position(), site.name(), cell.name(), "", "", "");
    }

    private static void compare(Project project, UnitSystem units, Site before, Site after, List<Change> changes) {
        if (before.equals(after)) {
            return;
        }
        Cell any = Cell.builder(1, "Any").build();
        compare(project, units, new CellRow(before, any), new CellRow(after, any), true, changes);
        List<Cell> unpaired = new ArrayList<>(after.cells());
        for (Cell cell : before.cells()) {
            Optional<Cell> later = unpaired.stream()
                    .filter(other -> other.name().equals(cell.name()))
                    .findFirst()
                    .or(() -> unpaired.stream()
                            .filter(other -> other.id() == cell.id())
                            .findFirst());
            later.ifPresentOrElse(
                    twin -> {
                        unpaired.remove(twin);
                        compare(project, units, new CellRow(before, cell), new CellRow(after, twin), false, changes);
                    },
                    () -> changes.add(whole(Kind.REMOVED, after, cell)));
        }
        unpaired.forEach(cell -> changes.add(whole(Kind.ADDED, after, cell)));
    }

    private static void compare(
            Project project, UnitSystem units, CellRow before, CellRow after, boolean ofSite, List<Change> changes) {
        List<Property> properties = new ArrayList<>();
        CellColumn.STORED.stream()
                .filter(column -> column.isOfSite() == ofSite)
                .forEach(column -> properties.add(new Property(
                        column.heading(units),
                        column.text(before, project, units),
                        column.text(after, project, units))));
        properties.add(new Property(
                "Propagation",
                describe(before.cell().propagation()),
                describe(after.cell().propagation())));
        properties.stream()
                .filter(property -> !property.before().equals(property.after()))
                .forEach(property -> changes.add(new Change(
                        Kind.CHANGED,
                        after.site().position(),
                        after.site().name(),
                        ofSite ? "" : after.cell().name(),
                        property.name(),
                        property.before(),
                        property.after())));
    }

    private static String describe(@Nullable Propagation own) {
        return own == null
                ? "the project's"
                : String.join(
                                ", ",
                                own.model(),
                                own.diffraction(),
                                own.effectiveHeight().name().toLowerCase(Locale.ROOT),
                                "k=" + Numbers.plain(own.kFactor()))
                        + (own.settings().isEmpty() ? "" : ", " + own.settings())
                        + (own.tuning() == null
                                ? ""
                                : ", tuned as " + own.tuning().name());
    }
}
