package org.commshed.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** An XY plot made of layers: lines, points, bars and bands. Not thread-safe. */
public final class Plot {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    // JavaFX's canvas forgets its font between frames, and is told again only when the font changes: so these three
    // differ.
    private static final Font TICK_FONT = FONT.deriveFont(11.01f);
    private static final Font LABEL_FONT = FONT.deriveFont(11.02f);
    private static final int[] LIGHT_LINES = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x332288, 0x56b4e9, 0x882255, 0x999933, 0x57606a
    };
    private static final int[] DARK_LINES = {
        0x56b4e9, 0xff8a4c, 0x2fd0a0, 0xe59cc6, 0xf0c040, 0xa39bff, 0xb8e2ff, 0xff6f9c, 0xc8c85a, 0xadb6c0
    };

    private final XYPlot plot = new XYPlot(null, new NumberAxis(), new NumberAxis(), null);
    private final JFreeChart chart;
    private boolean dark;
    private int layers;

    public Plot(boolean withLegend) {
        chart = new JFreeChart(null, FONT, plot, withLegend);
        chart.setPadding(new RectangleInsets(2, 0, 0, 4));
        plot.setOutlineVisible(false);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    }

    /** The chart underneath, for a viewer. */
    public JFreeChart chart() {
        return chart;
    }

    public boolean isDark() {
        return dark;
    }

    /** Puts a title, and a line under it, above a plot that has been drawn. */
    public void title(String title, String subtitle) {
        chart.setTitle(new TextTitle(title, FONT.deriveFont(Font.BOLD, 16f)));
        chart.getTitle().setPaint(ink());
        TextTitle second = new TextTitle(subtitle, FONT.deriveFont(12f));
        second.setPaint(ink());
        chart.addSubtitle(second);
    }

    /** Adds an upright line across the plot. */
    public void marker(double x, Color colour) {
        plot.addDomainMarker(new ValueMarker(x, colour, solid(1)));
    }

    /** The colour of text. */
    public Color ink() {
        return new Color(isDark() ? 0xc9d1d9 : 0x24292f);
    }

    /** The colour of the series with a number: distinct from its neighbours, also with colour blindness. */
    public Color lineColour(int number) {
        int[] palette = isDark() ? DARK_LINES : LIGHT_LINES;
        return new Color(palette[Math.floorMod(number, palette.length)]);
    }

    public static Color faded(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    public static Stroke solid(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    public static Stroke dashed(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 5}, 0);
    }

    /** Names the axes. Any zoom is kept unless the horizontal axis changes. */
    public void axes(String horizontal, String vertical, boolean logarithmic) {
        if (!horizontal.equals(plot.getDomainAxis().getLabel())
                || logarithmic != plot.getDomainAxis() instanceof LogAxis) {
            plot.setDomainAxis(logarithmic ? new DecadeAxis(horizontal) : linear(horizontal));
            plot.setRangeAxis(linear(vertical));
            plot.getDomainAxis().setLowerMargin(0.01);
            plot.getDomainAxis().setUpperMargin(0.01);
        }
        plot.getRangeAxis().setLabel(vertical);
    }

    /** Adds a line. One with an empty name is left out of the legend, and NaN breaks it. */
    public void line(String name, double[] xs, double[] ys, Color colour, Stroke stroke) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesStroke(0, stroke);
        add(name, xs, ys, colour, renderer);
    }

    /** Adds a round marker with a letter in it. */
    public void lettered(String letter, double x, double y, Color colour) {
        points("", new double[] {x}, new double[] {y}, colour, 15);
        XYTextAnnotation label = new XYTextAnnotation(letter, x, y);
        label.setFont(TICK_FONT.deriveFont(Font.BOLD));
        // Never the paper's own colour: a JavaFX canvas would take it as still set, and begin its next frame in black.
        label.setPaint(new Color(dark ? 0x000000 : 0xfefefe));
        label.setTextAnchor(TextAnchor.CENTER);
        plot.addAnnotation(label);
    }

    /** Adds round markers. */
    public void points(String name, double[] xs, double[] ys, Color colour, double diameter) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter));
        renderer.setDrawOutlines(false);
        add(name, xs, ys, colour, renderer);
    }

    /** Adds bars of one width, centred on their values. */
    public void bars(String name, double[] xs, double[] ys, double width, Color colour) {
        XYBarRenderer renderer = new XYBarRenderer(0.08);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        add(name, new XYBarDataset(series(name, xs, ys), width), colour, renderer);
    }

    /** Adds a filled band between two lines. */
    public void band(String name, double[] xs, double[] lows, double[] highs, Color colour) {
        YIntervalSeries series = new YIntervalSeries(name, false, true);
        for (int i = 0; i < xs.length; i++) {
            series.add(xs[i], highs[i], lows[i], highs[i]);
        }
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(series);
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(1);
        renderer.setSeriesFillPaint(0, colour);
        renderer.setSeriesStroke(0, solid(0.01));
        renderer.setLegendLine(new Line2D.Double(-5, 0, 5, 0));
        add("", dataset, colour, renderer);
        if (!name.isEmpty()) {
            line(name, new double[0], new double[0], colour, solid(8));
        }
    }

    /** The plot as a picture, at twice the size in pixels. */
    public BufferedImage image(int width, int height) {
        BufferedImage image = new BufferedImage(2 * width, 2 * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(2, 2);
        chart.draw(graphics, new Rectangle(width, height));
        graphics.dispose();
        return image;
    }

    /** The bytes of {@link #image} as PNG. */
    public byte[] png(int width, int height) throws IOException {
        return ChartUtils.encodeAsPNG(image(width, height));
    }

    private void add(String name, double[] xs, double[] ys, Color colour, XYItemRenderer renderer) {
        add(name, series(name, xs, ys), colour, renderer);
    }

    private void add(String name, XYDataset dataset, Color colour, XYItemRenderer renderer) {
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesVisibleInLegend(0, !name.isEmpty());
        renderer.setDefaultCreateEntities(false);
        plot.setDataset(layers, dataset);
        plot.setRenderer(layers++, renderer);
    }

    private static XYDataset series(String name, double[] xs, double[] ys) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        dataset.addSeries(name, new double[][] {xs, ys});
        return dataset;
    }

    private static NumberAxis linear(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setNumberFormatOverride(new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    /** Draws the plot anew, in a light or a dark theme, with a function that adds its layers. */
    public void draw(boolean darkTheme, Consumer<Plot> content) {
        dark = darkTheme;
        chart.setNotify(false);
        for (int i = 0; i < layers; i++) {
            plot.setDataset(i, null);
        }
        layers = 0;
        plot.clearAnnotations();
        plot.clearDomainMarkers();
        plot.clearRangeMarkers();
        content.accept(this);
        Color paper = new Color(isDark() ? 0x0d1117 : 0xffffff);
        Color grid = new Color(isDark() ? 0x262c36 : 0xe6e9ed);
        chart.setBackgroundPaint(paper);
        plot.setBackgroundPaint(paper);
        plot.setDomainGridlinePaint(grid);
        plot.setRangeGridlinePaint(grid);
        plot.setDomainGridlineStroke(solid(1));
        plot.setRangeGridlineStroke(solid(1));
        for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
            axis.setLabelFont(LABEL_FONT);
            axis.setTickLabelFont(TICK_FONT);
            axis.setLabelPaint(ink());
            axis.setTickLabelPaint(ink());
            axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        }
        if (chart.getLegend() != null) {
            chart.getLegend().setItemFont(FONT);
            chart.getLegend().setItemPaint(ink());
            chart.getLegend().setBackgroundPaint(paper);
            chart.getLegend().setFrame(BlockBorder.NONE);
        }
        chart.setNotify(true);
    }
}
