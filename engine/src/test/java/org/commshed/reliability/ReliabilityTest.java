package org.commshed.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.CoverageEngine;
import org.commshed.criteria.Coupling;
import org.commshed.criteria.ReliabilityCriteria;
import org.commshed.criteria.Studies;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.network.Receiver;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliabilityTest {
    private static final LatLon HOME = new LatLon(50, 10);

    @Test
    void theExampleOfTsb88() {
        Fading fading = new Fading(5.7);
        double[] interferers =
                DoubleStream.of(-102, -108, -111).map(Fading::milliwatts).toArray();

        Fading.Equivalent against = fading.equivalent(interferers, 3, Fading.milliwatts(-114));

        assertThat(against.medianDbm()).isCloseTo(-99.5, within(0.05));
        assertThat(fading.byTsb88(-75, against, 17)).isCloseTo(0.83, within(0.01));
    }

    /** One interferer and no noise: Φ(8 / (5.6 √2)) = Φ(1.0102) = 0.8438. */
    @Test
    void allMethodsMatchTheClosedForm() {
        Fading fading = new Fading(5.6);
        double[] one = {Fading.milliwatts(-100)};

        assertThat(fading.byMoments(-75, fading.equivalent(one, 1, 0), 17)).isCloseTo(0.8438, within(1e-4));
        assertThat(fading.draws(2, 200_000, 1).chance(Fading.milliwatts(-75), one, 1, 0, 17))
                .isCloseTo(0.8438, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"90, 8.2", "95, 10.2", "97, 11.5"})
    void theMarginsOfTsb88(double percent, double marginDb) {
        assertThat(ReliabilityCriteria.DEFAULT.marginDb(percent)).isCloseTo(marginDb, within(0.05));
    }

    /** Half of a flat spectrum 20 kHz wide, 10 kHz off, falls in a filter of the same width; the rest is 30 dB down. */
    @Test
    void coupledPowerIsTheSpectrumThroughTheFilter() {
        assertThat(squareCoupling().share(10)).isCloseTo(0.5005, within(0.001));
        assertThat(squareCoupling().share(-25)).isCloseTo(0.001, within(1e-9));
    }

    /** 1 km from one cell and 5 km from the other: 13.98 dB apart, less the 1 dB margin and 9 dB required; Φ(3.98 / 7.92) = 69.2 %. */
    @Test
    void mapsMatchTheClosedForm() {
        Project two = Worlds.project(
                Worlds.freeSpace(),
                6,
                30,
                List.of(HOME, HOME.travel(0, 6000)),
                Worlds.isotropic(1).build(),
                Worlds.isotropic(2).build());
        Project project = two.withStudies(
                        Studies.DEFAULT.withReliability(ReliabilityCriteria.DEFAULT.withRequiredDb(9)))
                .withReceiver(Receiver.HANDSET.withSensitivityDbm(40 - Worlds.freeSpaceDb(1000) - 8.2));
        Geodata plain = Worlds.plain(HOME);
        Calculation calculation = new CoverageEngine(Catalog.installed()).calculate(project, plain);
        ToDoubleFunction<ReliabilityMap.Method> chance =
                method -> ReliabilityMap.of(method, calculation, plain, Progress.NONE)
                        .percent()
                        .at(HOME.travel(0, 1000));

        assertThat(chance.applyAsDouble(ReliabilityMap.Method.COVERAGE)).isCloseTo(90, within(0.6));
        assertThat(chance.applyAsDouble(ReliabilityMap.Method.EQUIVALENT_INTERFERER))
                .isCloseTo(69.2, within(1.0));
        // Three standard errors of 500 trials.
        assertThat(chance.applyAsDouble(ReliabilityMap.Method.MONTE_CARLO)).isCloseTo(69.2, within(6.2));
    }

    @Test
    void coupledPowerFeedsSinr() {
        Project project = Worlds.project(
                        Worlds.freeSpace(),
                        3,
                        30,
                        List.of(HOME, HOME.travel(0, 4000)),
                        Worlds.isotropic(1).bandwidthMhz(0.02).build(),
                        Worlds.isotropic(2)
                                .bandwidthMhz(0.02)
                                .frequencyMhz(900.025)
                                .build())
                .withStudies(Studies.DEFAULT.withCoupling(squareCoupling()));

        Grid sinr = new CoverageEngine(Catalog.installed())
                .calculate(project, Worlds.plain(HOME))
                .sinrDb(Progress.NONE);

        assertThat((double) sinr.at(HOME.travel(0, 2000))).isCloseTo(30, within(0.2));
    }

    private static Coupling squareCoupling() {
        return new Coupling(
                List.of(new Coupling.Sample(0, 0), new Coupling.Sample(10, 0)),
                List.of(new Coupling.Sample(0, 0), new Coupling.Sample(10, 0), new Coupling.Sample(10.001, -30)));
    }
}
