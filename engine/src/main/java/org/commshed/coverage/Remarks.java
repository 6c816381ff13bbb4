package org.commshed.coverage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.geo.LatLon;
import org.commshed.model.Numbers;
import org.commshed.network.Indoor;
import org.commshed.network.Site;
import org.commshed.network.Technology;
import org.commshed.path.Landscape;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.terrain.Terrain;

/** Gathers the warnings of one result. */
final class Remarks {
    private static final int MISSING_PIXELS_LOCATED = 2000;
    private static final int MOST_NAMES = 5;

    private final Project project;
    private final Landscape landscape;
    private final Catalog catalog;
    private final ResultKind kind;
    private final List<PlacedCell> cells;
    private final List<String> found = new ArrayList<>();

    private record Setup(Propagation propagation, double frequencyMhz, double txHeightM) {}

    Remarks(
            Project project,
            Landscape landscape,
            Catalog catalog,
            ResultKind kind,
            List<PlacedCell> cells,
            List<Site> stranded) {
        this.project = project;
        this.landscape = landscape;
        this.catalog = catalog;
        this.kind = kind;
        this.cells = cells;
        stranded.forEach(site -> found.add(noTerrainUnder(site)));
        if (cells.isEmpty() && stranded.isEmpty()) {
            found.add("No cell takes part: they are all switched off, filtered out or not chosen");
        }
    }

    /** Adds those about the terrain under a grid, in which some of the pixels asked for are missing. */
    Remarks onGround(Grid grid, PixelCounts counts) {
        if (counts.withoutTerrain() > 0) {
            found.add(missingTerrainWarning(grid, counts.withoutTerrain(), counts.asked()));
        }
        landscape.geodata().terrain().filledVoidsWarning(grid.extent().bounds()).ifPresent(found::add);
        return this;
    }

    /** All of them, and then some more. */
    List<String> and(List<String> more) {
        List<String> unknown = cells.stream()
                .map(PlacedCell::cell)
                .filter(cell -> cell.patternName() != null
                        && project.tabulatedPatternOf(cell).isEmpty())
                .map(cell -> "'" + cell.patternName() + "'")
                .distinct()
                .toList();
        if (!unknown.isEmpty() && kind != ResultKind.PATH_LOSS) {
            found.add("There is no antenna pattern "
                    + String.join(", ", unknown.subList(0, Math.min(MOST_NAMES, unknown.size())))
                    + (unknown.size() > MOST_NAMES ? " or " + (unknown.size() - MOST_NAMES) + " more" : "")
                    + ", so the cells' parametric antennas stand in");
        }
        onTechnologies();
        onIndoorLoss();
        found.addAll(modelWarnings());
        found.addAll(more);
        return found;
    }

    private void onTechnologies() {
        if (!Recipe.needsReferenceSignal(kind) && kind != ResultKind.THROUGHPUT) {
            return;
        }
        String others = cells.stream()
                .map(PlacedCell::cell)
                .filter(cell -> cell.resourceBlocks() == 0)
                .map(cell -> cell.technology() == Technology.OTHER
                        ? "narrowband"
                        : cell.technology().label())
                .distinct()
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            found.add(
                    kind == ResultKind.THROUGHPUT
                            ? "Throughput is estimated as for LTE, which does not describe " + others + " cells"
                            : kind.label() + " is not defined for " + others
                                    + " cells, so they do not serve in this result");
        }
    }

    private void onIndoorLoss() {
        Indoor.Kind indoor = project.receiver().indoor().kind();
        if (indoor == Indoor.Kind.CLUTTER_CLASS && landscape.classifier().isEmpty()) {
            found.add(
                    "The receiver takes its indoor loss from the clutter class, and there is no clutter: it is outdoors");
        }
        if (indoor != Indoor.Kind.OUTDOORS
                && cells.stream()
                        .anyMatch(placed -> !placed.job()
                                .propagation()
                                .settings()
                                .getOrDefault("building_entry", "off")
                                .equals("off"))) {
            found.add("Both the receiver and the model's settings add a building entry loss, so it is counted twice");
        }
    }

    private Set<String> modelWarnings() {
        Set<String> warnings = new LinkedHashSet<>();
        Set<Setup> seen = new HashSet<>();
        for (PlacedCell placed : cells) {
            LossJob job = placed.job();
            if (seen.add(new Setup(job.propagation(), job.frequencyMhz(), job.txHeightM()))) {
                warnings.addAll(job.predictor(catalog).warningsWithin(job.radiusKm()));
            }
        }
        return warnings;
    }

    private String missingTerrainWarning(Grid level, int missing, int asked) {
        int stride = missing / MISSING_PIXELS_LOCATED + 1;
        int[] seen = {0};
        List<LatLon> positions = new ArrayList<>();
        level.forEach((x, y, value) -> {
            if (Float.isInfinite(value) && seen[0]++ % stride == 0) {
                positions.add(level.extent().position(x, y));
            }
        });
        double[] grounds = landscape.geodata().terrain().elevationsM(positions);
        String tiles = IntStream.range(0, grounds.length)
                .filter(i -> Double.isNaN(grounds[i]))
                .mapToObj(i -> new LatLon(
                        Math.floor(positions.get(i).latDeg()),
                        Math.floor(positions.get(i).lonDeg())))
                .distinct()
                .map(Terrain::tileName)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return "Terrain is missing for " + missing + " of " + asked + " pixels ("
                + (1000L * missing < asked ? "under 0.1" : Numbers.fixed(100.0 * missing / asked, 1))
                + " %), which are left as no-data"
                + (tiles.isEmpty() ? "" : ". By whole degrees of latitude and longitude, the gaps are in " + tiles);
    }

    static String noTerrainUnder(Site site) {
        return "There is no terrain under site '" + site.name() + "' at " + site.position() + " (tile "
                + Terrain.tileName(site.position()) + ")";
    }
}
