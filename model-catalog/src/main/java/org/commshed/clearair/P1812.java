package org.commshed.clearair;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.Numbers;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.model.Trait;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Zone;

/** ITU-R's path-specific method for point-to-area services. */
public final class P1812 implements PropagationModel {
    private static final Term LOCATION = new Term("location_db", "Location variability");
    private static final Term LINE_OF_SIGHT_LIMIT = new Term("line_of_sight_limit_db", "Limited to line of sight");

    private static final double AREA_WIDTH_M = 100;
    private static final double MOST_LATITUDE_DEG = 80;

    private static final Parameter.Numeric LOCATIONS =
            Parameter.Numeric.of("location", "Locations at which the loss is not exceeded", "%", 50, 0.00001, 99.99999);
    private static final Parameter.Numeric SIGMA = Parameter.Numeric.of(
                    "location_sigma", "Standard deviation between locations", "dB", 2, 0, 30)
            .withDefaultRule(
                    "that of a 100 m square, falling to 0 at 10 m above the receiver's clutter",
                    // §4.8.
                    radio -> (0.52 + 0.024 * radio.frequencyMhz() / 1000) * Math.pow(AREA_WIDTH_M, 0.28));

    private static final List<Limit> RANGE = List.of(
            new Limit(Quantity.FREQUENCY, 30, 6000),
            new Limit(Quantity.DISTANCE, 0.25, 3000),
            new Limit(Quantity.TX_HEIGHT, 1, 3000),
            new Limit(Quantity.RX_HEIGHT, 1, 3000));

    private static final List<Restriction> RESTRICTIONS = Stream.concat(
                    RANGE.stream().<Restriction>map(Restriction.OfQuantity::new),
                    Stream.of(Restriction.of(Settings.TIME, 1, 50), Restriction.of(LOCATIONS, 1, 99)))
            .toList();

    private static final Description DESCRIPTION = Settings.addedTo(Description.of(
                    "p1812",
                    "ITU-R P.1812",
                    "The regulators' method for coverage over real terrain, outdoors, for 1 to 50 % of the time and 1 "
                            + "to 99 % of locations. It blends line of sight, delta-Bullington diffraction, ducting and "
                            + "troposcatter. Clutter counts only as heights on the profile, so with none it predicts "
                            + "open country. A map applies the same formulas inside 0.25 km, where they tend to free "
                            + "space. " + Settings.NOTES,
                    "Recommendation ITU-R P.1812-6, Annex 1, §3 and §4, with Attachments 1 and 2. The validation "
                            + "cases of P.1812-8 have the same values."))
            .withParameters(LOCATIONS, SIGMA)
            .withOnlyLimits(RANGE)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_DIFFRACTION)
            .withUse(Standing.ESTABLISHED, Environment.OPEN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Restriction> restrictions() {
        return RESTRICTIONS;
    }

    @Override
    public List<String> warnings(Radio radio) {
        List<String> warnings = new ArrayList<>(Settings.kFactorWarnings(radio, DESCRIPTION));
        double latitude = Math.max(Math.abs(radio.number(Settings.TX_LAT)), Math.abs(radio.number(Settings.RX_LAT)));
        if (latitude > MOST_LATITUDE_DEG) {
            warnings.add("Latitude " + Numbers.withUnit(latitude, "°") + " is outside the range of "
                    + DESCRIPTION.name() + " (up to 80° north or south)");
        }
        return warnings;
    }

    @Override
    public Loss prepare(Radio radio) {
        return new Prepared(radio);
    }

    private static final class Prepared extends Mechanisms {
        private static final String NO_SPREAD =
                "The location percentage has no effect on a receiver 10 m or more above "
                        + "its clutter: set location_sigma to give it one";

        private final double locationDb;
        private final boolean fallsWithHeight;

        Prepared(Radio radio) {
            super(
                    radio,
                    new TerrainDiffraction(radio, 0),
                    new Ducting(radio, /* seaOverridesCoast= */ true),
                    new Troposcatter(radio, 190.1, 10.125));
            double locations = radio.number(LOCATIONS);
            double sigmaDb = radio.number(SIGMA);
            locationDb = locations == 50 ? 0 : -Functions.deviateExceeded(locations) * sigmaDb;
            fallsWithHeight = Settings.stated(radio, SIGMA).isEmpty();
        }

        /** Equation 57. */
        @Override
        double pastLineOfSightMrad(PathAnalysis path) {
            return path.angularDistanceMrad() - 0.3;
        }

        @Override
        double gasDbPerKm(RadioPath path) {
            return 0;
        }

        @Override
        double scatterGasDbPerKm() {
            return 0;
        }

        /** Equation 69. */
        @Override
        double finishDb(RadioPath path, double blendedDb, double lineOfSightDb, double gasDb, Trace trace) {
            double lossDb = blendedDb + trace.term(LOCATION, locationDb(path, trace));
            return lossDb < lineOfSightDb ? lossDb + trace.term(LINE_OF_SIGHT_LIMIT, lineOfSightDb - lossDb) : lossDb;
        }

        /** The spread between places comes from their clutter, so there is none at sea or high above it (§4.8). */
        private double locationDb(RadioPath path, Trace trace) {
            if (locationDb == 0 || path.zone(path.receiver()) == Zone.SEA) {
                return 0;
            }
            double aboveClutterM = path.rxHeightM() - path.clutterHeightM(path.receiver());
            if (!fallsWithHeight || aboveClutterM <= 0) {
                return locationDb;
            }
            if (aboveClutterM >= 10) {
                trace.warn(NO_SPREAD);
                return 0;
            }
            return locationDb * (1 - aboveClutterM / 10);
        }
    }
}
