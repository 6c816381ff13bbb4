package org.commshed.vector;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;

/** A stream that tells how many bytes each read gave, to someone who may refuse them. */
final class CountedBytes extends FilterInputStream {
    private final IntConsumer counter;

    CountedBytes(InputStream in, IntConsumer counter) {
        super(in);
        this.counter = counter;
    }

    @Override
    public int read() throws IOException {
        counter.accept(1);
        return in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        counter.accept(Math.max(0, count));
        return count;
    }
}
