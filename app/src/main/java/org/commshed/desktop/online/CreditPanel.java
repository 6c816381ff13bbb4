package org.commshed.desktop.online;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.map.MapPane;
import org.commshed.desktop.session.Session;

/** The credits for what the map shows, along its lower edge. A click shows the long ones in full. */
final class CreditPanel extends VBox {
    /** Left for the scale bar and the legend, on each side. */
    private static final int SIDE_ROOM = 215;

    private final Session session;
    private final BaseMap baseMap;
    private final Label credits = Notes.of("credits");
    private boolean inFull;

    CreditPanel(Session session, MapPane map, BaseMap baseMap) {
        super(4);
        this.session = session;
        this.baseMap = baseMap;
        setId("credits");
        setPickOnBounds(false);
        setFillWidth(false);
        setAlignment(Pos.BOTTOM_CENTER);
        maxWidthProperty().bind(Bindings.max(200, map.widthProperty().subtract(2 * SIDE_ROOM)));
        Label problem = Notes.of("map-warning");
        problem.textProperty().bind(baseMap.problem());
        credits.setTooltip(Notes.tooltip("Click for the credits in full"));
        credits.setOnMouseClicked(event -> {
            inFull = !inFull;
            refresh();
        });
        Stream.of(problem, credits).forEach(label -> label.maxWidthProperty().bind(maxWidthProperty()));
        getChildren().addAll(problem, credits);
        session.ground().onChange(this::refresh);
        baseMap.credit().addListener((property, before, after) -> refresh());
        refresh();
    }

    private void refresh() {
        List<String> own = session.ground()
                .openedProperty()
                .get()
                .geodata()
                .attribution(session.project().layers());
        credits.setText(Stream.concat(Stream.of(baseMap.credit().get()), own.stream())
                .filter(credit -> !credit.isEmpty())
                .map(credit -> inFull ? credit : credit.replaceFirst(" (provided under|/ Contains) .*", " …"))
                .distinct()
                .collect(Collectors.joining(" · ")));
    }
}
