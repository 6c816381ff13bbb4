package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.profile.Skyline;

/** The main obstacle as a cylinder. */
public final class RoundedObstacle implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "rounded",
            "Rounded obstacle",
            "Takes the main obstacle as a cylinder, whose radius is fitted to its top; a sharp ridge stays a knife edge. "
                    + "For one bare hill on a finely sampled profile. It ignores other obstacles, and does not suit "
                    + "paths beyond the horizon over water or plains.",
            "Recommendation ITU-R P.526, single rounded obstacle, with T = k·m^b, as given in " + Sources.MARTINEZ
                    + ", equations 4.9 to 4.15.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        double wavelengthM = radio.wavelengthM();
        Obstacles obstacles = new Obstacles(wavelengthM);
        return (skyline, trace) -> {
            Edges edges = obstacles.find(skyline, trace);
            int receiver = edges.receiver();
            int edge = edges.report(edges.principal(0, receiver), trace);
            if (edge == Skyline.NONE) {
                return 0;
            }
            double edgeDb = edges.lossDb(0, edge, receiver);
            double radiusM = Hilltop.radiusM(skyline, edges, edge);
            if (radiusM == 0) {
                return edgeDb;
            }
            double size = Math.cbrt(Math.PI * radiusM / wavelengthM);
            double m = radiusM * (1 / edges.gapM(0, edge) + 1 / edges.gapM(edge, receiver)) / size;
            double n = Math.max(0, edges.heightAboveRayM(0, edge, receiver)) * size * size / radiusM;
            double curvatureDb = (8.2 + 12 * n) * Math.pow(m, 0.73 + 0.27 * (1 - Math.exp(-1.43 * n)));
            // T is given for an obstacle that reaches the ray. Below the ray it fades with the edge's own loss.
            return edgeDb + curvatureDb * Math.min(1, edgeDb / 6);
        };
    }
}
