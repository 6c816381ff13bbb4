package org.commshed.desktop.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import org.commshed.desktop.coverage.ResultMap;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.LiveMap;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.commshed.model.Numbers;
import org.commshed.planning.ChannelPlan;
import org.commshed.planning.Demand;
import org.commshed.planning.Planner;
import org.commshed.planning.Pointing;
import org.commshed.planning.Proposed;
import org.commshed.planning.SiteSelection;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.commshed.quantity.UnitSystem;
import org.commshed.report.PlanningReport;
import org.commshed.result.Results;
import org.commshed.task.Progress;
import org.kordamp.ikonli.feather.Feather;

/** Adds the three optimisers and the report. Each optimiser asks for its terms, runs in the background, and adds a scenario. */
public final class PlanningFeature {
    private static final int DIALOG_WIDTH = 420;

    private final Workbench bench;
    private final Session session;
    private final ObjectProperty<Wanted> wanted = new SimpleObjectProperty<>(Wanted.GROUND);
    private final ObjectProperty<SiteTerms> siteTerms = new SimpleObjectProperty<>(new SiteTerms(false, false, 3, 90));
    private final ObjectProperty<Pointing.Limits> limits = new SimpleObjectProperty<>(Pointing.Limits.USUAL);
    private final ObjectProperty<ChannelPlan.Rules> rules = new SimpleObjectProperty<>(ChannelPlan.Rules.USUAL);
    private final BooleanProperty locksSelection = new SimpleBooleanProperty();

    private final ProposalWindow window;

    private enum Wanted {
        GROUND,
        POPULATION,
        CUSTOMER_POINTS
    }

    private record SiteTerms(boolean ownCandidates, boolean toTarget, int count, double targetPercent) {
        SiteTerms {
            Numbers.requireWithin("The number of sites", count, 1, SiteSelection.MOST_SITES, "");
            Numbers.requireWithin("The target", targetPercent, 0, 100, "%");
        }

        SiteTerms withOwnCandidates(boolean value) {
            return new SiteTerms(value, toTarget, count, targetPercent);
        }

        SiteTerms withToTarget(boolean value) {
            return new SiteTerms(ownCandidates, value, count, targetPercent);
        }

        SiteTerms withCount(int value) {
            return new SiteTerms(ownCandidates, toTarget, value, targetPercent);
        }

        SiteTerms withTargetPercent(double value) {
            return new SiteTerms(ownCandidates, toTarget, count, value);
        }
    }

    /** A map that an optimiser made, which stays as it is. */
    private record FixedMap(String title, MapSource.Picture picture) implements MapSource {
        @Override
        public Picture compute(Inputs inputs, Progress progress) {
            return picture;
        }
    }

    private PlanningFeature(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        window = new ProposalWindow(bench);
    }

    public static void install(Workbench bench) {
        PlanningFeature feature = new PlanningFeature(bench);
        bench.menus()
                .add(
                        Menus.Name.TOOLS,
                        30,
                        new Command("Find the best sites…", feature::sites).icon(Feather.TARGET),
                        new Command("Optimise the antennas…", feature::antennas).icon(Feather.COMPASS),
                        new Command("Plan channels and identities…", feature::channels).icon(Feather.HASH));
        bench.menus()
                .add(
                        Menus.Name.FILE,
                        40,
                        new Command("Write the report…", feature::report)
                                .icon(Feather.FILE_TEXT)
                                .keys("Shortcut+P"));
    }

