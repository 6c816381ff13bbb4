package org.commshed.antenna;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;

/** NSMA and TIA-804 .adf files: records such as "MDGAIN:,15", and cuts at one or more frequencies, with elevation upward. */
final class NsmaFormat {
    private static final Pattern RECORD = Pattern.compile("\\s*([A-Za-z0-9]{6}):[,;\\t ]*(.*)");

    private final Path file;
    private final Map<String, String> header = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();

    /** One cut, with its own records. */
    private record Block(String frequency, boolean vertical, Map<String, String> records, Samples samples) {
        boolean isCoPolar() {
            String[] sides =
                    records.getOrDefault("POLARI", "").toUpperCase(Locale.ROOT).split("/", -1);
            return sides.length != 2 || sides[0].strip().equals(sides[1].strip());
        }
    }

    private NsmaFormat(Path file) {
        this.file = file;
    }

    static boolean recognises(List<String> lines) {
        return lines.stream()
                .anyMatch(line -> line.strip().toUpperCase(Locale.ROOT).startsWith("PATCUT:"));
    }

    /** One pattern for each frequency. */
    static List<ImportedPattern> read(Path file, List<String> lines) {
        NsmaFormat format = new NsmaFormat(file);
        for (int i = 0; i < lines.size(); i++) {
            try {
                format.take(lines.get(i).replaceFirst("!.*", ""));
            } catch (InvalidInputException e) {
                throw FileProblem.atLine(file, i + 1, String.valueOf(e.getMessage()));
            }
        }
        List<String> frequencies =
                format.blocks.stream().map(Block::frequency).distinct().toList();
        return frequencies.stream()
                .map(frequency -> format.pattern(frequency, frequencies.size() > 1))
                .toList();
    }

    private void take(String line) {
        Matcher record = RECORD.matcher(line);
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (record.matches()) {
            String key = record.group(1).toUpperCase(Locale.ROOT);
            String value = record.group(2).strip().replaceFirst(",$", "");
            if (key.equals("PATCUT")) {
                blocks.add(new Block(text("PATFRE"), value.matches("(?i)V|EL"), new HashMap<>(), new Samples()));
            } else {
                (last != null && key.matches("POLARI|NUPOIN") ? last.records() : header).put(key, value);
            }
        } else if (last != null && !line.isBlank()) {
            double[] row = Samples.numbers(line, 2);
            if (row.length < 2) {
                throw new InvalidInputException("an angle and a value are expected");
            }
            last.samples().add(last.vertical() ? -row[0] : row[0], row[1]);
        }
    }

    private ImportedPattern pattern(String frequency, boolean several) {
        Reading reading = new Reading(file, "NSMA");
        reading.name =
                (text("MODNUM").isEmpty() ? reading.name : text("MODNUM")) + (several ? " " + frequency + " MHz" : "");
        reading.maker = text("ANTMAN");
        reading.frequencyMhz = Reading.firstNumber(frequency);
        reading.statedHorizontalDeg = Reading.firstNumber(text("AZWIDT"));
        reading.statedVerticalDeg = Reading.firstNumber(text("ELWIDT"));
        String units = text("GUNITS").toUpperCase(Locale.ROOT).replace(" ", "");
        if (!units.matches("DB[ID]/(DB[RID]|LIN)")) {
            throw new FileProblem(file, "GUNITS must be like DBI/DBR, not '" + units + "'");
        }
        reading.gainDbi = Reading.firstNumber(text("MDGAIN")) + (units.startsWith("DBD") ? Measure.DIPOLE_GAIN_DBI : 0);
        Samples horizontal = choose(reading, frequency, false)
                .orElseThrow(() -> new FileProblem(file, "there is no co-polar horizontal cut"))
                .requireFullTurn("the horizontal cut");
        Samples vertical = choose(reading, frequency, true).orElse(null);
        double greatest =
                Math.max(horizontal.greatest(), vertical == null ? horizontal.greatest() : vertical.greatest());
        if (units.endsWith("DBR") && greatest > 0.5) {
            reading.warnings.add("The cuts are declared relative (DBR) but reach " + Numbers.plain(greatest)
                    + " dB, so they are read as absolute gains");
        } else if (units.matches(".*/DB[ID]")) {
            reading.gainDbi = greatest + (units.endsWith("DBD") ? Measure.DIPOLE_GAIN_DBI : 0);
        }
        double peak = units.endsWith("DBR") ? Math.max(0, greatest) : greatest;
        Function<Samples, Cut> toCut =
                samples -> units.endsWith("LIN") ? samples.asFieldRatios() : samples.asGainsBelow(peak);
        if (vertical == null || vertical.isFrontHalf()) {
            return reading.finishHalf(toCut.apply(horizontal), vertical == null ? null : toCut.apply(vertical));
        }
        return reading.finish(toCut.apply(horizontal), toCut.apply(vertical.requireFullTurn("the vertical cut")));
    }

    private Optional<Samples> choose(Reading reading, String frequency, boolean vertical) {
        Optional<Block> chosen = blocks.stream()
                .filter(block -> block.frequency().equals(frequency) && block.vertical() == vertical)
                .filter(block -> block.isCoPolar() && block.samples().count() > 0)
                .findFirst();
        chosen.ifPresent(block -> {
            double declared = Reading.firstNumber(block.records().getOrDefault("NUPOIN", ""));
            if (declared > 0 && declared != block.samples().count()) {
                reading.warnings.add("A cut declares " + Numbers.plain(declared) + " values and has "
                        + block.samples().count());
            }
        });
        return chosen.map(Block::samples);
    }

    private String text(String key) {
        return header.getOrDefault(key, "");
    }
}
