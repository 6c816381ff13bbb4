package org.commshed.export;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.commshed.geo.Bounds;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.geo.Warp;
import org.commshed.map.MapSheet;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.raster.Placement;
import org.commshed.task.Progress;

/** A result as pictures that are linear in latitude and longitude, as KML wants them, with its sites and its legend. */
final class KmzExport {
    /** Viewers scale down larger pictures. */
    private static final int LARGEST_SIDE = 2048;
    /** Pixels are a little finer than the grid's, so that none of those is lost where the two are askew. */
    private static final double FINER = 1.5;

    private KmzExport() {}

    static void write(Export export, Path file) throws IOException {
        List<Placement> pieces = pieces(export.grid().extent());
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(kml(export, pieces).getBytes(StandardCharsets.UTF_8));
            for (int i = 0; i < pieces.size(); i++) {
                zip.putNextEntry(new ZipEntry("result-" + i + ".png"));
                PngExport.write(picture(export, pieces.get(i)), zip);
            }
            zip.putNextEntry(new ZipEntry("legend.png"));
            PngExport.write(
                    MapSheet.legendPicture(export.legend(), export.grid().count(Double::isInfinite) > 0), zip);
        }
    }

    /** Text as it may stand in XML. */
    static String escaped(String text) {
        return text.replaceAll("[\\p{Cntrl}\\x{fffe}\\x{ffff}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    /** Pictures that cover an extent, none of which crosses the 180th meridian. */
    private static List<Placement> pieces(Extent extent) {
        Bounds box = extent.bounds();
        double stepY = extent.pixelSizeM() / FINER / LatLon.METRES_PER_DEGREE;
        int height = (int) Math.ceil((box.northDeg() - box.southDeg()) / stepY);
        List<Placement> pieces = new ArrayList<>();
        for (int turn = 0; turn <= 360; turn += 360) {
            double west = Math.max(-180, box.westDeg() - turn);
            double east = Math.min(180, box.eastDeg() - turn);
            int width = (int) Math.ceil(
                    (east - west) * Math.cos(Math.toRadians(box.centre().latDeg())) / stepY);
            double stepX = (east - west) / width;
            for (int top = 0; top < height; top += LARGEST_SIDE) {
                for (int left = 0; left < width; left += LARGEST_SIDE) {
                    Point first = new Point(west + (left + 0.5) * stepX, box.northDeg() - (top + 0.5) * stepY);
                    pieces.add(Placement.northUp(
                            Projection.GEOGRAPHIC,
                            Math.min(LARGEST_SIDE, width - left),
                            Math.min(LARGEST_SIDE, height - top),
                            first,
                            stepX,
                            stepY));
                }
            }
        }
        return pieces;
    }

    private static BufferedImage picture(Export export, Placement piece) {
        BufferedImage image = new BufferedImage(piece.width(), piece.height(), BufferedImage.TYPE_INT_ARGB);
        int[] argb = PngExport.pixelsOf(image);
        DoubleToIntFunction colourer = export.legend().colourer();
        new Warp(piece, export.grid().extent()).visit(Progress.NONE, () -> (index, count, x, y, stepX, stepY) -> {
            int diagonal = index % piece.width() + index / piece.width();
            for (int i = 0; i < count; i++) {
                argb[index + i] =
                        PngExport.argb(colourer, export.grid().nearest(x + i * stepX, y + i * stepY), diagonal + i);
            }
        });
        return image;
    }

    private static String kml(Export export, List<Placement> pieces) {
        StringBuilder kml = new StringBuilder(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n")
                .append(name(export.title()))
                .append(description(export.credit()))
                .append("\n<Folder>")
                .append(name(export.legend().title()));
        for (int i = 0; i < pieces.size(); i++) {
            Placement piece = pieces.get(i);
            double west = piece.origin().x() - piece.columnStep().x() / 2;
            double north = piece.origin().y() - piece.rowStep().y() / 2;
            kml.append(String.format(
                    Locale.ROOT,
                    "%n<GroundOverlay>%s<color>b4ffffff</color><Icon><href>result-%d.png</href></Icon><LatLonBox><north>%.9f</north>"
                            + "<south>%.9f</south><east>%.9f</east><west>%.9f</west></LatLonBox></GroundOverlay>",
                    name("Part " + (i + 1)),
                    i,
                    north,
                    north + piece.height() * piece.rowStep().y(),
                    west + piece.width() * piece.columnStep().x(),
                    west));
        }
        // With a second folder, for the sites, GDAL would no longer find the picture.
        kml.append("\n</Folder>");
        export.sites().forEach(site -> kml.append(placemark(site)));
        return kml.append("\n<ScreenOverlay>")
                .append(name("Legend"))
                .append(
                        "<Icon><href>legend.png</href></Icon><overlayXY x=\"0\" y=\"1\" xunits=\"fraction\" yunits=\"fraction\"/>")
                .append(
                        "<screenXY x=\"0.01\" y=\"0.99\" xunits=\"fraction\" yunits=\"fraction\"/></ScreenOverlay>\n</Document>\n</kml>\n")
                .toString();
    }

    private static String placemark(Site site) {
        String cells = site.cells().stream()
                .map(cell -> cell.name() + ": " + Numbers.withUnit(cell.frequencyMhz(), "MHz") + ", "
                        + Numbers.withUnit(cell.heightM(), "m") + ", " + Numbers.withUnit(cell.azimuthDeg(), "°"))
                .collect(Collectors.joining("; "));
        return String.format(
                Locale.ROOT,
                "%n<Placemark>%s%s<Point><extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode><coordinates>%.7f,%.7f,%.1f</coordinates></Point></Placemark>",
                name(site.name()),
                description(cells),
                site.position().lonDeg(),
                site.position().latDeg(),
                site.cells().stream().mapToDouble(Cell::heightM).max().orElse(0));
    }

    private static String name(String text) {
        return "<name>" + escaped(text) + "</name>";
    }

    /** Viewers read a description as HTML, so its text is escaped twice. */
    private static String description(String text) {
        return text.isEmpty() ? "" : "<description>" + escaped(escaped(text)) + "</description>";
    }
}
