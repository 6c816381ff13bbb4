package org.commshed.linkstudy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.commshed.atmosphere.Climate;
import org.commshed.link.Link;
import org.commshed.model.Description;
import org.commshed.model.Numbers;
import org.commshed.path.GroundProfile;
import org.commshed.pdf.Pages;
import org.commshed.plot.Plot;
import org.commshed.prediction.Catalog;
import org.commshed.profile.Profile;
import org.commshed.quantity.UnitSystem;
import org.commshed.storage.AtomicFiles;
import org.commshed.storage.FileProblem;

/** A study to hand on: a page of PDF, a picture of the profile, or the profile's numbers. */
public record LinkSheet(LinkStudy study, Catalog catalog, UnitSystem units, List<String> attribution) {
    /** The extensions that {@link #write} knows. */
    public static final List<String> EXTENSIONS = List.of(".pdf", ".png", ".csv");

    private static final int MOST_WARNINGS = 5;

    public LinkSheet {
        attribution = List.copyOf(attribution);
    }

    /** Writes a file in the format of its extension. */
    public void write(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".pdf")) {
            Pages.write(file, study.link().name(), this::addTo);
        } else if (name.endsWith(".png")) {
            Plot plot = profile();
            plot.title(
                    study.link().name(),
                    study.verdictInWords(units)
                            + (attribution.isEmpty() ? "" : "\n" + String.join(" · ", attribution)));
            AtomicFiles.write(file, draft -> Files.write(draft, plot.png(1000, 480)));
        } else if (name.endsWith(".csv")) {
            AtomicFiles.write(file, draft -> Files.write(draft, csv()));
        } else {
            throw new FileProblem(file, "the name must end in " + String.join(", ", EXTENSIONS));
        }
    }

    /** Adds the study to a document. It fits on one page. */
    public void addTo(Pages pages) {
        Link link = study.link();
        LinkTables tables = new LinkTables(study, units);
        pages.heading(link.name());
        study.verdictInWords(units).replace(". ", ".\n").lines().forEach(pages::strong);
        pages.note(
                "A is at " + link.from().position() + ", and B at " + link.to().position() + ". Predicted by "
                        + catalog.parts(link.propagation()).stream()
                                .map(Description::name)
                                .collect(Collectors.joining(" and "))
                        + ", with k = " + LinkTables.kFactor(link.propagation().kFactor()) + ".");
        pages.picture(profile().image(780, 300));
        ProfilePlot drawing = new ProfilePlot(study, units);
        Plot byDistance = new Plot(false);
        Plot byHeight = new Plot(false);
        byDistance.draw(false, plot -> drawing.drawLevelByDistance(plot, study.levelByDistance()));
        byHeight.draw(false, plot -> drawing.drawLevelByHeight(plot, study.levelByHeight()));
        pages.sideBySide(
                left -> left.picture(byDistance.image(380, 140)), right -> right.picture(byHeight.image(380, 140)));
        pages.sideBySide(left -> left.table(tables.budget()), right -> {
            right.table(tables.alignment());
            right.table(tables.path());
        });
        Climate climate = link.climate();
        if (climate != null && study.availability().isPresent()) {
            pages.note("Outage by ITU-R P.530, for a rain rate of " + Numbers.plain(climate.rainRateMmPerH())
                    + " mm/h and a geoclimatic factor of " + Numbers.plain(climate.geoclimaticFactor()) + ".");
        }
        List<String> warnings = study.warnings();
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> pages.note("Warning: " + warning + "."));
        if (warnings.size() > MOST_WARNINGS) {
            pages.note("There are " + (warnings.size() - MOST_WARNINGS) + " more warnings, which the program lists.");
        }
        attribution.forEach(pages::note);
    }

    private Plot profile() {
        Plot plot = new Plot(true);
        plot.draw(false, new ProfilePlot(study, units)::drawProfile);
        return plot;
    }

    /** Its first columns are those that a profile is read from. */
    private List<String> csv() {
        GroundProfile ground = study.ground();
        Profile blocking = ground.profile();
        Clearance clearance = study.clearance();
        List<Double> levels = study.levelByDistance().levelsDbm();
        List<String> lines = new ArrayList<>(
                List.of(
                        "distance_km,elevation_m,clutter_height_m,zone,lat,lon,bulge_m,ray_m,fresnel_radius_m,clearance_m,level_dbm"));
        for (int i = 0; i < ground.size(); i++) {
            double x = ground.distanceM(i);
            double topM = blocking.groundAmslM(i) + blocking.clutterHeightM(i) + clearance.bulgeM(x);
            lines.add(String.join(
                    ",",
                    Numbers.fixed(x / 1000, 6),
                    Numbers.fixed(blocking.groundAmslM(i), 3),
                    Numbers.fixed(blocking.clutterHeightM(i), 2),
                    ground.zone(i).name().toLowerCase(Locale.ROOT),
                    Numbers.fixed(ground.position(i).latDeg(), 7),
                    Numbers.fixed(ground.position(i).lonDeg(), 7),
                    Numbers.fixed(clearance.bulgeM(x), 3),
                    Numbers.fixed(clearance.rayM(x), 3),
                    Numbers.fixed(clearance.zoneRadiusM(x), 3),
                    Numbers.fixed(clearance.rayM(x) - topM, 3),
                    i == 0 ? "" : Numbers.fixed(levels.get(i - 1), 2)));
        }
        return lines;
    }
}
