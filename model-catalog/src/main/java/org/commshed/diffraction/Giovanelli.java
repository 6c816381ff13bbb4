package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.Skyline;

/** Deygout's hierarchy of edges, with each main edge seen along the rays that really reach and leave it. */
public final class Giovanelli implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "giovanelli",
            "Giovanelli",
            "Takes the main obstacle between antennas that are raised until they see it over the others, then treats "
                    + "each side of it alike. Accurate in deep shadow; pessimistic for many edges near grazing.",
            "The construction of C. L. Giovaneli, An analysis of simplified solutions for multiple knife-edge "
                    + "diffraction (1984), applied to all obstacles.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        Obstacles obstacles = new Obstacles(radio.wavelengthM());
        return (skyline, trace) -> {
            Edges edges = obstacles.find(skyline, trace);
            return lossDb(edges, 0, edges.receiver(), trace);
        };
    }

    private static double lossDb(Edges edges, int from, int to, Trace trace) {
        int main = edges.report(edges.principal(from, to), trace);
        if (main == Skyline.NONE) {
            return 0;
        }
        double arriving = Double.POSITIVE_INFINITY;
        for (int edge = from; edge < main; edge++) {
            arriving = Math.min(arriving, edges.slope(edge, main));
        }
        double leaving = Double.NEGATIVE_INFINITY;
        for (int edge = main + 1; edge <= to; edge++) {
            leaving = Math.max(leaving, edges.slope(main, edge));
        }
        double heightM = (arriving - leaving) * edges.gapM(from, main) * edges.gapM(main, to) / edges.gapM(from, to);
        return KnifeEdge.lossDb(heightM * edges.nuPerM(from, main, to))
                + lossDb(edges, from, main, trace)
                + lossDb(edges, main, to, trace);
    }
}
