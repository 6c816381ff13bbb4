package org.commshed.planning;

import java.util.List;
import org.commshed.coverage.Calculation;
import org.commshed.coverage.Coverage;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.quantity.UnitSystem;
import org.commshed.task.Progress;

/**
 * What an optimiser proposes: the project with a new scenario as its active one. Every figure is from a full calculation.
 *
 * @param changes a table of what was changed, with a heading row
 */
public record Proposed(
        Project project, Figures before, Figures after, List<List<String>> changes, List<String> warnings) {
    /** The SINR from which covered ground counts as clean; our own choice. */
    static final double CLEAN_SINR_DB = 3;

    public Proposed {
        changes = List.copyOf(changes);
        warnings = List.copyOf(warnings);
    }

    /**
     * How good a network is.
     *
     * @param cleanKm2 the covered area whose SINR is at least {@link #CLEAN_SINR_DB}
     * @param demandPercent the share of the demand that is covered; ground and people are sampled at some 20,000 points
     */
    public record Figures(double coveredKm2, double cleanKm2, double demandPercent) {
        static Figures of(Planner planner, Project project, Progress progress) {
            if (project.cellsInPlay().isEmpty()) {
                return new Figures(0, 0, 0);
            }
            Calculation calculation = planner.engine().calculate(project, planner.geodata());
            Coverage coverage = calculation.coverage(progress.part(0, 0.8));
            double sensitivityDbm = project.receiver().sensitivityDbm();
            int clean = coverage.levelDbm()
                    .combine(
                            calculation.sinrDb(progress.part(0.8, 1)),
                            (level, sinr) -> level >= sensitivityDbm ? sinr : Double.NaN)
                    .count(sinr -> sinr >= CLEAN_SINR_DB);
            return new Figures(
                    coverage.coveredKm2(),
                    clean * coverage.levelDbm().extent().pixelAreaKm2(),
                    planner.demand().percentServed(coverage.levelDbm(), sensitivityDbm));
        }
    }

    /** The figures as a table, with a heading row. */
    public List<List<String>> figures(UnitSystem units) {
        return List.of(
                List.of("Result", "Before", "After"),
                List.of("Covered", units.area(before.coveredKm2()), units.area(after.coveredKm2())),
                List.of(
                        "Covered, with SINR of " + Numbers.plain(CLEAN_SINR_DB) + " dB or more",
                        units.area(before.cleanKm2()),
                        units.area(after.cleanKm2())),
                List.of(
                        "Share of the demand covered",
                        Numbers.fixed(before.demandPercent(), 0) + " %",
                        Numbers.fixed(after.demandPercent(), 0) + " %"));
    }
}
