package org.commshed.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.calibration.CellTuning;
import org.commshed.geo.Area;
import org.commshed.geo.Extent;
import org.commshed.geo.LatLon;
import org.commshed.geo.Lattice;
import org.commshed.geo.Point;
import org.commshed.geo.Projection;
import org.commshed.geodata.Geodata;
import org.commshed.model.InvalidInputException;
import org.commshed.network.Cell;
import org.commshed.network.Indoor;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.path.Landscape;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a project that are in play, on one lattice and ready to give maps. Sites with no terrain under them are left
 * out, and listed. Immutable and thread-safe; results come from the caches of the engine that made it.
 */
public final class Calculation {
    private final CoverageEngine engine;
    private final Project project;
    private final Landscape landscape;
    private final Lattice lattice;
    private final List<PlacedCell> all;
    private final List<PlacedCell> chosen;
    private final List<Site> sitesWithoutTerrain;

    Calculation(CoverageEngine engine, Project project, Geodata geodata, double resolutionM, int samplesPerPixel) {
        this.engine = engine;
        this.project = project;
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
        List<PlacedCell> placed = new ArrayList<>();
        List<Site> stranded = new ArrayList<>();
        for (int i = 0; i < grounds.length; i++) {
            Site site = sites.get(i);
            List<Cell> active = site.cells().stream()
                    .filter(cell -> project.isInPlay(site, cell))
                    .toList();
            if (!active.isEmpty() && Double.isNaN(grounds[i])) {
                stranded.add(site);
            } else if (!active.isEmpty()) {
                Lattice.Local local = engine.local(lattice, site.position());
                active.forEach(cell -> placed.add(place(site, local, cell, samplesPerPixel)));
            }
        }
        all = List.copyOf(placed);
        chosen = all;
        sitesWithoutTerrain = List.copyOf(stranded);
    }

    private Calculation(Calculation whole, Set<Integer> cellIds) {
        engine = whole.engine;
        project = whole.project;
        landscape = whole.landscape;
        lattice = whole.lattice;
        all = whole.all;
        chosen = whole.chosen.stream()
                .filter(placed -> cellIds.contains(placed.cell().id()))
                .toList();
        sitesWithoutTerrain = whole.sitesWithoutTerrain.stream()
                .filter(site -> site.cells().stream().anyMatch(cell -> cellIds.contains(cell.id())))
                .toList();
    }

    /** The same calculation with only some of the cells. The others no longer serve, but they still interfere. */
    public Calculation only(Set<Integer> cellIds) {
        return new Calculation(this, cellIds);
    }

    public Project project() {
        return project;
    }

    public Lattice lattice() {
        return lattice;
    }

    /** The cells that take part. */
    public List<Cell> cells() {
        return chosen.stream().map(PlacedCell::cell).toList();
    }

    /** The number of cells that take part. */
    public int cellCount() {
        return chosen.size();
    }

    /** Whether every path loss is cached, so that a result will run no model. */
    public boolean isWarm() {
        return chosen.stream().allMatch(placed -> engine.hasLoss(placed.job()));
    }

    /** Whether every path loss is one that an earlier calculation had, or that is cached. */
    public boolean hasLossesOf(@Nullable Calculation earlier) {
        return only(cellsChangedSince(earlier)).isWarm();
    }

    /** Throws an {@link InvalidInputException} if a site has no terrain under it. */
    public Calculation requireTerrainUnderSites() {
        if (!sitesWithoutTerrain.isEmpty()) {
            throw new InvalidInputException(Remarks.noTerrainUnder(sitesWithoutTerrain.get(0)));
        }
        return this;
    }

    /** The best level and the best server. */
    public Coverage coverage(Progress progress) {
        Combiner.Result result = bestServer(progress);
        Grid level = result.band(0);
        PixelCounts counts = PixelCounts.of(result, project.receiver().sensitivityDbm());
        List<String> warnings =
                remarks(ResultKind.LEVEL).onGround(level, counts).and(result.warnings());
        return counts.coverage(this, level, result.band(1), level.extent().pixelAreaKm2(), warnings);
    }

