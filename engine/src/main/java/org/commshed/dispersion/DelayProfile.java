package org.commshed.dispersion;

import java.util.Comparator;
import java.util.List;
import org.commshed.geo.LatLon;
import org.commshed.map.Legend;

/** The signals that reach a place, in order of delay. The direct one is first, at a delay of 0. */
public record DelayProfile(List<Tap> taps, double dynamicRangeDb) {

    public DelayProfile {
        taps = taps.stream().sorted(Comparator.comparingDouble(Tap::delayUs)).toList();
    }

    /** One signal, and where it last came from: the mast, or the slope that reflected it. */
    public record Tap(double delayUs, double levelDbm, LatLon from) {}

    /** The taps that are within the dynamic range of the strongest. */
    public List<Tap> significant() {
        double floorDbm = taps.stream().mapToDouble(Tap::levelDbm).max().orElse(0) - dynamicRangeDb;
        return taps.stream().filter(tap -> tap.levelDbm() >= floorDbm).toList();
    }

    /** The standard deviation of the significant taps' delays, weighted by power. */
    public double rmsSpreadUs() {
        Spread spread = new Spread();
        significant().forEach(tap -> spread.add(tap.delayUs(), Math.pow(10, tap.levelDbm() / 10)));
        return spread.rmsUs();
    }

    /** The legend of a map of delay spread. */
    public static Legend legend() {
        return new Legend(
                "RMS delay spread (µs)",
                List.of(
                        new Legend.Entry(20, Double.POSITIVE_INFINITY, 0x46039f, "≥ 20"),
                        new Legend.Entry(10, 20, 0x9c179e, "≥ 10"),
                        new Legend.Entry(5, 10, 0xd8576b, "≥ 5"),
                        new Legend.Entry(2, 5, 0xfb9f3a, "≥ 2"),
                        new Legend.Entry(0.5, 2, 0xfdca26, "≥ 0.5"),
                        new Legend.Entry(0, 0.5, 0xf4f9a8, "< 0.5")),
                false);
    }
}
