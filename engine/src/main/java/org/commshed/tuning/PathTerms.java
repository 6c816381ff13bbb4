package org.commshed.tuning;

/**
 * A predicted level, and the size of each thing that tuning can scale.
 *
 * @param patternDb the antenna's attenuation from its peak
 * @param logDistance like the two that follow, the factor on a coefficient of {@link Tuning}
 * @param levelled whether part of the path has no terrain, and is taken as level
 */
record PathTerms(
        double levelDbm,
        double lossDb,
        double patternDb,
        double diffractionDb,
        double logDistance,
        double logTxHeight,
        double logRxHeight,
        double effectiveHeightM,
        boolean levelled) {}
