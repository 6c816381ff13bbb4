package org.commshed.desktop.files;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.WindowEvent;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Session;
import org.commshed.home.Recovery;
import org.commshed.storage.FileProblem;

/** Keeps a copy of unsaved work a moment after each edit, and offers what a crash has left behind. */
public final class Autosave {
    private static final javafx.util.Duration DELAY = javafx.util.Duration.seconds(2);

    private final Workbench bench;
    private final Session session;
    private final Recovery recovery;
    private final Follower writer;
    private final PauseTransition timer = new PauseTransition(DELAY);
    private volatile boolean closed;

    public Autosave(Workbench bench) {
        this.bench = bench;
        session = bench.session();
        recovery = Recovery.create(session.home());
        writer = new Follower(session.tasks());
        timer.setOnFinished(event -> write());
        session.document().onChange(timer::play);
        session.document().unsaved().addListener((property, before, after) -> timer.play());
        // The window closes only once the user has saved, or has chosen not to.
        bench.stage().addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            timer.stop();
            synchronized (recovery) {
                closed = true;
                recovery.discard();
            }
        });
    }

    /** Asks whether to recover abandoned work, if there is any, and returns whether it has been opened. */
    public boolean offerRecovery() {
        Optional<Recovery> found = Recovery.findAbandoned(session.home());
        if (found.isEmpty()) {
            return false;
        }
        try (Recovery abandoned = found.get()) {
            Recovery.Work work = abandoned.read();
            ButtonType recover = new ButtonType("Recover", ButtonBar.ButtonData.YES);
            ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
            ButtonType answer = bench.dialogs()
                    .ask(
                            "Recover the unsaved changes to " + work.project().name() + "?",
                            "Commshed did not close normally. Cancel keeps them for next time.",
                            recover,
                            discard);
            if (answer.equals(recover)) {
                // With no fingerprint, saving asks before it replaces what is on disk now.
                session.document().open(work.project(), new Document.Origin(work.origin(), work.copy(), ""));
                session.document().markUnsaved();
                recovery.keep(work);
            }
            if (!answer.equals(ButtonType.CANCEL)) {
                abandoned.discard();
            }
            return answer.equals(recover);
        } catch (FileProblem e) {
            session.troubles().show("Unsaved work could not be recovered", String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void write() {
        Document.Origin origin = session.document().originProperty().get();
        Recovery.Work work = new Recovery.Work(session.project(), origin.folder(), origin.copy());
        boolean unsaved = session.document().unsaved().get();
        writer.request(
                progress -> {
                    synchronized (recovery) {
                        if (unsaved && !closed) {
                            recovery.keep(work);
                        } else {
                            recovery.discard();
                        }
                    }
                    return unsaved;
                },
                done -> {},
                failure -> bench.say("No recovery copy could be kept: " + failure));
    }
}
