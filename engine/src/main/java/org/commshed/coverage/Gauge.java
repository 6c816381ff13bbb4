package org.commshed.coverage;

import org.commshed.geo.Extent;
import org.commshed.geo.Point;

/**
 * Works out one value at each pixel from the signals that meet there. A gauge is part of the key under which tiles are cached,
 * so it must be a value that holds all that its answers depend on.
 */
public interface Gauge {
    /** Begins a tile. The reader is used by one thread. */
    Reader begin(Extent tile);

    /** Reads the pixels of one tile. */
    @FunctionalInterface
    interface Reader {
        double read(int pixel, Signals signals);
    }

    /** The best server (number 0) and the strongest others that reach its channel, in no order. Valid during one call only. */
    interface Signals {
        int count();

        int cellId(int number);

        /** The power in the server's channel: for the others, after their coupling into it, at full load. */
        double milliwatts(int number);

        /** Whether the signal is on the server's own channel. */
        boolean isCoChannel(int number);

        /** The column and row of the tile at which its site lies. */
        Point site(int number);

        /** The receiver's noise, plus the signals that were too weak to be listed. */
        double backgroundMilliwatts();
    }
}
