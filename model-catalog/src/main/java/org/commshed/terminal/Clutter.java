package org.commshed.terminal;

import java.util.List;
import org.commshed.model.Description;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.Restriction;
import org.commshed.model.Term;
import org.commshed.model.Trait;

/** What the three methods of P.2108 share. One parameter chooses among them, so no two are ever added together. */
final class Clutter {
    static final Parameter.Choice METHOD = Parameter.Choice.of(
            "clutter_method", "Clutter loss (P.2108)", "off", "height-gain", "terrestrial", "earth-space");
    static final Parameter.Numeric PERCENTAGE =
            Percentages.parameter("clutter_percentage", "Locations with no more clutter loss than this");
    static final Term TERM = new Term("terminal_clutter_db", "Clutter");

    private Clutter() {}

    static Description describe(String method, String name, String section, String summary) {
        return Description.of(
                        "p2108-" + method,
                        name,
                        summary + " It is on with clutter_method=" + method
                                + ", and warns if the model counts clutter too.",
                        "Recommendation ITU-R P.2108-1, Prediction of Clutter Loss, Annex 1, section " + section + ".")
                .withParameters(METHOD)
                .withTraits(Trait.INCLUDES_CLUTTER);
    }

    /** These Recommendations allow nothing outside their ranges. */
    static List<Restriction> forbidAllBeyond(Description description) {
        return description.limits().stream()
                .<Restriction>map(Restriction.OfQuantity::new)
                .toList();
    }
}
