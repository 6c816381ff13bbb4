package org.commshed.desktop.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/** The menu bar. Features add their commands in numbered groups, which are kept in order with a line between them. */
public final class Menus {
    /** The menus, in order. */
    public enum Name {
        FILE("_File"),
        EDIT("_Edit"),
        VIEW("_View"),
        NETWORK("_Network"),
        COVERAGE("_Coverage"),
        MEASUREMENTS("_Measurements"),
        TOOLS("_Tools"),
        HELP("_Help");

        private final String title;

        Name(String title) {
            this.title = title;
        }
    }

    private final MenuBar bar = new MenuBar();
    private final Map<Name, NavigableMap<Integer, List<MenuItem>>> groups = new EnumMap<>(Name.class);
    private final List<Command> commands = new ArrayList<>();
    private final List<Command> plain = new ArrayList<>();
    private final List<Supplier<Stream<Command>>> submenus = new ArrayList<>();

    public void add(Name menu, int group, Command... added) {
        for (Command command : added) {
            commands.add(command);
            plain.add(command);
            add(menu, group, command.menuItem(true));
        }
    }

    /** Adds a submenu of commands. */
    public void addSubmenu(Name menu, int group, String title, List<Command> added) {
        Menu submenu = new Menu(title);
        added.forEach(command -> submenu.getItems().add(command.menuItem(true)));
        commands.addAll(added);
        submenus.add(() -> under(title, added));
        add(menu, group, submenu);
    }

    /** Adds a submenu whose commands are listed anew whenever its menu opens. */
    public void addChangingSubmenu(Name menu, int group, String title, Supplier<List<Command>> current) {
        Menu submenu = new Menu(title);
        submenus.add(() -> under(title, current.get()));
        submenu.setUserData((Runnable) () -> {
            submenu.getItems()
                    .setAll(current.get().stream()
                            .map(command -> command.menuItem(false))
                            .toList());
            submenu.setDisable(submenu.getItems().isEmpty());
        });
        add(menu, group, submenu);
    }

    /** Every command that has been added. */
    public List<Command> commands() {
        return List.copyOf(commands);
    }

    /**
     * The commands, those of submenus included, whose names match a query; those that can be run now come first. If
     * no name does, those whose tips do.
     */
    public Stream<Command> find(String query) {
        List<Command> named = Stream.concat(plain.stream(), submenus.stream().flatMap(Supplier::get))
                .filter(command -> SearchBox.matches(command.name(), query))
                .sorted(Comparator.comparing(command -> !command.isEnabled()))
                .toList();
        // A single word is more likely a place than a piece of a tip.
        return named.isEmpty() && query.contains(" ")
                ? commands.stream().filter(command -> SearchBox.matches(command.name() + " " + command.tip(), query))
                : named.stream();
    }

    /** Fills the bar, once all features have added their commands. */
    void build() {
        groups.forEach((name, byGroup) -> {
            Menu menu = new Menu(name.title);
            for (List<MenuItem> items : byGroup.values()) {
                if (!menu.getItems().isEmpty()) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                menu.getItems().addAll(items);
            }
            menu.setOnShowing(event -> menu.getItems().forEach(item -> {
                if (item.getUserData() instanceof Runnable refill) {
                    refill.run();
                }
            }));
            bar.getMenus().add(menu);
        });
    }

    /** The bar takes the focus when Alt is pressed and let go, which must not happen after an Alt-click. */
    void ignoreAltClicksIn(Stage stage) {
        AtomicBoolean clicked = new AtomicBoolean();
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> clicked.set(press.isAltDown()));
        stage.addEventFilter(KeyEvent.KEY_RELEASED, key -> {
            if (key.getCode() == KeyCode.ALT && clicked.getAndSet(false)) {
                key.consume();
            }
        });
    }

    MenuBar node() {
        return bar;
    }

    private static Stream<Command> under(String title, List<Command> commands) {
        return commands.stream()
                .map(command ->
                        command.name().startsWith(title) ? command : command.named(title + ": " + command.name()));
    }

    private void add(Name menu, int group, MenuItem item) {
        groups.computeIfAbsent(menu, key -> new TreeMap<>())
                .computeIfAbsent(group, key -> new ArrayList<>())
                .add(item);
    }
}
