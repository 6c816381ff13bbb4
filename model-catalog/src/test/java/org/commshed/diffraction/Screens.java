package org.commshed.diffraction;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.model.Term;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.commshed.testing.Profiles;

/**
 * Knife edges on a flat earth at a wavelength of 1 m, with heights above the line between the antennas.
 *
 * @param lengthM a multiple of 50 m, as are the edges' distances
 */
record Screens(double lengthM, double[] distancesM, double[] heightsM) {
    private static final Catalog CATALOG = Catalog.installed();
    private static final double MAST_M = 300;

    /** The length, then each edge's distance and height. */
    static Screens of(double lengthM, double... edges) {
        int count = edges.length / 2;
        return new Screens(
                lengthM,
                IntStream.range(0, count).mapToDouble(i -> edges[2 * i]).toArray(),
                IntStream.range(0, count).mapToDouble(i -> edges[2 * i + 1]).toArray());
    }

    /** Edges of one height, with equal gaps. */
    static Screens row(int count, double gapM, double heightM) {
        return new Screens(
                (count + 1) * gapM,
                IntStream.rangeClosed(1, count).mapToDouble(i -> i * gapM).toArray(),
                DoubleStream.generate(() -> heightM).limit(count).toArray());
    }

    static Predictor predictor(String method, double mastM) {
        return CATALOG.predictor(
                Propagation.of("free-space").withDiffraction(method).withKFactor(Double.POSITIVE_INFINITY),
                299.792458,
                mastM,
                mastM);
    }

    /** Spikes of one sample, on level ground far below the ray. */
    Prediction asSpikes(String method) {
        return predictor(method, MAST_M).predict(Profiles.of(lengthM, 50, x -> groundM(x, MAST_M)));
    }

    /** A profile of the two ends and the edges alone. */
    Prediction asList(String method) {
        double[] xs = DoubleStream.concat(DoubleStream.of(0, lengthM), Arrays.stream(distancesM))
                .sorted()
                .toArray();
        return predictor(method, MAST_M)
                .predict(Profile.bare(
                        xs, Arrays.stream(xs).map(x -> groundM(x, MAST_M)).toArray()));
    }

    double lossDb(String method) {
        return asSpikes(method).termDb(Term.DIFFRACTION);
    }

    double groundM(double x, double mastM) {
        return IntStream.range(0, distancesM.length)
                .filter(i -> Math.abs(distancesM[i] - x) < 1)
                .mapToDouble(i -> mastM + heightsM[i])
                .sum();
    }

    /**
     * The oracle: Kirchhoff's integral over the opening above each edge in turn, by Simpson's rule. The heights run along
     * a line turned by −45° in the complex plane, where the integrand decays instead of oscillating.
     */
    double integratedLossDb() {
        int nodes = 240;
        double step = 2.2 * Math.sqrt(lengthM / 4) / nodes;
        double turn = Math.sqrt(0.5);
        Complex[] heights = {new Complex(0, 0)};
        Complex[] sources = {new Complex(1, 0)};
        for (int edge = 0; edge <= distancesM.length; edge++) {
            boolean last = edge == distancesM.length;
            double gapM = (last ? lengthM : distancesM[edge]) - (edge == 0 ? 0 : distancesM[edge - 1]);
            Complex[] nextHeights = new Complex[last ? 1 : nodes + 1];
            Complex[] nextSources = new Complex[nextHeights.length];
            for (int i = 0; i < nextHeights.length; i++) {
                nextHeights[i] = new Complex((last ? 0 : heightsM[edge]) + i * step * turn, -i * step * turn);
                double re = 0;
                double im = 0;
                for (int j = 0; j < heights.length; j++) {
                    Complex rise = new Complex(nextHeights[i].re - heights[j].re, nextHeights[i].im - heights[j].im);
                    Complex wave = rise.times(rise)
                            .times(new Complex(0, -Math.PI / gapM))
                            .exp()
                            .times(sources[j]);
                    re += wave.re;
                    im += wave.im;
                }
                double weight =
                        (last ? Math.sqrt(lengthM) : step / 3 * (i == 0 ? 1 : i % 2 == 1 ? 4 : 2)) / Math.sqrt(gapM);
                nextSources[i] = new Complex(re * weight, im * weight);
            }
            heights = nextHeights;
            sources = nextSources;
        }
        return -20 * Math.log10(Math.hypot(sources[0].re, sources[0].im));
    }

    @Override
    public String toString() {
        return lengthM + " m, edges at " + Arrays.toString(distancesM) + " of " + Arrays.toString(heightsM);
    }

    private record Complex(double re, double im) {
        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Complex exp() {
            double size = Math.exp(re);
            return new Complex(size * Math.cos(im), size * Math.sin(im));
        }
    }
}
