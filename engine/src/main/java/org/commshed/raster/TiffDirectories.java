package org.commshed.raster;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.commshed.model.InvalidInputException;

/** A look at a TIFF's directories before the library's, which makes room for as many values as a damaged entry claims. */
final class TiffDirectories {
    private static final int BIG_TIFF = 43;
    private static final int MOST_DIRECTORIES = 1000;

    private TiffDirectories() {}

    static void requireSound(Path file) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            in.setByteOrder(in.readShort() == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            boolean big = in.readShort() == BIG_TIFF;
            in.skipBytes(big ? 4 : 0);
            long next = word(in, big);
            for (int directory = 0; next != 0; directory++) {
                if (directory == MOST_DIRECTORIES) {
                    throw new InvalidInputException(
                            "the TIFF is damaged, or has more than the limit of " + MOST_DIRECTORIES + " images");
                }
                in.seek(next);
                for (long entries = big ? word(in, true) : in.readUnsignedShort(); entries > 0; entries--) {
                    int tag = in.readUnsignedShort();
                    in.skipBytes(2);
                    if (word(in, big) > in.length()) {
                        throw new InvalidInputException(
                                "the TIFF is damaged or cut short: its tag " + tag + " is longer than the file");
                    }
                    in.skipBytes(big ? 8 : 4);
                }
                next = word(in, big);
            }
        } catch (EOFException e) {
            // The library reports this, or reads the images that come before it.
        }
    }

    private static long word(ImageInputStream in, boolean big) throws IOException {
        long value = big ? in.readLong() : in.readUnsignedInt();
        if (value < 0) {
            throw new EOFException();
        }
        return value;
    }
}
