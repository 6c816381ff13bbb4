package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.Skyline;

/** The two main obstacles, as isolated knife edges. */
public final class DoubleEdge implements DiffractionMethod {
    /** The spacing correction holds when each edge loses more than this. */
    private static final double DEEP_SHADOW_DB = 15;

    private static final Description DESCRIPTION = Description.of(
            "double-edge",
            "Double isolated edges",
            "Takes the two main obstacles and ignores the rest. When each loses over 15 dB, it adds their losses and a "
                    + "correction for their spacing. Otherwise it adds the main edge's loss on the whole path to the "
                    + "other's on its part of it, which overstates two edges near grazing by 2.5 dB or more.",
            "Recommendation ITU-R P.526, double isolated edges, as given in " + Sources.MARTINEZ
                    + ", §4.3.2.3, equations 4.16 and 4.17.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        Obstacles obstacles = new Obstacles(radio.wavelengthM());
        return (skyline, trace) -> lossDb(obstacles.find(skyline, trace), trace);
    }

    private static double lossDb(Edges edges, Trace trace) {
        int receiver = edges.receiver();
        int main = edges.report(edges.principal(0, receiver), trace);
        if (main == Skyline.NONE) {
            return 0;
        }
        int before = edges.principal(0, main);
        int after = edges.principal(main, receiver);
        double beforeDb = edges.lossDb(0, before, main);
        double afterDb = edges.lossDb(main, after, receiver);
        int other = edges.report(beforeDb > afterDb ? before : after, trace);
        double otherDb = Math.max(beforeDb, afterDb);
        if (otherDb > DEEP_SHADOW_DB) {
            int first = Math.min(main, other);
            int second = Math.max(main, other);
            double firstDb = edges.lossDb(0, first, second);
            double secondDb = edges.lossDb(first, second, receiver);
            if (Math.min(firstDb, secondDb) > DEEP_SHADOW_DB) {
                double spacing = edges.gapM(0, second)
                        * edges.gapM(first, receiver)
                        / (edges.gapM(first, second) * edges.gapM(0, receiver));
                return firstDb + secondDb + 10 * Math.log10(spacing);
            }
        }
        return edges.lossDb(0, main, receiver) + otherDb;
    }
}
