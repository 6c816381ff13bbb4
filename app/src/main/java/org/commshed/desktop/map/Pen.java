package org.commshed.desktop.map;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.commshed.geo.Area;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.map.MapView;

/** Draws on the map, in the colours of the theme. */
public record Pen(GraphicsContext graphics, MapView view, boolean dark) {
    private static final Font LABEL = Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, 12);
    private static final Cache<String, Double> WIDTHS =
            Caffeine.newBuilder().maximumSize(5000).executor(Runnable::run).build();

    public Color ink() {
        return dark ? Color.web("#e6edf3") : Color.web("#1f2328");
    }

    public Color paper() {
        return dark ? Color.web("#0d1117") : Color.WHITE;
    }

    /** The colour of what is selected: one that the colour ramps of results do not have. */
    public Color accent() {
        return Color.web("#ff5c39");
    }

    /** A colour given as 0xRRGGBB. */
    public static Color colour(int rgb) {
        return Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** A colour as 0xRRGGBB. */
    public static int rgb(Color colour) {
        return (int) (Math.round(colour.getRed() * 255) << 16
                | Math.round(colour.getGreen() * 255) << 8
                | Math.round(colour.getBlue() * 255));
    }

    /** Where a position is on the canvas. */
    public Point at(LatLon position) {
        Point pixel = view.pixel(position);
        return new Point(pixel.x() + 0.5, pixel.y() + 0.5);
    }

    /** Whether a point is on the canvas, or within a margin of it. */
    public boolean sees(Point point, double margin) {
        return point.x() > -margin
                && point.y() > -margin
                && point.x() < view.width() + margin
                && point.y() < view.height() + margin;
    }

    public void dot(Point centre, double radius, Color fill, Color rim) {
        graphics.setFill(fill);
        graphics.fillOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
        graphics.setStroke(rim);
        graphics.setLineWidth(1.5);
        graphics.strokeOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    /** A line through positions, cased so that it shows on any background. */
    public void line(List<LatLon> positions, Color colour, double width, boolean dashed) {
        graphics.beginPath();
        positions.stream().map(this::at).forEach(point -> graphics.lineTo(point.x(), point.y()));
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setStroke(paper().deriveColor(0, 1, 1, 0.8));
        graphics.setLineWidth(width + 2.5);
        graphics.stroke();
        graphics.setLineDashes(dashed ? new double[] {5, 6} : new double[0]);
        graphics.setStroke(colour);
        graphics.setLineWidth(width);
        graphics.stroke();
        graphics.setLineDashes();
    }

    /** The boundary of an area, as a {@link #line}. */
    public void outline(Area area, Color colour, double width, boolean dashed) {
        line(
                Stream.concat(area.outline().stream(), Stream.of(area.corners().get(0)))
                        .toList(),
                colour,
                width,
                dashed);
    }

    /** The box that {@link #label} would fill. */
    public Rectangle2D labelBox(String text, Point centre) {
        double width = 12
                + WIDTHS.get(text, key -> {
                    Text measured = new Text(key);
                    measured.setFont(LABEL);
                    return measured.getLayoutBounds().getWidth();
                });
        return new Rectangle2D(Math.rint(centre.x() - width / 2), Math.rint(centre.y() - 9), width, 18);
    }

    /** Text on a small plate. */
    public void label(String text, Point centre, boolean selected) {
        Rectangle2D box = labelBox(text, centre);
        graphics.setFill(selected ? accent().darker() : paper().deriveColor(0, 1, 1, 0.88));
        graphics.fillRoundRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), 8, 8);
        graphics.setFill(selected ? Color.WHITE : ink());
        graphics.setFont(LABEL);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.fillText(text, box.getMinX() + 6, box.getMinY() + 9);
    }
}
