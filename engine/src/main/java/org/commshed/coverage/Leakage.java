package org.commshed.coverage;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.commshed.criteria.Coupling;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;

/** How much of one carrier a receiver tuned to another takes in: by the project's tables if it has them, or else by flat spectra. */
final class Leakage {
    private final double adjacentGain;
    private final @Nullable Coupling coupling;
    private final Map<Double, Double> sharesByOffset = new ConcurrentHashMap<>();

    Leakage(Project project) {
        adjacentGain = Math.pow(10, -project.receiver().adjacentRejectionDb() / 10);
        coupling = project.studies().coupling();
    }

    /** The share, relative to that of a signal on the victim's own channel, whose level is given after the same filter. */
    double share(Carrier source, Carrier victim) {
        Coupling tables = coupling;
        if (tables == null) {
            return source.shareIn(victim, adjacentGain);
        }
        return sharesByOffset.computeIfAbsent(
                source.apartMhz(victim), mhz -> tables.share(1000 * mhz) / tables.share(0));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Leakage that
                && adjacentGain == that.adjacentGain
                && Objects.equals(coupling, that.coupling);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(adjacentGain);
    }
}
