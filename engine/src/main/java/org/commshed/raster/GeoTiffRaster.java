package org.commshed.raster;

import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.commshed.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The first band or the colours of a GeoTIFF, or of one of its overviews, through GeoTools' TIFF reader. No file is kept open. */
final class GeoTiffRaster extends Raster {
    private static final int LARGEST_BLOCK = 1 << 22;
    private static final int LZW = 5;
    private static final Set<Integer> DEFLATE = Set.of(8, 32946);
    private static final int SMALLEST_TILE_BLOCK = 512;
    private static final int SMALLEST_STRIP_BLOCK = 1 << 17;

    private final int image;
    private final Values values;
    private final List<Raster> overviews;

    /** The tiles or strips whose checksums have been found right. */
    private final BitSet sound = new BitSet();

    private record Values(float noData, float scale, float offset, double unitM, boolean colours) {}

    private GeoTiffRaster(
            Path file, Placement placement, Dimension block, int image, Values values, List<Raster> overviews) {
        super(file, placement, block.width, block.height);
        this.image = image;
        this.values = values;
        this.overviews = overviews;
    }

    /** What the values of a TIFF stand for: 2 is RGB, 3 a palette and 6 YCbCr. */
    static int photometric(Path file) throws IOException {
        TiffDirectories.requireSound(file);
        return withReader(file, reader -> {
            TIFFField kind = ((TIFFImageMetadata) reader.getImageMetadata(0)).getTIFFField(TiffField.PHOTOMETRIC);
            return kind == null ? 1 : kind.getAsInt(0);
        });
    }

    static Raster open(Path file, @Nullable Integer assumedEpsg, boolean colours) throws IOException {
        TiffDirectories.requireSound(file);
        return withReader(file, reader -> {
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            TIFFImageMetadata metadata = (TIFFImageMetadata) reader.getImageMetadata(0);
            reader.requireComplete(Files.size(file));
            GeoTiffTags tags = new GeoTiffTags(metadata, file);
            Placement placement = tags.placement(width, height, assumedEpsg);
            Values values = new Values(
                    (float) tags.noData(), (float) tags.scale(), (float) tags.offset(), tags.metresPerUnit(), colours);
            List<Raster> overviews = new ArrayList<>();
            for (int i = 1; i < Math.min(32, reader.getNumImages(true)); i++) {
                TIFFField kind = ((TIFFImageMetadata) reader.getImageMetadata(i)).getTIFFField(TiffField.SUBFILE_TYPE);
                if (kind != null && kind.getAsLong(0) == 1) {
                    Placement reduced = placement.resized(reader.getWidth(i), reader.getHeight(i));
                    overviews.add(new GeoTiffRaster(file, reduced, blockSize(reader, i), i, values, List.of()));
                }
            }
            return new GeoTiffRaster(file, placement, blockSize(reader, 0), 0, values, List.copyOf(overviews));
        });
    }

    @Override
    public String format() {
        return "GeoTIFF";
    }

    @Override
    public double declaredUnitM() {
        return values.unitM();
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
        return withReader(file(), reader -> {
            float[] block = new float[blockWidth() * blockHeight()];
            reader.requireChecksums(image, region, sound);
            // The library garbles 8-bit LZW with a predictor when one read spans several strips or tiles.
            boolean singly = reader.isLzw(image);
            int width = singly ? reader.getTileWidth(image) : Integer.MAX_VALUE / 2;
            int height = singly ? reader.getTileHeight(image) : Integer.MAX_VALUE / 2;
            for (int top = region.y - region.y % height; top < region.getMaxY(); top += height) {
                for (int left = region.x - region.x % width; left < region.getMaxX(); left += width) {
                    Rectangle piece = region.intersection(new Rectangle(left, top, width, height));
                    ImageReadParam options = reader.getDefaultReadParam();
                    options.setSourceRegion(piece);
                    int start = (piece.y - region.y) * blockWidth() + piece.x - region.x;
                    if (values.colours()) {
                        copyColours(reader.read(image, options), block, start);
                    } else {
                        copyValues(reader.read(image, options), block, start);
                    }
                }
            }
            return block;
        });
    }

