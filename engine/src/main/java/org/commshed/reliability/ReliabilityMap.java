package org.commshed.reliability;

import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commshed.clutter.Classifier;
import org.commshed.clutter.ClutterClass;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.coverage.Gauge;
import org.commshed.criteria.Gaussian;
import org.commshed.criteria.ReliabilityCriteria;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.geodata.Geodata;
import org.commshed.map.Legend;
import org.commshed.model.Numbers;
import org.commshed.path.Landscape;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;

/**
 * The chance, in per cent, that each place is served by its best server.
 *
 * @param areaPercent the mean over the ground that has an answer: the service-area reliability
 * @param atTargetPercent the share of that ground whose own chance meets the project's target
 */
public record ReliabilityMap(
        Method method, Grid percent, double areaPercent, double atTargetPercent, List<String> warnings) {
    /** TSB-88 §5.9.2.2 suggests this many. */
    private static final int TRIALS = 500;

    private static final int MOST_SIGNALS = 8;

    public ReliabilityMap {
        warnings = List.copyOf(warnings);
    }

    /** What is asked of a place, and how the chance is found. */
    public enum Method {
        COVERAGE("Probability of coverage"),
        EQUIVALENT_INTERFERER("C/(I+N) reliability"),
        MONTE_CARLO("C/(I+N) reliability, Monte Carlo");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Computes a map within the project's area. Ground in the area that no cell reaches counts as unserved. */
    public static ReliabilityMap of(Method method, Calculation calculation, Geodata geodata, Progress progress) {
        Project project = calculation.project();
        ReliabilityCriteria criteria = project.studies().reliability();
        Map<Integer, Double> tuned = new HashMap<>();
        calculation
                .cells()
                .forEach(cell ->
                        project.sigmaDbOf(cell).ifPresent(sigmaDb -> tuned.put(cell.id(), Math.min(30, sigmaDb))));
        Coverage coverage = calculation.coverage(progress.part(0, 0.6));
        Chance gauge = new Chance(
                method,
                criteria,
                project.receiver().sensitivityDbm(),
                tuned,
                new Landscape(geodata, project.clutter()),
                project.clutter().classes());
        Grid grid = calculation.gauge(gauge, progress.part(0.6, 1));
        double[] sums = new double[2];
        grid.forEach((x, y, value) -> {
            sums[0] += Float.isFinite(value) ? value : 0;
            sums[1] += value >= criteria.targetPercent() ? 100 : 0;
        });
        Area area = project.coverage().area();
        long asked = area == null ? coverage.pixels() : area.pixelsOn(calculation.lattice());
        double known = Math.max(1, asked - coverage.pixelsWithoutTerrain());
        return new ReliabilityMap(method, grid, sums[0] / known, sums[1] / known, coverage.warnings());
    }

    public Legend legend() {
        return new Legend(
                method == Method.COVERAGE ? "Coverage (%)" : "Reliability (%)",
                List.of(
                        new Legend.Entry(99, Double.POSITIVE_INFINITY, 0xfde725, "≥ 99"),
                        new Legend.Entry(97, 99, 0x9fda3a, "≥ 97"),
                        new Legend.Entry(95, 97, 0x4ac16d, "≥ 95"),
                        new Legend.Entry(90, 95, 0x1fa187, "≥ 90"),
                        new Legend.Entry(75, 90, 0x31688e, "≥ 75"),
                        new Legend.Entry(50, 75, 0x482878, "≥ 50")),
                false);
    }

    /** The figures in a sentence. */
    public String summary(ReliabilityCriteria criteria) {
        return "Service-area reliability " + Numbers.fixed(areaPercent, 1) + " %; " + Numbers.fixed(atTargetPercent, 1)
                + " % of the area is at " + Numbers.plain(criteria.targetPercent()) + " % or better";
    }

    /** σ is that of the server's tuned model; failing that, of the clutter class; failing that, the project's. */
    private record Chance(
            Method method,
            ReliabilityCriteria criteria,
            double sensitivityDbm,
            Map<Integer, Double> tunedSigmas,
            Landscape landscape,
            List<ClutterClass> classes)
            implements Gauge {
        @Override
        public Reader begin(Extent tile) {
            Classifier classifier = landscape.classifier();
            byte[] ids = classifier.ids(tile, Progress.NONE);
            Map<Double, Fading> fadings = new HashMap<>();
            Map<Double, Fading.Draws> draws = new HashMap<>();
            double[] others = new double[MOST_SIGNALS];
            return (pixel, signals) -> {
                ClutterClass type = classifier.classOf(ids[pixel]);
                double sigmaDb = tunedSigmas.getOrDefault(
                        signals.cellId(0), type == null ? criteria.sigmaDb() : Math.min(30, type.sigmaDb()));
                double wantedDbm = Fading.dbm(signals.milliwatts(0)) - criteria.uncertaintyDb();
                if (method == Method.COVERAGE) {
                    return 100 * Gaussian.chanceOf(wantedDbm - sensitivityDbm, sigmaDb);
                }
                int count = signals.count() - 1;
                for (int i = 0; i < count; i++) {
                    others[i] = signals.milliwatts(i + 1);
                }
                Fading fading = fadings.computeIfAbsent(sigmaDb, Fading::new);
                if (method == Method.EQUIVALENT_INTERFERER) {
                    return 100
                            * fading.byMoments(
                                    wantedDbm,
                                    fading.equivalent(others, count, signals.backgroundMilliwatts()),
                                    criteria.requiredDb());
                }
                return 100
                        * draws.computeIfAbsent(sigmaDb, key -> fading.draws(MOST_SIGNALS, TRIALS, 1))
                                .chance(
                                        Fading.milliwatts(wantedDbm),
                                        others,
                                        count,
                                        signals.backgroundMilliwatts(),
                                        criteria.requiredDb());
            };
        }
    }
}
