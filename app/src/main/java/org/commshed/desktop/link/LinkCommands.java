package org.commshed.desktop.link;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.link.Link;
import org.commshed.link.SurveyedObstacle;
import org.commshed.linkstudy.Clearance;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.linkstudy.LinkTables;
import org.commshed.quantity.UnitSystem;
import org.kordamp.ikonli.feather.Feather;

/** What can be done to the link that is shown: its masts and its obstacles. */
final class LinkCommands {
    private static final double OBSTACLE_HEIGHT_M = 20;

    /** The ends that are raised to clear a path. */
    enum Ends {
        A("A"),
        B("B"),
        BOTH("both");

        final String label;

        Ends(String label) {
            this.label = label;
        }

        /** The least height that meets the link's clearance rule, rounded up in the unit that is shown. */
        double heightM(LinkStudy study, UnitSystem units) {
            Clearance clearance = study.clearance();
            double rule = study.link().clearanceRule();
            double leastM = switch (this) {
                case A -> clearance.txHeightToClearM(rule);
                case B -> clearance.rxHeightToClearM(rule);
                case BOTH -> clearance.equalHeightToClearM(rule);
            };
            return LinkTables.upToTenth(units.toLength(Math.max(1, leastM))) / units.toLength(1);
        }

        /** The antenna of a cell belongs to the cell, and stays. */
        private boolean canMove(Link link) {
            return (this == B || link.from().cellId() == null)
                    && (this == A || link.to().cellId() == null);
        }

        private Link raised(Link link, double heightM) {
            return link.withFrom(this == B ? link.from() : link.from().withHeightM(heightM))
                    .withTo(this == A ? link.to() : link.to().withHeightM(heightM));
        }
    }

    final Command keep;
    final Command addObstacle;
    final BooleanProperty showsLevels;
    final Command levels;

    private final Session session;
    private final Inspector inspector;
    private final LinkModel model;
    private final Map<Ends, Command> raising = new EnumMap<>(Ends.class);

    LinkCommands(Workbench bench, LinkModel model, boolean roomForLevels) {
        session = bench.session();
        inspector = bench.inspector();
        this.model = model;
        keep = new Command(
                        "Keep the path as a link",
                        () -> model.add(model.link(LinkModel.PROBE).stream().toList()))
                .icon(Feather.PLUS)
                .disabledWhen(model.probe().map(Optional::isEmpty));
        addObstacle = new Command(
                        "Add a surveyed obstacle",
                        () -> model.currentLink()
                                .ifPresent(link -> addObstacle(
                                        link.id(),
                                        link.from()
                                                        .position()
                                                        .distanceM(link.to().position())
                                                / 2)))
                .icon(Feather.PLUS)
                .tip("A tree or a building that the data lacks. You can also right-click the profile")
                .disabledWhen(model.current().map(Optional::isEmpty));
        showsLevels = session.look().remembered("link.levels", roomForLevels);
        levels = Command.toggle("Show levels under the profile", showsLevels)
                .tip("Show the level against distance and against height");
        for (Ends ends : Ends.values()) {
            raising.put(
                    ends,
                    new Command("Set " + ends.label + " to the height that clears", () -> raise(ends))
                            .tip("The least mast height that meets the clearance rule")
                            .disabledWhen(model.current()
                                    .map(outcome -> model.currentStudy()
                                            .filter(study -> ends.canMove(study.link()))
                                            .isEmpty())));
        }
    }

    List<Command> all() {
        return Stream.concat(raising.values().stream(), Stream.of(addObstacle, keep, levels))
                .toList();
    }

    Command raising(Ends ends) {
        return Objects.requireNonNull(raising.get(ends));
    }

    /** Adds an obstacle to the nearest metre, and selects the link so that its fields show. */
    void addObstacle(int id, double distanceM) {
        SurveyedObstacle added = new SurveyedObstacle(Math.max(1, Math.rint(distanceM)) / 1000, OBSTACLE_HEIGHT_M, 0);
        model.edit(
                id,
                "add an obstacle",
                link -> link.withObstacles(Stream.concat(link.obstacles().stream(), Stream.of(added))
                        .toList()));
        session.select(Selection.of(Selection.Kind.LINK, id));
        inspector.revealLast("obstacle-height");
    }

    /** A command for each obstacle of the link that is shown. */
    List<Command> removals() {
        return model.currentLink().stream()
                .flatMap(link ->
                        IntStream.range(0, link.obstacles().size()).mapToObj(index -> removal(link.id(), index)))
                .toList();
    }

    Command removal(int id, int index) {
        return new Command(
                "Remove obstacle " + (index + 1),
                () -> model.edit(id, "remove an obstacle", link -> {
                    List<SurveyedObstacle> left = new ArrayList<>(link.obstacles());
                    left.remove(index);
                    return link.withObstacles(left);
                }));
    }

    private void raise(Ends ends) {
        model.currentStudy()
                .ifPresent(study -> session.attempt(
                        "That height cannot be set",
                        () -> model.edit(
                                study.link().id(),
                                "set the heights that clear",
                                link -> ends.raised(
                                        link, ends.heightM(study, session.look().units())))));
    }
}
