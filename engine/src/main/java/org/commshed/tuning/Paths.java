package org.commshed.tuning;

/** Runs models over the paths to readings. Each profile is made once, however many models run over it. */
final class Paths {
    private static final int CHUNK = 32;
    private static final int MOST_PREDICTORS = 2000;

    /** Coefficients under which each term that the predictor reports is the very thing that the coefficient scales. */
    private static final Tuning PROBE = new Tuning("probe", 0, 1, 1, 1, 2);

    final Project project;
    private final Catalog catalog;
    private final Geodata geodata;

    /** What one model said about each reading; null where there is no terrain. */
    static final class Run {
        final @Nullable PathTerms[] terms;
        final Set<String> warnings = new ConcurrentSkipListSet<>();
        volatile @Nullable String refusal;

        private Run(int size) {
            terms = new PathTerms[size];
        }
    }

    private record Setting(Propagation propagation, double frequencyMhz, double txHeightM, double rxHeightM) {}

    Paths(Catalog catalog, Project project, Geodata geodata) {
        this.catalog = catalog;
        this.project = project;
        this.geodata = geodata;
    }

    boolean isFlat() {
        return geodata.terrain().bounds().isEmpty();
    }

    List<String> clutterAt(List<LatLon> positions) {
        return Collections.nCopies(positions.size(), "");
    }

    /** Runs untuned models, noting what tuning could scale. A model that refuses a path is given no more. */
    List<Run> probe(List<Propagation> models, List<Reading> readings, Progress progress) {
        List<Propagation> probes = models.stream().map(model -> model.withTuning(PROBE)).toList();
        List<Run> runs = models.stream().map(model -> new Run(readings.size())).toList();
        forEachPath(readings, progress, (worker, index) -> {
            for (int i = 0; i < runs.size(); i++) {
                Run run = runs.get(i);
                try {
                    run.terms[index] = run.refusal == null ? worker.terms(probes.get(i), run.warnings) : null;
                } catch (InvalidInputException e) {
                    run.refusal = e.getMessage();
                }
            }
        });
        return runs;
    }

    /** The level that the project predicts for each reading, with any tuning but without correction layers. */
    double[] levelsDbm(List<Reading> readings, Progress progress) {
        double[] levels = new double[readings.size()];
        Arrays.fill(levels, Double.NaN);
        forEachPath(readings, progress, (worker, index) -> {
            Transmitter from = readings.get(index).from();
            Propagation propagation = project.propagationOf(project.network().cell(from.cell().id()).orElse(from.cell()));
            PathTerms terms = worker.terms(propagation, new HashSet<>());
            CellTuning tuning = project.fieldwork().modelOf(propagation)
                    .map(model -> model.at(from.position(), from.cell()))
                    .orElse(CellTuning.NONE);
            levels[index] = terms.levelDbm() - worker.tunedDb - (tuning.patternWeight() - 1) * terms.patternDb() - tuning.offsetDb();
        });
        return levels;
    }

    /** 1 for each reading in line of sight, and otherwise 0. */
    double[] lineOfSight(List<Reading> readings, Progress progress) {
        double[] clear = new double[readings.size()];
        Propagation bare = Propagation.of("free-space").withKFactor(project.propagation().kFactor());
        forEachPath(readings, progress, (worker, index) ->
                clear[index] = worker.path(worker.predictor(bare, new HashSet<>())).lineOfSight() ? 1 : 0);
        return clear;
    }

    private void forEachPath(List<Reading> readings, Progress progress, ObjIntConsumer<Worker> visitor) {
        boolean flat = isFlat();
        Parallel.withWorkers((readings.size() + CHUNK - 1) / CHUNK, progress, () -> {
            Worker worker = new Worker(readings.get(0));
            return chunk -> {
                for (int i = chunk * CHUNK; i < Math.min(readings.size(), (chunk + 1) * CHUNK); i++) {
                    if (worker.moveTo(readings.get(i), flat)) {
                        visitor.accept(worker, i);
                    }
                }
            };
        });
    }

