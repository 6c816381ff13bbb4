package org.commshed.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commshed.clutter.ClutterClass;
import org.commshed.measurement.Equipment;
import org.commshed.measurement.Range;
import org.commshed.measurement.Role;
import org.commshed.measurement.SampleFilter;
import org.commshed.measurement.Survey;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a survey's equipment and filter its samples. Each that is absent changes nothing. */
final class SurveyOptions {
    @Mixin
    LogOptions log = new LogOptions();

    @Option(
            names = "--cell",
            paramLabel = "NAME",
            description = "The cell of the samples that name none that is known.")
    @Nullable
    String cell;

    @Option(
            names = "--rx-gain",
            paramLabel = "DBI",
            converter = Units.Gain.class,
            description = "The receiver's gain (0).")
    @Nullable
    Double gainDbi;

    @Option(
            names = "--calibration",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "Added to every logged level (0).")
    @Nullable
    Double calibrationDb;

    @Option(
            names = "--uplink-power",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "Makes it an uplink survey, whose moving end sent with this power.")
    @Nullable
    Double uplinkPowerDbm;

    @Option(
            names = "--min-level",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "Leave out weaker samples.")
    @Nullable
    Double minLevelDbm;

    @Option(
            names = "--max-level",
            paramLabel = "DBM",
            converter = Units.Power.class,
            description = "Leave out stronger samples.")
    @Nullable
    Double maxLevelDbm;

    @Option(
            names = "--min-distance",
            paramLabel = "KM",
            converter = Units.Distance.class,
            description = "Leave out nearer samples (20 m).")
    @Nullable
    Double minDistanceKm;

    @Option(
            names = "--max-distance",
            paramLabel = "KM",
            converter = Units.Distance.class,
            description = "Leave out farther samples.")
    @Nullable
    Double maxDistanceKm;

    @Option(
            names = "--max-angle",
            paramLabel = "DEG",
            converter = Units.Angle.class,
            description = "Leave out samples farther off a sector's azimuth.")
    @Nullable
    Double maxAngleDeg;

    @Option(names = "--sight", paramLabel = "WHICH", description = "Keep the paths that are clear, obstructed or any.")
    SampleFilter.@Nullable Sight sight;

    @Option(
            names = "--without-clutter",
            split = ",",
            paramLabel = "CLASS",
            description = "Leave out samples in these classes.")
    List<String> withoutClutter = new ArrayList<>();

    @Option(
            names = "--average",
            paramLabel = "WAVELENGTHS",
            converter = Units.Ratio.class,
            description = "The side of the averaging bins (40).")
    @Nullable
    Double binWavelengths;

    @Option(names = "--min-per-bin", paramLabel = "N", description = "Leave out bins with fewer samples (1).")
    @Nullable
    Integer leastPerBin;

    Survey applyTo(Survey survey, Project project, @Nullable Double rxHeightM) {
        Equipment own = survey.equipment();
        SampleFilter filter = survey.filter();
        if ((minLevelDbm != null || maxLevelDbm != null)
                && survey.mapping().heading(Role.PATH_LOSS).isPresent()) {
            throw new InvalidInputException(
                    "'" + survey.name() + "' holds path losses, so it cannot be filtered by level");
        }
        return survey.withEquipment(new Equipment(
                        Objects.requireNonNullElse(rxHeightM, own.heightM()),
                        Objects.requireNonNullElse(gainDbi, own.gainDbi()),
                        Objects.requireNonNullElse(calibrationDb, own.calibrationDb()),
                        own.rsrp(),
                        own.uplink() || uplinkPowerDbm != null,
                        uplinkPowerDbm == null ? own.uplinkPowerDbm() : uplinkPowerDbm))
                .withAssignment(
                        cell == null
                                ? survey.assignment()
                                : new Survey.Assignment(
                                        survey.assignment().bySource(),
                                        Choices.named(
                                                        "--cell",
                                                        cell,
                                                        project.network().cells(),
                                                        Cell::name)
                                                .id()))
                .withFilter(filter.withRanges(
                                narrowed(filter.logged(), minLevelDbm, maxLevelDbm),
                                narrowed(filter.distanceKm(), minDistanceKm, maxDistanceKm))
                        .withOffAzimuthDeg(Objects.requireNonNullElse(maxAngleDeg, filter.offAzimuthDeg()))
                        .withPaths(
                                Stream.concat(
                                                filter.withoutClutter().stream(),
                                                withoutClutter.stream()
                                                        .map(name -> Choices.named(
                                                                        "--without-clutter",
                                                                        name,
                                                                        project.clutter()
                                                                                .classes(),
                                                                        ClutterClass::name)
                                                                .name()))
                                        .toList(),
                                Objects.requireNonNullElse(sight, filter.sight()))
                        .withBins(
                                Objects.requireNonNullElse(binWavelengths, filter.binWavelengths()),
                                Objects.requireNonNullElse(leastPerBin, filter.leastPerBin())));
    }

    private static Range narrowed(Range own, @Nullable Double min, @Nullable Double max) {
        return new Range(min == null ? own.min() : min, max == null ? own.max() : max);
    }
}
