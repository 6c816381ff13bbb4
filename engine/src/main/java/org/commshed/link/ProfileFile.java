package org.commshed.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.profile.Profile;
import org.commshed.profile.Zone;
import org.commshed.quantity.Measure;
import org.commshed.storage.FileProblem;
import org.commshed.table.Column;
import org.commshed.table.Table;

/** Reads a terrain profile from a table with a distance and an elevation, and perhaps a clutter height and a zone. */
public final class ProfileFile {
    private static final int MOST_POINTS = 1_000_000;
    private static final Column DISTANCE = Column.of(Measure.DISTANCE_KM, "distance", "dist", "d", "range");
    private static final Column ELEVATION = Column.of(
            Measure.LENGTH_M,
            "elevation",
            "elev",
            "ground",
            "terrain",
            "terrain height",
            "altitude",
            "height",
            "h",
            "z");
    private static final Column CLUTTER =
            Column.of(Measure.LENGTH_M, "clutter height", "clutter", "ground cover height");
    private static final Column ZONE = Column.text("zone");

    private ProfileFile() {}

    /**
     * Reads a profile. Distances are in kilometres and heights in metres, unless a heading gives another unit.
     *
     * @throws FileProblem naming the line and the cause
     */
    public static Profile read(Path file) {
        Table table = Table.open(file, List.of(DISTANCE, ELEVATION, CLUTTER, ZONE));
        Column.Found distance = table.require(DISTANCE);
        Column.Found elevation = table.require(ELEVATION);
        Optional<Column.Found> clutter = table.find(CLUTTER);
        Optional<Column.Found> zone = table.find(ZONE);
        List<Sample> samples = new ArrayList<>();
        table.forEachRow(row -> {
            Sample sample = new Sample(
                    row.number(distance) * 1000,
                    Numbers.requireWithin(elevation.heading(), row.number(elevation), -500, 9000, "m"),
                    clutter.filter(column -> !row.text(column).isEmpty())
                            .map(column -> Numbers.requireWithin(column.heading(), row.number(column), 0, 1000, "m"))
                            .orElse(0.0),
                    zone(zone.map(row::text).orElse("")));
            if (!samples.isEmpty()
                    && sample.distanceM() <= samples.get(samples.size() - 1).distanceM()) {
                throw new InvalidInputException("distances must increase, and " + row.text(distance) + " does not");
            }
            if (samples.size() == MOST_POINTS) {
                throw new InvalidInputException("a profile may have at most " + MOST_POINTS + " points");
            }
            samples.add(sample);
        });
        if (samples.size() < 2) {
            throw new FileProblem(file, "a profile needs at least two points, and this has " + samples.size());
        }
        return new Profile(
                samples.stream().mapToDouble(Sample::distanceM).toArray(),
                samples.stream().mapToDouble(Sample::groundAmslM).toArray(),
                samples.stream().mapToDouble(Sample::clutterHeightM).toArray(),
                samples.stream().map(Sample::zone).toArray(Zone[]::new));
    }

    /** Words, ITU-R's letters, or the numbers of ITU-R's P.1812 profiles. */
    private static Zone zone(String text) {
        return switch (Column.key(text.replaceFirst("[.,]0+$", ""))) {
            case "", "inland", "land", "a2", "4" -> Zone.INLAND;
            case "coastal", "coast", "coastalland", "a1", "3" -> Zone.COASTAL;
            case "sea", "b", "1" -> Zone.SEA;
            default ->
                throw new InvalidInputException("zone must be inland (4), coastal (3) or sea (1), not '" + text + "'");
        };
    }

    private record Sample(double distanceM, double groundAmslM, double clutterHeightM, Zone zone) {}
}
