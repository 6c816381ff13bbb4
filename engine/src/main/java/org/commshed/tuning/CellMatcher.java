package org.commshed.tuning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commshed.measurement.Source;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cell that a sample is of: by the user's word, then by cell id, name, PCI and site name. Codes are reused, so
 * each gives all the cells that have it, and the nearest to the sample is taken.
 */
final class CellMatcher {
    private final List<Transmitter> transmitters;
    private final Survey.Assignment assignment;
    private final Map<Integer, List<Integer>> byId = new HashMap<>();
    private final Map<String, List<Integer>> byIdentity = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final Map<String, List<Integer>> byPci = new HashMap<>();
    private final Map<String, List<Integer>> bySite = new HashMap<>();

    CellMatcher(Network network, Survey.Assignment assignment) {
        transmitters = Transmitter.allOf(network);
        this.assignment = assignment;
        int place = 0;
        for (Site site : network.sites()) {
            for (Cell cell : site.cells()) {
                byId.put(cell.id(), List.of(place));
                add(byName, cell.name(), place);
                add(byIdentity, cell.cellIdentity(), place);
                add(byPci, Objects.toString(cell.pci(), null), place);
                add(bySite, site.cells().size() == 1 ? site.name() : null, place++);
            }
        }
    }

    /** The places in {@link Transmitter#allOf} of the cells that a source could be. */
    List<Integer> candidates(Source source) {
        return Stream.of(
                        byId.get(assignment.bySource().get(source.label())),
                        byIdentity.get(key(source.cellId())),
                        byName.get(key(source.name())),
                        byIdentity.get(key(source.name())),
                        byName.get(key(source.cellId())),
                        withPci(source),
                        bySite.get(key(source.name())),
                        byId.get(assignment.otherwise()),
                        source.label().isEmpty() && transmitters.size() == 1 ? List.of(0) : null)
                .filter(places -> places != null && !places.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A cell whose id is known to be another is not the source, whatever its code. */
    private List<Integer> withPci(Source source) {
        return byPci.getOrDefault(key(source.pci()), List.of()).stream()
                .filter(place -> source.cellId().isEmpty()
                        || transmitters.get(place).cell().cellIdentity() == null)
                .toList();
    }

    private static void add(Map<String, List<Integer>> index, @Nullable String text, int place) {
        if (text != null) {
            index.computeIfAbsent(key(text), key -> new ArrayList<>()).add(place);
        }
    }

    private static String key(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
    }
}
