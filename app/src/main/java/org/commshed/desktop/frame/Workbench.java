package org.commshed.desktop.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.commshed.desktop.map.MapPane;
import org.commshed.desktop.map.Tool;
import org.commshed.desktop.session.Ground;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Geodata;
import org.commshed.task.Progress;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The frame of the window, and all that a feature needs in order to add itself to it. */
public final class Workbench {
    private final Stage stage;
    private final Session session;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final Menus menus = new Menus();
    private final MapPane map;
    private final Inspector inspector;
    private final StatusLine status;
    private final SearchBox search;
    private final SegmentedButton tools = new SegmentedButton();
    private final HBox toolBar = new HBox(8, tools);
    private final SplitPane sideBar = new SplitPane();
    private final SplitPane columns = new SplitPane();
    private final Dock dock;
    private final Map<Selection.Kind, Consumer<Set<Integer>>> deleters = new EnumMap<>(Selection.Kind.class);
    private final Map<Selection.Kind, Consumer<Set<Integer>>> zoomers = new EnumMap<>(Selection.Kind.class);
    private final DroppedFiles drops = new DroppedFiles();
    private final ToolWindows windows;
    private final Command delete;
    private final Command zoom;
    private final Command showProject;

    public Workbench(Stage stage, Session session, FilePicker files) {
        this.stage = stage;
        this.session = session;
        this.files = files;
        dialogs = new Dialogs(stage);
        map = new MapPane(session);
        search = new SearchBox(map::requestFocus);
        windows = new ToolWindows(stage, session.document());
        delete = onSelection("Delete", deleters)
                .icon(Feather.TRASH_2)
                .keys("Delete")
                .tip("Delete what is selected");
        zoom = onSelection("Zoom to the selection", zoomers)
                .icon(Feather.CROSSHAIR)
                .keys("Z");
        showProject = new Command("Project settings", () -> session.select(Selection.NOTHING))
                .icon(Feather.SLIDERS)
                .tip("Show the project's settings");
        inspector = new Inspector(session);
        status = new StatusLine(session, map);
        dock = new Dock(columns, session.look(), menus);
        sideBar.setOrientation(Orientation.VERTICAL);
        tools.setToggleGroup(null);
        session.troubles().showWith(dialogs::tell);
        addToolCommand(
                "Select",
                "Select and drag",
                Optional.empty(),
                Menus.Name.EDIT,
                command -> command.icon(Feather.MOUSE_POINTER).keys("V").tip("Select and drag; drag the map to pan"));
    }

    public Stage stage() {
        return stage;
    }

    public Session session() {
        return session;
    }

    public FilePicker files() {
        return files;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public ToolWindows windows() {
        return windows;
    }

    public DroppedFiles drops() {
        return drops;
    }

    public Menus menus() {
        return menus;
    }

    public MapPane map() {
        return map;
    }

    public Inspector inspector() {
        return inspector;
    }

    public SearchBox search() {
        return search;
    }

    public Dock dock() {
        return dock;
    }

    /** Says in the status bar that something has been done. */
    public void say(String text) {
        status.say(text);
    }

    /** Runs what needs the project's layers, or says why that cannot be done now. */
    public void withGround(Consumer<Geodata> action) {
        Ground ground = session.ground();
        ground.current()
                .ifPresentOrElse(
                        action,
                        () -> dialogs.tell(
                                "The ground is not ready",
                                ground.obstacle().orElse("The layers are still being opened. Try again in a moment.")));
    }

    /** Writes a file in the background, and says when it is done. */
    public void write(String title, Path file, Consumer<Progress> writing) {
        session.tasks()
                .start(
                        title,
                        progress -> {
                            writing.accept(progress);
                            return file;
                        },
                        written -> say("Wrote " + written));
    }

    /** Adds a tool to the tool bar under a caption, and to a menu under a name; {@code dress} gives it an icon, keys and a tip. */
    public void addTool(String caption, String name, Tool tool, Menus.Name menu, UnaryOperator<Command> dress) {
        addToolCommand(caption, name, Optional.of(tool), menu, dress);
    }

    /** Adds controls to the tool bar, after the tools. */
    public void addToToolBar(Node... controls) {
        toolBar.getChildren().add(new Separator(Orientation.VERTICAL));
        toolBar.getChildren().addAll(controls);
    }

    /** Adds a panel to the column on the left. */
    public void addSidePanel(Node panel) {
        sideBar.getItems().add(panel);
    }

    /** Says how selected things of a kind are deleted. */
    public void onDelete(Selection.Kind kind, Consumer<Set<Integer>> deleter) {
        deleters.put(kind, deleter);
    }

    /** Says how the map is brought to selected things of a kind. */
    public void onZoom(Selection.Kind kind, Consumer<Set<Integer>> zoomer) {
        zoomers.put(kind, zoomer);
    }

    /** The command that deletes what is selected. */
    public Command delete() {
        return delete;
    }

    /** The command that brings the map to what is selected. */
    public Command zoom() {
        return zoom;
    }

    /** Puts the frame together, once every feature has added itself. */
    public Parent assemble() {
        menus.add(Menus.Name.EDIT, 20, delete, showProject);
        menus.add(
                Menus.Name.VIEW,
                10,
                zoom,
                new Command("Search", search::focus).icon(Feather.SEARCH).keys("Shortcut+K"));
        menus.add(
                Menus.Name.VIEW,
                30,
                new Command("Go to the next panel", () -> stepFocus(1)).keys("F6"),
                new Command("Go to the previous panel", () -> stepFocus(-1)).keys("Shift+F6"));
        new SideColumns(columns, sideBar, map, inspector.node(showProject), session.look(), menus);
        menus.build();
        toolBar.getChildren().addAll(Panels.spring(), search.node());
        toolBar.getStyleClass().add("main-tools");
        sideBar.setDividerPositions(0.6);
        inspector.rebuild();
        BorderPane root = new BorderPane(dock.node(), new VBox(menus.node(), toolBar), null, status.node(), null);
        drops.receiveOn(root);
        menus.ignoreAltClicksIn(stage);
        return root;
    }

    private Command onSelection(String name, Map<Selection.Kind, Consumer<Set<Integer>>> actions) {
        return new Command(
                        name,
                        () -> Optional.ofNullable(actions.get(session.selected().kind()))
                                .ifPresent(action ->
                                        action.accept(session.selected().ids())))
                .disabledWhen(session.selection().map(selection -> !actions.containsKey(selection.kind())));
    }

    private void stepFocus(int step) {
        List<Node> panels = new ArrayList<>(List.of(map, inspector.content(), dock.content()));
        sideBar.getItems()
                .forEach(panel -> panels.add(panel instanceof BorderPane titled ? titled.getCenter() : panel));
        PanelCycle.step(panels, Objects.requireNonNullElse(stage.getScene().getFocusOwner(), map), step);
    }

    private void addToolCommand(
            String caption, String name, Optional<Tool> tool, Menus.Name menu, UnaryOperator<Command> dress) {
        BooleanProperty active = new SimpleBooleanProperty(tool.isEmpty());
        map.tool().addListener((property, before, after) -> active.set(after.equals(tool)));
        active.addListener((property, before, after) -> {
            if (after || map.tool().get().equals(tool)) {
                map.tool().set(after ? tool : Optional.empty());
                active.set(map.tool().get().equals(tool));
            }
        });
        Command command = dress.apply(Command.toggle(name, active));
        tools.getButtons().add(command.toggleButton(caption));
        menus.add(menu, tool.isEmpty() ? 30 : 0, command);
    }
}
