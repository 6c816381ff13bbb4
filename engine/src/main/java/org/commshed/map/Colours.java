package org.commshed.map;

/** Colours as 0xRRGGBB. */
final class Colours {
    /** Matplotlib's "plasma" (N. Smith and S. van der Walt, CC0): ordered in lightness, also with colour blindness. */
    static final int[] PLASMA = {
        0x0d0887, 0x46039f, 0x7201a8, 0x9c179e, 0xbd3786, 0xd8576b, 0xed7953, 0xfb9f3a, 0xfdca26, 0xf0f921
    };

    /** Matplotlib's "viridis", by the same authors. */
    static final int[] VIRIDIS = {
        0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b, 0xfde725
    };

    /** The palette of M. Okabe and K. Ito, then some of P. Tol's: distinct also with colour blindness. */
    static final int[] DISTINCT = {
        0xe69f00, 0x56b4e9, 0x009e73, 0xf0e442, 0x0072b2, 0xd55e00, 0xcc79a7, 0x332288, 0x999933, 0x882255, 0x44aa99
    };

    private Colours() {}

    /** The colour at a place, from 0 to 1, along evenly spaced stops. */
    static int along(int[] stops, double place) {
        double scaled = Math.max(0, Math.min(1, place)) * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) scaled);
        return mix(stops[stop], stops[stop + 1], (int) Math.round(256 * (scaled - stop)));
    }

    /** One colour over another, with an opacity from 0 to 256. */
    static int mix(int under, int over, int opacity) {
        int redBlue = ((under & 0xff00ff) * (256 - opacity) + (over & 0xff00ff) * opacity) >>> 8;
        int green = ((under & 0xff00) * (256 - opacity) + (over & 0xff00) * opacity) >>> 8;
        return (redBlue & 0xff00ff) | (green & 0xff00);
    }
}
