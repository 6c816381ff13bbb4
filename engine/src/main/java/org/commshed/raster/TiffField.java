package org.commshed.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;

/** A field of a TIFF's directory, with its values as they are stored in a little-endian file. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record TiffField(int type, int count, byte[] data) {
    static final int SUBFILE_TYPE = 254;
    public static final int WIDTH = 256;
    public static final int HEIGHT = 257;
    public static final int BITS = 258;
    public static final int COMPRESSION = 259;
    public static final int PHOTOMETRIC = 262;
    static final int BANDS = 277;
    static final int PLANAR = 284;
    public static final int BLOCK_WIDTH = 322;
    public static final int BLOCK_HEIGHT = 323;
    public static final int OFFSETS = 324;
    public static final int LENGTHS = 325;
    static final int SAMPLE_FORMAT = 339;
    static final int COPYRIGHT = 33432;
    public static final int PIXEL_SIZE = 33550;
    public static final int TIE_POINT = 33922;
    public static final int GEO_KEYS = 34735;
    static final int GDAL_NO_DATA = 42113;
    public static final int DEFLATE = 8;
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;

    public static int bytesOf(int type) {
        return switch (type) {
            case SHORT, 8 -> 2;
            case LONG, 9, 11 -> 4;
            case 5, 10, DOUBLE -> 8;
            default -> 1;
        };
    }

    public static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static TiffField shorts(int... values) {
        ByteBuffer data = buffer(new byte[2 * values.length]);
        IntStream.of(values).forEach(value -> data.putShort((short) value));
        return new TiffField(SHORT, values.length, data.array());
    }

    public static TiffField longs(int... values) {
        ByteBuffer data = buffer(new byte[4 * values.length]);
        data.asIntBuffer().put(values);
        return new TiffField(LONG, values.length, data.array());
    }

    public static TiffField doubles(double... values) {
        ByteBuffer data = buffer(new byte[8 * values.length]);
        data.asDoubleBuffer().put(values);
        return new TiffField(DOUBLE, values.length, data.array());
    }

    static TiffField text(String value) {
        byte[] data = (value + "\0").getBytes(StandardCharsets.UTF_8);
        return new TiffField(ASCII, data.length, data);
    }

    public double value(int index) {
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
