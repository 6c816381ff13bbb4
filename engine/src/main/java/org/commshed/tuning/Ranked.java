package org.commshed.tuning;

/**
 * How one model does on some measurements. The figures are null if the model refused them.
 *
 * @param tuned cross-validated, without a correction layer
 * @param notes why it refused, or how the case is outside its range
 */
public record Ranked(
        Propagation propagation, @Nullable ErrorStatistics untuned, @Nullable ErrorStatistics tuned, List<String> notes) {}
