package org.commshed.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AimedAntennaTest {
    @Test
    void halfPowerIsAtHalfOfEachBeamwidth() {
        AimedAntenna panel = new AimedAntenna(Antenna.SECTOR.pattern(0), 350, 0);

        assertThat(panel.gainDbi(350, 0)).isCloseTo(17.5, within(0.001));
        assertThat(panel.gainDbi(22.5, 0)).isCloseTo(14.5, within(0.001));
        assertThat(panel.gainDbi(350, -3.5)).isCloseTo(14.5, within(0.002));
        assertThat(panel.gainDbi(170, 0)).isCloseTo(-7.5, within(0.001));
    }

    @Test
    void mechanicalTiltLowersTheFrontAndRaisesTheBack() {
        AimedAntenna tilted = new AimedAntenna(Antenna.OMNI.pattern(0), 120, 10);

        assertThat(new double[] {tilted.gainDbi(120, -10), tilted.gainDbi(300, 10), tilted.gainDbi(30, 0)})
                .containsExactly(new double[] {8, 8, 8}, within(0.001));
        assertThat(tilted.gainDbi(300, -10)).isLessThan(-6);
    }

    @Test
    void electricalTiltLowersTheBeamAllRound() {
        AimedAntenna tilted = new AimedAntenna(Antenna.OMNI.pattern(10), 120, 0);

        assertThat(tilted.gainDbi(300, -10)).isCloseTo(8, within(0.001));
    }
}
