package org.commshed.online;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;

/** A field of a TIFF's directory, with its values as they are stored in a little-endian file. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record TiffField(int type, int count, byte[] data) {
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int BLOCK_WIDTH = 322;
    static final int BLOCK_HEIGHT = 323;
    static final int OFFSETS = 324;
    static final int LENGTHS = 325;
    static final int PIXEL_SIZE = 33550;
    static final int TIE_POINT = 33922;
    static final int GEO_KEYS = 34735;
    static final int DEFLATE = 8;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;

    static int bytesOf(int type) {
        return switch (type) {
            case SHORT, 8 -> 2;
            case LONG, 9, 11 -> 4;
            case 5, 10, DOUBLE -> 8;
            default -> 1;
        };
    }

    static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static TiffField shorts(int... values) {
        ByteBuffer data = buffer(new byte[2 * values.length]);
        IntStream.of(values).forEach(value -> data.putShort((short) value));
        return new TiffField(SHORT, values.length, data.array());
    }

    static TiffField longs(int... values) {
        ByteBuffer data = buffer(new byte[4 * values.length]);
        data.asIntBuffer().put(values);
        return new TiffField(LONG, values.length, data.array());
    }

    static TiffField doubles(double... values) {
        ByteBuffer data = buffer(new byte[8 * values.length]);
        data.asDoubleBuffer().put(values);
        return new TiffField(DOUBLE, values.length, data.array());
    }

    double value(int index) {
        if (index >= count || (type != SHORT && type != LONG && type != DOUBLE)) {
            throw new InvalidInputException("the TIFF's directory is damaged");
        }
        return switch (type) {
            case SHORT -> Short.toUnsignedInt(buffer(data).getShort(2 * index));
            case LONG -> Integer.toUnsignedLong(buffer(data).getInt(4 * index));
            default -> buffer(data).getDouble(8 * index);
        };
    }
}
