package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.commshed.clutter.Cover;
import org.commshed.coverage.CoverageEngine;
import org.commshed.desktop.session.Look;
import org.commshed.desktop.session.MapSource;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Layer;
import org.commshed.home.Preferences;
import org.commshed.map.MapView;
import org.commshed.network.Cell;
import org.commshed.project.ProjectFolder;
import org.commshed.quantity.CoordinateFormat;
import org.commshed.raster.Grid;
import org.commshed.terrain.Terrain;
import org.commshed.testing.Run;
import org.junit.jupiter.api.Test;

/** Layers, clutter, exports and settings, in the window. */
class LayersJourneyTest extends WindowTest {
    @Test
    void fadingAndHidingRecomputeNothingAndAreOneUndoEach() {
        openSample();
        MapSource.Picture before = picture();
        robot.drag(robot.lookup("#fade-layer-0 .thumb").<Node>query())
                .moveBy(-10, 0)
                .dropBy(-12, 0);
        robot.clickOn("#show-layer-0");
        settle();
        assertThat(session.project().layers().get(0).opacity()).isBetween(0.1, 0.9);
        assertThat(session.project().layers().get(0).visible()).isFalse();
        command("Undo");
        command("Undo");
        settle();
        assertThat(session.document().unsaved().get()).isFalse();
        assertThat(picture()).isSameAs(before);
    }

    @Test
    void aLostLayerStopsPredictionsUntilItIsFoundAgain() {
        openSample();
        onFx(() -> session.document()
                .edit("lose", project -> project.withFiles(file -> folder.resolve("gone/terrain.tif"))));
        settle();
        assertThat(session.liveMap().picture().get()).isEmpty();
        assertThat(textOf("#notices")).contains("Nothing is predicted");
        picks.add(Run.TERRAIN);
        robot.clickOn("#find-again");
        settle();
        assertThat(picture().coverage()).isNotNull();
    }

    @Test
    void aDroppedFileWithNoSystemIsAskedAboutAndCanBeReorderedAndRemoved() throws IOException {
        openSample();
        Path grid = Files.writeString(
                folder.resolve("hill.asc"),
                "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 5000000\ncellsize 30\n1 2\n3 4\n");
        onFx(() -> window.bench().drops().take(List.of(grid)));
        waitUntil(() -> robot.lookup("#coordinate-system").tryQuery().isPresent());
        robot.clickOn("#coordinate-system").write("32633").clickOn("Add");
        settle();
        assertThat(session.project().layers().get(0).options().assumedEpsg()).isEqualTo(32633);
        assertThat(textOf("#inspector")).contains("2 × 2 pixels");
        robot.clickOn("#move-the-layer-down");
        assertThat(session.project().layers().get(1).name()).isEqualTo("hill.asc");
        robot.clickOn("#remove-the-layer");
        assertThat(session.project().layers())
                .extracting(Layer::name)
                .hasSize(1)
                .doesNotContain("hill.asc");
    }

    @Test
    void aNewProjectOverOwnFilesGetsASite() {
        picks.add(Run.TERRAIN);
        onFx(() -> session.liveMap().automatic().set(false));
        command("New…");
        robot.clickOn("Use my own files").clickOn("Create");
        settle();
        LatLon site = session.project().network().sites().get(0).position();
        assertThat(Terrain.open(List.of(Run.TERRAIN)).elevationM(site)).isPositive();
        assertThat(session.document().unsaved().get()).isTrue();
        assertThat(textOf("#inspector"))
                .contains("Advice: ITU-R P.1812 works from the terrain")
                .doesNotContain("Use Okumura");
    }

    @Test
    void aNewProjectGivesUpItsFirstSiteToAListAndTakesTheNameOfItsFolder() throws IOException {
        picks.add(Run.TERRAIN);
        onFx(() -> session.liveMap().automatic().set(false));
        command("New…");
        robot.clickOn("Use my own files").clickOn("Create");
        settle();

        for (String name : List.of("North", "South")) {
            picks.add(Files.writeString(
                    folder.resolve("cells.csv"),
                    "name,lat,lon,height_m,frequency_mhz\n" + name + ",36.6,-84.2,30,900\n"));
            command("Import cells…");
            waitUntil(() -> robot.lookup("#replace-sites").tryQuery().isPresent());
            settle();
            robot.clickOn("Import");
            settle();
        }
        picks.add(folder.resolve("Valley"));
        command("Save");
        settle();

        assertThat(session.project().network().cells()).extracting(Cell::name).containsExactly("North", "South");
        assertThat(ProjectFolder.at(folder.resolve("Valley")).read().name()).isEqualTo("Valley");
    }

