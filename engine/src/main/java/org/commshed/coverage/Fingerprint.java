package org.commshed.coverage;

import java.util.Objects;
import org.commshed.project.ResultKind;
import org.jspecify.annotations.Nullable;

/**
 * Stands for all that the values of a map depend on. A map is stale if its fingerprint no longer {@code equals} the
 * project's. Names, legends and whatever else leaves the values alone play no part. It holds only within one run.
 */
public final class Fingerprint {
    private final Recipe recipe;
    private final ResultKind kind;
    private final double cutOff;

    Fingerprint(Recipe recipe, ResultKind kind, double threshold) {
        this.recipe = recipe;
        this.kind = kind;
        cutOff = kind == ResultKind.SERVER ? threshold : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fingerprint that
                && kind == that.kind
                && cutOff == that.cutOff
                && recipe.equals(that.recipe);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, recipe);
    }
}
