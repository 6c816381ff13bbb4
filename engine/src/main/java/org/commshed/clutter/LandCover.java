package org.commshed.clutter;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commshed.geo.Bounds;
import org.commshed.geo.Frame;
import org.commshed.geo.Transect;
import org.commshed.geo.Warp;
import org.commshed.model.Numbers;
import org.commshed.raster.Raster;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Class rasters, of which the first that knows a place wins. A place takes the pixel that holds it: classes are never
 * averaged. Blocks are kept at a byte a pixel in a cache that is bounded by the heap. Thread-safe.
 *
 * <p>A pixel is held as a key that does not depend on the project's table: 0 for unknown, a class's id, or a kind of cover
 * numbered after the ids. A {@link Classifier} turns keys into classes.
 */
public final class LandCover {
    public static final LandCover NONE = new LandCover(List.of());

    private static final int HIGHEST_CODE = 0xffff;
    private static final Cache<BlockKey, byte[]> BLOCKS = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 8)
            .weigher((BlockKey key, byte[] block) -> block.length)
            .executor(Runnable::run)
            .build();

    private final List<Source> sources;

    private record BlockKey(Source source, Raster raster, int column, int row) {}

    private LandCover(List<Source> sources) {
        this.sources = sources;
    }

    /**
     * Land cover from rasters of one coding.
     *
     * @param classIdsByCode the user's own table, which goes before the scheme
     */
    public static LandCover of(
            List<Raster> rasters, @Nullable CoverScheme scheme, Map<Integer, Integer> classIdsByCode) {
        byte[] keys = new byte[HIGHEST_CODE + 1];
        if (scheme == CoverScheme.CLASS_IDS) {
            IntStream.rangeClosed(1, ClutterClass.HIGHEST_ID).forEach(id -> keys[id] = (byte) id);
        } else if (scheme != null) {
            scheme.covers().forEach((code, cover) -> keys[code] = (byte) keyOf(cover));
        }
        classIdsByCode.forEach((code, id) -> {
            Numbers.requireWithin("A land cover code", code, 0, HIGHEST_CODE, "");
            Numbers.requireWithin("The id of a clutter class", id, 1, ClutterClass.HIGHEST_ID, "");
            keys[code] = id.byteValue();
        });
        return new LandCover(
                rasters.stream().map(raster -> new Source(raster, keys)).toList());
    }

    /** One of several, in which the earlier win. */
    public static LandCover merge(List<LandCover> parts) {
        return new LandCover(
                parts.stream().flatMap(part -> part.sources.stream()).toList());
    }

    public boolean hasRasters() {
        return !sources.isEmpty();
    }

    static int keyOf(Cover cover) {
        return ClutterClass.HIGHEST_ID + 1 + List.of(Cover.values()).indexOf(cover);
    }

    /** The ids of the classes at ascending distances along a line. */
    byte[] ids(Transect line, double[] distancesM, byte[] idsByKey) {
        byte[] ids = new byte[distancesM.length];
        for (Source source : sources) {
            Pixels pixels = new Pixels(source, source.raster);
            line.visit(source.raster.placement(), source.raster.bounds(), distancesM, (i, x, y) -> {
                if (ids[i] == 0) {
                    ids[i] = idsByKey[pixels.keyAt(x, y)];
                }
            });
        }
        return ids;
    }

    /** The ids of the classes at the pixel centres of a frame, from overviews if they need only be roughly right. */
    byte[] ids(Frame frame, boolean rough, byte[] idsByKey, Progress progress) {
        byte[] ids = new byte[frame.width() * frame.height()];
        Bounds wanted = frame.bounds();
        for (Source source : sources) {
            if (source.raster.bounds().grown(0.1).intersects(wanted)) {
                Raster raster = rough ? source.raster.forDisplay(frame.pixelSizeM()) : source.raster;
                new Warp(frame, raster.placement()).visit(progress.quiet(), () -> {
                    Pixels pixels = new Pixels(source, raster);
                    return (index, count, x, y, stepX, stepY) -> {
                        for (int i = 0; i < count; i++) {
                            if (ids[index + i] == 0) {
                                ids[index + i] = idsByKey[pixels.keyAt(x + i * stepX, y + i * stepY)];
                            }
                        }
                    };
                });
            }
        }
        return ids;
    }

    private static final class Source {
        private final Raster raster;
        private final byte[] keysByCode;

        Source(Raster raster, byte[] keysByCode) {
            this.raster = raster;
            this.keysByCode = keysByCode;
        }

        byte[] decode(BlockKey block) {
            float[] codes = block.raster().readBlock(block.column(), block.row());
            byte[] keys = new byte[codes.length];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = codes[i] >= 0 && codes[i] <= HIGHEST_CODE ? keysByCode[(int) codes[i]] : 0;
            }
            return keys;
        }
    }

    /** Reads single pixels, keeping the last block at hand. One for each thread. */
    private static final class Pixels {
        private final Source source;
        private final Raster raster;
        private byte[] block = {};
        private int left = Integer.MIN_VALUE;
        private int top = Integer.MIN_VALUE;

        Pixels(Source source, Raster raster) {
            this.source = source;
            this.raster = raster;
        }

        int keyAt(double x, double y) {
            if (!(x >= -0.5
                    && y >= -0.5
                    && x < raster.placement().width() - 0.5
                    && y < raster.placement().height() - 0.5)) {
                return 0;
            }
            int column = (int) (x + 0.5);
            int row = (int) (y + 0.5);
            int width = raster.blockWidth();
            int height = raster.blockHeight();
            if (column < left || column >= left + width || row < top || row >= top + height) {
                block = BLOCKS.get(new BlockKey(source, raster, column / width, row / height), source::decode);
                left = column - column % width;
                top = row - row % height;
            }
            return block[(row - top) * width + column - left];
        }
    }
}
