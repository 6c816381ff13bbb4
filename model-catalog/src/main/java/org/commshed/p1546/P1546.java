package org.commshed.p1546;

import java.util.List;
import java.util.stream.Stream;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Percentages;
import org.commshed.model.PropagationModel;
import org.commshed.model.Quantity;
import org.commshed.model.Radio;
import org.commshed.model.Restriction;
import org.commshed.model.Standing;
import org.commshed.model.Trait;
import org.jspecify.annotations.Nullable;

/** Recommendation ITU-R P.1546-6. The installed model has the land curves only; for the sea, make one with the tables. */
public final class P1546 implements PropagationModel {
    private static final Description DESCRIPTION = Description.of(
                    "p1546",
                    "ITU-R P.1546",
                    "The broadcasters' curves of field strength, corrected for the transmitter's height above the mean "
                            + "terrain, the clearance angle at the receiver, troposcatter, and the clutter at both ends. It "
                            + "sees no single hill in the middle of a path, and ignores the k-factor. The land curves are "
                            + "built in by their closed form, which is 0.09 dB r.m.s. from the ITU's tables and 1.24 dB at "
                            + "worst. For the exact values, and for any path over sea or coastal land, load the tables with "
                            + "--p1546-tables FILE; without them such a link is refused, and a map uses the land curves and "
                            + "warns. With no profile, parameters describe the path; with terrain_known=true the clearance "
                            + "angles apply, and the effective height holds under 15 km too. The transmitter is always the "
                            + "Recommendation's base terminal, so put the higher end there. It refuses times outside 1 to "
                            + "50 % and locations outside 1 to 99 %. For a mast under 10 m over sea it keeps equation 11c "
                            + "continuous, where the reference software mixes two kinds of logarithm; and over the "
                            + "sea part of a mixed path it takes the effective height as at least 3 m.",
                    "Recommendation ITU-R P.1546-6, Method for Point-to-Area Predictions for Terrestrial Services in the "
                            + "Frequency Range 30 MHz to 4000 MHz, Annexes 5 and 6, as in I. Stevanovic's reference software; "
                            + "the closed form is that of Annex 8 of P.1546-1.")
            .withParameters(
                    Environment.PARAMETER,
                    Environment.CITY,
                    Percentages.TIME,
                    Percentages.LOCATION,
                    Corrections.AREA_WIDTH,
                    Setting.TX_CLUTTER,
                    Setting.RX_CLUTTER,
                    Procedure.SEA,
                    Setting.COASTAL,
                    Setting.BY_SEA,
                    Setting.EFFECTIVE_HEIGHT,
                    Setting.SEA_SHARE,
                    Setting.GROUND_RISE,
                    Setting.TERRAIN_KNOWN,
                    Setting.TX_CLEARANCE,
                    Setting.RX_CLEARANCE)
            .withLimit(Quantity.FREQUENCY, 30, 4000)
            .withLimit(Quantity.DISTANCE, 0, Procedure.LONGEST_KM)
            .withLimit(Quantity.TX_HEIGHT, 0, Procedure.HIGHEST_M)
            .withLimit(Quantity.RX_HEIGHT, 1, Procedure.HIGHEST_M)
            .withTraits(Trait.INCLUDES_GROUND, Trait.INCLUDES_DIFFRACTION, Trait.INCLUDES_CLUTTER)
            .withUse(Standing.GENERAL, Environment.values());

    private final @Nullable FieldStrengthTables tables;

    /** The model with the built-in land curves. */
    public P1546() {
        tables = null;
    }

    /** The model with the ITU's tables, for land and sea alike. Pass it to {@code Catalog.with}. */
    public P1546(FieldStrengthTables tables) {
        this.tables = tables;
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Restriction> restrictions() {
        return Stream.concat(
                        DESCRIPTION.limits().stream().map(Restriction.OfQuantity::new),
                        Stream.of(Restriction.of(Percentages.TIME, 1, 50), Restriction.of(Percentages.LOCATION, 1, 99)))
                .toList();
    }

    @Override
    public List<String> warnings(Radio radio) {
        boolean hasAngle = radio.number(Setting.TX_CLEARANCE) != 0 || radio.number(Setting.RX_CLEARANCE) != 0;
        return hasAngle && radio.choice(Setting.TERRAIN_KNOWN).equals("false")
                ? List.of("P.1546 uses the clearance angles that are set only with terrain_known=true and no profile")
                : List.of();
    }

    @Override
    public Loss prepare(Radio radio) {
        return new Procedure(radio, tables);
    }
}
