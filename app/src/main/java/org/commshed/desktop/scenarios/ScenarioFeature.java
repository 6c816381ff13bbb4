package org.commshed.desktop.scenarios;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.commshed.desktop.coverage.ResultMap;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tables;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Prompts;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.LiveMap;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.project.Project;
import org.commshed.project.ResultDefinition;
import org.commshed.project.ResultKind;
import org.commshed.project.Scenarios;
import org.commshed.result.DifferenceMap;
import org.commshed.result.NetworkDifference;
import org.commshed.result.Results;
import org.commshed.table.TableFiles;
import org.commshed.task.Progress;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Adds the choice of scenario, and the panel that compares two. */
public final class ScenarioFeature {
    private final Workbench bench;
    private final Session session;
    private final ComboBox<String> from = Choosers.of(List.<String>of(), name -> name);
    private final ComboBox<String> to = Choosers.of(List.<String>of(), name -> name);
    private final TableView<NetworkDifference.Change> table =
            Tables.of("Changes", "No differences. Choose two scenarios, or make one with Network ▸ New scenario.");
    private final BooleanProperty showing;
    private final Follower follower;

    private record Difference(ResultKind kind, String from, String to) implements MapSource {
        @Override
        public String title() {
            return kind.label() + ": " + to + " against " + from;
        }

        @Override
        public Picture compute(Inputs inputs, Progress progress) {
            DifferenceMap map = DifferenceMap.between(
                    new Results(inputs.engine(), inputs.project(), inputs.geodata()),
                    ResultDefinition.of(kind),
                    from,
                    to,
                    progress);
            return Picture.of(
                    map.grid(),
                    map.legend(),
                    kind.unit().startsWith("dB") ? "dB" : kind.unit(),
                    Stream.concat(map.from().warnings().stream(), map.to().warnings().stream())
                            .distinct()
                            .toList());
        }
    }

    private ScenarioFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        follower = new Follower(session.tasks());
        showing = bench.dock().add("Compare", this::panel);
    }

    public static void install(Workbench bench) {
        new ScenarioFeature(bench).install();
    }

    private void install() {
        List<Command> commands = List.of(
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
                                .map(project -> project.plan().otherScenarios().isEmpty())),
                new Command("Compare scenarios", () -> showing.set(true)));
        bench.menus().addChangingSubmenu(Menus.Name.NETWORK, 18, "Switch to scenario", this::switches);
        bench.menus().add(Menus.Name.NETWORK, 18, commands.toArray(Command[]::new));
        MenuButton chooser = new MenuButton("", new FontIcon(Feather.GIT_BRANCH));
        chooser.setId("scenario");
        chooser.setMnemonicParsing(false);
        chooser.setMaxWidth(150);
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
        session.document().onChange(this::compare);
        Stream.<ObservableValue<?>>of(showing, from.valueProperty(), to.valueProperty())
                .forEach(input -> input.addListener((property, before, after) -> compare()));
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
                            gone.contains(old.to()) ? added.get(0) : old.to());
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

    private Node panel() {
        table.setId("changes");
        table.getColumns()
                .addAll(List.of(
                        Tables.text("Change", 90, change -> change.kind().label()),
                        Tables.text("Site", 170, NetworkDifference.Change::site),
                        Tables.text("Cell", 170, NetworkDifference.Change::cell),
                        Tables.text("Property", 190, NetworkDifference.Change::property),
                        Tables.text("Before", 170, NetworkDifference.Change::before),
                        Tables.text("After", 170, NetworkDifference.Change::after)));
        table.getSelectionModel().selectedItemProperty().addListener((property, before, change) -> {
            if (change != null) {
                bench.map().reveal(change.position());
            }
        });
        ComboBox<ResultKind> kind = Choosers.of(List.of(ResultKind.values()), ResultKind::label);
        kind.setValue(ResultKind.LEVEL);
        kind.setAccessibleText("The result to compare");
        from.setAccessibleText("The scenario before");
        to.setAccessibleText("The scenario after");
        Command map = new Command(
                        "Show the difference",
                        () -> session.liveMap().show(new Difference(kind.getValue(), from.getValue(), to.getValue())))
                .icon(Feather.MAP)
                .tip("Map what changes from the first scenario to the second")
                .disabledWhen(from.valueProperty().isEqualTo(to.valueProperty()));
        Command export = new Command(
                        "Export the changes…",
                        () -> bench.files()
                                .save(
                                        "Export the changes",
                                        "changes.xlsx",
                                        List.of(
                                                FilePicker.Type.of("XLSX", "*.xlsx"),
                                                FilePicker.Type.of("CSV", "*.csv")))
                                .ifPresent(file -> {
                                    NetworkDifference changes = new NetworkDifference(table.getItems());
                                    bench.write(
                                            "Exporting the changes",
                                            file,
                                            progress -> TableFiles.write(file, List.of(changes.sheet())));
                                }))
                .icon(Feather.SHARE);
        HBox bar = new HBox(
                new Label("From"),
                from,
                new Label("to"),
                to,
                new Label("in"),
                kind,
                map.button(),
                Panels.spring(),
                export.button());
        bar.getStyleClass().add("panel-tools");
        return new BorderPane(table, bar, null, null, null);
    }

    private void compare() {
        if (!showing.get() || session.document().inGestureProperty().get()) {
            return;
        }
        Project project = session.project();
        List<String> names = Scenarios.names(project);
        if (!names.equals(to.getItems())) {
            to.getItems().setAll(names);
            from.getItems().setAll(names);
            to.setValue(active());
            from.setValue(names.stream()
                    .filter(name -> !name.equals(active()))
                    .findFirst()
                    .orElse(active()));
        }
        String before = from.getValue();
        String after = to.getValue();
        if (before != null && after != null) {
            follower.request(
                    progress -> NetworkDifference.between(project, before, after),
                    found -> {
                        table.getItems().setAll(found.changes());
                        table.sort();
                    },
                    failure -> table.getItems().clear());
        }
    }
}
