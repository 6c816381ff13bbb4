package org.commshed.export;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** Contours as an OGC GeoPackage 1.2 with one table, {@code contours}. */
final class GeoPackageExport {
    private static final String SCHEMA = """
            PRAGMA application_id = 1196444487;
            PRAGMA user_version = 10200;
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
              ('WGS 84 geodetic', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
            PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL);
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name));
            INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES ('contours', 'features', 'contours', 4326);
            INSERT INTO gpkg_geometry_columns VALUES ('contours', 'geom', 'MULTIPOLYGON', 4326, 0, 0);
            CREATE TABLE contours (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom MULTIPOLYGON, label TEXT,
              value_from DOUBLE, value_to DOUBLE, fill TEXT, area_km2 DOUBLE);
            """;

    private GeoPackageExport() {}

    static void write(Export export, Path file) throws IOException {
        List<Contours.Band> bands = Contours.of(export);
        SQLiteConfig config = new SQLiteConfig();
        // The file is a draft until it is complete, so it needs no journal.
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri());
                Statement schema = database.createStatement()) {
            schema.executeUpdate(SCHEMA);
            try (PreparedStatement describe = database.prepareStatement("UPDATE gpkg_contents SET description = ?");
                    PreparedStatement insert =
                            database.prepareStatement("INSERT INTO contours VALUES (NULL, ?, ?, ?, ?, ?, ?)")) {
                describe.setString(
                        1, (export.title() + ": " + export.legend().title() + "\n" + export.credit()).strip());
                describe.executeUpdate();
                for (Contours.Band band : bands) {
                    byte[] shape = new WKBWriter().write(band.shape());
                    // "GP", version 1, big-endian with no box, and the system.
                    insert.setBytes(
                            1,
                            ByteBuffer.allocate(8 + shape.length)
                                    .put(new byte[] {'G', 'P', 0, 0})
                                    .putInt(4326)
                                    .put(shape)
                                    .array());
                    insert.setString(2, band.entry().label());
                    insert.setObject(
                            3,
                            Double.isFinite(band.entry().from()) ? band.entry().from() : null);
                    insert.setObject(
                            4, Double.isFinite(band.entry().to()) ? band.entry().to() : null);
                    insert.setString(5, GeoJsonExport.colourOf(band.entry()));
                    insert.setDouble(6, band.areaKm2());
                    insert.executeUpdate();
                }
            }
        } catch (SQLException e) {
            throw new IOException("the GeoPackage cannot be written (" + e.getMessage() + ")", e);
        }
    }
}
