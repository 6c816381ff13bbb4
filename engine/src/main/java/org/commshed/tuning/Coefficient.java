package org.commshed.tuning;

import java.util.List;
import java.util.stream.Stream;
import org.commshed.measurement.Range;
import org.commshed.model.Parameter;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;

/**
 * Something that tuning may adjust. All but a model's own parameters apply to every model, and are loss that is added.
 *
 * @param untuned its value in the untuned model
 * @param bounds the default bounds; for a set, those of each member
 * @param typical the size of a plausible change. It is held if the measurements cannot tell it better than this.
 */
public record Coefficient(String key, String label, String unit, double untuned, Range bounds, double typical) {
    public static final Coefficient OFFSET = addedLoss("offset", "Offset", "dB", 200, 100);
    public static final Coefficient CELL_OFFSETS = addedLoss("cell_offsets", "Offset of each cell", "dB", 100, 10);
    public static final Coefficient SLOPE = addedLoss("slope", "Slope", "dB/decade", 60, 20);
    public static final Coefficient CLUTTER = addedLoss("clutter", "Loss of each clutter class", "dB", 30, 5);
    public static final Coefficient DIFFRACTION =
            new Coefficient("diffraction", "Diffraction weight", "", 1, new Range(0.0, 1.5), 0.5);
    public static final Coefficient PATTERN =
            new Coefficient("pattern", "Pattern weight", "", 1, new Range(0.0, 1.5), 0.5);
    public static final Coefficient RX_HEIGHT = addedLoss("rx_height", "Receiver height", "dB/decade", 40, 10);
    public static final Coefficient TX_HEIGHT = addedLoss("tx_height", "Transmitter height", "dB/decade", 40, 10);

    public static final Coefficient CELL_SLOPES = addedLoss("cell_slopes", "Slope of each cell", "dB/decade", 30, 5);

    /** Those that every model has. Where two cannot be told apart, the earlier is fitted and the later held. */
    public static final List<Coefficient> GENERIC =
            List.of(OFFSET, CELL_OFFSETS, SLOPE, CLUTTER, DIFFRACTION, PATTERN, RX_HEIGHT, TX_HEIGHT, CELL_SLOPES);

    /** The generic coefficients, then a model's own tunable parameters. */
    public static List<Coefficient> of(Catalog catalog, Propagation propagation) {
        return Stream.concat(
                        GENERIC.stream(),
                        parametersOf(catalog, propagation).stream().map(Coefficient::of))
                .toList();
    }

    static Coefficient of(Parameter.Numeric own) {
        return new Coefficient(
                own.name(),
                own.label(),
                own.unit(),
                own.defaultValue(),
                new Range(own.min(), own.max()),
                (own.max() - own.min()) / 4);
    }

    static List<Parameter.Numeric> parametersOf(Catalog catalog, Propagation propagation) {
        return catalog.model(propagation.model()).description().parameters().stream()
                .flatMap(parameter ->
                        parameter instanceof Parameter.Numeric own && own.tunable() ? Stream.of(own) : Stream.empty())
                .toList();
    }

    private static Coefficient addedLoss(String key, String label, String unit, double most, double typical) {
        return new Coefficient(key, label, unit, 0, new Range(-most, most), typical);
    }
}
