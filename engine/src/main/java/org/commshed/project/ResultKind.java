package org.commshed.project;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.model.InvalidInputException;
import org.commshed.table.Column;

/** What a map shows. */
public enum ResultKind {
    PATH_LOSS("Path loss", "dB"),
    LEVEL("Level", "dBm"),
    FIELD_STRENGTH("Field strength", "dBµV/m"),
    RSRP("RSRP", "dBm"),
    SERVER("Best server", ""),
    SECOND_SERVER("Second server", ""),
    SERVER_COUNT("Number of servers", ""),
    OVERLAP("Overlap", ""),
    SINR("SINR", "dB"),
    RSRQ("RSRQ", "dB"),
    THROUGHPUT("Throughput", "Mbit/s"),
    UPLINK("Uplink level", "dBm");

    private final String label;
    private final String unit;

    ResultKind(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    /**
     * The kind with an {@link #id} or a label, in any letter case.
     *
     * @throws InvalidInputException listing the ids, if there is none
     */
    public static ResultKind byId(String id) {
        String key = Column.key(id);
        return Stream.of(values())
                .filter(kind -> Column.key(kind.id()).equals(key)
                        || Column.key(kind.label).equals(key)
                        || (kind == PATH_LOSS && key.equals("loss")))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no result '" + id + "'. The kinds are "
                        + Stream.of(values()).map(ResultKind::id).collect(Collectors.joining(", "))));
    }

    /** Such as "second-server". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    /** The unit of its values; empty for counts and ids. */
    public String unit() {
        return unit;
    }

    /** Whether its values are the ids of cells. */
    public boolean isCategorical() {
        return this == SERVER || this == SECOND_SERVER;
    }

    /** Whether its values are numbers of cells. */
    public boolean isCount() {
        return this == SERVER_COUNT || this == OVERLAP;
    }

    /** What a threshold means for this kind, as the label of a field. */
    public String thresholdLabel() {
        return this == OVERLAP
                ? "Margin below the best server"
                : this == PATH_LOSS ? "Greatest loss" : unit.isEmpty() ? "Least level" : "Threshold";
    }

    public String thresholdUnit() {
        return this == OVERLAP ? "dB" : unit.isEmpty() ? "dBm" : unit;
    }
}
