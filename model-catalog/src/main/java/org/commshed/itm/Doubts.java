package org.commshed.itm;

import java.util.EnumSet;
import java.util.Set;
import org.commshed.model.Trace;
import org.commshed.model.WalkTracker;
import org.commshed.profile.RadioPath;

/** Passes {@link Doubt}s to a trace. Some hold on most pixels of a map, so a map hears each only once a ray. */
final class Doubts {
    private static final double SMALL_ANGLE_RAD = 0.2;

    private final WalkTracker walk = new WalkTracker();
    private final Set<Doubt> raised = EnumSet.noneOf(Doubt.class);
    private Trace trace = Trace.SILENT;

    /** Begins a path. */
    void listen(RadioPath path, Trace listener) {
        if (walk.isNew(path) || !listener.allowsShortcuts() || !listener.equals(trace)) {
            raised.clear();
            trace = listener;
        }
    }

    void raise(Doubt doubt, boolean holds) {
        if (holds && raised.add(doubt)) {
            trace.warn(doubt.words());
        }
    }

    void examine(PathParameters path) {
        examine(path.tx, Doubt.TX_HORIZON_STEEP, Doubt.TX_HORIZON_NEAR, Doubt.TX_HORIZON_FAR);
        examine(path.rx, Doubt.RX_HORIZON_STEEP, Doubt.RX_HORIZON_NEAR, Doubt.RX_HORIZON_FAR);
        raise(
                Doubt.PATH_STEEP,
                Math.abs(path.tx.effectiveHeightM - path.rx.effectiveHeightM) > SMALL_ANGLE_RAD * path.distanceM);
        raise(Doubt.PATH_LONG, path.distanceM > 1000e3);
        raise(Doubt.THIN_AIR, path.surfaceRefractivity < 250);
        raise(Doubt.REFRACTIVITY_HELD, path.refractivityHeld);
    }

    private void examine(Terminal terminal, Doubt steep, Doubt near, Doubt far) {
        raise(steep, Math.abs(terminal.horizonAngleRad) > SMALL_ANGLE_RAD);
        raise(near, terminal.horizonM < 0.1 * terminal.smoothHorizonM);
        raise(far, terminal.horizonM > 3 * terminal.smoothHorizonM);
    }
}