    /** One thread's models, and the path that they are on. */
    private final class Worker implements Trace {
        private final Map<Setting, Predictor> predictors = new HashMap<>();
        private final Map<Integer, RadiationPattern> patterns = new HashMap<>();
        private final Map<Term, Double> tuned = new HashMap<>();
        private Reading reading;
        private @Nullable Profile profile;
        private boolean shortcuts;
        private double tunedDb;

        Worker(Reading first) {
            reading = first;
        }

        @Override
        public double term(Term term, double lossDb) {
            if (Tuning.TERMS.contains(term)) {
                tuned.put(term, lossDb);
            }
            return lossDb;
        }

        @Override
        public boolean allowsShortcuts() {
            return shortcuts;
        }

        /** False if terrain is missing on the way. */
        boolean moveTo(Reading next, boolean flat) {
            reading = next;
            LatLon site = next.from().position();
            try {
                profile = flat ? null : geodata.profile(site,
                        next.distanceM() > 1.01 * Reading.LEAST_DISTANCE_M ? next.position() : site.travel(0, next.distanceM()));
                return next.distanceM() <= 2e6;
            } catch (InvalidInputException e) {
                return false;
            }
        }

        Predictor predictor(Propagation propagation, Set<String> warnings) {
            if (predictors.size() > MOST_PREDICTORS) {
                predictors.clear();
            }
            Cell cell = reading.from().cell();
            return predictors.computeIfAbsent(new Setting(propagation, cell.frequencyMhz(), cell.heightM(), reading.heightM()), key -> {
                Predictor predictor = catalog.predictor(propagation, key.frequencyMhz(), key.txHeightM(), key.rxHeightM());
                warnings.addAll(predictor.warnings());
                return predictor;
            });
        }

        RadioPath path(Predictor predictor) {
            Radio radio = predictor.radio();
            return profile == null
                    ? GeometryCursor.withoutTerrain(reading.distanceM(), radio.txHeightM(), radio.rxHeightM(), radio.kFactor())
                    : predictor.pathOver(profile);
        }

        /** The untuned level and its terms. What tuning added to the loss is left in {@code tunedDb}. */
        PathTerms terms(Propagation propagation, Set<String> warnings) {
            Predictor predictor = predictor(propagation, warnings);
            RadioPath path = path(predictor);
            tuned.clear();
            double lossDb = lossDb(predictor, path, warnings);
            tunedDb = tuned.values().stream().mapToDouble(db -> db).sum();
            Cell cell = reading.from().cell();
            RadiationPattern pattern = patterns.computeIfAbsent(cell.id(), id -> project.patternOf(cell));
            double gainDbi = new AimedAntenna(pattern, cell.azimuthDeg(), cell.mechanicalTiltDeg())
                    .gainDbi(reading.azimuthDeg(), Math.toDegrees(Math.atan(path.departureSlope())));
            return new PathTerms(
                    cell.powerDbm() - cell.feederLossDb() + gainDbi - (lossDb - tunedDb),
                    lossDb - tunedDb,
                    pattern.peakGainDbi() - gainDbi,
                    tuned.getOrDefault(Tuning.DIFFRACTION, 0.0),
                    tuned.getOrDefault(Tuning.SLOPE, 0.0),
                    tuned.getOrDefault(Tuning.TX_HEIGHT, 0.0),
                    tuned.getOrDefault(Tuning.RX_HEIGHT, 0.0));
        }

        /** As a single path has it or, where that is refused, as a map does. */
        private double lossDb(Predictor predictor, RadioPath path, Set<String> warnings) {
            try {
                shortcuts = false;
                return predictor.lossDb(path, this);
            } catch (InvalidInputException e) {
                shortcuts = true;
                warnings.add("Some paths are approximated as on a map: " + e.getMessage());
                return predictor.lossDb(path, this);
            }
        }
    }
}
