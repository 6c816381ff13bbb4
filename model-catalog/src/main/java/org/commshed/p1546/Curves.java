package org.commshed.p1546;

import org.commshed.model.Percentages;

/** The field strength over one kind of surface, at any frequency, time, height and distance: sections 4 to 7. */
final class Curves {
    private static final Scale FREQUENCIES_MHZ = new Scale(100, 600, 2000);

    /** The factor from clearance angle to ν at each nominal frequency: equation 12b. */
    private static final double[] NU_PER_DEGREE = {1.35, 3.31, 6};

    private static final double[] TEN_METRES_DOWN_DB = {hollowDb(0, -10), hollowDb(1, -10), hollowDb(2, -10)};

    private final FieldStrengthTables tables;
    private final Surface surface;
    private final double frequencyMhz;
    private final double timePercent;
    private final int lowerBand;
    private final double bandShare;
    private final int commonerTime;
    private final double rarerShare;

    private double heightM;
    private double heightPosition;
    private double maximumDb;

    Curves(FieldStrengthTables tables, Surface surface, double frequencyMhz, double timePercent) {
        this.tables = tables;
        this.surface = surface;
        this.frequencyMhz = frequencyMhz;
        this.timePercent = timePercent;
        double position = FREQUENCIES_MHZ.position(frequencyMhz);
        lowerBand = FREQUENCIES_MHZ.interval(position);
        bandShare = position - lowerBand;
        // Equation 16: straight in the normal deviate, from 50 to 10 % or from 10 to 1 %.
        commonerTime = timePercent > 10 ? 0 : 1;
        double commoner = Percentages.approximateDeviate(commonerTime == 0 ? 50 : 10);
        double rarer = Percentages.approximateDeviate(commonerTime == 0 ? 10 : 1);
        rarerShare = (Percentages.approximateDeviate(timePercent) - commoner) / (rarer - commoner);
    }

    /** The field at a receiver as high as its clutter, from a transmitter at the height h₁. */
    double fieldDb(double distanceKm, double txHeightM, double maximumFieldDb) {
        heightM = txHeightM;
        heightPosition = txHeightM > 0 ? FieldStrengthTables.HEIGHTS_M.position(txHeightM) : 0;
        maximumDb = maximumFieldDb;
        if (surface != Surface.LAND && frequencyMhz < 100) {
            // Equation 15: the curves are not extrapolated in frequency while the path is clear at 600 MHz.
            double clearKm = Formulas.clearLengthKm(frequencyMhz, heightM, 10);
            double clearAt600Km = Formulas.clearLengthKm(600, heightM, 10);
            if (distanceKm <= clearKm) {
                return maximumDb;
            }
            if (distanceKm < clearAt600Km) {
                return Scale.between(
                        seaMaximumDb(clearKm),
                        atTimeDb(clearAt600Km),
                        Scale.logShare(distanceKm, clearKm, clearAt600Km));
            }
        }
        return atTimeDb(distanceKm);
    }

    private double atTimeDb(double distanceKm) {
        double position = FieldStrengthTables.DISTANCES_KM.position(distanceKm);
        double commonerDb = atFrequencyDb(commonerTime, distanceKm, position);
        return rarerShare == 0
                ? commonerDb
                : Scale.between(commonerDb, atFrequencyDb(commonerTime + 1, distanceKm, position), rarerShare);
    }

    /** Equation 14. */
    private double atFrequencyDb(int time, double distanceKm, double position) {
        double fieldDb = Scale.between(
                atHeightDb(lowerBand, time, distanceKm, position),
                atHeightDb(lowerBand + 1, time, distanceKm, position),
                bandShare);
        return frequencyMhz > 2000 ? Math.min(fieldDb, maximumDb) : fieldDb;
    }

    private double atHeightDb(int band, int time, double distanceKm, double position) {
        int figure = 8 * band + surface.figure(time);
        if (heightM >= 10) {
            return Math.min(maximumDb, tables.fieldDb(figure, position, heightPosition));
        }
        // Equations 9 and 12.
        double at10Db = tables.fieldDb(figure, position, 0);
        double atZeroDb = at10Db + 0.5 * (at10Db - tables.fieldDb(figure, position, 1) + TEN_METRES_DOWN_DB[band]);
        double overLandDb =
                heightM >= 0 ? Scale.between(atZeroDb, at10Db, heightM / 10) : atZeroDb + hollowDb(band, heightM);
        if (surface == Surface.LAND) {
            return overLandDb;
        }
        // Equations 10 and 11.
        double clearKm = Formulas.clearLengthKm(frequencyMhz, heightM, 10);
        double clearFrom20Km = Formulas.clearLengthKm(frequencyMhz, 20, 10);
        if (distanceKm <= clearKm) {
            return maximumDb;
        }
        if (distanceKm < clearFrom20Km) {
            double endDb =
                    tables.fieldDb(figure, FieldStrengthTables.DISTANCES_KM.position(clearFrom20Km), heightPosition);
            return Scale.between(seaMaximumDb(clearKm), endDb, Scale.logShare(distanceKm, clearKm, clearFrom20Km));
        }
        return Scale.between(
                tables.fieldDb(figure, position, heightPosition), overLandDb, 1 - clearFrom20Km / distanceKm);
    }

    private double seaMaximumDb(double distanceKm) {
        return Formulas.freeSpaceFieldDb(distanceKm) + Formulas.seaEnhancementDb(distanceKm, timePercent);
    }

    /** Equation 12: the correction for an antenna below the mean terrain, taken as an edge 9 km away. */
    private static double hollowDb(int band, double heightM) {
        return 6.03 - Formulas.knifeEdgeDb(NU_PER_DEGREE[band] * Formulas.angleDeg(-heightM / 9000));
    }

    /** The kinds of path that have curves of their own. */
    enum Surface {
        LAND,
        COLD_SEA,
        WARM_SEA;

        /** The place, among a frequency's eight figures, of that for 50 % (0), 10 % (1) or 1 % (2) of time. */
        int figure(int time) {
            return switch (this) {
                case LAND -> time;
                case COLD_SEA -> 3 + time;
                case WARM_SEA -> time == 0 ? 3 : 5 + time;
            };
        }
    }
}