    private void copyValues(BufferedImage picture, float[] block, int start) {
        java.awt.image.Raster pixels = picture.getRaster();
        float[] line = new float[picture.getWidth()];
        for (int row = 0; row < picture.getHeight(); row++) {
            pixels.getSamples(0, row, line.length, 1, 0, line);
            for (int column = 0; column < line.length; column++) {
                float value = line[column];
                // Writers round the largest float in different ways when they print it as the no-data value.
                boolean missing = value == values.noData() || !(Math.abs(value) < 1e30f);
                block[start + row * blockWidth() + column] =
                        missing ? Float.NaN : value * values.scale() + values.offset();
            }
        }
    }

    /** Packs each pixel as 0xRRGGBB, which a float holds exactly. Transparent pixels are NaN. */
    private void copyColours(BufferedImage picture, float[] block, int start) {
        ColorModel model = picture.getColorModel();
        int bands = picture.getRaster().getNumBands();
        int shift = Math.max(0, picture.getSampleModel().getSampleSize(0) - 8);
        int nextBand = bands >= 3 ? 1 : 0;
        boolean hasAlpha = model.hasAlpha() && bands % 2 == 0;
        int[] line = new int[picture.getWidth() * bands];
        for (int row = 0; row < picture.getHeight(); row++) {
            picture.getRaster().getPixels(0, row, picture.getWidth(), 1, line);
            for (int column = 0; column < picture.getWidth(); column++) {
                int first = column * bands;
                int red = line[first];
                int green = line[first + nextBand];
                int blue = line[first + 2 * nextBand];
                boolean clear = (hasAlpha && line[first + bands - 1] == 0)
                        || (red == values.noData() && green == red && blue == red);
                int colour = model instanceof IndexColorModel palette
                        ? palette.getRGB(red)
                        : (red >> shift) << 16 | (green >> shift) << 8 | (blue >> shift);
                block[start + row * blockWidth() + column] = clear ? Float.NaN : (float) (colour & 0xffffff);
            }
        }
    }

    /** Whole tiles or strips of the file, several if they are small; but never so much that one block strains memory. */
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
        if (width < reader.getWidth(image)) {
            return new Dimension(
                    width * Math.max(1, SMALLEST_TILE_BLOCK / width),
                    height * Math.max(1, SMALLEST_TILE_BLOCK / height));
        }
        int strips = Math.max(1, SMALLEST_STRIP_BLOCK / (width * height));
        return new Dimension(width, Math.min(reader.getHeight(image), height * strips));
    }

    /** The library's reader, which shows where the data lies only to its subclasses. */
    private static final class TiffReader extends TIFFImageReader {
        TiffReader() {
            super(new TIFFImageReaderSpi());
        }

        boolean isLzw(int image) throws IOException {
            // Asking for its width turns the reader to an image.
            return getWidth(image) > 0 && getCompression() == LZW;
        }

        /** The library stops inflating once it has enough bytes, short of the checksum, and would pass damaged values on. */
        void requireChecksums(int image, Rectangle region, BitSet sound) throws IOException {
            int pieceWidth = getTileWidth(image);
            int pieceHeight = getTileHeight(image);
            int across = (getWidth(image) + pieceWidth - 1) / pieceWidth;
            if (!DEFLATE.contains(getCompression())) {
                return;
            }
            for (int row = region.y / pieceHeight; row <= (region.y + region.height - 1) / pieceHeight; row++) {
                for (int column = region.x / pieceWidth;
                        column <= (region.x + region.width - 1) / pieceWidth;
                        column++) {
                    int piece = row * across + column;
                    if (!sound.get(piece)) {
                        requireChecksum(getTileOrStripOffset(piece), getTileOrStripByteCount(piece));
                        sound.set(piece);
                    }
                }
            }
        }

        private void requireChecksum(long offset, long length) throws IOException {
            if (offset + length > stream.length()) {
                throw new EOFException();
            }
            // A sparse file stores nothing for a piece without data.
            if (length > 0) {
                byte[] packed = new byte[Math.toIntExact(length)];
                stream.seek(offset);
                stream.readFully(packed);
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                    in.transferTo(OutputStream.nullOutputStream());
                } catch (EOFException e) {
                    throw new IOException("a compressed piece has no end", e);
                }
            }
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
