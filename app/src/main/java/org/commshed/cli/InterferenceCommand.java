package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.commshed.geodata.Geodata;
import org.commshed.linkstudy.InterferenceStudy;
import org.commshed.model.Numbers;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed interference}. */
@Command(name = "interference", description = "Study how one cell interferes with another, by ITU-R P.452.")
final class InterferenceCommand extends Action {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    Path project = Path.of("");

    @Option(
            names = "--interferer",
            required = true,
            paramLabel = "CELL",
            description = "The name of the cell that transmits.")
    String interferer = "";

    @Option(names = "--victim", required = true, paramLabel = "CELL", description = "The name of the cell to protect.")
    String victim = "";

    @Option(
            names = "--criterion",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "The I/N that the victim can bear (-10).")
    double interferenceToNoiseDb = InterferenceStudy.Criterion.USUAL.interferenceToNoiseDb();

    @Option(
            names = "--time",
            paramLabel = "PCT",
            converter = Units.Ratio.class,
            description = "The share of time for which that may be exceeded (20).")
    double percent = InterferenceStudy.Criterion.USUAL.percent();

    @Option(
            names = "--noise-figure",
            paramLabel = "DB",
            converter = Units.Decibels.class,
            description = "Of the victim's receiver (5).")
    double noiseFigureDb = InterferenceStudy.Criterion.USUAL.noiseFigureDb();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the model; see 'commshed models p452'. Repeatable.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Override
    void run(Report report) {
        RadioOptions radio = new RadioOptions();
        radio.settings = settings;
        InterferenceStudy.Criterion criterion = fromOptions(() -> new InterferenceStudy.Criterion(
                interferenceToNoiseDb,
                percent,
                noiseFigureDb,
                radio.propagation(Propagation.of("p452"), catalog(), report).settings()));
        Project opened = ProjectFolder.at(project).read();
        InterferenceStudy study = InterferenceStudy.of(
                catalog(),
                Geodata.open(opened.layers()),
                opened,
                cellNamed(opened, interferer),
                cellNamed(opened, victim),
                criterion);
        report.line(study.verdictInWords() + "\n");
        ArrayNode levels = report.json()
                .put("distance_km", study.distanceKm())
                .put("level_dbm", study.levelDbm())
                .put("criterion_dbm", study.criterionDbm())
                .put("margin_db", study.marginDb())
                .putArray("levels");
        report.row("TIME", "LOSS", "LEVEL");
        for (InterferenceStudy.Level level : study.points()) {
            levels.addObject()
                    .put("time_pct", level.percent())
                    .put("loss_db", level.lossDb())
                    .put("level_dbm", level.levelDbm());
            report.row(
                    Numbers.plain(level.percent()) + " %",
                    Numbers.fixed(level.lossDb(), 2) + " dB",
                    Numbers.fixed(level.levelDbm(), 2) + " dBm");
        }
        report.warnAll(study.warnings());
    }
}
