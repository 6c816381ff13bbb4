package org.commshed.desktop.layers;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Layer;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** All that the map is made of, from the top down: the result, drawn areas of clutter, the layers and the base map. */
final class LayerList {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private final Session session;
    private final LayerEdits edits;
    private final Command findAgain;
    private final VBox rows = new VBox();
    private final List<Runnable> refreshers = new ArrayList<>();
    private List<Integer> counts = List.of();
    private boolean refreshing;

    LayerList(Session session, LayerEdits edits, Command findAgain) {
        this.session = session;
        this.edits = edits;
        this.findAgain = findAgain;
        session.ground().onChange(this::refresh);
        session.onSelect(this::refresh);
        refresh();
    }

    Node node() {
        Look look = session.look();
        VBox all = new VBox(
                fixedRow("Result", look.showsResult(), look.resultOpacity()),
                rows,
                fixedRow("Base map", look.showsBaseMap(), look.baseMapOpacity()));
        all.getStyleClass().add("layer-list");
        ScrollPane scroll = Panels.scrolling(all, 170);
        scroll.setId("layers");
        return scroll;
    }

    /** Rows are made anew only when their number changes, so that a slider outlives the edits that it makes. */
    private void refresh() {
        List<Integer> now = List.of(
                session.project().clutter().areas().size(), edits.layers().size());
        if (!now.equals(counts)) {
            counts = now;
            refreshers.clear();
            rows.getChildren().clear();
            IntStream.range(0, now.get(0)).forEach(i -> addArea(now.get(0) - 1 - i));
            IntStream.range(0, now.get(1)).forEach(this::addLayer);
            if (edits.layers().isEmpty()) {
                rows.getChildren()
                        .add(Notes.of(
                                "placeholder-note",
                                "Drop files here, or choose File ▸ Download terrain and land cover."));
            }
        }
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    private void addArea(int index) {
        Rectangle swatch = new Rectangle(16, 16);
        Button name = new Button();
        rows.getChildren().add(selectable(Selection.Kind.CLUTTER_AREA, index, name, row(swatch, name)));
        refreshers.add(() -> {
            Clutter clutter = session.project().clutter();
            ClutterArea area = clutter.areas().get(index);
            ClutterClass type = clutter.byId(area.classId()).orElseThrow();
            swatch.setFill(Pen.colour(type.colour()));
            name.setText(area.name() + ": " + type.name());
        });
    }

    private void addLayer(int index) {
        CheckBox shown = new CheckBox();
        shown.setId("show-layer-" + index);
        shown.setTooltip(Notes.tooltip("Show or hide the layer. A hidden layer still counts in predictions."));
        shown.setOnAction(
                event -> edits.change(index, "show or hide a layer", layer -> layer.withVisible(shown.isSelected())));
        Slider opacity = slider();
        opacity.setId("fade-layer-" + index);
        opacity.valueProperty().addListener((property, before, value) -> {
            if (!refreshing) {
                edits.fade(index, Math.round(100 * value.doubleValue()) / 100.0);
                if (!opacity.isPressed()) {
                    session.document().drop("fade a layer");
                }
            }
        });
        opacity.pressedProperty().addListener((property, before, pressed) -> {
            if (!pressed) {
                session.document().drop("fade a layer");
            }
        });
        Button name = new Button();
        name.setId("layer-" + index);
        Button find = findAgain.button("Find again…");
        // The command is about the selected layer, and this button about its own.
        find.disableProperty().unbind();
        find.setDisable(false);
        find.addEventFilter(ActionEvent.ACTION, event -> session.select(Selection.of(Selection.Kind.LAYER, index)));
        find.getStyleClass().add(Styles.SMALL);
        VBox remedy = new VBox(3, Notes.of("field-error", "This layer cannot be read."), find);
        remedy.getStyleClass().add("layer-remedy");
        remedy.managedProperty().bind(remedy.visibleProperty());
        rows.getChildren().addAll(selectable(Selection.Kind.LAYER, index, name, row(shown, name, opacity)), remedy);
        refreshers.add(() -> {
            Layer layer = edits.layers().get(index);
            Optional<String> problem = session.ground().problemOf(layer);
            shown.setSelected(layer.visible());
            shown.setAccessibleText("Show " + layer.name());
            opacity.setValue(layer.opacity());
            opacity.setAccessibleText("Opacity of " + layer.name());
            name.setText(layer.name());
            name.setGraphic(problem.isPresent() ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
            name.setTooltip(Notes.tooltip(problem.orElse(layer.kind().label() + ": " + layer.path())));
            remedy.setVisible(problem.isPresent());
        });
    }

    private HBox selectable(Selection.Kind kind, int index, Button name, HBox row) {
        name.setOnAction(event -> session.select(Selection.of(kind, index)));
        refreshers.add(
                () -> row.pseudoClassStateChanged(CHOSEN, session.selected().has(kind, index)));
        return row;
    }

    private static HBox fixedRow(String title, BooleanProperty visible, DoubleProperty share) {
        String name = title.toLowerCase(Locale.ROOT);
        CheckBox shown = new CheckBox();
        shown.setId("show-" + name.replace(' ', '-'));
        shown.setAccessibleText("Show the " + name);
        shown.setTooltip(Notes.tooltip("Show or hide the " + name));
        shown.selectedProperty().bindBidirectional(visible);
        Slider opacity = slider();
        opacity.setAccessibleText("Opacity of the " + name);
        opacity.valueProperty().bindBidirectional(share);
        return row(shown, new Label(title), opacity);
    }

    private static Slider slider() {
        Slider slider = new Slider(0, 1, 1);
        slider.setBlockIncrement(0.1);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setTooltip(Notes.tooltip("Opacity"));
        return slider;
    }

    private static HBox row(Node mark, Labeled name, Node... rest) {
        name.getStyleClass().setAll("layer-name");
        name.setMnemonicParsing(false);
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        HBox row = new HBox(mark, name);
        row.getChildren().addAll(rest);
        row.getStyleClass().add("layer-row");
        return row;
    }
}
