package org.commshed.linkstudy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.antenna.AimedAntenna;
import org.commshed.atmosphere.Availability;
import org.commshed.atmosphere.Climate;
import org.commshed.atmosphere.Hop;
import org.commshed.calibration.CellTuning;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.link.SurveyedObstacle;
import org.commshed.model.Described;
import org.commshed.model.Description;
import org.commshed.model.InvalidInputException;
import org.commshed.model.Numbers;
import org.commshed.model.Term;
import org.commshed.model.Trait;
import org.commshed.network.Cell;
import org.commshed.network.Receiver;
import org.commshed.path.GroundProfile;
import org.commshed.path.PathLoss;
import org.commshed.path.PathPredictor;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Profile;
import org.commshed.profile.RadioPath;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;

/** Everything that is known of one link over a project's ground. Immutable. */
public final class LinkStudy {
    /** ITU-R P.676 begins here; below it the gases take under 0.006 dB a kilometre. */
    private static final double GAS_FROM_MHZ = 1000;

    private static final Term GAS = new Term("gas_db", "Atmospheric gases");
    private static final Term TUNED_HERE = new Term("tuned_local_db", "Tuned for this cell and place");
    private static final int HEIGHT_STEPS = 80;
    private static final double SAME_LOSS_DB = 1e-6;

    private final Catalog catalog;
    private final PathPredictor paths;
    private final Link link;
    private final GroundProfile ground;
    private final Clearance clearance;
    private final Clearance secondClearance;
    private final OptionalDouble uncountedRoofM;
    private final CellTuning tuning;
    private final PathLoss path;
    private final Prediction prediction;
    private final Budget forward;
    private final Budget backward;
    private final List<String> warnings = new ArrayList<>();

    /** One model or method on this path: its loss, or why it gives none. */
    public record Alternative(Description part, boolean isModel, OptionalDouble lossDb, List<String> warnings) {}

    /** Levels at the receiving end, against distance or height in metres. */
    public record Series(List<Double> metres, List<Double> levelsDbm) {}

    /**
     * Studies a link.
     *
     * @throws InvalidInputException if its ends coincide, its path leaves the terrain, or its model forbids it
     */
    public LinkStudy(Catalog catalog, Geodata geodata, Project project, Link asked) {
        this.catalog = catalog;
        paths = new PathPredictor(catalog, geodata, project);
        Optional<Cell> fromCell = cellOf(asked.from(), project);
        Optional<Cell> toCell = cellOf(asked.to(), project);
        link = placed(asked, project);
        ground = paths.ground(
                link.from().position(),
                link.to().position(),
                link.nearestSampling() ? PathPredictor.Sampling.NEAREST : PathPredictor.Sampling.BILINEAR,
                obstaclesOnPath());
        clearance = clearanceAt(link.propagation().kFactor());
        secondClearance = clearanceAt(link.secondK());
        uncountedRoofM = geodata.terrain().hasSurfaceModel()
                        && !geodata.buildings().bounds().isEmpty()
                ? UncountedRoofs.firstInTheWayM(ground, clearance, link.clearanceRule())
                : OptionalDouble.empty();
        path = predict(link.propagation());
        LatLon mast = link.from().position();
        tuning = project.fieldwork()
                .modelOf(link.propagation())
                .map(model ->
                        fromCell.isPresent() ? model.at(mast, fromCell.get()) : model.at(mast, link.frequencyMhz()))
                .orElse(CellTuning.NONE);
        prediction = withGas(withCellTuning(path.prediction()));
        warnings.addAll(prediction.warnings());
        if (ignoresBlockingObstacles()) {
            warnings.add(
                    "A surveyed obstacle blocks the ray but adds nothing to this model's loss, so the margin may be far too high");
        }
        double fromGainDbi = fromCell.map(cell -> gainDbi(project, cell, tuning, azimuthDeg(), path.departureSlope()))
                .orElse(link.from().gainDbi());
        double toGainDbi = toCell.map(cell -> gainDbi(project, cell, CellTuning.NONE, backAzimuthDeg(), arrivalSlope()))
                .orElse(link.to().gainDbi());
        forward = budget(link.from(), fromGainDbi, link.to(), toGainDbi);
        backward = budget(link.to(), toGainDbi, link.from(), fromGainDbi);
        availability().ifPresent(weather -> warnings.addAll(weather.warnings()));
        geodata.terrain().filledVoidsWarning(mast, link.to().position()).ifPresent(warnings::add);
    }

