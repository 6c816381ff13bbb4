package org.commshed.clearair;

import org.commshed.diffraction.DeltaBullingtonLoss;
import org.commshed.model.Radio;
import org.commshed.model.Trace;
import org.commshed.profile.PathView;
import org.commshed.profile.RadioPath;

/** Delta-Bullington diffraction over the ground and its clutter, in median and in anomalous air (§4.3). */
final class TerrainDiffraction {
    /** Equation 7b. */
    private static final double ANOMALOUS_K_FACTOR = 3;

    private final DeltaBullingtonLoss method;
    private final PathView median;
    private final PathView anomalous;
    private final EdgeRelay relay = new EdgeRelay();

    /** Clutter nearer to an antenna than {@code clearingM} is left out. */
    TerrainDiffraction(Radio radio, double clearingM) {
        // The speed of light as ITU-R's reference software rounds it.
        method = new DeltaBullingtonLoss(radio, 299.8 / radio.frequencyMhz());
        median = PathView.ofSurface(Settings.medianKFactor(radio), clearingM);
        anomalous = PathView.ofSurface(ANOMALOUS_K_FACTOR, clearingM);
    }

    /** L_d50. The edge is reported to the trace. */
    double medianDb(PathAnalysis analysis, Trace trace) {
        RadioPath path = analysis.path();
        PathView view = analysis.ground();
        if (analysis.hasClutter()) {
            view = median;
            view.follow(path);
        }
        relay.hasEdge = false;
        double lossDb = method.lossDb(view, view.smoothEarth(), path.seaFraction(), relay);
        if (relay.hasEdge) {
            // The trace expects the flattening of the path, not that of the view.
            double x = relay.distanceM;
            trace.edge(x, relay.heightM + 0.5 * (view.curvaturePerM() - path.curvaturePerM()) * x * x);
        }
        return lossDb;
    }

    /** L_dβ. */
    double anomalousDb(PathAnalysis analysis) {
        anomalous.follow(analysis.path());
        return method.lossDb(anomalous, anomalous.smoothEarth(), analysis.path().seaFraction(), Trace.SILENT);
    }

    private static final class EdgeRelay implements Trace {
        private boolean hasEdge;
        private double distanceM;
        private double heightM;

        @Override
        public void edge(double atM, double flattenedM) {
            hasEdge = true;
            distanceM = atM;
            heightM = flattenedM;
        }
    }
}
