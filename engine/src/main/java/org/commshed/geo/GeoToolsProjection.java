package org.commshed.geo;

import java.util.List;
import java.util.OptionalInt;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;

/** Any coordinate system that GeoTools knows, with its datum shift to WGS 84. */
public final class GeoToolsProjection implements Projection {
    /** Held here, since the logging system keeps only weak references, and would forget the levels. */
    private static final List<Logger> NOISY_LOGGERS = Stream.of("org.geotools", "hsqldb.db", "org.hsqldb")
            .map(Logger::getLogger)
            .toList();

    private final CoordinateReferenceSystem system;
    private final MathTransform forward;
    private final MathTransform inverse;
    private final boolean swapsAxes;

    private GeoToolsProjection(CoordinateReferenceSystem system, MathTransform inverse) throws TransformException {
        this.system = system;
        swapsAxes = CRS.getAxisOrder(system) == CRS.AxisOrder.NORTH_EAST;
        this.inverse = inverse;
        forward = inverse.inverse();
    }

    /** Keeps GeoTools from writing to the console. Call it before any other use of GeoTools' referencing. */
    public static void prepare() {
        System.getProperties().putIfAbsent("hsqldb.reconfig_logging", "false");
        NOISY_LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
    }

    /**
     * Wraps the horizontal part of a system.
     *
     * @throws InvalidInputException if it is not tied to the earth
     */
    public static Projection of(CoordinateReferenceSystem system) {
        SingleCRS horizontal = CRS.getHorizontalCRS(system);
        try {
            if (horizontal != null && CRS.getEllipsoid(horizontal) != null) {
                return new GeoToolsProjection(
                        horizontal, CRS.findMathTransform(horizontal, DefaultGeographicCRS.WGS84, true));
            }
            throw new InvalidInputException(
                    "the coordinate system '" + system.getName().getCode() + "' is not a map of the earth");
        } catch (FactoryException | TransformException e) {
            throw new InvalidInputException(
                    "the coordinate system '" + system.getName().getCode() + "' cannot be converted to WGS 84", e);
        }
    }

    /** A system that does not know its datum's shift, with that of a geographic EPSG system on the same datum. */
    static Projection onDatumOf(CoordinateReferenceSystem system, int geographicEpsg) throws FactoryException {
        CoordinateReferenceSystem degrees = new DefaultGeographicCRS(
                "Degrees",
                ((GeodeticCRS) (system instanceof ProjectedCRS map ? map.getBaseCRS() : system)).getDatum(),
                DefaultEllipsoidalCS.GEODETIC_2D);
        MathTransform shift =
                CRS.findMathTransform(CRS.decode("EPSG:" + geographicEpsg, true), DefaultGeographicCRS.WGS84, true);
        try {
            return new GeoToolsProjection(
                    system, ConcatenatedTransform.create(CRS.findMathTransform(system, degrees), shift));
        } catch (TransformException e) {
            throw new FactoryException(e);
        }
    }

    static Projection ofEpsg(int code) {
        prepare();
        try {
            return of(CRS.decode("EPSG:" + code, true));
        } catch (FactoryException e) {
            throw new InvalidInputException("EPSG:" + code + " is not a known coordinate system", e);
        }
    }

    @Override
    public Point project(LatLon position) {
        double[] point = {position.lonDeg(), position.latDeg()};
        try {
            forward.transform(point, 0, point, 0, 1);
            return swapsAxes ? new Point(point[1], point[0]) : new Point(point[0], point[1]);
        } catch (TransformException | IllegalArgumentException | AssertionError e) {
            // With assertions on, GeoTools reports a position far outside the system's area by an AssertionError.
            return Point.NOWHERE;
        }
    }

    @Override
    public LatLon unproject(double x, double y) {
        double[] point = swapsAxes ? new double[] {y, x} : new double[] {x, y};
        try {
            inverse.transform(point, 0, point, 0, 1);
            return new LatLon(point[1], point[0]);
        } catch (TransformException | IllegalArgumentException | AssertionError e) {
            throw new InvalidInputException(Numbers.plain(x) + ", " + Numbers.plain(y) + " is outside " + name(), e);
        }
    }

    @Override
    public boolean isGeographic() {
        return system instanceof GeographicCRS;
    }

    @Override
    public OptionalInt epsg() {
        return system.getIdentifiers().stream()
                .filter(id -> "EPSG".equalsIgnoreCase(id.getCodeSpace()))
                .map(ReferenceIdentifier::getCode)
                .filter(code -> code.matches("\\d{1,8}"))
                .mapToInt(Integer::parseInt)
                .findFirst();
    }

    @Override
    public String name() {
        return system.getName().getCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeoToolsProjection that && system.equals(that.system);
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }
}
