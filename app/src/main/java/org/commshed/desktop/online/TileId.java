package org.commshed.desktop.online;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.map.MapView;

/** A tile of the usual XYZ scheme. */
record TileId(int zoom, int x, int y) {
    private static final int SIDE = 256;
    private static final int DEEPEST = 19;

    /** The tiles that a view shows, from its middle outward. */
    static List<TileId> in(MapView view) {
        int zoom = (int) Math.max(0, Math.min(DEEPEST, Math.round(Math.log(view.worldPixels() / SIDE) / Math.log(2))));
        int count = 1 << zoom;
        double x = view.centreX() * count;
        double y = view.centreY() * count;
        double across = view.width() / 2.0 / view.worldPixels() * count;
        double down = view.height() / 2.0 / view.worldPixels() * count;
        return IntStream.rangeClosed((int) Math.max(0, y - down), (int) Math.min(count - 1.0, y + down))
                .boxed()
                .flatMap(row -> IntStream.rangeClosed((int) Math.floor(x - across), (int) Math.floor(x + across))
                        .mapToObj(column -> new TileId(zoom, column, row)))
                .sorted(Comparator.comparingDouble(tile -> Math.hypot(tile.x + 0.5 - x, tile.y + 0.5 - y)))
                .map(tile -> new TileId(zoom, Math.floorMod(tile.x, count), tile.y))
                .distinct()
                .toList();
    }

    /** This tile, and then those that hold it. */
    Stream<TileId> andAncestors() {
        return IntStream.rangeClosed(0, zoom).mapToObj(up -> new TileId(zoom - up, x >> up, y >> up));
    }
}
