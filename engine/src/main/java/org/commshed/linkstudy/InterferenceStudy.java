package org.commshed.linkstudy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.model.Numbers;
import org.commshed.network.Cell;
import org.commshed.network.Receiver;
import org.commshed.network.Site;
import org.commshed.prediction.Catalog;
import org.commshed.prediction.EffectiveHeight;
import org.commshed.prediction.Propagation;
import org.commshed.profile.Earth;
import org.commshed.project.Project;

/**
 * How strongly one cell reaches another's receiver, by Recommendation ITU-R P.452, for the share of time for which the level
 * is exceeded. Both antennas count with their gain toward the other's horizon, and the whole of the interferer's power counts
 * as far as the two channels overlap.
 *
 * @param points from the rarest time to the median
 * @param criterionDbm the level that may be exceeded for no more than {@code criterionPercent} of the time
 * @param levelDbm the level that is exceeded for that share of the time
 */
public record InterferenceStudy(
        double distanceKm,
        List<Level> points,
        double criterionPercent,
        double criterionDbm,
        double levelDbm,
        List<String> warnings) {
    /** Channels that only touch seem to overlap by a rounding error, which is far less than this. */
    private static final double TOUCHING_MHZ = 1e-9;

    private static final double[] PERCENTS = {
        0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 50
    };

    public InterferenceStudy {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    /** A level at the victim's receiver, and the share of time for which it is exceeded. */
    public record Level(double percent, double lossDb, double levelDbm) {}

    /**
     * What the victim can bear: interference this far above its noise floor (so usually negative), for a share of the time.
     *
     * @param settings those of P.452, such as its climate
     */
    public record Criterion(
            double interferenceToNoiseDb, double percent, double noiseFigureDb, Map<String, String> settings) {
        /** Our own default: a long-term criterion of the kind that is usual for fixed links. */
        public static final Criterion USUAL = new Criterion(-10, 20, 5, Map.of());

        public Criterion {
            Numbers.requireWithin("I/N", interferenceToNoiseDb, -60, 100, "dB");
            Numbers.requireWithin("The share of time", percent, 0.001, 50, "%");
            Numbers.requireWithin("Noise figure", noiseFigureDb, 0, 40, "dB");
            settings = Map.copyOf(settings);
        }

        public Criterion withInterferenceToNoiseDb(double value) {
            return new Criterion(value, percent, noiseFigureDb, settings);
        }

        public Criterion withPercent(double value) {
            return new Criterion(interferenceToNoiseDb, value, noiseFigureDb, settings);
        }

        public Criterion withNoiseFigureDb(double value) {
            return new Criterion(interferenceToNoiseDb, percent, value, settings);
        }

        public Criterion withSettings(Map<String, String> value) {
            return new Criterion(interferenceToNoiseDb, percent, noiseFigureDb, value);
        }
    }

    /** Positive if the victim is protected. */
    public double marginDb() {
        return criterionDbm - levelDbm;
    }

    /**
     * Studies two cells of a project.
     *
     * @throws InvalidInputException if they share a site, the path leaves the terrain, or P.452 forbids the frequency
     */
    public static InterferenceStudy of(
            Catalog catalog, Geodata geodata, Project project, Cell interferer, Cell victim, Criterion criterion) {
        Propagation p452 =
                new Propagation("p452", "none", EffectiveHeight.GROUND, Earth.STANDARD_K_FACTOR, criterion.settings());
        Link link = Link.between(0, "Interference", endOf(project, interferer), endOf(project, victim))
                .withFrequencyMhz(interferer.frequencyMhz())
                .withClimate(null);
        double overlapMhz = overlapMhz(interferer, victim);
        double shareDb = overlapMhz > 0 ? 10 * Math.log10(overlapMhz / interferer.bandwidthMhz()) : 0;
        DoubleFunction<LinkStudy> at = percent -> new LinkStudy(
                catalog, geodata, project, link.withPropagation(p452.with("time", Double.toString(percent))));
        LinkStudy deciding = at.apply(criterion.percent());
        List<String> warnings = new ArrayList<>(deciding.warnings());
        if (overlapMhz == 0) {
            warnings.add(
                    "The two channels do not overlap. The levels are those of the whole signal, before the victim's filter");
        }
        List<Level> points = Arrays.stream(PERCENTS)
                .mapToObj(percent -> {
                    LinkStudy study = at.apply(percent);
                    return new Level(
                            percent,
                            study.prediction().lossDb(),
                            study.forward().levelDbm() + shareDb);
                })
                .toList();
        double noiseDbm =
                Receiver.HANDSET.withNoiseFigureDb(criterion.noiseFigureDb()).noiseFloorDbm(victim.bandwidthMhz());
        return new InterferenceStudy(
                deciding.ground().lengthM() / 1000,
                points,
                criterion.percent(),
                noiseDbm + criterion.interferenceToNoiseDb(),
                deciding.forward().levelDbm() + shareDb,
                warnings);
    }

    /** The answer in a sentence. */
    public String verdictInWords() {
        return (marginDb() >= 0
                        ? "Protected, with " + Numbers.fixed(marginDb(), 1) + " dB to spare"
                        : "Not protected, by " + Numbers.fixed(-marginDb(), 1) + " dB")
                + ": for " + Numbers.plain(criterionPercent) + " % of the time the interference exceeds "
                + Numbers.fixed(levelDbm, 1)
                + " dBm, and the criterion is " + Numbers.fixed(criterionDbm, 1) + " dBm.";
    }

    /** The band that two cells share. As on maps, those of one frequency share none if their channel numbers differ. */
    private static double overlapMhz(Cell one, Cell other) {
        if (one.frequencyMhz() == other.frequencyMhz()
                && one.channel() != null
                && other.channel() != null
                && !one.channel().equals(other.channel())) {
            return 0;
        }
        double reachMhz =
                (one.bandwidthMhz() + other.bandwidthMhz()) / 2 - Math.abs(one.frequencyMhz() - other.frequencyMhz());
        return reachMhz < TOUCHING_MHZ ? 0 : Math.min(reachMhz, Math.min(one.bandwidthMhz(), other.bandwidthMhz()));
    }

    private static LinkEnd endOf(Project project, Cell cell) {
        Site site = project.network().siteOf(cell.id()).orElseThrow();
        return LinkEnd.at(site.position()).movedTo(site.position(), site.id()).withCellId(cell.id());
    }
}
