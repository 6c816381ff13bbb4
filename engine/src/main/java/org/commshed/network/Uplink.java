package org.commshed.network;

import org.commshed.model.Numbers;

/**
 * How a cell receives.
 *
 * @param gainDb what it gains over the downlink's antenna and feeder, from diversity or a masthead amplifier
 * @param sensitivityDbm the least level that it can use
 */
public record Uplink(double gainDb, double sensitivityDbm) {
    /** Our own default. */
    public static final Uplink DEFAULT = new Uplink(0, -104);

    public Uplink {
        Numbers.requireWithin("Uplink gain", gainDb, -30, 40, "dB");
        Numbers.requireWithin("Uplink sensitivity", sensitivityDbm, -180, 0, "dBm");
    }
}
