package org.commshed.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commshed.antenna.Antenna;
import org.commshed.geo.Point;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.quantity.UnitSystem;

/** Draws what stands on top of a {@link MapSheet}'s picture: sites, title, legend and scale bar. */
final class SheetFurniture {
    private static final Color INK = new Color(0x1f2328);
    private static final Color FAINT_INK = new Color(0x57606a);
    private static final Color PAPER = new Color(255, 255, 255, 235);
    private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 17);
    private static final Font BOLD = PLAIN.deriveFont(Font.BOLD);
    private static final int MARGIN = 20;
    private static final int PADDING = 14;
    private static final int LINE = 25;
    private static final int MOST_LEGEND_ROWS = 20;
    private static final int MOST_LABELS = 60;

    private final Graphics2D graphics;
    private final MapView view;
    /** The lowest row that is free of the attribution. */
    private int bottom;

    SheetFurniture(Graphics2D graphics, MapView view) {
        this.graphics = graphics;
        this.view = view;
        bottom = view.height();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    }

    void draw(MapSheet sheet) {
        sheet.sites().forEach(site -> drawSite(site, sheet.sites().size() <= MOST_LABELS));
        drawAttribution(String.join(" · ", sheet.attribution()));
        drawTitle(sheet.title(), sheet.caption());
        drawLegend(sheet.legend(), sheet.grid().count(Double::isInfinite) > 0);
        drawScaleBar(sheet.units());
    }

    private void drawSite(Site site, boolean labelled) {
        Point at = view.pixel(site.position());
        double reach = labelled ? 34 : 12;
        graphics.setStroke(new BasicStroke(1.5f));
        for (Cell cell : site.cells()) {
            if (cell.active() && cell.antenna().shape() == Antenna.Shape.SECTOR) {
                double width = Math.max(12, cell.antenna().horizontalBeamwidthDeg());
                outlined(
                        new Arc2D.Double(
                                at.x() - reach,
                                at.y() - reach,
                                2 * reach,
                                2 * reach,
                                90 - cell.azimuthDeg() - width / 2,
                                width,
                                Arc2D.PIE),
                        new Color(255, 255, 255, 190),
                        INK);
            }
        }
        double dot = labelled ? 7 : 3;
        outlined(new Ellipse2D.Double(at.x() - dot, at.y() - dot, 2 * dot, 2 * dot), INK, Color.WHITE);
        if (labelled) {
            int width = widthOf(site.name(), BOLD);
            int left = (int) at.x() - width / 2;
            int top = (int) (at.y() + reach + 5);
            panel(left - 7, top, width + 14, LINE);
            text(site.name(), BOLD, INK, left, top + 18);
        }
    }

    private void drawTitle(String title, String caption) {
        Font large = BOLD.deriveFont(24f);
        float fit = Math.min(1, (view.width() - 2f * (MARGIN + PADDING)) / Math.max(1, widthOf(caption, PLAIN)));
        Font small = PLAIN.deriveFont((float) Math.floor(PLAIN.getSize() * fit));
        panel(MARGIN, MARGIN, Math.max(widthOf(title, large), widthOf(caption, small)) + 2 * PADDING, 76);
        text(title, large, INK, MARGIN + PADDING, MARGIN + 34);
        text(caption, small, FAINT_INK, MARGIN + PADDING, MARGIN + 61);
    }

    /** Returns the room that it took. */
    Rectangle drawLegend(Legend legend, boolean hatched) {
        List<Legend.Entry> entries =
                legend.entries().stream().limit(MOST_LEGEND_ROWS).toList();
        List<String> labels =
                new ArrayList<>(entries.stream().map(Legend.Entry::label).toList());
        if (entries.size() < legend.entries().size()) {
            labels.add("and " + (legend.entries().size() - entries.size()) + " more");
        }
        if (hatched) {
            labels.add("No terrain");
        }
        int labelWidth =
                labels.stream().mapToInt(label -> widthOf(label, PLAIN)).max().orElse(0);
        int width = Math.max(widthOf(legend.title(), BOLD), 38 + labelWidth) + 2 * PADDING;
        int height = (labels.size() + 1) * LINE + 2 * PADDING - 4;
        int left = view.width() - MARGIN - width + PADDING;
        int top = bottom - MARGIN - height + PADDING;
        panel(left - PADDING, top - PADDING, width, height);
        text(legend.title(), BOLD, INK, left, top + 14);
        for (int i = 0; i < labels.size(); i++) {
            int y = top + (i + 1) * LINE;
            text(labels.get(i), PLAIN, INK, left + 38, y + 16);
            if (i < entries.size()) {
                graphics.setColor(new Color(entries.get(i).colour()));
                graphics.fillRoundRect(left, y, 28, 19, 4, 4);
            } else if (hatched && i == labels.size() - 1) {
                graphics.setColor(Color.GRAY);
                IntStream.of(0, 7, 14).forEach(x -> graphics.drawLine(left + x, y + 17, left + x + 14, y + 2));
            }
        }
        return new Rectangle(left - PADDING, top - PADDING, width, height);
    }

    private void drawAttribution(String credits) {
        Font small = PLAIN.deriveFont(12f);
        List<String> lines = new ArrayList<>();
        for (String word : credits.isEmpty() ? new String[0] : credits.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && widthOf(lines.get(last) + " " + word, small) < view.width() - 2 * MARGIN) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        bottom -= lines.isEmpty() ? 0 : 16 * lines.size() + 8;
        graphics.setColor(PAPER);
        graphics.fillRect(0, bottom, view.width(), view.height() - bottom);
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), small, FAINT_INK, MARGIN, bottom + 16 * (i + 1));
        }
    }

    private void drawScaleBar(UnitSystem units) {
        ScaleBar bar = ScaleBar.of(view, 240, units);
        int left = MARGIN + PADDING;
        int base = bottom - MARGIN - PADDING;
        int right = left + (int) Math.round(bar.pixels());
        panel(MARGIN, base - 26, right - left + widthOf(bar.label(), PLAIN) + 2 * PADDING + 10, 26 + PADDING);
        text(bar.label(), PLAIN, INK, right + 10, base);
        graphics.setStroke(new BasicStroke(2));
        graphics.drawPolyline(
                new int[] {left, left, right, right}, new int[] {base - 11, base - 2, base - 2, base - 11}, 4);
    }

    private void outlined(Shape shape, Color fill, Color line) {
        graphics.setColor(fill);
        graphics.fill(shape);
        graphics.setColor(line);
        graphics.draw(shape);
    }

    private void panel(int left, int top, int width, int height) {
        graphics.setColor(PAPER);
        graphics.fillRoundRect(left, top, width, height, 10, 10);
    }

    private void text(String text, Font font, Color colour, int x, int y) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, x, y);
    }

    private int widthOf(String text, Font font) {
        return graphics.getFontMetrics(font).stringWidth(text);
    }
}
