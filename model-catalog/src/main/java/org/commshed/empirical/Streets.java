package org.commshed.empirical;

import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.Radio;
import org.commshed.profile.RadioPath;

/**
 * The streets of each path's own buildings, where it crosses enough of them, and otherwise those of the settings. Spacing
 * and width are held to 100 m and 50 m, our own bounds, so that a park on the path does not count as a street.
 */
public final class Streets {
    public static final Parameter.Numeric ROOF_HEIGHT =
            Parameter.Numeric.of("roof_height", "Roof height", "m", 15, 1, 500);
    public static final Parameter.Numeric SPACING =
            Parameter.Numeric.of("building_spacing", "Building spacing", "m", 35, 1, 1000);
    public static final Parameter.Numeric WIDTH = Parameter.Numeric.of(
                    "street_width", "Street width", "m", 17.5, 0.5, 500)
            .withDefaultRule("half the building spacing", radio -> radio.number(SPACING) / 2);
    public static final Parameter.Numeric ANGLE =
            Parameter.Numeric.of("street_angle", "Angle between street and path", "°", 90, 0, 90);
    public static final Parameter.Choice LINE_OF_SIGHT = Parameter.Choice.of("los", "Line of sight", "false", "true");

    private final double roofHeightM;
    private final double spacingM;
    private final double widthM;

    public Streets(Radio radio) {
        roofHeightM = radio.number(ROOF_HEIGHT);
        spacingM = radio.number(SPACING);
        widthM = radio.number(WIDTH);
    }

    public static boolean isLineOfSight(Radio radio) {
        return radio.choice(LINE_OF_SIGHT).equals("true");
    }

    /** Whether the surroundings are the centre of a large city. */
    public static boolean isMetropolitan(Radio radio) {
        return Environment.of(radio) == Environment.URBAN && HataFormula.isLargeCity(radio);
    }

    /** COST 231's loss for the angle between street and path, which ITU-R P.1411 shares. */
    public static double orientationDb(Radio radio) {
        double angleDeg = radio.number(ANGLE);
        if (angleDeg < 35) {
            return -10 + 0.354 * angleDeg;
        }
        return angleDeg < 55 ? 2.5 + 0.075 * (angleDeg - 35) : 4 - 0.114 * (angleDeg - 55);
    }

    /** COST 231's kf, the loss over the rows of buildings for each decade of frequency, which ITU-R P.1411 shares up to 2 GHz. */
    public static double screenDbPerDecade(Radio radio) {
        return -4 + (isMetropolitan(radio) ? 1.5 : 0.7) * (radio.frequencyMhz() / 925 - 1);
    }

    /** The mean height of the roofs above the ground. */
    public double roofHeightM(RadioPath path) {
        return path.buildings().count() > 0 ? path.buildings().meanHeightM() : roofHeightM;
    }

    /** The mean distance between the centres of the rows of buildings. */
    public double spacingM(RadioPath path) {
        return path.buildings().count() > 1 ? Math.min(100, path.buildings().meanSpacingM()) : spacingM;
    }

    /** The width of the receiver's street. */
    public double widthM(RadioPath path) {
        return path.buildings().count() > 1 ? Math.min(50, path.buildings().meanGapM()) : widthM;
    }
}
