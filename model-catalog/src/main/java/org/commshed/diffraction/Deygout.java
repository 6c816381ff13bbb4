package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.profile.Skyline;

/** Deygout's construction, limited to three edges and corrected as in ITU-R P.526. */
public final class Deygout implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "deygout",
            "Deygout, three edges",
            "The main obstacle and the worst one on each side of it, plus an empirical correction that reaches "
                    + "10 dB + 0.04 dB/km even for a single edge. It was ITU-R's general method before delta-Bullington.",
            "Recommendation ITU-R P.526, general method for one or more obstacles, as given in " + Sources.MARTINEZ
                    + ", equations 4.18 to 4.23.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        Obstacles obstacles = new Obstacles(radio.wavelengthM());
        return (skyline, trace) -> {
            Edges edges = obstacles.find(skyline, trace);
            int receiver = edges.receiver();
            int main = edges.report(edges.principal(0, receiver), trace);
            if (main == Skyline.NONE) {
                return 0;
            }
            double mainDb = edges.lossDb(0, main, receiver);
            double sidesDb = edges.lossDb(0, edges.report(edges.principal(0, main), trace), main)
                    + edges.lossDb(main, edges.report(edges.principal(main, receiver), trace), receiver);
            return mainDb + (1 - Math.exp(-mainDb / 6)) * (sidesDb + 10 + 0.00004 * skyline.lengthM());
        };
    }
}
