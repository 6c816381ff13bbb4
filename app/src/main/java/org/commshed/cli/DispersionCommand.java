package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.commshed.coverage.CoverageEngine;
import org.commshed.dispersion.DelayProfile;
import org.commshed.dispersion.Simulcast;
import org.commshed.dispersion.TerrainEchoes;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.model.Numbers;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.raster.Grid;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed dispersion}. */
@Command(
        name = "dispersion",
        description = "Compute delay spread: from one cell's terrain echoes or, with no --cell, from simulcast.")
final class DispersionCommand extends Action {
    @Parameters(paramLabel = "PROJECT", description = "The project's folder; its settings give the thresholds.")
    Path project = Path.of("");

    @Option(names = "--cell", paramLabel = "CELL", description = "The name of the cell whose echoes to find.")
    @Nullable
    String cellName;

    @Option(
            names = "--at",
            paramLabel = "LAT,LON",
            converter = Units.Position.class,
            description = "List the echoes at this place, and make no map.")
    @Nullable
    LatLon at;

    @Mixin
    MapOutput out = new MapOutput();

    @Override
    void run(Report report) {
        requireMapName("--out", out.file);
        Project opened = ProjectFolder.at(project).read();
        Geodata ground = Geodata.open(opened.layers());
        CoverageEngine engine = new CoverageEngine(catalog());
        Grid spread;
        if (cellName == null) {
            refuse("without --cell", "--at");
            spread = Simulcast.spreadUs(engine.calculate(opened, ground).requireTerrainUnderSites(), progress());
        } else {
            TerrainEchoes echoes = new TerrainEchoes(ground, opened, cellNamed(opened, cellName), Progress.NONE);
            if (at != null) {
                refuse("to one place", "--out");
                list(echoes.profileAt(catalog(), ground, at), report);
                return;
            }
            spread = echoes.spreadUs(engine, ground, progress());
        }
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        spread.forEach(
                (x, y, value) -> DoubleStream.of(value).filter(Double::isFinite).forEach(values));
        report.count("pixels", "Pixels", values.getCount());
        report.number(
                "mean_spread_us",
                "Mean RMS delay spread",
                values.getCount() == 0 ? Double.NaN : values.getAverage(),
                2,
                "µs");
        report.number("max_spread_us", "Greatest", values.getMax(), 2, "µs");
        out.write("RMS delay spread", spread, DelayProfile.legend(), opened, ground, report);
    }

    private static void list(DelayProfile profile, Report report) {
        report.number("rms_spread_us", "RMS delay spread", profile.rmsSpreadUs(), 2, "µs");
        ArrayNode taps = report.json().putArray("taps");
        report.line("");
        report.row("DELAY", "LEVEL", "FROM");
        for (DelayProfile.Tap tap : profile.taps()) {
            taps.addObject()
                    .put("delay_us", tap.delayUs())
                    .put("level_dbm", tap.levelDbm())
                    .put("lat_deg", tap.from().latDeg())
                    .put("lon_deg", tap.from().lonDeg());
            report.row(
                    Numbers.fixed(tap.delayUs(), 2) + " µs",
                    Numbers.fixed(tap.levelDbm(), 1) + " dBm",
                    tap.from().toString());
        }
    }
}