    private void sites() {
        Form<SiteTerms> form =
                formOver(siteTerms, "New sites take after the newest cell, and the sites that exist are counted.");
        form.choice(
                "Choose among",
                "Your candidates are the sites whose status is Candidate.",
                List.of(false, true),
                own -> own ? "My candidates" : "High ground",
                SiteTerms::ownCandidates,
                SiteTerms::withOwnCandidates);
        form.choice(
                "Find",
                "How many sites to add.",
                List.of(false, true),
                target -> target ? "The fewest that reach a target" : "The best few",
                SiteTerms::toTarget,
                (terms, target) -> terms.withToTarget(target).withCount(target ? SiteSelection.USUAL_MOST_SITES : 3));
        form.when(
                SiteTerms::toTarget,
                more -> more.number(
                        "Target",
                        "The share of the demand to cover.",
                        Measure.PERCENT,
                        SiteTerms::targetPercent,
                        SiteTerms::withTargetPercent));
        form.count(
                "Sites, at most", "How many may be added.", SiteTerms::count, (terms, count) -> terms.withCount(count));

        if (bench.dialogs().confirm("Find the best sites", sized(form, 185), "Find")) {
            SiteTerms terms = siteTerms.get();
            run("Finding the best sites", (planner, progress) -> {
                SiteSelection selection = new SiteSelection(planner, terms.ownCandidates(), progress.part(0, 0.8));
                SiteSelection.Outcome outcome = terms.toTarget()
                        ? selection.fewest(terms.targetPercent(), terms.count(), progress.part(0.8, 1))
                        : selection.best(terms.count(), progress.part(0.8, 1));
                MapSource map = new FixedMap(
                        "Best sites",
                        MapSource.Picture.of(outcome.gainPercent(), outcome.legend(), "% more", List.of()));
                return new Result(outcome.proposed(), Optional.of(map));
            });
        }
    }

    private void antennas() {
        Form<Pointing.Limits> form =
                formOver(limits, "Tries azimuths, electrical tilts and powers for coverage and SINR.");
        form.number(
                "Turn, at most",
                "Either way from where each cell points now.",
                Measure.DEGREES,
                Pointing.Limits::azimuthDeg,
                Pointing.Limits::withAzimuthDeg);
        form.number(
                "Least tilt",
                "Electrical.",
                Measure.DEGREES,
                Pointing.Limits::leastTiltDeg,
                Pointing.Limits::withLeastTiltDeg);
        form.number(
                "Most tilt",
                "Electrical.",
                Measure.DEGREES,
                Pointing.Limits::mostTiltDeg,
                Pointing.Limits::withMostTiltDeg);
        form.number(
                "Power down",
                "How far a power may fall.",
                Measure.DECIBELS,
                Pointing.Limits::powerDownDb,
                Pointing.Limits::withPowerDownDb);
        form.number(
                "Power up",
                "How far a power may rise.",
                Measure.DECIBELS,
                Pointing.Limits::powerUpDb,
                Pointing.Limits::withPowerUpDb);
        form.number(
                "Weight of SINR",
                "What good SINR is worth on top of coverage; 0 is coverage alone.",
                Measure.RATIO,
                Pointing.Limits::sinrWeight,
                Pointing.Limits::withSinrWeight);
        addLock(form);
        if (bench.dialogs().confirm("Optimise the antennas", sized(form, 290), "Optimise")) {
            Pointing.Limits chosen = limits.get().withLocked(locked());
            run(
                    "Optimising the antennas",
                    (planner, progress) -> new Result(Pointing.optimise(planner, chosen, progress), Optional.empty()));
        }
    }

    private void channels() {
        Form<ChannelPlan.Rules> form = formOver(
                rules,
                "Channels are numbers a cell's bandwidth apart, and separations count them. LTE and NR cells also get identities, and all get a list of neighbours.");
        form.text(
                "Channels",
                "Such as 1, 6, 11 or 1-12.",
                terms -> terms.channels().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                (terms, typed) -> terms.withChannels(ChannelPlan.Rules.parseChannels(typed)));
        form.count(
                "Site separation",
                "The least difference between the channels of one site.",
                ChannelPlan.Rules::siteSeparation,
                (terms, apart) -> terms.withSiteSeparation(apart));
        form.count(
                "Neighbour separation",
                "The same for neighbours on other sites.",
                ChannelPlan.Rules::neighbourSeparation,
                (terms, apart) -> terms.withNeighbourSeparation(apart));
        addLock(form);
        if (bench.dialogs().confirm("Plan channels and identities", sized(form, 235), "Plan")) {
            ChannelPlan.Rules chosen = rules.get().withLocked(locked());
            run(
                    "Planning channels",
                    (planner, progress) ->
                            new Result(ChannelPlan.optimise(planner, chosen, progress), Optional.empty()));
        }
    }

