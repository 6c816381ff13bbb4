package org.commshed.clearair;

import org.commshed.model.Radio;
import org.commshed.profile.Earth;
import org.jspecify.annotations.Nullable;

/**
 * How often the air along a path is anomalous (§3.6), with all else that follows from the path's length and zones alone.
 * The rays of a map are sampled at the same distances, so a {@link Table} works these out once for all of them.
 */
final class Incidence {
    private double lengthM = -1;
    private double landM;
    private double inlandM;

    /** log d, with d in kilometres. */
    double logKm;

    /** τ of equation 3: how far the path counts as inland, from 0 to 1. */
    double inlandness;

    /** log β0, where β0 is the percentage of time with a lapse rate over 100 N-units/km (equation 5). */
    double logBeta0;

    /** Whether the time asked for is less than β0. */
    boolean isAnomalous;

    /** F_i of equation 40: how far the time asked for lies from the median towards β0. */
    double towardsAnomalous;

    /** F_k of equation 58: near 1 on paths too short for ducting to count. */
    double shortness;

    /** d^1.13, for equation 53a. */
    double stretchedKm;

    /** A(p) of equation 53 if neither geometry nor roughness made ducts rarer: the least that it can be. */
    double leastTimeLossDb;

    /** One entry for each sample of a ray, kept for as long as the length and the zones up to that sample repeat. */
    static final class Table {
        private static final int ENTRIES = 1 << 13;

        private final @Nullable Incidence[] entries = new Incidence[ENTRIES];
        private final double logTime;
        private final double timeDeviate;
        private final double txLatitudeDeg;
        private final double sinTxLatitude;
        private final double northward;
        private final boolean hasBearing;

        Table(Radio radio) {
            logTime = Math.log10(radio.number(Settings.TIME));
            timeDeviate = Functions.deviateExceeded(radio.number(Settings.TIME));
            txLatitudeDeg = radio.number(Settings.TX_LAT);
            double from = Math.toRadians(txLatitudeDeg);
            double to = Math.toRadians(radio.number(Settings.RX_LAT));
            double across = Math.toRadians(radio.number(Settings.RX_LON) - radio.number(Settings.TX_LON));
            double east = Math.cos(to) * Math.sin(across);
            double north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(across);
            hasBearing = Math.hypot(east, north) > 1e-9;
            sinTxLatitude = Math.sin(from);
            northward = Math.cos(from) * Math.cos(Math.atan2(east, north));
        }

        Incidence of(PathAnalysis path) {
            int slot = path.ground().receiver() % ENTRIES;
            Incidence entry = entries[slot];
            if (entry == null) {
                entry = new Incidence();
                entries[slot] = entry;
            }
            double lengthM = path.ground().lengthM();
            double landM = path.zones().longestLandM();
            double inlandM = path.zones().longestInlandM();
            if (entry.lengthM != lengthM || entry.landM != landM || entry.inlandM != inlandM) {
                entry.lengthM = lengthM;
                entry.landM = landM;
                entry.inlandM = inlandM;
                fill(entry);
            }
            return entry;
        }

        private void fill(Incidence entry) {
            double km = entry.lengthM / 1000;
            double tau = 1 - Math.exp(-4.12e-4 * Math.pow(entry.inlandM / 1000, 2.41));
            // Equations 2, 4 and 5, as logarithms.
            double sum =
                    Math.pow(10, -entry.landM / 1000 / (16 - 6.6 * tau)) + Math.pow(10, -5 * (0.496 + 0.354 * tau));
            double logMu1 = Math.min(0, 0.2 * Math.log10(sum));
            double latitude = Math.abs(centreLatitudeDeg(entry.lengthM));
            entry.logBeta0 = latitude <= 70
                    ? 1.67 - 0.015 * latitude + logMu1 * (1 - 0.935 + 0.0176 * latitude)
                    : Math.log10(4.17) + logMu1 * (1 + 0.3);
            entry.inlandness = tau;
            entry.logKm = Math.log10(km);
            entry.isAnomalous = logTime < entry.logBeta0;
            entry.towardsAnomalous =
                    entry.isAnomalous ? 1 : timeDeviate / Functions.deviateExceeded(Math.pow(10, entry.logBeta0));
            entry.shortness = Functions.stepDown(3 * 0.5 * (km - 20) / 20);
            entry.stretchedKm = Math.pow(km, 1.13);
            entry.leastTimeLossDb = Ducting.timeLossDb(logTime, entry.logBeta0, km, entry.stretchedKm);
        }

        /** Half the profile's length along the great circle to the receiver; without one, the transmitter's own. */
        private double centreLatitudeDeg(double lengthM) {
            if (!hasBearing) {
                return txLatitudeDeg;
            }
            double arc = lengthM / 2 / Earth.RADIUS_M;
            double sine = sinTxLatitude * Math.cos(arc) + northward * Math.sin(arc);
            return Math.toDegrees(Math.asin(Math.min(1, Math.abs(sine))));
        }
    }
}
