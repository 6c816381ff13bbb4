package org.commshed.desktop.coverage;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.LiveMap;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.result.Results;

/** Keeps the project's named results at the head of what the map can show, and knows which are out of date. */
final class NamedResults {
    private final Session session;
    private final LiveMap liveMap;
    private final Follower follower;
    private final ObservableMap<MapSource, String> standings = FXCollections.observableHashMap();
    private List<NamedMap> maps = List.of();

    NamedResults(Session session) {
        this.session = session;
        liveMap = session.liveMap();
        follower = new Follower(session.tasks());
        session.ground().onChange(() -> {
            list();
            check();
        });
        liveMap.picture().addListener((property, before, after) -> check());
        session.document().onOpen(() -> {
            liveMap.source().set(ResultMap.level());
            liveMap.sources().removeIf(source -> source instanceof NamedMap || !(source instanceof ResultMap));
            maps = List.of();
            list();
            check();
        });
        session.keepSelectionWithin(
                Selection.Kind.RESULT,
                project -> IntStream.range(0, project.plan().results().size()).boxed());
    }

    /** What to say beside each named result that is not up to date. */
    ObservableMap<MapSource, String> standings() {
        return standings;
    }

    /** Opens the settings of the result that is shown. One that has no name is first kept under one. */
    void editShown() {
        MapSource shown = liveMap.source().get();
        if (shown instanceof NamedMap named) {
            session.select(Selection.of(Selection.Kind.RESULT, maps.indexOf(named)));
        } else {
            add(shownDefinition(), "My " + lowered(shownDefinition().kind()));
        }
    }

    /** Keeps a new result of the kind that is shown: of the selected cells or, with none, of all. */
    void addOfSelection() {
        Network network = session.project().network();
        List<Site> sites = session.selected().sites(network);
        List<Integer> ids = List.copyOf(session.selected().cellIds(network));
        ResultKind kind = liveMap.source().get() instanceof ResultMap.OfSelected selected
                ? selected.kind()
                : shownDefinition().kind();
        String of = ids.size() == 1
                ? network.cell(ids.get(0)).orElseThrow().name()
                : sites.size() == 1 ? sites.get(0).name() : ids.isEmpty() ? "the network" : ids.size() + " cells";
        add(ResultDefinition.of(kind).withCellIds(ids), kind.label() + " of " + of);
    }

    private static String lowered(ResultKind kind) {
        return kind.label().matches("[A-Z]+") ? kind.label() : kind.label().toLowerCase(Locale.ROOT);
    }

    private ResultDefinition shownDefinition() {
        return (liveMap.source().get() instanceof ResultMap shown ? shown : ResultMap.level())
                .definitionIn(session.project(), session.selected());
    }

    private void add(ResultDefinition definition, String stem) {
        String name = Prompts.freeName(stem, liveMap.sources().stream().map(MapSource::title));
        session.document()
                .edit(
                        "add a result",
                        project -> project.withPlan(project.plan().withResult(definition.withName(name))));
        liveMap.source().set(maps.get(maps.size() - 1));
        session.select(Selection.of(Selection.Kind.RESULT, maps.size() - 1));
    }

    private void list() {
        List<String> names = session.project().plan().results().stream()
                .map(ResultDefinition::name)
                .toList();
        List<NamedMap> old = maps;
        if (names.equals(old.stream().map(NamedMap::title).toList())) {
            return;
        }
        maps = names.stream()
                .map(name -> old.stream()
                        .filter(map -> map.title().equals(name))
                        .findFirst()
                        .orElseGet(() -> new NamedMap(name)))
                .toList();
        MapSource wanted = liveMap.source().get();
        if (wanted instanceof NamedMap gone && !maps.contains(gone)) {
            boolean renamed = old.size() == maps.size() && old.contains(gone);
            wanted = renamed ? maps.get(old.indexOf(gone)) : ResultMap.level();
        }
        liveMap.sources()
                .setAll(Stream.concat(
                                maps.stream(), liveMap.sources().stream().filter(one -> !(one instanceof NamedMap)))
                        .toList());
        liveMap.source().set(wanted);
    }

    private void check() {
        List<NamedMap> checked = maps;
        if (checked.isEmpty() || session.document().inGestureProperty().get()) {
            return;
        }
        session.ground().current().ifPresent(geodata -> {
            Results results = new Results(session.engine(), session.project(), geodata);
            follower.request(
                    unused -> checked.stream().collect(Collectors.toMap(map -> map, map -> map.standing(results))),
                    found -> {
                        standings.keySet().retainAll(found.keySet());
                        standings.putAll(found);
                    },
                    failure -> standings.clear());
        });
    }
}
