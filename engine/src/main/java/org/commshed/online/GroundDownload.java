package org.commshed.online;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commshed.clutter.CoverScheme;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Layer;
import org.commshed.geodata.LayerOptions;
import org.commshed.storage.AtomicFiles;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;

/** One download of Copernicus terrain and WorldCover. It leaves all of its files, or none. */
final class GroundDownload {
    static final double LONGEST_SIDE_KM = 500;
    /** Enough for interpolation at the edge, in the widest pixels. */
    private static final double MARGIN_DEG = 0.004;

    private static final double SEA_PIXEL_DEG = 1.0 / 600;
    private static final int WORLDCOVER_WATER = 80;
    private static final double WORLDCOVER_SOUTH_DEG = -60;
    private static final double WORLDCOVER_NORTH_DEG = 82.75;
    /** São Tomé, which every one of the data sets has. */
    private static final LatLon KNOWN_LAND = new LatLon(0, 6);

    private final OnlineSettings settings;
    private final Fetcher fetcher;
    private final AtomicFiles files;
    private final List<String> notes = new ArrayList<>();

    /** The part of an area that lies in one tile, in that tile's longitudes. */
    private record Piece(LatLon corner, Bounds box) {
        String name() {
            return Terrain.tileName(corner);
        }
    }

    GroundDownload(OnlineSettings settings, Fetcher fetcher, AtomicFiles files) {
        this.settings = settings;
        this.fetcher = fetcher;
        this.files = files;
    }

    Download run(Bounds area, Path terrainFolder, Path coverFolder, Progress progress) {
        Bounds wider = Bounds.of(
                area.westDeg() - MARGIN_DEG,
                area.southDeg() - MARGIN_DEG,
                area.eastDeg() + MARGIN_DEG,
                area.northDeg() + MARGIN_DEG);
        addTerrain(pieces(wider, 1), terrainFolder, progress.part(0, 0.6));
        List<Layer> layers = new ArrayList<>();
        if (addLandCover(wider, coverFolder, progress.part(0.6, 1))) {
            layers.add(new Layer(Layer.Kind.CLUTTER, "ESA WorldCover", coverFolder)
                    .withOptions(LayerOptions.AUTOMATIC.withScheme(CoverScheme.WORLDCOVER)));
        }
        layers.add(new Layer(Layer.Kind.TERRAIN, "Copernicus terrain", terrainFolder)
                .withOptions(LayerOptions.AUTOMATIC.withSurfaceModel(true)));
        return new Download(layers, notes);
    }

