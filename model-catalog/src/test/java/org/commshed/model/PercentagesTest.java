package org.commshed.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentagesTest {
    /** From tables of the normal distribution. */
    @ParameterizedTest
    @CsvSource({"50, 0", "90, 1.281551566", "2.5, -1.959963985", "99.9, 3.090232306", "0.00001, -5.199337582"})
    void findsNormalDeviates(double percent, double deviate) {
        assertThat(Percentages.deviate(percent)).isCloseTo(deviate, within(1e-8));
        assertThat(Percentages.approximateDeviate(percent)).isCloseTo(deviate, within(4.5e-4));
    }
}
