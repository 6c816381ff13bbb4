package org.commshed.celllist;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commshed.antenna.AntennaPattern;
import org.commshed.network.Status;
import org.commshed.network.Technology;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.commshed.quantity.UnitSystem;
import org.commshed.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * The columns of the cell table, which are also those of the clipboard and of imported and exported lists. Where one row
 * sets several, they apply in this order.
 */
public enum CellColumn {
    NAME(
            "Name",
            null,
            "name|cell name|cell|sector name|transmitter|tx name|tx|bts id|bts|label|title|nom|nombre|nome|nazwa|bezeichnung|id|ant id"),
    SITE(
            "Site",
            null,
            "site|site name|site id|site code|station|station name|station id|id stacji|mast|tower|standort"),
    ACTIVE("Active", null, "active|enabled"),
    STATUS("Status", null, "status|site status"),
    LATITUDE(
            "Latitude",
            Measure.DEGREES,
            "lat|latitude|latitud|lat n|latitude n|lat dd|latitude dd|lat dms|latitude dms|lat wgs84|latitude wgs84|site lat|site latitude|tx lat|tx latitude|breite|breitengrad|szer geogr stacji|northing|y|y coordinate|coord y|point y"),
    LONGITUDE(
            "Longitude",
            Measure.DEGREES,
            "lon|longitude|long|lng|longitud|lon e|longitude e|lon dd|longitude dd|lon dms|longitude dms|lon wgs84|longitude wgs84|site lon|site long|site longitude|tx lon|tx longitude|länge|längengrad|dł geogr stacji|easting|x|x coordinate|coord x|point x"),
    /** Both coordinates in one cell, in any spelling. */
    POSITION("Position", null, "position|coordinates|coords|lat lon|lat long|latitude longitude|mgrs|utm|gps"),
    HEIGHT(
            "Height",
            Measure.LENGTH_M,
            "height_m|height|antenna height|ant height|height agl|antenna height agl|height above ground|agl|tx height|mast height|tower height|in use ae ht|ae ht|hight|hauteur|höhe|antennenhöhe|altura"),
    TECHNOLOGY("Technology", null, "technology|tech|rat|radio|system"),
    FREQUENCY(
            "Frequency",
            Measure.FREQUENCY_MHZ,
            "frequency_mhz|frequency|freq|tx frequency|tx freq|dl frequency|downlink frequency|carrier frequency|centre frequency|center frequency|frequenz|fréquence|frecuencia|f"),
    BANDWIDTH("Bandwidth", Measure.FREQUENCY_MHZ, "bandwidth_mhz|bandwidth|bw|channel bandwidth|channel width"),
    CHANNEL("Channel", Measure.RATIO, "channel|channel number|earfcn|arfcn|nr arfcn|bcch|ch"),
    CELL_ID("Cell id", null, "cell_id|cell identity|ci|cid|eci|nci"),
    PCI("PCI", Measure.RATIO, "pci|physical cell id"),
    POWER(
            "Power",
            Measure.POWER_DBM,
            "power_dbm|power|tx power|transmit power|output power|pwr|leistung|puissance|potencia"),
    FEEDER_LOSS("Feeder loss", Measure.DECIBELS, "feeder_loss_db|feeder loss|cable loss|line loss|losses"),
    /** The name of a pattern, or the shape of a parametric antenna. */
    ANTENNA(
            "Antenna",
            null,
            "antenna|antenna model|antenna type|antenna name|antenna pattern|pattern|antenna file|antenne|antena"),
    GAIN("Gain", Measure.GAIN_DBI, "gain_dbi|gain|antenna gain|ant gain"),
    HORIZONTAL_BEAMWIDTH(
            "Horizontal beamwidth", Measure.DEGREES, "horizontal_beamwidth_deg|horizontal beamwidth|beamwidth|hbw"),
    VERTICAL_BEAMWIDTH("Vertical beamwidth", Measure.DEGREES, "vertical_beamwidth_deg|vertical beamwidth|vbw"),
    FRONT_TO_BACK("Front-to-back", Measure.DECIBELS, "front_to_back_db|front to back"),
    /** Setting it, or the EIRP, changes the power. */
    ERP("ERP", Measure.POWER_DBM, "erp_dbm|erp"),
    EIRP("EIRP", Measure.POWER_DBM, "eirp_dbm|eirp|pire"),
    AZIMUTH("Azimuth", Measure.DEGREES, "azimuth_deg|azimuth|azimut|az|azi|bearing|direction|heading"),
    MECHANICAL_TILT(
            "Mechanical tilt",
            Measure.DEGREES,
            "mechanical_tilt_deg|mechanical tilt|mechanical downtilt|mech tilt|m tilt|tilt mec|meca tilt|meca tilit|mdt|tilt|downtilt"),
    ELECTRICAL_TILT(
            "Electrical tilt",
            Measure.DEGREES,
            "electrical_tilt_deg|electrical tilt|electrical downtilt|elec tilt|e tilt|tilt ele|edt|ret"),
    /** Empty while it is derived from the power and the bandwidth. */
    REFERENCE_POWER(
            "Reference power",
            Measure.POWER_DBM,
            "reference_power_dbm|reference power|reference signal power|rs power"),
    LOAD("Load", Measure.PERCENT, "load_percent|load|cell load"),
    UPLINK_GAIN("Uplink gain", Measure.DECIBELS, "uplink_gain_db|uplink gain"),
    UPLINK_SENSITIVITY("Uplink sensitivity", Measure.POWER_DBM, "uplink_sensitivity_dbm|uplink sensitivity"),
    FLAGS("Flags", null, "flags|tags"),
    SITE_FLAGS("Site flags", null, "site_flags");

