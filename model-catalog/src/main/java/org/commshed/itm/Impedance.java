package org.commshed.itm;

import org.commshed.model.Radio;
import org.commshed.obstacle.Ground;

/** The surface transfer impedance of the ground: a complex number with no unit. */
record Impedance(double real, double imaginary) {
    /** √(ε − 1) for a complex permittivity ε, divided by ε for vertical polarization. */
    static Impedance of(Radio radio) {
        double permittivity = radio.number(Ground.PERMITTIVITY);
        double loss = 18_000 * radio.number(Ground.CONDUCTIVITY) / radio.frequencyMhz();
        double size = Math.sqrt(Math.hypot(permittivity - 1, loss));
        double phase = Math.atan2(loss, permittivity - 1) / 2;
        if (radio.isVerticallyPolarized()) {
            size /= Math.hypot(permittivity, loss);
            phase -= Math.atan2(loss, permittivity);
        }
        return new Impedance(size * Math.cos(phase), size * Math.sin(phase));
    }

    double size() {
        return Math.hypot(real, imaginary);
    }
}
