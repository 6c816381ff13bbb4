package org.commshed.desktop.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commshed.map.Legend;
import org.commshed.map.Legends;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.project.ResultKind;
import org.commshed.tuning.Agreement;

/** What the colour of a sample on the map shows. */
enum Colouring {
    MEASURED("Measured level"),
    PREDICTED("Predicted level"),
    ERROR("Predicted − measured");

    final String label;

    Colouring(String label) {
        this.label = label;
    }

    /** A sample of no cell has only its logged value. */
    double valueOf(Drives.Drive drive, int sample) {
        Agreement levels = drive.agreement();
        return switch (this) {
            case MEASURED ->
                Double.isNaN(levels.measuredDbm(sample)) && !drive.samples().isPathLoss()
                        ? drive.samples().value(sample)
                        : levels.measuredDbm(sample);
            case PREDICTED -> levels.predictedDbm(sample);
            case ERROR -> levels.errorDb(sample);
        };
    }

    /** Levels have the colours of the map and, since a log goes on below the sensitivity, two more. */
    Legend legend(Project project) {
        if (this == ERROR) {
            List<Legend.Entry> steps =
                    new ArrayList<>(Legends.difference(ResultKind.LEVEL).entries());
            steps.add(steps.size() / 2, new Legend.Entry(Math.nextUp(-1.0), 1, 0xffffff, "within ±1"));
            return new Legend(label, steps, false);
        }
        double leastDbm = project.receiver().sensitivityDbm();
        Legend levels = Legend.level(leastDbm);
        return new Legend(
                levels.title(),
                Stream.concat(
                                levels.entries().stream(),
                                Stream.of(
                                        below(leastDbm - 10, leastDbm, 0xf4a582),
                                        below(Double.NEGATIVE_INFINITY, leastDbm - 10, 0xca0020)))
                        .toList(),
                false);
    }

    private static Legend.Entry below(double fromDbm, double toDbm, int colour) {
        return new Legend.Entry(fromDbm, toDbm, colour, "< " + Numbers.typeset(Numbers.plain(toDbm)));
    }
}
