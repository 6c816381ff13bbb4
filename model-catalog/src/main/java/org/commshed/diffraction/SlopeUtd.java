package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;
import org.commshed.model.Trait;

/** The uniform theory of diffraction, with the slope of the field carried from edge to edge. */
public final class SlopeUtd implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
                    "slope-utd",
                    "Slope-UTD",
                    "Traces every ray over the edges, with the field and its slope, and so stays close to Vogler's "
                            + "result even near grazing. It takes up to " + UtdRays.MOST_EDGES + " edges; of more, it "
                            + "keeps those that bend the path most, and warns. Hills are taken as knife edges.",
                    "The method of J. B. Andersen, UTD multiple-edge transition zone diffraction (1997), with distance "
                            + "parameters for each ray after C. Tzaras and S. R. Saunders (2001); for absorbing edges "
                            + "and small angles.")
            .withTraits(Trait.SLOW_ON_MAPS);

    private static final String TOO_MANY = "The path has more than " + UtdRays.MOST_EDGES
            + " edges; slope-UTD leaves out the weakest, so the loss may be too low";

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        Obstacles obstacles = new Obstacles(radio.wavelengthM());
        UtdRays rays = new UtdRays(radio.wavelengthM());
        return (skyline, trace) -> {
            Edges edges = obstacles.find(skyline, trace);
            if (edges.keep(UtdRays.MOST_EDGES)) {
                trace.warn(TOO_MANY);
            }
            edges.reportAll(trace);
            return edges.count() == 0 ? 0 : Math.max(0, rays.lossDb(edges));
        };
    }
}
