package org.commshed.linkstudy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;

/** A link between every two of some sites, each at the height of its highest cell. */
public record LinkMatrix(List<Site> sites, List<Entry> entries) {
    private static final int MOST_SITES = 60;

    public LinkMatrix {
        sites = List.copyOf(sites);
        entries = List.copyOf(entries);
    }

    /** One pair: its study, or why there is none. */
    public record Entry(Site from, Site to, Optional<LinkStudy> study, String problem) {}

    /** Studies every pair with the radios of a template. */
    public static LinkMatrix of(
            Catalog catalog, Geodata geodata, Project project, List<Site> sites, Link template, Progress progress) {
        if (sites.size() < 2 || sites.size() > MOST_SITES) {
            throw new InvalidInputException(
                    "A link matrix needs from 2 to " + MOST_SITES + " sites, not " + sites.size());
        }
        List<List<Site>> pairs = IntStream.range(0, sites.size())
                .boxed()
                .flatMap(i -> sites.subList(i + 1, sites.size()).stream().map(other -> List.of(sites.get(i), other)))
                .toList();
        Entry[] entries = new Entry[pairs.size()];
        Parallel.forEach(entries.length, progress, i -> {
            Site from = pairs.get(i).get(0);
            Site to = pairs.get(i).get(1);
            Link link = template.withName(from.name() + " to " + to.name())
                    .withFrom(endAt(from, template.from()))
                    .withTo(endAt(to, template.to()))
                    .withObstacles(List.of());
            try {
                entries[i] = new Entry(from, to, Optional.of(new LinkStudy(catalog, geodata, project, link)), "");
            } catch (InvalidInputException e) {
                entries[i] = new Entry(from, to, Optional.empty(), String.valueOf(e.getMessage()));
            }
        });
        return new LinkMatrix(sites, List.of(entries));
    }

    /** An end's radio moved to a site, at the height of its highest cell. */
    public static LinkEnd endAt(Site site, LinkEnd radio) {
        return radio.withCellId(null)
                .movedTo(site.position(), site.id())
                .withHeightM(
                        site.cells().stream().mapToDouble(Cell::heightM).max().orElse(radio.heightM()));
    }

    /** The entry for two different sites, in either order. */
    public Optional<Entry> between(Site one, Site other) {
        return entries.stream()
                .filter(entry -> (entry.from().equals(one) && entry.to().equals(other))
                        || (entry.from().equals(other) && entry.to().equals(one)))
                .findFirst();
    }

    /** The pairs as a table, with a heading row. */
    public List<List<String>> rows(UnitSystem units) {
        Stream<List<String>> pairs = entries.stream()
                .map(entry -> entry.study()
                        .map(study -> List.of(
                                entry.from().name(),
                                entry.to().name(),
                                Numbers.fixed(units.toDistance(study.ground().lengthM()), 2),
                                Numbers.fixed(study.prediction().lossDb(), 1),
                                Numbers.fixed(study.marginDb(), 1),
                                study.verdict().label()))
                        .orElse(List.of(entry.from().name(), entry.to().name(), "", "", "", entry.problem())));
        return Stream.concat(
                        Stream.of(List.of(
                                "From",
                                "To",
                                "Distance (" + units.distanceUnit() + ")",
                                "Loss (dB)",
                                "Margin (dB)",
                                "Path")),
                        pairs)
                .toList();
    }
}
