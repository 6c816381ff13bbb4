package org.commshed.celllist;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.commshed.antenna.Antenna;
import org.commshed.antenna.AntennaPattern;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.network.Status;
import org.commshed.network.Technology;
import org.commshed.network.Uplink;
import org.commshed.project.Project;
import org.commshed.quantity.Angles;
import org.commshed.quantity.CoordinateFormat;
import org.commshed.quantity.Measure;
import org.commshed.table.Column;
import org.jspecify.annotations.Nullable;

/** Gets and sets the value of each {@link CellColumn}. */
final class CellValues {
    private CellValues() {}

    static double number(CellColumn column, CellRow row, Project project) {
        Cell cell = row.cell();
        return switch (column) {
            case LATITUDE -> row.site().position().latDeg();
            case LONGITUDE -> row.site().position().lonDeg();
            case HEIGHT -> cell.heightM();
            case FREQUENCY -> cell.frequencyMhz();
            case BANDWIDTH -> cell.bandwidthMhz();
            case CHANNEL -> orNaN(cell.channel());
            case PCI -> orNaN(cell.pci());
            case POWER -> cell.powerDbm();
            case FEEDER_LOSS -> cell.feederLossDb();
            case GAIN -> project.patternOf(cell).peakGainDbi();
            case HORIZONTAL_BEAMWIDTH -> figures(cell, project).horizontalBeamwidthDeg();
            case VERTICAL_BEAMWIDTH -> figures(cell, project).verticalBeamwidthDeg();
            case FRONT_TO_BACK -> figures(cell, project).frontToBackDb();
            case ERP -> project.eirpDbm(cell) - Measure.DIPOLE_GAIN_DBI;
            case EIRP -> project.eirpDbm(cell);
            case AZIMUTH -> cell.azimuthDeg();
            case MECHANICAL_TILT -> cell.mechanicalTiltDeg();
            case ELECTRICAL_TILT -> cell.electricalTiltDeg();
            case REFERENCE_POWER -> orNaN(cell.referencePowerDbm());
            case LOAD -> cell.loadPercent();
            case UPLINK_GAIN -> cell.uplink().gainDb();
            case UPLINK_SENSITIVITY -> cell.uplink().sensitivityDbm();
            case NAME, SITE, ACTIVE, STATUS, POSITION, TECHNOLOGY, CELL_ID, ANTENNA, FLAGS, SITE_FLAGS -> Double.NaN;
        };
    }

    static String text(CellColumn column, CellRow row, Project project) {
        Cell cell = row.cell();
        String shape = cell.antenna().shape().name();
        return switch (column) {
            case NAME -> cell.name();
            case SITE -> row.site().name();
            case ACTIVE -> cell.active() ? "yes" : "no";
            case STATUS -> row.site().status().label();
            case POSITION -> row.site().position().toString();
            case TECHNOLOGY -> cell.technology().label();
            case CELL_ID -> Objects.requireNonNullElse(cell.cellIdentity(), "");
            case ANTENNA ->
                Objects.requireNonNullElse(
                        cell.patternName(), shape.charAt(0) + shape.substring(1).toLowerCase(Locale.ROOT));
            case FLAGS -> String.join(", ", cell.flags());
            case SITE_FLAGS -> String.join(", ", row.site().flags());
            case LATITUDE, LONGITUDE, FREQUENCY, BANDWIDTH -> rounded(number(column, row, project), 6);
            default -> rounded(number(column, row, project), 2);
        };
    }

    static CellRow withNumber(CellColumn column, CellRow row, double value, Project project) {
        Cell cell = row.cell();
        Cell.Builder edit = cell.edit();
        Cell.Builder changed = switch (column) {
            case HEIGHT -> edit.heightM(value);
            case FREQUENCY -> edit.frequencyMhz(value);
            case BANDWIDTH -> edit.bandwidthMhz(value);
            case CHANNEL -> edit.channel(whole(column, value));
            case PCI -> edit.pci(whole(column, value));
            case POWER -> edit.powerDbm(value);
            case FEEDER_LOSS -> edit.feederLossDb(value);
            case GAIN, HORIZONTAL_BEAMWIDTH, VERTICAL_BEAMWIDTH, FRONT_TO_BACK ->
                edit.antenna(withFigure(column, cell, value, project)).patternName(cell.patternName());
            case ERP, EIRP -> edit.powerDbm(cell.powerDbm() + value - number(column, row, project));
            case AZIMUTH -> edit.azimuthDeg(value);
            case MECHANICAL_TILT -> edit.mechanicalTiltDeg(value);
            case ELECTRICAL_TILT -> edit.electricalTiltDeg(value);
            case REFERENCE_POWER -> edit.referencePowerDbm(value);
            case LOAD -> edit.loadPercent(value);
            case UPLINK_GAIN -> edit.uplink(new Uplink(value, cell.uplink().sensitivityDbm()));
            case UPLINK_SENSITIVITY -> edit.uplink(new Uplink(cell.uplink().gainDb(), value));
            default -> throw new IllegalArgumentException(column + " is not set by a number");
        };
        return withCell(row, changed.build());
    }

