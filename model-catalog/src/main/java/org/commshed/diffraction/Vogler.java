package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trait;

/** The Fresnel-Kirchhoff field behind several knife edges, with no geometric approximation. */
public final class Vogler implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
                    "vogler",
                    "Vogler",
                    "The exact field behind a row of knife edges, and the reference for the other methods. It takes up to "
                            + VoglerSeries.MOST_EDGES + " edges; of more, it keeps those that bend the path most, and "
                            + "warns. Hills are still taken as knife edges, so it is optimistic for round ones.",
                    "The function of L. E. Vogler, An attenuation function for multiple knife-edge diffraction (1982), "
                            + "summed as his series of repeated integrals of the error function.")
            .withTraits(Trait.SLOW_ON_MAPS);

    private static final String TOO_MANY = "The path has more than " + VoglerSeries.MOST_EDGES
            + " edges; Vogler's method leaves out the weakest, so the loss may be too low";
    private static final String TOO_CLOSE =
            "Two edges are too close together for Vogler's series; the weaker one is left out";

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        Obstacles obstacles = new Obstacles(radio.wavelengthM());
        VoglerSeries series = new VoglerSeries(radio.wavelengthM());
        return (skyline, trace) -> {
            Edges edges = obstacles.find(skyline, trace);
            if (edges.keep(VoglerSeries.MOST_EDGES)) {
                trace.warn(TOO_MANY);
            }
            while (series.dropOneOfAClosePair(edges)) {
                trace.warn(TOO_CLOSE);
            }
            edges.reportAll(trace);
            return edges.count() == 0 ? 0 : Math.max(0, series.lossDb(edges));
        };
    }
}