    /** The link, with its ends where their sites are and with the figures of their cells. */
    public Link link() {
        return link;
    }

    public GroundProfile ground() {
        return ground;
    }

    public Clearance clearance() {
        return clearance;
    }

    /** The clearance at the link's second k-factor. */
    public Clearance secondClearance() {
        return secondClearance;
    }

    /** The loss, with that of the gases if the link has a climate and is at 1 GHz or more. */
    public Prediction prediction() {
        return prediction;
    }

    public Budget forward() {
        return forward;
    }

    /** The budget from the far end back to the start, with the same loss. */
    public Budget backward() {
        return backward;
    }

    /** The margin of the weaker direction; for a link from a cell, that of the cell's signal, as on its map. */
    public double marginDb() {
        return isDownlink() ? forward.marginDb() : Math.min(forward.marginDb(), backward.marginDb());
    }

    private boolean isDownlink() {
        return link.from().cellId() != null && link.to().cellId() == null;
    }

    public double azimuthDeg() {
        return link.from().position().azimuthDeg(link.to().position());
    }

    public double backAzimuthDeg() {
        return link.to().position().azimuthDeg(link.from().position());
    }

    public Clearance.Verdict verdict() {
        return clearance.verdict(link.clearanceRule());
    }

    /** Whether a building is in the way that the verdict leaves out, because the terrain is a coarse surface model. */
    public boolean hasUncountedBuilding() {
        return uncountedRoofM.isPresent();
    }

    public List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** The verdict in a few sentences: what, where, by how much, and the fade margin. */
    public String verdictInWords(UnitSystem units) {
        double rule = link.clearanceRule();
        String where = units.distance(clearance.worstDistanceM()) + " from A";
        String zone = Numbers.plain(100 * rule) + " % of the Fresnel zone";
        String state = switch (verdict()) {
            case CLEAR ->
                "Clear: " + units.length(clearance.spareM(rule), 1) + " to spare over " + zone
                        + " at the tightest point, " + where;
            case FRESNEL_OBSTRUCTED ->
                "Fresnel zone obstructed " + where + ": " + units.length(-clearance.spareM(rule), 1)
                        + " short of clearing " + zone;
            case BLOCKED -> "Blocked " + where + ", by " + units.length(-clearance.worstGapM(), 1);
        };
        return state + ". "
                + (marginDb() >= 0
                        ? "Fade margin " + Numbers.fixed(marginDb(), 1) + " dB"
                        : "No fade margin: " + Numbers.fixed(-marginDb(), 1) + " dB short")
                + (isDownlink() ? " on the downlink." : ".")
                + (hasUncountedBuilding()
                        ? " A building " + units.distance(uncountedRoofM.orElseThrow())
                                + " from A is in the way, but is not counted on a surface model."
                        : "");
    }

    /** What rain and multipath leave of the year, if the link has a climate and is at 1 GHz or more. */
    public Optional<Availability> availability() {
        Climate climate = link.climate();
        if (climate == null || link.frequencyMhz() < GAS_FROM_MHZ) {
            return Optional.empty();
        }
        Hop hop = new Hop(
                link.frequencyMhz(),
                ground.lengthM() / 1000,
                clearance.rayM(0),
                clearance.rayM(ground.lengthM()),
                IntStream.range(0, ground.size())
                        .mapToDouble(ground::groundAmslM)
                        .average()
                        .orElseThrow(),
                ground.position(ground.size() / 2).latDeg(),
                path.predictor().radio().isVerticallyPolarized() ? Hop.VERTICAL : Hop.HORIZONTAL);
        // The availability takes the gases off the margin by itself.
        return Optional.of(
                Availability.of(hop, climate, marginDb() + climate.gasDbPerKm(link.frequencyMhz()) * hop.lengthKm()));
    }

