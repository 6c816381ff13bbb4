package org.commshed.measurement;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.quantity.Measure;
import org.commshed.table.Column;

/** The kinds of log that are recognised. */
public enum LogFormat {
    G_NETTRACK("G-NetTrack", "operatorname cellid", "Level", "RSRP"),
    NETWORK_SURVEY("Network Survey", "devicetime missionid", "rsrp", "ssRsrp", "rscp", "signalStrength"),
    OPENCELLID("OpenCelliD or Network Cell Info", "mcc cellid signal", "signal"),
    TTN_MAPPER("TTN Mapper", "gwaddr rssi", "rssi"),
    WIGLE("WiGLE", "mac currentlatitude", "RSSI"),
    MESHTASTIC("Meshtastic range test", "senderlat rxlat rxsnr", "rx rssi"),
    CELLMAPPER("CellMapper", "", "column 8"),
    TEMS("TEMS export", "", "Serving Cell RSRP", "Scanned RxLev", "RxLev Sub", "RxLev Full"),
    NEMO("Nemo", ""),
    SIGCAP("SigCap", "", "rsrp"),
    POINTS("Points of a KML or other vector file", "", "RSRP", "RSCP", "RXLEV"),
    TABLE("Table", "");

    private final String label;
    private final String signature;
    private final String levels;

    LogFormat(String label, String signature, String... levels) {
        this.label = label;
        this.signature = signature;
        this.levels = String.join(",", levels);
    }

    public String label() {
        return label;
    }

    /** The format whose telltale headings are all there. */
    static LogFormat withHeadings(List<String> headings) {
        Set<String> keys = headings.stream().map(Column::key).collect(Collectors.toSet());
        return Stream.of(values())
                .filter(format -> !format.signature.isEmpty() && keys.containsAll(List.of(format.signature.split(" "))))
                .findFirst()
                .orElse(TABLE);
    }

    /** The heading under which this format keeps its level. */
    Optional<String> levelAmong(List<String> headings) {
        return levels.isEmpty()
                ? Optional.empty()
                : Column.of(Measure.POWER_DBM, levels.split(","))
                        .findIn(headings)
                        .map(Column.Found::heading);
    }
}
