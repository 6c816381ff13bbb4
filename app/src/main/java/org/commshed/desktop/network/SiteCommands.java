package org.commshed.desktop.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.map.Tool;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.model.Numbers;
import org.commshed.network.HighGround;
import org.commshed.network.Network;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.network.Template;
import org.commshed.project.Plan;
import org.commshed.quantity.Measure;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Commands that place, copy and move sites, and that keep templates and receiver profiles. */
final class SiteCommands {
    private final Workbench bench;
    private final Session session;
    private final Command duplicate;
    private final Command climb;
    private final Command keep;
    private @Nullable String searchRadius;

    SiteCommands(Workbench bench, ObservableValue<Boolean> noSite) {
        this.bench = bench;
        session = bench.session();
        duplicate = new Command("Duplicate site", this::duplicate)
                .icon(Feather.COPY)
                .keys("Shortcut+D")
                .tip("Click the map to place a copy of the selected site")
                .disabledWhen(noSite);
        climb = new Command("Move to high ground…", this::climb)
                .icon(Feather.TRENDING_UP)
                .tip("Move the selected sites to the highest ground nearby")
                .disabledWhen(noSite);
        keep = new Command("Save the site as a template…", this::keepTemplate).disabledWhen(noSite);
    }

    /** The commands that act on a selected site. */
    List<Command> onSite() {
        return List.of(duplicate, climb, keep);
    }

    void addToMenus() {
        Menus menus = bench.menus();
        menus.add(Menus.Name.NETWORK, 10, duplicate, climb);
        Supplier<List<Command>> newSites = () -> templates(this::placeFrom);
        menus.addChangingSubmenu(Menus.Name.NETWORK, 12, "Add site from template", newSites);
        menus.addChangingSubmenu(
                Menus.Name.NETWORK,
                12,
                "Add cell from template",
                () -> selected().isEmpty() ? List.of() : templates(this::addCells));
        menus.add(Menus.Name.NETWORK, 12, keep, new Command("Save the receiver as a profile…", this::keepReceiver));
        menus.addChangingSubmenu(Menus.Name.NETWORK, 12, "Delete template or profile", this::deletions);
    }

    /** A tool that adds a site, as the last of the network, where the map is clicked. */
    Tool placing(String what, BiFunction<Network, LatLon, Network> add) {
        return new Tool() {
            @Override
            public String hint() {
                return "Click to place " + what + "; hold Shift to place several.";
            }

            @Override
            public boolean click(Pointer at, int clickCount) {
                session.attempt("The site cannot be placed", () -> {
                    session.document().editNetwork("add a site", network -> add.apply(network, at.roundedPosition()));
                    List<Site> sites = session.project().network().sites();
                    Site added = sites.get(sites.size() - 1);
                    session.select(Selection.of(Selection.Kind.SITE, added.id()));
                    if (!session.project().plan().filter().accepts(added)) {
                        bench.say(added.name() + " was added, but the filter hides it");
                    }
                });
                return !at.shift();
            }
        };
    }

    private List<Site> selected() {
        return session.selected().sites(session.project().network());
    }

    private List<Command> templates(Consumer<Template> use) {
        return session.project().plan().allTemplates().stream()
                .map(template -> new Command(template.name(), () -> use.accept(template)))
                .toList();
    }

    private void placeFrom(Template template) {
        Receiver receiver = template.receiver();
        if (receiver != null
                && !receiver.name().equals(session.project().receiver().name())) {
            ButtonType use = new ButtonType("Use " + receiver.name(), ButtonBar.ButtonData.YES);
            ButtonType answer = bench.dialogs()
                    .ask(
                            "Predict for this template's receiver?",
                            template.name() + " goes with “" + receiver.name() + "”. The project now predicts for “"
                                    + session.project().receiver().name() + "”.",
                            use,
                            new ButtonType("Keep mine", ButtonBar.ButtonData.NO));
            if (answer.equals(ButtonType.CANCEL)) {
                return;
            }
            if (answer.equals(use)) {
                session.document().edit("change the receiver", project -> project.withReceiver(receiver));
            }
        }
        bench.map()
                .tool()
                .set(Optional.of(
                        placing("a site of " + template.name(), (network, at) -> network.withNewSite(at, template))));
    }

