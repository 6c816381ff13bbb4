package org.commshed.tuning;

/**
 * The straight line through measured path loss against log distance, as R. Mardeni and T. Siva Priya fit it (Optimised
 * COST-231 Hata models for WiMAX path loss prediction in suburban and open urban environments): L = L₁₀₀ + 10 n log(d / 100 m).
 * It makes no allowance for a noise floor.
 */
public record Exponent(double n, double lossAt100MDb, double rmseDb) {}
