package org.commshed.obstacle;

import org.commshed.model.Parameter;

/** The electrical constants of the ground. The defaults are those of average ground. */
public final class Ground {
    public static final Parameter.Numeric PERMITTIVITY =
            Parameter.Numeric.of("permittivity", "Relative permittivity of the ground", "", 15, 1.1, 100);
    public static final Parameter.Numeric CONDUCTIVITY =
            Parameter.Numeric.of("conductivity", "Conductivity of the ground", "S/m", 0.005, 0, 100);

    private Ground() {}
}
