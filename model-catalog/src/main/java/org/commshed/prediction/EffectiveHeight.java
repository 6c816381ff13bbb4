package org.commshed.prediction;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.profile.RadioPath;

/**
 * How high the transmitting antenna counts as being, for models that were measured over level ground.
 *
 * <p>Terrain can only raise the effective height. Where a rule would give less than the mast, as it does when the receiver
 * is above it, the mast's own height stands: a mast in a hollow is penalised by diffraction, and not a second time here.
 */
public enum EffectiveHeight {
    GROUND("ground", "Above own ground", "The height of the mast."),
    MEAN_TERRAIN(
            "mean-terrain",
            "Above mean terrain",
            "Above the mean ground 3 to 15 km out or, on a shorter path, over its last four fifths (as in ITU-R P.1546)."),
    RECEIVER("receiver", "Relative to the receiver", "Above the ground at the receiver."),
    SLOPE(
            "slope",
            "Terrain slope",
            "Above the ground near the receiver, extended back to the mast (W. C. Y. Lee's rule). The line is fitted to "
                    + "the last kilometre, and is not taken below the lowest ground on the path; both choices are our own.");

    private static final double MEAN_TERRAIN_END_M = 15_000;
    private static final double SLOPE_WINDOW_M = 1000;

    private final String id;
    private final String label;
    private final String summary;

    EffectiveHeight(String id, String label, String summary) {
        this.id = id;
        this.label = label;
        this.summary = summary;
    }

    /** The rule with a given id, or an {@link InvalidInputException} that lists the ids. */
    public static EffectiveHeight byId(String id) {
        return Stream.of(values())
                .filter(rule -> rule.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("Unknown effective height '" + id + "'. Choose from "
                        + Stream.of(values()).map(EffectiveHeight::id).collect(Collectors.joining(", "))));
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** What the rule measures the height from, in a sentence or two. */
    public String summary() {
        return summary;
    }

    double heightM(RadioPath path) {
        if (this == GROUND) {
            return path.txHeightM();
        }
        return path.txHeightM() + Math.max(0, path.groundAmslM(0) - referenceAmslM(path));
    }

    private double referenceAmslM(RadioPath path) {
        double length = path.lengthM();
        return switch (this) {
            case GROUND -> path.groundAmslM(0);
            case RECEIVER -> path.groundAmslM(path.receiver());
            case MEAN_TERRAIN -> {
                double end = Math.min(length, MEAN_TERRAIN_END_M);
                yield path.meanGroundAmslM(0.2 * end, end);
            }
            case SLOPE -> {
                double start = Math.max(0, length - SLOPE_WINDOW_M);
                double atMast =
                        path.meanGroundAmslM(start, length) - path.groundSlope(start, length) * (start + length) / 2;
                yield Math.max(atMast, path.lowestGroundAmslM());
            }
        };
    }
}
