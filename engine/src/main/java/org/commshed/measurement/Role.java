package org.commshed.measurement;

import org.commshed.quantity.Measure;
import org.commshed.table.Column;

/** What a column of a log means. */
public enum Role {
    LATITUDE(
            "Latitude",
            Column.of(
                    Measure.DEGREES,
                    "lat",
                    "latitude",
                    "rx lat",
                    "rx latitude",
                    "rlat",
                    "current latitude",
                    "gps lat",
                    "gps latitude",
                    "lat dd",
                    "latitud",
                    "breite",
                    "breitengrad")),
    LONGITUDE(
            "Longitude",
            Column.of(
                    Measure.DEGREES,
                    "lon",
                    "longitude",
                    "long",
                    "lng",
                    "rx lon",
                    "rx long",
                    "rx longitude",
                    "rlon",
                    "current longitude",
                    "gps lon",
                    "gps long",
                    "gps longitude",
                    "lon dd",
                    "longitud",
                    "länge",
                    "längengrad")),
    LEVEL(
            "Level",
            Column.of(
                    Measure.POWER_DBM,
                    "level",
                    "rsrp",
                    "ss rsrp",
                    "serving cell rsrp",
                    "serving rsrp",
                    "lte rsrp",
                    "rscp",
                    "rxlev",
                    "rxlev sub",
                    "rxlev full",
                    "scanned rxlev",
                    "rx level",
                    "signal",
                    "signal strength",
                    "signal level",
                    "received level",
                    "received power",
                    "rx power",
                    "rssi",
                    "rx rssi",
                    "rss",
                    "rsl",
                    "measured",
                    "measured level",
                    "dbm",
                    "pegel")),
    PATH_LOSS("Path loss", Column.of(Measure.DECIBELS, "path loss", "measured path loss", "loss", "pl")),
    TIME(
            "Time",
            Column.text("timestamp", "date time", "time", "measured at", "device time", "first seen", "utc", "date")),
    CELL_NAME(
            "Cell name or gateway",
            Column.text(
                    "transmitter",
                    "cell name",
                    "cell",
                    "sector",
                    "gateway",
                    "gateway id",
                    "gwaddr",
                    "bssid",
                    "mac",
                    "tx",
                    "sender name",
                    "site",
                    "station",
                    "scanned arfcn")),
    CELL_ID("Cell id", Column.text("raw cell id", "eci", "nci", "cell id", "cell identity", "ci", "cid")),
    PCI("PCI or scrambling code", Column.text("pci", "physical cell id", "psc", "pc")),
    RX_HEIGHT("Receiver height", Column.of(Measure.LENGTH_M, "rx height", "receiver height")),
    DIRECTION("Link direction", Column.text("link direction", "link")),
    SERVING("Is the serving cell", Column.text("serving cell")),
    ACCURACY("Accuracy of the fix", Column.of(Measure.LENGTH_M, "accuracy", "accuracy meters"));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A record of an enum and an unmodifiable list.
    private final Column column;

    Role(String label, Column column) {
        this.label = label;
        this.column = column;
    }

    public String label() {
        return label;
    }

    Column column() {
        return column;
    }
}
