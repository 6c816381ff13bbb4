package org.commshed.vector;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.commshed.geo.PrjFile;
import org.commshed.geo.Projection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/** Reads every feature table of an OGC GeoPackage. Views are left out, since they are programs that need not end. */
final class GeoPackageReader {
    /** The size of the box before the geometry, by the code in its flags. */
    private static final int[] BOX_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

    private GeoPackageReader() {}

    static void read(Path file, @Nullable Integer assumedEpsg, FeatureCollector into) throws IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri());
                Statement query = database.createStatement();
                ResultSet tables = query.executeQuery("""
                        SELECT c.table_name, c.column_name, s.organization, s.organization_coordsys_id, s.definition
                        FROM gpkg_geometry_columns c LEFT JOIN gpkg_spatial_ref_sys s USING (srs_id)
                        JOIN sqlite_master m ON lower(m.name) = lower(c.table_name) AND m.type = 'table'""")) {
            while (tables.next()) {
                String definition = Objects.requireNonNullElse(tables.getString(5), "");
                Projection system = "EPSG".equalsIgnoreCase(tables.getString(3))
                        ? Projection.ofEpsg(tables.getInt(4))
                        : PrjFile.read(
                                definition.matches("(?is)undefined|.*\"Undefined .*") ? "" : definition,
                                file,
                                assumedEpsg);
                readTable(database, tables.getString(1), tables.getString(2), into);
                into.place("GeoPackage", system);
            }
        } catch (SQLException e) {
            throw new IOException("this is not a GeoPackage of features, or it is damaged or cut short", e);
        }
    }

    private static void readTable(Connection database, String table, String shapeColumn, FeatureCollector into)
            throws SQLException {
        try (Statement query = database.createStatement();
                ResultSet rows = query.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + "\"")) {
            int columns = rows.getMetaData().getColumnCount();
            while (rows.next()) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 1; i <= columns; i++) {
                    Object value = rows.getObject(i);
                    if (value != null && !(value instanceof byte[])) {
                        attributes.put(rows.getMetaData().getColumnName(i), value.toString());
                    }
                }
                into.add(shape(rows.getBytes(shapeColumn), into), attributes);
            }
        }
    }

    /** Curves, which JTS does not have, and damaged geometry give an empty shape, which is counted as skipped. */
    private static Geometry shape(byte @Nullable [] blob, FeatureCollector into) {
        int start = blob == null || blob.length < 8 ? Integer.MAX_VALUE : 8 + BOX_BYTES[blob[3] >> 1 & 7];
        if (blob == null || start >= blob.length) {
            return FeatureCollector.SHAPES.createGeometryCollection();
        }
        into.reserve(blob.length / 16);
        try {
            return new WKBReader(FeatureCollector.SHAPES).read(Arrays.copyOfRange(blob, start, blob.length));
        } catch (ParseException | IllegalArgumentException e) {
            return FeatureCollector.SHAPES.createGeometryCollection();
        }
    }
}
