package org.commshed.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.testing.Shadowing;
import org.junit.jupiter.api.Test;

class CorrectionLayerTest {
    private static final LatLon SITE = new LatLon(50, 9);
    /** Local shadowing of 6 dB over 150 m, and noise of 2 dB, with nothing shared. */
    private static final Covariance LOCAL = new Covariance(2, 6, 150, 1e-9, 1, 1, 1000);

    private static List<Anchor> scattered(int count, double sideM) {
        Random random = new Random(1);
        Shadowing field = new Shadowing(SITE, 6, 150, 2);
        return Stream.generate(() -> {
                    double east = Math.rint(sideM * (random.nextDouble() - 0.5));
                    double north = Math.rint(sideM * (random.nextDouble() - 0.5));
                    LatLon at = SITE.travel(Math.toDegrees(Math.atan2(east, north)), Math.hypot(east, north));
                    return new Anchor(east, north, Math.rint(field.atDb(at) + 2 * random.nextGaussian()), 1);
                })
                .limit(count)
                .toList();
    }

    @Test
    void solvesTheKrigingEquations() {
        List<Anchor> anchors = scattered(25, 600);
        double[][] matrix = new double[25][25];
        double[] toPlace = new double[25];
        for (int i = 0; i < 25; i++) {
            Anchor a = anchors.get(i);
            toPlace[i] = 36 * Math.exp(-Math.hypot(a.eastM() - 40, a.northM() + 70) / 150);
            for (int j = 0; j < 25; j++) {
                Anchor b = anchors.get(j);
                matrix[i][j] = 36 * Math.exp(-Math.hypot(a.eastM() - b.eastM(), a.northM() - b.northM()) / 150)
                        + (i == j ? 4 : 0);
            }
        }
        RealVector weights = new LUDecomposition(new Array2DRowRealMatrix(matrix))
                .getSolver()
                .solve(new ArrayRealVector(toPlace));
        CorrectionLayer.Estimate estimate = new CorrectionLayer(SITE, LOCAL, anchors).at(40, -70);
        assertThat(estimate.correctionDb())
                .isCloseTo(
                        weights.dotProduct(new ArrayRealVector(
                                anchors.stream().mapToDouble(Anchor::residualDb).toArray())),
                        within(1e-9));
        assertThat(estimate.uncertaintyDb())
                .isCloseTo(Math.sqrt(36 - weights.dotProduct(new ArrayRealVector(toPlace))), within(1e-9));
    }

    @Test
    void fadesToTheModel() {
        CorrectionLayer layer =
                new CorrectionLayer(SITE, new Covariance(2, 4, 150, 4, 1, 1, 1000), List.of(new Anchor(0, 1000, 9, 1)));
        // 32 of the 36 dB² of variance can be mapped.
        assertThat(layer.at(SITE.travel(0, 1000)).correctionDb()).isCloseTo(8, within(1e-3));
        assertThat(layer.at(SITE.travel(0, 5000)).correctionDb()).isBetween(0.0, 0.1);
        assertThat(layer.at(SITE.travel(0, 9000))).isEqualTo(new CorrectionLayer.Estimate(0, Math.sqrt(32)));
    }

    @Test
    void findsTheNearestAnchors() {
        List<Anchor> anchors = scattered(500, 3000);
        AnchorTree tree = new AnchorTree(anchors, true);
        for (Anchor place : scattered(20, 5000)) {
            ToDoubleFunction<Anchor> gap =
                    anchor -> Math.hypot(anchor.eastM() - place.eastM(), anchor.northM() - place.northM());
            assertThat(Stream.of(tree.nearest(place, 10, false))
                            .limit(10)
                            .mapToDouble(gap)
                            .toArray())
                    .containsExactly(
                            anchors.stream().mapToDouble(gap).sorted().limit(10).toArray());
        }
    }

    @Test
    void recoversASimulatedCovariance() {
        Covariance fitted = Covariance.fittedTo(List.of(scattered(1500, 1500)), Progress.NONE);
        assertThat(fitted.noiseDb()).isCloseTo(2, within(0.7));
        assertThat(fitted.fieldDb()).isCloseTo(6, within(1.2));
        assertThat(fitted.localRangeM()).isBetween(75.0, 300.0);
    }

    @Test
    void aMapAgreesWithSinglePlaces() {
        CorrectionLayer layer =
                new CorrectionLayer(SITE, new Covariance(2, 4, 150, 4, 0.4, 0.8, 1000), scattered(80, 1000));
        Lattice lattice = new Lattice(Projection.utmAt(SITE), 30);
        Extent extent = Extent.around(lattice, lattice.pixel(SITE), 100);
        Grid correction = layer.correctionDb(extent, Progress.NONE);
        Grid uncertainty = layer.uncertaintyDb(extent, Progress.NONE);
        Random random = new Random(3);
        for (int i = 0; i < 1000; i++) {
            int x = random.nextInt(extent.width());
            int y = random.nextInt(extent.height());
            assertThat(layer.correctionDb(lattice, extent.column() + x, extent.row() + y))
                    .isEqualTo(correction.at(x, y));
            CorrectionLayer.Estimate exact = layer.at(extent.position(x, y));
            assertThat((double) correction.at(x, y)).isCloseTo(exact.correctionDb(), within(0.3));
            assertThat((double) uncertainty.at(x, y)).isCloseTo(exact.uncertaintyDb(), within(0.3));
        }
    }

    @Test
    void statisticsAreThoseOfAWorkedExample() {
        ErrorStatistics errors = ErrorStatistics.of(new double[] {4, -2, Double.NaN, 1, 7, 0});
        assertThat(errors.samples()).isEqualTo(5);
        assertThat(new double[] {
                    errors.meanDb(), errors.medianDb(), errors.sdDb(), errors.rmseDb(), errors.p10Db(), errors.p90Db()
                })
                .containsExactly(new double[] {2, 1, Math.sqrt(10), Math.sqrt(14), -1.2, 5.8}, within(1e-12));
    }
}