    @Test
    void backspaceTakesBackACornerAndEnterEndsTheArea() {
        openSample();
        command("Draw an area of clutter");
        MapView view = window.bench().map().view();
        for (int[] corner : new int[][] {{200, 200}, {300, 200}, {250, 300}, {150, 300}}) {
            robot.clickOn(onScreen(view.position(corner[0], corner[1])));
        }
        robot.type(KeyCode.BACK_SPACE, KeyCode.ENTER);
        settle();

        assertThat(session.project().clutter().areas())
                .singleElement()
                .satisfies(drawn -> assertThat(drawn.area().corners()).hasSize(3));
    }

    @Test
    void theFirstClickOnARowPicksItsSample() {
        openSample();
        command("Drive tests panel");
        settle();
        assertThat(robot.lookup("Sample's profile").queryButton().isDisabled()).isTrue();

        robot.clickOn(robot.lookup("#sample-table .table-row-cell").nth(1).<Node>query());

        assertThat(robot.lookup("Sample's profile").queryButton().isDisabled()).isFalse();
    }

    @Test
    void aDrawnAreaSetsTheClassAndTheTableCanBeEdited() {
        openSample();
        command("Draw an area of clutter");
        MapView view = window.bench().map().view();
        for (int[] corner : new int[][] {{200, 200}, {300, 200}, {250, 300}, {200, 200}}) {
            robot.clickOn(onScreen(view.position(corner[0], corner[1])));
        }
        robot.moveTo(onScreen(view.position(250, 240)));
        settle();
        assertThat(textOf("#read-out")).contains("Urban");

        command("Clutter classes…");
        robot.clickOn(robot.from(robot.lookup("#class-table").<Node>query())
                .lookup("Urban")
                .<Node>query());
        enter("#class-height", "60 ft");
        assertThat(session.project()
                        .clutter()
                        .classOf(Cover.URBAN)
                        .orElseThrow()
                        .heightM())
                .isCloseTo(18.288, within(1e-9));
        robot.clickOn("#remove");
        assertThat(textOf(".field-error")).contains("The area 'Area 1' needs");
        robot.clickOn("#astrix-classes");
        assertThat(session.project().clutter().classes()).hasSize(18);
        assertThat(textOf("#layers")).contains("Area 1: Urban area");
        command("Delete");
        assertThat(session.project().clutter().areas()).isEmpty();
    }

    @Test
    void theMapIsExportedInEveryFormat() {
        openSample();
        List<String> names = List.of("sheet.png", "map.tif", "map.png", "map.kmz", "map.geojson", "map.gpkg");
        for (String name : names) {
            picks.add(folder.resolve(name));
            command("Export the map…");
            onFx(() ->
                    robot.lookup("#format").queryComboBox().getSelectionModel().select(names.indexOf(name)));
            robot.clickOn("Export…");
            settle();
            assertThat(folder.resolve(name)).isNotEmptyFile();
        }
        LatLon site = session.project().network().sites().get(0).position();
        Grid shown = picture().grid();
        org.commshed.geo.Point pixel = shown.extent().pixel(site);
        assertThat(Terrain.open(List.of(folder.resolve("map.tif")))
                        .elevationM(shown.extent().position(Math.rint(pixel.x()) + 5, Math.rint(pixel.y()))))
                .isCloseTo(shown.nearest(pixel.x() + 5, pixel.y()), within(0.01));
    }

    @Test
    void settingsTakeEffectAtOnceAndAreRemembered() {
        openSample();
        CoverageEngine before = session.engine();
        command("Settings…");
        onFx(() -> {
            robot.lookup("#units").queryComboBox().getSelectionModel().select(1);
            robot.lookup("#coordinates").queryComboBox().getSelectionModel().select(CoordinateFormat.Style.MGRS);
        });
        enter("#base-map", "tiles");
        assertThat(textOf("#settings")).contains("must hold {z} {x} {y}");
        enter("#p-1546-tables", Run.shared("reference/p1546/curves.csv").toString());
        robot.clickOn("Close");
        settle();
        assertThat(session.engine()).isNotSameAs(before);
        assertThat(textOf(".scale")).contains("mi");
        assertThat(new Look(new Preferences(session.home())).format(new LatLon(36.485, -84.231)))
                .startsWith("16S GF ");
    }
}
