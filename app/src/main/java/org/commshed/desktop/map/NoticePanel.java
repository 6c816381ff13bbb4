package org.commshed.desktop.map;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the map has to say, over its top edge: the active tool's hint, why there is no result, and the result's warnings. */
public final class NoticePanel extends VBox {
    private final Session session;
    private final MapPane map;
    private final Label hint = Notes.of("map-hint");
    private final Label note = Notes.of("map-panel");
    private final Label problem = Notes.of("map-warning");
    private final ToggleButton summary = new ToggleButton("", new FontIcon(Feather.ALERT_TRIANGLE));
    private final Label details = Notes.of("map-warning");

    private List<String> warnings = List.of();

    /** {@code update} recomputes the map, and shows while that is out of date. */
    public NoticePanel(Session session, MapPane map, Button update) {
        super(4);
        this.session = session;
        this.map = map;
        setId("notices");
        setPickOnBounds(false);
        setFillWidth(false);
        maxWidthProperty().bind(Bindings.min(560, map.widthProperty().subtract(70)));
        // Without a width to wrap at, a label is given the height of one line.
        Stream.of(hint, note, problem, details)
                .forEach(label -> label.maxWidthProperty().bind(maxWidthProperty()));
        hint.setMouseTransparent(true);
        note.setMouseTransparent(true);
        note.setId("map-note");
        summary.getStyleClass().setAll("map-warning", "map-warning-button");
        summary.setWrapText(true);
        summary.setMinHeight(USE_PREF_SIZE);
        summary.setTooltip(Notes.tooltip("Show or hide the warnings in full"));
        summary.selectedProperty().addListener((property, before, after) -> refresh());

        update.getStyleClass().add(Styles.ACCENT);

        update.visibleProperty().bind(session.liveMap().stale());
        Stream.of(summary, update).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        getChildren().addAll(hint, update, note, problem, summary, details);
        Changes.follow(
                this::refresh,
                map.tool(),
                map.pointerProperty(),
                session.liveMap().message(),
                session.liveMap().failure(),
                session.liveMap().computing(),
                session.liveMap().picture(),
                session.ground().openedProperty(),
                session.selection());
        refresh();
    }

    private void refresh() {
        hint.setText(map.tool()
                .get()
                .map(tool -> tool.hint() + " Esc cancels.")
                .orElse(session.liveMap().message().get()));
        problem.setText(Stream.concat(
                        Stream.of(session.liveMap().failure().get()),
                        session.ground().openedProperty().get().problems().values().stream())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("\n")));
        Optional<MapSource.Picture> picture = session.liveMap().picture().get();
        note.setText(picture.map(MapSource.Picture::note)
                .orElse(
                        session.liveMap().computing().get()
                                ? "Computing the map. You can go on working; the status bar shows how far it is."
                                : ""));
        if (!session.document().inGestureProperty().get()) {
            warnings = picture.map(MapSource.Picture::warnings).orElse(List.of());
        }
        summary.setVisible(!warnings.isEmpty());
        summary.setText(
                warnings.isEmpty() || summary.isSelected()
                        ? "Hide warnings"
                        : (warnings.size() > 1 ? warnings.size() + " warnings: " : "") + warnings.get(0));
        details.setText(
                summary.isSelected()
                        ? warnings.stream()
                                        .limit(8)
                                        .map(warning -> warnings.size() > 1 ? "• " + warning : warning)
                                        .collect(Collectors.joining("\n"))
                                + (warnings.size() > 8 ? "\nand " + (warnings.size() - 8) + " more" : "")
                        : "");
    }
}
