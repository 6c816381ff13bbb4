package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;

/** What {@code commshed inspect} knows about one kind of file. Each is listed in {@link InspectCommand}. */
interface Inspector {
    /** The formats that it reads, for the message about a file that none accepts. */
    String formats();

    /** Whether a file or folder is of this kind, by a quick look. Damaged ones count, so that their fault is named. */
    boolean accepts(Path path);

    /** Reports {@code kind}, and all that is read and assumed. */
    void describe(Path path, ReadingOptions options, Report report);

    /** Reports {@code bounds}. A box across the 180th meridian has its east edge less than its west one, as in GeoJSON. */
    static void reportBounds(Bounds box, Report report) {
        double eastDeg = box.eastDeg() - box.westDeg() >= 360 ? box.eastDeg() : LatLon.wrap(box.eastDeg());
        report.json()
                .putArray("bounds")
                .add(box.westDeg())
                .add(box.southDeg())
                .add(eastDeg)
                .add(box.northDeg());
        report.row(
                "Bounds",
                new LatLon(box.southDeg(), box.westDeg()) + " to " + new LatLon(box.northDeg(), box.eastDeg()));
    }

    /** Reports {@code assumptions}. */
    static void reportAssumptions(List<String> assumptions, Report report) {
        assumptions.forEach(report.json().putArray("assumptions")::add);
        assumptions.forEach(assumption -> report.row("Assumed", assumption));
    }
}
