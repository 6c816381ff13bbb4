package org.commshed.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.commshed.desktop.frame.Command;
import org.commshed.desktop.frame.FilePicker;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Job;
import org.commshed.desktop.session.MapSource;
import org.commshed.desktop.session.Session;
import org.commshed.geo.LatLon;
import org.commshed.geo.Point;
import org.commshed.home.Home;
import org.commshed.home.Sample;
import org.commshed.project.Project;
import org.commshed.project.ProjectFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window with no display, worked by mouse and keyboard. Only the platform's file dialogs are stood in for. */
public abstract class WindowTest {
    protected final FxRobot robot = new FxRobot();
    /** The answers that file dialogs will give, in order. */
    protected final Deque<Path> picks = new ConcurrentLinkedDeque<>();

    @TempDir
    protected Path folder;

    protected Session session;
    protected MainWindow window;
    protected Stage stage;
    private ExecutorService background;

    @BeforeEach
    void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        background = Executors.newCachedThreadPool();
        onFx(() -> {
            session = Session.start(Home.under(folder.resolve("home")), background, Platform::runLater);
            if (!isFirstLaunch()) {
                session.preferences().set("hint.dismissed", true);
            }
            stage = new Stage();
            window = new MainWindow(stage, session, new ScriptedPicker());
            stage.show();
        });
    }

    @AfterEach
    void closeWindow() throws Exception {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        onFx(() -> {
            session.tasks().jobs().forEach(Job::cancel);
            List.copyOf(javafx.stage.Window.getWindows()).forEach(javafx.stage.Window::hide);
        });
        settle();
        background.shutdown();
        assertThat(folder.resolve("home/cache/commshed.log"))
                .as("the log of unexpected errors")
                .satisfies(log -> assertThat(Files.exists(log) ? Files.readString(log) : "")
                        .isEmpty());
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable e) {
            throw new AssertionError("The interface thread threw", e);
        }
    }

    /** Whether the first-launch hint shows. It would take the clicks that are meant for the map under it. */
    protected boolean isFirstLaunch() {
        return false;
    }

    /** Opens the first sample, at a coarser resolution so that tests are quick. */
    protected void openSample() {
        onFx(() -> session.liveMap().automatic().set(false));
        ProjectFolder copy = Sample.JACKSBORO.unpack(session.home());
        Project project = copy.read();
        onFx(() -> {
            session.document()
                    .open(
                            project.withCoverage(project.coverage()
                                    .withSize(project.coverage().radiusKm(), 90)),
                            new Document.Origin(copy, true, ""));
            session.liveMap().automatic().set(true);
        });
        settle();
    }

    /** Waits until no background work is left. */
    protected void settle() {
        waitUntil(() -> {
            WaitForAsyncUtils.waitForFxEvents(2);
            return fromFx(() -> session.tasks().pendingProperty().get() == 0);
        });
    }

    protected void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, condition);
        } catch (TimeoutException e) {
            throw new AssertionError("The window never got there", e);
        }
    }

    protected void onFx(Runnable action) {
        robot.interact(action);
    }

    protected <T> T fromFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(120_000, query);
    }

    /** Runs a command of the menus by its name, without waiting for any dialog that it opens. */
    protected void command(String name) {
        Command command = window.bench().menus().commands().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        Platform.runLater(command::run);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Types into a field and presses Enter; in a dialog, which Enter would confirm, it only commits the field. */
    protected void enter(String query, String text) {
        TextField field = robot.lookup(query).query();
        onFx(() -> {
            field.requestFocus();
            field.selectAll();
            field.replaceSelection(text);
        });
        if (field.getScene().getRoot() instanceof DialogPane
                && field.getStyleClass().contains("entry")) {
            onFx(() -> field.fireEvent(new ActionEvent()));
        } else {
            robot.type(KeyCode.ENTER);
        }
        settle();
    }

    /** Where a position is on the screen. */
    protected Point2D onScreen(LatLon position) {
        return fromFx(() -> {
            Point pixel = window.bench().map().view().pixel(position);
            return window.bench().map().localToScreen(pixel.x() + 0.5, pixel.y() + 0.5);
        });
    }

    /** All the text that shows under a node, or under the nodes that a query finds. */
    protected String textOf(String query) {
        return fromFx(() -> robot.lookup(query).queryAll().stream()
                .flatMap(node -> node.lookupAll("*").stream())
                .filter(node -> node.isVisible() && node instanceof Labeled)
                .map(node -> Objects.toString(((Labeled) node).getText(), ""))
                .collect(Collectors.joining("\n")));
    }

    protected MapSource.Picture picture() {
        return fromFx(() -> session.liveMap().picture().get().orElseThrow());
    }

    private final class ScriptedPicker implements FilePicker {
        @Override
        public List<Path> open(String title, List<Type> types) {
            return Stream.ofNullable(picks.poll()).toList();
        }

        @Override
        public Optional<Path> folder(String title) {
            return Optional.ofNullable(picks.poll());
        }

        @Override
        public Optional<Path> save(String title, String suggestedName, List<Type> types) {
            return Optional.ofNullable(picks.poll());
        }
    }
}
