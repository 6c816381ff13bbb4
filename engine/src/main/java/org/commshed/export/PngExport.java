package org.commshed.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.commshed.geo.Extent;
import org.commshed.geo.Point;
import org.commshed.map.Legend;
import org.commshed.map.MapView;
import org.commshed.model.Numbers;
import org.commshed.storage.AtomicFiles;

/** A result's colours, pixel for pixel, with a world file and a sidecar that names the coordinate system. */
final class PngExport {
    private static final double MERCATOR_WORLD_M = 2 * Math.PI * 6_378_137;
    private static final int WEB_MERCATOR = 3857;
    private static final int HATCH = 0xff808890;

    private PngExport() {}

    static void add(AtomicFiles files, Path file, Export export) {
        Extent extent = export.grid().extent();
        files.add(file, draft -> {
            export.requireRoom(Integer.BYTES);
            BufferedImage image = new BufferedImage(extent.width(), extent.height(), BufferedImage.TYPE_INT_ARGB);
            int[] argb = pixelsOf(image);
            DoubleToIntFunction colourer = export.legend().colourer();
            export.grid().forEach((x, y, value) -> argb[y * extent.width() + x] = argb(colourer, value, x + y));
            try (OutputStream out = Files.newOutputStream(draft)) {
                write(image, out);
            }
        });
        double sizeM = extent.lattice().resolutionM();
        Point first = new Point((extent.column() + 0.5) * sizeM, -(extent.row() + 0.5) * sizeM);
        addPlacement(
                files, file, first, sizeM, extent.lattice().projection().epsg().orElseThrow(), export.credit());
    }

    static void addPlacement(AtomicFiles files, Path file, MapView view, String credit) {
        double sizeM = MERCATOR_WORLD_M / view.worldPixels();
        Point first = new Point(
                (view.centreX() - 0.5) * MERCATOR_WORLD_M - (view.width() - 1) * sizeM / 2,
                (0.5 - view.centreY()) * MERCATOR_WORLD_M + (view.height() - 1) * sizeM / 2);
        addPlacement(files, file, first, sizeM, WEB_MERCATOR, credit);
    }

    /** The colour of a value: clear if the legend has none for it, and hatched along a diagonal if terrain is missing. */
    static int argb(DoubleToIntFunction colourer, float value, int diagonal) {
        if (!Float.isFinite(value)) {
            return Float.isInfinite(value) && diagonal % 9 < 2 ? HATCH : 0;
        }
        int colour = colourer.applyAsInt(value);
        return colour == Legend.CLEAR ? 0 : 0xff000000 | colour;
    }

    static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** Writes a picture, and leaves the stream open. */
    static void write(BufferedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    private static void addPlacement(
            AtomicFiles files, Path file, Point firstCentre, double sizeM, int epsg, String credit) {
        String name = String.valueOf(file.getFileName());
        String world = DoubleStream.of(sizeM, 0, 0, -sizeM, firstCentre.x(), firstCentre.y())
                .mapToObj(number -> Numbers.fixed(number, 9) + "\n")
                .collect(Collectors.joining());
        files.add(
                file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".pgw"),
                draft -> Files.writeString(draft, world));
        String metadata = credit.isEmpty()
                ? ""
                : "  <Metadata><MDI key=\"Copyright\">" + KmzExport.escaped(credit) + "</MDI></Metadata>\n";
        files.add(
                file.resolveSibling(name + ".aux.xml"),
                draft -> Files.writeString(
                        draft, "<PAMDataset>\n  <SRS>EPSG:" + epsg + "</SRS>\n" + metadata + "</PAMDataset>\n"));
    }
}
