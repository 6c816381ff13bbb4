package org.commshed.coverage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commshed.antenna.Antenna;
import org.commshed.antenna.RadiationPattern;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.path.Landscape;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.commshed.terrain.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * A project's active cells on one lattice, ready to give maps. Sites with no terrain under them are left out, and listed.
 * Immutable and thread-safe; results come from the caches of the engine that made it.
 */
public final class Calculation {
    private static final int MISSING_PIXELS_LOCATED = 2000;

    private final CoverageEngine engine;
    private final Project project;
    private final Geodata geodata;
    private final Landscape landscape;
    private final Lattice lattice;
    private final List<Emitter> emitters;
    private final List<Site> sitesWithoutTerrain;

    Calculation(CoverageEngine engine, Project project, Geodata geodata, double resolutionM, int samplesPerPixel) {
        this.engine = engine;
        this.project = project;
        this.geodata = geodata;
        landscape = new Landscape(geodata, project.clutter());
        List<Site> sites = project.network().sites();
        if (sites.isEmpty()) {
            throw new InvalidInputException("The project has no sites");
        }
        Integer epsg = project.coverage().epsg();
        lattice = new Lattice(
                epsg == null ? Projection.utmAt(sites.get(0).position()) : Projection.ofEpsg(epsg), resolutionM);
        double[] grounds =
                geodata.terrain().elevationsM(sites.stream().map(Site::position).toList());
        List<Emitter> placed = new ArrayList<>();
        List<Site> stranded = new ArrayList<>();
        for (int i = 0; i < grounds.length; i++) {
            Site site = sites.get(i);
            List<Cell> active = site.cells().stream().filter(Cell::active).toList();
            if (!Double.isNaN(grounds[i])) {
                Lattice.Local local = lattice.at(site.position());
                active.forEach(cell -> placed.add(emitter(site, local, cell, samplesPerPixel)));
            } else if (!active.isEmpty()) {
                stranded.add(site);
            }
        }
        emitters = List.copyOf(placed);
        sitesWithoutTerrain = List.copyOf(stranded);
    }

    private Calculation(Calculation whole, List<Emitter> emitters) {
        engine = whole.engine;
        project = whole.project;
        geodata = whole.geodata;
        landscape = whole.landscape;
        lattice = whole.lattice;
        this.emitters = emitters;
        sitesWithoutTerrain = List.of();
    }

    /** The same calculation with only some of the cells. */
    public Calculation only(Set<Integer> cellIds) {
        return new Calculation(
                this,
                emitters.stream()
                        .filter(emitter -> cellIds.contains(emitter.cellId()))
                        .toList());
    }

    public Project project() {
        return project;
    }

    public Lattice lattice() {
        return lattice;
    }

    /** The number of cells that take part. */
    public int cellCount() {
        return emitters.size();
    }

    /** Whether every path loss is cached, so that a result will run no model. */
    public boolean isWarm() {
        return emitters.stream().allMatch(emitter -> engine.hasLoss(emitter.job()));
    }

    /** Whether every path loss is one that an earlier calculation had, or that is cached. */
    public boolean hasLossesOf(@Nullable Calculation earlier) {
        return only(cellsChangedSince(earlier)).isWarm();
    }

    /** Throws an {@link InvalidInputException} if a site has no terrain under it. */
    public Calculation requireTerrainUnderSites() {
        if (!sitesWithoutTerrain.isEmpty()) {
            throw new InvalidInputException(noTerrainUnder(sitesWithoutTerrain.get(0)));
        }
        return this;
    }

    /** The best level and the best server. */
    public Coverage coverage(Progress progress) {
        Combiner.Result result = bestServer(progress);
        Grid level = result.band(0);
        double sensitivityDbm = project.receiver().sensitivityDbm();
        int[] counts = new int[3];
        level.forEach((x, y, value) -> {
            counts[0]++;
            counts[1] += value >= sensitivityDbm ? 1 : 0;
            counts[2] += value == Float.NEGATIVE_INFINITY ? 1 : 0;
        });
        List<String> warnings = new ArrayList<>();
        sitesWithoutTerrain.forEach(site -> warnings.add(noTerrainUnder(site)));
        if (counts[2] > 0) {
            warnings.add(missingTerrainWarning(level, counts[2], counts[0]));
        }
        geodata.terrain().filledVoidsWarning(level.extent().bounds()).ifPresent(warnings::add);
        warnings.addAll(modelWarnings());
        warnings.addAll(result.warnings());
        return new Coverage(
                level, result.band(1), counts[1] * level.extent().pixelAreaKm2(), counts[0], counts[2], warnings);
    }