    private void report() {
        Project project = session.project();
        UnitSystem units = session.look().units();
        bench.withGround(geodata -> bench.files()
                .save("Write the report", project.name() + ".pdf", List.of(FilePicker.Type.of("PDF", "*.pdf")))
                .ifPresent(file -> bench.write(
                        "Writing the report",
                        file,
                        progress -> PlanningReport.write(
                                session.catalog(),
                                new Results(session.engine(), project, geodata),
                                units,
                                file,
                                progress))));
    }

    private <T> Form<T> formOver(ObjectProperty<T> terms, String about) {
        Form<T> form = Form.over(session.look(), terms);
        form.add(Notes.of("note", about + " The result is a new scenario, and nothing is overwritten."));
        form.linked(() -> List.of(wanted.get()), (name, change) -> wanted.set(change.apply(wanted.get())))
                .choice(
                        "Cover",
                        "Within the project's area or, with none, the terrain's extent. Customer points are a table of lat, lon and weight.",
                        List.of(Wanted.values()),
                        Choosers::label,
                        kind -> kind,
                        (old, kind) -> kind);
        return form;
    }

    private void addLock(Form<?> form) {
        int count = session.selected().cellIds(session.project().network()).size();
        CheckBox lock = new CheckBox(
                count == 1 ? "Leave the selected cell as it is" : "Leave the " + count + " selected cells as they are");
        locksSelection.bind(lock.selectedProperty());
        form.add(count == 0 ? Notes.of("note", "To leave some cells as they are, select them first.") : lock);
    }

    private Set<Integer> locked() {
        return locksSelection.get()
                ? session.selected().cellIds(session.project().network())
                : Set.of();
    }

    private static Node sized(Form<?> form, double height) {
        ScrollPane pane = Panels.scrolling(form.node(), DIALOG_WIDTH);
        pane.setPrefHeight(height + 25);
        return pane;
    }

    private record Result(Proposed proposed, Optional<MapSource> map) {}

    private void run(String title, BiFunction<Planner, Progress, Result> optimiser) {
        Project project = session.project();
        Wanted kind = wanted.get();
        List<Path> customers = kind == Wanted.CUSTOMER_POINTS
                ? bench.files().open("The customer points", FilePicker.READ_TABLES)
                : List.of();
        if (kind == Wanted.CUSTOMER_POINTS && customers.isEmpty()) {
            return;
        }
        bench.withGround(geodata -> {
            Job job = session.tasks()
                    .start(
                            title,
                            progress -> {
                                Area area = Demand.areaOf(project, geodata);
                                Demand demand = switch (kind) {
                                    case GROUND -> Demand.ground(area, geodata);
                                    case POPULATION -> Demand.people(area, geodata, progress.quiet());
                                    case CUSTOMER_POINTS -> Demand.customers(area, customers.get(0));
                                };
                                return optimiser.apply(
                                        new Planner(session.engine(), geodata, project, demand), progress);
                            },
                            this::show);
            // A result belongs to the project that it was asked of.
            session.document().onOpen(job::cancel);
        });
    }

    /** The scenario joins the project as it is now, so that edits made meanwhile are kept in theirs. */
    private void show(Result result) {
        Proposed proposed = result.proposed();
        String name = proposed.project().plan().scenario();
        session.document()
                .edit(
                        "add the scenario " + name,
                        now -> Planner.withScenario(
                                now, name, proposed.project().network()));
        // A difference, or the best-site map of an earlier search, would pass for the new scenario.
        LiveMap live = session.liveMap();
        if (!(live.source().get() instanceof ResultMap)) {
            live.source().set(live.sources().get(0));
        }
        live.sources().removeIf(FixedMap.class::isInstance);
        result.map().ifPresent(live.sources()::add);
        window.show(name, proposed, result.map());
    }
}
