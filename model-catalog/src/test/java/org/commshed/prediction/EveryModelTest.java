package org.commshed.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.commshed.model.Parameter;
import org.commshed.model.Trace;
import org.commshed.profile.GeometryCursor;
import org.commshed.profile.Profile;
import org.commshed.testing.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for everything in the catalogue. */
class EveryModelTest {
    private static final Catalog CATALOG = Catalog.installed();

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

    @Test
    void idsAreUnique() {
        assertThat(CATALOG.models().stream().map(model -> model.description().id()))
                .doesNotHaveDuplicates();
        assertThat(CATALOG.diffractionMethods().stream()
                        .map(method -> method.description().id()))
                .doesNotHaveDuplicates();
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
        return CATALOG.predictor(
                varied,
                Math.pow(10, random.nextDouble(1.3, 5)),
                Math.pow(10, random.nextDouble(-0.5, 3)),
                random.nextInt(10) == 0 ? 0 : Math.pow(10, random.nextDouble(-0.5, 2.5)));
    }
}
