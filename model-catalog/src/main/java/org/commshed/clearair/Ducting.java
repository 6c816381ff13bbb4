package org.commshed.clearair;

import java.util.OptionalDouble;
import org.commshed.model.Radio;
import org.commshed.profile.Earth;
import org.commshed.profile.RadioPath;

/** The loss by ducting and reflection from layers, without gases: §4.5, which is §4.4 of P.452-18. */
final class Ducting {
    private static final double LEAST_SEA_FRACTION = 0.75;
    private static final double MOST_COUPLING_GAIN_DB = 6;

    private final double frequencyGhz;
    private final double cbrtFrequency;
    private final double radiusKm;
    private final double logTime;
    private final double fixedDb;
    private final double dbPerMrad;
    private final OptionalDouble txCoastKm;
    private final OptionalDouble rxCoastKm;
    private final boolean seaOverridesCoast;

    /** With {@code seaOverridesCoast}, an antenna at sea is at no distance from it, whatever the settings say. */
    Ducting(Radio radio, boolean seaOverridesCoast) {
        this.seaOverridesCoast = seaOverridesCoast;
        frequencyGhz = radio.frequencyMhz() / 1000;
        cbrtFrequency = Math.cbrt(frequencyGhz);
        radiusKm = Settings.medianKFactor(radio) * Earth.RADIUS_M / 1000;
        logTime = Math.log10(radio.number(Settings.TIME));
        // Equations 47, 47a and 51.
        double longWaveDb = frequencyGhz < 0.5 ? 45.375 - 137 * frequencyGhz + 92.5 * frequencyGhz * frequencyGhz : 0;
        fixedDb = 102.45 + 20 * Math.log10(frequencyGhz) + longWaveDb;
        dbPerMrad = 5e-5 * radiusKm * cbrtFrequency;
        txCoastKm = Settings.stated(radio, Settings.TX_COAST);
        rxCoastKm = Settings.stated(radio, Settings.RX_COAST);
    }

    /** L_ba of equation 46. */
    double lossDb(PathAnalysis analysis, Incidence incidence) {
        RadioPath path = analysis.path();
        double txKm = analysis.txHorizonKm();
        double rxKm = analysis.rxHorizonKm();
        double lossDb = fixedDb
                + 20 * Math.log10(txKm + rxKm)
                + dbPerMrad * analysis.arcMrad()
                + horizonDb(analysis.txAngleMrad(), txKm)
                + horizonDb(analysis.rxAngleMrad(), rxKm);
        if (path.seaFraction() >= LEAST_SEA_FRACTION) {
            double txAmslM = path.groundAmslM(0) + path.txHeightM();
            double rxAmslM = path.groundAmslM(path.receiver()) + path.rxHeightM();
            lossDb -= couplingGainDb(coastKm(txCoastKm, analysis.zones().txCoastKm()), txKm, txAmslM)
                    + couplingGainDb(coastKm(rxCoastKm, analysis.zones().rxCoastKm()), rxKm, rxAmslM);
        }
        return lossDb + timeLossDb(logTime, logBeta(analysis, incidence), analysis.lengthKm(), incidence.stretchedKm);
    }

    /** A cheap bound that {@link #lossDb} is never below: each of its parts at the least that it can be. */
    double leastLossDb(PathAnalysis analysis, Incidence incidence) {
        boolean sees = analysis.ground().lineOfSight();
        return fixedDb
                + 20 * (sees ? incidence.logKm : Math.log10(analysis.horizonsKm()))
                + dbPerMrad * analysis.arcMrad()
                + leastHorizonDb(analysis.txAngleMrad())
                + leastHorizonDb(analysis.rxAngleMrad())
                - (analysis.path().seaFraction() >= LEAST_SEA_FRACTION ? 2 * MOST_COUPLING_GAIN_DB : 0)
                + incidence.leastTimeLossDb;
    }

    /** A(p) of equations 53 and 53a, for ducts that last β % of the time. It only rises as β falls. */
    static double timeLossDb(double logTime, double logBeta, double lengthKm, double stretchedKm) {
        double gamma = 1.076
                * Math.exp(-1.012 * Math.log(2.0058 - logBeta)
                        - (9.51 - 4.8 * logBeta + 0.198 * logBeta * logBeta) * 1e-6 * stretchedKm);
        double decades = logTime - logBeta;
        return -12 + (1.2 + 3.7e-3 * lengthKm) * decades + 12 * Math.exp(Functions.LN_10 * gamma * decades);
    }

    /** Equations 48 and 52a: up to 0.1 mrad a kilometre, a horizon's angle lengthens the duct; any more shields the site. */
    private double horizonDb(double angleMrad, double distanceKm) {
        double shieldingMrad = angleMrad - 0.1 * distanceKm;
        if (shieldingMrad <= 0) {
            return dbPerMrad * angleMrad;
        }
        return dbPerMrad * 0.1 * distanceKm
                + 20 * Math.log10(1 + 0.361 * shieldingMrad * Math.sqrt(frequencyGhz * distanceKm))
                + 0.264 * shieldingMrad * cbrtFrequency;
    }

    /** Shielding costs less a milliradian than the duct does, since the effective radius is never under 6371 km. */
    private double leastHorizonDb(double angleMrad) {
        return angleMrad * (angleMrad > 0 ? 0.264 * cbrtFrequency : dbPerMrad);
    }

    private double coastKm(OptionalDouble stated, double fromZonesKm) {
        return seaOverridesCoast && fromZonesKm == 0 ? 0 : stated.orElse(fromZonesKm);
    }

    /** Equation 49: a low antenna by the sea couples well into a duct on its surface. */
    private static double couplingGainDb(double coastKm, double horizonKm, double antennaAmslM) {
        if (coastKm > 5 || coastKm > horizonKm) {
            return 0;
        }
        return MOST_COUPLING_GAIN_DB
                * Math.exp(-0.25 * coastKm * coastKm)
                * Functions.stepDown(0.07 * (antennaAmslM - 50));
    }

    /** Equations 54 to 56, over the least-squares surface of equations 83 to 92. */
    private double logBeta(PathAnalysis analysis, Incidence incidence) {
        RadioPath path = analysis.path();
        double meanM = path.meanGroundAmslM(0, path.lengthM());
        double halfRiseM = path.groundSlope(0, path.lengthM()) * path.lengthM() / 2;
        double txGroundM = path.groundAmslM(0);
        double rxGroundM = path.groundAmslM(path.receiver());
        double txSurfaceM = Math.min(meanM - halfRiseM, txGroundM);
        double rxSurfaceM = Math.min(meanM + halfRiseM, rxGroundM);
        double roots = Math.sqrt(path.txHeightM() + (txGroundM - txSurfaceM))
                + Math.sqrt(path.rxHeightM() + (rxGroundM - rxSurfaceM));
        double km = analysis.lengthKm();
        double pastHorizon = 500 * km * km / (radiusKm * roots * roots);
        double logMu2 = pastHorizon <= 1
                ? 0
                : Math.log10(pastHorizon) * Math.max(-3.4, -0.6 - 3.5e-9 * Math.pow(km, 3.1) * incidence.inlandness);
        double roughnessM = analysis.roughnessM(txSurfaceM, rxSurfaceM);
        double betweenKm = Math.min(km - analysis.horizonsKm(), 40);
        double logMu3 = roughnessM <= 10 ? 0 : -4.6e-5 * (roughnessM - 10) * (43 + 6 * betweenKm) / Functions.LN_10;
        return incidence.logBeta0 + logMu2 + logMu3;
    }
}
