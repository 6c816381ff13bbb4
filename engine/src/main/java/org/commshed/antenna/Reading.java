package org.commshed.antenna;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commshed.model.Numbers;
import org.commshed.quantity.Decimals;
import org.commshed.storage.DataFiles;
import org.jspecify.annotations.Nullable;

/** One pattern being read from a file: what the header says, and the remarks so far. */
final class Reading {
    /** A point after a word, as in "approx.17", is no decimal point. */
    private static final Pattern NUMBER =
            Pattern.compile("-?(\\d+([.,]\\d+)?|(?<![\\p{L}.])\\.\\d+)([eE][-+]?\\d{1,2})?");

    private static final double STEEP_DEG = 60;
    private static final double OFF_BORESIGHT_DEG = 10;

    final Path file;
    final List<String> assumptions = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    String name;
    String maker = "";

    // Each of these is NaN unless the file states it.
    double gainDbi = Double.NaN;
    double frequencyMhz = Double.NaN;
    double statedHorizontalDeg = Double.NaN;
    double statedVerticalDeg = Double.NaN;

    private final String format;
    private final Map<String, UnaryOperator<AntennaPattern>> repairs = new LinkedHashMap<>();

    Reading(Path file, String format) {
        this.file = file;
        this.format = format;
        name = DataFiles.stem(file);
    }

    /** The first number in a header's text, or NaN. */
    static double firstNumber(String text) {
        Matcher number = NUMBER.matcher(Decimals.tidy(text));
        return number.find() ? Double.parseDouble(number.group().replace(',', '.')) : Double.NaN;
    }

    void suspect(String warning, String repair, UnaryOperator<AntennaPattern> change) {
        warnings.add(warning);
        repairs.put(repair, change);
    }

    /** Finishes a pattern that has two full cuts. */
    ImportedPattern finish(Cut horizontal, Cut vertical) {
        return finish(AntennaPattern.of(nameOrStem(), gainOrZero(), horizontal, vertical));
    }

    /** Finishes a pattern that has only the front half of its vertical cut, or none. */
    ImportedPattern finishHalf(Cut horizontal, @Nullable Cut front) {
        if (front == null) {
            warnings.add("There is no vertical cut, so the gain is the same at every elevation");
        }
        return finish(AntennaPattern.separable(
                nameOrStem(), gainOrZero(), horizontal, Objects.requireNonNullElse(front, Cut.FLAT)));
    }

    private ImportedPattern finish(AntennaPattern bare) {
        AntennaPattern pattern = bare.withFrequencyMhz(
                        frequencyMhz >= 1 && frequencyMhz <= 100_000 ? frequencyMhz : null)
                .withProvenance((maker.isBlank() ? "" : maker.strip() + ", ") + file.getFileName());
        if (Double.isNaN(gainDbi)) {
            warnings.add(ImportedPattern.NO_GAIN);
        }
        checkVertical(pattern);
        checkHorizontal(pattern);
        List<ImportedPattern.Fix> fixes = repairs.entrySet().stream()
                .map(repair -> new ImportedPattern.Fix(
                        repair.getKey(), repair.getValue().apply(pattern)))
                .toList();
        return new ImportedPattern(pattern, file, format, !Double.isNaN(gainDbi), assumptions, warnings, fixes);
    }

    private void checkVertical(AntennaPattern pattern) {
        double tilt = pattern.electricalTiltDeg();
        Cut vertical = pattern.vertical();
        if (Math.abs(tilt) > STEEP_DEG) {
            // A directional antenna has one such peak, which belongs in front; an omni has two.
            double turn = tilt < 0 && vertical.lossDb(90) > vertical.lossDb(270) + 6 ? 90 : -90;
            suspect(
                    "The vertical cut peaks toward the " + (tilt < 0 ? "zenith" : "nadir")
                            + ": its angles probably do not start at the horizon",
                    "Turn the vertical cut by 90°, so that it peaks at the horizon",
                    found -> found.withCuts(found.horizontal(), vertical.rotated(turn), 0));
        } else if (pattern.beam().directional()
                && vertical.frontLobe().lossDb() > vertical.mainLobe().lossDb() + 6
                && Math.abs(pattern.beam().offsetDeg()) < 90) {
            suspect(
                    "The vertical cut peaks behind the antenna, and the horizontal cut in front",
                    "Turn the vertical cut by 180°",
                    found -> found.withVertical(vertical.rotated(180)));
        } else if (tilt <= -2 && vertical.lossDb(0) > vertical.frontLobe().lossDb() + 0.5) {
            suspect(
                    "The beam points " + Numbers.plain(-tilt)
                            + "° above the horizon: the vertical angles may run upward",
                    "Exchange up and down",
                    AntennaPattern::flipped);
        }
        if (statedVerticalDeg < 180) {
            compare("vertical", statedVerticalDeg, pattern.verticalBeamwidthDeg());
        }
        if (vertical.mainLobe().lossDb() > 1 && pattern.horizontal().mainLobe().lossDb() > 1) {
            warnings.add("Neither cut comes within 1 dB of the peak gain");
        }
    }

    private void checkHorizontal(AntennaPattern pattern) {
        Beam beam = pattern.beam();
        if (beam.directional() && Math.abs(beam.offsetDeg()) > OFF_BORESIGHT_DEG) {
            suspect(
                    "The main beam is " + Numbers.fixed(Math.abs(beam.offsetDeg()), 0) + "° to the "
                            + (beam.offsetDeg() > 0 ? "right" : "left")
                            + " of the boresight, and will point that far from a cell's azimuth",
                    "Turn the beam onto the boresight",
                    found -> found.rotated(-Math.rint(beam.offsetDeg())));
        }
        if (!beam.directional() && pattern.horizontalBeamwidthDeg() < 360) {
            warnings.add("The antenna radiates to the back as to the front, with "
                    + Numbers.fixed(pattern.horizontal().greatestLossDb(), 1)
                    + " dB of ripple: its horizontal beamwidth is that of one lobe");
        } else {
            compare("horizontal", statedHorizontalDeg, pattern.horizontalBeamwidthDeg());
        }
    }

    private void compare(String plane, double statedDeg, double foundDeg) {
        if (statedDeg > 0 && Math.abs(foundDeg / statedDeg - 1) > 0.2) {
            warnings.add("The header gives a " + plane + " beamwidth of " + Numbers.plain(statedDeg)
                    + "°, and the table " + Numbers.fixed(foundDeg, 1) + "°; the table is used");
        }
    }

    private String nameOrStem() {
        return name.isBlank() ? DataFiles.stem(file) : name;
    }

    private double gainOrZero() {
        return Double.isNaN(gainDbi) ? 0 : gainDbi;
    }
}
