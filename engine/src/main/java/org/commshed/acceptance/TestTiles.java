package org.commshed.acceptance;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.criteria.AcceptanceCriteria;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/** Equal square tiles over a service area, numbered from 1, row by row from the north-west. */
public final class TestTiles {
    /** The extensions that {@link #write} knows. */
    public static final List<String> EXTENSIONS = List.of(".kml", ".gpx");

    private static final double LARGEST_SIDE_M = 1999;
    private static final double SMALLEST_SIDE_WAVELENGTHS = 100;
    private static final int MOST_TILES = 200_000;

    private final Extent extent;
    private final int[] pixels;
    private final List<String> warnings = new ArrayList<>();

    /** Lays the largest tiles of which enough have their middles in the area. */
    TestTiles(Area area, AcceptanceCriteria criteria, double frequencyMhz) {
        Projection projection = Projection.utmAt(area.bounds().centre());
        int needed = criteria.tileCount();
        // The finer grid that measures a smaller area would be past the limit of a grid.
        double stepM = area.extentOn(new Lattice(projection, LARGEST_SIDE_M)).size() > 10_000 ? 1000 : 10;
        Extent rough = area.extentOn(new Lattice(projection, stepM));
        double sideM = Math.min(
                LARGEST_SIDE_M, Math.ceil(stepM * Math.sqrt((double) rough.width() * rough.height() / needed)));
        Extent grid = area.extentOn(new Lattice(projection, sideM));
        if (grid.size() > MOST_TILES) {
            throw new InvalidInputException("The area is too large for one test: it would take over " + MOST_TILES
                    + " tiles. Test it in parts");
        }
        while (area.mask(grid).cardinality() < needed) {
            sideM = Math.floor(sideM * 0.995);
            if (sideM < 1) {
                throw new InvalidInputException("The area is too small for " + needed + " tiles");
            }
            grid = area.extentOn(new Lattice(projection, sideM));
        }
        extent = grid;
        pixels = area.mask(grid).stream().toArray();
        double smallestM = SMALLEST_SIDE_WAVELENGTHS * Radio.wavelengthM(frequencyMhz);
        if (sideM < smallestM) {
            warnings.add("Tiles of " + Numbers.plain(sideM) + " m are under TSB-88's least size of 100 wavelengths ("
                    + Numbers.fixed(smallestM, 0) + " m). Lower the confidence, or allow more error");
        }
    }

    /** The tiles of a project's area, for the lowest frequency of its cells. */
    public static TestTiles of(Project project) {
        Area area = project.coverage().area();
        if (area == null) {
            throw new InvalidInputException("An acceptance test needs a service area: draw one with the Area tool");
        }
        return new TestTiles(
                area,
                project.studies().acceptance(),
                project.cellsInPlay().stream()
                        .mapToDouble(Cell::frequencyMhz)
                        .min()
                        .orElse(900));
    }

    public int count() {
        return pixels.length;
    }

    public double sideM() {
        return extent.lattice().resolutionM();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The number of the tile that holds a position, or 0. */
    public int numberAt(LatLon position) {
        Point pixel = extent.pixel(position);
        return numberAt(Math.floor(pixel.x() + 0.5), Math.floor(pixel.y() + 0.5));
    }

    public LatLon middle(int number) {
        return position(number, 0, 0);
    }

    /** Clockwise from the north-west. */
    public List<LatLon> corners(int number) {
        return List.of(
                position(number, -0.5, -0.5),
                position(number, 0.5, -0.5),
                position(number, 0.5, 0.5),
                position(number, -0.5, 0.5));
    }

    /** Writes the tiles for the driver: outlines as KML, or a waypoint in the middle of each as GPX. */
    public void write(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (EXTENSIONS.stream().noneMatch(name::endsWith)) {
            throw new FileProblem(file, "the name must end in " + String.join(" or ", EXTENSIONS));
        }
        boolean kml = name.endsWith(".kml");
        String body = IntStream.rangeClosed(1, count())
                .mapToObj(number -> kml ? placemark(number) : waypoint(number))
                .collect(Collectors.joining("\n"));
        String text = kml
                ? "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><name>Test tiles</name>\n<Style id=\"tile\"><LineStyle><color>ff0060ff</color></LineStyle><PolyStyle><fill>0</fill></PolyStyle></Style>\n"
                        + body + "\n</Document></kml>"
                : "<gpx version=\"1.1\" creator=\"Commshed\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n" + body
                        + "\n</gpx>";
        AtomicFiles.write(
                file, draft -> Files.writeString(draft, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + text + "\n"));
    }

    /** The numbers of the tiles that share a side with one. */
    IntStream neighbours(int number) {
        int column = pixels[number - 1] % extent.width();
        int row = pixels[number - 1] / extent.width();
        return IntStream.of(
                        numberAt(column - 1, row),
                        numberAt(column + 1, row),
                        numberAt(column, row - 1),
                        numberAt(column, row + 1))
                .filter(other -> other > 0);
    }

    private int numberAt(double column, double row) {
        boolean inside = column >= 0 && row >= 0 && column < extent.width() && row < extent.height();
        return inside ? Math.max(0, Arrays.binarySearch(pixels, ((int) row) * extent.width() + (int) column) + 1) : 0;
    }

    private LatLon position(int number, double right, double down) {
        return extent.position(
                pixels[number - 1] % extent.width() + right, Math.floorDiv(pixels[number - 1], extent.width()) + down);
    }

    private String placemark(int number) {
        List<LatLon> corners = corners(number);
        String ring = IntStream.of(0, 3, 2, 1, 0)
                .mapToObj(corners::get)
                .map(at -> Numbers.fixed(at.lonDeg(), 6) + "," + Numbers.fixed(at.latDeg(), 6))
                .collect(Collectors.joining(" "));
        return "<Placemark><name>Tile " + number
                + "</name><styleUrl>#tile</styleUrl><Polygon><tessellate>1</tessellate><outerBoundaryIs><LinearRing><coordinates>"
                + ring + "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>";
    }

    private String waypoint(int number) {
        LatLon at = middle(number);
        return "<wpt lat=\"" + Numbers.fixed(at.latDeg(), 6) + "\" lon=\"" + Numbers.fixed(at.lonDeg(), 6)
                + "\"><name>Tile " + number + "</name></wpt>";
    }
}
