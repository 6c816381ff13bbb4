package org.commshed.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.Environment;
import org.commshed.model.Parameter;
import org.commshed.model.PropagationModel;
import org.commshed.model.Trace;
import org.commshed.model.Trait;
import org.commshed.p1546.P1546;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.profile.RadioPath;
import org.commshed.testing.Profiles;
import org.commshed.testing.SimulatedTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for everything in the catalogue. */
class EveryModelTest {
    private static final Catalog CATALOG = Catalog.installed();

    /** The random profiles cross the sea, where P.1546 refuses a link unless it has tables. */
    private static final Catalog WITH_TABLES = CATALOG.with(new P1546(SimulatedTables.create()));

    /** Every model with the default diffraction, and every diffraction method on free space and on Hata. */
    static Stream<Propagation> choices() {
        return Stream.concat(
                CATALOG.models().stream()
                        .map(model -> Propagation.of(model.description().id())),
                CATALOG.diffractionMethods().stream()
                        .flatMap(method -> Stream.of("free-space", "hata")
                                .map(model -> Propagation.of(model)
                                        .withDiffraction(method.description().id()))));
    }

    @ParameterizedTest
    @MethodSource("choices")
    void isFiniteAndItsTermsAddUpFarOutsideItsRange(Propagation choice) {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            Predictor predictor = randomPredictor(choice, random);
            Prediction prediction = trial % 3 == 0
                    ? predictor.predictAt(Math.pow(10, random.nextDouble(-3, 3)))
                    : predictor.predict(Profiles.random(random, random.nextInt(2, 200)));

            assertThat(prediction.lossDb()).as("%s", predictor.radio()).isFinite();
            assertThat(prediction.terms().stream()
                            .mapToDouble(Prediction.Part::lossDb)
                            .sum())
                    .isCloseTo(prediction.lossDb(), within(1e-6));
            assertThat(prediction.terms().stream().map(part -> part.term().key()))
                    .doesNotHaveDuplicates()
                    .allMatch(key -> key.matches("[a-z0-9_]+_db"));
        }
    }

    @ParameterizedTest
    @MethodSource("choices")
    void theWalkOfAMapEqualsSingleLinks(Propagation choice) {
        Random random = new Random(2);
        for (int trial = 0; trial < 8; trial++) {
            long radioSeed = random.nextLong();
            Predictor walking = randomPredictor(choice, new Random(radioSeed));
            GeometryCursor cursor = walking.newCursor(120);
            for (int ray = 0; ray < 2; ray++) {
                Profile profile = Profiles.random(random, random.nextInt(20, 120));
                Profiles.walk(cursor, profile, i -> {
                    if (random.nextInt(3) == 0) {
                        Predictor fresh = randomPredictor(choice, new Random(radioSeed));
                        assertThat(walking.lossDb(cursor, Trace.SILENT))
                                .isCloseTo(
                                        fresh.predict(Profiles.upTo(profile, i)).lossDb(), within(1e-6));
                    }
                });
            }
        }
    }

    /** Every model as it comes, and with each other value of each of its choices. */
    static Stream<Propagation> variants() {
        List<Propagation> variants = new ArrayList<>();
        for (PropagationModel model : CATALOG.models()) {
            Propagation plain = Propagation.of(model.description().id());
            variants.add(plain);
            for (Parameter parameter : model.description().parameters()) {
                if (parameter instanceof Parameter.Choice choice) {
                    choice.options().stream()
                            .skip(1)
                            .forEach(option -> variants.add(plain.with(choice.name(), option)));
                }
            }
        }
        return variants.stream();
    }

    /**
     * A model that traces its own rays has lobes, of which the last is at 4·ht·hr/λ = 540 m, so it is checked from 1 km.
     * No model is steeper than 80 dB a decade; a step is anything more than 0.1 dB beyond that.
     */
    @ParameterizedTest
    @MethodSource("variants")
    void risesWithoutAJumpAlongAFlatRadial(Propagation choice) {
        boolean tracesRays = CATALOG.model(choice.model()).description().has(Trait.INCLUDES_DIFFRACTION);

        // P.1411's street-level method loses line of sight between 44 and 65 m, and with it some 37 dB.
        double nearestM = choice.settings().containsValue("street-level") ? 70 : 20;
        assertRisesSmoothly(CATALOG.predictor(choice, 900, 30, 1.5), tracesRays ? 1000 : nearestM, 12_000, 80);
    }

    @Test
    void hataWalfischHasNoStepAndNeverFallsWhateverTheStreets() {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            Propagation choice = Propagation.of("hata-walfisch")
                    .with("environment", Environment.values()[trial % 3].id())
                    .with("los", String.valueOf(trial % 5 == 0))
                    .with("roof_height", String.valueOf(random.nextInt(4, 60)));

            assertRisesSmoothly(
                    CATALOG.predictor(choice, random.nextDouble(800, 2000), random.nextDouble(10, 100), 1.5),
                    600,
                    20_000,
                    150);
        }
    }

    /** The steepest stretch is the suburban changeover, some 13 dB in 200 MHz. */
    @ParameterizedTest
    @EnumSource(Environment.class)
    void hataWalfischHasNoStepInFrequency(Environment environment) {
        Propagation choice = Propagation.of("hata-walfisch").with("environment", environment.id());
        for (int mhz = 1350; mhz < 1650; mhz++) {
            assertThat(CATALOG.predictor(choice, mhz + 1, 30, 1.5).predictAt(8).lossDb())
                    .isCloseTo(
                            CATALOG.predictor(choice, mhz, 30, 1.5).predictAt(8).lossDb(), within(0.1));
        }
    }

    /** The bounds are those of its curvature term at 1500 MHz and 30 m, and are the ones that its description states. */
    @Test
    void modifiedHataStaysCloseToHata() {
        Random random = new Random(6);
        for (int trial = 0; trial < 500; trial++) {
            Propagation hata = Propagation.of("hata")
                    .with("environment", Environment.values()[trial % 3].id())
                    .with("city", trial % 2 == 0 ? "medium" : "large");
            double mhz = trial == 0 ? 1500 : random.nextDouble(150, 1500);
            double tx = trial % 5 == 0 ? 30 : random.nextDouble(30, 200);
            double rx = random.nextDouble(1, 10);
            double km = trial == 0 ? 20 : random.nextDouble(1, 20);

            assertThat(CATALOG.predictor(hata.withModel("modified-hata"), mhz, tx, rx)
                            .predictAt(km)
                            .lossDb())
                    .isCloseTo(
                            CATALOG.predictor(hata, mhz, tx, rx).predictAt(km).lossDb(), within(km <= 10 ? 2.5 : 6.3));
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 30", "100, 300", "3000, 30", "3000, 300"})
    void modifiedHataGrowsSmoothlyTo100Km(double mhz, double txHeightM) {
        assertRisesSmoothly(
                CATALOG.predictor(Propagation.of("modified-hata"), mhz, txHeightM, 1.5), 1000, 100_000, 120);
    }

    @Test
    void modifiedHataHasNoStepWhereHataHasOneAt300Mhz() {
        Propagation large = Propagation.of("modified-hata").with("city", "large");

        assertThat(CATALOG.predictor(large, 300.1, 50, 10).predictAt(5).lossDb())
                .isCloseTo(CATALOG.predictor(large, 299.9, 50, 10).predictAt(5).lossDb(), within(0.02));
    }

    /** The smallest object takes 16 bytes, so under one byte a path leaves room only for what happens once. */
    @ParameterizedTest
    @MethodSource("variants")
    void allocatesNothingPerPath(Propagation choice) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Predictor predictor = CATALOG.predictor(choice.with("vegetation_depth", "20"), 900, 30, 1.5);
        RadioPath path = predictor.pathOver(Profiles.spike(3000, 1500, 40));
        double sumDb = predictor.lossDb(path, Trace.SILENT);
        int paths = 5000;

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < paths; i++) {
            sumDb += predictor.lossDb(path, Trace.SILENT);
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(paths);
        assertThat(sumDb).isFinite();
    }

    @Test
    void parametersThatShareANameAcceptTheSameValues() {
        Map<String, Parameter> first =
                CATALOG.allParameters().stream().collect(Collectors.toMap(Parameter::name, parameter -> parameter));
        for (PropagationModel model : CATALOG.models()) {
            for (Parameter parameter : model.description().parameters()) {
                assertThat(first.get(parameter.name()))
                        .as("%s of %s", parameter.name(), model.description().id())
                        .extracting(Parameter::accepted)
                        .isEqualTo(parameter.accepted());
            }
        }
    }

    @Test
    void idsAreUnique() {
        assertThat(CATALOG.models().stream().map(model -> model.description().id()))
                .doesNotHaveDuplicates();
        assertThat(CATALOG.diffractionMethods().stream()
                        .map(method -> method.description().id()))
                .doesNotHaveDuplicates();
    }

    /** Walks flat ground in 10 m steps. */
    private static void assertRisesSmoothly(Predictor predictor, double fromM, double toM, double steepestPerDecadeDb) {
        Profile flat = Profiles.of(toM, 10, x -> 200);
        GeometryCursor cursor = predictor.newCursor(flat.size());
        double[] lossesDb = new double[flat.size()];
        Profiles.walk(cursor, flat, i -> lossesDb[i] = predictor.lossDb(cursor, Trace.SILENT));
        for (int i = (int) (fromM / 10) + 1; i < flat.size(); i++) {
            double mostDb = steepestPerDecadeDb * Math.log10(flat.distanceM(i) / flat.distanceM(i - 1)) + 0.1;
            assertThat(lossesDb[i] - lossesDb[i - 1])
                    .as("the step to %s m with %s", flat.distanceM(i), predictor.radio())
                    .isStrictlyBetween(0.0, mostDb);
        }
    }

    private static Predictor randomPredictor(Propagation choice, Random random) {
        Propagation varied = choice.withEffectiveHeight(EffectiveHeight.values()[random.nextInt(4)])
                .withKFactor(random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(0.5, 3));
        for (Parameter parameter : CATALOG.parameters(choice)) {
            if (parameter instanceof Parameter.Choice options) {
                varied = varied.with(
                        parameter.name(),
                        options.options().get(random.nextInt(options.options().size())));
            } else if (parameter instanceof Parameter.Numeric number && random.nextInt(3) == 0) {
                varied = varied.with(parameter.name(), Double.toString(random.nextDouble(number.min(), number.max())));
            }
        }
        return WITH_TABLES.predictor(
                varied,
                Math.pow(10, random.nextDouble(1.3, 5)),
                Math.pow(10, random.nextDouble(-0.5, 3)),
                random.nextInt(10) == 0 ? 0 : Math.pow(10, random.nextDouble(-0.5, 2.5)));
    }
}
