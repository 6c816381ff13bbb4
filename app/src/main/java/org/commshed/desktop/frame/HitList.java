package org.commshed.desktop.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;

/** The list under the search box. It never takes the focus: a menu would, and would then take a space for a click. */
final class HitList {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Node anchor;
    private final Consumer<Command> take;
    private final VBox rows = new VBox();
    private final Popup popup = new Popup();
    private List<Command> hits = List.of();
    private int chosen;

    HitList(Node anchor, Consumer<Command> take) {
        this.anchor = anchor;
        this.take = take;
        rows.setId("search-hits");
        rows.getStyleClass().add("map-panel");
        popup.getContent().add(rows);
        popup.setAutoHide(true);
        popup.setHideOnEscape(false);
        popup.setConsumeAutoHidingEvents(false);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
    }

    void show(List<Command> found) {
        hits = found;
        rows.getChildren().clear();
        found.forEach(hit -> rows.getChildren().add(row(hit, rows.getChildren().size())));
        choose(0);
        Bounds box = anchor.localToScreen(anchor.getLayoutBounds());
        if (found.isEmpty() || box == null) {
            popup.hide();
        } else if (!popup.isShowing()) {
            popup.show(anchor, box.getMaxX(), box.getMaxY() + 2);
        }
    }

    /** Moves the choice up or down, and around at the ends. */
    void step(int by) {
        choose(Math.floorMod(chosen + by, Math.max(1, hits.size())));
    }

    Optional<Command> chosen() {
        return hits.stream().skip(chosen).findFirst();
    }

    private void choose(int index) {
        chosen = index;
        for (int i = 0; i < hits.size(); i++) {
            rows.getChildren().get(i).pseudoClassStateChanged(CHOSEN, i == index);
        }
        anchor.setAccessibleHelp(chosen().map(Command::name).orElse(""));
    }

    private Node row(Command hit, int index) {
        Label name = new Label(hit.name());
        name.setDisable(!hit.isEnabled());
        Label aside = new Label(
                hit.isEnabled()
                        ? hit.shortcut().map(KeyCombination::getDisplayText).orElse("")
                        : "not available now");
        aside.getStyleClass().add("note");
        aside.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = new HBox(name, Panels.spring(), aside);
        row.getStyleClass().add("search-hit");
        row.setAccessibleRole(AccessibleRole.MENU_ITEM);
        row.setAccessibleText(hit.name());
        row.setOnMouseMoved(event -> choose(index));
        row.setOnMouseClicked(event -> take.accept(hit));
        return row;
    }
}
