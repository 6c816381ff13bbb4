package org.commshed.desktop.map;

import org.commshed.desktop.session.Troubles;
import org.commshed.geodata.Geodata;
import org.commshed.map.MapImage;
import org.commshed.map.MapView;
import org.commshed.map.Relief;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/** Paints what lies under a result, and keeps it while the view and the layers stay the same. One thread at a time. */
final class Backdrop {
    private @Nullable Wanted last;
    private @Nullable MapImage image;
    private @Nullable Relief relief;
    private String reported = "";

    record Wanted(MapView view, Geodata geodata, boolean dark) {}

    synchronized MapImage paint(Wanted wanted, Progress progress) {
        if (image == null || !wanted.equals(last)) {
            Terrain terrain = wanted.geodata().terrain();
            if (last == null || !last.geodata().equals(wanted.geodata())) {
                relief = terrain.bounds()
                        .map(bounds -> new Relief(terrain, bounds))
                        .orElse(null);
            }
            MapImage fresh = new MapImage(wanted.view(), Relief.background(wanted.dark()));
            if (relief != null) {
                relief.paint(fresh, wanted.dark(), progress);
            }
            image = fresh;
            last = wanted;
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
