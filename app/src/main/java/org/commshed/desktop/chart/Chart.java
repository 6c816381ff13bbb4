package org.commshed.desktop.chart;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import org.commshed.desktop.session.Look;
import org.commshed.geo.Point;
import org.commshed.plot.Plot;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.XYPlot;

/** Shows a {@link Plot} in the window's theme. A dragged box or the wheel zooms, and a double click shows everything again. */
public final class Chart extends BorderPane {
    private static final double ZOOM_PER_NOTCH = 1.25;

    private final Look look;
    private final Plot plot;
    private final XYPlot axes;
    private final ChartViewer viewer;
    private final ChangeListener<Boolean> themeListener = (property, before, after) -> redraw();
    private Consumer<Plot> content = empty -> {};
    private int notches;

    public Chart(Look look, boolean withLegend) {
        this.look = look;
        plot = new Plot(withLegend);
        axes = plot.chart().getXYPlot();
        viewer = new ChartViewer(plot.chart(), false);
        viewer.setMinSize(50, 50);
        viewer.getCanvas().setTooltipEnabled(false);
        viewer.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getClickCount() == 2) {
                showAll();
            }
        });
        viewer.addEventFilter(ScrollEvent.SCROLL, this::zoom);
        setCenter(viewer);
        look.dark().addListener(new WeakChangeListener<>(themeListener));
        redraw();
    }

    /** Draws the plot anew with a function that adds its layers. It is called again when the theme changes. */
    public void draw(Consumer<Plot> newContent) {
        content = newContent;
        redraw();
    }

    /** Undoes any zoom. */
    public void showAll() {
        notches = 0;
        axes.getDomainAxis().setAutoRange(true);
        axes.getRangeAxis().setAutoRange(true);
    }

    /** Keeps the axes as they are, whatever is drawn, until {@link #showAll}. */
    public void holdAxes() {
        axes.getDomainAxis().setAutoRange(false);
        axes.getRangeAxis().setAutoRange(false);
    }

    public Plot plot() {
        return plot;
    }

    public ChartViewer viewer() {
        return viewer;
    }

    /** The values at a point of {@link #viewer()}, once the plot has been drawn. */
    public Optional<Point> valuesAt(double x, double y) {
        return dataArea()
                .map(area -> new Point(
                        axes.getDomainAxis().java2DToValue(x, area, axes.getDomainAxisEdge()),
                        axes.getRangeAxis().java2DToValue(y, area, axes.getRangeAxisEdge())));
    }

    /** The point of {@link #viewer()} at some values, once the plot has been drawn. */
    public Optional<Point> pointAt(double x, double y) {
        return dataArea()
                .map(area -> new Point(
                        axes.getDomainAxis().valueToJava2D(x, area, axes.getDomainAxisEdge()),
                        axes.getRangeAxis().valueToJava2D(y, area, axes.getRangeAxisEdge())));
    }

    /** As on the map, the wheel zooms in when it is turned up; the viewer's own way is the opposite, and has no end. */
    private void zoom(ScrollEvent wheel) {
        wheel.consume();
        int step = (int) Math.signum(wheel.getDeltaY());
        notches += step;
        if (step < 0 && notches <= 0) {
            showAll();
        } else if (step != 0) {
            valuesAt(wheel.getX(), wheel.getY()).ifPresent(at -> {
                axes.getDomainAxis().resizeRange2(Math.pow(ZOOM_PER_NOTCH, -step), at.x());
                axes.getRangeAxis().resizeRange2(Math.pow(ZOOM_PER_NOTCH, -step), at.y());
            });
        }
    }

    private Optional<Rectangle2D> dataArea() {
        return Optional.ofNullable(viewer.getRenderingInfo())
                .map(info -> info.getPlotInfo().getDataArea())
                .filter(area -> !area.isEmpty());
    }

    private void redraw() {
        plot.draw(look.dark().get(), content);
    }
}
