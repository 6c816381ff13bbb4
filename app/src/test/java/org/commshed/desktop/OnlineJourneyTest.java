package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.commshed.coverage.Coverage;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.geodata.Layer;
import org.commshed.home.OnlinePreferences;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.testing.SaoTomeServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The window against a server on this machine. */
class OnlineJourneyTest extends WindowTest {
    private OnlinePreferences online;
    private SaoTomeServer server;

    @BeforeEach
    void serve() throws IOException {
        online = new OnlinePreferences(session.home(), session.preferences());
        server = new SaoTomeServer(online);
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(server).ifPresent(SaoTomeServer::close);
    }

    @Test
    void fourClicksGiveCoverageOnSaoTomeAndSavingKeepsTheData() {
        robot.clickOn("_File").clickOn("New…");
        enter("#place", "São Tomé");
        assertThat(textOf("#place-status")).contains("Go online");
        assertThat(server.requests).isEmpty();
        robot.clickOn("#go-online");
        enter(".dialog-pane #radius", "5");
        robot.clickOn("Create");
        settle();

        assertThat(textOf(".dialog-pane")).as("dialogs left open").isEmpty();
        Project project = session.project();
        LatLon site = project.network().sites().get(0).position();
        assertThat(project.name()).isEqualTo("São Tomé");
        assertThat(project.propagation().model()).isEqualTo("p1812");
        assertThat(project.layers()).extracting(Layer::kind).containsExactly(Layer.Kind.CLUTTER, Layer.Kind.TERRAIN);
        assertThat(site.distanceM(new LatLon(0.3389, 6.7313))).isLessThan(1010);
        Coverage coverage = Objects.requireNonNull(picture().coverage());
        assertThat(coverage.coveredKm2()).isGreaterThan(20);
        assertThat(coverage.pixelsWithoutTerrain()).isZero();
        assertThat(textOf("#credits")).contains("Copernicus", "ESA WorldCover");
        robot.moveTo(onScreen(new LatLon(0.36, 6.745)));
        settle();
        assertThat(textOf("#read-out")).contains("Water");

        Path saved = folder.resolve("saved");
        picks.add(saved);
        command("Save");
        settle();
        online.home().cacheFolder().toFile().renameTo(folder.resolve("lost").toFile());
        List<Layer> layers = new ProjectFolder(saved).read().layers();
        assertThat(layers).allMatch(layer -> layer.path().startsWith(saved));
        assertThat(Geodata.open(layers).terrain().elevationM(site)).isPositive();
    }

    @Test
    void aFailedDownloadKeepsWhatWasOpen() {
        openSample();
        Project before = session.project();
        online.setAgreed(true);
        server.refusing = true;
        command("New…");
        enter("#place", "0.3, 6.68");
        robot.clickOn("Create");
        settle();
        assertThat(textOf(".dialog-pane")).contains("403");
        assertThat(session.project()).isEqualTo(before);
    }

    @Test
    void placesAreSearchedForOnEnterOnly() {
        online.setAgreed(true);
        robot.clickOn("#search").write("Tome");
        settle();
        assertThat(server.requests).isEmpty();
        robot.type(KeyCode.ENTER);
        waitUntil(() -> fromFx(
                () -> window.bench().map().view().bounds().centre().distanceM(new LatLon(0.3389, 6.7313)) < 100));
        assertThat(server.requests).containsExactly("/search");
    }

    @Test
    void oneEnterTooManyIsNoAgreement() {
        robot.clickOn("#search").write("Tome").type(KeyCode.ENTER);
        waitUntil(() -> robot.lookup("Go online").tryQuery().isPresent());
        robot.type(KeyCode.ENTER);
        waitUntil(() -> textOf(".dialog-pane").contains("is offline"));
        assertThat(online.agreed()).isFalse();
        assertThat(server.requests).isEmpty();
    }

    @Test
    void theBaseMapAsksFirstAndFetchesOnlyWhatIsViewed() {
        robot.clickOn("#show-base-map");
        settle();
        assertThat(server.requests).isEmpty();
        robot.clickOn("Go online");
        Point2D middle = onScreen(new LatLon(20, 0));
        waitUntil(() -> fromFx(() -> {
            Point2D at = window.bench().map().screenToLocal(middle);
            return (window.bench().map().snapshot(null, null).getPixelReader().getArgb((int) at.getX(), (int) at.getY())
                            & 0xffffff)
                    == SaoTomeServer.TILE_COLOUR;
        }));
        settle();
        // The first view is of a world 1024 pixels wide, which is the 16 tiles of zoom 2.
        assertThat(server.requests).doesNotHaveDuplicates().allMatch(path -> path.matches("/2/[0-3]/[0-3]\\.png"));
        assertThat(textOf("#credits")).contains("Base map from 127.0.0.1");
    }
}
