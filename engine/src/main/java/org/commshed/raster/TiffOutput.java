package org.commshed.raster;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A little-endian TIFF being written: for each image its compressed blocks, row by row, and then its directory. */
public final class TiffOutput implements Closeable {
    private static final int ENTRY_BYTES = 12;

    private final FileChannel out;
    private final List<Integer> offsets = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();
    private long nextDirectoryLink = 4;

    public TiffOutput(Path file) throws IOException {
        out = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        try {
            append(new byte[] {'I', 'I', 42, 0, 0, 0, 0, 0});
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    public void addBlock(byte[] packed) throws IOException {
        offsets.add(append(packed));
        lengths.add(packed.length);
    }

    /** Ends an image with its directory, to which the offsets and lengths of its blocks are added. */
    public void endImage(Map<Integer, TiffField> directory) throws IOException {
        SortedMap<Integer, TiffField> fields = new TreeMap<>(directory);
        fields.put(TiffField.OFFSETS, drained(offsets));
        fields.put(TiffField.LENGTHS, drained(lengths));
        ByteBuffer entries =
                TiffField.buffer(new byte[2 + ENTRY_BYTES * fields.size() + 4]).putShort((short) fields.size());
        for (Map.Entry<Integer, TiffField> entry : fields.entrySet()) {
            TiffField field = entry.getValue();
            entries.putShort(entry.getKey().shortValue())
                    .putShort((short) field.type())
                    .putInt(field.count());
            if (field.data().length <= 4) {
                entries.put(Arrays.copyOf(field.data(), 4));
            } else {
                entries.putInt(append(field.data()));
            }
        }
        int start = append(entries.array());
        writeAt(nextDirectoryLink, TiffField.longs(start).data());
        nextDirectoryLink = Integer.toUnsignedLong(start) + entries.position();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private static TiffField drained(List<Integer> values) {
        TiffField field =
                TiffField.longs(values.stream().mapToInt(Integer::intValue).toArray());
        values.clear();
        return field;
    }

    /** Writes bytes at the next even offset, and returns that offset, unsigned. */
    private int append(byte[] bytes) throws IOException {
        long offset = (out.size() + 1) & ~1L;
        if (offset + bytes.length >= 1L << 32) {
            throw new IOException("the result is past the 4 GiB limit of a TIFF. Use a coarser resolution");
        }
        writeAt(offset, bytes);
        return (int) offset;
    }

    private void writeAt(long offset, byte[] bytes) throws IOException {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        while (data.hasRemaining()) {
            out.write(data, offset + data.position());
        }
    }
}
