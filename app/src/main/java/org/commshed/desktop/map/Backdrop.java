package org.commshed.desktop.map;

import java.util.List;
import java.util.function.Consumer;
import org.commshed.clutter.Clutter;
import org.commshed.desktop.session.Troubles;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.map.LayerPainter;
import org.commshed.map.MapImage;
import org.commshed.map.MapView;
import org.commshed.map.Relief;
import org.commshed.project.Project;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** Paints what lies under a result, and keeps it while the view and the layers stay the same. One thread at a time. */
final class Backdrop {
    private @Nullable Wanted last;
    private @Nullable MapImage image;
    private @Nullable LayerPainter painter;
    private String reported = "";

    record Wanted(
            MapView view,
            Geodata geodata,
            List<Layer> layers,
            Clutter clutter,
            boolean dark,
            Consumer<MapImage> baseMap) {}

    synchronized MapImage paint(Wanted wanted, Progress progress) {
        if (image == null || !wanted.equals(last)) {
            if (painter == null || last == null || !last.geodata().equals(wanted.geodata())) {
                painter = new LayerPainter(
                        wanted.geodata(), wanted.geodata().terrain().bounds().orElseGet(wanted.view()::bounds));
            }
            image = null;
            last = wanted;
            MapImage fresh = new MapImage(wanted.view(), Relief.background(wanted.dark()));
            wanted.baseMap().accept(fresh);
            painter.paint(
                    fresh,
                    Project.named("Map").withLayers(wanted.layers()).withClutter(wanted.clutter()),
                    wanted.dark(),
                    progress);
            image = fresh;
        }
        return image;
    }

    /** Shows a failure once, however many frames meet it. */
    void report(String failure, Troubles troubles) {
        if (!failure.equals(reported)) {
            reported = failure;
            troubles.show("The map cannot be drawn", failure);
        }
    }
}
