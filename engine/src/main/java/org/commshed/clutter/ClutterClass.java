package org.commshed.clutter;

import org.commshed.model.Environment;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/**
 * One row of a project's table of clutter.
 *
 * @param id from 1 to {@link #HIGHEST_ID}; drawn areas and tables of codes refer to it
 * @param colour 0xRRGGBB
 * @param lossDb what a receiver below the class's height loses, against open ground
 * @param sigmaDb the standard deviation of the level from place to place
 */
public record ClutterClass(
        int id,
        String name,
        Cover cover,
        int colour,
        double heightM,
        double lossDb,
        Environment environment,
        double sigmaDb,
        double indoorLossDb) {
    public static final int HIGHEST_ID = 100;

    public ClutterClass {
        Numbers.requireWithin("The id of a clutter class", id, 1, HIGHEST_ID, "");
        name = name.strip();
        if (name.isEmpty()) {
            throw new InvalidInputException("A clutter class needs a name");
        }
        colour &= 0xffffff;
        Numbers.requireWithin("The height of " + name, heightM, 0, 500, "m");
        Numbers.requireWithin("The loss of " + name, lossDb, -50, 100, "dB");
        Numbers.requireWithin("The σ of " + name, sigmaDb, 0, 30, "dB");
        Numbers.requireWithin("The indoor loss of " + name, indoorLossDb, 0, 100, "dB");
    }

    public ClutterClass withName(String value) {
        return new ClutterClass(id, value, cover, colour, heightM, lossDb, environment, sigmaDb, indoorLossDb);
    }

    public ClutterClass withCover(Cover value) {
        return new ClutterClass(id, name, value, colour, heightM, lossDb, environment, sigmaDb, indoorLossDb);
    }

    public ClutterClass withColour(int value) {
        return new ClutterClass(id, name, cover, value, heightM, lossDb, environment, sigmaDb, indoorLossDb);
    }

    public ClutterClass withHeightM(double value) {
        return new ClutterClass(id, name, cover, colour, value, lossDb, environment, sigmaDb, indoorLossDb);
    }

    public ClutterClass withLossDb(double value) {
        return new ClutterClass(id, name, cover, colour, heightM, value, environment, sigmaDb, indoorLossDb);
    }

    public ClutterClass withEnvironment(Environment value) {
        return new ClutterClass(id, name, cover, colour, heightM, lossDb, value, sigmaDb, indoorLossDb);
    }

    public ClutterClass withSigmaDb(double value) {
        return new ClutterClass(id, name, cover, colour, heightM, lossDb, environment, value, indoorLossDb);
    }

    public ClutterClass withIndoorLossDb(double value) {
        return new ClutterClass(id, name, cover, colour, heightM, lossDb, environment, sigmaDb, value);
    }
}
