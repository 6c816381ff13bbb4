package org.commshed.desktop.scenarios;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.commshed.desktop.coverage.ResultMap;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.LiveMap;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.project.Scenarios;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Adds the choice of scenario, and the panel that compares two. */
public final class ScenarioFeature {
    private final Workbench bench;
    private final Session session;

    private ScenarioFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
    }

    public static void install(Workbench bench) {
        new ScenarioFeature(bench).install();
    }

    private void install() {
        List<Command> commands = new ArrayList<>(List.of(
                new Command(
                        "New scenario…",
                        () -> Prompts.ask(
                                bench,
                                "New scenario",
                                "A name for this copy of the network",
                                Prompts.freeName("Plan B", Scenarios.names(session.project()).stream()),
                                "Create",
                                name -> session.document()
                                        .edit("create a scenario", project -> Scenarios.create(project, name)))),
                new Command(
                        "Rename the scenario…",
                        () -> Prompts.ask(
                                bench,
                                "Rename the scenario",
                                "Its new name",
                                active(),
                                "Rename",
                                name -> session.document()
                                        .edit(
                                                "rename the scenario",
                                                project -> Scenarios.rename(project, active(), name)))),
                new Command(
                                "Delete the scenario",
                                () -> session.document()
                                        .edit("delete " + active(), project -> Scenarios.delete(project, active())))
                        .disabledWhen(session.document()
                                .projectProperty()
                                .map(project -> project.plan().otherScenarios().isEmpty()))));
        commands.addAll(new ComparePanel(bench).commands());
        bench.menus().addChangingSubmenu(Menus.Name.NETWORK, 18, "Switch to scenario", this::switches);
        bench.menus().addSubmenu(Menus.Name.NETWORK, 18, "Scenarios", commands);
        MenuButton chooser = new MenuButton("", new FontIcon(Feather.GIT_BRANCH));
        chooser.setId("scenario");
        chooser.setMnemonicParsing(false);
        chooser.setMaxWidth(220);
        chooser.setMinWidth(90);
        chooser.setTooltip(Notes.tooltip("The scenario: the variant of the network that is shown and edited"));
        chooser.textProperty()
                .bind(session.document()
                        .projectProperty()
                        .map(project -> project.plan().scenario()));
        List<MenuItem> fixed =
                commands.stream().map(command -> command.menuItem(false)).toList();
        Runnable fill = () -> {
            chooser.getItems()
                    .setAll(switches().stream()
                            .map(command -> command.menuItem(false))
                            .toList());
            chooser.getItems().add(new SeparatorMenuItem());
            chooser.getItems().addAll(fixed);
        };
        fill.run();
        chooser.setOnShowing(event -> fill.run());
        bench.addToToolBar(chooser);
        session.document()
                .projectProperty()
                .addListener((property, before, after) -> followNames(Scenarios.names(before), Scenarios.names(after)));
    }

    /** A difference map follows a scenario that is renamed, and goes with one that is deleted. */
    private void followNames(List<String> before, List<String> after) {
        List<String> gone =
                before.stream().filter(name -> !after.contains(name)).toList();
        List<String> added =
                after.stream().filter(name -> !before.contains(name)).toList();
        LiveMap map = session.liveMap();
        for (MapSource source : List.copyOf(map.sources())) {
            if (source instanceof Difference old && (gone.contains(old.from()) || gone.contains(old.to()))) {
                MapSource next = ResultMap.level();
                if (gone.size() == 1 && added.size() == 1) {
                    next = new Difference(
                            old.kind(),
                            gone.contains(old.from()) ? added.get(0) : old.from(),
                            gone.contains(old.to()) ? added.get(0) : old.to(),
                            session.look().units());
                    map.sources().add(next);
                }
                if (old.equals(map.source().get())) {
                    map.source().set(next);
                }
                map.sources().remove(old);
            }
        }
    }

    private String active() {
        return session.project().plan().scenario();
    }

    private List<Command> switches() {
        return Scenarios.names(session.project()).stream()
                .map(name -> {
                    Command command = new Command(
                            name,
                            () -> session.document()
                                    .edit("switch to " + name, project -> Scenarios.switchTo(project, name)));
                    return name.equals(active()) ? command.icon(Feather.CHECK) : command;
                })
                .toList();
    }
}
