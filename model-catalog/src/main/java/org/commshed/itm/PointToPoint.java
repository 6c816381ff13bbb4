package org.commshed.itm;

import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/** Describes a path from its profile: the horizons, the irregularity, and the heights above fitted lines. */
final class PointToPoint {
    private final PathParameters path;
    private final Doubts doubts;
    private final EvenProfile profile = new EvenProfile();
    private final Horizons horizons = new Horizons(profile);
    private final Irregularity irregularity = new Irregularity(profile);

    PointToPoint(PathParameters path, Doubts doubts) {
        this.path = path;
        this.doubts = doubts;
    }

    /** Fills in the parameters, reports the horizons, and says whether the ground blocks the direct ray. */
    boolean describe(RadioPath source, Trace trace) {
        profile.follow(source);
        doubts.raise(Doubt.CLUTTER_IGNORED, profile.hasClutter());
        Terminal tx = path.tx;
        Terminal rx = path.rx;
        double distanceM = profile.lengthM();
        path.distanceM = distanceM;
        path.setElevation(profile.middleAmslM());
        boolean blocked = horizons.find(source, path);
        if (blocked) {
            reportEdge(source, horizons.txPoint(), trace);
            if (horizons.rxPoint() != horizons.txPoint()) {
                reportEdge(source, horizons.rxPoint(), trace);
            }
        }

        double fromM = foregroundM(tx);
        double toM = distanceM - foregroundM(rx);
        path.irregularityM = irregularity.between(fromM, toM, trace.allowsShortcuts());
        boolean mostlyOpen = tx.horizonM + rx.horizonM > 1.5 * distanceM;
        double txRiseM = profile.aboveFitM(0, fromM, mostlyOpen ? toM : 0.9 * tx.horizonM);
        double rxRiseM = profile.aboveFitM(profile.last(), mostlyOpen ? fromM : distanceM - 0.9 * rx.horizonM, toM);
        tx.setEffectiveHeight(tx.heightM + Math.max(0, txRiseM), path.earthRadiusM);
        rx.setEffectiveHeight(rx.heightM + Math.max(0, rxRiseM), path.earthRadiusM);
        if (mostlyOpen) {
            estimateHorizons();
        }
        path.joinTerminals();
        return blocked;
    }

    /** An open path shows no horizons, so they are estimated, from heights that are raised if the two would not meet. */
    private void estimateHorizons() {
        path.tx.estimateHorizon(path.irregularityM);
        path.rx.estimateHorizon(path.irregularityM);
        double shortfall = path.distanceM / (path.tx.horizonM + path.rx.horizonM);
        if (shortfall >= 1) {
            raise(path.tx, shortfall * shortfall);
            raise(path.rx, shortfall * shortfall);
        }
    }

    private void raise(Terminal terminal, double factor) {
        terminal.setEffectiveHeight(terminal.effectiveHeightM * factor, path.earthRadiusM);
        terminal.estimateHorizon(path.irregularityM);
    }

    /** The ground at the foot of a mast, which takes no part in the fits. */
    private static double foregroundM(Terminal terminal) {
        return Math.min(15 * terminal.heightM, 0.1 * terminal.horizonM);
    }

    private static void reportEdge(RadioPath source, int point, Trace trace) {
        double x = source.distanceM(point);
        trace.edge(x, source.groundAmslM(point) - 0.5 * source.curvaturePerM() * x * x);
    }
}
