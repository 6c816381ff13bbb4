package org.commshed.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.commshed.antenna.Beam;
import org.commshed.geo.LatLon;
import org.commshed.measurement.Equipment;
import org.commshed.measurement.SampleFilter;
import org.commshed.measurement.Samples;
import org.commshed.measurement.Source;
import org.commshed.measurement.Survey;
import org.commshed.model.Radio;
import org.commshed.network.Cell;
import org.commshed.task.Parallel;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** A survey's samples, each with its cell and its place in relation to it. Immutable and thread-safe. */
public final class MatchedSurvey implements Agreement.Points {

    private static final double SAME_POSITION_M = 0.01;
    private static final int CHUNK = 4096;

    private final Paths paths;
    private final Survey survey;
    private final Samples samples;
    private final List<Transmitter> transmitters;
    /** For each transmitter, the level at a 0 dBi receiver when the logged value is zero. */
    private final double[] zeroDbm;

    private final List<Beam> beams;
    /** For each sample, its place among the transmitters, or −1. */
    private final int[] owners;

    private final float[] distancesM;
    private final float[] azimuthsDeg;
    private final String[] clutter;
    private volatile @Nullable Bins bins;
    private volatile @Nullable BitSet lineOfSight;

    /** The bin of each sample: a square of ground, for one cell and one receiver height. */
    static final class Bins {
        final int[] of;
        final int count;
        private final double wavelengths;

        private Bins(double wavelengths, int[] of, int count) {
            this.wavelengths = wavelengths;
            this.of = of;
            this.count = count;
        }
    }

    private record Bin(int owner, long heightDm, long square) {}

    MatchedSurvey(Paths paths, Survey survey, Samples samples, Progress progress) {
        this.paths = paths;
        this.survey = survey;
        this.samples = samples;
        transmitters = Transmitter.allOf(paths.project.network());
        zeroDbm =
                transmitters.stream().mapToDouble(from -> zeroDbm(from.cell())).toArray();
        beams = transmitters.stream()
                .map(from -> paths.project.beamOf(from.cell()))
                .toList();
        owners = new int[samples.size()];
        distancesM = new float[owners.length];
        azimuthsDeg = new float[owners.length];
        clutter = new String[owners.length];
        CellMatcher matcher = new CellMatcher(paths.project.network(), survey.assignment());
        List<List<Integer>> candidates =
                samples.sources().stream().map(matcher::candidates).toList();
        Parallel.forEach((owners.length + CHUNK - 1) / CHUNK, progress, chunk -> {
            int from = chunk * CHUNK;
            int to = Math.min(owners.length, from + CHUNK);

            for (int i = from; i < to; i++) {
                clutter[i] = paths.clutterAt(position(i));
                place(i, candidates.get(samples.source(i)));
            }
        });
    }

    public Survey survey() {
        return survey;
    }

    public Samples samples() {
        return samples;
    }

    @Override
    public int size() {
        return owners.length;
    }

    public LatLon position(int index) {
        return samples.position(index);
    }

    /** The id of a sample's cell; 0 if it has none. */
    @Override
    public int cellId(int index) {
        return owners[index] < 0 ? 0 : transmitters.get(owners[index]).cell().id();
    }

    /** The name of the clutter class at a sample; empty if unknown. */
    @Override
    public String clutter(int index) {
        return clutter[index];
    }

    /** From a sample's cell; NaN if it has none. */
    @Override
    public double distanceKm(int index) {
        return distancesM[index] / 1000.0;
    }

    /** The downlink level at a 0 dBi receiver that a sample stands for; NaN if it has no cell. */
    @Override
    public double measuredDbm(int index) {
        return levelDbm(index, samples.value(index));
    }

    /** The receiver's height at a sample: the log's, or else the survey's. */
    public double rxHeightM(int index) {
        double logged = samples.rxHeightM(index);
        return Double.isNaN(logged) ? survey.equipment().heightM() : logged;
    }

