package org.commshed.desktop.studies;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.paint.Color;
import org.commshed.acceptance.AcceptanceScore;
import org.commshed.acceptance.TestTiles;
import org.commshed.criteria.AcceptanceCriteria;
import org.commshed.desktop.form.Choosers;
import org.commshed.desktop.form.Form;
import org.commshed.desktop.form.Notes;
import org.commshed.desktop.form.Tone;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.Menus;
import org.commshed.desktop.frame.Panels;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.map.Grip;
import org.commshed.desktop.map.Overlay;
import org.commshed.desktop.map.Pen;
import org.commshed.desktop.map.Pointer;
import org.commshed.desktop.map.Stratum;
import org.commshed.desktop.session.Changes;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Session;
import org.commshed.geo.Area;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.measurement.Survey;
import org.commshed.network.Cell;
import org.commshed.project.Project;
import org.commshed.quantity.Measure;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** An acceptance test: its terms, its tiles on the map, and the verdict on a drive. The tiles show while the panel is open. */
final class AcceptancePanel implements Overlay {
    private static final int MOST_TILES_DRAWN = 20_000;

    private final Workbench bench;
    private final Session session;
    private final Follower follower;
    private final BooleanProperty open;
    private final Label tilesNote = Notes.of("advice");
    private final Label verdict = Notes.of("verdict");
    private final ComboBox<Survey> drives = Choosers.of(List.of(), Survey::name);
    private final ObjectProperty<Optional<Laid>> laid = new SimpleObjectProperty<>(Optional.empty());
    private final Command export;
    private @Nullable Terms laidFor;

    /** All that the tiles and their score rest on. */
    private record Terms(
            AcceptanceCriteria criteria,
            @Nullable Area area,
            List<Double> frequenciesMhz,
            Optional<Survey> drive,
            Optional<Double> thresholdDbm) {}

    private record Laid(TestTiles tiles, List<List<LatLon>> outlines, Optional<AcceptanceScore> score) {}

    private AcceptancePanel(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        follower = new Follower(session.tasks());
        export = new Command("Export the test tiles…", this::export)
                .icon(Feather.DOWNLOAD)
                .tip("Those of the acceptance test, as KML or GPX for the driver");
        open = bench.dock().add("Acceptance", this::content);
    }

    static void install(Workbench bench) {
        AcceptancePanel panel = new AcceptancePanel(bench);
        bench.map().addOverlay(Stratum.TEST_TILES, panel);
        bench.menus()
                .add(
                        Menus.Name.MEASUREMENTS,
                        80,
                        new Command("Plan or score an acceptance test", () -> panel.open.set(true))
                                .icon(Feather.CHECK_SQUARE),
                        panel.export);
        Changes.follow(
                panel::refresh,
                panel.open,
                panel.drives.valueProperty(),
                bench.session().document().projectProperty());
    }

    @Override
    public void draw(Pen pen) {
        laid.get().filter(now -> open.get()).ifPresent(now -> {
            Set<Integer> closed =
                    Set.copyOf(session.project().studies().acceptance().inaccessibleTiles());
            GraphicsContext graphics = pen.graphics();
            graphics.setLineWidth(0.6);
            graphics.setStroke(pen.ink().deriveColor(0, 1, 1, 0.6));
            for (int i = 0; i < now.outlines().size(); i++) {
                Point corner = pen.at(now.outlines().get(i).get(0));
                if (pen.sees(corner, now.tiles().sideM() / pen.view().pixelSizeM() + 2)) {
                    List<Point> points =
                            now.outlines().get(i).stream().map(pen::at).toList();
                    double[] xs = points.stream().mapToDouble(Point::x).toArray();
                    double[] ys = points.stream().mapToDouble(Point::y).toArray();
                    int index = i;
                    graphics.setFill(
                            closed.contains(i + 1)
                                    ? Color.web("#24292f", 0.7)
                                    : now.score()
                                            .map(score ->
                                                    colourOf(score.states().get(index)))
                                            .orElse(Color.TRANSPARENT));
                    graphics.fillPolygon(xs, ys, xs.length);
                    graphics.strokePolygon(xs, ys, xs.length);
                }
            }
        });
    }

    @Override
    public Optional<Grip> gripAt(Pointer pointer) {
        return laid.get()
                .filter(now -> open.get() && pointer.shift())
                .map(now -> now.tiles().numberAt(pointer.position()))
                .filter(number -> number > 0)
                .map(number -> Grip.onClick(at -> toggleInaccessible(number)));
    }

    private void toggleInaccessible(int number) {
        edit("mark an inaccessible tile", criteria -> {
            Set<Integer> closed = new TreeSet<>(criteria.inaccessibleTiles());
            if (!closed.remove(number)) {
                closed.add(number);
            }
            return criteria.withInaccessibleTiles(List.copyOf(closed));
        });
    }

    private static Color colourOf(AcceptanceScore.State state) {
        return switch (state) {
            case PASSED -> Color.web("#0969da", 0.6);
            case FAILED -> Color.web("#cf222e", 0.7);
            case TOO_FEW_SUBSAMPLES -> Color.web("#e69f00", 0.7);
            case NOT_DRIVEN, ELIMINATED -> Color.TRANSPARENT;
        };
    }

