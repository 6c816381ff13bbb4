package org.commshed.desktop;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.commshed.desktop.antennas.AntennaLibrary;
import org.commshed.desktop.calculator.CalculatorFeature;
import org.commshed.desktop.cells.CellsFeature;
import org.commshed.desktop.clutter.ClutterFeature;
import org.commshed.desktop.coverage.CoverageFeature;
import org.commshed.desktop.export.MapExportFeature;
import org.commshed.desktop.files.Autosave;
import org.commshed.desktop.files.ProjectFiles;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.frame.TaskList;
import org.commshed.desktop.frame.WindowSize;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.help.HelpFeature;
import org.commshed.desktop.layers.LayersFeature;
import org.commshed.desktop.link.LinkFeature;
import org.commshed.desktop.network.NetworkFeature;
import org.commshed.desktop.online.OnlineFeature;
import org.commshed.desktop.planning.PlanningFeature;
import org.commshed.desktop.saved.SavedResultFeature;
import org.commshed.desktop.scenarios.ScenarioFeature;
import org.commshed.desktop.session.Session;
import org.commshed.desktop.start.NewProjectFeature;
import org.commshed.desktop.statistics.StatisticsFeature;
import org.commshed.desktop.studies.StudiesFeature;
import org.commshed.desktop.survey.SurveyFeature;
import org.commshed.home.Preferences;
import org.commshed.home.Sample;
import org.commshed.link.Link;
import org.commshed.project.ProjectFolder;
import org.jspecify.annotations.Nullable;

/** The window, put together from its features. */
final class MainWindow {
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 900;
    private static final int LEAST_WIDTH = 800;
    private static final int LEAST_HEIGHT = 500;

    private final Workbench bench;
    private final ProjectFiles files;
    private final Autosave autosave;

    /** Fills a stage. The caller shows it. */
    MainWindow(Stage stage, Session session, FilePicker picker) {
        bench = new Workbench(stage, session, picker);
        files = new ProjectFiles(bench);
        autosave = new Autosave(bench);
        NetworkFeature.install(bench);
        LayersFeature.install(bench);
        NewProjectFeature.install(bench, files);
        Consumer<Link> explain = LinkFeature.install(bench);
        ViewFeature.install(bench);
        CoverageFeature.install(bench);
        CellsFeature.install(bench);
        StatisticsFeature.install(bench);
        ScenarioFeature.install(bench);
        AntennaLibrary.install(bench);
        SurveyFeature.install(bench, explain);
        StudiesFeature.install(bench);
        PlanningFeature.install(bench);
        SavedResultFeature.install(bench);
        CalculatorFeature.install(bench);
        ClutterFeature.install(bench);
        MapExportFeature.install(bench);
        OnlineFeature.install(bench);
        HelpFeature.install(bench);
        bench.dock().add("Tasks", () -> new TaskList(session.tasks()));

        Preferences preferences = session.preferences();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(bench.assemble());
        double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, preferences.number("window.width", WIDTH)));
        double height =
                Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, preferences.number("window.height", HEIGHT)));
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
        WindowSize.keep(stage);
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("commshed.css"))
                        .toExternalForm());
        stage.setScene(scene);

        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            bench.map().repaint();
            bench.map().requestFocus();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            preferences.set("window.width", stage.getWidth());
            preferences.set("window.height", stage.getHeight());
            preferences.save();
        });
    }

    public Workbench bench() {
        return bench;
    }

    /** Opens what a crash left behind, if the user wants it; or else a project or, with none, the first sample. */
    public void open(@Nullable ProjectFolder project) {
        if (autosave.offerRecovery()) {
            return;
        }
        if (project == null) {
            files.open(Sample.JACKSBORO);
        } else {
            files.open(project);
        }
    }
}
