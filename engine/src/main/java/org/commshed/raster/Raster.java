package org.commshed.raster;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.file.Path;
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
                try {
                    block = decode(blockColumn, blockRow);
                } catch (IOException e) {
                    throw FileProblem.of(file, e);
                }
                BLOCKS.put(key, block);
            }
            return block;
        }
    }

    /** Decodes a block, row by row; what lies beyond the raster's edge is ignored. One thread calls it at a time. */
    protected abstract float[] decode(int blockColumn, int blockRow) throws IOException;
}