    private Node content() {
        Form<AcceptanceCriteria> form = new Form<>(
                session.look(), () -> List.of(session.project().studies().acceptance()), this::edit);
        form.choice(
                "Test",
                "The window test passes down to the target less the error allowance, and needs more tiles.",
                List.of(AcceptanceCriteria.Rule.values()),
                Choosers::label,
                AcceptanceCriteria::test,
                AcceptanceCriteria::withTest);
        form.number(
                "Target",
                "The service-area reliability to be shown.",
                Measure.PERCENT,
                AcceptanceCriteria::targetPercent,
                AcceptanceCriteria::withTargetPercent);
        form.number(
                "Confidence",
                "That the measured reliability is the true one, within the error allowance.",
                Measure.PERCENT,
                AcceptanceCriteria::confidencePercent,
                AcceptanceCriteria::withConfidencePercent);
        form.number(
                "Error allowance",
                "For sampling.",
                Measure.PERCENT,
                AcceptanceCriteria::errorPercent,
                AcceptanceCriteria::withErrorPercent);
        form.count(
                "Subsamples",
                "The fewest readings in a tile. TSB-88 asks for over 50; use 1 if the logger has averaged them already.",
                AcceptanceCriteria::leastSubsamples,
                (criteria, count) -> criteria.withLeastSubsamples(count));
        form.choice(
                "Inaccessible tiles",
                "How they count.",
                List.of(AcceptanceCriteria.Inaccessible.values()),
                Choosers::label,
                AcceptanceCriteria::inaccessible,
                AcceptanceCriteria::withInaccessible);
        session.document().onChange(form::refresh);
        Form<AcceptanceCriteria> outcome = new Form<>(session.look(), List::of, this::edit);
        tilesNote.setId("tiles-note");
        verdict.setId("acceptance-verdict");
        outcome.add(tilesNote);
        outcome.buttons(export.button());
        drives.setPromptText("Choose an imported drive test");
        outcome.row(
                "Drive to score",
                "Its levels are held against the receiver's sensitivity; an RSRP, against its share on one subcarrier. The drive's filters do not apply.",
                drives);
        outcome.add(verdict);
        outcome.add(
                Notes.of(
                        "note",
                        "Blue tiles pass, red ones fail, and amber ones have too few readings. Shift-click a tile to mark it inaccessible (dark) before the drive."));
        return new BorderPane(outcome.node(), null, null, null, Panels.scrolling(form.node(), 330));
    }

    private void edit(String name, UnaryOperator<AcceptanceCriteria> change) {
        session.document().edit(name, project -> {
            AcceptanceCriteria before = project.studies().acceptance();
            return project.withStudies(
                    project.studies().withAcceptance(change.apply(before).after(before)));
        });
    }

    private void refresh() {
        Project project = session.project();
        bench.map().redraw();
        if (!open.get()) {
            return;
        }
        if (!drives.getItems().equals(project.fieldwork().surveys())) {
            drives.getItems().setAll(project.fieldwork().surveys());
        }
        Optional<Survey> drive = Optional.ofNullable(drives.getValue());
        AcceptanceCriteria criteria = project.studies().acceptance();
        Terms wanted = new Terms(
                criteria,
                project.coverage().area(),
                project.cellsInPlay().stream()
                        .map(Cell::frequencyMhz)
                        .distinct()
                        .toList(),
                drive,
                drive.map(survey -> AcceptanceScore.thresholdDbm(project, survey)));
        if (!wanted.equals(laidFor)) {
            laidFor = wanted;
            follower.request(
                    progress -> {
                        TestTiles tiles = TestTiles.of(project);
                        return new Laid(
                                tiles,
                                IntStream.rangeClosed(1, Math.min(MOST_TILES_DRAWN, tiles.count()))
                                        .mapToObj(tiles::corners)
                                        .toList(),
                                drive.map(survey -> AcceptanceScore.of(
                                        tiles,
                                        criteria,
                                        AcceptanceScore.Readings.of(survey, progress),
                                        AcceptanceScore.thresholdDbm(project, survey))));
                    },
                    now -> show(now, criteria),
                    failure -> {
                        laid.set(Optional.empty());
                        tilesNote.setText(failure);
                        verdict.setText("");
                    });
        }
    }

    private void show(Laid now, AcceptanceCriteria criteria) {
        laid.set(Optional.of(now));
        tilesNote.setText(criteria.tileCount() + " tests are needed. "
                + now.tiles().count() + " tiles of "
                + session.look().units().length(now.tiles().sideM(), 0) + " cover the service area"
                + (now.tiles().count() > MOST_TILES_DRAWN ? "; the map shows the first " + MOST_TILES_DRAWN : "") + ". "
                + String.join(" ", now.tiles().warnings()));
        verdict.setText("");
        now.score().ifPresent(score -> {
            Tone tone = switch (score.verdict()) {
                case PASS -> Tone.GOOD;
                case INCOMPLETE -> Tone.DOUBTFUL;
                case FAIL -> Tone.BAD;
            };
            tone.show(verdict, score.summary());
        });
        bench.map().redraw();
    }

    private void export() {
        Project project = session.project();
        List<FilePicker.Type> types =
                List.of(FilePicker.Type.of("KML outlines", "*.kml"), FilePicker.Type.of("GPX waypoints", "*.gpx"));
        session.tasks()
                .start(
                        "Laying the tiles",
                        progress -> TestTiles.of(project),
                        tiles -> Platform.runLater(() -> bench.files()
                                .save("Export the test tiles", "test-tiles.kml", types)
                                .ifPresent(file ->
                                        bench.write("Exporting the tiles", file, progress -> tiles.write(file)))));
    }
}
