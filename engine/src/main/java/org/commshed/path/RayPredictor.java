package org.commshed.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.commshed.clutter.ClutterClass;
import org.commshed.clutter.ClutterUse;
import org.commshed.geo.Transect;
import org.commshed.geodata.Geodata;
import org.commshed.model.Description;
import org.commshed.model.Environment;
import org.commshed.model.Trace;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.Prediction;
import org.commshed.prediction.Predictor;
import org.commshed.prediction.Propagation;
import org.commshed.prediction.Tuning;
import org.commshed.profile.RadioPath;
import org.jspecify.annotations.Nullable;

/**
 * Predicts outward along profiles, with clutter and buildings. A map reads it along each of its rays; single paths come here
 * through a {@link PathPredictor}, so both follow the same rules. Not thread-safe.
 */
public final class RayPredictor {
    private static final String INSIDE =
            "A transmitter is lower than the building that it stands in, whose walls are not accounted for. Heights are above the ground, not the roof";

    private final Catalog catalog;
    private final Landscape landscape;
    private final Propagation choice;
    private final double frequencyMhz;
    private final double txHeightM;
    private final double rxHeightM;
    private final Description model;
    private final ClutterRules rules;
    private final Lane main;
    private final Lane amongBuildings;
    private final Map<Environment, Predictor> byEnvironment = new EnumMap<>(Environment.class);
    private @Nullable Predictor asChosen;
    private @Nullable Predictor open;
    private @Nullable GroundProfile current;
    private int receiver;
    private int firstBlock;
    private boolean buildingsDecided;
    private double departureSlope;

    /** Prepares a choice for one frequency and pair of heights above ground. */
    public RayPredictor(
            Catalog catalog,
            Landscape landscape,
            Propagation choice,
            double frequencyMhz,
            double txHeightM,
            double rxHeightM) {
        this.catalog = catalog;
        this.landscape = landscape;
        this.choice = choice;
        this.frequencyMhz = frequencyMhz;
        this.txHeightM = txHeightM;
        this.rxHeightM = rxHeightM;
        model = catalog.model(choice.model()).description();
        rules = ClutterRules.of(landscape, model, choice);
        main = new Lane(rules.main(), rxHeightM);
        amongBuildings =
                new Lane(new Lane.Content(false, true, false, rules.main().coast()), rxHeightM);
    }

    /**
     * Sets out along a line, and reports what its data leaves unaccounted for.
     *
     * @param stepM the step that suits the map. Where clutter has heights, a link's step is taken instead, since the loss
     *     behind it depends on that; and among buildings, never a longer one.
     * @param terrainAt the terrain at a distance, or NaN
     */
    public void begin(Transect line, double stepM, DoubleUnaryOperator terrainAt, Trace trace) {
        boolean built = landscape.geodata().buildings().bounds().stream().anyMatch(line.bounds()::intersects);
        double usedM =
                rules.main().heights() || (built && stepM > Geodata.PROFILE_STEP_M) ? Geodata.PROFILE_STEP_M : stepM;
        begin(
                new GroundProfile(landscape, line, usedM, List.of(), distances -> {
                    double[] terrain = new double[distances.length];
                    Arrays.setAll(terrain, i -> terrainAt.applyAsDouble(distances[i]));
                    return terrain;
                }),
                trace);
    }

    /** Moves the receiver out to the sample nearest a distance, and returns that sample's; NaN if the terrain ends before. */
    public double advanceTo(double distanceM) {
        GroundProfile ground = Objects.requireNonNull(current);
        double[] distances = ground.distancesM;
        while (receiver + 1 < distances.length && distances[receiver] + distances[receiver + 1] < 2 * distanceM) {
            receiver++;
        }
        return receiver < ground.size() ? distances[receiver] : Double.NaN;
    }

