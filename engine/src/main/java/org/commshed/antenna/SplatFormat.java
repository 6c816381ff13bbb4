package org.commshed.antenna;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.commshed.model.Numbers;
import org.commshed.storage.DataFiles;
import org.commshed.storage.FileProblem;

/** SPLAT's pair of files: field ratios by azimuth (.az), and by angle below the horizon (.el). Either may be absent. */
final class SplatFormat {
    private static final int VALUES_THAT_TELL = 12;

    private SplatFormat() {}

    /** One file: the rotation or tilt on its first line, and the ratios after it. */
    private record Part(double firstDeg, Samples ratios) {}

    static boolean recognises(Path file, List<String> lines) {
        List<double[]> rows = lines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> Samples.numbers(line.replaceFirst(";.*[A-Za-z].*", ""), 2))
                .toList();
        return rows.size() > 8
                && (String.valueOf(file.getFileName()).matches("(?i).*\\.(az|el)")
                        || (rows.stream().skip(1).allMatch(row -> row.length == 2 && row[1] >= 0 && row[1] <= 1)
                                && (rows.get(0).length == 1 || isElevation(lines))));
    }

    /** The other file of the pair, if it lies beside this one. */
    static Optional<Path> partner(Path file) {
        String name = String.valueOf(file.getFileName());
        Stream<String> others = name.matches("(?i).*\\.az")
                ? Stream.of(".el", ".EL")
                : name.matches("(?i).*\\.el") ? Stream.of(".az", ".AZ") : Stream.empty();
        return others.map(end -> file.resolveSibling(DataFiles.stem(file) + end))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    static ImportedPattern read(Path file, List<String> lines) {
        Part own = part(file, lines);
        Part other =
                partner(file).map(path -> part(path, AntennaFiles.lines(path))).orElse(null);
        boolean ownIsElevation = String.valueOf(file.getFileName()).matches("(?i).*\\.el") || isElevation(lines);
        Part azimuth = ownIsElevation ? other : own;
        Part elevation = ownIsElevation ? own : other;
        Reading reading = new Reading(file, "SPLAT");
        partner(file).ifPresent(path -> reading.assumptions.add("Read together with " + path.getFileName()));
        Cut horizontal = Cut.FLAT;
        if (azimuth == null) {
            reading.warnings.add("There is no .az file beside it, so the gain is the same at every azimuth");
        } else {
            horizontal = azimuth.ratios()
                    .requireFullTurn("the azimuth pattern")
                    .asFieldRatios()
                    .rotated(azimuth.firstDeg());
        }
        if (elevation != null && elevation.firstDeg() != 0) {
            reading.warnings.add("The file's mechanical tilt of " + Numbers.plain(elevation.firstDeg())
                    + "° is not part of the pattern: set it on the cell");
        }
        if (arePowerRatios(Stream.of(azimuth, elevation)
                .filter(Objects::nonNull)
                .flatMapToDouble(part -> part.ratios().values()))) {
            reading.suspect(
                    "The values look like power ratios, and the format holds field ratios: every loss would be doubled",
                    "Read the values as power ratios",
                    found -> found.withCuts(
                            halved(found.horizontal()), halved(found.vertical()), found.verticalPlaneDeg()));
        }
        return reading.finishHalf(
                horizontal,
                elevation == null ? null : heldToZenith(elevation.ratios().asFieldRatios()));
    }

    private static boolean isElevation(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .skip(1)
                .findFirst()
                .map(line -> Samples.numbers(line, 2))
                .filter(row -> row.length == 2 && row[0] == -10)
                .isPresent();
    }

    private static Part part(Path file, List<String> lines) {
        double[] first = {};
        Samples ratios = new Samples();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceFirst(";.*[A-Za-z].*", "");
            double[] row = Samples.numbers(line, first.length == 0 ? 1 : 2);
            if (first.length == 0) {
                first = row;
            } else if (row.length == 2 && Math.abs(row[0]) <= 360 && row[1] >= 0 && row[1] <= 1.05) {
                ratios.add(row[0], row[1]);
            } else if (!line.isBlank()) {
                throw FileProblem.atLine(file, i + 1, "an angle and a field ratio from 0 to 1 are expected");
            }
        }
        if (ratios.count() < 2) {
            throw new FileProblem(file, "the file holds no pattern");
        }
        return new Part(first[0], ratios);
    }

    /** The table stops 10° above the horizon; its last value holds from there up. */
    private static Cut heldToZenith(Cut cut) {
        SortedMap<Double, Double> points = cut.points();
        SortedMap<Double, Double> above = points.tailMap(270.0);
        SortedMap<Double, Double> below = points.headMap(90.01);
        if (!above.isEmpty() && !below.isEmpty()) {
            points.putIfAbsent(270.0, cut.lossDb(above.firstKey()));
            points.putIfAbsent(90.0, cut.lossDb(below.lastKey()));
        }
        return Cut.of(points);
    }

    /** Ratios made from a table in tenths of a decibel give themselves away: 10 log of each is such a tenth again. */
    private static boolean arePowerRatios(DoubleStream ratios) {
        double[] tenths = ratios.filter(ratio -> ratio > 0.1 && ratio < 1)
                .distinct()
                .map(ratio -> -100 * Math.log10(ratio))
                .toArray();
        return tenths.length >= VALUES_THAT_TELL
                && DoubleStream.of(tenths).allMatch(value -> Math.abs(value - Math.rint(value)) < 0.05)
                && DoubleStream.of(tenths).anyMatch(value -> Math.round(value) % 5 != 0);
    }

    private static Cut halved(Cut cut) {
        return cut.mapped(angle -> angle, loss -> loss / 2);
    }
}
