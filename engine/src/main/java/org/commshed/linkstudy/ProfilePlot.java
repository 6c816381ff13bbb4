package org.commshed.linkstudy;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commshed.model.Numbers;
import org.commshed.path.GroundProfile;
import org.commshed.plot.Plot;
import org.commshed.prediction.Prediction;
import org.commshed.profile.Zone;
import org.commshed.quantity.UnitSystem;

/** Draws a study's profile and its levels. The earth's bulge is added to the ground, so that rays are straight. */
public record ProfilePlot(LinkStudy study, UnitSystem units) {
    private static final int ZONE_POINTS = 160;

    /** Terrain, clutter, buildings, masts, the ray and its Fresnel zone, the worst point, edges and the reflection. */
    public void drawProfile(Plot plot) {
        plot.axes("Distance (" + units.distanceUnit() + ")", "Height (" + units.lengthUnit() + ")", false);
        Clearance clearance = study.clearance();
        GroundProfile ground = study.ground();
        double[] along = IntStream.rangeClosed(0, ZONE_POINTS)
                .mapToDouble(i -> ground.lengthM() * (1 - Math.cos(Math.PI * i / ZONE_POINTS)) / 2)
                .toArray();
        double lowestM = IntStream.range(0, ground.size())
                .mapToDouble(this::surfaceM)
                .min()
                .orElseThrow();
        double highestM = DoubleStream.concat(
                        IntStream.range(0, ground.size()).mapToDouble(this::surfaceM),
                        Arrays.stream(along).map(clearance::rayM))
                .max()
                .orElseThrow();
        double floorM = lowestM - Math.max(3, 0.12 * (highestM - lowestM));
        Color radio = plot.lineColour(0);
        // The zone of a long wave dips far under the ground, where it would only stretch the axis.
        DoubleFunction<double[]> below =
                share -> heights(along, x -> Math.max(floorM, clearance.rayM(x) - share * clearance.zoneRadiusM(x)));
        plot.band(
                "Fresnel zone",
                distances(along),
                below.apply(1),
                heights(along, x -> clearance.rayM(x) + clearance.zoneRadiusM(x)),
                Plot.faded(radio, 50));
        drawGround(plot, floorM);
        plot.line(
                Numbers.plain(100 * study.link().clearanceRule()) + " %",
                distances(along),
                below.apply(study.link().clearanceRule()),
                radio,
                Plot.dashed(1));
        drawRays(plot);
        for (double x : new double[] {0, ground.lengthM()}) {
            plot.line(
                    "",
                    distances(x, x),
                    lengths(surfaceM(x == 0 ? 0 : ground.size() - 1), clearance.rayM(x)),
                    plot.ink(),
                    Plot.solid(2.5));
            plot.lettered(x == 0 ? "A" : "B", units.toDistance(x), units.toLength(clearance.rayM(x)), radio);
        }
        // Room for the marker of the higher antenna.
        plot.points("", distances(0), lengths(highestM + 0.05 * (highestM - floorM)), radio, 0);
        double worstM = clearance.worstDistanceM();
        Color verdict = plot.lineColour(study.verdict() == Clearance.Verdict.CLEAR ? 2 : 1);
        plot.line(
                "",
                distances(worstM, worstM),
                lengths(clearance.rayM(worstM), clearance.rayM(worstM) - clearance.worstGapM()),
                verdict,
                Plot.solid(1.5));
        plot.points(
                "Worst point", distances(worstM), lengths(clearance.rayM(worstM) - clearance.worstGapM()), verdict, 8);
    }

    /** The level against distance. */
    public void drawLevelByDistance(Plot plot, LinkStudy.Series series) {
        plot.axes("Distance (" + units.distanceUnit() + "); the sensitivity is dashed", "Level (dBm)", false);
        drawLevels(
                plot,
                series.metres().stream().mapToDouble(units::toDistance).toArray(),
                series,
                units.toDistance(study.ground().lengthM()));
    }

    /** The level against the height of the far antenna. */
    public void drawLevelByHeight(Plot plot, LinkStudy.Series series) {
        plot.axes("Height at B (" + units.lengthUnit() + ")", "Level (dBm)", false);
        drawLevels(
                plot,
                series.metres().stream().mapToDouble(units::toLength).toArray(),
                series,
                units.toLength(study.link().to().heightM()));
    }

    private void drawLevels(Plot plot, double[] xs, LinkStudy.Series series, double now) {
        double sensitivityDbm = study.forward().sensitivityDbm();
        plot.line(
                "Sensitivity",
                new double[] {0, xs[xs.length - 1]},
                new double[] {sensitivityDbm, sensitivityDbm},
                plot.lineColour(1),
                Plot.dashed(1));

        plot.line(
                "Level",
                xs,
                series.levelsDbm().stream().mapToDouble(Double::doubleValue).toArray(),
                plot.lineColour(0),
                Plot.solid(1.6));
        plot.points("", new double[] {now}, new double[] {study.forward().levelDbm()}, plot.lineColour(0), 7);
    }

