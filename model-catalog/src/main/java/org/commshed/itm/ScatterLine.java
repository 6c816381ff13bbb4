package org.commshed.itm;

/** The attenuation by troposcatter: a straight line through its values 200 and 400 km beyond the horizons. */
final class ScatterLine {
    private static final double SPAN_M = 200e3;
    private static final double ROOT_TWO = Math.sqrt(2);

    /** A frequency gain above this is not trusted to vary with distance. */
    private static final double STEADY_GAIN_DB = 15;

    // Equation 6.13, for scattering efficiencies of 1 to 5.
    private static final double[] QUARTIC = {25, 80, 177, 395, 705};
    private static final double[] QUADRATIC = {24, 45, 68, 80, 105};

    private final PathParameters path;
    private final DiffractionLine diffraction;
    private final double leastScalesBeyond;
    private double slopeDbPerM;
    private double changeoverM;

    ScatterLine(PathParameters path, DiffractionLine diffraction) {
        this.path = path;
        this.diffraction = diffraction;
        leastScalesBeyond = 1.088 * Math.log(path.frequencyMhz);
    }

    /** Whether the current path is long enough for scatter to take over from diffraction. If so, the line is fitted. */
    boolean fitAndPrevails() {
        double earliestM = Math.max(path.smoothHorizonsM, path.horizonsM + leastScalesBeyond * diffraction.scaleM());
        double nearM = path.horizonsM + SPAN_M;
        double farM = nearM + SPAN_M;
        if (path.distanceM <= earliestM || !isDefined(farM)) {
            return false;
        }
        double farGainDb = frequencyGainDb(farM);
        double nearGainDb = farGainDb;
        if (farGainDb <= STEADY_GAIN_DB) {
            if (!isDefined(nearM)) {
                return false;
            }
            double ownDb = frequencyGainDb(nearM);
            nearGainDb = ownDb > STEADY_GAIN_DB && farGainDb >= 0 ? farGainDb : ownDb;
        }
        double nearDb = scatterDb(nearM) + nearGainDb;
        slopeDbPerM = (scatterDb(farM) + farGainDb - nearDb) / SPAN_M;
        double crossingM = nearM + (nearDb - diffraction.atDb(nearM)) / (diffraction.slopeDbPerM() - slopeDbPerM);
        changeoverM = Math.max(earliestM, crossingM);
        return nearDb < 1000 && path.distanceM > changeoverM;
    }

    double atDb(double distanceM) {
        return diffraction.atDb(changeoverM) + slopeDbPerM * (distanceM - changeoverM);
    }

    /** Equation 4.63 without its frequency gain, and with the attenuation function of equation 6.9. */
    private double scatterDb(double distanceM) {
        double angleRad = path.angularDistanceRad(distanceM);
        double productM = angleRad * distanceM;
        double log = Math.log10(productM);
        double functionDb;
        if (productM <= 10e3) {
            functionDb = 133.4 + 0.332e-3 * productM - 10 * log;
        } else if (productM <= 70e3) {
            functionDb = 104.6 + 0.212e-3 * productM - 2.5 * log;
        } else {
            functionDb = 71.8 + 0.157e-3 * productM + 5 * log;
        }
        return functionDb
                + 10 * Math.log10(path.frequencyMhz * square(square(angleRad)))
                - 0.1 * (path.surfaceRefractivity - 301) * Math.exp(-productM / 40e3);
    }

    /** With both antennas low, in wavelengths, the model gives no scatter at all. */
    private boolean isDefined(double distanceM) {
        double higherM = Math.max(path.tx.effectiveHeightM, path.rx.effectiveHeightM);
        return 2 * path.waveNumber * scatterAngleRad(distanceM) * higherM >= 0.2;
    }

    private double scatterAngleRad(double distanceM) {
        return path.tx.horizonAngleRad + path.rx.horizonAngleRad + distanceM * path.curvaturePerM;
    }

    /** H₀: equations 4.66 and 4.67, and 9.3 to 9.5 of NBS Technical Note 101. */
    private double frequencyGainDb(double distanceM) {
        double angleRad = scatterAngleRad(distanceM);
        Terminal open = path.tx.horizonM >= path.rx.horizonM ? path.tx : path.rx;
        Terminal closed = path.tx.horizonM >= path.rx.horizonM ? path.rx : path.tx;
        double openHeight = 2 * path.waveNumber * angleRad * open.effectiveHeightM;
        double closedHeight = 2 * path.waveNumber * angleRad * closed.effectiveHeightM;
        double offsetM = open.horizonM - closed.horizonM;
        double asymmetry = (distanceM - offsetM) / (distanceM + offsetM);
        double heightRatio = Math.max(0.1, Math.min(10, closedHeight / openHeight / asymmetry));

        double crossoverM = (distanceM - offsetM) * (distanceM + offsetM) * angleRad / (4 * distanceM);
        double refractivity = path.surfaceRefractivity;
        double altitude = square(Math.min(1.7, crossoverM / 8000));
        double efficiency = crossoverM
                / 1755.6
                * (1
                        + (0.031 - 2.32e-3 * refractivity + 5.67e-6 * square(refractivity))
                                * Math.exp(-altitude * square(altitude)));

        double meanDb = (curvesDb(openHeight, efficiency) + curvesDb(closedHeight, efficiency)) / 2;
        double skewDb = 6
                * (0.6 - Math.log10(Math.max(efficiency, 1)))
                * Math.log10(Math.max(0.1, asymmetry))
                * Math.log10(heightRatio);
        double gainDb = Math.max(0, meanDb + Math.min(meanDb, skewDb));
        if (efficiency >= 1) {
            return gainDb;
        }
        double both = openHeight + closedHeight;
        double atZeroDb = 10
                * Math.log10(square((1 + ROOT_TWO / openHeight) * (1 + ROOT_TWO / closedHeight))
                        * both
                        / (both + 2 * ROOT_TWO));
        return atZeroDb + efficiency * (gainDb - atZeroDb);
    }

    private static double curvesDb(double height, double efficiency) {
        double position = Math.max(1, Math.min(5, efficiency)) - 1;
        int below = Math.min(3, (int) position);
        double belowDb = curveDb(below, height);
        return belowDb + (position - below) * (curveDb(below + 1, height) - belowDb);
    }

    private static double curveDb(int curve, double height) {
        double inverse = 1 / square(height);
        return 10 * Math.log10(1 + (QUARTIC[curve] * inverse + QUADRATIC[curve]) * inverse);
    }

    private static double square(double value) {
        return value * value;
    }
}
