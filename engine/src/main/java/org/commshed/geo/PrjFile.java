package org.commshed.geo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.storage.Sidecars;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.jspecify.annotations.Nullable;

/**
 * Coordinate systems written as well-known text. ESRI's dialect names a datum but leaves out its shift to WGS 84, which can
 * be hundreds of metres; the shift is then taken from the EPSG database, and a datum that has none there is refused.
 */
public final class PrjFile {
    private static final Pattern OWN_CODE = Pattern.compile(
            "(?is)(?:PROJ|GEOG|GEOD)(?:CS|CRS).*(?:AUTHORITY|ID)\\s*\\[\\s*\"EPSG\"\\s*,\\s*\"?(\\d{4,5})\"?\\s*]\\s*]");
    private static final Pattern DATUM = Pattern.compile(
            "(?is)(?<!\\w)DATUM\\s*\\[\\s*\"([^\"]*)\"\\s*,\\s*SPHEROID\\s*\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+]");
    /** Datums within a metre or two of WGS 84, by their simplified names. */
    private static final Pattern MODERN = Pattern.compile(
            "wgs(19)?84.*|worldgeodeticsystem1984.*|etrs.*|europeanterrestrial.*|nad(19)?83.*|northamerican(datum)?1983.*|gda.*|rgf.*|sirgas.*");

    private static final Map<String, Optional<Integer>> BASES = new ConcurrentHashMap<>();

    private PrjFile() {}

    /**
     * The system of the .prj beside a file or, where there is none that can be used, the assumed one.
     *
     * @throws MissingCoordinateSystem if there is neither
     */
    public static Projection beside(Path file, @Nullable Integer assumedEpsg) throws IOException {
        Optional<Path> prj = Sidecars.find(file, "prj");
        return read(prj.isPresent() ? Sidecars.text(prj.get()) : "", file, assumedEpsg);
    }

    /** Like {@link #beside}, from the text itself, which may be empty. */
    public static Projection read(String text, Path file, @Nullable Integer assumedEpsg) {
        String cause = "the file has no coordinate system";
        if (!text.isBlank()) {
            try {
                return parse(text.strip());
            } catch (FactoryException | IllegalArgumentException e) {
                cause = "its coordinate system is not understood ("
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + ")";
            }
        }
        if (assumedEpsg == null) {
            throw new MissingCoordinateSystem(file, cause);
        }
        return Projection.ofEpsg(assumedEpsg);
    }

    private static Projection parse(String text) throws FactoryException {
        Matcher code = OWN_CODE.matcher(text);
        if (code.matches()) {
            return Projection.ofEpsg(Integer.parseInt(code.group(1)));
        }
        if (text.matches("(?is)PROJCS\\[\"WGS_1984_Web_Mercator_Auxiliary_Sphere\".*")) {
            return Projection.ofEpsg(3857);
        }
        if (text.matches("(?is)GEOGCS\\[\"GCS_WGS_1984\".*")) {
            return Projection.GEOGRAPHIC;
        }
        if (text.contains("DATUM[\"D_") && (text.contains("Krovak") || !text.contains("PRIMEM[\"Greenwich"))) {
            // ESRI's units and axes for these are not GeoTools', which would put the data kilometres away.
            throw new InvalidInputException(
                    "ESRI's form of Krovak, and of meridians other than Greenwich, is not read");
        }
        GeoToolsProjection.prepare();
        CoordinateReferenceSystem system = CRS.parseWKT(text);
        Matcher datum = DATUM.matcher(text);
        Ellipsoid ellipsoid = CRS.getEllipsoid(system);
        if (!(system instanceof ProjectedCRS || system instanceof GeographicCRS)
                || ellipsoid == null
                || text.contains("TOWGS84")
                || !datum.find()
                || MODERN.matcher(simplified(datum.group(1))).matches()) {
            return GeoToolsProjection.of(system);
        }
        Optional<Integer> base = BASES.computeIfAbsent(datum.group(), key -> baseOf(datum.group(1), ellipsoid));
        if (base.isPresent()) {
            return GeoToolsProjection.onDatumOf(system, base.get());
        }
        if (Math.abs(ellipsoid.getSemiMajorAxis() - 6_378_137) > 1) {
            throw new InvalidInputException("the shift from its datum, " + datum.group(1) + ", to WGS 84 is unknown");
        }
        return GeoToolsProjection.of(system);
    }

    /** The code of the EPSG geographic system whose datum has a name, an ellipsoid and a shift. */
    private static Optional<Integer> baseOf(String name, Ellipsoid ellipsoid) {
        DatumAuthorityFactory epsg = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null);
        String wanted = simplified(name);
        try {
            for (String code : List.copyOf(epsg.getAuthorityCodes(GeodeticDatum.class))) {
                if (datumOf(epsg, code) instanceof DefaultGeodeticDatum datum
                        && Math.abs(datum.getEllipsoid().getSemiMajorAxis() - ellipsoid.getSemiMajorAxis()) < 1
                        && Stream.concat(
                                        Stream.of(datum.getName().getCode()),
                                        datum.getAlias().stream()
                                                .map(alias -> alias.tip().toString()))
                                .anyMatch(known -> simplified(known).equals(wanted))) {
                    // The database numbers the classical datums 2000 above their geographic systems.
                    int base = Integer.parseInt(code) - 2000;
                    return Optional.of(base)
                            .filter(known -> base / 1000 == 4 && datum.getBursaWolfParameters().length > 0);
                }
            }
            return Optional.empty();
        } catch (FactoryException e) {
            throw new InvalidInputException("the EPSG database cannot be read", e);
        }
    }

    /** A few entries of the database cannot be built; none of them is the one that a file means. */
    private static @Nullable GeodeticDatum datumOf(DatumAuthorityFactory epsg, String code) {
        try {
            return epsg.createGeodeticDatum(code);
        } catch (FactoryException e) {
            return null;
        }
    }

    private static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "").replaceAll("[^a-z0-9]|datum", "");
    }
}
