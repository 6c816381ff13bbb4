package org.commshed.desktop.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commshed.atmosphere.Climate;
import org.commshed.atmosphere.ClimatePreset;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.PropagationFields;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.session.Session;
import org.commshed.link.Link;
import org.commshed.link.LinkEnd;
import org.commshed.link.SurveyedObstacle;
import org.commshed.linkstudy.LinkTables;
import org.commshed.model.Numbers;
import org.commshed.model.Quantity;
import org.commshed.network.Cell;
import org.commshed.network.Site;
import org.commshed.quantity.Measure;

/** The inspector's page for a link. */
final class LinkPage {

    private final Session session;
    private final LinkModel model;
    private final LinkCommands commands;
    private final int id;

    private LinkPage(Session session, LinkModel model, LinkCommands commands, int id) {
        this.session = session;
        this.model = model;
        this.commands = commands;
        this.id = id;
    }

    static Inspector.Page of(Session session, LinkModel model, LinkCommands commands, int id) {
        return new Inspector.Page(
                () -> id == LinkModel.PROBE ? "Why this level?" : "Link",
                new LinkPage(session, model, commands, id).form());
    }

    private Form<Link> form() {
        Form<Link> form = new Form<>(
                session.look(), () -> model.link(id).stream().toList(), (name, change) -> model.edit(id, name, change));
        if (id == LinkModel.PROBE) {
            form.add(Notes.of(
                    "note", "This path explains the map, and is not saved. Drag B to ask about another place."));
            form.buttons(commands.keep.button("Keep as a link"));
        }
        form.text("Name", "The link's name.", Link::name, Link::withName);
        form.number("Frequency", "", Measure.FREQUENCY_MHZ, Link::frequencyMhz, Link::withFrequencyMhz);
        form.number(
                "Bandwidth", "For the noise floor.", Measure.FREQUENCY_MHZ, Link::bandwidthMhz, Link::withBandwidthMhz);
        addEnd(form.part(Link::from, Link::withFrom), "A");
        addEnd(form.part(Link::to, Link::withTo), "B");
        form.section("Clearance");
        form.number(
                "Rule",
                "The share of the first Fresnel zone's radius that must be clear.",
                Measure.PERCENT,
                link -> 100 * link.clearanceRule(),
                (link, percent) -> link.withClearanceRule(percent / 100));
        form.text(
                "Second k-factor",
                "Drawn dashed on the profile, such as 2/3 for poor refraction.",
                link -> LinkTables.kFactor(link.secondK()),
                (link, typed) -> link.withSecondK(Measure.RATIO.parse("The k-factor", typed)));
        form.check(
                "Snap to the nearest terrain sample",
                "In place of bilinear interpolation (TSB-88 §5.3.1).",
                Link::nearestSampling,
                Link::withNearestSampling);
        addObstacles(form);
        form.section("Propagation");
        PropagationFields.add(form.part(Link::propagation, Link::withPropagation), session.catalog());
        addClimate(form);
        return form;
    }

    private void addEnd(Form<LinkEnd> form, String letter) {
        form.section("End " + letter);
        form.varying(
                ends -> siteOf(ends.get(0))
                        .map(site -> site.cells().stream().map(Cell::id).toList()),
                (cellIds, place) -> {
                    if (cellIds.isEmpty()) {
                        place.text(
                                "Position " + letter,
                                "Drag the end on the map, or type where it is.",
                                end -> session.look().format(end.position()),
                                (end, typed) -> end.movedTo(session.look().parsePosition(typed), null));
                        return;
                    }
                    place.fact("Site", end -> siteOf(end).map(Site::name).orElse(""));
                    place.choice(
                            "Antenna " + letter,
                            "A dish that is aligned on the other end, or one of the site's cells as it is aimed.",
                            Stream.concat(Stream.of(0), cellIds.get().stream()).toList(),
                            cellId -> session.project()
                                    .network()
                                    .cell(cellId)
                                    .map(Cell::name)
                                    .orElse("Its own, aligned"),
                            end -> Objects.requireNonNullElse(end.cellId(), 0),
                            (end, cellId) -> end.withCellId(cellId == 0 ? null : cellId));
                });
        addRadio(form, letter);
    }

    private static void addRadio(Form<LinkEnd> form, String letter) {
        form.when(end -> end.cellId() == null, own -> {
            own.number(
                    "Height " + letter,
                    "Above the ground. You can also drag the antenna on the profile.",
                    Measure.LENGTH_M,
                    LinkEnd::heightM,
                    (end, heightM) ->
                            end.withHeightM(letter.equals("A") ? Quantity.TX_HEIGHT.require(heightM) : heightM));
            own.number(
                    "Gain " + letter,
                    "Toward the other end.",
                    Measure.GAIN_DBI,
                    LinkEnd::gainDbi,
                    LinkEnd::withGainDbi);
            own.number(
                    "Power " + letter,
                    "Before the feeder.",
                    Measure.POWER_DBM,
                    LinkEnd::powerDbm,
                    LinkEnd::withPowerDbm);
        });
        form.folded("More about " + letter, more -> {
            more.when(
                    end -> end.cellId() == null,
                    own -> own.number(
                            "Feeder loss " + letter,
                            "",
                            Measure.DECIBELS,
                            LinkEnd::feederLossDb,
                            LinkEnd::withFeederLossDb));
            more.number(
                    "Sensitivity " + letter,
                    "The least level that this end can use.",
                    Measure.POWER_DBM,
                    LinkEnd::sensitivityDbm,
                    LinkEnd::withSensitivityDbm);
            more.number(
                    "Noise figure " + letter,
                    "For the noise floor.",
                    Measure.DECIBELS,
                    LinkEnd::noiseFigureDb,
                    LinkEnd::withNoiseFigureDb);
        });
    }