    /**
     * Any kind of result, with its warnings.
     *
     * @param threshold as {@link ResultKind#thresholdLabel} describes it. It changes the values of servers and counts only.
     */
    public Outcome outcome(ResultKind kind, double threshold, Progress progress) {
        Combiner.Result result = Combiner.combine(engine, recipe(kind, threshold), progress);
        Grid first = result.band(0);

        Grid grid = switch (kind) {
            case PATH_LOSS -> first.combine(first, (gain, same) -> -gain);
            case SERVER ->
                result.band(1)
                        .combine(first, (id, dbm) -> dbm >= threshold || Double.isInfinite(dbm) ? id : Double.NaN);
            default -> first;
        };
        PixelCounts counts = PixelCounts.of(result, threshold);
        if (kind == ResultKind.SECOND_SERVER && counts.withoutTerrain() > 0) {
            // It is blank where one cell alone serves, and that ground was asked for too.
            counts = PixelCounts.of(bestServer(progress.quiet()), threshold);
        }
        return new Outcome(grid, remarks(kind).onGround(first, counts).and(result.warnings()));
    }

    /** The id of the cell that a kind of result is about at each pixel, however weak it is. */
    public Grid servers(ResultKind kind, Progress progress) {
        ResultKind ranking = switch (kind) {
            case FIELD_STRENGTH, UPLINK -> kind;
            case RSRP, RSRQ -> ResultKind.RSRP;
            default -> ResultKind.LEVEL;
        };
        return Combiner.combine(engine, recipe(ranking, 0), progress).band(1);
    }

    /** Stands for all that the values of {@link #outcome} depend on. */
    public Fingerprint fingerprint(ResultKind kind, double threshold) {
        return new Fingerprint(recipe(kind, threshold), kind, threshold);
    }

    /** The best server's signal over noise and the interference of all other cells, each at its load. */
    public Grid sinrDb(Progress progress) {
        return Combiner.combine(engine, recipe(ResultKind.SINR, 0), progress).band(0);
    }

    /** What a gauge reads from the signals that meet at each pixel. */
    public Grid gauge(Gauge gauge, Progress progress) {
        Combination gauging = new Gauging(gauge, project.receiver().noiseFloorDbm(1), new Leakage(project));
        return Combiner.combine(engine, recipe(ResultKind.SINR, gauging), progress)
                .band(0);
    }

    /** Each cell's signal at the pixels that hold some positions, in the order of {@link #cells}. */
    public Map<Cell, Reach> reaches(List<LatLon> positions, Progress progress) {
        List<Point> pixels = positions.stream()
                .map(lattice::pixel)
                .map(pixel -> new Point((double) Math.round(pixel.x()), (double) Math.round(pixel.y())))
                .toList();
        double[] indoorLossesDb = pixels.stream()
                .mapToDouble(pixel -> indoorLossDb(new Extent(lattice, (int) pixel.x(), (int) pixel.y(), 1, 1)))
                .toArray();
        Map<Cell, Reach> reaches = new LinkedHashMap<>();
        for (int i = 0; i < chosen.size(); i++) {
            PlacedCell placed = chosen.get(i);
            LossGrid loss =
                    engine.loss(placed.job(), progress.part((double) i / chosen.size(), (i + 1.0) / chosen.size()));
            reaches.put(
                    placed.cell(),
                    new Reach(
                            placed.emitter(ResultKind.LEVEL, project.receiver(), true), loss, pixels, indoorLossesDb));
        }
        return reaches;
    }

    /** The least basic transmission loss from any of the cells; with one cell, its path loss. */
    public Grid lossDb(Progress progress) {
        if (chosen.size() == 1
                && project.coverage().area() == null
                && chosen.get(0).tuning().equals(CellTuning.NONE)) {
            LossGrid loss = engine.loss(chosen.get(0).job(), progress);
            return Grid.of(loss.extent, loss.lossDb);
        }
        return outcome(ResultKind.PATH_LOSS, 0, progress).grid();
    }

    /** The strongest few cells at the pixel that holds a position, strongest first. It computes any path loss that it lacks. */
    public List<Signal> strongestAt(LatLon position, int count, Progress progress) {
        return strongest(position, count, job -> engine.loss(job, progress)).orElseThrow();
    }

    /** Like {@link #strongestAt}, but quick enough for the cursor: it is empty if a model would have to run. */
    public Optional<List<Signal>> strongestIfReady(LatLon position, int count) {
        return strongest(position, count, engine::cachedLoss);
    }

    Combiner.Result bestServer(Progress progress) {
        return Combiner.combine(engine, recipe(ResultKind.LEVEL, 0), progress);
    }

    /** The whole project at the resolution of a preview. */
    Calculation coarse() {
        return engine.preview(project, landscape.geodata());
    }

    /** The cells whose path loss is not that of any cell in an earlier calculation. */
    Set<Integer> cellsChangedSince(@Nullable Calculation earlier) {
        Set<LossJob> known = earlier == null
                ? Set.of()
                : earlier.chosen.stream().map(PlacedCell::job).collect(Collectors.toSet());
        return chosen.stream()
                .filter(placed -> !known.contains(placed.job()))
                .map(placed -> placed.cell().id())
                .collect(Collectors.toSet());
    }

