package org.commshed.tuning;

import java.util.List;
import org.commshed.geo.LatLon;
import org.jspecify.annotations.Nullable;

/**
 * A level at a place: one sample, or the mean of those in a bin.
 *
 * @param eastM from the cell, on a plane that keeps distances and azimuths from it
 * @param levelDbm at a 0 dBi receiver
 * @param clutter the name of the class there; empty if unknown
 */
record Reading(
        Transmitter from,
        LatLon position,
        double eastM,
        double northM,
        double heightM,
        double levelDbm,
        int samples,
        String clutter,
        @Nullable NoiseFloor floor) {
    /** No model holds at the mast itself. */
    static final double LEAST_DISTANCE_M = 1;

    double distanceM() {
        return Math.max(LEAST_DISTANCE_M, Math.hypot(eastM, northM));
    }

    double azimuthDeg() {
        return Math.toDegrees(Math.atan2(eastM, northM));
    }

    Reading withFloor(@Nullable NoiseFloor value) {
        return new Reading(from, position, eastM, northM, heightM, levelDbm, samples, clutter, value);
    }

    boolean isCensored() {
        return floor != null && floor.pilesUp() && levelDbm <= floor.limitDbm();
    }

    /** What the receiver would log on average, if the true level had a given mean and spread. */
    double expectedDbm(double meanDbm, double sdDb) {
        return floor == null ? meanDbm : floor.expectedReadingDbm(meanDbm, Math.max(0.01, sdDb));
    }

    static Agreement agreement(List<Reading> readings, double[] predictedDbm) {
        return new Agreement(new Listed(readings), predictedDbm);
    }

    private record Listed(List<Reading> readings) implements Agreement.Points {
        @Override
        public int size() {
            return readings.size();
        }

        @Override
        public int cellId(int index) {
            return readings.get(index).from().cell().id();
        }

        @Override
        public String clutter(int index) {
            return readings.get(index).clutter();
        }

        @Override
        public double distanceKm(int index) {
            return readings.get(index).distanceM() / 1000;
        }

        @Override
        public double measuredDbm(int index) {
            return readings.get(index).levelDbm();
        }
    }
}
