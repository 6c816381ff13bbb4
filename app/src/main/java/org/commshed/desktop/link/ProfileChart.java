package org.commshed.desktop.link;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import org.commshed.desktop.chart.Chart;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Point;
import org.commshed.link.LinkEnd;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.linkstudy.ProfilePlot;
import org.commshed.path.GroundProfile;
import org.commshed.quantity.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The profile, on which an antenna can be dragged up and down, and whose cursor is linked with the map. */
final class ProfileChart extends StackPane {
    private static final double GRIP = 12;

    private final Session session;
    private final LinkModel model;
    private final LinkCommands commands;
    private final Chart chart;
    private final Line cursor = new Line();
    private final Label readOut = Notes.of("chart-read-out");
    private final ContextMenu menu = new ContextMenu();
    private @Nullable LinkStudy shown;
    private @Nullable Boolean draggingStart;

    ProfileChart(Session session, LinkModel model, LinkCommands commands) {
        this.commands = commands;
        this.session = session;
        this.model = model;
        chart = new Chart(session.look(), true);
        chart.setId("profile-chart");
        chart.setAccessibleText("The profile of the path");
        cursor.setManaged(false);
        cursor.setStroke(Color.web("#ff5c39"));
        Stream.of(cursor, readOut).forEach(node -> node.setMouseTransparent(true));
        readOut.setMaxWidth(USE_PREF_SIZE);
        setAlignment(readOut, Pos.TOP_CENTER);
        setMinHeight(90);
        getChildren().addAll(chart, cursor, readOut);
        model.cursorM().addListener((property, before, after) -> placeCursor());
        chart.addEventFilter(MouseEvent.MOUSE_MOVED, event -> {
            model.cursorM().set(distanceAt(event.getX()));
            chart.setCursor(antennaAt(event).isPresent() ? Cursor.V_RESIZE : Cursor.CROSSHAIR);
        });
        chart.setOnMouseExited(event -> model.cursorM().set(Double.NaN));
        chart.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        chart.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        chart.addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        // On the viewer, where it takes the place of the viewer's own menu.
        chart.viewer().setOnContextMenuRequested(this::offerMenu);
        placeCursor();
    }

    void show(LinkStudy study) {
        boolean samePath = shown != null
                && shown.link().id() == study.link().id()
                && shown.ground().lengthM() == study.ground().lengthM();
        shown = study;
        chart.draw(new ProfilePlot(study, session.look().units())::drawProfile);
        if (!samePath) {
            chart.showAll();
            model.cursorM().set(Double.NaN);
        }
        placeCursor();
    }

    private double distanceAt(double x) {
        double distanceM = chart.valuesAt(x, 0)
                .map(values -> values.x() / session.look().units().toDistance(1))
                .orElse(Double.NaN);
        return shown != null && distanceM >= 0 && distanceM <= shown.ground().lengthM() ? distanceM : Double.NaN;
    }

    /** Which antenna is under the pointer: true for the start's. That of a cell belongs to the cell, and stays. */
    private Optional<Boolean> antennaAt(MouseEvent event) {
        LinkStudy study = shown;
        UnitSystem units = session.look().units();
        return study == null
                ? Optional.empty()
                : Stream.of(true, false)
                        .filter(start ->
                                (start ? study.link().from() : study.link().to()).cellId() == null)
                        .filter(start -> {
                            double x = start ? 0 : study.ground().lengthM();
                            return chart.pointAt(
                                            units.toDistance(x),
                                            units.toLength(study.clearance().rayM(x)))
                                    .filter(at -> at.distanceTo(new Point(event.getX(), event.getY())) <= GRIP)
                                    .isPresent();
                        })
                        .findFirst();
    }

    private void press(MouseEvent event) {
        menu.hide();
        draggingStart = event.isPrimaryButtonDown() ? antennaAt(event).orElse(null) : null;
        if (draggingStart != null) {
            // An axis that followed the antenna would run away from the pointer.
            chart.holdAxes();
            model.cursorM().set(Double.NaN);
            event.consume();
        }
    }

    private void drag(MouseEvent event) {
        LinkStudy study = shown;
        if (draggingStart != null && study != null) {
            boolean start = draggingStart;
            double groundM =
                    study.ground().groundAmslM(start ? 0 : study.ground().size() - 1);
            chart.valuesAt(event.getX(), event.getY()).ifPresent(values -> {
                double heightM = Math.max(
                        0.5,
                        Math.min(
                                2000,
                                Math.rint(2
                                                * (values.y()
                                                                / session.look()
                                                                        .units()
                                                                        .toLength(1)
                                                        - groundM))
                                        / 2));
                model.drag(
                        study.link().id(),
                        link -> start
                                ? link.withFrom(link.from().withHeightM(heightM))
                                : link.withTo(link.to().withHeightM(heightM)));
            });
            event.consume();
        }
    }

    private void release(MouseEvent event) {
        if (draggingStart != null) {
            draggingStart = null;
            placeCursor();
            session.document().drop("change an antenna's height");
            chart.showAll();
            event.consume();
        }
    }

    private void offerMenu(ContextMenuEvent event) {
        double distanceM = distanceAt(event.getX());
        menu.getItems().setAll(new Command("Show the whole path", chart::showAll).menuItem(false));
        if (shown != null && distanceM >= 1) {
            int id = shown.link().id();
            menu.getItems()
                    .add(new Command("Add a surveyed obstacle here", () -> commands.addObstacle(id, distanceM))
                            .menuItem(false));
        }
        menu.show(chart, event.getScreenX(), event.getScreenY());
    }

    private void placeCursor() {
        double distanceM = model.cursorM().get();
        LinkStudy study = shown;
        UnitSystem units = session.look().units();
        Optional<Point> at = Double.isNaN(distanceM) ? Optional.empty() : chart.pointAt(units.toDistance(distanceM), 0);
        cursor.setVisible(at.isPresent() && study != null);
        readOut.setText("");
        if (draggingStart != null && study != null) {
            LinkEnd end = draggingStart ? study.link().from() : study.link().to();
            readOut.setText(
                    (draggingStart ? "A" : "B") + " is " + units.length(end.heightM(), 1) + " above the ground");
        } else if (at.isPresent() && study != null) {
            GroundProfile ground = study.ground();
            int index = IntStream.range(0, ground.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(ground.distanceM(i) - distanceM)))
                    .orElseThrow();
            double gapM =
                    study.clearance().rayM(distanceM) - study.clearance().bulgeM(distanceM) - ground.groundAmslM(index);
            cursor.setStartX(at.get().x());
            cursor.setEndX(at.get().x());
            cursor.setEndY(getHeight() - 52);
            readOut.setText(units.distance(distanceM) + "  ·  ground " + units.length(ground.groundAmslM(index), 0)
                    + ground.clutterClass(index).map(type -> ", " + type.name()).orElse("") + "  ·  ray "
                    + units.length(Math.abs(gapM), 1) + (gapM < 0 ? " below it" : " above it"));
        }
    }
}
