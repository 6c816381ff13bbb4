package org.commshed.desktop.online;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.Session;
import org.commshed.map.MapImage;
import org.commshed.online.Online;
import org.commshed.online.OnlineSettings;
import org.commshed.online.Service;

/**
 * Fetches the tiles that are in view once the view has come to rest, two at a time. The picture never waits for them: it
 * is painted with those that have arrived, or with coarser ones.
 */
final class BaseMap {
    private static final int CONNECTIONS = 2;
    private static final int TILES_KEPT_PIXELS = 16 << 20;
    private final Workbench bench;
    private final Session session;
    private final Connection connection;
    private final PauseTransition rest = new PauseTransition(Duration.millis(200));
    private final ReadOnlyStringWrapper credit = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final Map<TileId, Job> running = new HashMap<>();
    private final Set<TileId> lacking = new HashSet<>();
    private final Deque<TileId> waiting = new ArrayDeque<>();
    private Cache<TileId, int[]> tiles = newCache();
    private Online online;

    BaseMap(Workbench bench, Connection connection) {
        this.bench = bench;
        this.connection = connection;
        session = bench.session();
        online = connection.online();
        rest.setOnFinished(event -> requestView());
        bench.map().viewProperty().addListener((property, before, after) -> {
            if (isShown()) {
                rest.playFromStart();
            }
        });
        session.look().baseMapOpacity().addListener((property, before, after) -> repaint());
        // Later, since a dialog cannot be shown from inside the change of a bound property.
        session.look()
                .showsBaseMap()
                .addListener((property, before, shown) -> Platform.runLater(() -> {
                    if (shown && !connection.ask()) {
                        session.look().showsBaseMap().set(false);
                    }
                    restart();
                }));
        bench.stage().addEventHandler(WindowEvent.WINDOW_HIDING, event -> stop());
        restart();
    }

    ReadOnlyStringProperty credit() {
        return credit.getReadOnlyProperty();
    }

    /** Why tiles are missing; empty if none is. */
    ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** Starts afresh, with the settings as they are now. */
    void restart() {
        stop();
        OnlineSettings settings = connection.preferences().settings();
        online = new Online(settings);
        tiles = newCache();
        lacking.clear();
        problem.set("");
        credit.set(isShown() ? creditFor(settings) : "");
        repaint();
        if (isShown()) {
            rest.playFromStart();
        }
    }

    private String creditFor(OnlineSettings settings) {
        String host = settings.addresses()
                .getOrDefault(Service.BASE_MAP, Service.BASE_MAP.usualAddress())
                .replaceFirst("^\\w+://([^/@]*@)?([^/:?]*).*", "$2");
        String own = connection.preferences().baseMapCredit();
        return host.contains("openstreetmap")
                ? Online.OPENSTREETMAP_CREDIT
                : own.isEmpty() ? "Base map from " + host : own;
    }

    private boolean isShown() {
        return session.look().showsBaseMap().get();
    }

    private void stop() {
        rest.stop();
        waiting.clear();
        running.values().forEach(Job::cancel);
        running.clear();
    }

    /** After a failure only the cache is read, until the user switches the base map on again. */
    private boolean hasStopped() {
        return !problem.get().isEmpty() && connection.preferences().agreed();
    }

    private void requestView() {
        if (!isShown()) {
            return;
        }
        if (!hasStopped()) {
            problem.set("");
        }
        List<TileId> wanted = TileId.in(bench.map().view());
        List.copyOf(running.keySet()).stream()
                .filter(tile -> !wanted.contains(tile))
                .forEach(tile -> Optional.ofNullable(running.remove(tile)).ifPresent(Job::cancel));
        waiting.clear();
        wanted.stream()
                .filter(tile ->
                        tiles.getIfPresent(tile) == null && !lacking.contains(tile) && !running.containsKey(tile))
                .forEach(waiting::add);
        fetchNext();
    }

    private void fetchNext() {
        while (running.size() < CONNECTIONS && !waiting.isEmpty()) {
            TileId tile = waiting.remove();
            Online source = hasStopped() ? new Online(connection.preferences().settings(false, Map.of())) : online;
            running.put(
                    tile,
                    session.tasks()
                            .startUnlisted(
                                    progress -> source.tile(tile.zoom(), tile.x(), tile.y(), progress),
                                    found -> {
                                        found.ifPresentOrElse(
                                                pixels -> tiles.put(tile, pixels), () -> lacking.add(tile));
                                        running.remove(tile);
                                        repaint();
                                        fetchNext();
                                    },
                                    failure -> {
                                        if (problem.get().isEmpty()) {
                                            problem.set("The base map is incomplete: " + failure
                                                    + ". Switch it off and on to try again.");
                                        }
                                        running.remove(tile);
                                        fetchNext();
                                    }));
        }
    }

    private void repaint() {
        Cache<TileId, int[]> held = tiles;
        double opacity = isShown() ? session.look().baseMapOpacity().get() : 0;
        double density = bench.stage().getRenderScaleX();
        bench.map().setBaseMap(image -> {
            if (opacity > 0) {
                paint(image, held, opacity, density);
            }
        });
    }

    /** Coarse tiles go on first, so that finer ones cover them. */
    private static void paint(MapImage image, Cache<TileId, int[]> held, double opacity, double density) {
        Map<TileId, int[]> found = new TreeMap<>(Comparator.comparingInt(TileId::zoom)
                .thenComparingInt(TileId::x)
                .thenComparingInt(TileId::y));
        for (TileId tile : TileId.in(image.view().denser(1 / density))) {
            tile.andAncestors()
                    .flatMap(id -> Stream.ofNullable(held.getIfPresent(id)).map(pixels -> Map.entry(id, pixels)))
                    .findFirst()
                    .ifPresent(entry -> found.put(entry.getKey(), entry.getValue()));
        }
        found.forEach((tile, pixels) -> image.paintTile(tile.zoom(), tile.x(), tile.y(), pixels, opacity));
    }

    private static Cache<TileId, int[]> newCache() {
        return Caffeine.newBuilder()
                .maximumWeight(TILES_KEPT_PIXELS)
                .weigher((TileId tile, int[] pixels) -> pixels.length)
                .executor(Runnable::run)
                .build();
    }
}
