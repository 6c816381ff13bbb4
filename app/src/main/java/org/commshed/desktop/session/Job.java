package org.commshed.desktop.session;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.commshed.model.Numbers;
import org.commshed.task.Progress;

/** One piece of background work, as the task list shows it. Its properties change on the interface thread. */
public final class Job {
    /** How far a job has come. */
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    private final String title;
    private final long startNs = System.nanoTime();
    private final ReadOnlyDoubleWrapper fraction = new ReadOnlyDoubleWrapper(-1);
    private final ReadOnlyStringWrapper detail = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(State.RUNNING);
    private volatile boolean cancelled;

    Job(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** From 0 to 1; negative while unknown. */
    public ReadOnlyDoubleProperty fractionProperty() {
        return fraction.getReadOnlyProperty();
    }

    /** What it is doing, how long it took, or why it failed. */
    public ReadOnlyStringProperty detailProperty() {
        return detail.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** Asks the job to stop. Its result, should it still finish, is dropped. */
    public void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** The handle for the work. However often it reports, at most one update waits for the interface thread. */
    Progress progress(Executor ui) {
        AtomicBoolean waiting = new AtomicBoolean();
        return new Progress() {
            private volatile double latest = -1;
            private volatile String activity = "";

            @Override
            public void report(double share) {
                latest = share;
                publish();
            }

            @Override
            public void describe(String text) {
                activity = text;
                publish();
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }

            private void publish() {
                if (!waiting.getAndSet(true)) {
                    ui.execute(() -> {
                        waiting.set(false);
                        if (state.get() == State.RUNNING) {
                            fraction.set(latest);
                            detail.set(activity);
                        }
                    });
                }
            }
        };
    }

    void end(State how, String failure) {
        fraction.set(how == State.DONE ? 1 : 0);
        detail.set(
                switch (how) {
                    case FAILED -> failure;
                    case CANCELLED -> "Cancelled";
                    case RUNNING, DONE -> "Done in " + Numbers.fixed((System.nanoTime() - startNs) / 1e9, 2) + " s";
                });
        state.set(how);
    }
}
