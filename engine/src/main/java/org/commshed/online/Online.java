package org.commshed.online;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Layer;
import org.commshed.geodata.Proposal;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.storage.AtomicFiles;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;

/**
 * The public services, behind one cache. No connection is opened unless the settings say that the user has agreed. Every
 * call may wait for the network, can be cancelled, and fails with a {@link DownloadFailure}. Thread-safe.
 */
public final class Online {
    /** The credit for buildings, place names and the usual base map. */
    public static final String OPENSTREETMAP_CREDIT = "© OpenStreetMap contributors";

    private static final int LARGEST_ANSWER_BYTES = 4 << 20;
    private static final int LARGEST_TILE_SIDE = 1024;
    private static final double KM_PER_DEGREE = LatLon.METRES_PER_DEGREE / 1000;
    /** Overpass wants one query at a time. */
    private static final Object OVERPASS_TURN = new Object();

    private final OnlineSettings settings;
    private final DiskCache cache;
    private final Fetcher fetcher;

    public Online(OnlineSettings settings) {
        this(settings, Fetcher.Patience.USUAL);
    }

    Online(OnlineSettings settings, Fetcher.Patience patience) {
        this.settings = settings;
        cache = new DiskCache(settings.cacheFolder(), settings.cacheLimitBytes());
        fetcher = new Fetcher(settings.agreed(), cache, patience);
    }

    /**
     * Downloads terrain and land cover for an area, into two new folders inside one. They owe nothing to the cache
     * afterwards, and a failure leaves no file.
     *
     * @throws InvalidInputException if the area is over 500 km across
     */
    public Download ground(Bounds area, Path folder, Progress progress) {
        double sideKm = Math.max(widthKm(area), heightKm(area));
        if (sideKm > GroundDownload.LONGEST_SIDE_KM) {
            throw new InvalidInputException(
                    "The area to download is " + Numbers.fixed(sideKm, 0) + " km across, and the limit is "
                            + Numbers.plain(GroundDownload.LONGEST_SIDE_KM) + " km. Choose a smaller one");
        }
        String name = uniqueName(area);
        try (AtomicFiles files = new AtomicFiles()) {
            Download download = new GroundDownload(settings, fetcher, files)
                    .run(area, folder.resolve("terrain-" + name), folder.resolve("land-cover-" + name), progress);
            progress.checkCancelled();
            files.commit();
            return download;
        }
    }

    /**
     * Downloads the footprints of an area's buildings, into a new file in a folder. If there are none, there is no layer.
     *
     * @throws InvalidInputException if the area is over 30 km²
     */
    public Download buildings(Bounds area, Path folder, Progress progress) {
        double areaKm2 = widthKm(area) * heightKm(area);
        if (areaKm2 > Overpass.LARGEST_AREA_KM2) {
            throw new InvalidInputException("Buildings can be downloaded for at most "
                    + Numbers.plain(Overpass.LARGEST_AREA_KM2) + " km², and this area has " + Numbers.fixed(areaKm2, 0)
                    + " km². Choose a smaller one, or add a file of footprints");
        }
        Path file = folder.resolve("osm-buildings-" + uniqueName(area) + ".geojson");
        if (!saveBuildings(area, file, progress)) {
            return new Download(List.of(), List.of("OpenStreetMap has no buildings in this area"));
        }
        Layer layer = new Layer(Layer.Kind.BUILDING_FOOTPRINTS, "OpenStreetMap buildings", file)
                .withAttribution(OPENSTREETMAP_CREDIT);
        return new Download(List.of(layer), Proposal.of(layer).assumptions());
    }

    /** The places with a name, best first. Nominatim's policy allows this only when the user asks, never while they type. */
    public List<Place> search(String name, Progress progress) {
        String address = settings.address(Service.PLACES);
        URI query = URI.create(address + (address.contains("?") ? "&" : "?") + "format=jsonv2&limit=8&q="
                + URLEncoder.encode(name.strip(), StandardCharsets.UTF_8));
        return Answers.places(fetcher.get(
                Request.whole(Service.PLACES, query, LARGEST_ANSWER_BYTES, Duration.ofDays(30), Answers::places),
                progress));
    }

    /**
     * A square tile of the base map as ARGB, row by row; nothing if the service has no such tile. OpenStreetMap's policy
     * allows this only for tiles that the user is looking at.
     */
    public Optional<int[]> tile(int zoom, int x, int y, Progress progress) {
        URI address = URI.create(settings.address(Service.BASE_MAP)
                .replace("{z}", Integer.toString(zoom))
                .replace("{x}", Integer.toString(x))
                .replace("{y}", Integer.toString(y)));
        return fetcher.find(
                        Request.whole(
                                Service.BASE_MAP, address, LARGEST_ANSWER_BYTES, Duration.ofDays(7), Online::pixels),
                        progress)
                .map(Online::pixels);
    }

    public long cacheSizeBytes() {
        return cache.sizeBytes();
    }

    /** Removes the answers that were used longest ago, until the rest fit in a size. No project is affected. */
    public void shrinkCache(long bytes) {
        cache.shrinkTo(bytes);
    }

    /** Writes the file, unless there are no buildings. */
    private boolean saveBuildings(Bounds area, Path file, Progress progress) {
        byte[] answer;
        synchronized (OVERPASS_TURN) {
            answer = fetcher.get(Overpass.request(URI.create(settings.address(Service.BUILDINGS)), area), progress);
        }
        try (AtomicFiles files = new AtomicFiles()) {
            int[] count = {0};
            files.add(file, draft -> {
                try (OutputStream out = Files.newOutputStream(draft)) {
                    count[0] = Overpass.writeGeoJson(answer, out);
                }
            });
            if (count[0] > 0) {
                files.commit();
            }
            return count[0] > 0;
        }
    }

    private static int[] pixels(byte[] picture) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new InvalidInputException("the tile is not a PNG or JPEG picture");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                int side = reader.getWidth(0);
                if (side > LARGEST_TILE_SIDE || reader.getHeight(0) != side) {
                    throw new InvalidInputException(
                            "a tile must be a square of at most " + LARGEST_TILE_SIDE + " pixels");
                }
                return reader.read(0).getRGB(0, 0, side, side, null, 0, side);
            } finally {
                reader.dispose();
            }
        } catch (IOException e) {
            throw new InvalidInputException("the tile is damaged", e);
        }
    }

    private static String uniqueName(Bounds area) {
        return Terrain.tileName(area.centre()) + "-"
                + UUID.randomUUID().toString().substring(0, 8);
    }

    private static double widthKm(Bounds area) {
        return (area.eastDeg() - area.westDeg())
                * KM_PER_DEGREE
                * Math.cos(Math.toRadians((area.southDeg() + area.northDeg()) / 2));
    }

    private static double heightKm(Bounds area) {
        return (area.northDeg() - area.southDeg()) * KM_PER_DEGREE;
    }
}
