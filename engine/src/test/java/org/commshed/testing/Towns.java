package org.commshed.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.building.Buildings;
import org.commshed.building.Footprints;
import org.commshed.clutter.CoverScheme;
import org.commshed.clutter.LandCover;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Layer;
import org.commshed.vector.VectorFiles;

/** Land cover and buildings with known answers. */
public final class Towns {
    private Towns() {}

    /** Land cover of 3″ cells whose WorldCover codes are a function of position. */
    public static LandCover cover(LatLon centre, double halfSideDeg, ToDoubleFunction<LatLon> codeAt) {
        return LandCover.of(List.of(Worlds.raster(centre, halfSideDeg, codeAt)), CoverScheme.WORLDCOVER, Map.of());
    }

    /** A GeoJSON feature: a block 200 m from north to south, between two distances east of a position. */
    public static String block(LatLon origin, double fromM, double toM, double heightM) {
        LatLon west = origin.travel(90, fromM);
        LatLon east = origin.travel(90, toM);
        String ring = Stream.of(
                        west.travel(0, 100),
                        east.travel(0, 100),
                        east.travel(180, 100),
                        west.travel(180, 100),
                        west.travel(0, 100))
                .map(at -> "[" + Bounds.unwrap(at.lonDeg(), origin.lonDeg()) + "," + at.latDeg() + "]")
                .collect(Collectors.joining(","));
        return "{\"type\":\"Feature\",\"properties\":{\"height\":" + heightM
                + "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[" + ring + "]]}}";
    }

    public static Buildings buildings(Path folder, String... blocks) throws IOException {
        Path file = Files.writeString(
                folder.resolve("blocks.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", blocks) + "]}");
        return Buildings.of(file, new Footprints(VectorFiles.open(file, null), null, null));
    }

    /** A layer of a file in the field data. */
    public static Layer layer(Layer.Kind kind, String name) {
        return Layer.of(kind, file(name));
    }

    public static Path file(String name) {
        return TestData.shared("field/geodata/" + name);
    }

    /** The numbers in a program's output. */
    public static double[] numbers(String output) {
        return Pattern.compile("-?\\d+(\\.\\d+)?(e[-+]?\\d+)?")
                .matcher(output)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
