package org.commshed.coverage;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.commshed.antenna.AimedAntenna;
import org.commshed.antenna.RadiationPattern;
import org.commshed.calibration.CellTuning;
import org.commshed.geo.Extent;
import org.commshed.geo.Point;

/** One cell's signal at some points, apart from its antenna's gain: enough to try any aim without running a model. */
public final class Reach {
    private final int[] points;
    private final float[] directions;
    private final float[] withoutGainDbm;
    private final double trueNorthDeg;
    private final CellTuning tuning;

    Reach(Emitter emitter, LossGrid loss, List<Point> pixels, double[] indoorLossesDb) {
        trueNorthDeg = loss.site.trueNorthDeg();
        tuning = emitter.tuning();
        Extent extent = emitter.extent();
        ToIntFunction<Point> indexOf = pixel -> pixel.x() >= extent.column()
                        && pixel.x() < extent.column() + extent.width()
                        && pixel.y() >= extent.row()
                        && pixel.y() < extent.row() + extent.height()
                ? extent.indexOf((int) pixel.x(), (int) pixel.y())
                : -1;
        points = IntStream.range(0, pixels.size())
                .filter(i -> indexOf.applyAsInt(pixels.get(i)) >= 0
                        && Float.isFinite(loss.lossDb[indexOf.applyAsInt(pixels.get(i))]))
                .toArray();
        directions = new float[3 * points.length];
        withoutGainDbm = new float[points.length];
        AimedAntenna now = aimed(emitter.pattern(), emitter.azimuthDeg(), emitter.mechanicalTiltDeg());
        for (int i = 0; i < points.length; i++) {
            Point pixel = pixels.get(points[i]);
            directions[3 * i] = (float) (pixel.x() - loss.site.pixel().x());
            directions[3 * i + 1] = (float) (loss.site.pixel().y() - pixel.y());
            directions[3 * i + 2] =
                    (float) (loss.departureSlope[indexOf.applyAsInt(pixel)] * pixel.distanceTo(loss.site.pixel()));
            withoutGainDbm[i] = (float) (emitter.levelAt(loss, (int) pixel.x(), (int) pixel.y())
                    - indoorLossesDb[points[i]]
                    - gainDbi(now, i));
        }
    }

    /** How many of the points it reaches. */
    public int size() {
        return points.length;
    }

    /** The place, among the points that were asked for, of one that it reaches. */
    public int point(int number) {
        return points[number];
    }

    /** The levels at the points that it reaches, with some pattern and aim and at its present power. */
    public float[] levelsDbm(RadiationPattern pattern, double azimuthDeg, double mechanicalTiltDeg) {
        AimedAntenna antenna = aimed(tuning.weigh(pattern), azimuthDeg, mechanicalTiltDeg);
        float[] levels = new float[points.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (float) (withoutGainDbm[i] + gainDbi(antenna, i));
        }
        return levels;
    }

    private AimedAntenna aimed(RadiationPattern pattern, double azimuthDeg, double mechanicalTiltDeg) {
        return new AimedAntenna(pattern, azimuthDeg + trueNorthDeg, mechanicalTiltDeg);
    }

    private double gainDbi(AimedAntenna antenna, int number) {
        return antenna.gainAlongDbi(directions[3 * number], directions[3 * number + 1], directions[3 * number + 2]);
    }
}
