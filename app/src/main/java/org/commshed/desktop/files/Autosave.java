package org.commshed.desktop.files;

import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.commshed.desktop.frame.Workbench;
import org.commshed.desktop.session.Document;
import org.commshed.desktop.session.Follower;
import org.commshed.desktop.session.Session;
import org.commshed.home.Recovery;
import org.commshed.storage.FileProblem;

/** Keeps a copy of unsaved work a moment after each edit, and offers what a crash has left behind. */
public final class Autosave {
    private static final Duration DELAY = Duration.seconds(2);
    private static final ButtonType RECOVER = new ButtonType("Recover", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.NO);
    private static final String NO_COPY = "No recovery copy can be kept";
    private static final int MOST_OFFERS = 10;

    private final Workbench bench;
    private final Session session;
    private final Recovery recovery;
    private final Follower writer;
    private final PauseTransition timer = new PauseTransition(DELAY);
    private volatile boolean closed;
    private boolean warned;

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

    /** Asks whether to recover abandoned work, newest first, and returns whether some has been opened. */
    public boolean offerRecovery() {
        ButtonType answer = DISCARD;
        // A copy that could not be removed must not be offered for ever.
        for (int asked = 0; answer.equals(DISCARD) && asked < MOST_OFFERS; asked++) {
            answer = Recovery.findAbandoned(session.home()).map(this::offer).orElse(ButtonType.CANCEL);
        }
        return answer.equals(RECOVER);
    }

    private ButtonType offer(Recovery found) {
        try (Recovery abandoned = found) {
            Recovery.Work work;
            try {
                work = abandoned.read();
            } catch (FileProblem e) {
                ButtonType answer = bench.dialogs()
                        .ask(
                                "Unsaved work could not be recovered",
                                e.getMessage() + "\n\nCancel keeps the file, which is text and may be mended.",
                                DISCARD);
                if (answer.equals(DISCARD)) {
                    abandoned.discard();
                }
                return answer;
            }
            ButtonType answer = bench.dialogs()
                    .ask(
                            "Recover the unsaved changes to " + work.project().name() + "?",
                            "Commshed did not close normally. The copy is from "
                                    + ProjectFiles.TIME.format(abandoned.keptAt())
                                    + ". Cancel keeps it for next time.",
                            RECOVER,
                            DISCARD);
            if (answer.equals(RECOVER)) {
                session.document()
                        .open(work.project(), new Document.Origin(work.origin(), work.copy(), work.fingerprint()));
                session.document().markUnsaved();
                // The old copy goes only once this window has its own.
                session.attempt(NO_COPY, () -> {
                    recovery.keep(work);
                    abandoned.discard();
                });
            } else if (answer.equals(DISCARD)) {
                abandoned.discard();
            }
            return answer;
        }
    }

    private void write() {
        Document.Origin origin = session.document().originProperty().get();
        Recovery.Work work = new Recovery.Work(session.project(), origin.folder(), origin.copy(), origin.fingerprint());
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
                kept -> warned &= !kept,
                failure -> {
                    if (!warned) {
                        warned = true;
                        session.troubles().show(NO_COPY, failure + "\n\nA crash would lose what you have not saved.");
                    }
                });
    }
}