    private void addCells(Template template) {
        List<Site> sites = selected();
        session.document().editNetwork("add a cell", before -> {
            Network network = before;
            for (Site site : sites) {
                network = network.withNewCell(site.id(), template);
            }
            return network;
        });
    }

    private void duplicate() {
        selected().stream()
                .findFirst()
                .ifPresent(site -> bench.map()
                        .tool()
                        .set(Optional.of(placing(
                                "a copy of " + site.name(), (network, at) -> network.withCopyOf(site.id(), at)))));
    }

    private void climb() {
        List<Site> sites = selected();
        Terrain terrain = session.ground().openedProperty().get().geodata().terrain();
        Prompts.ask(
                bench,
                "Move to high ground",
                "Search within this distance of each site",
                Objects.requireNonNullElse(
                        searchRadius, session.look().imperial().get() ? "1500 ft" : "500 m"),
                "Move",
                typed -> {
                    double radiusM = Numbers.requireWithin(
                            "The distance",
                            Measure.LENGTH_M.parse(
                                    "The distance", typed, session.look().unit(Measure.LENGTH_M)),
                            1,
                            50_000,
                            "m");
                    searchRadius = typed;
                    session.tasks()
                            .start(
                                    "Finding high ground",
                                    progress -> summits(sites, terrain, radiusM, progress),
                                    this::move);
                });
    }

    private record Summit(LatLon position, double riseM) {}

    private static Map<Integer, Summit> summits(List<Site> sites, Terrain terrain, double radiusM, Progress progress) {
        Map<Integer, Summit> summits = new HashMap<>();
        for (Site site : sites) {
            progress.checkCancelled();
            LatLon top = HighGround.near(terrain, site.position(), radiusM);
            summits.put(site.id(), new Summit(top, terrain.elevationM(top) - terrain.elevationM(site.position())));
        }
        return summits;
    }

    private void move(Map<Integer, Summit> summits) {
        session.document()
                .editNetwork(
                        "move to high ground",
                        network -> network.editSites(
                                summits.keySet(),
                                site -> site.withPosition(Objects.requireNonNull(summits.get(site.id()))
                                        .position())));
        summits.values().stream()
                .mapToDouble(Summit::riseM)
                .filter(Double::isFinite)
                .average()
                .ifPresent(riseM -> bench.say("The ground is " + session.look().format(Measure.LENGTH_M, riseM, 0)
                        + " higher" + (summits.size() > 1 ? " on average" : "")));
    }

    private void keepTemplate() {
        selected().stream()
                .findFirst()
                .ifPresent(site -> Prompts.ask(
                        bench,
                        "Save as a template",
                        "The template's name",
                        "Like " + site.name(),
                        "Save",
                        name -> editPlan(
                                "save a template", plan -> plan.withTemplate(new Template(name, site.cells(), null)))));
    }

    private void keepReceiver() {
        Prompts.ask(
                bench,
                "Save the receiver",
                "The profile's name",
                "My receiver",
                "Save",
                name -> session.document().edit("save a receiver profile", project -> {
                    Receiver named = project.receiver().withName(name);
                    return project.withReceiver(named).withPlan(project.plan().withReceiver(named));
                }));
    }

    private List<Command> deletions() {
        Plan now = session.project().plan();
        return Stream.concat(
                        now.templates().stream()
                                .map(template -> new Command(
                                        "Template: " + template.name(),
                                        () -> editPlan(
                                                "delete a template", plan -> plan.withoutTemplate(template.name())))),
                        now.receivers().stream()
                                .map(profile -> new Command(
                                        "Receiver: " + profile.name(),
                                        () -> editPlan(
                                                "delete a profile", plan -> plan.withoutReceiver(profile.name())))))
                .toList();
    }

    private void editPlan(String name, UnaryOperator<Plan> change) {
        session.document().edit(name, project -> project.withPlan(change.apply(project.plan())));
    }
}
