package org.commshed.clearair;

import org.commshed.model.PropagationModel;
import org.commshed.model.Radio;
import org.commshed.model.Term;
import org.commshed.model.Trace;
import org.commshed.profile.RadioPath;

/**
 * Line of sight, diffraction, ducting and troposcatter, blended into one loss as both Recommendations do it (§4.6). Where
 * they differ, a subclass says how.
 */
abstract class Mechanisms implements PropagationModel.Loss {
    private static final Term FOCUSING = new Term("focusing_db", "Multipath and focusing");
    private static final Term DUCTING = new Term("ducting_db", "Ducting and layer reflection");
    private static final Term TROPOSCATTER = new Term("troposcatter_db", "Troposcatter");

    private final PathAnalysis analysis;
    private final Incidence.Table incidences;
    private final TerrainDiffraction diffraction;
    private final Ducting ducting;
    private final Troposcatter troposcatter;
    private final boolean isMedian;
    private final double decadesFromMedian;
    private final double atOneKmDb;

    Mechanisms(Radio radio, TerrainDiffraction diffraction, Ducting ducting, Troposcatter troposcatter) {
        this.diffraction = diffraction;
        this.ducting = ducting;
        this.troposcatter = troposcatter;
        analysis = new PathAnalysis(radio);
        incidences = new Incidence.Table(radio);
        isMedian = radio.number(Settings.TIME) == 50;
        decadesFromMedian = Math.log10(radio.number(Settings.TIME) / 50);
        atOneKmDb = 92.4 + 20 * Math.log10(radio.frequencyMhz() / 1000);
    }

    /** The angle by which a path counts as past line of sight, in F_j. */
    abstract double pastLineOfSightMrad(PathAnalysis path);

    /** The absorption along the ground and in ducts. */
    abstract double gasDbPerKm(RadioPath path);

    /** The absorption on the way through a scattering volume. */
    abstract double scatterGasDbPerKm();

    /** Reports any terms of the Recommendation's own, and returns its answer. */
    abstract double finishDb(RadioPath path, double blendedDb, double lineOfSightDb, double gasDb, Trace trace);

    @Override
    public final double lossDb(RadioPath given, double effectiveHeightM, Trace trace) {
        analysis.follow(given);
        RadioPath path = analysis.path();
        Incidence incidence = incidences.of(analysis);
        double km = analysis.lengthKm();
        double gasDbPerKm = gasDbPerKm(path);

        // Equations 8 to 10.
        double slantKm = path.slantDistanceM() / 1000;
        double gasDb = gasDbPerKm * slantKm;
        double clearDb = trace.term(Term.FREE_SPACE, atOneKmDb + 20 * Math.log10(slantKm)) + gasDb;
        double focusingPerDecadeDb = isMedian ? 0 : 2.6 * (1 - Math.exp(-0.1 * analysis.horizonsKm()));
        double lineOfSightDb = clearDb + trace.term(FOCUSING, focusingPerDecadeDb * decadesFromMedian);

        // Equations 41 and 43.
        double medianDb = diffraction.medianDb(analysis, given.hasTerrain() ? trace : Trace.SILENT);
        double timeShare = incidence.towardsAnomalous;
        double terrainDb = isMedian ? medianDb : medianDb + timeShare * (diffraction.anomalousDb(analysis) - medianDb);
        double diffractedDb = lineOfSightDb + trace.term(Term.DIFFRACTION, terrainDb);

        // Equations 57, 59 and 62: near line of sight, ducts over the sea undo that share of the diffraction.
        double blendedDb = withDuctingDb(incidence, lineOfSightDb, diffractedDb, gasDbPerKm * km);
        double overLandDb = (1 - path.seaFraction()) * terrainDb;
        double anomalousFocusingDb = focusingPerDecadeDb * (incidence.logBeta0 - Math.log10(50));
        double nearSightDb = incidence.isAnomalous
                ? lineOfSightDb + overLandDb
                : clearDb + medianDb + (isMedian ? 0 : timeShare * (anomalousFocusingDb + overLandDb - medianDb));
        if (nearSightDb != blendedDb) {
            blendedDb += (nearSightDb - blendedDb) * Functions.stepDown(3 * 0.8 * pastLineOfSightMrad(analysis) / 0.3);
        }
        trace.term(DUCTING, blendedDb - diffractedDb);

        // Equation 63.
        double scatterDb = troposcatter.lossDb(analysis, incidence) + scatterGasDbPerKm() * km;
        double combinedDb = Functions.rounded(blendedDb, scatterDb, -5 / Functions.LN_10);
        trace.term(TROPOSCATTER, combinedDb - blendedDb);
        return finishDb(given, combinedDb, lineOfSightDb, gasDb, trace);
    }

    /**
     * Equations 60 and 61. A duct counts only if its loss, which is at least that of line of sight, is below that of
     * diffraction. At the median time it seldom is, and a bound shows so without working it out.
     */
    private double withDuctingDb(Incidence incidence, double lineOfSightDb, double diffractedDb, double gasDb) {
        if (diffractedDb <= lineOfSightDb || diffractedDb <= ducting.leastLossDb(analysis, incidence) + gasDb) {
            return diffractedDb;
        }
        double ductedDb = Functions.rounded(ducting.lossDb(analysis, incidence) + gasDb, lineOfSightDb, 2.5);
        return ductedDb > diffractedDb ? diffractedDb : ductedDb + (diffractedDb - ductedDb) * incidence.shortness;
    }
}
