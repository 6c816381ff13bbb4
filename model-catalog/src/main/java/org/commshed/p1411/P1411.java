package org.commshed.p1411;

import java.util.List;
import org.commshed.empirical.Streets;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Limit;
import org.commshed.model.Parameter;
import org.commshed.model.Percentages;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Standing;
import org.commshed.model.Trait;

/** Five of the Recommendation's methods, chosen by a parameter. */
public final class P1411 implements PropagationModel {

    private static final Parameter.Choice METHOD = Parameter.Choice.of(
            "p1411_method",
            "Method",
            "over-rooftop",
            "canyon",
            "street-level",
            "general-below-roof",
            "general-above-roof");

    private static final Description DESCRIPTION = Description.of(
                    "p1411",
                    "ITU-R P.1411",
                    "Short paths in towns; the range shown is that of over-rooftop, and each method warns of its own. "
                            + "over-rooftop (section 4.2.2.1) is the urban method for a mast near roofs of even height; with "
                            + "los=true it becomes canyon. canyon (4.1.2) is line of sight along a street, 300 MHz to 15 GHz "
                            + "and up to 1 km. street-level (4.3.1) is for two low terminals, 300 to 3000 MHz and up to 3 km, "
                            + "and passes from line of sight to none within transition_width. general-below-roof (4.1.1, "
                            + "from 800 MHz and up to 715 m) and general-above-roof (4.2.1, from 2.2 GHz and up to 1.2 km) "
                            + "are the site-general fits; without line of sight, urban means high-rise, suburban low-rise, "
                            + "and open residential, and above the roofs there is only a high-rise fit. The percentage of "
                            + "locations applies to these three; the fits spread normally. Urban surroundings in a large "
                            + "city count as a metropolitan centre, or as dense urban. The methods for street corners and "
                            + "for suburban rooftops are not included.",
                    "Recommendation ITU-R P.1411-12, Propagation Data and Prediction Methods for the Planning of Short-Range "
                            + "Outdoor Radiocommunication Systems, Annex 1, as in the Communications Research Centre "
                            + "Canada's crc-covlib.")
            .withParameters(
                    METHOD,
                    Environment.PARAMETER,
                    Environment.CITY,
                    Streets.LINE_OF_SIGHT,
                    Streets.ROOF_HEIGHT,
                    Streets.SPACING,
                    Streets.WIDTH,
                    Streets.ANGLE,
                    OverRooftop.BUILT_LENGTH,
                    Canyon.BOUND,
                    Canyon.ROAD_HEIGHT,
                    Percentages.LOCATION,
                    StreetLevel.TRANSITION)
            .withOnlyLimits(OverRooftop.LIMITS)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_CLUTTER, Trait.READS_STREETS)
            .withUse(Standing.GENERAL, Environment.URBAN, Environment.SUBURBAN);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Limit> limits(Radio radio) {
        return method(radio).limits();
    }

    @Override
    public List<String> warnings(Radio radio) {
        return method(radio).warnings();
    }

    @Override
    public Loss prepare(Radio radio) {
        return method(radio);
    }

    private static Method method(Radio radio) {
        return switch (radio.choice(METHOD)) {
            case "canyon" -> new Canyon(radio);
            case "street-level" -> new StreetLevel(radio);
            case "general-below-roof" -> new SiteGeneral(radio, false);
            case "general-above-roof" -> new SiteGeneral(radio, true);
            default -> Streets.isLineOfSight(radio) ? new Canyon(radio) : new OverRooftop(radio);
        };
    }
}
