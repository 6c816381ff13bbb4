package org.commshed.coverage;

/** A tile, and the indoor loss of each of its pixels if that differs from place to place. */
final class Plot {
    final Extent tile;
    final float @Nullable [] indoorLossDb;

    /** Takes the indoor loss from the clutter classes of a landscape, if one is given. */
    Plot(Extent tile, @Nullable Landscape indoors, Progress progress) {
        this.tile = tile;
        if (indoors == null) {
            indoorLossDb = null;
            return;
        }
        byte[] ids = indoors.classifier().ids(tile, progress);
        indoorLossDb = new float[ids.length];
        for (int i = 0; i < ids.length; i++) {
            ClutterClass here = indoors.classifier().classOf(ids[i]);
            indoorLossDb[i] = here == null ? 0 : (float) here.indoorLossDb();
        }
    }
}
