package org.commshed.path;

import org.commshed.clutter.ClutterUse;
import org.commshed.model.Term;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.profile.Profile;

/**
 * The prediction for one path, with what it was made from.
 *
 * @param predictor the one that gave it, with the environment and positions that were set; it belongs to this result alone
 * @param profile the ground as that predictor was given it
 * @param departureSlope the tangent of the angle at which the signal leaves: to the receiver, or to what hides it
 * @param clutterUse the way that the receiver's clutter entered; never automatic
 * @param buildingsDecided whether the loss is that over open ground with buildings as obstacles, for being greater than the
 *     model's own
 */
public record PathLoss(
        Prediction prediction,
        Predictor predictor,
        Profile profile,
        double departureSlope,
        ClutterUse clutterUse,
        boolean buildingsDecided) {
    /** The loss of the receiver's class. */
    public static final Term CLASS_LOSS = new Term("class_loss_db", "Clutter class");

    public double lossDb() {
        return prediction.lossDb();
    }
}
