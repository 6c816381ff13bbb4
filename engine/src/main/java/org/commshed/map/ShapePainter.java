package org.commshed.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commshed.building.Footprints;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.task.Progress;
import org.commshed.vector.Feature;
import org.commshed.vector.Features;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** Draws footprints, vector overlays and areas of clutter. */
final class ShapePainter {
    private static final int[] LIGHT_ROOFS = {0xb9b2ac, 0x8c8079, 0x4f4540};
    private static final int[] DARK_ROOFS = {0x6b7078, 0x9aa0a8, 0xdfe3e8};
    private static final double TALL_M = 45;
    private static final int MOST_LABELS = 150;
    /** Points nearer than this to the last one drawn are passed over, in pixels. */
    private static final double FINEST = 0.7;

    private final Graphics2D graphics;
    private final MapView view;
    private final boolean dark;
    private final List<Rectangle> labels = new ArrayList<>();

    private ShapePainter(Graphics2D graphics, MapView view, boolean dark) {
        this.graphics = graphics;
        this.view = view;
        this.dark = dark;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        // Java2D has pixel corners at whole numbers, where a view has their centres.
        graphics.translate(0.5, 0.5);
        graphics.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    /** Draws on a clear sheet, and lays that over a picture with an opacity from 0 to 256. */
    static void paint(MapImage image, int opacity, boolean dark, boolean overResults, Consumer<ShapePainter> drawing) {
        BufferedImage sheet =
                new BufferedImage(image.view().width(), image.view().height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = sheet.createGraphics();
        try {
            drawing.accept(new ShapePainter(graphics, image.view(), dark));
        } finally {
            graphics.dispose();
        }
        int[] argb = ((DataBufferInt) sheet.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < argb.length; i++) {
            if (argb[i] != 0 && overResults) {
                image.ink(i, argb[i], (argb[i] >>> 24) * opacity / 255);
            } else if (argb[i] != 0) {
                image.blend(i, argb[i], (argb[i] >>> 24) * opacity / 255);
            }
        }
    }

    /** The taller, the more a roof stands out from the ground. */
    static int roofColour(double heightM, boolean dark) {
        return Colours.along(dark ? DARK_ROOFS : LIGHT_ROOFS, heightM / TALL_M);
    }

    void drawFootprints(Footprints footprints, Progress progress) {
        for (int index : footprints.features().near(view.bounds())) {
            progress.checkCancelled();
            if (footprints.heightM(index) > 0) {
                graphics.setColor(new Color(roofColour(footprints.heightM(index), dark)));
                draw(footprints.features().all().get(index).geometry(), null, "");
            }
        }
    }

    void drawFeatures(Features features, Progress progress) {
        Color line = new Color(dark ? 0xd9a7f5 : 0x7a2ea8);
        Color fill = new Color((line.getRGB() & 0xffffff) | 0x28000000, true);
        for (int index : features.near(view.bounds().grown(0.05))) {
            progress.checkCancelled();
            Feature feature = features.all().get(index);
            graphics.setColor(line);
            boolean labelled = feature.geometry().getDimension() == 0 && labels.size() < MOST_LABELS;
            draw(feature.geometry(), fill, labelled ? feature.name().orElse("") : "");
        }
    }

    void drawAreas(Clutter clutter) {
        for (ClutterArea area : clutter.areas()) {
            Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            trace(
                    outline,
                    area.area().outline().stream()
                            .map(at -> new Coordinate(at.lonDeg(), at.latDeg()))
                            .toArray(Coordinate[]::new),
                    Double.NaN);
            outline.closePath();
            int colour = clutter.byId(area.classId()).orElseThrow().colour();
            graphics.setColor(new Color(colour | 0xb0000000, true));
            graphics.fill(outline);
            graphics.setColor(new Color(Colours.mix(colour, dark ? 0xffffff : 0, 110)));
            graphics.draw(outline);
        }
    }

    /** Draws in the current colour. Polygons are solid, unless they have a fill of their own. */
    private void draw(Geometry shape, @Nullable Color fill, String label) {
        if (shape instanceof GeometryCollection) {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                draw(shape.getGeometryN(i), fill, i == 0 ? label : "");
            }
        } else if (!shape.isEmpty()) {
            Envelope box = shape.getEnvelopeInternal();
            Point centre = pixel(box.centre());
            if (shape.getDimension() == 0) {
                graphics.fill(new Ellipse2D.Double(centre.x() - 3.5, centre.y() - 3.5, 7, 7));
                drawLabel(label, (int) centre.x() + 7, (int) centre.y() + 4);
            } else if (Math.max(box.getWidth(), box.getHeight()) / 360 * view.worldPixels() < FINEST) {
                graphics.fillRect((int) Math.round(centre.x()), (int) Math.round(centre.y()), 1, 1);
            } else {
                drawOutline(
                        shape,
                        fill,
                        centre.x() + (shape.getCoordinate().x - box.centre().x) / 360 * view.worldPixels());
            }
        }
    }

    private void drawOutline(Geometry shape, @Nullable Color fill, double nearX) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        if (shape instanceof Polygon polygon) {
            for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
                trace(path, (i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i)).getCoordinates(), nearX);
            }
            Color line = graphics.getColor();
            graphics.setColor(fill == null ? line : fill);
            graphics.fill(path);
            graphics.setColor(line);
        } else {
            trace(path, shape.getCoordinates(), nearX);
        }
        if (fill != null) {
            graphics.draw(path);
        }
    }

    /** Adds a line to a path, keeping it on the copy of the world that is nearest to a column, if that is not NaN. */
    private void trace(Path2D path, Coordinate[] points, double nearX) {
        double lastX = nearX;
        double lastY = 0;
        for (int i = 0; i < points.length; i++) {
            Point at = pixel(points[i]);
            double x = Double.isNaN(lastX)
                    ? at.x()
                    : at.x() + view.worldPixels() * Math.rint((lastX - at.x()) / view.worldPixels());
            if (i == 0) {
                path.moveTo(x, at.y());
            } else if (i == points.length - 1 || Math.abs(x - lastX) + Math.abs(at.y() - lastY) > FINEST) {
                path.lineTo(x, at.y());
            } else {
                continue;
            }
            lastX = x;
            lastY = at.y();
        }
    }

    /** Writes a name, unless it would run into another. */
    private void drawLabel(String label, int x, int y) {
        if (!label.isEmpty()) {
            Rectangle room = new Rectangle(x, y - 11, graphics.getFontMetrics().stringWidth(label) + 4, 15);
            if (labels.stream().noneMatch(room::intersects)) {
                labels.add(room);
                Color ink = graphics.getColor();
                graphics.setColor(new Color(Relief.background(dark) | 0xc0000000, true));
                graphics.fillRoundRect(room.x - 2, room.y, room.width, room.height, 5, 5);
                graphics.setColor(ink);
                graphics.drawString(label, x, y);
            }
        }
    }

    private Point pixel(Coordinate point) {
        return view.pixel(new LatLon(point.y, point.x));
    }
}
