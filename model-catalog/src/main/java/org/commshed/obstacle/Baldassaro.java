package org.commshed.obstacle;

import org.commshed.diffraction.BullingtonEdge;
import org.commshed.model.Description;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.model.Trait;
import org.commshed.profile.Skyline;

/**
 * Baldassaro's model for a campus or a town whose buildings are in the terrain.
 *
 * <p>It departs from the thesis twice. An edge's height is taken above the line between the antennas, not above the
 * receiver. And Rappaport's 55 % clearance is a share of the Fresnel zone's radius, which is where the knife-edge loss
 * ends; the thesis takes it as a share of the zone's area, which would drop a loss of 5 dB in one step.
 */
public final class Baldassaro implements PropagationModel {
    private static final Description DESCRIPTION = Description.of(
                    "baldassaro",
                    "Baldassaro",
                    "Free space where 55 % of the first Fresnel zone's radius is clear, and Lee's knife edge elsewhere. "
                            + "A second blockage between the highest one and the receiver is joined to it by Bullington's "
                            + "construction. For short paths over terrain that includes the buildings; it has no term "
                            + "for trees, and was 5 to 17 dB optimistic on the author's own measurements.",
                    "P. M. Baldassaro, RF and GIS: Field Strength Prediction for Frequencies between 900 MHz and 28 GHz "
                            + "(2001), equations 5 and 8 to 14, with edge heights above the line between the antennas.")
            .withLimit(Quantity.FREQUENCY, 900, 28_000)
            .withTraits(Trait.INCLUDES_DIFFRACTION);

    /** The Fresnel parameter of an edge that leaves 55 % of the first zone's radius clear. */
    private static final double CLEAR_NU = -0.55 * Math.sqrt(2);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Loss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        FreeSpaceLoss freeSpace = new FreeSpaceLoss(wavelengthM);
        return (path, effectiveHeightM, trace) -> {
            double lossDb = trace.term(Term.FREE_SPACE, freeSpace.overDb(path));
            if (!path.hasTerrain()) {
                return lossDb;
            }
            double nu =
                    path.lineOfSight() ? nearMissNu(path, wavelengthM, trace) : blockageNu(path, wavelengthM, trace);
            return lossDb + trace.term(Term.DIFFRACTION, nu <= CLEAR_NU ? 0 : -20 * Math.log10(leeField(nu)));
        };
    }

    private static double nearMissNu(Skyline path, double wavelengthM, Trace trace) {
        int edge = path.principalEdge(0, path.receiver(), wavelengthM);
        if (edge == Skyline.NONE) {
            return CLEAR_NU;
        }
        trace.edge(path.distanceM(edge), path.heightM(edge));
        return path.nu(0, edge, path.receiver(), wavelengthM);
    }

    private static double blockageNu(Skyline path, double wavelengthM, Trace trace) {
        int receiver = path.receiver();
        double raySlope = path.slope(0, receiver);
        int order = highestTouch(path, 0, raySlope);
        int primary = path.touch(order);
        int secondary = order + 1 < path.touchCount()
                ? path.touch(highestTouch(path, order + 1, path.slope(primary, receiver)))
                : primary;
        // With the right geometry these rays always cross between the two blockages, as the thesis requires.
        return BullingtonEdge.crossingNu(path, primary, secondary, wavelengthM, trace);
    }

    /** Of the taut string's touches from {@code first} on, the one that rises highest above a line of a given slope. */
    private static int highestTouch(Skyline path, int first, double slope) {
        int low = first;
        int high = path.touchCount() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (path.slope(path.touch(middle), path.touch(middle + 1)) > slope) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Lee's approximation to the field behind a knife edge: equations 11 to 14. */
    private static double leeField(double nu) {
        if (nu < 0) {
            return 0.5 - 0.62 * nu;
        }
        if (nu <= 1) {
            return 0.5 * Math.exp(-0.95 * nu);
        }
        return nu <= 2.4 ? 0.4 - Math.sqrt(0.1184 - (0.38 - 0.1 * nu) * (0.38 - 0.1 * nu)) : 0.225 / nu;
    }
}
