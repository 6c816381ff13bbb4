package org.commshed.tuning;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commshed.geo.Area;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.measurement.SampleFilter;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/** The samples of a survey that pass a filter, and why each of the others does not. Immutable. */
public final class FilteredSurvey {

    private final MatchedSurvey survey;
    private final SampleFilter filter;
    /** For each sample, the first reason to leave it out; null if it is kept. */
    private final @Nullable Reason[] verdicts;

    private final Map<Reason, Integer> excluded = new EnumMap<>(Reason.class);
    private final int bins;

    /** Why a sample is left out. */
    public enum Reason {
        NO_CELL("of no known cell"),
        LEVEL("level"),
        DISTANCE("distance"),
        ANGLE("angle off the antenna"),
        CLUTTER("clutter class"),
        AREA("drawn area"),
        SIGHT("line of sight"),
        THIN_BIN("too few samples in the bin");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    FilteredSurvey(MatchedSurvey survey, SampleFilter filter, Progress progress) {
        this.survey = survey;
        this.filter = filter;
        verdicts = new Reason[survey.size()];
        BitSet clear = filter.sight() == SampleFilter.Sight.ANY ? new BitSet() : survey.lineOfSight(progress);
        List<Outline> inside = filter.inside().stream().map(Outline::new).toList();
        List<Outline> outside = filter.outside().stream().map(Outline::new).toList();
        MatchedSurvey.Bins all = survey.bins(filter.binWavelengths());
        int[] perBin = new int[all.count];
        for (int i = 0; i < verdicts.length; i++) {
            verdicts[i] = judge(i, clear, inside, outside);
            if (verdicts[i] == null) {
                perBin[all.of[i]]++;
            }
        }
        for (int i = 0; i < verdicts.length; i++) {
            if (verdicts[i] == null && perBin[all.of[i]] < filter.leastPerBin()) {
                verdicts[i] = Reason.THIN_BIN;
            }
            if (verdicts[i] != null) {
                excluded.merge(verdicts[i], 1, Integer::sum);
            }
        }
        bins = (int) Arrays.stream(perBin)
                .filter(count -> count >= filter.leastPerBin())
                .count();
    }

    public MatchedSurvey survey() {
        return survey;
    }

    public boolean isKept(int sample) {
        return verdicts[sample] == null;
    }

    /** The first test that a sample fails, if any. */
    Optional<Reason> reason(int sample) {
        return Optional.ofNullable(verdicts[sample]);
    }

    /** How many samples pass. */
    public int kept() {
        return verdicts.length
                - excluded.values().stream().mapToInt(count -> count).sum();
    }

    /** How many averages they make. */
    public int bins() {
        return bins;
    }

    /** How many samples are left out for each reason that applies to any. */
    public Map<Reason, Integer> excluded() {
        return Collections.unmodifiableMap(excluded);
    }

    /** The noise floor of each cell that seems to have one, by the cell's id, as a level at a 0 dBi receiver. */
    public SortedMap<Integer, NoiseFloor> floors() {
        int[] binOf = survey.bins(filter.binWavelengths()).of;
        BitSet seen = new BitSet();
        Map<Integer, IntStream.Builder> byCell = new HashMap<>();
        Set<Integer> cutByFilter = new HashSet<>();
        double weakest = survey.samples().isPathLoss()
                ? filter.logged().high()
                : filter.logged().low();
        for (int i = 0; i < verdicts.length; i++) {
            if (isKept(i) && !seen.get(binOf[i])) {
                seen.set(binOf[i]);
                byCell.computeIfAbsent(survey.cellId(i), id -> IntStream.builder())
                        .add(i);
            } else if (survey.cellId(i) != 0 && survey.measuredDbm(i) < survey.levelDbm(i, weakest)) {
                cutByFilter.add(survey.cellId(i));
            }
        }
        SortedMap<Integer, NoiseFloor> floors = new TreeMap<>();
        byCell.forEach((id, indices) -> {
            int[] samples = indices.build().toArray();
            double[] levels =
                    Arrays.stream(samples).mapToDouble(survey::measuredDbm).toArray();
            double[] logs = Arrays.stream(samples)
                    .mapToDouble(i -> Math.log10(survey.distanceKm(i)))
                    .toArray();
            Optional<NoiseFloor> found = NoiseFloor.in(levels, logs);
            if (cutByFilter.contains(id) && !found.map(NoiseFloor::pilesUp).orElse(false)) {
                // A filter on level cuts the survey off just as a deaf receiver does.
                double limit = survey.levelDbm(samples[0], weakest);
                found = Optional.of(new NoiseFloor(false, limit, limit));
            }
            found.ifPresent(floor -> floors.put(id, floor));
        });
        return floors;
    }

