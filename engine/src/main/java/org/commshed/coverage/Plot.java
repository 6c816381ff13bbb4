package org.commshed.coverage;

import java.util.List;
import org.commshed.clutter.ClutterClass;
import org.commshed.geo.Extent;
import org.commshed.path.Landscape;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** A tile, and the indoor loss of each of its pixels if that differs from place to place. */
final class Plot {
    final Extent tile;
    /** For cancelling alone. */
    final Progress progress;

    final float @Nullable [] indoorLossDb;

    /** A landscape whose classes give the indoor loss. Its own equality ignores that loss, so the classes go with it. */
    record Indoors(Landscape landscape, List<ClutterClass> classes) {}

    Plot(Extent tile, @Nullable Indoors indoors, Progress progress) {
        this.tile = tile;
        this.progress = progress.quiet();
        if (indoors == null) {
            indoorLossDb = null;
            return;
        }
        byte[] ids = indoors.landscape().classifier().ids(tile, progress);
        indoorLossDb = new float[ids.length];
        for (int i = 0; i < ids.length; i++) {
            ClutterClass here = indoors.landscape().classifier().classOf(ids[i]);
            indoorLossDb[i] = here == null ? 0 : (float) here.indoorLossDb();
        }
    }
}
