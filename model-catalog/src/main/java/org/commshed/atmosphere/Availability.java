package org.commshed.atmosphere;

import java.util.ArrayList;
import java.util.List;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/**
 * What the weather leaves of a link. Rain and multipath come in different weather, so their outages add.
 *
 * @param netMarginDb the margin that is left for fading once the gases have taken their share
 * @param multipathWorstMonthPercent the multipath outage as a share of the average worst month
 * @param warnings one for each range of ITU-R P.530-18 that the link is outside
 */
public record Availability(
        double gasLossDb,
        double netMarginDb,
        Outage rain,
        Outage multipath,
        double multipathWorstMonthPercent,
        Outage total,
        List<String> warnings) {
    /** Rain that takes less than this is no reason for a warning. */
    private static final double NOTICEABLE_RAIN_DB = 0.5;

    public Availability {
        warnings = List.copyOf(warnings);
    }

    /**
     * Works out a link's outage. With no margin left it is down all year, and neither rain nor multipath is to blame.
     *
     * @param fadeMarginDb the level over the receiver's threshold, <em>before</em> any loss to gases
     */
    public static Availability of(Hop hop, Climate climate, double fadeMarginDb) {
        if (!Double.isFinite(fadeMarginDb)) {
            throw new InvalidInputException("The fade margin must be a number, not " + Numbers.plain(fadeMarginDb));
        }
        double gasDb = climate.gasDbPerKm(hop.frequencyMhz()) * hop.lengthKm();
        double marginDb = fadeMarginDb - gasDb;
        if (marginDb <= 0) {
            List<String> down = List.of("The link has no margin even in clear air");
            return new Availability(gasDb, marginDb, new Outage(0), new Outage(0), 0, new Outage(100), down);
        }
        RainFading rain = new RainFading(hop, climate);
        MultipathFading multipath = new MultipathFading(hop, climate);
        double rainPercent = rain.percentExceeding(marginDb);
        double multipathPercent = multipath.yearPercent(marginDb);
        List<String> warnings = new ArrayList<>();
        if (rainPercent > RainFading.MOST_PERCENT
                || rain.attenuationDb(RainFading.LEAST_PERCENT) > NOTICEABLE_RAIN_DB) {
            warnOfRain(hop, rainPercent, warnings);
        }
        if (multipath.occurrencePercent() > 0) {
            warnOfMultipath(hop, multipath, warnings);
        }
        return new Availability(
                gasDb,
                marginDb,
                new Outage(rainPercent),
                new Outage(multipathPercent),
                multipath.worstMonthPercent(marginDb),
                new Outage(Math.min(100, rainPercent + multipathPercent)),
                warnings);
    }

    /** The percentage of an average year for which the link works. */
    public double percent() {
        return 100 - total.percent();
    }

    private static void warnOfRain(Hop hop, double percent, List<String> warnings) {
        String range = " is outside the range of ITU-R P.530's rain method ";
        if (hop.frequencyGhz() > 100) {
            warnings.add("Frequency " + Numbers.withUnit(hop.frequencyGhz(), "GHz") + range + "(up to 100 GHz)");
        }
        if (hop.lengthKm() > 60) {
            warnings.add("Distance " + Numbers.fixed(hop.lengthKm(), 1) + " km" + range + "(up to 60 km)");
        }
        // The extrapolation errs towards more outage, so one that comes out negligible needs no warning.
        if ((percent < RainFading.LEAST_PERCENT && !new Outage(percent).isNegligible())
                || percent > RainFading.MOST_PERCENT) {
            warnings.add("The rain outage" + range + "(0.001 to 1 % of the year), and is extrapolated");
        }
    }

    private static void warnOfMultipath(Hop hop, MultipathFading multipath, List<String> warnings) {
        double leastGhz = 15 / hop.lengthKm();
        if (hop.frequencyGhz() < leastGhz || hop.frequencyGhz() > 45) {
            warnings.add("Frequency " + Numbers.withUnit(hop.frequencyGhz(), "GHz")
                    + " is outside the range of ITU-R P.530's multipath method (" + Numbers.fixed(leastGhz, 2)
                    + " to 45 GHz on this path)");
        }
        if (multipath.occurrencePercent() > MultipathFading.MOST_OCCURRENCE_PERCENT) {
            warnings.add("Multipath on this path is more severe than ITU-R P.530's method covers (an occurrence factor "
                    + "up to 2000 %), and its outage is extrapolated");
        }
    }
}
