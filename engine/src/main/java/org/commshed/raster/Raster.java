package org.commshed.raster;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commshed.geo.Bounds;
import org.commshed.storage.FileProblem;

/**
 * One band of a raster, decoded a block at a time when it is first needed. Decoded blocks of all rasters share one cache
 * that is bounded by the heap, so a raster may be far larger than memory. No-data is NaN. Thread-safe.
 */
public abstract class Raster {
    private static final Cache<BlockKey, float[]> BLOCKS = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 6)
            .weigher((BlockKey key, float[] block) -> block.length * Float.BYTES)
            .executor(Runnable::run)
            .build();

    private static final long LEAST_THINNED_PIXELS = 1 << 24;

    private final Map<Integer, Raster> thinned = new ConcurrentHashMap<>();
    private final Path file;
    private final Placement placement;
    private final int blockWidth;
    private final int blockHeight;
    private final Bounds bounds;
    private final double pixelSizeM;

    private record BlockKey(Raster raster, int column, int row) {}

    protected Raster(Path file, Placement placement, int blockWidth, int blockHeight) {
        this.file = file;
        this.placement = placement;
        this.blockWidth = blockWidth;
        this.blockHeight = blockHeight;
        bounds = placement.bounds();
        pixelSizeM = placement.pixelSizeM();
    }

    public final Path file() {
        return file;
    }

    public final Placement placement() {
        return placement;
    }

    public final Bounds bounds() {
        return bounds;
    }

    public final double pixelSizeM() {
        return pixelSizeM;
    }

    public final int blockWidth() {
        return blockWidth;
    }

    public final int blockHeight() {
        return blockHeight;
    }

    /** The coarsest stored overview whose pixels are no larger than a size; the raster itself if there is none. */
    public Raster overview(double largestPixelM) {
        return this;
    }

    /** The name of the file's format. */
    public String format() {
        return "raster";
    }

    /** The length of the unit in which the file says that its heights are stored. Values have been multiplied by it. */
    public double declaredUnitM() {
        return 1;
    }

    /** Like {@link #overview}, but where a large raster stores none that is coarse enough, it takes every n-th pixel. */
    public final Raster forDisplay(double largestPixelM) {
        Raster stored = overview(largestPixelM);
        int factor = Integer.highestOneBit((int) Math.min(1 << 20, largestPixelM / stored.pixelSizeM));
        if (factor < 2 || (long) stored.placement.width() * stored.placement.height() < LEAST_THINNED_PIXELS) {
            return stored;
        }
        return stored.thinned.computeIfAbsent(factor, key -> new ThinnedRaster(stored, key));
    }

    /** Like {@link #block}, but past the cache: for a caller that reads each block once, or keeps it in another form. */
    public final synchronized float[] readBlock(int blockColumn, int blockRow) {
        return FileProblem.naming(file, () -> decode(blockColumn, blockRow));
    }

    /** A block, row by row and always of full size. The caller must not change it. */
    public final float[] block(int blockColumn, int blockRow) {
        BlockKey key = new BlockKey(this, blockColumn, blockRow);
        float[] block = BLOCKS.getIfPresent(key);
        if (block != null) {
            return block;
        }
        // Not the cache's own loader: one raster's blocks may be made from another's, and loaders must not nest.
        synchronized (this) {
            block = BLOCKS.getIfPresent(key);
            if (block == null) {
                block = readBlock(blockColumn, blockRow);
                BLOCKS.put(key, block);
            }
            return block;
        }
    }

    /** Decodes a block, row by row; what lies beyond the raster's edge is ignored. One thread calls it at a time. */
    protected abstract float[] decode(int blockColumn, int blockRow) throws IOException;
}
