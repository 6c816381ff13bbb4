package org.commshed.antenna;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.commshed.model.Numbers;
import org.commshed.storage.FileProblem;

/** Radio Mobile's .ant files: one relative gain to a line, 360 clockwise and then the vertical cut from the zenith. */
final class RadioMobileFormat {
    private static final Set<Integer> LENGTHS = Set.of(360, 540, 541, 720);

    private RadioMobileFormat() {}

    static boolean recognises(List<String> lines) {
        return lines.size() >= 100 && Samples.areSingleValues(lines) && !Samples.areCommaPairs(lines);
    }

    static ImportedPattern read(Path file, List<String> lines) {
        Samples horizontal = new Samples();
        Samples vertical = new Samples();
        int count = 0;
        for (int i = 0; i < lines.size(); i++) {
            double[] value = Samples.numbers(lines.get(i), 1);
            if (value.length == 1 && count < 720) {
                (count < 360 ? horizontal : vertical).add(count < 360 ? count : count - 450, value[0]);
                count++;
            } else if (value.length == 1) {
                count++;
            } else if (count > 0 && !lines.get(i).isBlank()) {
                throw FileProblem.atLine(file, i + 1, "one gain in dB is expected");
            }
        }
        if (!LENGTHS.contains(count)) {
            throw new FileProblem(
                    file, "a Radio Mobile pattern has 360, 540, 541 or 720 values, and this has " + count);
        }
        Reading reading = new Reading(file, "Radio Mobile");
        double peak = Math.max(horizontal.greatest(), count > 360 ? vertical.greatest() : 0);
        if (peak > 0.1) {
            reading.warnings.add("The values reach " + Numbers.plain(peak)
                    + " dB where none should be above 0; they are taken relative to that");
        }
        Cut around = horizontal.asGainsBelow(Math.max(0, peak));
        if (count == 360) {
            return reading.finishHalf(around, null);
        }
        Cut upright = vertical.asGainsBelow(Math.max(0, peak));
        reading.assumptions.add("The vertical values start at the zenith");
        return count == 720 ? reading.finish(around, upright) : reading.finishHalf(around, upright);
    }
}
