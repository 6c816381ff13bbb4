package org.commshed.clearair;

import java.util.List;
import org.commshed.atmosphere.GasAbsorption;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.model.Trait;
import org.commshed.profile.PathView;
import org.commshed.profile.RadioPath;

/** ITU-R's method for interference between stations on the ground, in clear air. Equation numbers are P.452-18's. */
public final class P452 implements PropagationModel {
    private static final Term GASES = new Term("gas_db", "Oxygen and water vapour");

    private static final double CLEARING_M = 50;
    private static final double SCATTER_VAPOUR_G_PER_M3 = 3;

    private static final Parameter.Numeric PRESSURE =
            Parameter.Numeric.of("pressure", "Pressure of dry air", "hPa", 1013, 100, 1200);
    private static final Parameter.Numeric TEMPERATURE =
            Parameter.Numeric.of("temperature", "Air temperature", "°C", 15, -90, 60);
    private static final Parameter.Numeric TX_GAIN =
            Parameter.Numeric.of("tx_gain", "Transmitter's gain towards its horizon", "dBi", 0, -50, 80);
    private static final Parameter.Numeric RX_GAIN =
            Parameter.Numeric.of("rx_gain", "Receiver's gain towards its horizon", "dBi", 0, -50, 80);

    private static final Limit BAND = new Limit(Quantity.FREQUENCY, 100, 50_000);

    private static final Description DESCRIPTION = Settings.addedTo(Description.of(
                    "p452",
                    "ITU-R P.452",
                    "The regulators' method for interference between stations: the loss that is not exceeded for 0.001 "
                            + "to 50 % of an average year. It blends line of sight, delta-Bullington diffraction, "
                            + "ducting and troposcatter, with absorption by gases; scatter from rain is left out. "
                            + "Clutter counts as heights on the profile, except within 50 m of an antenna. The gains "
                            + "only set the coupling loss of troposcatter, and are not taken off the loss. "
                            + Settings.NOTES,
                    "Recommendation ITU-R P.452-18, Annex 1, §4, with the gases of P.676-13, Annex 1."))
            .withParameters(PRESSURE, TEMPERATURE, TX_GAIN, RX_GAIN)
            .withOnlyLimits(List.of(BAND))
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_DIFFRACTION)
            .withUse(Standing.GENERAL, Environment.OPEN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Restriction> restrictions() {
        return List.of(new Restriction.OfQuantity(BAND), Restriction.of(Settings.TIME, 0.001, 50));
    }

    @Override
    public List<String> warnings(Radio radio) {
        return Settings.kFactorWarnings(radio, DESCRIPTION);
    }

    @Override
    public Loss prepare(Radio radio) {
        return new Prepared(radio);
    }

    private static final class Prepared extends Mechanisms {
        private final SeaAir air;
        private final double scatterGasDbPerKm;

        Prepared(Radio radio) {
            super(
                    radio,
                    new TerrainDiffraction(radio, CLEARING_M),
                    new Ducting(radio, /* seaOverridesCoast= */ false),
                    new Troposcatter(radio, 190 + couplingLossDb(radio), 10.1));
            double pressureHpa = radio.number(PRESSURE);
            double temperatureC = radio.number(TEMPERATURE);
            air = new SeaAir(radio.frequencyMhz(), pressureHpa, temperatureC);
            scatterGasDbPerKm =
                    GasAbsorption.dbPerKm(radio.frequencyMhz(), pressureHpa, temperatureC, SCATTER_VAPOUR_G_PER_M3);
        }

        /** Equation 45b: narrow beams light less of the scattering volume. */
        private static double couplingLossDb(Radio radio) {
            return 0.051 * Math.exp(0.055 * (radio.number(TX_GAIN) + radio.number(RX_GAIN)));
        }

        /** S_tim − S_tr of equation 58, on the bare ground. */
        @Override
        double pastLineOfSightMrad(PathAnalysis path) {
            PathView ground = path.ground();
            return 1000 * (ground.slope(0, ground.highestFromTx()) - ground.slope(0, ground.receiver()));
        }

        @Override
        double gasDbPerKm(RadioPath path) {
            return air.dbPerKm(path.seaFraction());
        }

        @Override
        double scatterGasDbPerKm() {
            return scatterGasDbPerKm;
        }

        @Override
        double finishDb(RadioPath path, double blendedDb, double lineOfSightDb, double gasDb, Trace trace) {
            trace.term(GASES, gasDb);
            return blendedDb;
        }
    }
}
