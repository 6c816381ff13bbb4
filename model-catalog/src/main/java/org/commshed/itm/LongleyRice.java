package org.commshed.itm;

import java.util.ArrayList;
import java.util.List;
import org.commshed.arithmetic.Quick;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;
import org.commshed.model.Standing;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.model.Trait;
import org.commshed.obstacle.Ground;
import org.commshed.profile.Earth;
import org.commshed.profile.RadioPath;

/** The Irregular Terrain Model, as NTIA publishes it in version 1.4. */
public final class LongleyRice implements PropagationModel {
    private static final Parameter.Choice MODE =
            Parameter.Choice.of("itm_mode", "Prediction mode", "point-to-point", "area");
    private static final Parameter.Numeric N0 =
            Parameter.Numeric.of("n0", "Sea-level refractivity", "N-units", 301, 150, 500);

    private static final Term REFLECTION = new Term("ground_reflection_db", "Ground reflection and grazing");
    private static final Term SCATTER = new Term("troposcatter_db", "Troposcatter");
    private static final Term VARIABILITY = new Term("variability_db", "Climate and variability");

    private static final Description DESCRIPTION = Description.of(
                    "itm",
                    "Longley-Rice (ITM)",
                    "Ground reflection, diffraction over two horizons and troposcatter, over bare ground: it reads no "
                            + "clutter, and takes its refraction from n0, not from the k-factor. With only a distance, or "
                            + "in area mode, the terrain irregularity and the siting stand in for the profile. "
                            + "Climates: 1 equatorial, 2 continental subtropical, 3 maritime subtropical, 4 desert, "
                            + "5 continental temperate, 6 maritime temperate over land, 7 over sea. Modes of variability: "
                            + "0 single message (situation stands for all three percentages), 1 accidental (situation "
                            + "stands for location), 2 mobile (time stands for location), 3 broadcast; add 10 to drop "
                            + "location variability, and 20 to drop situation variability. For reliability and confidence, "
                            + "set time and situation. It refuses frequencies outside 20 to 20000 MHz, heights outside "
                            + "0.5 to 3000 m and n0 outside 250 to 400. Our own rule for a profile whose steps differ by "
                            + "over 5 %: the horizons come from its points, and all else from an even resampling. Maps "
                            + "reuse the terrain irregularity over short stretches of a ray, which on the sample terrain "
                            + "moves the loss by 0.02 to 0.08 dB on average, and by under 0.6 dB at 99 % of pixels; links are exact.",
                    "A. G. Longley and P. L. Rice, Prediction of Tropospheric Radio Transmission Loss over Irregular "
                            + "Terrain (1968), and G. Hufford, The ITS Irregular Terrain Model: The Algorithm, as in "
                            + "version 1.4 of the program by NTIA's Institute for Telecommunication Sciences.")
            .withParameters(
                    Climate.PARAMETER,
                    Variability.MODE,
                    Percentages.TIME,
                    Percentages.LOCATION,
                    Variability.SITUATION,
                    Radio.POLARIZATION,
                    Ground.PERMITTIVITY,
                    Ground.CONDUCTIVITY,
                    N0,
                    MODE,
                    AreaMode.IRREGULARITY,
                    AreaMode.TX_SITING,
                    AreaMode.RX_SITING)
            .withLimit(Quantity.FREQUENCY, 40, 10_000)
            .withLimit(Quantity.DISTANCE, 1, 2000)
            .withLimit(Quantity.TX_HEIGHT, 1, 1000)
            .withLimit(Quantity.RX_HEIGHT, 1, 1000)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_DIFFRACTION)
            .withUse(Standing.ESTABLISHED, Environment.OPEN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Restriction> restrictions() {
        return List.of(
                Restriction.of(Quantity.FREQUENCY, 20, 20_000),
                Restriction.of(Quantity.TX_HEIGHT, 0.5, 3000),
                Restriction.of(Quantity.RX_HEIGHT, 0.5, 3000),
                Restriction.of(N0, 250, 400),
                Restriction.of(Ground.CONDUCTIVITY, 1e-6, Ground.CONDUCTIVITY.max()));
    }

    @Override
    public List<String> warnings(Radio radio) {
        List<String> warnings = new ArrayList<>();
        if (new Variability(radio).isExtreme()) {
            warnings.add(
                    "A percentage lies in the outer 0.1 % of its distribution, where ITM's statistics are unreliable");
        }
        if (Math.abs(radio.kFactor() - Earth.STANDARD_K_FACTOR) > 0.01) {
            warnings.add("ITM ignores the k-factor: set n0 to change its refraction");
        }
        return warnings;
    }

    @Override
    public Loss prepare(Radio radio) {
        return new Prepared(radio);
    }

    /** Describes the path, finds its reference attenuation, and moves that to the wanted quantile. */
    private static final class Prepared implements Loss {
        private final boolean usesProfile;
        private final double atOneMetreDb;
        private final Doubts doubts = new Doubts();
        private final PathParameters parameters;
        private final AreaMode area;
        private final PointToPoint pointToPoint;
        private final DiffractionLine diffraction;
        private final LineOfSightCurve lineOfSight;
        private final ScatterLine scatter;
        private final Variability variability;

        Prepared(Radio radio) {
            usesProfile = radio.choice(MODE).equals("point-to-point");
            atOneMetreDb = 32.45 + 20 * Math.log10(radio.frequencyMhz() / 1000);
            parameters = new PathParameters(radio, radio.number(N0));
            area = new AreaMode(radio, parameters);
            pointToPoint = new PointToPoint(parameters, doubts);
            Impedance ground = Impedance.of(radio);
            diffraction = new DiffractionLine(parameters, ground, doubts);
            lineOfSight = new LineOfSightCurve(parameters, ground, diffraction);
            scatter = new ScatterLine(parameters, diffraction);
            variability = new Variability(radio);
        }

        @Override
        public double lossDb(RadioPath path, double effectiveHeightM, Trace trace) {
            doubts.listen(path, trace);
            boolean overProfile = usesProfile && path.hasTerrain();
            boolean blocked = false;
            if (overProfile) {
                blocked = pointToPoint.describe(path, trace);
            } else {
                area.describe(path.lengthM());
                doubts.raise(Doubt.TERRAIN_IGNORED, path.hasTerrain() && !path.lineOfSight());
            }
            doubts.examine(parameters);
            diffraction.fit(overProfile);

            double distanceM = parameters.distanceM;
            double logDistance = Quick.log(distanceM);
            Term mechanism = Term.DIFFRACTION;
            double referenceDb;
            if (distanceM < parameters.smoothHorizonsM) {
                referenceDb = lineOfSight.attenuationDb(logDistance);
                mechanism = blocked ? Term.DIFFRACTION : REFLECTION;
            } else if (scatter.fitAndPrevails()) {
                referenceDb = scatter.atDb(distanceM);
                mechanism = SCATTER;
            } else {
                referenceDb = diffraction.atDb(distanceM);
            }
            referenceDb = Math.max(0, referenceDb);
            return trace.term(Term.FREE_SPACE, atOneMetreDb + 2 * PathParameters.DB_PER_LOG * logDistance)
                    + trace.term(mechanism, referenceDb)
                    + trace.term(VARIABILITY, variability.attenuationDb(parameters, referenceDb) - referenceDb);
        }
    }
}
