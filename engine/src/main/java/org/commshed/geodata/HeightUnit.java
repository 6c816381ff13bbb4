package org.commshed.geodata;

/** The unit in which a file stores heights. */
public enum HeightUnit {
    METRES("m", 1),
    FEET("ft", 0.3048),
    US_SURVEY_FEET("us-ft", 1200.0 / 3937);

    private final String symbol;
    private final double metres;

    HeightUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    public String symbol() {
        return symbol;
    }

    public double metres() {
        return metres;
    }
}
