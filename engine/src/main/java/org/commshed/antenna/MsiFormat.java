package org.commshed.antenna;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;

/** Planet's MSI files: a header of keywords, then the losses of a horizontal and a vertical cut. */
final class MsiFormat {
    private static final Pattern SECTION =
            Pattern.compile("(?i)[\\s\"]*(HORIZONTAL|VERTICAL)[\\s,;\"]+(\\d{1,6})[\\s,;\"]*");
    private static final Pattern KEYWORD =
            Pattern.compile("[\\s\"]*([A-Za-z_]+)(?:(?:\\s+=\\s+|[:=]\\s*|[\\s,;\"]+)(.*?))?[\\s,;\"]*");

    private MsiFormat() {}

    static boolean recognises(List<String> lines) {
        return lines.stream().anyMatch(line -> SECTION.matcher(line).matches());
    }

    static ImportedPattern read(Path file, List<String> lines) {
        Reading reading = new Reading(file, "Planet MSI");
        Map<String, Samples> cuts = new HashMap<>();
        Map<String, Integer> declared = new HashMap<>();
        Samples current = null;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                Matcher section = SECTION.matcher(line);
                double[] pair = Samples.numbers(line, 2);
                if (section.matches()) {
                    String plane = section.group(1).toLowerCase(Locale.ROOT);
                    current = new Samples();
                    if (cuts.put(plane, current) != null) {
                        throw new InvalidInputException("this is a second " + plane + " cut");
                    }
                    declared.put(plane, Integer.parseInt(section.group(2)));
                } else if (current != null && pair.length == 2) {
                    current.add(pair[0], pair[1]);
                } else if (current != null && line.matches("[\\s\"]*[-+\\d].*")) {
                    throw new InvalidInputException("an angle and a loss are expected");
                } else {
                    header(reading, line, i == 0);
                }
            } catch (InvalidInputException e) {
                throw FileProblem.atLine(file, i + 1, String.valueOf(e.getMessage()));
            }
        }
        cuts.forEach((plane, samples) -> {
            int expected = declared.getOrDefault(plane, 0);
            if (samples.count() != expected) {
                reading.warnings.add(
                        "The " + plane + " cut declares " + expected + " values and has " + samples.count());
            }
        });
        Cut horizontal = cut(reading, "horizontal", cuts.getOrDefault("horizontal", new Samples()));
        Samples vertical = cuts.get("vertical");
        return vertical == null
                ? reading.finishHalf(horizontal, null)
                : reading.finish(horizontal, cut(reading, "vertical", vertical));
    }

    /** The text of a file. Each cut has the 360 whole degrees that other programs expect. */
    static String write(AntennaPattern pattern) {
        List<String> lines = new ArrayList<>();
        lines.add("NAME " + oneLine(pattern.name()));
        if (pattern.frequencyMhz() != null) {
            lines.add("FREQUENCY " + Numbers.plain(pattern.frequencyMhz()));
        }
        lines.add("H_WIDTH " + Numbers.fixed(pattern.horizontalBeamwidthDeg(), 1));
        lines.add("V_WIDTH " + Numbers.fixed(pattern.verticalBeamwidthDeg(), 1));
        lines.add("FRONT_TO_BACK " + Numbers.fixed(pattern.frontToBackDb(), 1));
        lines.add("GAIN " + Numbers.fixed(pattern.gainDbi() - Measure.DIPOLE_GAIN_DBI, 2) + " dBd");
        lines.add("TILT ELECTRICAL");
        lines.add("COMMENT " + oneLine(pattern.provenance()));
        for (String plane : List.of("HORIZONTAL", "VERTICAL")) {
            Cut cut = plane.equals("VERTICAL") ? pattern.vertical() : pattern.horizontal();
            lines.add(plane + " 360");
            IntStream.range(0, 360).forEach(angle -> lines.add(angle + " " + Numbers.fixed(cut.lossDb(angle), 2)));
        }
        return String.join("\r\n", lines) + "\r\n";
    }

    private static Cut cut(Reading reading, String plane, Samples samples) {
        samples.requireFullTurn("the " + plane + " cut");
        if (samples.least() < -1) {
            reading.warnings.add("The " + plane + " cut has negative values, so it is read as gains and not as losses");
            return samples.asGainsBelow(Math.max(0, samples.greatest()));
        }
        return samples.asLosses();
    }

    private static void header(Reading reading, String line, boolean first) {
        Matcher keyword = KEYWORD.matcher(line.length() > 500 ? "" : line);
        String value = keyword.matches() ? Objects.requireNonNullElse(keyword.group(2), "") : "";
        switch (keyword.matches() ? keyword.group(1).toUpperCase(Locale.ROOT) : "") {
            case "NAME" -> reading.name = value;
            case "MAKE" -> reading.maker = value;
            case "FREQUENCY" ->
                reading.frequencyMhz = Reading.firstNumber(value) * (value.matches("(?i).*GHz.*") ? 1000 : 1);
            case "H_WIDTH" -> reading.statedHorizontalDeg = Reading.firstNumber(value);
            case "V_WIDTH" -> reading.statedVerticalDeg = Reading.firstNumber(value);
            case "GAIN" -> gain(reading, value);
            case "TILT", "ELECTRICAL_TILT", "COMMENT", "POLARIZATION", "FRONT_TO_BACK" -> {}
            default -> reading.name = first && line.length() < 100 ? line.strip() : reading.name;
        }
    }

    private static void gain(Reading reading, String value) {
        double number = Reading.firstNumber(value);
        if (Double.isNaN(number) && !value.isBlank()) {
            throw new InvalidInputException("the gain must be a number, not '" + value + "'");
        }
        String unit = value.toLowerCase(Locale.ROOT);
        reading.gainDbi = number + (unit.contains("dbi") ? 0 : Measure.DIPOLE_GAIN_DBI);
        if (!unit.contains("dbi") && !unit.contains("dbd") && !value.isBlank()) {
            reading.assumptions.add("The gain names no reference, and is read as dBd, the format's default");
        }
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\R", " ");
    }
}
