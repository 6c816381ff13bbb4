package org.commshed.desktop.map;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Point;
import org.commshed.map.MapImage;
import org.commshed.map.MapView;
import org.jspecify.annotations.Nullable;

/**
 * The picture under the overlays. It is painted in the background; until the next one arrives, the last is moved and
 * scaled to fit, so panning and zooming never wait.
 */
final class MapPicture {
    /** Painted beyond each edge, so that a pan does not at once uncover bare background. */
    private static final int MARGIN = 40;

    private final Session session;
    private final ImageView node = new ImageView();
    private final Follower follower;
    private final Backdrop backdrop = new Backdrop();
    private @Nullable MapView painted;
    private @Nullable WritableImage image;
    private MapView view = new MapView(0.5, 0.5, 1, 1, 1);

    MapPicture(Session session) {
        this.session = session;
        follower = new Follower(session.tasks());
        node.setManaged(false);
        node.setSmooth(false);
    }

    Node node() {
        return node;
    }

    /** Fits what is there to a view at once, and paints that view in the background. */
    void show(MapView wanted, double density, Consumer<MapImage> baseMap) {
        view = wanted;
        place();
        MapView target = wanted.resized(wanted.width() + 2 * MARGIN, wanted.height() + 2 * MARGIN)
                .denser(density);
        Backdrop.Wanted ground = new Backdrop.Wanted(
                target,
                session.ground().openedProperty().get().geodata(),
                session.project().layers(),
                session.project().clutter(),
                session.look().dark().get(),
                baseMap);
        Optional<MapSource.Picture> result = session.liveMap()
                .picture()
                .get()
                .filter(picture -> session.look().showsResult().get());
        double opacity = session.look().resultOpacity().get();
        follower.request(
                progress -> {
                    MapImage map = backdrop.paint(ground, progress).copy();
                    result.ifPresent(picture -> map.paint(picture.grid(), picture.legend(), opacity));
                    return map.toArgb();
                },
                pixels -> accept(target, pixels),
                failure -> backdrop.report(failure, session.troubles()));
    }

    private void accept(MapView target, int[] pixels) {
        if (image == null || image.getWidth() != target.width() || image.getHeight() != target.height()) {
            image = new WritableImage(target.width(), target.height());
            node.setImage(image);
        }
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        target.width(),
                        target.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        target.width());
        painted = target;
        place();
    }

    private void place() {
        if (painted != null) {
            double scale = view.worldPixels() / painted.worldPixels();
            Point centre = view.centreOf(painted);
            node.setVisible(scale < 64);
            node.setFitWidth(painted.width() * scale);
            node.setFitHeight(painted.height() * scale);
            node.relocate(
                    Math.rint(centre.x() + 0.5 - painted.width() * scale / 2),
                    Math.rint(centre.y() + 0.5 - painted.height() * scale / 2));
        }
    }
}
