package org.commshed.raster;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.metadata.IIOMetadata;
import javax.measure.quantity.Length;
import org.commshed.geo.GeoToolsProjection;
import org.commshed.geo.Point;
import org.commshed.geo.PrjFile;
import org.commshed.geo.Projection;
import org.commshed.model.InvalidInputException;
import org.commshed.quantity.Decimals;
import org.commshed.storage.FileProblem;
import org.commshed.storage.Sidecars;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.coverage.grid.io.imageio.geotiff.PixelScale;
import org.geotools.coverage.grid.io.imageio.geotiff.TiePoint;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import tech.units.indriya.unit.Units;

/** The meaning of a GeoTIFF's tags: where it lies, what marks no-data, and how values are scaled. */
final class GeoTiffTags {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_CODE = 2048;
    private static final int PROJECTED_CODE = 3072;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_CODE = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32767;

    private final Path file;
    private final GeoTiffIIOMetadataDecoder tags;
    private final String gdalMetadata;
    private final String sidecar;

    GeoTiffTags(IIOMetadata metadata, Path file) throws IOException {
        this.file = file;
        tags = new GeoTiffIIOMetadataDecoder(metadata);
        gdalMetadata = ascii("42112");
        Path aux = file.resolveSibling(file.getFileName() + ".aux.xml");
        sidecar = Files.isRegularFile(aux) && Files.size(aux) < 1 << 20
                ? Files.readString(aux, StandardCharsets.ISO_8859_1)
                : "";
    }

    Placement placement(int width, int height, @Nullable Integer assumedEpsg) throws IOException {
        AffineTransform toModel = rasterToModel();
        double centre = key(RASTER_TYPE) == 2 ? 0 : 0.5;
        Point2D origin = toModel.transform(new Point2D.Double(centre, centre), null);
        return new Placement(
                projection(assumedEpsg),
                width,
                height,
                new Point(origin.getX(), origin.getY()),
                new Point(toModel.getScaleX(), toModel.getShearY()),
                new Point(toModel.getShearX(), toModel.getScaleY()));
    }

    /** The stored value that marks no-data, or NaN. */
    double noData() {
        String text = ascii("42113");
        return Decimals.parse(text.isBlank() ? find(sidecar, "<NoDataValue[^>]*>([^<]+)") : text, '.');
    }

    /** The factor from stored values to real ones; for heights in a declared unit, to metres. */
    double scale() {
        return item("scale", 1) * metresPerUnit();
    }

    double offset() {
        return item("offset", 0) * metresPerUnit();
    }

    double metresPerUnit() {
        String unit = find(gdalMetadata, "role=\"unittype\"[^>]*>([^<]+)").toLowerCase(Locale.ROOT);
        if (key(VERTICAL_UNIT) == 9003 || unit.matches("us survey f.*|ftus|us-ft")) {
            return 1200.0 / 3937;
        }
        if (key(VERTICAL_UNIT) == 9002 || unit.matches("ft|foot|feet")) {
            return 0.3048;
        }
        return key(VERTICAL_UNIT) == 0 ? unitOfVerticalSystem(key(VERTICAL_CODE)) : 1;
    }

    /** The global systems are in metres, and are known without opening the EPSG database. So are unknown ones taken to be. */
    private static double unitOfVerticalSystem(int code) {
        if (Set.of(0, USER_DEFINED, 3855, 4979, 5773).contains(code)) {
            return 1;
        }
        GeoToolsProjection.prepare();
        try {
            return CRS.decode("EPSG:" + code) instanceof VerticalCRS system
                    ? system.getCoordinateSystem()
                            .getAxis(0)
                            .getUnit()
                            .asType(Length.class)
                            .getConverterTo(Units.METRE)
                            .convert(1.0)
                    : 1;
        } catch (FactoryException e) {
            return 1;
        }
    }

    private double item(String role, double otherwise) {
        double value = Decimals.parse(find(gdalMetadata, "role=\"" + role + "\"[^>]*>([^<]+)"), '.');
        return Double.isNaN(value) ? otherwise : value;
    }

    private AffineTransform rasterToModel() throws IOException {
        if (tags.hasModelTrasformation()) {
            return tags.getModelTransformation();
        }
        if (!tags.hasTiePoints() || !tags.hasPixelScales()) {
            return worldFile();
        }
        TiePoint tie = tags.getModelTiePoints()[0];
        PixelScale scale = tags.getModelPixelScales();
        return new AffineTransform(
                scale.getScaleX(),
                0,
                0,
                -scale.getScaleY(),
                tie.getValueAt(3) - tie.getValueAt(0) * scale.getScaleX(),
                tie.getValueAt(4) + tie.getValueAt(1) * scale.getScaleY());
    }

    /** The six numbers of a world file, which place the centre of the top left pixel. */
    private AffineTransform worldFile() throws IOException {
        Path world = Sidecars.find(file, "tfw", "tifw", "wld")
                .orElseThrow(() -> new InvalidInputException(
                        "this TIFF has no coordinate system or position. Save it as a GeoTIFF"));
        double[] numbers = Stream.of(Sidecars.text(world).split("\\s+"))
                .mapToDouble(number -> Decimals.parse(number.replace(',', '.'), '.'))
                .toArray();
        if (numbers.length != 6 || DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
            throw new FileProblem(world, "a world file must hold six numbers");
        }
        AffineTransform toModel = new AffineTransform(numbers);
        if (key(RASTER_TYPE) != 2) {
            toModel.translate(-0.5, -0.5);
        }
        return toModel;
    }

    private Projection projection(@Nullable Integer assumedEpsg) throws IOException {
        int model = key(MODEL_TYPE);
        int code = key(model == 2 ? GEOGRAPHIC_CODE : PROJECTED_CODE);
        if (model != 1 && model != 2 && code == 0) {
            return PrjFile.beside(file, assumedEpsg);
        }
        if (code > 0
                && code != USER_DEFINED
                && (key(LINEAR_UNIT) == 0 || key(LINEAR_UNIT) == 9001)
                && (code == 4326 || code / 200 == 163)) {
            return Projection.ofEpsg(code);
        }
        GeoToolsProjection.prepare();
        try {
            Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
            return GeoToolsProjection.of(new GeoTiffMetadata2CRSAdapter(hints).createCoordinateSystem(tags));
        } catch (InvalidInputException e) {
            throw e;
        } catch (Exception e) {
            throw new InvalidInputException("its coordinate system is not understood (" + e.getMessage() + ")", e);
        }
    }

    private int key(int id) {
        String value = tags.hasGeoKey() ? tags.getGeoKey(id) : null;
        return value != null && value.matches("\\d{1,5}") ? Integer.parseInt(value) : 0;
    }

    private String ascii(String tag) {
        return Objects.requireNonNullElse(tags.getAsciiTIFFTag(tag), "");
    }

    private static String find(String text, String regex) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        return matcher.find() ? matcher.group(1) : "";
    }
}
