package org.commshed.desktop.survey;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commshed.clutter.ClutterClass;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.frame.Inspector;
import org.commshed.desktop.session.Session;
import org.commshed.measurement.Equipment;
import org.commshed.measurement.Role;
import org.commshed.measurement.SampleFilter;
import org.commshed.measurement.Source;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.quantity.Measure;
import org.commshed.tuning.FilteredSurvey;

/** The inspector's page for a drive test: its equipment, its cells and its filters, with live counts. */
final class SurveyPage {
    private static final int MOST_SOURCES = 12;
    private static final int MOST_CELLS = 40;

    private final Session session;
    private final Drives drives;
    private final FilterAreas areas;
    private final int id;

    private SurveyPage(Session session, Drives drives, FilterAreas areas, int id) {
        this.session = session;
        this.drives = drives;
        this.areas = areas;
        this.id = id;
    }

    static Inspector.Page of(Session session, Drives drives, FilterAreas areas, Set<Integer> ids) {
        return new Inspector.Page(
                () -> "Drive test", new SurveyPage(session, drives, areas, Collections.min(ids)).form());
    }

    private Form<Survey> form() {
        Form<Survey> form = new Form<>(
                session.look(),
                () -> session.project().fieldwork().survey(id).stream().toList(),
                (name, change) -> drives.edit(id, name, change));
        form.text("Name", "What the drive test is called.", Survey::name, Survey::withName);
        form.check(
                "Always show",
                "Otherwise it is on the map, and is tuned to, only while it is selected.",
                Survey::visible,
                Survey::withVisible);
        form.check(
                "Simulated", "A program made these samples, not a receiver.", Survey::simulated, Survey::withSimulated);
        form.note(
                "advice",
                any -> drives.of(id)
                        .map(SurveyPage::counts)
                        .orElse(drives.problem.get().isEmpty() ? "Reading the log…" : ""));
        form.note("warning-note", any -> drives.of(id).map(this::warnings).orElse(drives.problem.get()));
        form.section("Cells");
        form.varying(
                any -> List.of(nearestCells(), sources()),
                (key, part) -> addAssignment(part.part(Survey::assignment, Survey::withAssignment)));
        form.section("Filters");
        addFilters(form.part(Survey::filter, Survey::withFilter));
        form.section("Equipment");
        addEquipment(form.part(Survey::equipment, Survey::withEquipment));
        return form;
    }

    private static String counts(Drives.Drive drive) {
        FilteredSurvey filtered = drive.filtered();
        return filtered.kept() + " of " + drive.samples().size() + " samples pass, and make " + filtered.bins()
                + " averages."
                + filtered.excluded().entrySet().stream()
                        .map(out -> "\n" + out.getValue() + " left out: "
                                + out.getKey().label())
                        .collect(Collectors.joining());
    }

    private String warnings(Drives.Drive drive) {
        Stream<String> floors = drive.floors().entrySet().stream()
                .map(floor -> cellName(floor.getKey()) + " meets a noise floor at "
                        + session.look()
                                .format(Measure.POWER_DBM, floor.getValue().limitDbm(), 0) + ". Tuning allows for it");
        return Stream.concat(drive.warnings().stream(), floors)
                .limit(MOST_SOURCES)
                .collect(Collectors.joining("\n"));
    }