    /** The sources that match no cell, each with its number of samples, most first. */
    public Map<Source, Integer> unmatched() {
        int[] counts = new int[samples.sources().size()];
        for (int i = 0; i < owners.length; i++) {
            counts[samples.source(i)] += owners[i] < 0 ? 1 : 0;
        }
        Map<Source, Integer> unmatched = new LinkedHashMap<>();
        IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -counts[i]))
                .forEach(i -> unmatched.put(samples.sources().get(i), counts[i]));
        return unmatched;
    }

    /** What could not be matched, in words. */
    public List<String> warnings() {
        Map<Source, Integer> unmatched = unmatched();
        if (unmatched.isEmpty()) {
            return List.of();
        }
        String names = unmatched.keySet().stream()
                .limit(5)
                .map(source -> source.label().isEmpty() ? "no cell at all" : "'" + source.label() + "'")
                .collect(Collectors.joining(
                        ", ", "", unmatched.size() > 5 ? " and " + (unmatched.size() - 5) + " more" : ""));
        return List.of(unmatched.values().stream().mapToInt(count -> count).sum() + " samples of '" + survey.name()
                + "' match no cell, and are left out. They name " + names);
    }

    /**
     * Runs a filter. That is one pass over the columns, except the first time that a bin size or line of sight is asked
     * for.
     */
    public FilteredSurvey select(SampleFilter filter, Progress progress) {
        return new FilteredSurvey(this, filter, progress);
    }

    /** The measured levels with no prediction beside them: something to show while a large survey is compared. */
    public Agreement unpredicted() {
        double[] none = new double[size()];
        Arrays.fill(none, Double.NaN);
        return new Agreement(this, none);
    }

    double levelDbm(int index, double logged) {
        return owners[index] < 0 ? Double.NaN : zeroDbm[owners[index]] + (samples.isPathLoss() ? -logged : logged);
    }

    double offAzimuthDeg(int index) {
        Cell cell = transmitters.get(owners[index]).cell();
        Beam beam = beams.get(owners[index]);
        return beam.directional()
                ? Math.abs(LatLon.wrap(azimuthsDeg[index] - cell.azimuthDeg() - beam.offsetDeg()))
                : 0;
    }

    /** A sample that has a cell. */
    Reading reading(int index, @Nullable NoiseFloor floor) {
        return new Reading(
                transmitters.get(owners[index]),
                position(index),
                eastM(index),
                northM(index),
                rxHeightM(index),
                measuredDbm(index),
                1,
                clutter[index],
                floor);
    }

    /** A value for each sample that has a cell. In a large survey, the samples of a bin share that of the first. */
    double[] perSample(int mostPaths, Function<List<Reading>, double[]> compute) {
        Bins shared = binsOf(0);
        for (double wavelengths = 10; shared.count > mostPaths && wavelengths < 1e4; wavelengths *= 2) {
            shared = binsOf(wavelengths);
        }
        List<Reading> firsts = new ArrayList<>();
        for (int i = 0; i < owners.length; i++) {
            if (shared.of[i] == firsts.size()) {
                firsts.add(reading(i, null));
            }
        }
        double[] values = compute.apply(firsts);
        return Arrays.stream(shared.of)
                .mapToDouble(bin -> bin < 0 ? Double.NaN : values[bin])
                .toArray();
    }

    BitSet lineOfSight(Progress progress) {
        BitSet known = lineOfSight;
        if (known == null) {
            double[] clear = perSample(Tuner.MOST_PATHS, readings -> paths.lineOfSight(readings, progress));
            known = new BitSet();
            IntStream.range(0, clear.length).filter(i -> clear[i] > 0).forEach(known::set);
            lineOfSight = known;
        }
        return known;
    }

    Bins bins(double wavelengths) {
        Bins known = bins;
        if (known == null || known.wavelengths != wavelengths) {
            known = binsOf(wavelengths);
            bins = known;
        }
        return known;
    }

    private Bins binsOf(double wavelengths) {
        Map<Bin, Integer> numbers = new HashMap<>();
        int[] of = new int[owners.length];
        for (int i = 0; i < of.length; i++) {
            if (owners[i] < 0) {
                of[i] = -1;
            } else {
                double sideM = wavelengths
                        * Radio.LIGHT_M_PER_MICROSECOND
                        / transmitters.get(owners[i]).cell().frequencyMhz();
                long square = SpatialFolds.square(eastM(i), northM(i), Math.max(SAME_POSITION_M, sideM));
                of[i] = numbers.computeIfAbsent(
                        new Bin(owners[i], Math.round(10 * rxHeightM(i)), square), bin -> numbers.size());
            }
        }
        return new Bins(wavelengths, of, numbers.size());
    }

    private double eastM(int index) {
        return distancesM[index] * Math.sin(Math.toRadians(azimuthsDeg[index]));
    }

    private double northM(int index) {
        return distancesM[index] * Math.cos(Math.toRadians(azimuthsDeg[index]));
    }

    private double zeroDbm(Cell cell) {
        Equipment equipment = survey.equipment();
        return samples.isPathLoss()
                ? paths.project.eirpDbm(cell) + equipment.calibrationDb()
                : equipment.toDownlinkDb(cell);
    }

    private void place(int index, List<Integer> candidates) {
        owners[index] = -1;
        distancesM[index] = Float.NaN;
        for (int candidate : candidates) {
            LatLon site = transmitters.get(candidate).position();
            GeodesicData line =
                    Geodesic.WGS84.Inverse(site.latDeg(), site.lonDeg(), samples.latDeg(index), samples.lonDeg(index));
            if (owners[index] < 0 || line.s12 < distancesM[index] - 1) {
                owners[index] = candidate;
                distancesM[index] = (float) Math.max(Reading.LEAST_DISTANCE_M, line.s12);
                azimuthsDeg[index] = (float) line.azi1;
            }
        }
    }
}
