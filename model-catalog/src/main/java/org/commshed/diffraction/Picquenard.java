package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;

/** Every obstacle, each on the ray from the one before it to the receiver. */
public final class Picquenard implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "picquenard",
            "Picquenard",
            "Adds the knife-edge losses of all obstacles, each on the ray from the one before it to the receiver. Very "
                    + "pessimistic for many obstacles, and not the same in both directions.",
            "A. Picquenard, Radio Wave Propagation (1974), as given in " + Sources.MARTINEZ + ", §4.3.3.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        Obstacles obstacles = new Obstacles(radio.wavelengthM());
        return (skyline, trace) -> {
            Edges edges = obstacles.find(skyline, trace);
            edges.reportAll(trace);
            double lossDb = 0;
            for (int edge = 1; edge <= edges.count(); edge++) {
                lossDb += termDb(edges, edge);
            }
            return lossDb;
        };
    }

    /** The loss of one edge. One that does not block the path is taken on the ray that passes over it. */
    static double termDb(Edges edges, int edge) {
        if (edges.localNu(edge) <= 0) {
            return KnifeEdge.lossDb(edges.localNu(edge));
        }
        int source = edge - 1;
        while (source > 0 && edges.localNu(source) <= 0) {
            source--;
        }
        return edges.lossDb(source, edge, edges.receiver());
    }
}
