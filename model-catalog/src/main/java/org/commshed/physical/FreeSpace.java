package org.commshed.physical;

import org.commshed.model.Description;
import org.commshed.model.FreeSpaceLoss;
import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Term;

/** Spreading alone. */
public final class FreeSpace implements PropagationModel {
    private static final Description DESCRIPTION = Description.of(
            "free-space",
            "Free space",
            "Spreading alone, over the straight line between the antennas. With a diffraction method it suits fixed "
                    + "links whose antennas stand clear of trees and buildings; for a handset it is optimistic.",
            "Recommendation ITU-R P.525-4, equation 3.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Loss prepare(Radio radio) {
        FreeSpaceLoss freeSpace = new FreeSpaceLoss(radio.wavelengthM());
        return (path, effectiveHeightM, trace) -> trace.term(Term.FREE_SPACE, freeSpace.overDb(path));
    }
}