    /** Every model, then every diffraction method on the link's model or, if that has its own, on free space. */
    public List<Alternative> alternatives() {
        Propagation own = link.propagation();
        Propagation base = catalog.model(own.model()).description().has(Trait.INCLUDES_DIFFRACTION)
                ? own.withModel("free-space")
                : own;
        return Stream.concat(
                        catalog.models().stream()
                                .map(Described::description)
                                .map(model -> alternative(model, true, own.withModel(model.id()))),
                        catalog.diffractionMethods().stream()
                                .map(Described::description)
                                .map(method -> alternative(method, false, base.withDiffraction(method.id()))))
                .toList();
    }

    /** The level at a receiver of the same height anywhere along the path, with the antennas' gains as they are at its end. */
    public Series levelByDistance() {
        double[] losses = paths.lossAlongDb(
                ground,
                link.propagation(),
                link.frequencyMhz(),
                link.from().heightM(),
                link.to().heightM());
        double gasDb = prediction.lossDb() - withCellTuning(path.prediction()).lossDb();
        double beforeLossDbm = forward.levelDbm() + prediction.lossDb();
        return new Series(
                IntStream.range(1, ground.size()).mapToObj(ground::distanceM).toList(),
                IntStream.range(1, ground.size())
                        .mapToObj(i -> beforeLossDbm
                                - losses[i]
                                - tuning.lossDb(link.from().position(), ground.position(i))
                                - gasDb * ground.distanceM(i) / ground.lengthM())
                        .toList());
    }

    /** The level at the far end for heights up to somewhat more than its own, or than the one that clears. */
    public Series levelByHeight() {
        double highestM = Math.min(
                1000,
                1.3 * Math.max(30, Math.max(link.to().heightM(), clearance.rxHeightToClearM(link.clearanceRule()))));
        List<Double> heights = IntStream.rangeClosed(0, HEIGHT_STEPS)
                .mapToObj(i -> 1 + (highestM - 1) * i / HEIGHT_STEPS)
                .toList();
        double beforeLossDbm = forward.levelDbm() + path.lossDb();
        return new Series(
                heights,
                heights.stream()
                        .map(heightM -> beforeLossDbm
                                - paths.lossDb(
                                        ground,
                                        link.propagation(),
                                        link.frequencyMhz(),
                                        link.from().heightM(),
                                        heightM))
                        .toList());
    }

    /** A link with its ends where their sites are, and with the figures of their cells. */
    static Link placed(Link asked, Project project) {
        Link moved = asked.following(project.network());
        return moved.withFrom(asCell(moved.from(), cellOf(asked.from(), project)))
                .withTo(asCell(moved.to(), cellOf(asked.to(), project)));
    }

    private Alternative alternative(Description part, boolean isModel, Propagation choice) {
        try {
            Prediction dry = predict(choice).prediction();
            Prediction other = withGas(choice.tuning() == null ? dry : withCellTuning(dry));
            return new Alternative(part, isModel, OptionalDouble.of(other.lossDb()), other.warnings());
        } catch (InvalidInputException e) {
            return new Alternative(part, isModel, OptionalDouble.empty(), List.of(String.valueOf(e.getMessage())));
        }
    }

    private PathLoss predict(Propagation choice) {
        catalog.predictor(
                        choice,
                        link.frequencyMhz(),
                        link.from().heightM(),
                        link.to().heightM())
                .requireAllowed(ground.lengthM() / 1000);
        return paths.predict(
                ground,
                choice,
                link.frequencyMhz(),
                link.from().heightM(),
                link.to().heightM());
    }

    private Prediction withGas(Prediction dry) {
        Climate climate = link.climate();
        if (climate == null
                || link.frequencyMhz() < GAS_FROM_MHZ
                || dry.terms().stream().anyMatch(part -> part.term().key().equals(GAS.key()))) {
            return dry;
        }
        return plus(dry, GAS, climate.gasDbPerKm(link.frequencyMhz()) * ground.lengthM() / 1000);
    }

    private Prediction withCellTuning(Prediction general) {
        double lossDb = tuning.lossDb(link.from().position(), link.to().position());
        return lossDb == 0 ? general : plus(general, TUNED_HERE, lossDb);
    }

