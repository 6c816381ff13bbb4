package org.commshed.linkstudy;

import java.util.List;
import org.commshed.quantity.Measure;

/**
 * The budget of one direction.
 *
 * @param lines the power, then every gain (positive) and loss (negative); they add up to the level
 * @param eirpDbm the power radiated toward the other end, relative to an isotropic antenna
 */
public record Budget(List<Line> lines, double eirpDbm, double sensitivityDbm, double noiseFloorDbm) {
    public Budget {
        lines = List.copyOf(lines);
    }

    /** One line: dBm for the first, and dB for the rest. */
    public record Line(String label, double value) {}

    public double levelDbm() {
        return lines.stream().mapToDouble(Line::value).sum();
    }

    /** The same power as {@link #eirpDbm}, relative to a half-wave dipole. */
    public double erpDbm() {
        return eirpDbm - Measure.DIPOLE_GAIN_DBI;
    }

    public double marginDb() {
        return levelDbm() - sensitivityDbm;
    }

    public double signalToNoiseDb() {
        return levelDbm() - noiseFloorDbm;
    }
}
