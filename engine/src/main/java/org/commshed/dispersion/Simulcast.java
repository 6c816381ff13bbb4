package org.commshed.dispersion;

import java.io.Reader;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Gauge;
import org.commshed.geo.Extent;
import org.commshed.geo.Point;
import org.commshed.model.Radio;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;

/** The RMS delay spread of the cells on the best server's channel, if all send the same signal at the same instant. */
public record Simulcast(double resolutionM, double sensitivityDbm, double dynamicRangeDb) implements Gauge {
    /** The map, in microseconds, where the best server is at or above the receiver's sensitivity. */
    public static Grid spreadUs(Calculation calculation, Progress progress) {
        Project project = calculation.project();
        return calculation.gauge(
                new Simulcast(
                        calculation.lattice().resolutionM(),
                        project.receiver().sensitivityDbm(),
                        project.studies().echoes().dynamicRangeDb()),
                progress);
    }

    @Override
    public Reader begin(Extent tile) {
        double leastMw = Math.pow(10, sensitivityDbm / 10);
        double range = Math.pow(10, -dynamicRangeDb / 10);
        return (pixel, signals) -> {
            if (signals.milliwatts(0) < leastMw) {
                return Double.NaN;
            }
            Point here = new Point(pixel % tile.width(), Math.floorDiv(pixel, tile.width()));
            Spread spread = new Spread();
            for (int i = 0; i < signals.count(); i++) {
                if (signals.isCoChannel(i) && signals.milliwatts(i) >= range * signals.milliwatts(0)) {
                    spread.add(
                            signals.site(i).distanceTo(here) * resolutionM / Radio.LIGHT_M_PER_MICROSECOND,
                            signals.milliwatts(i));
                }
            }
            return spread.rmsUs();
        };
    }
}