    /** The best server's signal over noise and the interference of all other cells at full load. */
    public Grid sinrDb(Progress progress) {
        return combine(new Sinr(project.receiver()), progress).band(0);
    }

    /** The least basic transmission loss from any of the cells; with one cell, its path loss. */
    public Grid lossDb(Progress progress) {
        RadiationPattern isotropic = Antenna.ISOTROPIC.pattern(0);
        List<Emitter> bare = emitters.stream()
                .map(emitter -> new Emitter(1, emitter.job(), emitter.extent(), isotropic, 0, 0, 0, 1))
                .distinct()
                .toList();
        Grid gain =
                new Calculation(this, bare).combine(new BestServer(), progress).band(0);
        return gain.combine(gain, (value, same) -> -value);
    }

    Combiner.Result bestServer(Progress progress) {
        return combine(new BestServer(), progress);
    }

    /** The whole project at the resolution of a preview. */
    Calculation coarse() {
        return engine.preview(project, geodata);
    }

    /** The cells whose path loss is not that of any cell in an earlier calculation. */
    Set<Integer> cellsChangedSince(@Nullable Calculation earlier) {
        Set<LossJob> known = earlier == null
                ? Set.of()
                : earlier.emitters.stream().map(Emitter::job).collect(Collectors.toSet());
        return emitters.stream()
                .filter(emitter -> !known.contains(emitter.job()))
                .map(Emitter::cellId)
                .collect(Collectors.toSet());
    }

    private Emitter emitter(Site site, Lattice.Local local, Cell cell, int samplesPerPixel) {
        LossJob job = new LossJob(
                landscape,
                lattice,
                samplesPerPixel,
                site.position(),
                project.coverage().radiusKm(),
                project.propagationOf(cell),
                cell.frequencyMhz(),
                cell.heightM(),
                project.receiver().heightM());
        return new Emitter(
                cell.id(),
                job,
                job.extent(local),
                cell.pattern(),
                cell.azimuthDeg(),
                cell.mechanicalTiltDeg(),
                cell.powerDbm() - cell.feederLossDb() + project.receiver().gainDbi(),
                cell.bandwidthMhz());
    }

    private Combiner.Result combine(Combination combination, Progress progress) {
        Area area = project.coverage().area();
        Extent nothing = Extent.around(
                lattice, lattice.pixel(project.network().sites().get(0).position()), 0);
        Extent reached =
                emitters.stream().map(Emitter::extent).reduce(Extent::union).orElse(nothing);
        Extent extent = area == null
                ? reached
                : reached.intersection(area.extentOn(lattice)).orElse(nothing);
        return Combiner.combine(engine, combination, emitters, extent, area, progress);
    }

    private Set<String> modelWarnings() {
        Set<String> warnings = new LinkedHashSet<>();
        Set<List<?>> seen = new HashSet<>();
        for (Emitter emitter : emitters) {
            LossJob job = emitter.job();
            if (seen.add(List.of(job.propagation(), job.frequencyMhz(), job.txHeightM()))) {
                warnings.addAll(job.predictor(engine.catalog()).warningsWithin(job.radiusKm()));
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
        double[] grounds = geodata.terrain().elevationsM(positions);
        String tiles = IntStream.range(0, grounds.length)
                .filter(i -> Double.isNaN(grounds[i]))
                .mapToObj(i -> Terrain.tileName(positions.get(i)))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return "Terrain is missing for " + missing + " of " + asked + " pixels ("
                + Numbers.fixed(100.0 * missing / asked, 1) + " %), which are left as no-data"
                + (tiles.isEmpty() ? "" : ". The gaps are in " + tiles);
    }

    private static String noTerrainUnder(Site site) {
        return "There is no terrain under site '" + site.name() + "' at " + site.position() + " (tile "
                + Terrain.tileName(site.position()) + ")";
    }
}
