package org.commshed.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.commshed.clutter.Clutter;
import org.commshed.clutter.ClutterArea;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.coverage.CoverageEngine;
import org.commshed.criteria.EchoCriteria;
import org.commshed.criteria.Studies;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.network.Indoor;
import org.commshed.network.Receiver;
import org.commshed.prediction.Catalog;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.testing.Worlds;
import org.junit.jupiter.api.Test;

class DispersionTest {
    private static final LatLon HOME = new LatLon(50, 9);

    /** The one slope is 4 km east of the mast, and the receiver 1 km west: 9 km against 1 km, or 26.7 µs, and 25 + 19.1 dB down. */
    @Test
    void oneSlopeGivesTheDelayThatGeometrySays() {
        Geodata ground = oneSlope();
        Project project = echoing();
        DelayProfile profile = new TerrainEchoes(
                        ground, project, project.network().cells().get(0), Progress.NONE)
                .profileAt(Catalog.installed(), ground, HOME.travel(270, 1000));

        assertThat(profile.taps()).hasSize(2);
        assertThat(profile.taps().get(1).delayUs()).isCloseTo(8000 / 299.792, within(0.05));
        assertThat(profile.taps().get(0).levelDbm() - profile.taps().get(1).levelDbm())
                .isCloseTo(44.08, within(0.1));
        assertThat(profile.rmsSpreadUs()).isCloseTo(26.69 * Math.pow(10, -44.08 / 20), within(0.003));
    }

    /** 2 and 4 km from two cells: 6.67 µs apart at powers of 4 to 1, which spread by 6.67 × 2/5. */
    @Test
    void simulcastSpreadsByTheDifferenceOfTheWays() {
        Project project = Worlds.project(
                Worlds.freeSpace(),
                5,
                30,
                List.of(HOME, HOME.travel(0, 6000)),
                Worlds.isotropic(1).build(),
                Worlds.isotropic(2).build());

        Grid spread = Simulcast.spreadUs(
                new CoverageEngine(Catalog.installed()).calculate(project, Worlds.plain(HOME)), Progress.NONE);

        assertThat((double) spread.at(HOME.travel(0, 2000))).isCloseTo(2.669, within(0.05));
    }

    /** Walls weaken an echo as they do the direct signal, so the spread indoors is that outdoors. */
    @Test
    void theIndoorLossOfAClassChangesNoSpread() {
        Geodata ground = oneSlope();
        ClutterClass town = Clutter.DEFAULT.classes().stream()
                .max(Comparator.comparingDouble(ClutterClass::indoorLossDb))
                .orElseThrow();
        Project outdoors = echoing()
                .withClutter(Clutter.DEFAULT
                        .withUse(ClutterUse.NONE)
                        .withAreas(List.of(new ClutterArea(
                                "Town", new Area(new Bounds(8.9, 49.9, 9, 50.1).corners()), town.id()))));
        Project indoors =
                outdoors.withReceiver(Receiver.HANDSET.withIndoor(Indoor.OUTDOORS.withKind(Indoor.Kind.CLUTTER_CLASS)));
        TerrainEchoes outside =
                new TerrainEchoes(ground, outdoors, outdoors.network().cells().get(0), Progress.NONE);
        TerrainEchoes inside =
                new TerrainEchoes(ground, indoors, indoors.network().cells().get(0), Progress.NONE);
        LatLon place = HOME.travel(270, 1000);
        CoverageEngine engine = new CoverageEngine(Catalog.installed());

        assertThat(inside.spreadUs(engine, ground, Progress.NONE).at(place))
                .isPositive()
                .isCloseTo(outside.spreadUs(engine, ground, Progress.NONE).at(place), within(1e-3f));
        assertThat(inside.profileAt(Catalog.installed(), ground, place)
                        .taps()
                        .get(0)
                        .levelDbm())
                .isCloseTo(40 - Worlds.freeSpaceDb(1000) - town.indoorLossDb(), within(0.05));
    }

    private static Geodata oneSlope() {
        LatLon middle = HOME.travel(90, 4000);
        return Worlds.ground(HOME, 0.08, at -> {
            double east = at.distanceM(middle) * Math.sin(Math.toRadians(middle.azimuthDeg(at)));
            return 0.4
                    * Math.max(0, Math.min(500, east + 250))
                    * (Math.abs(at.latDeg() - middle.latDeg()) < 0.0035 && east < 400 ? 1 : 0);
        });
    }

    private static Project echoing() {
        return Worlds.project(Worlds.freeSpace(), 4, 30, HOME)
                .withStudies(Studies.DEFAULT.withEchoes(
                        EchoCriteria.DEFAULT.withDynamicRangeDb(60).withLeastSlopeDeg(20)));
    }
}