    private void addObstacles(Form<Link> form) {
        form.varying(
                links -> links.get(0).obstacles().size(),
                (count, list) -> IntStream.range(0, count).forEach(index -> {
                    list.section("Surveyed obstacle " + (index + 1));
                    Form<SurveyedObstacle> one = list.part(
                            link -> link.obstacles().get(index), (link, changed) -> replace(link, index, changed));
                    one.number(
                            "Distance from A",
                            "",
                            Measure.DISTANCE_KM,
                            SurveyedObstacle::distanceKm,
                            (old, km) -> new SurveyedObstacle(km, old.heightM(), old.widthM()));
                    one.number(
                            "Obstacle height",
                            "Above the ground.",
                            Measure.LENGTH_M,
                            SurveyedObstacle::heightM,
                            (old, m) -> new SurveyedObstacle(old.distanceKm(), m, old.widthM()));
                    one.number(
                            "Obstacle width",
                            "Along the path; 0 is a knife edge.",
                            Measure.LENGTH_M,
                            SurveyedObstacle::widthM,
                            (old, m) -> new SurveyedObstacle(old.distanceKm(), old.heightM(), m));
                    list.buttons(commands.removal(id, index).button());
                }));
        form.buttons(commands.addObstacle.button());
    }

    private static void addClimate(Form<Link> form) {
        form.section("Weather (from 1 GHz)");
        List<String> names = Stream.concat(
                        Stream.of("Left out", "Own figures"),
                        Stream.of(ClimatePreset.values()).map(ClimatePreset::label))
                .toList();
        form.choice(
                "Climate",
                "For gas absorption, rain and multipath. The presets are rough: enter the figures of your region for a design.",
                names,
                name -> name,
                link -> link.climate() == null
                        ? names.get(0)
                        : Stream.of(ClimatePreset.values())
                                .filter(preset -> preset.climate().equals(link.climate()))
                                .map(ClimatePreset::label)
                                .findFirst()
                                .orElse(names.get(1)),
                (link, name) -> link.withClimate(
                        name.equals(names.get(0))
                                ? null
                                : Stream.of(ClimatePreset.values())
                                        .filter(preset -> preset.label().equals(name))
                                        .map(ClimatePreset::climate)
                                        .findFirst()
                                        .orElse(climateOf(link))));
        form.when(link -> link.climate() != null, stretch -> {
            Form<Climate> climate = stretch.part(LinkPage::climateOf, Link::withClimate);
            figure(
                    climate,
                    "Rain rate",
                    "mm/h",
                    "Exceeded for 0.01 % of the year.",
                    Climate::rainRateMmPerH,
                    Climate::withRainRateMmPerH);
            climate.folded("More about the climate", more -> {
                figure(
                        more,
                        "Geoclimatic K",
                        "",
                        "The multipath factor of ITU-R P.530-18.",
                        Climate::geoclimaticFactor,
                        Climate::withGeoclimaticFactor);
                figure(
                        more,
                        "dN75",
                        "N",
                        "The rise in refractivity over the lowest 75 m.",
                        Climate::dn75,
                        Climate::withDn75);
                figure(more, "Air temperature", "°C", "", Climate::temperatureC, Climate::withTemperatureC);
                figure(
                        more,
                        "Air pressure",
                        "hPa",
                        "At the height of the path.",
                        Climate::pressureHpa,
                        Climate::withPressureHpa);
                figure(
                        more,
                        "Water vapour",
                        "g/m³",
                        "",
                        Climate::waterVapourGramsPerM3,
                        Climate::withWaterVapourGramsPerM3);
            });
        });
    }

    private static void figure(
            Form<Climate> form,
            String label,
            String unit,
            String tip,
            ToDoubleFunction<Climate> get,
            BiFunction<Climate, Double, Climate> set) {
        form.text(
                label,
                tip,
                () -> unit,
                climate -> "",
                climate -> Numbers.plain(get.applyAsDouble(climate)),
                (climate, typed) -> set.apply(climate, Measure.RATIO.parse(label, typed)));
    }

    private static Climate climateOf(Link link) {
        return Objects.requireNonNullElse(link.climate(), ClimatePreset.TEMPERATE.climate());
    }

    private static Link replace(Link link, int index, SurveyedObstacle with) {
        List<SurveyedObstacle> all = new ArrayList<>(link.obstacles());
        all.set(index, with);
        return link.withObstacles(all);
    }

    private Optional<Site> siteOf(LinkEnd end) {
        return Optional.ofNullable(end.siteId()).flatMap(session.project().network()::site);
    }
}
