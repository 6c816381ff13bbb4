package org.commshed.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.table.Column;

/** What a cell transmits. It decides how the power is shared among subcarriers, and whether there is an RSRP. */
public enum Technology {
    LTE("LTE", "lte|4g(?!hz)|eutra|nbiot"),
    NR("5G NR", "5g(?!hz)|nr"),
    GSM("GSM", "gsm|2g(?!hz)|dcs|edge"),
    P25("P25", "p25|apco"),
    TETRA("TETRA", "tetra"),
    DMR("DMR", "dmr"),
    LORA("LoRa", "lora|meshtastic"),
    WIFI("Wi-Fi", "wifi|wlan|80211"),
    FM("FM", "fm"),
    /** Not stated. Where a result needs resource blocks, a carrier of 1.4 MHz or more is taken to be laid out like LTE. */
    OTHER("Other", "other");

    private static final double[] NR_WIDTHS_MHZ = {5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100};

    /** Resource blocks at 15 and 30 kHz, from 3GPP TS 38.101-1, table 5.3.2-1. */
    private static final int[] NR_15_KHZ = {25, 52, 79, 106, 133, 160, 216, 270};

    private static final int[] NR_30_KHZ = {11, 24, 38, 51, 65, 78, 106, 133, 162, 189, 217, 245, 273};

    private final String label;
    private final Pattern spellings;

    Technology(String label, String spellings) {
        this.label = label;
        this.spellings = Pattern.compile("(" + spellings + ").*");
    }

    /** The technology that a text begins with, such as "LTE 800" or "4G". */
    public static Optional<Technology> find(String text) {
        String key = Column.key(text);
        return Stream.of(values())
                .filter(one -> one.spellings.matcher(key).matches())
                .findFirst();
    }

    public String label() {
        return label;
    }

    /**
     * The resource blocks, of twelve subcarriers each, in a carrier; 0 if it has none. NR is taken to use 15 kHz up to
     * 2.3 GHz and 50 MHz, 120 kHz above 24 GHz, and otherwise 30 kHz.
     */
    int resourceBlocks(double frequencyMhz, double bandwidthMhz) {
        if (this == LTE || (this == OTHER && bandwidthMhz >= 1.4)) {
            return bandwidthMhz == 1.4 ? 6 : (int) Math.max(1, Math.round(5 * bandwidthMhz));
        }
        if (this != NR) {
            return 0;
        }
        if (frequencyMhz > 24_000) {
            return bandwidthMhz == 50 ? 32 : (int) Math.max(1, Math.round(0.66 * bandwidthMhz));
        }
        boolean narrow = frequencyMhz < 2300 && bandwidthMhz <= 50;
        int listed = Arrays.binarySearch(NR_WIDTHS_MHZ, bandwidthMhz);
        return listed >= 0
                ? (narrow ? NR_15_KHZ : NR_30_KHZ)[listed]
                : (int) Math.max(1, 0.95 * bandwidthMhz / (narrow ? 0.18 : 0.36));
    }
}
