package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;

/** Every obstacle, each on the ray between its neighbours. */
public final class EpsteinPeterson implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "epstein-peterson",
            "Epstein-Peterson",
            "Adds the knife-edge losses of all obstacles, each on the ray between its two neighbours. Best for "
                    + "obstacles that are far apart; pessimistic for many near grazing, which cost 6 dB each.",
            "The construction of J. Epstein and D. W. Peterson (1953), as given in " + Sources.MARTINEZ + ", §4.3.3.");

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
                lossDb += KnifeEdge.lossDb(edges.localNu(edge));
            }
            return lossDb;
        };
    }
}
