package org.commshed.celllist;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.network.Site;

/** Finds the sites of a list that lie far from all the others, as a slip in a coordinate leaves them. */
final class Strays {
    private static final double LEAST_KM = 50;
    private static final double TIMES_THE_USUAL = 10;
    private static final double KM_PER_DEGREE = LatLon.METRES_PER_DEGREE / 1000;

    private Strays() {}

    /** Those that are over ten times the median distance from the middle, and at least 50 km, with at most a few near them. */
    static List<ImportedCells.FarSite> among(List<Site> sites, long[] lines) {
        double reference = sites.get(0).position().lonDeg();
        LatLon middle = new LatLon(
                median(sites.stream().mapToDouble(site -> site.position().latDeg())),
                median(sites.stream()
                        .mapToDouble(site -> Bounds.unwrap(site.position().lonDeg(), reference))));
        double[] distancesKm = sites.stream()
                .mapToDouble(site -> site.position().distanceM(middle) / 1000)
                .toArray();
        double farKm = Math.max(LEAST_KM, TIMES_THE_USUAL * median(DoubleStream.of(distancesKm)));
        // Sites are counted in squares of that size, so that a distant town's worth of them is not taken for slips.
        Function<Site, List<Long>> square = site -> List.of(
                Math.round(site.position().latDeg() * KM_PER_DEGREE / farKm),
                Math.round(site.position().lonDeg() * KM_PER_DEGREE / farKm));
        int[] distant = IntStream.range(0, sites.size())
                .filter(i -> distancesKm[i] > farKm)
                .toArray();
        Map<List<Long>, Long> counts = IntStream.of(distant)
                .mapToObj(sites::get)
                .collect(Collectors.groupingBy(square, Collectors.counting()));
        return IntStream.of(distant)
                .filter(i -> sites.size() > 2 && counts.getOrDefault(square.apply(sites.get(i)), 0L) <= 3)
                .mapToObj(i -> new ImportedCells.FarSite(sites.get(i), lines[i], distancesKm[i]))
                .toList();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }
}
