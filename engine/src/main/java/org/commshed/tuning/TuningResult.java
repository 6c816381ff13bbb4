package org.commshed.tuning;

import java.util.List;
import java.util.Map;
import org.commshed.calibration.TunedModel;

/**
 * A tuned model, and the averaged samples that it was fitted to beside each prediction of them. Where there is a noise
 * floor, a prediction is of what the receiver would log.
 *
 * @param after without the correction layer
 * @param crossValidated the honest figure: with the correction layer, if one was made
 * @param ranking every model, best first, if the best was picked; otherwise empty
 * @param floors the noise floor of each cell that has one, by its id
 */
public record TuningResult(
        TunedModel model,
        Agreement before,
        Agreement after,
        Agreement crossValidated,
        Exponent exponent,
        List<Ranked> ranking,
        Map<Integer, NoiseFloor> floors) {}