    /** The mean in decibels of each bin, with bins that are {@code coarseness} times as wide as the filter says. */
    List<Reading> averaged(Map<Integer, NoiseFloor> floors, int coarseness) {
        double wavelengths =
                coarseness == 1 ? filter.binWavelengths() : Math.max(1, filter.binWavelengths()) * coarseness;
        int[] binOf = survey.bins(wavelengths).of;
        Map<Integer, Sum> sums = new LinkedHashMap<>();
        for (int i = 0; i < verdicts.length; i++) {
            if (isKept(i)) {
                Reading sample = survey.reading(i, floors.get(survey.cellId(i)));
                sums.computeIfAbsent(binOf[i], bin -> new Sum(sample)).add(sample);
            }
        }
        return sums.values().stream().map(Sum::mean).toList();
    }

    private @Nullable Reason judge(int i, BitSet clear, List<Outline> inside, List<Outline> outside) {
        if (survey.cellId(i) == 0) {
            return Reason.NO_CELL;
        } else if (!filter.logged().contains(survey.samples().value(i))) {
            return Reason.LEVEL;
        } else if (!filter.distanceKm().contains(survey.distanceKm(i))) {
            return Reason.DISTANCE;
        } else if (survey.offAzimuthDeg(i) > filter.offAzimuthDeg()) {
            return Reason.ANGLE;
        } else if (filter.withoutClutter().contains(survey.clutter(i))) {
            return Reason.CLUTTER;
        } else if ((!inside.isEmpty() && !isInAny(inside, i)) || isInAny(outside, i)) {
            return Reason.AREA;
        }
        return filter.sight() == (clear.get(i) ? SampleFilter.Sight.OBSTRUCTED : SampleFilter.Sight.CLEAR)
                ? Reason.SIGHT
                : null;
    }

    private boolean isInAny(List<Outline> outlines, int sample) {
        for (Outline outline : outlines) {
            if (outline.contains(
                    survey.samples().latDeg(sample), survey.samples().lonDeg(sample))) {
                return true;
            }
        }
        return false;
    }

    private static final class Outline {
        private final Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        private final double nearLonDeg;

        Outline(Area area) {
            nearLonDeg = area.corners().get(0).lonDeg();
            shape.moveTo(nearLonDeg, area.corners().get(0).latDeg());
            area.corners().forEach(corner -> shape.lineTo(Bounds.unwrap(corner.lonDeg(), nearLonDeg), corner.latDeg()));
        }

        boolean contains(double latDeg, double lonDeg) {
            return shape.contains(Bounds.unwrap(lonDeg, nearLonDeg), latDeg);
        }
    }

    private static final class Sum {
        private final Reading first;
        private double eastM;
        private double northM;
        private double levelDbm;
        private int samples;
        private int censored;

        Sum(Reading first) {
            this.first = first;
        }

        void add(Reading sample) {
            eastM += sample.eastM();
            northM += sample.northM();
            levelDbm += sample.levelDbm();
            samples++;
            censored += sample.isCensored() ? 1 : 0;
        }

        Reading mean() {
            if (samples == 1) {
                return first;
            }
            NoiseFloor floor = first.floor();
            double level = floor != null && 2 * censored > samples
                    ? Math.min(levelDbm / samples, floor.limitDbm())
                    : levelDbm / samples;
            LatLon position = first.from()
                    .position()
                    .travel(Math.toDegrees(Math.atan2(eastM, northM)), Math.hypot(eastM, northM) / samples);
            return new Reading(
                    first.from(),
                    position,
                    eastM / samples,
                    northM / samples,
                    first.heightM(),
                    level,
                    samples,
                    first.clutter(),
                    floor);
        }
    }
}
