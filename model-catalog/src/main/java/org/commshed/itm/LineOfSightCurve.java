package org.commshed.itm;

import org.commshed.arithmetic.Quick;

/**
 * The attenuation short of the smooth-earth horizon, whether or not the terrain blocks the path: a curve
 * {@code A + k₁ d + k₂ ln d} (ERL equation 3.19) through two-ray values near the transmitter, which meets the diffraction
 * line at that horizon.
 */
final class LineOfSightCurve {
    private final PathParameters path;
    private final Impedance ground;
    private final DiffractionLine diffraction;

    LineOfSightCurve(PathParameters path, Impedance ground, DiffractionLine diffraction) {
        this.path = path;
        this.ground = ground;
        this.diffraction = diffraction;
    }

    /** The attenuation of the current path, given the natural logarithm of its length in metres. */
    double attenuationDb(double logDistance) {
        double endM = path.smoothHorizonsM;
        double endDb = diffraction.atDb(endM);
        double interceptDb = diffraction.atDb(0);
        // ERL equation 3.16.
        double nearM = 0.04 * path.frequencyMhz * path.tx.effectiveHeightM * path.rx.effectiveHeightM;
        double middleM;
        if (interceptDb >= 0) {
            nearM = Math.min(nearM, 0.5 * path.horizonsM);
            middleM = nearM + 0.25 * (path.horizonsM - nearM);
        } else {
            middleM = Math.max(-interceptDb / diffraction.slopeDbPerM(), 0.25 * path.horizonsM);
        }
        double middleDb = blendDb(middleM);

        if (nearM < middleM) {
            // ERL equations 3.20 and 3.21.
            double nearDb = blendDb(nearM);
            double spanM = endM - nearM;
            double riseDb = endDb - nearDb;
            double logNear = Quick.log(nearM);
            double logSpan = Quick.log(endM) - logNear;
            double perLogDb = Math.max(
                    0,
                    (spanM * (middleDb - nearDb) - (middleM - nearM) * riseDb)
                            / (spanM * (Quick.log(middleM) - logNear) - (middleM - nearM) * logSpan));
            if (interceptDb > 0 || perLogDb > 0) {
                double perMetreDb = (riseDb - perLogDb * logSpan) / spanM;
                if (perMetreDb < 0) {
                    perLogDb = Math.max(0, riseDb) / logSpan;
                    perMetreDb = perLogDb == 0 ? diffraction.slopeDbPerM() : 0;
                }
                return endDb + perMetreDb * (path.distanceM - endM) + perLogDb * (logDistance - logNear - logSpan);
            }
        }
        double perMetreDb = endDb > middleDb ? (endDb - middleDb) / (endM - middleM) : diffraction.slopeDbPerM();
        return endDb + perMetreDb * (path.distanceM - endM);
    }

    /** The rougher the terrain, the less the two rays count against the extended diffraction line. */
    private double blendDb(double distanceM) {
        double reachM = Math.max(10e3, path.smoothHorizonsM);
        double twoRayWeight = reachM / (reachM + path.frequencyMhz * path.irregularityM);
        double lineDb = diffraction.atDb(distanceM);
        return lineDb + twoRayWeight * (twoRayDb(distanceM) - lineDb);
    }

    /** Equations 4.46 to 4.50. */
    private double twoRayDb(double distanceM) {
        double heightsM = path.tx.effectiveHeightM + path.rx.effectiveHeightM;
        double sine = heightsM / Math.sqrt(distanceM * distanceM + heightsM * heightsM);
        double imaginarySquared = ground.imaginary() * ground.imaginary();
        double scale = Quick.exp(-Math.min(10, path.waveNumber * path.roughnessM(distanceM) * sine))
                / ((sine + ground.real()) * (sine + ground.real()) + imaginarySquared);
        double real = scale * (sine * sine - ground.real() * ground.real() - imaginarySquared);
        double imaginary = scale * -2 * sine * ground.imaginary();
        double power = real * real + imaginary * imaginary;
        if (power < 0.25 || power < sine) {
            double boost = Math.sqrt(sine / power);
            real *= boost;
            imaginary *= boost;
        }
        double lagRad = 2 * path.waveNumber * path.tx.effectiveHeightM * path.rx.effectiveHeightM / distanceM;
        if (lagRad > Math.PI / 2) {
            lagRad = Math.PI - Math.PI * Math.PI / 4 / lagRad;
        }
        // The lag lies between 0 and π, so its cosine and sine are sines of angles within ±π/2.
        real -= Quick.sin(lagRad - Math.PI / 2);
        imaginary -= Quick.sin(Math.min(lagRad, Math.PI - lagRad));
        return -PathParameters.DB_PER_LOG * Quick.log(real * real + imaginary * imaginary);
    }
}
