package org.commshed.p1546;

/** The formulas that several of the Recommendation's steps share. */
final class Formulas {
    private Formulas() {}

    /** For 1 kW e.r.p., in dB(µV/m): section 2. */
    static double freeSpaceFieldDb(double distanceKm) {
        return 106.9 - 20 * Math.log10(distanceKm);
    }

    /** How far the field over sea can exceed that of free space: section 2. */
    static double seaEnhancementDb(double distanceKm, double timePercent) {
        return 2.38 * (1 - Math.exp(-distanceKm / 8.94)) * Math.log10(50 / timePercent);
    }

    /** J(ν): equation 12a. */
    static double knifeEdgeDb(double nu) {
        return nu > -0.7806 ? 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1) : 0;
    }

    /** D₀₆: the length at which a path over smooth earth just has 0.6 of its first Fresnel zone clear. */
    static double clearLengthKm(double frequencyMhz, double txHeightM, double rxHeightM) {
        double heightM = Math.max(0, txHeightM);
        double fresnelKm = 0.0000389 * frequencyMhz * heightM * rxHeightM;
        double horizonKm = 4.1 * (Math.sqrt(heightM) + Math.sqrt(rxHeightM));
        return Math.max(0.001, fresnelKm * horizonKm / (fresnelKm + horizonKm));
    }

    static double angleDeg(double slope) {
        return Math.toDegrees(Math.atan(slope));
    }
}
