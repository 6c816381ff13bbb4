package org.commshed.raster;

/** Every n-th pixel of a large raster, so that a distant view of it fits in the cache. */
final class ThinnedRaster extends Raster {
    private static final int SIDE = 256;

    private final Raster source;

    ThinnedRaster(Raster source, int factor) {
        super(
                source.file(),
                source.placement()
                        .resized(
                                (source.placement().width() + factor - 1) / factor,
                                (source.placement().height() + factor - 1) / factor),
                // A source in strips is read in strips, so that none of them is decoded twice.
                source.blockWidth() == source.placement().width()
                        ? (source.placement().width() + factor - 1) / factor
                        : SIDE,
                source.blockWidth() == source.placement().width() ? SIDE / 8 : SIDE);
        this.source = source;
    }

    @Override
    public double declaredUnitM() {
        return source.declaredUnitM();
    }

    @Override
    protected float[] decode(int blockColumn, int blockRow) {
        double across = source.placement().width() / (double) placement().width();
        double down = source.placement().height() / (double) placement().height();
        Sampler sampler = new Sampler(source);
        float[] block = new float[blockWidth() * blockHeight()];
        // In upright bands one source block wide, each of which is finished before the next is decoded.
        int band = (int) Math.max(1, source.blockWidth() / across);
        for (int left = 0; left < blockWidth(); left += band) {
            for (int row = 0; row < blockHeight(); row++) {
                int y = (int) ((blockRow * blockHeight() + row + 0.5) * down);
                for (int column = left; column < Math.min(blockWidth(), left + band); column++) {
                    block[row * blockWidth() + column] =
                            sampler.at((int) ((blockColumn * blockWidth() + column + 0.5) * across), y);
                }
            }
        }
        return block;
    }
}
