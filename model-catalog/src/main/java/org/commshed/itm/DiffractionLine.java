package org.commshed.itm;

import org.commshed.arithmetic.Quick;

/**
 * The attenuation by diffraction: a straight line through its values at two distances beyond the horizons. Each is a blend
 * of two knife edges and Vogler's three arcs, plus a clutter term.
 */
final class DiffractionLine {
    private static final double STANDARD_RADIUS_M = 4.0 / 3 * 6370e3;
    private static final double STANDARD_RADIUS_ROOT = Math.cbrt(STANDARD_RADIUS_M);

    private final PathParameters path;
    private final Doubts doubts;
    private final double frequencyRoot;
    private final double standardAdmittance;
    private final double heightProduct;

    private double scaleM;
    private double terminalArcs;
    private double heightGainsDb;
    private double heightRatio;
    private double slopeDbPerM;
    private double interceptDb;

    DiffractionLine(PathParameters path, Impedance ground, Doubts doubts) {
        this.path = path;
        this.doubts = doubts;
        frequencyRoot = Math.cbrt(path.frequencyMhz);
        standardAdmittance = 0.017778 / (frequencyRoot * ground.size());
        heightProduct = path.tx.heightM * path.rx.heightM;
    }

    /** Fits the line to the current path. */
    void fit(boolean overProfile) {
        Terminal tx = path.tx;
        Terminal rx = path.rx;
        double txRoundness = roundness(2 * tx.effectiveHeightM / (tx.horizonM * tx.horizonM));
        double rxRoundness = roundness(2 * rx.effectiveHeightM / (rx.horizonM * rx.horizonM));
        double txArc = arc(txRoundness, tx.horizonM);
        double rxArc = arc(rxRoundness, rx.horizonM);
        terminalArcs = txArc + rxArc;
        heightGainsDb = heightGainDb(txArc, standardAdmittance * txRoundness)
                + heightGainDb(rxArc, standardAdmittance * rxRoundness);
        // ERL page 3-8 adds 10 m² when the path is known, for the sake of low antennas.
        heightRatio = Math.sqrt(1
                + (tx.effectiveHeightM * rx.effectiveHeightM - heightProduct)
                        / (heightProduct + (overProfile ? 10 : 0)));
        // ERL equation 3.38c.
        double clutterDb = Math.min(
                15,
                0.5
                        * PathParameters.DB_PER_LOG
                        * Quick.log(
                                1 + 1e-5 * heightProduct * path.frequencyMhz * path.roughnessM(path.smoothHorizonsM)));

        double radiusRoot = STANDARD_RADIUS_ROOT / roundness(path.curvaturePerM);
        scaleM = radiusRoot * radiusRoot / frequencyRoot;
        double nearM = Math.max(path.smoothHorizonsM, path.horizonsM + 5 * scaleM);
        double nearDb = blendDb(nearM);
        slopeDbPerM = (blendDb(nearM + 10 * scaleM) - nearDb) / (10 * scaleM);
        interceptDb = nearDb + clutterDb - slopeDbPerM * nearM;
    }

    double atDb(double distanceM) {
        return interceptDb + slopeDbPerM * distanceM;
    }

    double slopeDbPerM() {
        return slopeDbPerM;
    }

    /** The natural length of diffraction round this earth: the cube root of its radius squared over the frequency. */
    double scaleM() {
        return scaleM;
    }

    /** ERL equation 3.23: the rougher the terrain, the more it acts as knife edges. */
    private double blendDb(double distanceM) {
        double angleRad = path.angularDistanceRad(distanceM);
        double gapM = distanceM - path.horizonsM;
        double edgeFactor = 0.0795775 * path.waveNumber * angleRad * angleRad * gapM;
        double edgesDb = knifeEdgeDb(edgeFactor * path.tx.horizonM / (gapM + path.tx.horizonM))
                + knifeEdgeDb(edgeFactor * path.rx.horizonM / (gapM + path.rx.horizonM));
        double roughness = (heightRatio + (path.horizonAnglesRad * path.earthRadiusM + path.horizonsM) / distanceM)
                * Math.min(path.irregularityOverM(distanceM) * path.waveNumber, 6283.2);
        double smoothWeight = 25.1 / (25.1 + Math.sqrt(roughness));
        return edgesDb + smoothWeight * (roundedEarthDb(angleRad, gapM) - edgesDb);
    }

    /** Equation 4.20, over the arc between the horizons and one under each terminal. */
    private double roundedEarthDb(double angleRad, double gapM) {
        double arcs = arc(roundness(angleRad / gapM), gapM) + terminalArcs;
        if (arcs < 1) {
            doubts.raise(Doubt.ROUNDED_EARTH_FAILS, true);
            // NTIA's program has no answer for a negative length.
            arcs = arcs > 0 ? arcs : 1;
        }
        return 0.05751 * arcs - PathParameters.DB_PER_LOG * Quick.log(arcs) - heightGainsDb - 20;
    }

    /** Vogler's C₀: the cube root of a curvature over that of the standard earth. */
    private static double roundness(double curvaturePerM) {
        return Quick.cbrt(STANDARD_RADIUS_M * curvaturePerM);
    }

    /** Vogler's normalised length x of an arc. */
    private double arc(double roundness, double lengthM) {
        return (1.607 - standardAdmittance * roundness) * roundness * roundness * frequencyRoot * lengthM * 1e-3;
    }

    /** Vogler's F(x, K). */
    private static double heightGainDb(double arc, double admittance) {
        if (arc < 200) {
            double depth = -Quick.log(admittance);
            if (admittance < 1e-5 || arc * depth * depth * depth > 5495) {
                return 17.372 * Quick.log(Math.max(1, arc)) - 117;
            }
            return 2.5e-5 * arc * arc / admittance - 8.686 * depth - 15;
        }
        double logArc = Quick.log(arc);
        double highDb = 0.05751 * arc - 4.343 * logArc;
        return arc >= 2000
                ? highDb
                : highDb + 0.0134 * arc * Quick.exp(-0.005 * arc) * (17.372 * logArc - 117 - highDb);
    }

    /** ERL equation 3.27. */
    private static double knifeEdgeDb(double nuSquared) {
        return nuSquared < 5.76
                ? 6.02 + 9.11 * Math.sqrt(nuSquared) - 1.27 * nuSquared
                : 12.953 + PathParameters.DB_PER_LOG * Quick.log(nuSquared);
    }
}
