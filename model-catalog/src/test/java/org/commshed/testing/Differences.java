package org.commshed.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.commshed.model.Numbers;

/** Checks the cases of a reference set, and prints the worst difference if {@code -Dcommshed.differences} is given. */
public final class Differences {
    private final String set;
    private final double toleranceDb;
    private int cases;
    private double worstDb;

    public Differences(String set, double toleranceDb) {
        this.set = set;
        this.toleranceDb = toleranceDb;
    }

    public void check(Object which, double actualDb, double expectedDb) {
        assertThat(actualDb).as("%s: %s", set, which).isCloseTo(expectedDb, within(toleranceDb));
        cases++;
        worstDb = Math.max(worstDb, Math.abs(actualDb - expectedDb));
    }

    /** Ends the set, which must have had so many cases. */
    public void expectCases(int count) {
        assertThat(cases).as("the cases of %s", set).isEqualTo(count);
        if (Boolean.getBoolean("commshed.differences")) {
            System.out.println(set + ": " + cases + " cases, worst " + Numbers.plain(worstDb) + " dB");
        }
    }
}
