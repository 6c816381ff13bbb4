package org.commshed.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntennaPatternTest {
    private static final Cut AROUND = Cut.of(Map.of(0.0, 0.0, 90.0, 10.0, 180.0, 20.0, 270.0, 14.0));
    private static final Cut UPRIGHT =
            Cut.of(Map.of(0.0, 0.0, 10.0, 6.0, 90.0, 40.0, 170.0, 28.0, 180.0, 20.0, 270.0, 40.0));
    private static final AntennaPattern PANEL = AntennaPattern.of("Panel", 15, AROUND, UPRIGHT);

    /** At 90°, half of the front's 6 dB and half of the rear's 28 − 20 dB. */
    @Test
    void blendsTheFrontAndRearHalves() {
        RadiationPattern pattern = PANEL.radiation(0);

        assertThat(pattern.gainDbi(0, 10)).isCloseTo(15 - 6, within(1e-4));
        assertThat(pattern.gainDbi(180, 10)).isCloseTo(15 - 28, within(1e-4));
        assertThat(pattern.gainDbi(90, 10)).isCloseTo(15 - 10 - 3 - 4, within(1e-4));
        assertThat(PANEL.mirrored().radiation(0).gainDbi(90, 0)).isCloseTo(15 - 14, within(1e-4));
        assertThat(PANEL.rotated(40).radiation(0).gainDbi(130, 10)).isCloseTo(15 - 17, within(1e-4));
    }

    @Test
    void electricalTiltLowersTheBackAndMechanicalTiltRaisesIt() {
        AimedAntenna electrical = new AimedAntenna(PANEL.radiation(10), 120, 0);
        AimedAntenna mechanical = new AimedAntenna(PANEL.radiation(0), 120, 10);

        assertThat(electrical.gainDbi(120, -10)).isCloseTo(15, within(0.01));
        assertThat(mechanical.gainDbi(120, -10)).isCloseTo(15, within(0.01));
        assertThat(electrical.gainDbi(300, -10)).isCloseTo(-5, within(0.01));
        assertThat(mechanical.gainDbi(300, 10)).isCloseTo(-5, within(0.01));
    }

    @Test
    void theTiltThatACutShowsIsNotAppliedAgain() {
        AntennaPattern tilted = PANEL.withVertical(UPRIGHT.rotated(4));
        Cell cell = Cell.builder(1, "Cell").pattern(tilted).build();

        assertThat(tilted.radiation(cell.electricalTiltDeg()).gainDbi(0, 4)).isCloseTo(15, within(1e-4));
        assertThat(tilted.radiation(6).gainDbi(0, 6)).isCloseTo(15, within(1e-4));
    }

    /** A half-wave dipole is 78° wide; the others were made from these figures. */
    @ParameterizedTest
    @CsvSource({
        "dipole, 2.15, 360, 78",
        "kathrein 800 10442, 11, 360, 7",
        "kathrein 800 10541, 18, 58, 6.2",
        "Sector 120, 14.5, 120, 7"
    })
    void builtInPatternsHaveTheirFigures(String name, double gain, double width, double height) {
        AntennaPattern pattern = BuiltInPatterns.named(name).orElseThrow();

        assertThat(new double[] {
                    pattern.gainDbi(),
                    pattern.horizontalBeamwidthDeg(),
                    pattern.verticalBeamwidthDeg(),
                    pattern.electricalTiltDeg()
                })
                .containsExactly(new double[] {gain, width, height, 0}, within(0.1));
    }

    /** 20 wavelengths give 20 log 20 + 7.7 dBi, a beam about 70°/20 wide, and 10 − 10 log 20 dBi behind. */
    @Test
    void aDishFollowsItsDiameter() {
        AntennaPattern dish = BuiltInPatterns.dish(1, 20 * 299.792458);

        assertThat(dish.gainDbi()).isCloseTo(33.72, within(0.01));
        assertThat(dish.horizontalBeamwidthDeg()).isCloseTo(3.5, within(0.05));
        assertThat(dish.radiation(0).gainDbi(180, 0)).isCloseTo(-3.01, within(0.02));
    }

    @Test
    void aCutCanBePasted() {
        Cut pairs =
                Cut.parse("Angle\tdB\n0\t0\n45\t-3,5\n90\t-10\n135\t-15\n180\t-20\n225\t-15\n270\t-10\n315\t-3,5\n");

        assertThat(pairs.lossDb(-22.5)).isCloseTo(1.75, within(1e-4));
        assertThat(Cut.parse("0\n3,5\n10\n15\n20\n15\n10\n3,5")).isEqualTo(pairs);
        assertThatThrownBy(() -> Cut.parse("0 0\n45 oops")).isInstanceOf(InvalidInputException.class);
    }
}
