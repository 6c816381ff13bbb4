package org.commshed.criteria;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.table.Table;

/**
 * Adjacent-channel coupled power (TSB-88 §6.6): a transmitter's emission spectrum, seen through a receiver's filter.
 *
 * @param spectrum the power density against the offset from the carrier, on any scale in dB; beyond its ends there is no power
 * @param filter the response against the offset from the tuned frequency; beyond its ends it stays as it is there
 */
public record Coupling(List<Sample> spectrum, List<Sample> filter) {
    private static final int MOST_ROWS = 5000;
    private static final int STEPS = 4000;
    private static final Column OFFSET = Column.of(Measure.FREQUENCY_MHZ, "offset", "frequency offset", "delta f");
    private static final Column LEVEL =
            Column.of(Measure.DECIBELS, "level", "power", "density", "response", "gain", "relative");
    private static final Column ATTENUATION = Column.of(Measure.DECIBELS, "attenuation", "rejection", "loss");

    /** One row. A table with no negative offset is taken as symmetric. */
    public record Sample(double offsetKhz, double levelDb) {}

    public Coupling {
        spectrum = checked(spectrum, "An emission spectrum");
        filter = checked(filter, "A receiver filter");
    }

    /** Reads a table of offsets (in kHz, unless the heading says otherwise) and levels or attenuations in dB. */
    public static List<Sample> readTable(Path file) {
        Table table = Table.open(file, List.of(OFFSET, LEVEL, ATTENUATION));
        Column.Found offset = table.require(OFFSET);
        Optional<Column.Found> attenuation = table.find(ATTENUATION);
        Column.Found level = attenuation.orElseGet(() -> table.require(LEVEL));
        String unit = Column.key(offset.heading()).endsWith("hz") ? offset.unit() : "kHz";
        List<Sample> samples = new ArrayList<>();
        table.forEachRow(row -> {
            if (samples.size() == MOST_ROWS) {
                throw new InvalidInputException("the table may have at most " + MOST_ROWS + " rows");
            }
            double offsetKhz =
                    1000 * Measure.FREQUENCY_MHZ.read(offset.heading(), row.text(offset), unit, row.decimalMark());
            samples.add(new Sample(
                    offsetKhz,
                    Numbers.requireWithin(
                            level.heading(),
                            attenuation.isPresent() ? -Math.abs(row.number(level)) : row.number(level),
                            -300,
                            300,
                            "dB")));
        });
        if (samples.stream().map(Sample::offsetKhz).distinct().count() < 2) {
            throw new FileProblem(file, "the table needs at least two offsets");
        }
        return samples;
    }

    /** The share of a transmitter's power that a receiver tuned some way off takes in, from 0 to 1. */
    public double share(double apartKhz) {
        double low = spectrum.get(0).offsetKhz() < 0
                ? spectrum.get(0).offsetKhz()
                : -spectrum.get(spectrum.size() - 1).offsetKhz();
        double width = spectrum.get(spectrum.size() - 1).offsetKhz() - low;
        double filterPeakDb = filter.stream().mapToDouble(Sample::levelDb).max().orElseThrow();
        double total = 0;
        double coupled = 0;
        for (int step = 0; step < STEPS; step++) {
            double offsetKhz = low + width * (step + 0.5) / STEPS;
            double power = Math.pow(10, levelDb(spectrum, offsetKhz) / 10);
            total += power;
            coupled += power * Math.pow(10, (levelDb(filter, offsetKhz + apartKhz) - filterPeakDb) / 10);
        }
        return coupled / total;
    }

    private static double levelDb(List<Sample> table, double offsetKhz) {
        double at = table.get(0).offsetKhz() < 0 ? offsetKhz : Math.abs(offsetKhz);
        int found = Collections.binarySearch(table, new Sample(at, 0), Comparator.comparingDouble(Sample::offsetKhz));
        int after = found >= 0 ? found : -found - 1;
        if (found >= 0 || after == 0 || after == table.size()) {
            return table.get(Math.min(after, table.size() - 1)).levelDb();
        }
        Sample a = table.get(after - 1);
        Sample b = table.get(after);
        return a.levelDb() + (b.levelDb() - a.levelDb()) * (at - a.offsetKhz()) / (b.offsetKhz() - a.offsetKhz());
    }

    private static List<Sample> checked(List<Sample> table, String what) {
        if (table.size() < 2) {
            throw new InvalidInputException(what + " needs at least two rows");
        }
        return table.stream()
                .sorted(Comparator.comparingDouble(Sample::offsetKhz))
                .toList();
    }
}
