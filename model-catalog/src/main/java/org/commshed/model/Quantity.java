package org.commshed.model;

/** The four quantities that every prediction has, with the widest bounds that any model accepts. */
public enum Quantity {
    FREQUENCY("Frequency", "MHz", 1, 350_000),
    DISTANCE("Distance", "km", 0.0001, 10_000),
    TX_HEIGHT("Transmitter height", "m", 0.1, 20_000),
    RX_HEIGHT("Receiver height", "m", 0, 20_000);

    private final String label;
    private final String unit;
    private final double min;
    private final double max;

    Quantity(String label, String unit, double min, double max) {
        this.label = label;
        this.unit = unit;
        this.min = min;
        this.max = max;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /**
     * Returns the value if it makes physical sense.
     *
     * @throws InvalidInputException naming this quantity, otherwise
     */
    public double require(double value) {
        return Numbers.requireWithin(label, value, min, max, unit);
    }
}
