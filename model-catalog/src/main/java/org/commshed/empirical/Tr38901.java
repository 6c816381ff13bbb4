package org.commshed.empirical;

import java.util.List;
import java.util.Locale;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/** The outdoor path-loss models of 3GPP TR 38.901, with no shadow fading. */
public final class Tr38901 implements PropagationModel {
    /** The speed of light as the report rounds it, in metres per nanosecond. */
    private static final double LIGHT_M_PER_NS = 0.3;

    private static final double ENVIRONMENT_HEIGHT_M = 1;
    private static final double LOWEST_MACRO_MAST_M = 20;

    private static final Parameter.Choice SCENARIO =
            Parameter.Choice.of("scenario", "Scenario", "auto", "rma", "uma", "umi");
    private static final Parameter.Numeric ROOF_HEIGHT = withDefault(Streets.ROOF_HEIGHT, 5);
    private static final Parameter.Numeric STREET_WIDTH = withDefault(Streets.WIDTH, 20);

    private static final Term OBSTRUCTION = new Term("obstruction_db", "No line of sight");
    private static final Description DESCRIPTION = Description.of(
                    "tr38901",
                    "3GPP TR 38.901",
                    "3GPP's medians for rural macrocells (rma: to 30 GHz, masts of 10 to 150 m, receivers at 1 to 10 m), "
                            + "urban macrocells (uma) and street microcells (umi), the last two for receivers at 1.5 to "
                            + "22.5 m. All reach 5 km, and rma 10 km with line of sight. Only rma reads the roof height "
                            + "and street width (5 to 50 m). The report fixes the masts of uma and umi at 25 and 10 m; "
                            + "accepting 20 to 50 m and 5 to 20 m is our own choice. So is auto, which takes umi or uma "
                            + "by the mast's height when urban, and rma otherwise. The environment height is 1 m, though "
                            + "uma draws it at random for a receiver above 13 m.",
                    "3GPP TR 38.901, Study on Channel Model for Frequencies from 0.5 to 100 GHz, table 7.4.1-1.")
            .withParameters(SCENARIO, Streets.LINE_OF_SIGHT, Environment.PARAMETER, ROOF_HEIGHT, STREET_WIDTH)
            .withLimit(Quantity.FREQUENCY, 500, 100_000)
            .withLimit(Quantity.DISTANCE, 0.01, 10)
            .withLimit(Quantity.TX_HEIGHT, 5, 150)
            .withLimit(Quantity.RX_HEIGHT, 1, 22.5)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER)
            .withUse(Standing.GENERAL, Environment.values());

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Limit> limits(Radio radio) {
        Scenario scenario = scenario(radio);
        boolean rural = scenario == Scenario.RMA;
        return List.of(
                new Limit(Quantity.FREQUENCY, 500, rural ? 30_000 : 100_000),
                new Limit(Quantity.DISTANCE, 0.01, rural && Streets.isLineOfSight(radio) ? 10 : 5),
                switch (scenario) {
                    case RMA -> new Limit(Quantity.TX_HEIGHT, 10, 150);
                    case UMA -> new Limit(Quantity.TX_HEIGHT, LOWEST_MACRO_MAST_M, 50);
                    case UMI -> new Limit(Quantity.TX_HEIGHT, 5, LOWEST_MACRO_MAST_M);
                },
                rural ? new Limit(Quantity.RX_HEIGHT, 1, 10) : new Limit(Quantity.RX_HEIGHT, 1.5, 22.5));
    }

    @Override
    public List<String> warnings(Radio radio) {
        return scenario(radio) == Scenario.RMA
                ? SettingRange.warnings(DESCRIPTION, radio, 5, 50, ROOF_HEIGHT, STREET_WIDTH)
                : List.of();
    }

    @Override
    public Loss prepare(Radio radio) {
        Scenario scenario = scenario(radio);
        double logGhz = Math.log10(radio.frequencyMhz() / 1000);
        double raisedM = radio.rxHeightM() - 1.5;
        Clear clear = switch (scenario) {
            case RMA -> ruralClear(radio);
            case UMA -> urbanClear(radio, 28 + 20 * logGhz, 22);
            case UMI -> urbanClear(radio, 32.4 + 20 * logGhz, 21);
        };
        Line obstructed = switch (scenario) {
            case RMA -> ruralObstructed(radio);
            case UMA -> new Line(13.54 + 20 * logGhz - 0.6 * raisedM, 39.08);
            case UMI -> new Line(22.4 + 21.3 * logGhz - 0.3 * raisedM, 35.3);
        };
        Term clearTerm = new Term("line_of_sight_db", scenario.label + " with line of sight");
        boolean lineOfSight = Streets.isLineOfSight(radio);
        double dropM = radio.txHeightM() - radio.rxHeightM();
        return (path, effectiveHeightM, trace) -> {
            double groundM = path.lengthM();
            double slantM = Math.sqrt(groundM * groundM + dropM * dropM);
            double logSlant = Math.log10(slantM);
            double clearDb = trace.term(clearTerm, clear.lossDb(groundM, slantM, logSlant));
            return lineOfSight
                    ? clearDb
                    : clearDb + trace.term(OBSTRUCTION, Math.max(0, obstructed.atDb(logSlant) - clearDb));
        };
    }

    private static Scenario scenario(Radio radio) {
        String chosen = radio.choice(SCENARIO);
        if (!chosen.equals("auto")) {
            return Scenario.valueOf(chosen.toUpperCase(Locale.ROOT));
        }
        if (Environment.of(radio) != Environment.URBAN) {
            return Scenario.RMA;
        }
        return radio.txHeightM() < LOWEST_MACRO_MAST_M ? Scenario.UMI : Scenario.UMA;
    }

    /** Past the breakpoint the slope is 40 dB a decade. The report's factors 9 and 9.5 are half the change of slope. */
    private static Clear urbanClear(Radio radio, double interceptDb, double slopeDb) {
        double breakM = 4
                * aboveEnvironmentM(radio.txHeightM())
                * aboveEnvironmentM(radio.rxHeightM())
                * (radio.frequencyMhz() / 1000)
                / LIGHT_M_PER_NS;
        double logBreakSlant = Math.log10(Math.hypot(breakM, radio.txHeightM() - radio.rxHeightM()));
        Line near = new Line(interceptDb, slopeDb);
        Line far = new Line(interceptDb - (40 - slopeDb) * logBreakSlant, 40);
        return (groundM, slantM, logSlant) -> (groundM <= breakM ? near : far).atDb(logSlant);
    }

    /** Kept positive for an antenna at or below the environment height, which is out of range. */
    private static double aboveEnvironmentM(double heightM) {
        return Math.max(0.1, heightM - ENVIRONMENT_HEIGHT_M);
    }

    private static Clear ruralClear(Radio radio) {
        double ghz = radio.frequencyMhz() / 1000;
        double roofM = radio.number(ROOF_HEIGHT);
        double roofPower = Math.pow(roofM, 1.72);
        Line near = new Line(
                20 * Math.log10(40 * Math.PI * ghz / 3) - Math.min(0.044 * roofPower, 14.77),
                20 + Math.min(0.03 * roofPower, 10));
        double perMetreDb = 0.002 * Math.log10(roofM);
        double breakM = 2 * Math.PI * radio.txHeightM() * radio.rxHeightM() * ghz / LIGHT_M_PER_NS;
        double logBreak = Math.log10(breakM);
        Line far = new Line(near.atDb(logBreak) + perMetreDb * breakM - 40 * logBreak, 40);
        return (groundM, slantM, logSlant) ->
                groundM <= breakM ? near.atDb(logSlant) + perMetreDb * slantM : far.atDb(logSlant);
    }

    private static Line ruralObstructed(Radio radio) {
        double roofM = radio.number(ROOF_HEIGHT);
        double roofShare = roofM / radio.txHeightM();
        double logMast = Math.log10(radio.txHeightM());
        double slopeDb = 43.42 - 3.1 * logMast;
        double atOneKmDb = 161.04
                - 7.1 * Math.log10(radio.number(STREET_WIDTH))
                + 7.5 * Math.log10(roofM)
                - (24.37 - 3.7 * roofShare * roofShare) * logMast
                + 20 * Math.log10(radio.frequencyMhz() / 1000)
                - HataFormula.largeCityUhfGainDb(radio);
        return new Line(atOneKmDb - 3 * slopeDb, slopeDb);
    }

    private static Parameter.Numeric withDefault(Parameter.Numeric shared, double value) {
        return Parameter.Numeric.of(shared.name(), shared.label(), shared.unit(), value, shared.min(), shared.max());
    }

    private enum Scenario {
        RMA("RMa"),
        UMA("UMa"),
        UMI("UMi");

        private final String label;

        Scenario(String label) {
            this.label = label;
        }
    }

    /** The loss with line of sight. */
    @FunctionalInterface
    private interface Clear {
        double lossDb(double groundM, double slantM, double logSlant);
    }

    /** A loss that is linear in the logarithm of metres. */
    private record Line(double interceptDb, double slopeDb) {
        double atDb(double logM) {
            return interceptDb + slopeDb * logM;
        }
    }
}
