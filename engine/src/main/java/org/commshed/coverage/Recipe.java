package org.commshed.coverage;

import java.util.List;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.network.Receiver;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.jspecify.annotations.Nullable;

/**
 * All that a combined map depends on.
 *
 * @param area the ground that it is cut to, if any
 * @param indoors the landscape whose clutter classes give the indoor loss, if they do
 */
record Recipe(
        Combination combination,
        List<Emitter> emitters,
        Extent extent,
        @Nullable Area area,
        Plot.@Nullable Indoors indoors) {
    /** The part that lies in a rectangle, which must meet its extent. No model runs for a pixel outside it. */
    Recipe within(Extent part) {
        Extent both = extent.intersection(part).orElseThrow();
        return new Recipe(
                combination,
                emitters.stream()
                        .flatMap(emitter -> emitter.within(both).stream())
                        .toList(),
                both,
                area,
                indoors);
    }

    static boolean involvesInterference(ResultKind kind) {
        return kind == ResultKind.SINR || kind == ResultKind.RSRQ || kind == ResultKind.THROUGHPUT;
    }

    static boolean needsReferenceSignal(ResultKind kind) {
        return kind == ResultKind.RSRP || kind == ResultKind.RSRQ;
    }

    static Combination combination(ResultKind kind, double threshold, Project project) {
        Receiver receiver = project.receiver();
        return switch (kind) {
            case PATH_LOSS, LEVEL, FIELD_STRENGTH, RSRP, SERVER, UPLINK -> new BestServer();
            case SECOND_SERVER -> new SecondServer(threshold);
            case SERVER_COUNT -> new ServerCount(threshold, Double.POSITIVE_INFINITY);
            case OVERLAP -> new ServerCount(receiver.sensitivityDbm(), threshold);
            case SINR, RSRQ, THROUGHPUT -> new Interference(kind, receiver.noiseFloorDbm(1), new Leakage(project));
        };
    }
}
