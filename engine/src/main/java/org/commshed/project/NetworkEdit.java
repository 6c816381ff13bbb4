package org.commshed.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.link.LinkEnd;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;

/**
 * An edit of the active network that keeps links, results and surveys true. They name sites and cells by id, and a network alone
 * would give the id of one that was deleted, or that another scenario has, to the next that is added.
 */
final class NetworkEdit {
    private final Project project;
    private final Ids siteIds;
    private final Ids cellIds;

    private NetworkEdit(Project project, Network after) {
        this.project = project;
        List<LinkEnd> ends = project.links().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .toList();
        List<Network> others =
                project.plan().otherScenarios().stream().map(Scenario::network).toList();
        siteIds = new Ids(
                Stream.concat(
                        ends.stream().flatMap(end -> Stream.ofNullable(end.siteId())),
                        others.stream().flatMap(other -> other.sites().stream()).map(Site::id)),
                after.sites().stream().mapToInt(Site::id));
        cellIds = new Ids(
                Stream.of(
                                ends.stream().flatMap(end -> Stream.ofNullable(end.cellId())),
                                others.stream()
                                        .flatMap(other -> other.cells().stream())
                                        .map(Cell::id),
                                project.plan().results().stream().flatMap(result -> result.cellIds().stream()),
                                project.fieldwork().surveys().stream()
                                        .map(Survey::assignment)
                                        .flatMap(named -> Stream.concat(
                                                named.bySource().values().stream(),
                                                Stream.ofNullable(named.otherwise()))))
                        .flatMap(ids -> ids),
                after.cells().stream().mapToInt(Cell::id));
    }

    static Project apply(Project project, Network after) {
        Network before = project.network();
        boolean adds =
                after.sites().stream().anyMatch(site -> before.site(site.id()).isEmpty())
                        || after.cells().stream()
                                .anyMatch(cell -> before.siteOf(cell.id()).isEmpty());
        Network numbered = adds
                ? new Network(after.sites().stream()
                        .map(new NetworkEdit(project, after)::numbered)
                        .toList())
                : after;
        return project.withNetwork(numbered)
                .withLinks(project.links().stream()
                        .map(link ->
                                link.withFrom(left(link.from(), before, after)).withTo(left(link.to(), before, after)))
                        .toList());
    }

    /** An end whose site is deleted stays where that last stood. */
    private static LinkEnd left(LinkEnd end, Network before, Network after) {
        return Optional.ofNullable(end.siteId())
                .filter(id -> after.site(id).isEmpty())
                .flatMap(before::site)
                .map(site -> end.movedTo(site.position(), site.id()))
                .orElse(end);
    }

    private Site numbered(Site site) {
        Network before = project.network();
        List<Cell> cells = site.cells().stream()
                .map(cell -> before.siteOf(cell.id()).isPresent()
                        ? cell
                        : cell.edit().id(cellIds.free(cell.id())).build())
                .toList();
        int id = before.site(site.id()).isPresent() ? site.id() : siteIds.free(site.id());
        return new Site(id, site.name(), site.position(), site.status(), site.flags(), cells);
    }

    /** Hands out ids that mean nothing elsewhere in the project. */
    private static final class Ids {
        private final Set<Integer> taken;
        private int highest;

        Ids(Stream<Integer> elsewhere, IntStream inNetwork) {
            taken = elsewhere.collect(Collectors.toSet());
            highest = IntStream.concat(taken.stream().mapToInt(Integer::intValue), inNetwork)
                    .max()
                    .orElse(0);
        }

        int free(int wanted) {
            return taken.contains(wanted) ? ++highest : wanted;
        }
    }
}
