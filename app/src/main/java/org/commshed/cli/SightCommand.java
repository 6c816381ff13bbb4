package org.commshed.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.commshed.export.Export;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geodata.Geodata;
import org.commshed.linkstudy.Sight;
import org.commshed.model.Radio;
import org.commshed.network.Site;
import org.commshed.profile.Earth;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;
import org.commshed.raster.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code commshed viewshed}. */
@Command(
        name = "viewshed",
        description =
                "Map what an antenna sees: the viewshed, the Fresnel clearance, or the height needed for line of sight.")
final class SightCommand extends Action {
    @Option(
            names = "--at",
            required = true,
            paramLabel = "LAT,LON",
            converter = Units.Position.class,
            description = "The antenna's position.")
    LatLon at = new LatLon(0, 0);

    @Option(
            names = "--quantity",
            paramLabel = "WHAT",
            description =
                    "viewshed (1 or 0, the default), clearance (Fresnel radii; needs --frequency) or height_needed (m).")
    Sight.Kind quantity = Sight.Kind.VIEWSHED;

    @Option(
            names = "--radius",
            paramLabel = "KM",
            converter = Units.Distance.class,
            description = "How far to look (15).")
    double radiusKm = CoverageSettings.DEFAULT.radiusKm();

    @Option(
            names = "--resolution",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "The size of a pixel (30).")
    double resolutionM = CoverageSettings.DEFAULT.resolutionM();

    @Option(
            names = "--tx-height",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "The antenna's height above ground (30).")
    double txHeightM = 30;

    @Option(
            names = "--rx-height",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "The height above ground of what is to be seen (1.5).")
    double rxHeightM = 1.5;

    @Option(
            names = "--frequency",
            paramLabel = "MHZ",
            converter = Units.Frequency.class,
            description = "For the Fresnel zone.")
    @Nullable
    Double frequencyMhz;

    @Option(
            names = "--k-factor",
            paramLabel = "K",
            converter = Units.Ratio.class,
            description = "The effective earth radius factor (4/3).")
    double kFactor = Earth.STANDARD_K_FACTOR;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A .tif, .png, .kmz, .geojson or .gpkg.")
    Path out = Path.of("");

    @Mixin
    GeodataOptions geodata = new GeodataOptions();

    @Override
    void run(Report report) {
        if (quantity == Sight.Kind.CLEARANCE && frequencyMhz == null) {
            throw wrongCall("The Fresnel clearance needs --frequency");
        }
        requireMapName("--out", out);
        geodata.requireGround(!geodata.terrain.isEmpty(), this);
        Radio radio = fromOptions(() ->
                new Radio(Objects.requireNonNullElse(frequencyMhz, 1000.0), txHeightM, rxHeightM, kFactor, Map.of()));
        Project given = fromOptions(() -> geodata.applyTo(Project.named(quantity.label()))
                .withCoverage(CoverageSettings.DEFAULT.withSize(radiusKm, resolutionM)));
        Project project =
                geodata.download.addTo(given, () -> Optional.of(Bounds.around(at, radiusKm * 1000)), this, report);
        Geodata ground = Geodata.open(project.layers());
        Grid grid = new Sight(catalog(), ground, project)
                .map(quantity, new Sight.Outlook(at, txHeightM, radio.frequencyMhz(), rxHeightM, kFactor), progress());
        new Export(
                        quantity.label(),
                        grid,
                        quantity.legend(),
                        List.of(new Site(1, "Antenna", at, List.of())),
                        ground.attribution(project.layers()))
                .write(out);
        int missing = grid.count(Double::isInfinite);
        if (missing > 0) {
            report.warn("Terrain is missing for " + missing + " pixels, which are left as no-data");
        }
        report.count("pixels", "Pixels", grid.count(value -> true));
        report.count("pixels_without_terrain", "Pixels without terrain", missing);
        report.text("out", "Written to", out.toString());
    }
}