    /** The sources that the user has assigned, and the most frequent of the others. Assigning one brings up the next. */
    private List<String> sources() {
        return drives.of(id).stream()
                .flatMap(drive -> Stream.concat(
                        drive.survey().assignment().bySource().keySet().stream(),
                        drive.unmatched().stream().map(Source::label).limit(MOST_SOURCES)))
                .filter(label -> !label.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private List<Integer> nearestCells() {
        return drives.of(id).stream()
                .map(drive -> drive.samples().position(drive.samples().size() / 2))
                .flatMap(middle -> session.project().network().sites().stream()
                        .map(site -> Map.entry(site, site.position().distanceM(middle)))
                        .sorted(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .flatMap(site -> site.cells().stream())
                .map(Cell::id)
                .limit(MOST_CELLS)
                .toList();
    }

    private String cellName(int cellId) {
        return session.project().network().cell(cellId).map(Cell::name).orElse("None");
    }

    private void addAssignment(Form<Survey.Assignment> form) {
        List<Integer> cells =
                Stream.concat(Stream.of(0), nearestCells().stream()).toList();
        form.choice(
                "Otherwise",
                "The cell of the samples that match none by name, cell id or PCI.",
                cells,
                this::cellName,
                now -> Objects.requireNonNullElse(now.otherwise(), 0),
                (now, cell) -> new Survey.Assignment(now.bySource(), cell == 0 ? null : cell));
        for (String source : sources()) {
            form.choice(
                    source,
                    "The cell that the log calls " + source + ".",
                    cells,
                    this::cellName,
                    now -> now.bySource().getOrDefault(source, 0),
                    (now, cell) -> {
                        Map<String, Integer> changed = new TreeMap<>(now.bySource());
                        changed.compute(source, (key, old) -> cell == 0 ? null : cell);
                        return new Survey.Assignment(changed, now.otherwise());
                    });
        }
    }

    private void addFilters(Form<SampleFilter> form) {
        boolean loss = session.project()
                .fieldwork()
                .survey(id)
                .flatMap(survey -> survey.mapping().heading(Role.PATH_LOSS))
                .isPresent();
        RangeFields.add(
                form.part(SampleFilter::logged, (now, range) -> now.withRanges(range, now.distanceKm())),
                loss ? "Loss" : "Level",
                loss ? Measure.DECIBELS : Measure.POWER_DBM);
        RangeFields.add(
                form.part(SampleFilter::distanceKm, (now, range) -> now.withRanges(now.logged(), range)),
                "Distance",
                Measure.DISTANCE_KM);
        form.number(
                "Off the azimuth",
                "The widest angle from a sector's azimuth; 180° keeps all.",
                Measure.DEGREES,
                SampleFilter::offAzimuthDeg,
                SampleFilter::withOffAzimuthDeg);
        form.choice(
                "Line of sight",
                "Which paths are kept.",
                List.of(SampleFilter.Sight.values()),
                Choosers::label,
                SampleFilter::sight,
                (now, sight) -> now.withPaths(now.withoutClutter(), sight));
        form.number(
                "Average over (λ)",
                "The side of the squares that are averaged, in wavelengths.",
                Measure.RATIO,
                SampleFilter::binWavelengths,
                (now, side) -> now.withBins(side, now.leastPerBin()));
        form.count(
                "Least per square",
                "Squares with fewer samples are left out.",
                SampleFilter::leastPerBin,
                (now, least) -> now.withBins(now.binWavelengths(), least));
        form.folded(
                "Clutter classes to keep",
                classes -> session.project().clutter().classes().stream()
                        .map(ClutterClass::name)
                        .forEach(name -> classes.check(
                                name,
                                "Keep the samples in this class.",
                                now -> !now.withoutClutter().contains(name),
                                (now, keep) -> now.withPaths(
                                        Stream.concat(
                                                        now.withoutClutter().stream()
                                                                .filter(other -> !other.equals(name)),
                                                        keep ? Stream.empty() : Stream.of(name))
                                                .toList(),
                                        now.sight()))));
        form.buttons(areas.keep.button("Keep area"), areas.drop.button("Drop area"), areas.clear.button("Clear"));
    }

    private void addEquipment(Form<Equipment> form) {
        form.number(
                "Receiver height",
                "Above ground, for rows that give none.",
                Measure.LENGTH_M,
                Equipment::heightM,
                (e, value) ->
                        new Equipment(value, e.gainDbi(), e.calibrationDb(), e.rsrp(), e.uplink(), e.uplinkPowerDbm()));
        form.number(
                "Receiver gain",
                "Of the survey's antenna.",
                Measure.GAIN_DBI,
                Equipment::gainDbi,
                (e, value) ->
                        new Equipment(e.heightM(), value, e.calibrationDb(), e.rsrp(), e.uplink(), e.uplinkPowerDbm()));
        form.number(
                "Calibration",
                "Added to every logged level.",
                Measure.DECIBELS,
                Equipment::calibrationDb,
                (e, value) -> new Equipment(e.heightM(), e.gainDbi(), value, e.rsrp(), e.uplink(), e.uplinkPowerDbm()));
        form.check(
                "Levels are RSRP",
                "They are of one subcarrier of the reference signal.",
                Equipment::rsrp,
                (e, value) -> new Equipment(
                        e.heightM(), e.gainDbi(), e.calibrationDb(), value, e.uplink(), e.uplinkPowerDbm()));
        form.check(
                "Uplink",
                "The moving end sent, and the cell received.",
                Equipment::uplink,
                (e, value) -> new Equipment(
                        e.heightM(), e.gainDbi(), e.calibrationDb(), e.rsrp(), value, e.uplinkPowerDbm()));
        form.when(
                Equipment::uplink,
                uplink -> uplink.optionalNumber(
                        "Power sent",
                        "Left empty, it is the cell's.",
                        Measure.POWER_DBM,
                        e -> "as the cell",
                        Equipment::uplinkPowerDbm,
                        (e, value) ->
                                new Equipment(e.heightM(), e.gainDbi(), e.calibrationDb(), e.rsrp(), true, value)));
    }
}
