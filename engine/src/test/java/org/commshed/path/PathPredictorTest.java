package org.commshed.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commshed.building.Buildings;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterUse;
import org.commshed.clutter.LandCover;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.link.SurveyedObstacle;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Zone;
import org.commshed.project.Project;
import org.commshed.terrain.Terrain;
import org.commshed.testing.Towns;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PathPredictorTest {
    private static final LatLon SITE = new LatLon(50.5, 11.5);
    private static final LatLon FAR = SITE.travel(90, 3000);
    private static final Propagation FREE_SPACE = Propagation.of("free-space");
    private static final Propagation HATA = Propagation.of("hata").with("environment", "urban");
    private static final int TREES = 10;
    private static final int GRASS = 30;
    private static final int BUILT_UP = 50;
    private static final int WATER = 80;

    private final Catalog catalog = Catalog.installed();

    @TempDir
    Path folder;

    private static Terrain level(double heightM, boolean surface) {
        return Terrain.of(List.of(Worlds.raster(SITE, 0.04, at -> heightM)), 1, surface);
    }

    private PathPredictor over(Terrain terrain, int code, Buildings buildings, ClutterUse use) {
        Geodata geodata =
                Geodata.of(terrain, code == 0 ? LandCover.NONE : Towns.cover(SITE, 0.04, at -> code), buildings);
        return new PathPredictor(catalog, geodata, Project.named("Test").withClutter(Clutter.DEFAULT.withUse(use)));
    }

    private PathPredictor plain(int code, ClutterUse use) {
        return over(level(100, false), code, Buildings.NONE, use);
    }

    private static PathLoss predict(PathPredictor paths, Propagation choice, double rxHeightM) {
        return paths.predict(paths.ground(SITE, FAR), choice, 900, 30, rxHeightM);
    }

    private double textbookDb(Propagation choice) {
        return catalog.predictor(choice, 900, 30, 1.5).predictAt(3).lossDb();
    }

    /** Hata at 900 MHz, 30 m, 1.5 m and 3 km, by hand: 143.21 dB urban, 9.94 less in suburbs and 28.51 less in the open. */
    @ParameterizedTest
    @CsvSource({
        "10, AUTOMATIC, 133.27",
        "30, AUTOMATIC, 114.70",
        "50, ENVIRONMENT, 133.27",
        "10, CLASS_LOSS, 137.70",
        "30, CLASS_LOSS, 114.70",
        "30, HEIGHTS, 114.70",
        "10, NONE, 143.21",
        "0, CLASS_LOSS, 143.21",
        "7, CLASS_LOSS, 143.21"
    })
    void theReceiversClutterEntersHataOnce(int code, ClutterUse use, double expectedDb) {
        Prediction prediction = predict(plain(code, use), HATA, 1.5).prediction();
        assertThat(prediction.lossDb()).isCloseTo(expectedDb, within(0.05));
        assertThat(prediction.terms().stream()
                        .mapToDouble(Prediction.Part::lossDb)
                        .sum())
                .isCloseTo(prediction.lossDb(), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(ClutterUse.class)
    void aModelWithClutterInItAndNoOpenFormGetsNothingMore(ClutterUse use) {
        PathLoss loss = predict(plain(TREES, use), Propagation.of("sui"), 1.5);
        assertThat(loss.lossDb()).isCloseTo(textbookDb(Propagation.of("sui")), within(0.01));
        assertThat(loss.clutterUse()).isEqualTo(ClutterUse.NONE);
    }

    @Test
    void otherModelsGetHeightsButNotUnderTheAntennas() {
        PathLoss loss = predict(plain(TREES, ClutterUse.AUTOMATIC), FREE_SPACE.withDiffraction("knife-edge"), 1.5);
        // The last trees are 30 m before the receiver and 13.2 m above the ray: ν = 5.94, and P.526 gives 28.3 dB.
        assertThat(loss.prediction().termDb(Term.DIFFRACTION)).isCloseTo(28.3, within(0.2));
        assertThat(loss.profile().groundAmslM(0)).isEqualTo(100);
        assertThat(loss.clutterUse()).isEqualTo(ClutterUse.HEIGHTS);
    }

    @Test
    void aReceiverAboveItsClutterHasNoClassLoss() {
        assertThat(predict(plain(TREES, ClutterUse.CLASS_LOSS), FREE_SPACE, 20)
                        .prediction()
                        .termDb(PathLoss.CLASS_LOSS))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"free-space, 1.5", "free-space, 20"})
    void aSurfaceModelGivesWhatBareGroundUnderTheSameTreesGives(String model, double rxHeightM) {
        PathPredictor surface = over(level(115, true), TREES, Buildings.NONE, ClutterUse.AUTOMATIC);
        assertThat(surface.ground(SITE, FAR).groundAmslM(0)).isEqualTo(100);
        assertThat(predict(surface, Propagation.of(model), rxHeightM).lossDb())
                .isCloseTo(
                        predict(plain(TREES, ClutterUse.AUTOMATIC), Propagation.of(model), rxHeightM)
                                .lossDb(),
                        within(0.05));
    }

    /** Unlike bare ground, a surface model shows diffraction that the mast is only 15 m above the trees. */
    @Test
    void onASurfaceModelHatasReceiverIsNotSunkAmongTheTreesThatItsEnvironmentStandsFor() {
        PathLoss loss = predict(over(level(115, true), TREES, Buildings.NONE, ClutterUse.AUTOMATIC), HATA, 1.5);
        double diffractionDb = loss.prediction().termDb(Term.DIFFRACTION);
        assertThat(loss.profile().groundAmslM(0)).isEqualTo(100);
        assertThat(loss.profile().groundAmslM(loss.profile().size() - 1)).isEqualTo(115);
        assertThat(loss.lossDb() - diffractionDb).isCloseTo(133.27, within(0.05));
        // A regression pin, not a reference value.
        assertThat(diffractionDb).isCloseTo(2.93, within(0.05));
    }

    @Test
    void buildingsAreNotAddedToASurfaceModel() throws IOException {
        PathPredictor paths = over(
                level(100, true),
                GRASS,
                Towns.buildings(folder, Towns.block(SITE, 2900, 2950, 40)),
                ClutterUse.AUTOMATIC);
        Prediction prediction = predict(paths, FREE_SPACE, 10).prediction();
        assertThat(prediction.lossDb())
                .isCloseTo(
                        predict(plain(GRASS, ClutterUse.AUTOMATIC), FREE_SPACE, 10)
                                .lossDb(),
                        within(0.05));
        assertThat(prediction.warnings()).anyMatch(warning -> warning.contains("not added to a surface model"));
    }

    @Test
    void aBuildingBlocksThoseBehindItButNotAnAntennaOnOrInIt() throws IOException {
        Buildings buildings = Towns.buildings(folder, Towns.block(SITE, -20, 60, 35), Towns.block(SITE, 960, 1000, 25));
        PathPredictor paths = over(level(100, false), 0, buildings, ClutterUse.AUTOMATIC);
        Propagation edge = FREE_SPACE.withDiffraction("knife-edge");
        Prediction inside = paths.predict(paths.ground(SITE, SITE.travel(90, 990)), edge, 900, 30, 10)
                .prediction();
        assertThat(inside.termDb(Term.DIFFRACTION)).isZero();
        assertThat(inside.warnings()).anyMatch(warning -> warning.contains("lower than the building"));
        // The far wall is 100 m before the receiver and 13.2 m above the ray: ν = 3.39, and P.526 gives 23.4 dB.
        Prediction behind = paths.predict(paths.ground(SITE, SITE.travel(90, 1100)), edge, 900, 30, 10)
                .prediction();
        assertThat(behind.termDb(Term.DIFFRACTION)).isCloseTo(23.4, within(0.3));
    }

    @Test
    void hataTakesTheGreaterOfItsOwnLossAndThatOfOpenGroundWithBuildings() throws IOException {
        PathPredictor low = over(
                level(100, false),
                BUILT_UP,
                Towns.buildings(folder, Towns.block(SITE, 1000, 1030, 4)),
                ClutterUse.AUTOMATIC);
        assertThat(predict(low, HATA, 1.5).lossDb()).isCloseTo(133.27, within(0.05));
        PathPredictor tall = over(
                level(100, false),
                BUILT_UP,
                Towns.buildings(folder, Towns.block(SITE, 2950, 2980, 40)),
                ClutterUse.AUTOMATIC);
        PathLoss loss = predict(tall, HATA, 1.5);
        assertThat(loss.buildingsDecided()).isTrue();
        assertThat(loss.lossDb() - loss.prediction().termDb(Term.DIFFRACTION)).isCloseTo(114.70, within(0.05));
        assertThat(loss.lossDb()).isGreaterThan(140);
    }

    @Test
    void walfischIkegamiReadsItsStreetsFromTheBuildings() throws IOException {
        String[] rows = IntStream.range(0, 20)
                .mapToObj(i -> Towns.block(SITE, 1990 + 50 * i, 2020 + 50 * i, 21))
                .toArray(String[]::new);
        Propagation model = Propagation.of("walfisch-ikegami");
        Prediction prediction = predict(
                        over(level(100, false), 0, Towns.buildings(folder, rows), ClutterUse.AUTOMATIC), model, 1.5)
                .prediction();
        assertThat(prediction.lossDb())
                .isCloseTo(
                        textbookDb(model.with("roof_height", "21")
                                .with("building_spacing", "50")
                                .with("street_width", "20")),
                        within(0.3));
        assertThat(prediction.termDb(Term.DIFFRACTION)).isCloseTo(0, within(0.01));
    }

    @Test
    void saysWhatACityWithoutBuildingsLeavesOut() {
        assertThat(predict(plain(BUILT_UP, ClutterUse.AUTOMATIC), HATA, 1.5)
                        .prediction()
                        .warnings())
                .singleElement()
                .asString()
                .contains("no buildings loaded");
        assertThat(predict(plain(GRASS, ClutterUse.AUTOMATIC), HATA, 1.5)
                        .prediction()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aSeaPathRunsOverTheSurfaceAndLowLandStaysLow() {
        ToDoubleFunction<LatLon> east = at -> at.lonDeg() - SITE.lonDeg();
        Terrain terrain = Terrain.of(
                List.of(Worlds.raster(
                        SITE,
                        0.04,
                        at -> east.applyAsDouble(at) < -0.02 ? 300 : east.applyAsDouble(at) < 0.02 ? -6 : -80)),
                1);
        Geodata geodata = Geodata.of(
                terrain,
                Towns.cover(SITE, 0.04, at -> Math.abs(east.applyAsDouble(at)) > 0.015 ? WATER : GRASS),
                Buildings.NONE);
        GroundProfile ground =
                new PathPredictor(catalog, geodata, Project.named("Test")).ground(SITE.travel(270, 3000), FAR);
        int[] samples = {0, ground.size() / 2, ground.size() - 1};
        assertThat(IntStream.of(samples).mapToDouble(ground::groundAmslM).toArray())
                .containsExactly(300, -6, 0);
        assertThat(IntStream.of(samples).mapToObj(ground::zone)).containsExactly(Zone.INLAND, Zone.COASTAL, Zone.SEA);
    }

    @Test
    void theDeadSeaKeepsItsLevel() {
        LatLon lake = new LatLon(31.5, 35.5);
        Geodata geodata = Geodata.of(
                Worlds.ground(lake, 0.02, at -> -430).terrain(), Towns.cover(lake, 0.02, at -> WATER), Buildings.NONE);
        assertThat(new PathPredictor(catalog, geodata, Project.named("Test"))
                        .ground(lake, lake.travel(0, 1000))
                        .groundAmslM(5))
                .isEqualTo(-430);
    }

    @Test
    void deepGroundWithoutLandCoverIsLandWithAWarning() {
        PathLoss loss = predict(over(level(-80, false), 0, Buildings.NONE, ClutterUse.AUTOMATIC), HATA, 1.5);
        assertThat(loss.profile().groundAmslM(3)).isEqualTo(-80);
        assertThat(loss.prediction().warnings()).singleElement().asString().contains("sea bed");
    }

    @Test
    void aSurveyedObstacleBlocksAtItsOwnDistance() {
        PathPredictor paths = plain(GRASS, ClutterUse.AUTOMATIC);
        GroundProfile ground =
                paths.ground(SITE, FAR, PathPredictor.Sampling.BILINEAR, List.of(new SurveyedObstacle(1.234, 30, 0)));
        Prediction grazing = paths.predict(
                        ground,
                        FREE_SPACE.withDiffraction("knife-edge").withKFactor(Double.POSITIVE_INFINITY),
                        900,
                        30,
                        30)
                .prediction();
        assertThat(grazing.termDb(Term.DIFFRACTION)).isCloseTo(6.03, within(0.02));
        assertThat(grazing.edges())
                .singleElement()
                .extracting(Prediction.Edge::distanceM)
                .isEqualTo(1234.0);
        assertThatThrownBy(() -> paths.ground(
                        SITE, FAR, PathPredictor.Sampling.BILINEAR, List.of(new SurveyedObstacle(4, 30, 0))))
                .hasMessageContaining("obstacle");
    }

    @Test
    void nearestSamplingGivesOnlyStoredHeights() {
        PathPredictor paths = new PathPredictor(
                catalog,
                Geodata.open(List.of(Towns.layer(Layer.Kind.TERRAIN, "srtm/N50E011.hgt.zip"))),
                Project.named("Test"));
        GroundProfile ground = paths.ground(SITE, SITE.travel(40, 3000), PathPredictor.Sampling.NEAREST, List.of());
        assertThat(ground.groundAmslM(0)).isEqualTo(606);
        assertThat(IntStream.range(0, ground.size()).mapToDouble(ground::groundAmslM))
                .allMatch(height -> height == Math.rint(height));
    }

    @Test
    void theEndsBecomeSettingsUnlessTheUserGaveThem() {
        Radio radio = predict(plain(0, ClutterUse.AUTOMATIC), FREE_SPACE.with("tx_lat", "12"), 1.5)
                .predictor()
                .radio();
        assertThat(radio.settings())
                .containsEntry("tx_lat", "12")
                .containsEntry("tx_lon", "11.5000000")
                .containsKeys("rx_lat", "rx_lon");
    }

    /** The oracle is a fresh profile for each receiver, through the catalogue's own entry. */
    @Test
    void theLossAlongAPathIsThatOfEachShorterProfile() throws IOException {
        String[] rows = IntStream.range(0, 8)
                .mapToObj(i -> Towns.block(SITE, 300 + 90 * i, 340 + 90 * i, 10 + 7 * (i % 3)))
                .toArray(String[]::new);
        PathPredictor paths = over(level(100, false), TREES, Towns.buildings(folder, rows), ClutterUse.AUTOMATIC);
        GroundProfile ground = paths.ground(SITE, SITE.travel(90, 1500));
        double[] along = paths.lossAlongDb(ground, FREE_SPACE, 900, 30, 1.5);
        Lane lane = new Lane(new Lane.Content(true, true, false, false), 1.5);
        lane.begin(ground);
        for (int i = 1; i < ground.size(); i++) {
            assertThat(along[i])
                    .isCloseTo(
                            catalog.predictor(FREE_SPACE, 900, 30, 1.5)
                                    .predict(lane.profileTo(i))
                                    .lossDb(),
                            within(1e-9));
        }
        assertThat(along[ground.size() - 1]).isEqualTo(paths.lossDb(ground, FREE_SPACE, 900, 30, 1.5));
    }
}