    private void drawGround(Plot plot, double floorM) {
        GroundProfile ground = study.ground();
        double[] xs = each(i -> units.toDistance(ground.distanceM(i)));
        double[] surface = each(i -> units.toLength(surfaceM(i)));
        IntStream.range(0, ground.size())
                .mapToObj(ground::clutterClass)
                .flatMap(Optional::stream)
                .distinct()
                .forEach(type -> drawStanding(
                        plot,
                        type.name(),
                        new Color(type.colour()),
                        xs,
                        surface,
                        i -> ground.clutterClass(i).filter(type::equals).isPresent() ? ground.clutterHeightM(i) : 0));
        drawStanding(plot, "Buildings", new Color(0x8a6f66), xs, surface, ground::buildingHeightM);
        plot.band("", xs, each(i -> units.toLength(floorM)), surface, new Color(plot.isDark() ? 0x4a463e : 0xdcd3bf));
        plot.line("", xs, surface, new Color(plot.isDark() ? 0xa39a85 : 0x7d7052), Plot.solid(1.1));
        if (IntStream.range(0, ground.size()).anyMatch(i -> ground.zone(i) == Zone.SEA)) {
            plot.line(
                    "Sea",
                    xs,
                    each(i -> ground.zone(i) == Zone.SEA ? surface[i] : Double.NaN),
                    plot.lineColour(6),
                    Plot.solid(3));
        }
        Clearance second = study.secondClearance();
        plot.line(
                "Ground at k = " + LinkTables.kFactor(study.link().secondK()),
                xs,
                each(i -> units.toLength(ground.groundAmslM(i) + second.bulgeM(ground.distanceM(i)))),
                Plot.faded(plot.ink(), 150),
                Plot.dashed(0.8));
        String name = "Surveyed obstacle";
        for (int i = 0; i < ground.size(); i++) {
            if (ground.obstacleHeightM(i) > 0) {
                plot.line(
                        name,
                        new double[] {xs[i], xs[i]},
                        lengths(surfaceM(i), surfaceM(i) + ground.obstacleHeightM(i)),
                        plot.lineColour(7),
                        Plot.solid(3));
                name = "";
            }
        }
    }

    /** Draws what stands on the ground as blocks, each as wide as its sample. */
    private void drawStanding(
            Plot plot, String name, Color colour, double[] xs, double[] surface, IntToDoubleFunction heightM) {
        double[] heights = each(i -> units.toLength(heightM.applyAsDouble(i)));
        if (Arrays.stream(heights).anyMatch(height -> height > 0)) {
            int last = xs.length - 1;
            IntFunction<IntStream> sides = i -> IntStream.of(Math.max(0, i - 1), Math.min(last, i + 1));
            Function<double[], double[]> halfway = values -> IntStream.rangeClosed(0, last)
                    .boxed()
                    .flatMapToDouble(i -> sides.apply(i).mapToDouble(side -> (values[i] + values[side]) / 2))
                    .toArray();
            double[] feet = halfway.apply(surface);
            plot.band(
                    name,
                    halfway.apply(xs),
                    feet,
                    IntStream.range(0, feet.length)
                            .mapToDouble(i -> feet[i] + heights[i / 2])
                            .toArray(),
                    colour);
        }
    }

    private void drawRays(Plot plot) {
        Clearance clearance = study.clearance();
        double lengthM = clearance.lengthM();
        List<Prediction.Edge> edges = study.prediction().edges();
        double[] edgeXs = edges.stream().mapToDouble(Prediction.Edge::distanceM).toArray();
        double[] edgeYs = edges.stream()
                .mapToDouble(edge -> edge.heightAmslM() + clearance.bulgeM(edge.distanceM()))
                .toArray();
        int[] above = IntStream.range(0, edgeXs.length)
                .filter(i -> edgeYs[i] > clearance.rayM(edgeXs[i]))
                .toArray();
        if (above.length > 0) {
            plot.line(
                    "Diffracted ray",
                    distances(between(0, Arrays.stream(above).mapToDouble(i -> edgeXs[i]), lengthM)),
                    lengths(between(
                            clearance.rayM(0),
                            Arrays.stream(above).mapToDouble(i -> edgeYs[i]),
                            clearance.rayM(lengthM))),
                    plot.lineColour(4),
                    Plot.solid(1.4));
        }
        if (!edges.isEmpty()) {
            plot.points("Edges", distances(edgeXs), lengths(edgeYs), plot.lineColour(4), 7);
        }
        clearance.reflectionDistanceM().ifPresent(x -> {
            GroundProfile ground = study.ground();
            double mirrorM = surfaceM(IntStream.range(0, ground.size())
                    .filter(i -> ground.distanceM(i) >= x)
                    .findFirst()
                    .orElse(0));
            plot.line(
                    "",
                    distances(0, x, lengthM),
                    lengths(clearance.rayM(0), mirrorM, clearance.rayM(lengthM)),
                    Plot.faded(plot.lineColour(3), 170),
                    Plot.solid(0.8));
            plot.points("Reflection", distances(x), lengths(mirrorM), plot.lineColour(3), 7);
        });
        plot.line(
                "Direct ray",
                distances(0, lengthM),
                lengths(clearance.rayM(0), clearance.rayM(lengthM)),
                plot.lineColour(0),
                Plot.solid(1.8));
    }

    private double surfaceM(int index) {
        return study.ground().groundAmslM(index)
                + study.clearance().bulgeM(study.ground().distanceM(index));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, study.ground().size()).mapToDouble(value).toArray();
    }

    private double[] heights(double[] along, DoubleUnaryOperator heightAt) {
        return lengths(Arrays.stream(along).map(heightAt).toArray());
    }

    private double[] distances(double... metres) {
        return Arrays.stream(metres).map(units::toDistance).toArray();
    }

    private double[] lengths(double... metres) {
        return Arrays.stream(metres).map(units::toLength).toArray();
    }

    private static double[] between(double first, DoubleStream middle, double last) {
        return DoubleStream.concat(DoubleStream.of(first), DoubleStream.concat(middle, DoubleStream.of(last)))
                .toArray();
    }
}
