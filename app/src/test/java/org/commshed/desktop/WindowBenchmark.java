package org.commshed.desktop;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import org.commshed.desktop.frame.PlatformFilePicker;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Selection;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.home.Home;
import org.commshed.network.Cell;
import org.commshed.project.CoverageSettings;
import org.commshed.project.Project;

/**
 * Prints the CPU time that the interface thread and the renderer spend on one action, with 30 cells and with 3,000, and with
 * a thousand drive-test samples and with a million. It needs a display. The arguments are a folder for the simulated data,
 * then optionally the radius in km and the resolution in m.
 */
public final class WindowBenchmark {

    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 15;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Session session;
    private final Stage stage = new Stage();
    private final Workbench bench;
    private final long interfaceThread = Thread.currentThread().getId();
    private final Map<String, String> rows = new LinkedHashMap<>();

    private WindowBenchmark(Path folder) {
        session =
                Session.start(Home.under(folder.resolve("home")), Executors.newCachedThreadPool(), Platform::runLater);
        session.preferences().set("hint.dismissed", true);
        bench = new MainWindow(stage, session, new PlatformFilePicker(stage, session.preferences())).bench();
        stage.show();
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        CoverageSettings settings = arguments.length == 3
                ? CoverageSettings.DEFAULT.withSize(Double.parseDouble(arguments[1]), Double.parseDouble(arguments[2]))
                : CoverageSettings.DEFAULT.withSize(10, 30);
        Platform.startup(() -> {});
        WindowBenchmark benchmark = fromFx(() -> new WindowBenchmark(folder));
        Project small = LargeProjects.network(30, settings, folder);
        benchmark.run("Cells panel");
        benchmark.plan(small);
        benchmark.plan(LargeProjects.network(3000, settings, folder));
        benchmark.print("30 cells | 3,000 cells");
        benchmark.run("Drive tests panel");
        benchmark.survey(LargeProjects.withDrive(small, 1000, folder));
        benchmark.survey(LargeProjects.withDrive(small, 1_000_000, folder));
        benchmark.print("1,000 samples | 1,000,000 samples");
        System.exit(0);
    }

    private void plan(Project project) {
        Document document = session.document();
        waitFor("Open, and compute the map", () -> document.open(project, Document.Origin.NEW));
        LatLon start = project.network().sites().get(0).position();
        Set<Integer> all = project.network().cells().stream().map(Cell::id).collect(Collectors.toSet());
        time("Select a site", round -> session.select(Selection.of(Selection.Kind.SITE, 1 + round % 10)));
        time("Select a cell", round -> session.select(Selection.of(Selection.Kind.CELL, 1 + round)));
        time("Pan the map", this::pan);
        time("Scroll the table", round -> table("#cell-table").scrollTo(round % 2 * (all.size() - round - 1)));
        time("Sort the table", round -> sort("#cell-table", round % 2 * 8));

        onFx(() -> session.select(Selection.of(Selection.Kind.SITE, 1)));
        IntConsumer drag = round -> document.drag(before -> before.withNetwork(before.network()
                .editSite(1, site -> site.withPosition(start.travel(10 * round, 500)))));
        time("A step of a site's drag", drag);
        waitFor("A step of a drag, until it is painted", () -> drag.accept(-1));
        onFx(document::abandonGesture);
        settle();
        waitFor("Move a site, until the map is complete", () -> {
            drag.accept(-2);
            document.drop("move");
        });
        onFx(() -> session.liveMap().automatic().set(false));
        time(
                "Select all cells, or none",
                round -> session.select(new Selection(Selection.Kind.CELL, round % 2 == 0 ? all : Set.of())));
        onFx(() -> session.select(new Selection(Selection.Kind.CELL, all)));
        time(
                "Edit all cells",
                round -> document.editNetwork(
                        "tilt",
                        network -> network.editCells(
                                all,
                                cell -> cell.edit()
                                        .mechanicalTiltDeg(1 + round / 10.0)
                                        .build())));
        waitFor(
                "Tilt all cells, until the map is complete",
                () -> session.liveMap().automatic().set(true));
    }

