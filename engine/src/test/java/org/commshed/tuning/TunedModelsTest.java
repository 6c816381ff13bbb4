package org.commshed.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commshed.tuning.Simulation.CATALOG;
import static org.commshed.tuning.Simulation.SITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.commshed.antenna.AimedAntenna;
import org.commshed.calibration.ErrorStatistics;
import org.commshed.calibration.TunedModel;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.measurement.Survey;
import org.commshed.model.Term;
import org.commshed.network.Cell;
import org.commshed.path.PathLoss;
import org.commshed.path.PathPredictor;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.project.TunedModelFile;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.testing.Shadowing;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TunedModelsTest {
    private static final Geodata HILLS =
            Worlds.ground(SITE, 0.06, at -> 100 + 25 * Math.sin(at.latDeg() * 500) * Math.cos(at.lonDeg() * 300));
    private static final ClutterClass TOWN = Clutter.DEFAULT.classes().stream()
            .filter(type -> type.cover().isBuiltUp())
            .findFirst()
            .orElseThrow();
    private static final Project PROJECT = Simulation.project(
                    Cell.builder(1, "A").build(),
                    Cell.builder(2, "B").azimuthDeg(180).build())
            .withPropagation(Propagation.of("free-space"))
            .withClutter(Clutter.DEFAULT
                    .withUse(ClutterUse.NONE)
                    .withAreas(List.of(
                            new ClutterArea("East", new Area(new Bounds(9, 49, 10, 51).corners()), TOWN.id()))));

    @TempDir
    Path folder;

    /** Half of the knife-edge and smooth-earth loss, 9 dB more in town, an offset and a slope for each cell, and shadowing. */
    private Survey survey(double shadowingDb) throws IOException {
        PathPredictor paths = new PathPredictor(CATALOG, HILLS, PROJECT);
        Shadowing shadowing = new Shadowing(SITE, shadowingDb, 800, 5);
        return Simulation.survey(folder, Simulation.spots(PROJECT, 500, 1.5), spot -> {
            PathLoss loss = paths.predict(paths.ground(SITE, spot.position()), PROJECT.propagation(), 900, 30, 1.5);
            double gainDbi = new AimedAntenna(spot.cell().pattern(), spot.cell().azimuthDeg(), 0)
                    .gainDbi(spot.azimuthDeg(), Math.toDegrees(Math.atan(loss.departureSlope())));
            return 38
                    + 17.5
                    - 0.7 * (17.5 - gainDbi)
                    - loss.lossDb()
                    + 0.5 * loss.prediction().termDb(Term.DIFFRACTION)
                    - 10
                    - (spot.azimuthDeg() > 0 ? 9 : 0)
                    - spot.cell().id() * (4 + 3 * Math.log10(spot.distanceM() / 1000))
                    + shadowing.atDb(spot.position());
        });
    }

    @Test
    void recoversDiffractionAndClutterAndAppliesThem() throws IOException {
        Survey survey = survey(0);
        TuningResult result =
                Simulation.tune(PROJECT, HILLS, survey, TuningOptions.AUTOMATIC.withModel(PROJECT.propagation()));
        assertThat(Simulation.value(result, "diffraction").value()).isCloseTo(0.5, within(0.01));
        assertThat(Simulation.value(result, "clutter:" + TOWN.name()).value()).isCloseTo(9, within(0.1));
        assertThat(result.after().byClutter()).containsOnlyKeys(TOWN.name());

        Project tuned = TunedModels.apply(PROJECT, result.model(), Set.of(2));
        Map<Integer, ErrorStatistics> errors = new Tuner(CATALOG, tuned, HILLS)
                .compare(Simulation.match(tuned, HILLS, survey), Progress.NONE)
                .byCell();
        assertThat(Objects.requireNonNull(errors.get(2)).rmseDb()).isLessThan(0.1);
        assertThat(Objects.requireNonNull(errors.get(1)).rmseDb()).isGreaterThan(5);
        assertThat(tuned.sigmaDbOf(tuned.network().cell(1).orElseThrow())).isEmpty();
        assertThat(tuned.sigmaDbOf(tuned.network().cell(2).orElseThrow()))
                .hasValue(result.model().provenance().sigmaDb());
        Project forgotten = TunedModels.remove(tuned, "Tuned");
        assertThat(forgotten.propagationOf(forgotten.network().cell(2).orElseThrow()))
                .isEqualTo(PROJECT.propagation());
    }

    @Test
    void aMapAndALinkGiveWhatSinglePathsGiveAndAllOfItSurvivesSaving() throws IOException {
        Survey survey = survey(6);
        TuningResult result = Simulation.tune(
                PROJECT,
                HILLS,
                survey,
                TuningOptions.AUTOMATIC.withModel(PROJECT.propagation()).withCorrection(true));
        assertThat(result.crossValidated().statistics().rmseDb())
                .isLessThan(0.9 * result.model().provenance().crossValidated().rmseDb());
        Project tuned = TunedModels.applyToAll(PROJECT, result.model());

        Grid map = new CoverageEngine(CATALOG)
                .calculate(tuned, HILLS)
                .only(Set.of(2))
                .coverage(Progress.NONE)
                .levelDbm();
        List<Simulation.Spot> pixels = Simulation.spots(PROJECT, 300, 1.5).stream()
                .filter(spot -> spot.cell().id() == 2 && spot.distanceM() < 2900)
                .map(spot -> map.extent().pixel(spot.position()))
                .map(pixel -> new Simulation.Spot(
                        tuned.network().cell(2).orElseThrow(),
                        map.extent().position(Math.rint(pixel.x()), Math.rint(pixel.y())),
                        0,
                        0,
                        1.5))
                .toList();
        MatchedSurvey fromMap =
                Simulation.match(tuned, HILLS, Simulation.survey(folder, pixels, spot -> map.at(spot.position())));
        assertThat(new Tuner(CATALOG, tuned, HILLS)
                        .compare(fromMap, Progress.NONE)
                        .statistics()
                        .rmseDb())
                .isLessThan(0.5);

        Cell second = tuned.network().cell(2).orElseThrow();
        Link link = Link.fromCell(
                tuned.network().sites().get(0),
                second,
                tuned.propagationOf(second),
                tuned.receiver(),
                fromMap.position(0));
        assertThat(new LinkStudy(CATALOG, HILLS, tuned, link).forward().levelDbm())
                .isCloseTo(
                        new Tuner(CATALOG, tuned, HILLS)
                                .compare(fromMap, Progress.NONE)
                                .predictedDbm(0),
                        within(0.01));

        Project kept = tuned.withFieldwork(tuned.fieldwork().withSurvey(survey));
        new ProjectFolder(folder).save(kept);
        assertThat(new ProjectFolder(folder).read()).isEqualTo(kept);
        Path copy = folder.resolveSibling(folder.getFileName() + "-copy");
        Survey moved = new ProjectFolder(copy)
                .saveCopy(kept, new ProjectFolder(folder))
                .fieldwork()
                .surveys()
                .get(0);
        assertThat(moved.path()).startsWith(copy).hasSameTextualContentAs(survey.path());
        Files.move(copy, folder.resolve("copy"));

        TunedModelFile.write(result.model(), folder.resolve("model.json"));
        Project other = Simulation.project(Cell.builder(9, "b").build());
        Cell renumbered = other.network().cells().get(0);
        TunedModel brought = TunedModelFile.read(folder.resolve("model.json")).boundTo(other.network());
        assertThat(brought.at(SITE, renumbered))
                .isEqualTo(tuned.tuningOf(SITE, tuned.network().cell(2).orElseThrow()));
        assertThat(brought.at(SITE.travel(0, 500), renumbered).correction()).isNull();
        assertThat(brought.propagation().withModel("hata").tuning()).isNull();
    }

    @Test
    void aModelFromElsewhereReplacesNoOtherOfItsName() throws IOException {
        TunedModel own = Simulation.tune(
                        PROJECT, HILLS, survey(0), TuningOptions.AUTOMATIC.withModel(PROJECT.propagation()))
                .model();
        TunedModel foreign =
                new TunedModel(own.propagation(), own.patternWeight() / 2, false, own.cells(), own.provenance());
        Project project = TunedModels.applyToAll(PROJECT, own);

        assertThat(TunedModels.adopted(project, foreign).name()).isEqualTo(own.name() + " (2)");
        assertThat(TunedModels.adopted(project, own)).isEqualTo(own);
    }
}
