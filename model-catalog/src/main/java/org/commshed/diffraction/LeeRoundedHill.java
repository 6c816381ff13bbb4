package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.profile.Skyline;

/**
 * Lee's rounded hill: a knife edge, seen from an antenna that is shifted by δ.
 *
 * <p>The thesis turns δ into decibels with a factor (its equation 4.31) that does not have the units to do so. The shift
 * is applied to the geometry instead. Raising the receiver by {@code (1 + r2/r1)·s} lowers the edge by {@code s}.
 */
public final class LeeRoundedHill implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
                    "lee-rounded",
                    "Lee's rounded hill",
                    "Takes the main obstacle as a knife edge, shifted for the radius of its top: the shadow is a little "
                            + "brighter for vertical polarization and darker for horizontal. It ignores other obstacles, "
                            + "and gives much less loss than the rounded obstacle of ITU-R.",
                    "W. C. Y. Lee's antenna shift, as given in " + Sources.MARTINEZ + ", equations 4.24 to 4.29.")
            .withParameters(Radio.POLARIZATION);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        double shiftM = (radio.isVerticallyPolarized() ? 0.316 : -0.333) * wavelengthM;
        Obstacles obstacles = new Obstacles(wavelengthM);
        return (skyline, trace) -> {
            Edges edges = obstacles.find(skyline, trace);
            int receiver = edges.receiver();
            int edge = edges.report(edges.principal(0, receiver), trace);
            if (edge == Skyline.NONE) {
                return 0;
            }
            double heightM = edges.heightAboveRayM(0, edge, receiver)
                    - shiftM * Math.cbrt(Hilltop.radiusM(skyline, edges, edge) / wavelengthM);
            return KnifeEdge.lossDb(heightM * edges.nuPerM(0, edge, receiver));
        };
    }
}
