package org.commshed.desktop.help;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.home.Home;

/** What the Help menu shows. */
final class HelpPages {
    private static final double WIDTH = 520;
    private static final double ICON_SIDE = 72;

    private HelpPages() {}

    static Node whatToTry() {
        VBox page = page("what-to-try-page");
        section(
                page,
                "Shape a network",
                "Drag a site, and its coverage follows. Press A and click the map to add one. "
                        + "Select a cell to change its height, power and aim. Edit ▸ Undo takes back any change.");
        section(page, "Ask why", "Press W and click the map to see the path and the losses behind the level there.");
        section(page, "Study a link", "Press L and click both ends for the profile, the clearance and the budget.");
        section(
                page,
                "Hold a model against measurements",
                "Open the Blacksburg sample from the File menu, " + "then choose Measurements ▸ Tune a model.");
        section(page, "Plan your own area", "Choose File ▸ New, or drop terrain files and cell lists on the window.");
        section(
                page,
                "Find anything",
                "Press " + KeyCombination.keyCombination("Shortcut+K").getDisplayText()
                        + " and type the name of a command or a site.");
        return page;
    }

    /** The commands that have keys, by name, in two columns. */
    static Node shortcuts(List<Command> commands) {
        List<Command> keyed = commands.stream()
                .filter(command -> command.shortcut().isPresent())
                .sorted(Comparator.comparing(Command::name))
                .toList();
        GridPane grid = new GridPane();
        grid.setId("shortcuts-page");
        grid.setHgap(18);
        grid.setVgap(4);
        int rows = (keyed.size() + 1) / 2;
        for (int i = 0; i < keyed.size(); i++) {
            Command command = keyed.get(i);
            Label keys = new Label(command.shortcut().orElseThrow().getDisplayText());
            keys.getStyleClass().add("panel-title");
            grid.add(new Label(command.name().replace("…", "")), i / rows * 2, i % rows);
            grid.add(keys, i / rows * 2 + 1, i % rows);
        }
        VBox page = page("keys-page");
        page.setPrefWidth(Region.USE_COMPUTED_SIZE);
        page.getChildren().add(grid);
        section(
                page,
                "On the map",
                "The arrow keys pan, and + and − zoom. Enter clicks in the middle, with whichever tool is chosen. "
                        + "Esc leaves the tool.");
        section(page, "In a number", "The up and down keys step it. Enter takes it, and Esc puts it back.");
        grid.setPadding(new Insets(10, 0, 0, 0));
        return page;
    }

    static Node about(Image icon, Home home) {
        ImageView picture = new ImageView(icon);
        picture.setFitWidth(ICON_SIDE);
        picture.setFitHeight(ICON_SIDE);
        String version =
                Objects.requireNonNullElse(HelpPages.class.getPackage().getImplementationVersion(), "(unpackaged)");
        VBox page = page("about-page");
        section(
                page,
                "Commshed " + version,
                "A desktop radio planner, running on Java " + Runtime.version().feature() + ".");
        section(page, "Licence", "Free software under the Apache License 2.0, with no warranty. See the file LICENSE.");
        section(
                page,
                "Libraries",
                "They have licences of their own, among them the LGPL. An installed Commshed lists them "
                        + "in THIRD-PARTY-NOTICES.txt, beside LICENSE in its app folder.");
        section(page, "Manual", "The docs folder, beside LICENSE. Its models.md names the source of each model.");
        section(
                page,
                "On this machine",
                "Settings and unsaved work are in " + home.configFolder() + ". Downloads and the log of errors are in "
                        + home.cacheFolder() + ". Commshed may use "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB of memory.");
        return new HBox(16, picture, page);
    }

    private static VBox page(String id) {
        VBox page = new VBox(2);
        page.setId(id);
        page.setPrefWidth(WIDTH);
        return page;
    }

    private static void section(VBox page, String title, String text) {
        Label body = Notes.of("help-text", text);
        body.setPrefWidth(WIDTH);
        page.getChildren().addAll(Notes.of("section-title", title), body);
    }
}
