package org.commshed.diffraction;

import org.commshed.model.Description;
import org.commshed.model.DiffractionMethod;
import org.commshed.model.Radio;

/** Ignores the terrain between the antennas. */
public final class NoDiffraction implements DiffractionMethod {
    private static final Description DESCRIPTION = Description.of(
            "none", "None", "Ignores the terrain between the antennas: hills cast no shadow.", "No source applies.");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public SkylineLoss prepare(Radio radio) {
        return (skyline, trace) -> 0;
    }
}
