package org.commshed.clearair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.commshed.atmosphere.GasAbsorption;
import org.commshed.model.Radio;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.RadioPath;
import org.commshed.profile.Zone;
import org.commshed.testing.Choices;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;

/** The incremental geometry and the quick forms, against plain ones. */
class PartsTest {
    @Test
    void theArctangentIsExactToRounding() {
        for (int i = -50_000; i <= 50_000; i++) {
            assertThat(Functions.atan(i * 1e-4) - Math.atan(i * 1e-4)).isBetween(-5e-16, 5e-16);
        }
    }

    @Test
    void seaAirRepeatsTheLineByLineSum() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double mhz = trial % 4 == 0 ? 22_235 : random.nextDouble(100, 50_000);
            double hpa = random.nextDouble(100, 1200);
            double celsius = random.nextDouble(-90, 60);
            double sea = random.nextDouble();

            assertThat(new SeaAir(mhz, hpa, celsius).dbPerKm(sea))
                    .isCloseTo(GasAbsorption.dbPerKm(mhz, hpa, celsius, 7.5 + 2.5 * sea), withinPercentage(1e-6));
        }
    }

    /** The bound on ducting rests on this. β0 is at most 46.8 %. */
    @Test
    void rarerDuctsNeverLoseLess() {
        double leastRiseDb = Double.POSITIVE_INFINITY;
        for (double logTime : new double[] {-3, -2, -1, 0, 0.5, 1, 1.5, Math.log10(50)}) {
            for (double km = 1e-4; km < 12_000; km *= 1.3) {
                double lastDb = Double.NEGATIVE_INFINITY;
                for (double logBeta = 1.67; logBeta > -300; logBeta -= 0.02 + Math.abs(logBeta) / 50) {
                    double lossDb = Ducting.timeLossDb(logTime, logBeta, km, Math.pow(km, 1.13));
                    leastRiseDb = Math.min(leastRiseDb, lossDb - lastDb);
                    lastDb = lossDb;
                }
            }
        }
        assertThat(leastRiseDb).isPositive();
    }

    @Test
    void ductingIsNeverBelowItsBound() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            Radio radio = randomRadio(random);
            Ducting ducting = new Ducting(radio, true);
            Incidence.Table table = new Incidence.Table(radio);
            walk(
                    random,
                    radio,
                    analysis -> assertThat(ducting.leastLossDb(analysis, table.of(analysis)))
                            .isLessThanOrEqualTo(ducting.lossDb(analysis, table.of(analysis)) + 1e-9));
        }
    }

    @Test
    void roughnessAndZonesMatchAPassOverEverySample() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            walk(random, randomRadio(random), analysis -> {
                RadioPath path = analysis.path();
                double riseM = random.nextDouble(-0.05, 0.05) * path.lengthM();
                double fromM = analysis.txHorizonKm() * 1000 - 1e-6;
                double toM = path.lengthM() - analysis.rxHorizonKm() * 1000 + 1e-6;
                double roughnessM = IntStream.range(1, path.receiver())
                        .filter(i -> path.distanceM(i) > fromM && path.distanceM(i) < toM)
                        .mapToDouble(i -> path.groundAmslM(i) - 7 - riseM * path.distanceM(i) / path.lengthM())
                        .max()
                        .orElseThrow();

                assertThat(new double[] {
                            analysis.roughnessM(7, 7 + riseM),
                            analysis.zones().longestLandM(),
                            analysis.zones().longestInlandM()
                        })
                        .containsExactly(
                                new double[] {
                                    roughnessM,
                                    longestM(path, Set.of(Zone.INLAND, Zone.COASTAL)),
                                    longestM(path, Set.of(Zone.INLAND))
                                },
                                within(1e-6));
            });
        }
    }

    private static double longestM(RadioPath path, Set<Zone> zones) {
        double longestM = 0;
        double runM = 0;
        for (int i = 0; i <= path.receiver(); i++) {
            double ownedM = (path.distanceM(Math.min(i + 1, path.receiver())) - path.distanceM(Math.max(i - 1, 0))) / 2;
            runM = zones.contains(path.zone(i)) ? runM + ownedM : 0;
            longestM = Math.max(longestM, runM);
        }
        return longestM;
    }

    private static Radio randomRadio(Random random) {
        return Choices.radio(
                "time=" + Math.pow(10, random.nextDouble(-3, 1.69)) + " delta_n=" + random.nextInt(150) + " tx_lat="
                        + random.nextInt(90),
                Math.pow(10, random.nextDouble(1.5, 4.7)),
                random.nextDouble(1, 100),
                random.nextDouble(1, 30));
    }

    /** Follows two rays, skipping samples as a map does. */
    private static void walk(Random random, Radio radio, Consumer<PathAnalysis> check) {
        PathAnalysis analysis = new PathAnalysis(radio);
        GeometryCursor cursor = new GeometryCursor(300, radio.txHeightM(), radio.rxHeightM(), 1);
        for (int ray = 0; ray < 2; ray++) {
            Profiles.walk(cursor, Profiles.random(random, random.nextInt(2, 300)), i -> {
                if (random.nextBoolean()) {
                    analysis.follow(cursor);
                    check.accept(analysis);
                }
            });
        }
    }
}
