package org.commshed.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded damage to a stored file, of the kinds that a failing disk or a lost power supply leaves. */
public final class Damage {
    /** How many times more than usual to try: {@code -Dcommshed.fuzz=100} searches in earnest. */
    private static final int DEPTH = Integer.getInteger("commshed.fuzz", 1);

    private static final int SECTOR = 512;

    private Damage() {}

    /** Copies that each differ from the whole: by a flipped bit, a sector of zeros or of noise, a cut, or more at the end. */
    public static List<byte[]> to(byte[] whole, int count) {
        Random random = new Random(1);
        return IntStream.range(0, count * DEPTH)
                .mapToObj(i -> damaged(whole, i % 5, random))
                .filter(bytes -> !Arrays.equals(bytes, whole))
                .toList();
    }

    private static byte[] damaged(byte[] whole, int kind, Random random) {
        // Headers and checksums lie at the ends, which are hit as often as all the rest.
        int fromEnd = random.nextInt(Math.min(whole.length, 16));
        int at = random.nextBoolean()
                ? random.nextInt(whole.length)
                : random.nextBoolean() ? fromEnd : whole.length - 1 - fromEnd;
        byte[] bytes = Arrays.copyOf(
                whole, kind == 3 ? at : kind == 4 ? whole.length + 1 + random.nextInt(SECTOR) : whole.length);
        if (kind == 0) {
            bytes[at] ^= (byte) (1 << random.nextInt(8));
        } else if (kind < 3) {
            for (int i = at; i < Math.min(bytes.length, at + SECTOR); i++) {
                bytes[i] = (byte) (kind == 1 ? 0 : random.nextInt(256));
            }
        }
        return bytes;
    }

    /** Makes a file longer than an array can be. It takes no room on a disk that leaves holes. */
    public static void lengthen(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        Files.delete(file);
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(ByteBuffer.wrap(whole));
            out.write(ByteBuffer.allocate(1), 1L << 31);
        }
    }
}
