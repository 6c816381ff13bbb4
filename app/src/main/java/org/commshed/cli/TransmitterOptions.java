package org.commshed.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.commshed.antenna.Antenna;
import org.commshed.antenna.AntennaFiles;
import org.commshed.antenna.AntennaPattern;
import org.commshed.antenna.BuiltInPatterns;
import org.commshed.antenna.ImportedPattern;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Network;
import org.commshed.network.Site;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe one transmitter. */
final class TransmitterOptions {
    @Option(
            names = "--power",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "The power at the antenna's input (40).")
    double powerDbm = 40;

    @Option(
            names = "--antenna",
            paramLabel = "FILE",
            description =
                    "A pattern's file; isotropic (the default), omni (8 dBi) or sector (65°, 17.5 dBi); or a built-in pattern, such as dipole, yagi or sector-90.")
    String antenna = "isotropic";

    @Option(
            names = "--azimuth",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "The antenna's direction, clockwise from true north (0).")
    double azimuthDeg;

    @Option(
            names = "--tilt",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "Mechanical tilt; positive is down (0).")
    double tiltDeg;

    @Option(
            names = "--electrical-tilt",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "Electrical tilt in all (that of the pattern).")
    @Nullable
    Double electricalTiltDeg;

    @Option(
            names = "--antenna-gain",
            paramLabel = "DBI",
            description = "The antenna's peak gain, for a file that has none; 12dBd also works.")
    @Nullable
    String gain;

    @Option(
            names = "--fix-antenna",
            description = "Apply the first fix that 'commshed inspect' offers for the antenna's file.")
    boolean fix;

    /** A project with this transmitter as its only site. */
    Project placedIn(Project project, LatLon position, RadioOptions radio, Report report) {
        Cell.Builder cell = Cell.builder(1, "Cell")
                .frequencyMhz(radio.frequencyMhz())
                .heightM(radio.txHeightM)
                .powerDbm(powerDbm)
                .feederLossDb(0)
                .azimuthDeg(azimuthDeg)
                .mechanicalTiltDeg(tiltDeg);
        Double gainDbi = gain == null ? null : Measure.GAIN_DBI.parse("--antenna-gain", gain);
        Antenna shaped = switch (antenna.toLowerCase(Locale.ROOT)) {
            case "isotropic" -> gainDbi == null ? Antenna.ISOTROPIC : null;
            case "omni" -> Antenna.OMNI;
            case "sector" -> Antenna.SECTOR;
            default -> null;
        };
        List<AntennaPattern> patterns = new ArrayList<>();
        if (shaped == null) {
            AntennaPattern pattern =
                    BuiltInPatterns.named(antenna).orElseGet(() -> fromFile(radio.frequencyMhz(), report));
            patterns.add(gainDbi == null ? pattern : pattern.withGainDbi(gainDbi));
            cell.pattern(patterns.get(0));
        } else {
            cell.antenna(gainDbi == null ? shaped : shaped.withGainDbi(gainDbi));
        }
        if (electricalTiltDeg != null) {
            cell.electricalTiltDeg(electricalTiltDeg);
        }
        return project.editPlan(plan -> plan.withPatterns(patterns))
                .withNetwork(new Network(List.of(new Site(1, "Site", position, List.of(cell.build())))));
    }

    private AntennaPattern fromFile(double frequencyMhz, Report report) {
        Path file = Path.of(antenna);
        if (!Files.exists(file) && !antenna.matches(".*[./\\\\].*")) {
            throw new InvalidInputException("--antenna must be a file, or omni, sector, "
                    + BuiltInPatterns.all().stream().map(AntennaPattern::name).collect(Collectors.joining(", "))
                    + "; not '" + antenna + "'");
        }
        List<ImportedPattern> all = AntennaFiles.read(file);
        ImportedPattern read = Collections.min(
                all,
                Comparator.comparingDouble(
                        one -> Math.abs(Objects.requireNonNullElse(one.pattern().frequencyMhz(), 0.0) - frequencyMhz)));
        if (all.size() > 1) {
            report.warn(file + " holds " + all.size() + " patterns; '"
                    + read.pattern().name() + "' is used");
        }
        read.warnings().stream()
                .filter(warning -> !warning.equals(ImportedPattern.NO_GAIN))
                .forEach(warning -> report.warn(file + ": " + warning));
        if (!read.gainKnown() && gain == null) {
            report.warn(file + " gives no peak gain, so 0 dBi is used. Set it with --antenna-gain");
        }
        if (read.fixes().isEmpty()) {
            return read.pattern();
        }
        ImportedPattern.Fix first = read.fixes().get(0);
        report.warn((fix ? "Fix applied: " : "The pattern is used as written. --fix-antenna would do this: ")
                + first.description());
        return fix ? first.pattern() : read.pattern();
    }
}