    private static Prediction plus(Prediction base, Term term, double lossDb) {
        List<Prediction.Part> terms = Stream.concat(base.terms().stream(), Stream.of(new Prediction.Part(term, lossDb)))
                .toList();
        return new Prediction(base.lossDb() + lossDb, terms, base.edges(), base.effectiveHeightM(), base.warnings());
    }

    private Clearance clearanceAt(double kFactor) {
        return new Clearance(
                ground.profile(), link.from().heightM(), link.to().heightM(), link.frequencyMhz(), kFactor);
    }

    private List<SurveyedObstacle> obstaclesOnPath() {
        double lengthM = link.from().position().distanceM(link.to().position());
        List<SurveyedObstacle> onPath = link.obstacles().stream()
                .filter(obstacle -> obstacle.distanceM() < lengthM - 1)
                .toList();
        if (onPath.size() < link.obstacles().size()) {
            warnings.add("A surveyed obstacle lies beyond the end of the path, and is left out");
        }
        return onPath;
    }

    /** Whether the loss is the same without the surveyed obstacles that block the ray, as it is where a model reads bare ground. */
    private boolean ignoresBlockingObstacles() {
        IntPredicate blocks = i -> ground.obstacleHeightM(i) > 0
                && ground.groundAmslM(i) + ground.obstacleHeightM(i) + clearance.bulgeM(ground.distanceM(i))
                        > clearance.rayM(ground.distanceM(i));
        if (IntStream.range(0, ground.size()).noneMatch(blocks)) {
            return false;
        }
        Profile with = path.profile();
        Profile without = with.withClutter(IntStream.range(0, with.size())
                .mapToDouble(i -> blocks.test(i) ? 0 : with.clutterHeightM(i))
                .toArray());
        return Math.abs(path.predictor().predict(with).lossDb()
                        - path.predictor().predict(without).lossDb())
                < SAME_LOSS_DB;
    }

    private Budget budget(LinkEnd sender, double senderGainDbi, LinkEnd receiver, double receiverGainDbi) {
        List<Budget.Line> lines = new ArrayList<>();
        lines.add(new Budget.Line("Transmitter power", sender.powerDbm()));
        lines.add(new Budget.Line("Transmitter feeder", -sender.feederLossDb()));
        lines.add(new Budget.Line("Transmitter antenna gain", senderGainDbi));
        prediction.terms().forEach(part -> lines.add(new Budget.Line(part.term().label(), -part.lossDb())));
        lines.add(new Budget.Line("Receiver antenna gain", receiverGainDbi));
        lines.add(new Budget.Line("Receiver feeder", -receiver.feederLossDb()));
        double noiseDbm =
                Receiver.HANDSET.withNoiseFigureDb(receiver.noiseFigureDb()).noiseFloorDbm(link.bandwidthMhz());
        return new Budget(
                lines, sender.powerDbm() - sender.feederLossDb() + senderGainDbi, receiver.sensitivityDbm(), noiseDbm);
    }

    /** The tangent of the angle at which the far end sees the start, or what hides it. */
    private double arrivalSlope() {
        RadioPath geometry = path.predictor().pathOver(path.profile());
        int seen = geometry.lineOfSight() ? 0 : geometry.rxHorizon();
        return -geometry.slope(seen, geometry.receiver()) - geometry.lengthM() * geometry.curvaturePerM();
    }

    private static double gainDbi(Project project, Cell cell, CellTuning tuning, double bearingDeg, double slope) {
        return new AimedAntenna(tuning.weigh(project.patternOf(cell)), cell.azimuthDeg(), cell.mechanicalTiltDeg())
                .gainDbi(bearingDeg, Math.toDegrees(Math.atan(slope)));
    }

    private static Optional<Cell> cellOf(LinkEnd end, Project project) {
        return Optional.ofNullable(end.cellId()).flatMap(project.network()::cell);
    }

    private static LinkEnd asCell(LinkEnd end, Optional<Cell> cell) {
        return cell.map(own -> end.withHeightM(own.heightM())
                        .withPowerDbm(own.powerDbm())
                        .withFeederLossDb(own.feederLossDb()))
                .orElse(end.withCellId(null));
    }
}
