package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.Skyline;

/**
 * Deygout's three edges, less Causebrook's correction.
 *
 * <p>The thesis writes one symbol for two losses of a side edge. The loss that is added is the one on the edge's part of
 * the path; the one in the correction is that of the edge alone on the whole path. Only so does the correction vanish
 * for a minor edge.
 */
public final class Causebrook implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "causebrook",
            "Causebrook",
            "The main obstacle and the worst one on each side of it, less a correction for the loss that Deygout's "
                    + "construction overstates when edges are alike or close together.",
            "J. H. Causebrook and B. Davies, BBC Research Department Report 1971/43, as given in " + Sources.MARTINEZ
                    + ", equations 4.44 to 4.46.");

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
            return mainDb + sideDb(edges, 0, main, mainDb, trace) + sideDb(edges, main, receiver, mainDb, trace);
        };
    }

    /** The corrected loss between the main edge and an antenna. The correction never adds loss, nor makes a gain. */
    private static double sideDb(Edges edges, int from, int to, double mainDb, Trace trace) {
        int edge = edges.report(edges.principal(from, to), trace);
        if (edge == Skyline.NONE) {
            return 0;
        }
        int receiver = edges.receiver();
        double cosine = from == 0 ? edges.coupling(0, edge, to, receiver) : edges.coupling(0, from, edge, receiver);
        double correctionDb = Math.max(0, 6 - mainDb + edges.lossDb(0, edge, receiver)) * cosine;
        return Math.max(0, edges.lossDb(from, edge, to) - correctionDb);
    }
}
