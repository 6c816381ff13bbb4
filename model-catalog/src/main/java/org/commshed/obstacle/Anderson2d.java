package org.commshed.obstacle;

import org.commshed.model.Description;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.model.Trait;
import org.commshed.profile.Skyline;

/**
 * The Anderson 2D model of TSB-88 §5.2, in its path-loss form: equations 32 and 45.
 *
 * <p>Equation 28 is written as a gain but used as a loss; here it is a loss. The constant of equation 40 is 18.2, which
 * makes it meet equation 39. Equations 18, 19, 26, 27, 29 and 41 are rebuilt from the prose.
 */
public final class Anderson2d implements PropagationModel {
    private static final Parameter.Numeric CLUTTER_LOSS =
            Parameter.Numeric.of("clutter_loss", "Clutter loss at the receiver", "dB", 0, 0, 60);

    private static final Term REFLECTION = new Term("reflection_db", "Ground reflection");
    private static final Term CLUTTER = new Term("local_clutter_db", "Local clutter");

    private static final double OBSTACLE_RADIUS_M = 1;

    /** The Fresnel parameter of an edge that leaves 0.6 of the first zone clear. */
    private static final double CLEAR_NU = -0.6 * Math.sqrt(2);

    private static final Description DESCRIPTION = Description.of(
                    "anderson-2d",
                    "Anderson 2D",
                    "The land-mobile model of TSB-88. With line of sight: free space, one ground reflection (from 6 dB "
                            + "of gain to 25 dB of loss) and up to 6 dB for a partly blocked Fresnel zone. Without: rounded "
                            + "obstacles by Epstein-Peterson, of which a plateau counts as two; the loss then depends on "
                            + "the profile's step. The report's clutter losses, 0 to 17 dB, are not built in: enter one, "
                            + "unless a clutter map supplies it.",
                    "TIA TSB-88, §5.2, equations 18 to 45.")
            .withParameters(Radio.POLARIZATION, Ground.PERMITTIVITY, Ground.CONDUCTIVITY, CLUTTER_LOSS)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_DIFFRACTION);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Loss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        FreeSpaceLoss freeSpace = new FreeSpaceLoss(wavelengthM);
        GroundReflection reflection = new GroundReflection(radio);
        double clutterDb = radio.number(CLUTTER_LOSS);
        // Equation 41 is ρ = R^(1/3)·(λ/π)^(1/6)·√(d/(d1·d2)); in km and MHz its constant is 0.676.
        double rhoFactor = Math.cbrt(OBSTACLE_RADIUS_M * Math.sqrt(wavelengthM / Math.PI));
        return (path, effectiveHeightM, trace) -> {
            double lossDb = trace.term(Term.FREE_SPACE, freeSpace.overDb(path));
            if (path.lineOfSight()) {
                lossDb += trace.term(REFLECTION, reflection.lossDb(path));
            }
            if (path.hasTerrain()) {
                double terrainDb = path.lineOfSight()
                        ? fresnelZoneDb(path, 0, path.receiver(), wavelengthM, trace)
                        : fresnelZoneDb(path, 0, path.txHorizon(), wavelengthM, trace)
                                + obstaclesDb(path, wavelengthM, rhoFactor, trace)
                                + fresnelZoneDb(path, path.rxHorizon(), path.receiver(), wavelengthM, trace);
                lossDb += trace.term(Term.DIFFRACTION, terrainDb);
            }
            return lossDb + trace.term(CLUTTER, clutterDb);
        };
    }

    /** Equation 29: from 0 dB at a clearance of 0.6 of the first Fresnel zone, in a straight line to 6 dB at grazing. */
    private static double fresnelZoneDb(Skyline path, int from, int to, double wavelengthM, Trace trace) {
        // The search stops at a smaller clearance, so it is given the wavelength at which that is the one wanted.
        double stretch = CLEAR_NU / Skyline.NEGLIGIBLE_NU;
        int edge = path.principalEdge(from, to, wavelengthM * stretch * stretch);
        if (edge == Skyline.NONE) {
            return 0;
        }
        trace.edge(path.distanceM(edge), path.heightM(edge));
        return 6 * (1 - path.nu(from, edge, to, wavelengthM) / CLEAR_NU);
    }

    /** Equation 44. */
    private static double obstaclesDb(Skyline path, double wavelengthM, double rhoFactor, Trace trace) {
        int touches = path.touchCount();
        double lossDb = 0;
        int from = 0;
        int order = 0;
        while (order < touches) {
            int obstacle = path.touch(order);
            order = nextObstacle(path, order);
            int to = order < touches ? path.touch(order) : path.receiver();
            double x = path.distanceM(obstacle);
            double rho = rhoFactor * Math.sqrt(1 / (x - path.distanceM(from)) + 1 / (path.distanceM(to) - x));
            lossDb += roundedDb(path.nu(from, obstacle, to, wavelengthM), rho);
            trace.edge(x, path.heightM(obstacle));
            from = obstacle;
        }
        return lossDb;
    }

    /** The plateau rule of §5.2.3.2: of consecutive points that are all obstacles, only the first and last count. */
    private static int nextObstacle(Skyline path, int order) {
        int offset = path.touch(order) - order;
        int low = order;
        int high = path.touchCount() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (path.touch(middle) - middle == offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return Math.max(low, order + 1);
    }

    /** Equations 33 and 35 to 40. An obstacle is never below its ray, so equation 34 is not needed. */
    private static double roundedDb(double nu, double rho) {
        double edgeDb = nu <= 2.4 ? 6.02 + nu * (9.11 - 1.27 * nu) : 12.953 + 20 * Math.log10(nu);
        double curvatureDb = 6.02 + rho * (5.556 + rho * (3.418 + 0.256 * rho));
        double both = nu * rho;
        double surfaceDb = both <= 3
                ? both * (11.45 + both * (2.19 - 0.206 * both)) - 6.02
                : both <= 5 ? both * (13.47 + both * (1.058 - 0.048 * both)) - 6.02 : 20 * both - 18.2;
        return edgeDb + curvatureDb + surfaceDb;
    }
}