    private PlacedCell place(Site site, Lattice.Local local, Cell cell, int samplesPerPixel) {
        LossJob job = new LossJob(
                landscape,
                lattice,
                samplesPerPixel,
                site.position(),
                project.coverage().radiusKm(),
                project.propagationOf(cell),
                cell.frequencyMhz(),
                cell.heightM(),
                project.receiver().heightM(),
                null);
        CellTuning tuning = project.tuningOf(site.position(), cell);
        return new PlacedCell(cell, job, job.extent(local), tuning.weigh(project.patternOf(cell)), tuning);
    }

    Recipe recipe(ResultKind kind, double threshold) {
        return recipe(kind, Recipe.combination(kind, threshold, project));
    }

    private Recipe recipe(ResultKind kind, Combination combination) {
        Receiver receiver = project.receiver();
        List<PlacedCell> serving = chosen.stream()
                .filter(placed ->
                        !Recipe.needsReferenceSignal(kind) || placed.cell().resourceBlocks() > 0)
                .toList();
        List<Emitter> emitters;
        if (Recipe.involvesInterference(kind)) {
            Set<Integer> ids =
                    serving.stream().map(placed -> placed.cell().id()).collect(Collectors.toSet());
            emitters = all.stream()
                    .map(placed -> placed.emitter(
                            kind, receiver, ids.contains(placed.cell().id())))
                    .toList();
        } else {
            Stream<Emitter> each = serving.stream().map(placed -> placed.emitter(kind, receiver, true));
            emitters = (kind == ResultKind.PATH_LOSS ? each.distinct() : each).toList();
        }
        Area area = project.coverage().area();
        Optional<Extent> reached = serving.stream().map(PlacedCell::extent).reduce(Extent::union);
        Optional<Extent> extent =
                area == null ? reached : reached.flatMap(whole -> whole.intersection(area.extentOn(lattice)));
        Extent nothing = Extent.around(
                lattice, lattice.pixel(project.network().sites().get(0).position()), 0);
        return new Recipe(
                combination,
                extent.isPresent() ? emitters : List.of(),
                extent.orElse(nothing),
                area,
                kind == ResultKind.PATH_LOSS || kind == ResultKind.FIELD_STRENGTH ? null : indoors());
    }

    private Plot.@Nullable Indoors indoors() {
        return project.receiver().indoor().kind() == Indoor.Kind.CLUTTER_CLASS
                ? new Plot.Indoors(landscape, project.clutter().classes())
                : null;
    }

    /** What the clutter class of one pixel takes off a level, if the receiver's indoor loss goes by class. */
    private double indoorLossDb(Extent pixel) {
        float[] lossesDb = new Plot(pixel, indoors(), Progress.NONE).indoorLossDb;
        return lossesDb == null ? 0 : lossesDb[0];
    }

    private Optional<List<Signal>> strongest(LatLon position, int count, Function<LossJob, @Nullable LossGrid> losses) {
        Point pixel = lattice.pixel(position);
        if (!Double.isFinite(pixel.x() + pixel.y())) {
            return Optional.of(List.of());
        }
        Extent spot = new Extent(lattice, (int) Math.round(pixel.x()), (int) Math.round(pixel.y()), 1, 1);
        double indoorLossDb = indoorLossDb(spot);
        List<Signal> signals = new ArrayList<>();
        for (PlacedCell placed : chosen) {
            if (placed.extent().intersection(spot).isPresent()) {
                LossGrid loss = losses.apply(placed.job());
                if (loss == null) {
                    return Optional.empty();
                }
                Cell cell = placed.cell();
                double levelDbm = placed.emitter(ResultKind.LEVEL, project.receiver(), true)
                                .levelAt(loss, spot.column(), spot.row())
                        - indoorLossDb;
                double rsrpDbm = cell.resourceBlocks() > 0
                        ? levelDbm - cell.powerDbm() + cell.effectiveReferencePowerDbm()
                        : Double.NaN;
                signals.add(new Signal(cell, levelDbm, rsrpDbm));
            }
        }
        return Optional.of(signals.stream()
                .filter(signal -> Double.isFinite(signal.levelDbm()))
                .sorted(Comparator.comparingDouble(signal -> -signal.levelDbm()))
                .limit(count)
                .toList());
    }

    CoverageEngine engine() {
        return engine;
    }

    Remarks remarks(ResultKind kind) {
        return new Remarks(project, landscape, engine.catalog(), kind, chosen, sitesWithoutTerrain);
    }
}
