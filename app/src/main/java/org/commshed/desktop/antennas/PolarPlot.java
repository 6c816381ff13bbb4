package org.commshed.desktop.antennas;

import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.commshed.antenna.Cut;

/** One cut of a pattern, with a ring for every 10 dB of loss. */
final class PolarPlot extends Pane {
    private static final int DEPTH_DB = 40;

    private final Canvas canvas = new Canvas();
    private final boolean vertical;
    private Cut cut = Cut.FLAT;

    PolarPlot(boolean vertical) {
        this.vertical = vertical;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setAccessibleText(vertical ? "Vertical cut" : "Horizontal cut");
        VBox.setVgrow(this, Priority.ALWAYS);
        layoutBoundsProperty().addListener((property, before, after) -> show(cut));
    }

    void show(Cut shown) {
        cut = shown;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.setFill(Color.web("#7d8590"));
        graphics.setStroke(Color.web("#7d8590", 0.4));
        graphics.setLineWidth(1);
        graphics.setFont(Font.font(11));
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.fillText(getAccessibleText() + "\n10 dB a ring", 10, 24);
        graphics.setTextAlign(TextAlignment.CENTER);
        for (int lossDb = 0; lossDb < DEPTH_DB; lossDb += 10) {
            double ring = radius(lossDb);
            graphics.strokeOval(getWidth() / 2 - ring, getHeight() / 2 - ring, 2 * ring, 2 * ring);
        }
        for (int angle = 0; angle < 360; angle += 30) {
            Point2D rim = at(angle, radius(0));
            Point2D label = at(angle, radius(0) + 15);
            graphics.strokeLine(getWidth() / 2, getHeight() / 2, rim.getX(), rim.getY());
            graphics.fillText(angle + "°", label.getX(), label.getY());
        }
        graphics.beginPath();
        for (int tenths = 0; tenths <= 3600; tenths++) {
            Point2D point = at(tenths / 10.0, radius(cut.lossDb(tenths / 10.0)));
            graphics.lineTo(point.getX(), point.getY());
        }
        graphics.setFill(Color.web("#2f81f7", 0.18));
        graphics.fill();
        graphics.setStroke(Color.web("#2f81f7"));
        graphics.setLineWidth(1.6);
        graphics.stroke();
    }

    private double radius(double lossDb) {
        return (Math.min(getWidth(), getHeight()) / 2 - 28) * Math.max(0, 1 - lossDb / DEPTH_DB);
    }

    private Point2D at(double angleDeg, double radius) {
        double turn = Math.toRadians(vertical ? angleDeg : angleDeg - 90);
        return new Point2D(getWidth() / 2 + radius * Math.cos(turn), getHeight() / 2 + radius * Math.sin(turn));
    }
}