    /** The loss to the receiver, which stands in the class with an id. */
    public double lossDb(int classId, Trace trace) {
        ClutterClass type = landscape.classifier().classOf(classId);
        Predictor predictor = predictorFor(type);
        RadioPath path = main.reach(receiver, predictor);
        double lossDb = predictor.lossDb(path, trace) + rules.classLossDb(type, rxHeightM);
        buildingsDecided = false;
        if (receiver > firstBlock) {
            RadioPath blocked = amongBuildings.reach(receiver, openPredictor());
            double blockedDb = openPredictor().lossDb(blocked, trace);
            // Tuning was fitted to whichever the untuned model chose.
            buildingsDecided = blockedDb - openPredictor().tunedDb() > lossDb - predictor.tunedDb();
            path = buildingsDecided ? blocked : path;
            lossDb = buildingsDecided ? blockedDb : lossDb;
        }
        departureSlope = path.departureSlope();
        return lossDb + tunedClassDb(classId);
    }

    /** For the last loss, the tangent of the angle at which the signal leaves: to the receiver, or to what hides it. */
    public double departureSlope() {
        return departureSlope;
    }

    void begin(GroundProfile ground, Trace trace) {
        current = ground;
        receiver = 1;
        main.begin(ground);
        amongBuildings.begin(ground);
        firstBlock = rules.comparesBuildings() ? amongBuildings.firstBlock() : Integer.MAX_VALUE;
        rules.warnings().forEach(trace::warn);
        ground.warn(trace);
        landscape.geodata().buildings().assumptions().forEach(trace::warn);
        if (ground.buildingsM[0] > txHeightM) {
            trace.warn(INSIDE);
        }
    }

    /** The loss to the receiver, explained. */
    PathLoss explain(int classId, Collection<String> warnings) {
        ClutterClass type = landscape.classifier().classOf(classId);
        if (receiver > firstBlock) {
            lossDb(classId, Trace.SILENT);
        }
        Predictor predictor = buildingsDecided ? openPredictor() : predictorFor(type);
        Lane lane = buildingsDecided ? amongBuildings : main;
        RadioPath path = lane.reach(receiver, predictor);
        Prediction plain = predictor.predict(path);
        List<Prediction.Part> terms = new ArrayList<>(plain.terms());
        double classDb = buildingsDecided ? 0 : rules.classLossDb(type, rxHeightM);
        if (rules.use() == ClutterUse.CLASS_LOSS && !buildingsDecided) {
            terms.add(new Prediction.Part(PathLoss.CLASS_LOSS, classDb));
        }
        if (tunedClassDb(classId) != 0) {
            classDb += tunedClassDb(classId);
            terms.add(new Prediction.Part(Tuning.CLUTTER, tunedClassDb(classId)));
        }
        List<String> all = Stream.concat(plain.warnings().stream(), warnings.stream())
                .distinct()
                .toList();
        return new PathLoss(
                new Prediction(plain.lossDb() + classDb, terms, plain.edges(), plain.effectiveHeightM(), all),
                predictor,
                lane.profileTo(receiver),
                path.departureSlope(),
                rules.use(),
                buildingsDecided);
    }

    private double tunedClassDb(int classId) {
        Tuning tuning = choice.tuning();
        return tuning == null ? 0 : tuning.clutterDb().getOrDefault(classId, 0.0);
    }

    private Predictor predictorFor(@Nullable ClutterClass type) {
        Environment environment = rules.environment(type);
        if (environment == null) {
            asChosen = asChosen == null ? prepare(choice) : asChosen;
            return asChosen;
        }
        Predictor predictor = byEnvironment.get(environment);
        if (predictor == null) {
            predictor = prepare(choice.with(Environment.PARAMETER.name(), environment.id()));
            byEnvironment.put(environment, predictor);
        }
        return predictor;
    }

    private Predictor openPredictor() {
        open = open == null ? prepare(rules.open(model, choice)) : open;
        return open;
    }

    private Predictor prepare(Propagation propagation) {
        return catalog.predictor(propagation, frequencyMhz, txHeightM, rxHeightM);
    }
}