    static CellRow withText(CellColumn column, CellRow row, String text, Project project) {
        if (column.isOfSite()) {
            Site site = withText(column, row.site(), text);
            return new CellRow(
                    site,
                    site.cells().stream()
                            .filter(cell -> cell.id() == row.cell().id())
                            .findFirst()
                            .orElse(row.cell()));
        }
        Cell.Builder edit = row.cell().edit();
        Cell.Builder changed = switch (column) {
            case NAME -> edit.name(text);
            case ACTIVE -> edit.active(isYes(text));
            case TECHNOLOGY -> edit.technology(Technology.find(text).orElseThrow(() -> unknown(column, text, project)));
            case CELL_ID -> edit.cellIdentity(text);
            case CHANNEL -> edit.channel(null);
            case PCI -> edit.pci(null);
            case REFERENCE_POWER -> edit.referencePowerDbm(null);
            case FLAGS -> edit.flags(List.of(text));
            case ANTENNA ->
                withAntenna(row.cell(), text, project)
                        .orElseThrow(() -> new InvalidInputException(
                                "There is no antenna '" + text + "'. Import its pattern, or write Sector or Omni"));
            default -> throw new IllegalArgumentException(column + " is not set by text");
        };
        return withCell(row, changed.build());
    }

    /** The cell with a parametric shape or a known pattern; empty if the text is neither. */
    static Optional<Cell.Builder> withAntenna(Cell cell, String text, Project project) {
        Antenna shaped = switch (Column.key(text)) {
            case "sector" -> Antenna.SECTOR;
            case "omni", "omnidirectional" -> Antenna.OMNI;
            case "isotropic" -> Antenna.ISOTROPIC;
            default -> null;
        };
        if (shaped == null) {
            return project.plan().pattern(text).map(pattern -> cell.edit().pattern(pattern));
        }
        return Optional.of(cell.edit().antenna(cell.antenna().shape() == shaped.shape() ? cell.antenna() : shaped));
    }

    private static Site withText(CellColumn column, Site site, String text) {
        LatLon at = site.position();
        return switch (column) {
            case SITE -> site.withName(text);
            case STATUS ->
                site.withStatus(Status.find(text)
                        .orElseThrow(() -> new InvalidInputException(
                                "Status must be candidate, tested, operative or rejected, not '" + text + "'")));
            case LATITUDE -> site.withPosition(new LatLon(Angles.latitude(text), at.lonDeg()));
            case LONGITUDE -> site.withPosition(new LatLon(at.latDeg(), Angles.longitude(text)));
            case POSITION -> site.withPosition(CoordinateFormat.DECIMAL_DEGREES.parse(text));
            default -> site.withFlags(List.of(text));
        };
    }

    private static CellRow withCell(CellRow row, Cell cell) {
        return new CellRow(
                row.site()
                        .withCells(row.site().cells().stream()
                                .map(old -> old.id() == cell.id() ? cell : old)
                                .toList()),
                cell);
    }

    private static Antenna withFigure(CellColumn column, Cell cell, double value, Project project) {
        if (project.tabulatedPatternOf(cell).isPresent()) {
            throw new InvalidInputException(
                    column.label() + " comes from the pattern '" + cell.patternName() + "': edit that instead");
        }
        Antenna antenna = cell.antenna();
        if (column == CellColumn.GAIN && antenna.shape() == Antenna.Shape.ISOTROPIC) {
            Numbers.requireWithin("The gain of an isotropic antenna", value, 0, 0, "dBi");
            return antenna;
        }
        return switch (column) {
            case GAIN -> antenna.withGainDbi(value);
            case HORIZONTAL_BEAMWIDTH -> antenna.withBeamwidthsDeg(value, antenna.verticalBeamwidthDeg());
            case VERTICAL_BEAMWIDTH -> antenna.withBeamwidthsDeg(antenna.horizontalBeamwidthDeg(), value);
            default -> antenna.withFrontToBackDb(value);
        };
    }

    private static Antenna figures(Cell cell, Project project) {
        return project.tabulatedPatternOf(cell)
                .map(AntennaPattern::approximation)
                .orElse(cell.antenna());
    }

    private static boolean isYes(String text) {
        return switch (Column.key(text)) {
            case "yes", "y", "true", "1", "on", "x", "active", "ja", "oui", "si", "wahr", "vrai" -> true;
            case "no", "n", "false", "0", "off", "inactive", "nein", "non", "falsch", "faux" -> false;
            default -> throw new InvalidInputException("Active must be yes or no, not '" + text + "'");
        };
    }

    private static InvalidInputException unknown(CellColumn column, String text, Project project) {
        return new InvalidInputException(column.label() + " must be one of "
                + String.join(", ", column.choices(project)) + ", not '" + text + "'");
    }

    private static int whole(CellColumn column, double value) {
        if (value != Math.rint(value)) {
            throw new InvalidInputException(column.label() + " must be a whole number, not " + Numbers.plain(value));
        }
        return (int) value;
    }

    private static double orNaN(@Nullable Number value) {
        return value == null ? Double.NaN : value.doubleValue();
    }

    static String rounded(double value, int decimals) {
        return Double.isNaN(value)
                ? ""
                : new BigDecimal(Numbers.fixed(value, decimals))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
