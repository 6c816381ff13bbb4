package org.commshed.desktop;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.commshed.desktop.frame.PlatformFilePicker;
import org.commshed.desktop.session.Session;
import org.commshed.geodata.Geodata;
import org.commshed.home.Home;
import org.commshed.home.Sample;
import org.commshed.model.InvalidInputException;
import org.commshed.project.ProjectFolder;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window, or finds out why it cannot. */
public final class Desktop {
    /** Held, so that its level lasts. It objects to JavaFX being on the class path, where it works well. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /**
     * Shows the window until it is closed.
     *
     * @return why no window could be opened, if none could
     */
    public static Optional<String> show(Home home, @Nullable ProjectFolder project) {
        boolean unix = !System.getProperty("os.name", "").matches("(?i)(windows|mac).*");
        if (unix
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty())) {
            return Optional.of("there is no display");
        }
        JAVAFX_LOG.setLevel(Level.SEVERE);
        ExecutorService background = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "commshed-task");
            thread.setDaemon(true);
            return thread;
        });
        // The sample is read while the toolkit starts, so that the classes for it are loaded by the time they are
        // needed.
        background.execute(() -> warmUp(home));
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {});
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(
                    String.valueOf(e.getMessage()).contains("DISPLAY")
                            ? "the display cannot be opened"
                            : "the graphics libraries (GTK 3) cannot be loaded");
        }
        Platform.runLater(() -> {
            try {
                open(home, project, background)
                        .addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
        return Optional.empty();
    }

    private static Stage open(Home home, @Nullable ProjectFolder project, Executor background) {
        Session session = Session.start(home, background, Platform::runLater);
        AtomicReference<String> lastShown = new AtomicReference<>("");
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            String words = session.troubles().explain(failure);
            // A fault in painting would come again with every frame; a refusal answers something that the user did.
            if (failure instanceof InvalidInputException
                    || !failure.toString().equals(lastShown.getAndSet(failure.toString()))) {
                Platform.runLater(() -> session.troubles().show("That did not work", words));
            }
        });
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, session, new PlatformFilePicker(stage, session.preferences()));
        stage.show();
        Platform.runLater(() -> window.open(project));
        return stage;
    }

    private static void warmUp(Home home) {
        try {
            Geodata.open(Sample.JACKSBORO.unpack(home).read().layers());
        } catch (InvalidInputException e) {
            Logger.getLogger(Desktop.class.getName()).log(Level.FINE, "The window will report this", e);
        }
    }
}
