package org.commshed.empirical;

import org.commshed.model.Parameter;
import org.commshed.model.Radio;
import org.commshed.profile.RadioPath;

/** The buildings that a path crosses. The Walfisch formulas ask for them path by path, whatever their source. */
public interface Streets {
    Parameter.Numeric ROOF_HEIGHT = Parameter.Numeric.of("roof_height", "Roof height", "m", 15, 1, 500);
    Parameter.Numeric SPACING = Parameter.Numeric.of("building_spacing", "Building spacing", "m", 35, 1, 1000);
    Parameter.Numeric WIDTH = Parameter.Numeric.of("street_width", "Street width", "m", 17.5, 0.5, 500)
            .withDefaultRule("half the building spacing", radio -> radio.number(SPACING) / 2);
    Parameter.Numeric ANGLE = Parameter.Numeric.of("street_angle", "Angle between street and path", "°", 90, 0, 90);
    Parameter.Choice LINE_OF_SIGHT = Parameter.Choice.of("los", "Line of sight", "false", "true");

    /** The mean height of the roofs above the ground. */
    double roofHeightM(RadioPath path);

    /** The mean distance between the centres of the rows of buildings. */
    double spacingM(RadioPath path);

    /** The width of the receiver's street. */
    double widthM(RadioPath path);

    /**
     * The streets of each path's own buildings, where it crosses enough of them, and otherwise those of the settings. Spacing
     * and width are held to 100 m and 50 m, our own bounds, so that a park on the path does not count as a street.
     */
    static Streets of(Radio radio) {
        double roofHeightM = radio.number(ROOF_HEIGHT);
        double spacingM = radio.number(SPACING);
        double widthM = radio.number(WIDTH);
        return new Streets() {
            @Override
            public double roofHeightM(RadioPath path) {
                return path.buildings().count() > 0 ? path.buildings().meanHeightM() : roofHeightM;
            }

            @Override
            public double spacingM(RadioPath path) {
                return path.buildings().count() > 1
                        ? Math.min(100, path.buildings().meanSpacingM())
                        : spacingM;
            }

            @Override
            public double widthM(RadioPath path) {
                return path.buildings().count() > 1
                        ? Math.min(50, path.buildings().meanGapM())
                        : widthM;
            }
        };
    }

    static boolean isLineOfSight(Radio radio) {
        return radio.choice(LINE_OF_SIGHT).equals("true");
    }
}
