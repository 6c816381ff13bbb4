package org.commshed.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.export.Export;
import org.commshed.geo.Bounds;
import org.commshed.geo.LatLon;
import org.commshed.geo.Transect;
import org.commshed.geodata.Geodata;
import org.commshed.link.Link;
import org.commshed.linkstudy.Clearance;
import org.commshed.linkstudy.LinkMatrix;
import org.commshed.linkstudy.LinkSheet;
import org.commshed.linkstudy.LinkStudy;
import org.commshed.linkstudy.LinkTables;
import org.commshed.linkstudy.Repeaters;
import org.commshed.linkstudy.Sight;
import org.commshed.model.Numbers;
import org.commshed.network.Site;
import org.commshed.path.GroundProfile;
import org.commshed.prediction.Propagation;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.commshed.quantity.UnitSystem;
import org.commshed.storage.AtomicFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code commshed link}. */
@Command(
        name = "link",
        description = "Study one path: clearance, budget, mast heights and outage.",
        customSynopsis = {
            "commshed link --from LAT,LON --to LAT,LON --frequency MHZ --terrain PATH [OPTIONS]",
            "       commshed link PROJECT (--name LINK | --matrix) [OPTIONS]"
        })
final class LinkCommand extends Action {
    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = "A project, for its ground and its saved links.")
    @Nullable
    Path project;

    @Option(names = "--name", paramLabel = "LINK", description = "One of the project's links, as it was saved.")
    @Nullable
    String name;

    @Option(names = "--matrix", description = "Study every pair of the project's sites.")
    boolean matrix;

    @Option(
            names = "--from",
            paramLabel = "LAT,LON",
            converter = Units.Position.class,
            description = "The transmitter.")
    @Nullable
    LatLon from;

    @Option(names = "--to", paramLabel = "LAT,LON", converter = Units.Position.class, description = "The receiver.")
    @Nullable
    LatLon to;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write a .pdf page, a .png of the profile, or its numbers as .csv.")
    @Nullable
    Path out;

    @Option(names = "--all-models", description = "Also list every model and diffraction method on this path.")
    boolean allModels;

    @Option(
            names = "--repeaters",
            paramLabel = "M",
            converter = Units.Length.class,
            description = "Also find the best places for a repeater on a mast of this height.")
    @Nullable
    Double repeaterMastM;

    @Option(
            names = "--repeater-map",
            paramLabel = "FILE",
            description = "With --repeaters, write the map of the ground that clears both ends.")
    @Nullable
    Path repeaterMap;

    @Mixin
    LinkOptions radios = new LinkOptions();

    @Mixin
    RadioOptions radio = new RadioOptions();

    @Mixin
    GeodataOptions geodata = new GeodataOptions();

    @Override
    void run(Report report) {
        requireExtension("--out", out, LinkSheet.EXTENSIONS);
        requireMapName("--repeater-map", repeaterMap);
        if (repeaterMastM == null) {
            refuse("without --repeaters", "--repeater-map");
        }
        if (matrix) {
            refuse("to a matrix", "--out", "--all-models", "--repeaters", "--from", "--to");
        }
        if (project == null) {
            refuse("without a PROJECT", "--name", "--matrix");
        }
        Project given = radio.withTuned(geodata.applyTo(
                project == null
                        ? Project.named("Link")
                        : ProjectFolder.at(project).read()));
        geodata.requireGround(!given.layers().isEmpty(), this);
        Link link = linkIn(given, report);
        Project opened = geodata.download.addTo(given, () -> groundNeeded(given, link), this, report);
        Geodata ground = Geodata.open(opened.layers());
        if (matrix) {
            addMatrix(LinkMatrix.of(catalog(), ground, opened, opened.network().sites(), link, progress()), report);
            return;
        }
        LinkStudy study = new LinkStudy(catalog(), ground, opened, link);
        describe(study, report);
        if (allModels) {
            addAlternatives(study, report);
        }
        List<String> credits = ground.attribution(opened.layers());
        try (AtomicFiles files = new AtomicFiles()) {
            if (repeaterMastM != null) {
                Repeaters found = Repeaters.find(catalog(), ground, opened, study.link(), repeaterMastM, progress());
                addRepeaters(found, report);
                if (repeaterMap != null) {
                    new Export("Repeater ground", found.clearance(), Sight.Kind.CLEARANCE.legend(), List.of(), credits)
                            .addTo(files, repeaterMap);
                }
            }
            if (out != null) {
                new LinkSheet(study, catalog(), UnitSystem.METRIC, credits).write(out);
            }
            files.commit();
        }
    }

    /** The box around the path, or around all sites for a matrix. Repeaters are looked for to the sides as well. */
    private Optional<Bounds> groundNeeded(Project opened, Link link) {
        if (matrix) {
            List<LatLon> sites =
                    opened.network().sites().stream().map(Site::position).toList();
            return sites.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Bounds.around(sites).grown(0.05));
        }
        Link placed = link.following(opened.network());
        Transect path = Geodata.path(placed.from().position(), placed.to().position());
        return Optional.of(
                repeaterMastM == null
                        ? path.bounds()
                        : Bounds.around(path.position(path.lengthM() / 2), Math.max(2000, 1.5 * path.lengthM())));
    }

    private Link linkIn(Project opened, Report report) {
        if (name != null) {
            refuse("to a saved link", "--from", "--to", "--frequency", "--tx-height", "--rx-height");
            refuse("to a saved link", LinkOptions.NAMES);
            Link saved = opened.links().stream()
                    .filter(link -> link.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> wrongCall("The project has no link '" + name + "'. Its links: "
                            + opened.links().stream().map(Link::name).collect(Collectors.joining("; "))));
            return fromOptions(() -> saved.withPropagation(radio.propagation(saved.propagation(), catalog(), report)));
        }
        if (!matrix && (from == null || to == null)) {
            throw wrongCall("Give both --from and --to");
        }
        LatLon start = Objects.requireNonNullElse(from, new LatLon(0, 0));
        LatLon end = Objects.requireNonNullElse(to, new LatLon(0, 0));
        return fromOptions(() -> {
            Propagation propagation = radio.propagation(catalog(), report);
            if (!matrix) {
                radio.predictor(catalog(), propagation)
                        .requireAllowed(Geodata.path(start, end).lengthM() / 1000);
            }
            return radios.link(start, end, radio).withPropagation(propagation);
        });
    }

    private static void describe(LinkStudy study, Report report) {
        Clearance clearance = study.clearance();
        GroundProfile ground = study.ground();
        double rule = study.link().clearanceRule();
        ObjectNode json = report.json()
                .put("verdict", study.verdict().name().toLowerCase(Locale.ROOT))
                .put("distance_km", ground.lengthM() / 1000)
                .put("azimuth_deg", study.azimuthDeg())
                .put("back_azimuth_deg", study.backAzimuthDeg())
                .put("tx_elevation_deg", clearance.txElevationDeg())
                .put("rx_elevation_deg", clearance.rxElevationDeg())
                .put("tx_ground_m", ground.groundAmslM(0))
                .put("rx_ground_m", ground.groundAmslM(ground.size() - 1))
                .put("line_of_sight", study.verdict() != Clearance.Verdict.BLOCKED)
                .put("fresnel_clearance", clearance.worstRatio())
                .put("second_k_fresnel_clearance", study.secondClearance().worstRatio())
                .put("worst_point_km", clearance.worstDistanceM() / 1000)
                .put("worst_clearance_m", clearance.worstGapM())
                .put("rx_height_to_clear_m", clearance.rxHeightToClearM(rule))
                .put("tx_height_to_clear_m", clearance.txHeightToClearM(rule))
                .put("both_heights_to_clear_m", clearance.equalHeightToClearM(rule))
                .put("loss_db", study.prediction().lossDb())
                .put("eirp_dbm", study.forward().eirpDbm())
                .put("erp_dbm", study.forward().erpDbm())
                .put("level_dbm", study.forward().levelDbm())
                .put("back_level_dbm", study.backward().levelDbm())
                .put("noise_floor_dbm", study.forward().noiseFloorDbm())
                .put("margin_db", study.marginDb());
        clearance.reflectionDistanceM().ifPresent(distanceM -> json.put("reflection_point_km", distanceM / 1000));
        study.availability()
                .ifPresent(weather -> json.put("gas_loss_db", weather.gasLossDb())
                        .put("rain_outage_min", weather.rain().minutesAYear())
                        .put("multipath_outage_min", weather.multipath().minutesAYear())
                        .put("availability_pct", weather.percent()));
        ObjectNode terms = json.putObject("terms");
        study.prediction().terms().forEach(part -> terms.put(part.term().key(), part.lossDb()));
        report.line(study.verdictInWords(UnitSystem.METRIC));
        LinkTables tables = new LinkTables(study, UnitSystem.METRIC);
        Stream.of(tables.path(), tables.alignment(), tables.budget()).forEach(report::table);
        report.warnAll(study.warnings());
    }

    private static void addAlternatives(LinkStudy study, Report report) {
        ArrayNode models = report.json().putArray("models");
        ArrayNode methods = report.json().putArray("diffraction");
        report.line("");
        report.row("MODEL OR METHOD", "LOSS", "DOUBTS");
        for (LinkStudy.Alternative other : study.alternatives()) {
            Double lossDb = other.lossDb().isPresent() ? other.lossDb().getAsDouble() : null;
            (other.isModel() ? models : methods)
                    .addObject()
                    .put("id", other.part().id())
                    .put("loss_db", lossDb)
                    .put("valid", other.warnings().isEmpty());
            report.row(
                    (other.isModel() ? "" : "+ ") + other.part().id(),
                    lossDb == null ? "-" : Numbers.fixed(lossDb, 2) + " dB",
                    other.warnings().stream().findFirst().orElse(""));
        }
    }

    private static void addRepeaters(Repeaters found, Report report) {
        ArrayNode places = report.json().putArray("repeaters");
        if (found.best().isEmpty()) {
            report.warn("No place meets the clearance rule toward both ends. Try a taller mast, or two repeaters");
            return;
        }
        report.line("");
        report.row("REPEATER AT", "GROUND", "FIRST HOP", "SECOND HOP", "CLEARANCE");
        for (Repeaters.Candidate place : found.best()) {
            places.addObject()
                    .put("lat_deg", place.position().latDeg())
                    .put("lon_deg", place.position().lonDeg())
                    .put("ground_m", place.groundAmslM())
                    .put("first_hop_km", place.firstHopKm())
                    .put("second_hop_km", place.secondHopKm())
                    .put("fresnel_clearance", place.clearance());
            report.row(
                    place.position().toString(),
                    Numbers.fixed(place.groundAmslM(), 0) + " m",
                    Numbers.fixed(place.firstHopKm(), 2) + " km",
                    Numbers.fixed(place.secondHopKm(), 2) + " km",
                    Numbers.fixed(place.clearance(), 2));
        }
    }

    private static void addMatrix(LinkMatrix all, Report report) {
        ArrayNode links = report.json().putArray("links");
        for (LinkMatrix.Entry entry : all.entries()) {
            ObjectNode node = links.addObject()
                    .put("from", entry.from().name())
                    .put("to", entry.to().name());
            entry.study()
                    .ifPresentOrElse(
                            study -> node.put("distance_km", study.ground().lengthM() / 1000)
                                    .put("verdict", study.verdict().name().toLowerCase(Locale.ROOT))
                                    .put("fresnel_clearance", study.clearance().worstRatio())
                                    .put("loss_db", study.prediction().lossDb())
                                    .put("margin_db", study.marginDb()),
                            () -> report.warn(
                                    entry.from().name() + " to " + entry.to().name() + ": " + entry.problem()));
        }
        report.table(all.rows(UnitSystem.METRIC));
    }
}