    private void survey(Project project) {
        long start = System.nanoTime();
        onFx(() -> session.document().open(project, Document.Origin.NEW));
        while (fromFx(() -> stage.getScene().lookup("#sample-table") == null)) {
            awaitFrame();
        }
        note("Open, until the samples are drawn", "%.2f s", (System.nanoTime() - start) / 1e9);
        settle();
        note("Open, until they have a prediction", "%.2f s", (System.nanoTime() - start) / 1e9);
        onFx(() -> session.select(Selection.of(Selection.Kind.SURVEY, 1)));
        time("Pan the map", this::pan);
        time("Zoom the map", round -> bench.map().zoom(round % 2 == 0 ? 1.5 : 1 / 1.5));
        time("Sort the table", round -> sort("#sample-table", 2 + round % 2));
        time("Pick a sample", round -> {
            table("#sample-table").requestFocus();
            table("#sample-table").getSelectionModel().select(round);
        });
    }

    private void pan(int round) {
        bench.map().setView(bench.map().view().panned(round % 2 == 0 ? 20 : -20, 0));
    }

    private void sort(String query, int place) {
        TableColumn<Object, ?> column = table(query).getColumns().get(place);
        table(query).getSortOrder().setAll(List.of(column));
    }

    private void run(String command) {
        onFx(() -> bench.menus().commands().stream()
                .filter(one -> one.name().equals(command))
                .findFirst()
                .orElseThrow()
                .run());
    }

    @SuppressWarnings("unchecked")
    private TableView<Object> table(String query) {
        return (TableView<Object>) stage.getScene().lookup(query);
    }

    /** Counts all that follows from an action, up to the frame that shows its last result. */
    private void time(String name, IntConsumer action) {
        long renderer = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("QuantumRenderer"))
                .findFirst()
                .orElseThrow()
                .getId();
        long[] threads = {interfaceThread, renderer};
        long[][] nanoseconds = new long[2][WARM_UP_ROUNDS + ROUNDS];
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            int number = round;
            long[] before =
                    Arrays.stream(threads).map(THREADS::getThreadCpuTime).toArray();
            onFx(() -> action.accept(number));
            settle();
            for (int i = 0; i < threads.length; i++) {
                nanoseconds[i][round] = THREADS.getThreadCpuTime(threads[i]) - before[i];
            }
        }
        note(name, "%.0f + %.0f ms", medianMs(nanoseconds[0]), medianMs(nanoseconds[1]));
    }

    private static double medianMs(long[] nanoseconds) {
        return Arrays.stream(nanoseconds).skip(WARM_UP_ROUNDS).sorted().toArray()[ROUNDS / 2] / 1e6;
    }

    private void waitFor(String name, Runnable action) {
        long sweeps = session.engine().sweeps();
        long tiles = session.engine().combinedTiles();
        long start = System.nanoTime();
        onFx(action);
        settle();
        note(
                name,
                "%.2f s; %d model runs, %d tiles",
                (System.nanoTime() - start) / 1e9,
                session.engine().sweeps() - sweeps,
                session.engine().combinedTiles() - tiles);
    }

    @FormatMethod
    private void note(String name, String format, Object... values) {
        rows.merge(name, String.format(Locale.ROOT, format, values), (left, right) -> left + " | " + right);
    }

    private void print(String columns) {
        System.out.printf("%n| interface thread + renderer, median of %d | %s |%n|---|--:|--:|%n", ROUNDS, columns);
        rows.forEach((name, figures) -> System.out.printf("| %s | %s |%n", name, figures));
        rows.clear();
    }

    private void settle() {
        do {
            awaitFrame();
        } while (fromFx(() -> session.tasks().pendingProperty().get() > 0));
        awaitFrame();
        awaitFrame();
    }

    private void awaitFrame() {
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        Runnable listener = () -> laidOut.complete(true);
        onFx(() -> {
            stage.getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        laidOut.join();
        onFx(() -> stage.getScene().removePostLayoutPulseListener(listener));
    }

    private static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    private static <T> T fromFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }
}
