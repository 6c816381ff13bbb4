package org.commshed.desktop.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.commshed.desktop.session.Look;
import org.commshed.geo.Point;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** An XY plot in the colours of the theme. A dragged box or the wheel zooms, and a double click shows everything again. */
public final class Chart extends BorderPane {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final int[] LIGHT_LINES = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x332288, 0x56b4e9, 0x882255, 0x999933, 0x57606a
    };
    private static final int[] DARK_LINES = {
        0x56b4e9, 0xff8a4c, 0x2fd0a0, 0xe59cc6, 0xf0c040, 0xa39bff, 0xb8e2ff, 0xff6f9c, 0xc8c85a, 0xadb6c0
    };

    private final Look look;
    private final XYPlot plot = new XYPlot(null, new NumberAxis(), new NumberAxis(), null);
    private final JFreeChart chart;
    private final ChartViewer viewer;
    private final ChangeListener<Boolean> themeListener = (property, before, after) -> redraw();
    private Consumer<Chart> content = empty -> {};
    private int layers;

    public Chart(Look look, boolean withLegend) {
        this.look = look;
        chart = new JFreeChart(null, FONT, plot, withLegend);
        chart.setPadding(new RectangleInsets(2, 0, 0, 4));
        plot.setOutlineVisible(false);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        viewer = new ChartViewer(chart, false);
        viewer.setMinSize(50, 50);
        viewer.getCanvas().setTooltipEnabled(false);
        viewer.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getClickCount() == 2) {
                plot.getDomainAxis().setAutoRange(true);
                plot.getRangeAxis().setAutoRange(true);
                redraw();
            }
        });
        setCenter(viewer);
        look.dark().addListener(new WeakChangeListener<>(themeListener));
    }

    /** Draws the plot anew with a function that adds its layers. It is called again when the theme changes. */
    public void draw(Consumer<Chart> newContent) {
        content = newContent;
        redraw();
    }

    public XYPlot plot() {
        return plot;
    }

    public ChartViewer viewer() {
        return viewer;
    }

    public boolean isDark() {
        return look.dark().get();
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

    /** Adds round markers. */
    public void points(String name, double[] xs, double[] ys, Color colour, double diameter) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(
                0, new java.awt.geom.Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter));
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
        renderer.setLegendLine(new java.awt.geom.Line2D.Double(-5, 0, 5, 0));
        add("", dataset, colour, renderer);
        if (!name.isEmpty()) {
            line(name, new double[0], new double[0], colour, solid(8));
        }
    }

    /** The values at a point of {@link #viewer()}, once the plot has been drawn. */
    public Optional<Point> valuesAt(double x, double y) {
        return dataArea()
                .map(area -> new Point(
                        plot.getDomainAxis().java2DToValue(x, area, plot.getDomainAxisEdge()),
                        plot.getRangeAxis().java2DToValue(y, area, plot.getRangeAxisEdge())));
    }

    /** The point of {@link #viewer()} at some values, once the plot has been drawn. */
    public Optional<Point> pointAt(double x, double y) {
        return dataArea()
                .map(area -> new Point(
                        plot.getDomainAxis().valueToJava2D(x, area, plot.getDomainAxisEdge()),
                        plot.getRangeAxis().valueToJava2D(y, area, plot.getRangeAxisEdge())));
    }

    /** The plot as a picture, at twice the screen's density. */
    public java.awt.image.BufferedImage image(int width, int height) {
        return chart.createBufferedImage(2 * width, 2 * height, width, height, null);
    }

    private Optional<java.awt.geom.Rectangle2D> dataArea() {
        return Optional.ofNullable(viewer.getRenderingInfo())
                .map(info -> info.getPlotInfo().getDataArea())
                .filter(area -> !area.isEmpty());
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
        axis.setNumberFormatOverride(
                new java.text.DecimalFormat("0.####", java.text.DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private void redraw() {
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
            axis.setLabelFont(FONT);
            axis.setTickLabelFont(FONT);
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
