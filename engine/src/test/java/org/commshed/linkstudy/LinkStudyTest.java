package org.commshed.linkstudy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.commshed.antenna.Antenna;
import org.commshed.coverage.CoverageEngine;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.link.ProfileFile;
import org.commshed.link.SurveyedObstacle;
import org.commshed.model.Term;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.quantity.UnitSystem;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.testing.TestData;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkStudyTest {
    private final Catalog catalog = Catalog.installed();
    private final Project sample = new ProjectFolder(TestData.own("sample-projects/jacksboro")).read();
    private final Geodata geodata = Geodata.open(sample.layers());
    private final Link clear = sample.links().get(0);
    private final Link blocked = sample.links().get(1);

    @Test
    void theSampleHasOneClearLinkAndOneBlocked() {
        assertThat(study(clear).verdictInWords(UnitSystem.METRIC))
                .startsWith("Clear")
                .contains("Fade margin");
        assertThat(study(clear).warnings()).isEmpty();
        assertThat(study(blocked).verdictInWords(UnitSystem.IMPERIAL))
                .matches("Blocked [\\d.]+ mi from A, by [\\d.]+ ft.*");
    }

    @Test
    void aLinkThatIsAlwaysDownIsNotSaidToHaveNoOutage() {
        assertThat(new LinkTables(study(blocked), UnitSystem.METRIC).path().toString())
                .contains("none, in any weather")
                .doesNotContain("outage");
    }

    @Test
    void theProposedMastsJustClearAndAMetreLessDoesNot() {
        Clearance now = study(blocked).clearance();
        List<DoubleFunction<Link>> proposals = List.of(
                less -> blocked.withTo(blocked.to().withHeightM(now.rxHeightToClearM(0.6) - less)),
                less -> blocked.withFrom(blocked.from().withHeightM(now.txHeightToClearM(0.6) - less)),
                less -> blocked.withFrom(blocked.from().withHeightM(now.equalHeightToClearM(0.6) - less))
                        .withTo(blocked.to().withHeightM(now.equalHeightToClearM(0.6) - less)));

        assertThat(proposals).allSatisfy(proposal -> {
            assertThat(study(proposal.apply(0)).verdict()).isEqualTo(Clearance.Verdict.CLEAR);
            assertThat(study(proposal.apply(1)).verdict()).isEqualTo(Clearance.Verdict.FRESNEL_OBSTRUCTED);
        });
    }

    /** 10 km at 60 GHz: 148.01 dB of spreading, and the 14.6 to 14.8 dB a kilometre that ITU-R P.676 gives at sea level. */
    @Test
    void theBudgetAddsUpInBothDirections() {
        LatLon start = new LatLon(50, 10);
        Link link = Link.between(
                        1,
                        "Test",
                        LinkEnd.at(start).withHeightM(50).withPowerDbm(10).withGainDbi(40),
                        LinkEnd.at(start.travel(70, 10_000)).withHeightM(50))
                .withFrequencyMhz(60_000);

        LinkStudy study = new LinkStudy(catalog, Worlds.plain(start), Project.named("Test"), link);

        double gasDb = study.availability().orElseThrow().gasLossDb();
        assertThat(gasDb).isBetween(146.0, 148.0);
        assertThat(study.forward().levelDbm()).isCloseTo(10 - 1 + 40 - 148.01 - gasDb + 29 - 1, within(0.01));
        assertThat(study.backward().levelDbm()).isCloseTo(study.forward().levelDbm() + 13, within(1e-9));
        assertThat(List.of(study.forward().eirpDbm(), study.forward().erpDbm())).containsExactly(49.0, 46.85);
        assertThat(study.availability().orElseThrow().netMarginDb()).isCloseTo(study.marginDb(), within(1e-9));
        assertThat(study.azimuthDeg()).isCloseTo(70, within(1e-6));
    }

    @Test
    void aLinkFromACellAgreesWithItsMap() {
        Site site = sample.network().sites().get(2);
        Cell cell = site.cells().get(1);
        Project near = sample.withCoverage(sample.coverage().withSize(8, 30))
                .withReceiver(sample.receiver().withGainDbi(3));
        Grid map = new CoverageEngine(catalog)
                .calculate(near, geodata)
                .only(Set.of(cell.id()))
                .coverage(Progress.NONE)
                .levelDbm();
        Random random = new Random(1);

        double[] differences = IntStream.range(0, 301)
                .mapToDouble(i -> {
                    Point pixel = map.extent()
                            .pixel(site.position().travel(random.nextDouble(360), random.nextDouble(100, 7900)));
                    LatLon centre = map.extent().position(Math.rint(pixel.x()), Math.rint(pixel.y()));
                    return Math.abs(map.at(centre)
                            - new LinkStudy(
                                            catalog,
                                            geodata,
                                            near,
                                            Link.fromCell(site, cell, near.propagation(), near.receiver(), centre))
                                    .forward()
                                    .levelDbm());
                })
                .sorted()
                .toArray();

        assertThat(differences[150]).isLessThan(0.3);
        assertThat(differences[270]).isLessThan(2);
    }

    @Test
    void oddPathsGetAClearAnswer() {
        LinkEnd free = blocked.to();

        assertThatThrownBy(() -> study(blocked.withFrom(free))).hasMessageContaining("Both ends");
        assertThatThrownBy(() -> study(blocked.withTo(free.movedTo(new LatLon(36.9, -84.3), null))))
                .hasMessageContaining("no terrain")
                .hasMessageContaining("km along the path");
        assertThat(study(blocked.withTo(free.withHeightM(0))).warnings())
                .anyMatch(warning -> warning.startsWith("Receiver height 0 m"));
        assertThat(study(blocked.withFrom(free.movedTo(free.position().travel(0, 10), null)))
                        .verdict())
                .isEqualTo(Clearance.Verdict.CLEAR);
    }

    @Test
    void aSurveyedObstacleBlocksAndCostsLoss() {
        LinkStudy behindTower = study(clear.withObstacles(List.of(new SurveyedObstacle(0.05, 60, 0))));

        assertThat(behindTower.clearance().worstDistanceM()).isCloseTo(50, within(0.01));
        assertThat(behindTower.prediction().lossDb())
                .isGreaterThan(study(clear).prediction().lossDb() + 30);
    }

    @ParameterizedTest
    @CsvSource({"p1546, true", "itm, true", "free-space, false", "p1812, false"})
    void aModelThatDoesNotSeeASurveyedObstacleSaysSo(String model, boolean warned) {
        Link behindTower = clear.withFrequencyMhz(900)
                .withPropagation(Propagation.of(model))
                .withObstacles(List.of(new SurveyedObstacle(0.1, 90, 0)));

        assertThat(study(behindTower).warnings().toString().contains("surveyed obstacle blocks"))
                .isEqualTo(warned);
    }

    @Test
    void itmShowsABlockedPathInsideItsLineOfSightRangeAsBlocked() {
        LinkStudy byItm = study(blocked.withPropagation(Propagation.of("itm")));

        assertThat(byItm.verdict()).isEqualTo(Clearance.Verdict.BLOCKED);
        assertThat(byItm.alternatives())
                .hasSize(catalog.models().size() + catalog.diffractionMethods().size());
    }

    @Test
    void bothHopsOfEveryRepeaterAreClear() {
        List<Repeaters.Candidate> best = Repeaters.find(catalog, geodata, sample, blocked, 20, Progress.NONE)
                .best();

        assertThat(best).hasSize(5).allSatisfy(place -> {
            LinkEnd repeater = LinkEnd.at(place.position()).withHeightM(20);
            assertThat(study(blocked.withTo(repeater)).verdict()).isEqualTo(Clearance.Verdict.CLEAR);
            assertThat(study(blocked.withFrom(repeater)).verdict()).isEqualTo(Clearance.Verdict.CLEAR);
        });
    }

    /** The end's own 300 m would see the whole plain. Its cell's 1 m has no Fresnel zone clear at 100 MHz. */
    @Test
    void aRepeaterIsSoughtFromTheHeightOfAnEndsCell() {
        LatLon mast = new LatLon(50, 10);
        Project project = Worlds.project(
                Worlds.freeSpace(),
                5,
                100,
                List.of(mast),
                Worlds.isotropic(1).heightM(1).build());
        Link link = Link.between(
                        1,
                        "Test",
                        LinkEnd.at(mast).movedTo(mast, 1).withCellId(1).withHeightM(300),
                        LinkEnd.at(mast.travel(90, 1000)).withHeightM(300))
                .withFrequencyMhz(100);

        Repeaters found = Repeaters.find(catalog, Worlds.plain(mast), project, link, 20, Progress.NONE);

        // Halfway along a hop of 1 km the ray is 10.5 m up, and the zone's radius is 27.4 m.
        assertThat(found.clearance().at(mast.travel(60, 1000))).isLessThan(10.5f / 27.4f);
    }

    /** In floating point, the first pair of channels overlaps by 6 × 10⁻¹⁴ MHz. The second differs by number alone. */
    @ParameterizedTest
    @CsvSource({"450.0125, 450.025, 1", "450, 450, 2"})
    void aNeighbouringChannelIsStudiedWholeAndWithAWarning(double firstMhz, double secondMhz, int channel) {
        LatLon mast = new LatLon(50, 10);
        Cell interferer = Worlds.isotropic(1)
                .frequencyMhz(firstMhz)
                .bandwidthMhz(0.0125)
                .channel(1)
                .build();
        Cell victim = Worlds.isotropic(2)
                .frequencyMhz(secondMhz)
                .bandwidthMhz(0.0125)
                .channel(channel)
                .build();
        Project project =
                Worlds.project(Worlds.freeSpace(), 5, 100, List.of(mast, mast.travel(90, 1000)), interferer, victim);

        InterferenceStudy study = InterferenceStudy.of(
                catalog,
                Worlds.plain(mast),
                project,
                interferer,
                victim,
                InterferenceStudy.Criterion.USUAL.withPercent(50));

        assertThat(study.levelDbm()).isCloseTo(40 - (32.45 + 20 * Math.log10(450)), within(0.15));
        assertThat(study.warnings()).anyMatch(warning -> warning.contains("do not overlap"));
    }

    /** From 10 m, the horizon is 13.03 km away; 5 km beyond it the earth has dropped 5000² / 2a = 1.47 m. */
    @Test
    void sightOverAPlainEndsAtTheRadioHorizon() {
        LatLon mast = new LatLon(50, 10);
        Sight sight = new Sight(
                catalog,
                Worlds.plain(mast),
                Project.named("Test").withCoverage(CoverageSettings.DEFAULT.withSize(20, 100)));
        Sight.Outlook outlook = new Sight.Outlook(mast, 10, 2997.92458, 1.47, 4.0 / 3);

        Grid seen = sight.map(Sight.Kind.VIEWSHED, outlook, Progress.NONE);

        assertThat(List.of(seen.at(mast.travel(30, 17_800)), seen.at(mast.travel(30, 18_300))))
                .containsExactly(1f, 0f);
        assertThat((double) sight.map(Sight.Kind.HEIGHT_NEEDED, outlook, Progress.NONE)
                        .at(mast.travel(30, 18_034)))
                .isCloseTo(1.47, within(0.05));
        // Two 10 m antennas 2 km apart: (10 − 0.059) / √(0.1 × 500).
        Grid clearance =
                sight.map(Sight.Kind.CLEARANCE, new Sight.Outlook(mast, 10, 2997.92458, 10, 4.0 / 3), Progress.NONE);
        assertThat((double) clearance.at(mast.travel(30, 2000))).isCloseTo(1.406, within(0.03));
    }

    /** In clear sight, P.452 gives free space and gas at the median, and more at rarer times. */
    @Test
    void interferenceGrowsAsTheTimeGetsRarer() {
        Project isotropic = sample.withNetwork(sample.network()
                .editCells(
                        Set.of(1, 7),
                        cell -> cell.edit().antenna(Antenna.ISOTROPIC).build()));
        List<Cell> cells = isotropic.network().cells();

        InterferenceStudy study = InterferenceStudy.of(
                catalog,
                geodata,
                isotropic,
                cells.get(0),
                cells.get(6),
                InterferenceStudy.Criterion.USUAL.withPercent(50));

        assertThat(study.levelDbm()).isCloseTo(40 - 2 - (32.45 + 20 * Math.log10(700 * 16.6)) - 2, within(0.15));
        assertThat(study.criterionDbm()).isCloseTo(-113.975 + 10 + 5 - 10, within(1e-6));
        assertThat(study.points().stream()
                        .map(InterferenceStudy.Level::levelDbm)
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void exportsOnePageAndAProfileThatReadsBack(@TempDir Path folder) {
        LinkStudy study = study(blocked.withName("Όλυμπος – Эльбрус <b>"));
        LinkSheet sheet = new LinkSheet(study, catalog, UnitSystem.METRIC, List.of());

        sheet.write(folder.resolve("link.pdf"));
        sheet.write(folder.resolve("link.csv"));

        assertThat(TestData.run("pdfinfo", folder.resolve("link.pdf"))).containsPattern("Pages: +1\\n");
        assertThat(TestData.run("pdftotext", folder.resolve("link.pdf"), "-"))
                .contains("Όλυμπος – Эльбрус <b>", "EIRP");
        assertThat(catalog.predictor(blocked.propagation(), 5800, 30, 12)
                        .predict(ProfileFile.read(folder.resolve("link.csv")))
                        .termDb(Term.DIFFRACTION))
                .isCloseTo(study.prediction().termDb(Term.DIFFRACTION), within(0.01));
    }

    private LinkStudy study(Link link) {
        return new LinkStudy(catalog, geodata, sample, link);
    }

    @Test
    void theHeightsThatAreShownClearInEitherUnit() {
        for (UnitSystem units : UnitSystem.values()) {
            for (double heightM = 20; heightM < 30; heightM++) {
                LinkStudy study = study(blocked.withFrom(blocked.from().withHeightM(heightM)));
                double shown = Double.parseDouble(
                        new LinkTables(study, units).alignment().get(5).get(2));
                assertThat(shown - units.toLength(study.clearance().rxHeightToClearM(0.6)))
                        .isBetween(0.0, 0.1);
            }
        }
    }
}
