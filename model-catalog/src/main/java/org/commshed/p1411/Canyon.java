package org.commshed.p1411;

import java.util.List;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/** Section 4.1.2: line of sight along a street, with two slopes that meet at a breakpoint. */
final class Canyon implements Method {
    static final Parameter.Choice BOUND =
            Parameter.Choice.of("canyon_bound", "Median or bound (canyon)", "median", "lower", "upper");
    static final Parameter.Numeric ROAD_HEIGHT = Parameter.Numeric.of(
            "road_height", "Effective height of the road with its traffic (canyon, above 3 GHz)", "m", 0, 0, 3);

    /** Where the loss begins to rise by 30 dB a decade, if a terminal is no higher than the traffic. */
    private static final double IN_TRAFFIC_FROM_M = 20;

    private static final Term CANYON = new Term("canyon_db", "Street canyon");

    private final boolean inTraffic;
    private final double breakpointM;
    private final double atBreakpointDb;
    private final double nearPerDecadeDb;
    private final double inTrafficDb;

    Canyon(Radio radio) {
        double roadM = radio.frequencyMhz() > 3000 ? radio.number(ROAD_HEIGHT) : 0;
        inTraffic = Math.min(radio.txHeightM(), radio.rxHeightM()) <= roadM;
        double groundM = inTraffic ? 0 : roadM;
        double heights = (radio.txHeightM() - groundM) * (radio.rxHeightM() - groundM);
        double wavelengthM = radio.wavelengthM();
        String bound = radio.choice(BOUND);
        double offsetDb = switch (bound) {
            case "lower" -> 0;
            case "upper" -> 20;
            default -> 6;
        };
        breakpointM = 4 * heights / wavelengthM;
        atBreakpointDb = offsetDb + Math.abs(20 * Math.log10(wavelengthM * wavelengthM / (8 * Math.PI * heights)));
        nearPerDecadeDb = bound.equals("upper") ? 25 : 20;
        inTrafficDb = offsetDb + Math.abs(20 * Math.log10(wavelengthM / (2 * Math.PI * IN_TRAFFIC_FROM_M)));
    }

    @Override
    public List<Limit> limits() {
        return List.of(new Limit(Quantity.FREQUENCY, 300, 15_000), new Limit(Quantity.DISTANCE, 0, 1));
    }

    @Override
    public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
        double distanceM = path.slantDistanceM();
        if (inTraffic && distanceM >= IN_TRAFFIC_FROM_M) {
            return trace.term(CANYON, inTrafficDb + 30 * Math.log10(distanceM / IN_TRAFFIC_FROM_M));
        }
        double perDecadeDb = distanceM <= breakpointM ? nearPerDecadeDb : 40;
        return trace.term(CANYON, atBreakpointDb + perDecadeDb * Math.log10(distanceM / breakpointM));
    }
}
