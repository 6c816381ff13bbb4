package org.commshed.measurement;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Constants;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;

/** The samples of a log, in its order, kept as columns and read by index. Immutable. */
public final class Samples {
    /** The most samples that one log may give. */
    private static final int LIMIT = 10_000_000;

    private static final double PEGGED_FROM_DBM = -30;
    private static final int FEWEST_PEGGED = 10;

    private final Columns columns;
    private final boolean pathLoss;
    private final List<Source> sources;
    private final Map<Dropped, Tally> dropped;

    /** How many rows were dropped for one reason, and the line of the first. */
    public record Tally(int rows, long firstLine) {}

    Samples(Columns columns, boolean pathLoss, List<Source> sources, Map<Dropped, Tally> dropped) {
        columns.resize(columns.size);
        Times.mend(columns.timesS);
        this.columns = columns;
        this.pathLoss = pathLoss;
        this.sources = List.copyOf(sources);
        this.dropped = Collections.unmodifiableMap(new TreeMap<>(dropped));
    }

    public int size() {
        return columns.size;
    }

    public double latDeg(int index) {
        return columns.latsDeg[index];
    }

    public double lonDeg(int index) {
        return columns.lonsDeg[index];
    }

    public LatLon position(int index) {
        return new LatLon(latDeg(index), lonDeg(index));
    }

    /** Whether the values are path losses in dB, rather than levels in dBm. */
    public boolean isPathLoss() {
        return pathLoss;
    }

    /** The level or path loss, as logged. */
    public double value(int index) {
        return columns.values[index];
    }

    /** Seconds since 1970 on the log's own clock, or since midnight if it has no dates; NaN if unknown. */
    public double timeS(int index) {
        return columns.timesS[index];
    }

    /** The receiver's height above ground; NaN if the log does not say. */
    public double rxHeightM(int index) {
        return columns.heightsM[index];
    }

    /** The line of the file, counted from 1. */
    public int line(int index) {
        return columns.lines[index];
    }

    /** The place in {@link #sources} of the transmitter that was heard. */
    public int source(int index) {
        return columns.sources[index];
    }

    public List<Source> sources() {
        return sources;
    }

    public Map<Dropped, Tally> dropped() {
        return dropped;
    }

    /** The number of rows that gave no sample. */
    public int skipped() {
        return dropped.values().stream().mapToInt(Tally::rows).sum();
    }

    /** A sentence for each reason why rows were dropped. */
    public List<String> warnings() {
        return Stream.concat(
                        dropped.entrySet().stream()
                                .map(entry -> "Skipped "
                                        + Numbers.counted(entry.getValue().rows(), "row") + ": "
                                        + entry.getKey().label() + " (first on line "
                                        + entry.getValue().firstLine() + ")"),
                        pegged().stream())
                .toList();
    }

    /** Phones that have no reading may log the top of their scale instead. */
    private Optional<String> pegged() {
        double highest = valueStatistics().getMax();
        long count = isPathLoss() || highest < PEGGED_FROM_DBM
                ? 0
                : IntStream.range(0, size()).filter(i -> value(i) == highest).count();
        return count >= Math.max(FEWEST_PEGGED, size() / 20)
                ? Optional.of(count + " samples are exactly " + Numbers.withUnit(highest, "dBm")
                        + ", the highest level. If that is a placeholder or the receiver's limit, filter them out")
                : Optional.empty();
    }

    public DoubleSummaryStatistics valueStatistics() {
        return Arrays.stream(columns.values).summaryStatistics();
    }

    public Bounds bounds() {
        DoubleSummaryStatistics lats = Arrays.stream(columns.latsDeg).summaryStatistics();
        DoubleSummaryStatistics lons = Arrays.stream(columns.lonsDeg)
                .map(lon -> Bounds.unwrap(lon, lonDeg(0)))
                .summaryStatistics();
        return Bounds.of(lons.getMin(), lats.getMin(), lons.getMax(), lats.getMax());
    }

    /** The distance travelled up to each sample, for a chart's axis. */
    public float[] travelledKm() {
        float[] travelled = new float[size()];
        double sumKm = 0;
        for (int i = 1; i < travelled.length; i++) {
            sumKm += hopM(i) / 1000;

            travelled[i] = (float) sumKm;
        }
        return travelled;
    }

    /** From the sample before. Over a kilometre or so the ellipsoid is taken as flat, which is far quicker than a geodesic. */
    private double hopM(int index) {
        double northDeg = latDeg(index) - latDeg(index - 1);
        double eastDeg = lonDeg(index) - lonDeg(index - 1);
        if (Math.abs(northDeg) + Math.abs(eastDeg) > 0.01) {
            return position(index - 1).distanceM(position(index));
        }
        double cos = Math.cos(Math.toRadians(latDeg(index) - northDeg / 2));
        double eccentricity2 = Constants.WGS84_f * (2 - Constants.WGS84_f);
        double w2 = 1 - eccentricity2 * (1 - cos * cos);
        double north = northDeg * (1 - eccentricity2) / w2;
        double east = eastDeg * cos;
        return Math.toRadians(Math.sqrt((north * north + east * east) / w2)) * Constants.WGS84_a;
    }

    /** The columns, while they grow. */
    static final class Columns {
        private int size;
        private double[] latsDeg = {};
        private double[] lonsDeg = {};
        private double[] values = {};
        private double[] timesS = {};
        private float[] heightsM = {};
        private int[] sources = {};
        private int[] lines = {};

        int size() {
            return size;
        }

        void add(double latDeg, double lonDeg, double value, double timeS, double heightM, int source, long line) {
            if (size == LIMIT) {
                throw new InvalidInputException("a log may have at most " + LIMIT + " samples. Split the file");
            }
            if (size == values.length) {
                resize(Math.min(LIMIT, 2 * size + 256));
            }
            latsDeg[size] = latDeg;
            lonsDeg[size] = lonDeg;
            values[size] = value;
            timesS[size] = timeS;
            heightsM[size] = (float) heightM;
            sources[size] = source;
            lines[size++] = (int) line;
        }

        private void resize(int length) {
            latsDeg = Arrays.copyOf(latsDeg, length);
            lonsDeg = Arrays.copyOf(lonsDeg, length);
            values = Arrays.copyOf(values, length);
            timesS = Arrays.copyOf(timesS, length);
            heightsM = Arrays.copyOf(heightsM, length);
            sources = Arrays.copyOf(sources, length);
            lines = Arrays.copyOf(lines, length);
        }
    }
}
