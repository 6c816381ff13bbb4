package org.commshed.coverage;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.commshed.geo.Extent;
import org.commshed.raster.Grid;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/** One square of a {@link Mosaic} in a file: its bands row by row, then its warnings, then a checksum of both. */
record StoredBlock(Extent extent, FloatBuffer values, List<String> warnings) {
    private static final int BANDS = 3;
    private static final int MOST_TEXT_BYTES = 1 << 26;

    static void write(Path file, Extent extent, List<Grid> bands, List<String> warnings) {
        byte[] text = String.join("\n", warnings).getBytes(StandardCharsets.UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(BANDS * extent.size() * Float.BYTES + text.length + Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (Grid band : bands) {
            float[] row = new float[extent.width()];
            for (int y = 0; y < extent.height(); y++) {
                band.readRow(0, y, row);
                bytes.asFloatBuffer().put(row);
                bytes.position(bytes.position() + row.length * Float.BYTES);
            }
        }
        bytes.put(text).putLong(checksum(bytes));
        AtomicFiles.write(file, target -> Files.write(target, bytes.array()));
    }

    /** Empty if the file is absent or damaged. */
    static Optional<StoredBlock> read(Path file, Extent extent) {
        int valueBytes = BANDS * extent.size() * Float.BYTES;
        try (FileChannel channel = FileChannel.open(file)) {
            long textBytes = channel.size() - valueBytes - Long.BYTES;
            // Windows does not let a file be replaced while it is mapped, so a damaged one must never be.
            if (textBytes < 0 || textBytes > MOST_TEXT_BYTES || !isSound(channel)) {
                return Optional.empty();
            }
            ByteBuffer bytes = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                    .order(ByteOrder.LITTLE_ENDIAN);
            String text = StandardCharsets.UTF_8
                    .decode(bytes.slice(valueBytes, (int) textBytes))
                    .toString();
            return Optional.of(
                    new StoredBlock(extent, bytes.asFloatBuffer(), text.lines().toList()));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    /** The value at a column and row of the lattice, which the block must hold. */
    float at(int band, int column, int row) {
        return values.get(band * extent.size() + extent.indexOf(column, row));
    }

    /** Counts the first band. */
    PixelCounts counts(double threshold) {
        float[] band = new float[extent.size()];
        values.get(0, band);
        return PixelCounts.of(band, threshold);
    }

    private static boolean isSound(FileChannel channel) throws IOException {
        CheckedInputStream in = new CheckedInputStream(Channels.newInputStream(channel), new CRC32());
        byte[] buffer = new byte[1 << 16];
        for (long left = channel.size() - Long.BYTES; left > 0; left -= buffer.length) {
            in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length));
        }
        long found = in.getChecksum().getValue();
        return found == Long.reverseBytes(new DataInputStream(in).readLong());
    }

    private static long checksum(ByteBuffer bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes.slice(0, bytes.capacity() - Long.BYTES));
        return sum.getValue();
    }
}
