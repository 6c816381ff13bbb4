package org.commshed.desktop.survey;

import org.commshed.map.Legend;
import org.commshed.map.Legends;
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

    Legend legend(Project project) {
        return this == ERROR
                ? Legends.difference(ResultKind.LEVEL)
                : Legend.level(project.receiver().sensitivityDbm());
    }
}