    private void addTerrain(List<Piece> pieces, Path folder, Progress progress) {
        List<Piece> fine = new ArrayList<>();
        List<String> coarse = new ArrayList<>();
        List<String> sea = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Progress part = progress.part(i / (double) pieces.size(), (i + 1.0) / pieces.size());
            part.describe("terrain " + piece.name());
            if (save(Service.TERRAIN, piece, folder, part).isPresent()) {
                fine.add(piece);
            } else if (save(Service.COARSE_TERRAIN, piece, folder, part).isPresent()) {
                coarse.add(piece.name());
            } else {
                requireKnownLand(Service.COARSE_TERRAIN, part);
                // Half a pixel more puts samples on the tile's edges, which leaves no gap beside its neighbours.
                Bounds box = piece.box();
                double half = SEA_PIXEL_DEG / 2;
                files.add(
                        folder.resolve("Open_sea_" + piece.name() + ".tif"),
                        draft -> ConstantTiff.write(
                                draft,
                                Bounds.of(
                                        box.westDeg() - half,
                                        box.southDeg() - half,
                                        box.eastDeg() + half,
                                        box.northDeg() + half),
                                SEA_PIXEL_DEG,
                                0));
                sea.add(piece.name());
            }
        }
        if (!coarse.isEmpty()) {
            // Tiles of two resolutions leave a gap between them, unless the coarse ones go on underneath.
            fine.forEach(piece -> save(Service.COARSE_TERRAIN, piece, folder, progress.quiet()));
            notes.add("There is no 30 m terrain for " + String.join(", ", coarse) + ", so 90 m terrain is used there");
        }
        if (!sea.isEmpty()) {
            notes.add(
                    "Neither set of Copernicus terrain has " + String.join(", ", sea) + ": taken as open sea, at 0 m");
        }
    }

    /** WorldCover maps all land between its limits, and leaves the open sea blank; so water is laid under it. */
    private boolean addLandCover(Bounds area, Path folder, Progress progress) {
        double south = Math.max(WORLDCOVER_SOUTH_DEG, area.southDeg());
        double north = Math.min(WORLDCOVER_NORTH_DEG, area.northDeg());
        if (south > area.southDeg() || north < area.northDeg()) {
            notes.add("WorldCover has no land cover south of 60° S or north of 82.75° N");
        }
        List<Piece> pieces =
                south < north ? pieces(new Bounds(area.westDeg(), south, area.eastDeg(), north), 3) : List.of();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Progress part = progress.part(i / (double) pieces.size(), (i + 1.0) / pieces.size());
            part.describe("land cover " + piece.name());
            Optional<Bounds> saved = save(Service.LAND_COVER, piece, folder, part);
            if (saved.isEmpty()) {
                requireKnownLand(Service.LAND_COVER, part);
                notes.add("WorldCover has no tile " + piece.name() + ": taken as water");
            }
            files.add(
                    folder.resolve("Open_sea_" + piece.name() + ".tif"),
                    draft -> ConstantTiff.write(draft, saved.orElse(piece.box()), SEA_PIXEL_DEG, WORLDCOVER_WATER));
        }
        return !pieces.isEmpty();
    }

    private Optional<Bounds> save(Service service, Piece piece, Path folder, Progress progress) {
        return RemoteTiff.open(fetcher, service, addressOf(service, piece.corner()), progress)
                .map(tiff -> tiff.save(
                        piece.box(), files, folder.resolve(nameOf(service, piece.corner()) + ".tif"), progress));
    }

    /** A wrong address has no tiles either, and must not turn land into sea. */
    private void requireKnownLand(Service service, Progress progress) {
        URI address = addressOf(service, KNOWN_LAND);
        if (RemoteTiff.open(fetcher, service, address, progress).isEmpty()) {
            throw new DownloadFailure(
                    address,
                    "not even this tile, which is known to be land, is there (HTTP 404), so a missing tile cannot be taken as sea. Check the address");
        }
    }

    private URI addressOf(Service service, LatLon corner) {
        return URI.create(settings.address(service).replace("{name}", nameOf(service, corner)));
    }

    private static String nameOf(Service service, LatLon corner) {
        String tile = Terrain.tileName(corner);
        return service == Service.LAND_COVER
                ? "ESA_WorldCover_10m_2021_v200_" + tile + "_Map"
                : "Copernicus_DSM_COG_" + (service == Service.TERRAIN ? "10_" : "30_") + tile.substring(0, 3) + "_00_"
                        + tile.substring(3) + "_00_DEM";
    }

    private static List<Piece> pieces(Bounds area, int sideDeg) {
        List<Piece> pieces = new ArrayList<>();
        for (int south = sideDeg * (int) Math.floor(area.southDeg() / sideDeg);
                south < area.northDeg();
                south += sideDeg) {
            for (int west = sideDeg * (int) Math.floor(area.westDeg() / sideDeg);
                    west < area.eastDeg();
                    west += sideDeg) {
                int turn = west >= 180 ? 360 : 0;
                pieces.add(new Piece(
                        new LatLon(south, west - turn),
                        new Bounds(
                                Math.max(west, area.westDeg()) - turn,
                                Math.max(south, area.southDeg()),
                                Math.min(west + sideDeg, area.eastDeg()) - turn,
                                Math.min(south + sideDeg, area.northDeg()))));
            }
        }
        return pieces;
    }
}
