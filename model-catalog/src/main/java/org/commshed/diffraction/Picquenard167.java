package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.Skyline;

/** Åsen's fit of Picquenard's construction to measurements. */
public final class Picquenard167 implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "picquenard-167",
            "Picquenard 1.67",
            "The greatest of Picquenard's terms plus 0.67 times the next. Fitted to measurements in Norway, where it "
                    + "did better than three-edge Deygout on paths with many obstacles.",
            "W. Åsen's method, as given in " + Sources.MARTINEZ + ", §4.3.8.");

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
        int greatest = Skyline.NONE;
        int next = Skyline.NONE;
        double greatestDb = 0;
        double nextDb = 0;
        for (int edge = 1; edge <= edges.count(); edge++) {
            double termDb = Picquenard.termDb(edges, edge);
            if (termDb > greatestDb) {
                next = greatest;
                nextDb = greatestDb;
                greatest = edge;
                greatestDb = termDb;
            } else if (termDb > nextDb) {
                next = edge;
                nextDb = termDb;
            }
        }
        edges.report(greatest, trace);
        edges.report(next, trace);
        return greatestDb + 0.67 * nextDb;
    }
}