    /** All but those that are derived from others: the columns of an exported list. */
    public static final List<CellColumn> STORED = Stream.of(values())
            .filter(column -> column != POSITION && column != EIRP && column != ERP)
            .toList();

    private final String label;
    private final @Nullable Measure measure;
    private final String names;

    CellColumn(String label, @Nullable Measure measure, String names) {
        this.label = label;
        this.measure = measure;
        this.names = names;
    }

    public String label() {
        return label;
    }

    /** The label with its unit, such as "Height (m)". */
    public String heading() {
        return heading(UnitSystem.METRIC);
    }

    public String heading(UnitSystem units) {
        return unit(units).isEmpty() ? label : label + " (" + unit(units) + ")";
    }

    /** Its heading in a file, such as "height_m". */
    public String key() {
        return names.split("\\|", 2)[0];
    }

    public boolean isNumeric() {
        return measure != null;
    }

    /** Whether it belongs to the site, so that setting it in one row sets it in all the site's rows. */
    public boolean isOfSite() {
        return switch (this) {
            case SITE, STATUS, LATITUDE, LONGITUDE, POSITION, SITE_FLAGS -> true;
            default -> false;
        };
    }

    /** The values to offer, if it has a fixed set. */
    public List<String> choices(Project project) {
        return switch (this) {
            case ACTIVE -> List.of("yes", "no");
            case STATUS -> Stream.of(Status.values()).map(Status::label).toList();
            case TECHNOLOGY ->
                Stream.of(Technology.values()).map(Technology::label).toList();
            case ANTENNA ->
                Stream.concat(
                                Stream.of("Sector", "Omni"),
                                project.plan().allPatterns().stream().map(AntennaPattern::name))
                        .toList();
            default -> List.of();
        };
    }

    /** Its number, for sorting; NaN if it is empty or not numeric. */
    public double number(CellRow row, Project project) {
        return CellValues.number(this, row, project);
    }

    /** What the table shows. */
    public String text(CellRow row, Project project) {
        return text(row, project, UnitSystem.METRIC);
    }

    /** What the table shows under {@link #heading(UnitSystem)}. */
    public String text(CellRow row, Project project, UnitSystem units) {
        return measure == Measure.LENGTH_M
                ? CellValues.rounded(units.toLength(number(row, project)), 2)
                : CellValues.text(this, row, project);
    }

    /**
     * The row after some text is typed into this column. A number may have any unit that fits.
     *
     * @throws InvalidInputException saying why, if the text is not a valid value
     */
    public CellRow with(CellRow row, String typed, Project project) {
        return with(row, typed, project, UnitSystem.METRIC);
    }

    CellRow with(CellRow row, String typed, Project project, UnitSystem units) {
        return measure == null || this == LATITUDE || this == LONGITUDE || (typed.isBlank() && isOptional())
                ? CellValues.withText(this, row, typed.strip(), project)
                : CellValues.withNumber(this, row, measure.parse(label, typed, unit(units)), project);
    }

    Column column() {
        return new Column(Objects.requireNonNullElse(measure, Measure.RATIO), List.of(names.split("\\|", 0)));
    }

    /** Whether it is a figure of the antenna, which a tabulated pattern fixes. */
    boolean isFigure() {
        return this == GAIN || this == HORIZONTAL_BEAMWIDTH || this == VERTICAL_BEAMWIDTH || this == FRONT_TO_BACK;
    }

    private String unit(UnitSystem units) {
        return measure == null ? "" : measure == Measure.LENGTH_M ? units.lengthUnit() : measure.unit();
    }

    private boolean isOptional() {
        return this == CHANNEL || this == PCI || this == REFERENCE_POWER;
    }
}
