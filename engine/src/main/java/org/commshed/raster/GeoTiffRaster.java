package org.commshed.raster;

import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.commshed.model.InvalidInputException;

/** The first band of a GeoTIFF, or of one of its overviews, through GeoTools' TIFF reader. No file is kept open. */
final class GeoTiffRaster extends Raster {
    private static final int LARGEST_BLOCK = 1 << 22;
    private static final int SMALLEST_STRIP_BLOCK = 1 << 17;

    private final int image;
    private final Values values;
    private final List<Raster> overviews;

    private record Values(float noData, float scale, float offset) {}

    private GeoTiffRaster(
            Path file, Placement placement, Dimension block, int image, Values values, List<Raster> overviews) {
        super(file, placement, block.width, block.height);
        this.image = image;
        this.values = values;
        this.overviews = overviews;
    }

    static Raster open(Path file) throws IOException {
        return withReader(file, reader -> {
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            TIFFImageMetadata metadata = (TIFFImageMetadata) reader.getImageMetadata(0);
            reader.requireComplete(Files.size(file));
            GeoTiffTags tags = new GeoTiffTags(metadata, file);
            Placement placement = tags.placement(width, height);
            Values values = new Values((float) tags.noData(), (float) tags.scale(), (float) tags.offset());
            List<Raster> overviews = new ArrayList<>();
            for (int i = 1; i < Math.min(32, reader.getNumImages(true)); i++) {
                TIFFField kind = ((TIFFImageMetadata) reader.getImageMetadata(i)).getTIFFField(254);
                if (kind != null && kind.getAsLong(0) == 1) {
                    Placement reduced = placement.resized(reader.getWidth(i), reader.getHeight(i));
                    overviews.add(new GeoTiffRaster(file, reduced, blockSize(reader, i), i, values, List.of()));
                }
            }
            return new GeoTiffRaster(file, placement, blockSize(reader, 0), 0, values, List.copyOf(overviews));
        });
    }

    @Override
    public Raster overview(double largestPixelM) {
        return overviews.stream()
                .filter(overview -> overview.pixelSizeM() <= largestPixelM)
                .max(Comparator.comparingDouble(Raster::pixelSizeM))
                .orElse(this);
    }

    @Override
    protected float[] decode(int blockColumn, int blockRow) throws IOException {
        Rectangle region = new Rectangle(
                        blockColumn * blockWidth(), blockRow * blockHeight(), blockWidth(), blockHeight())
                .intersection(new Rectangle(placement().width(), placement().height()));
        java.awt.image.Raster pixels = withReader(file(), reader -> {
            ImageReadParam options = reader.getDefaultReadParam();
            options.setSourceRegion(region);
            return reader.read(image, options).getRaster();
        });
        float[] block = new float[blockWidth() * blockHeight()];
        float[] line = new float[region.width];
        for (int row = 0; row < region.height; row++) {
            pixels.getSamples(0, row, region.width, 1, 0, line);
            for (int column = 0; column < line.length; column++) {
                float value = line[column];
                // Writers round the largest float in different ways when they print it as the no-data value.
                boolean missing = value == values.noData() || !(Math.abs(value) < 1e30f);
                block[row * blockWidth() + column] = missing ? Float.NaN : value * values.scale() + values.offset();
            }
        }
        return block;
    }

    /** The file's own tiles, or several strips; but never so much that one block strains memory. */
    private static Dimension blockSize(ImageReader reader, int image) throws IOException {
        int width = Math.min(reader.getTileWidth(image), reader.getWidth(image));
        int height = Math.min(reader.getTileHeight(image), reader.getHeight(image));
        if ((long) width * height > 64L * LARGEST_BLOCK) {
            throw new InvalidInputException("it is stored in pieces of " + width + " × " + height
                    + " pixels, too large to read. Save it tiled");
        }
        if ((long) width * height > LARGEST_BLOCK) {
            return new Dimension(Math.min(width, 2048), Math.min(height, 2048));
        }
        int strips = width == reader.getWidth(image) ? Math.max(1, SMALLEST_STRIP_BLOCK / (width * height)) : 1;
        return new Dimension(width, Math.min(reader.getHeight(image), height * strips));
    }

    /** The library's reader, which shows where the data lies only to its subclasses. */
    private static final class TiffReader extends TIFFImageReader {
        TiffReader() {
            super(new TIFFImageReaderSpi());
        }

        /** Finds a file that was cut short now, not when a calculation reaches its end. */
        void requireComplete(long size) throws IOException {
            int last = (int) (Math.ceil(getWidth(0) / (double) getTileWidth(0))
                            * Math.ceil(getHeight(0) / (double) getTileHeight(0)))
                    - 1;
            if (getTileOrStripOffset(last) + getTileOrStripByteCount(last) > size) {
                throw new EOFException();
            }
        }
    }

    private interface Reading<T> {
        T with(TiffReader reader) throws IOException;
    }

    private static <T> T withReader(Path file, Reading<T> reading) throws IOException {
        TiffReader reader = new TiffReader();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            return reading.with(reader);
        } catch (InvalidInputException | EOFException | FileNotFoundException e) {
            throw e;
        } catch (RuntimeException | IOException e) {
            throw new IOException("the TIFF is damaged or cut short", e);
        } finally {
            reader.dispose();
        }
    }
}
