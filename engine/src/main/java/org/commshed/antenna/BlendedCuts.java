package org.commshed.antenna;

/**
 * Gain from two cuts by horizontal projection interpolation: the horizontal cut, corrected by the front and rear halves of
 * the vertical one in proportion to how near each is. No direction is stronger than the peak, or weaker than the deepest
 * point of either cut.
 *
 * @param shiftDeg how far the beam is lowered all round, beyond what the vertical cut shows
 */
record BlendedCuts(
        double peakGainDbi,
        Cut horizontal,
        Cut vertical,
        double planeDeg,
        double shiftDeg,
        double frontDb,
        double rearDb,
        double deepestDb)
        implements RadiationPattern {
    BlendedCuts(double peakGainDbi, Cut horizontal, Cut vertical, double planeDeg, double shiftDeg) {
        this(
                peakGainDbi,
                horizontal,
                vertical,
                planeDeg,
                shiftDeg,
                horizontal.lossDb(planeDeg),
                horizontal.lossDb(planeDeg + 180),
                Math.max(horizontal.greatestLossDb(), vertical.greatestLossDb()));
    }

    @Override
    public double gainDbi(double offAzimuthDeg, double depressionDeg) {
        double offPlane = Math.abs(offAzimuthDeg - planeDeg);
        double rearShare = (offPlane > 180 ? 360 - offPlane : offPlane) * (1.0 / 180);
        double shifted = depressionDeg - shiftDeg;
        double down = shifted > 90 ? 90 : shifted < -90 ? -90 : shifted;
        double lossDb = horizontal.lossDb(offAzimuthDeg)
                + (1 - rearShare) * (vertical.lossDb(down) - frontDb)
                + rearShare * (vertical.lossDb(180 - down) - rearDb);
        return peakGainDbi - (lossDb < 0 ? 0 : lossDb > deepestDb ? deepestDb : lossDb);
    }
}
