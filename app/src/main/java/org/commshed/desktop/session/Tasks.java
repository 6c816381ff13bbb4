package org.commshed.desktop.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.commshed.task.Progress;

/** Runs work off the interface thread, and hands each outcome back on it. */
public final class Tasks {
    private static final int FINISHED_KEPT = 30;

    private final Executor background;
    private final Executor ui;
    private final Troubles troubles;
    private final ObservableList<Job> jobs =
            FXCollections.observableArrayList(job -> new Observable[] {job.stateProperty()});
    private final ReadOnlyIntegerWrapper pending = new ReadOnlyIntegerWrapper();

    /** Both executors are given, so that a test can run everything on its own thread. */
    Tasks(Executor background, Executor ui, Troubles troubles) {
        this.background = background;
        this.ui = ui;
        this.troubles = troubles;
    }

    /** The listed jobs, newest first. */
    public ObservableList<Job> jobs() {
        return jobs;
    }

    /** How many jobs, listed or not, have yet to deliver. */
    public ReadOnlyIntegerProperty pendingProperty() {
        return pending.getReadOnlyProperty();
    }

    /** Starts a listed job. A failure is shown to the user. */
    public <T> Job start(String title, Function<Progress, T> work, Consumer<T> onDone) {
        return start(title, work, onDone, failure -> troubles.show(title + " failed", failure));
    }

    /** Starts a listed job, whose failure the caller shows beside its cause. */
    public <T> Job start(String title, Function<Progress, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        Job job = new Job(title);
        jobs.removeIf(old -> old.title().equals(title)
                && (old.isCancelled() || old.stateProperty().get() != Job.State.RUNNING));
        jobs.add(0, job);
        if (jobs.size() > FINISHED_KEPT
                && jobs.get(FINISHED_KEPT).stateProperty().get() != Job.State.RUNNING) {
            jobs.remove(FINISHED_KEPT);
        }
        run(job, work, onDone, onFailure);
        return job;
    }

    /** Starts a job that is too brief to list. */
    public <T> Job startUnlisted(Function<Progress, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        Job job = new Job("");
        run(job, work, onDone, onFailure);
        return job;
    }

    /** Runs an action on the interface thread, from any thread. */
    public void onInterfaceThread(Runnable action) {
        ui.execute(action);
    }

    private <T> void run(Job job, Function<Progress, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        pending.set(pending.get() + 1);
        background.execute(() -> {
            Runnable outcome;
            try {
                T result = work.apply(job.progress(ui));
                outcome = () -> {
                    job.end(Job.State.DONE, "");
                    onDone.accept(result);
                };
            } catch (CancellationException e) {
                outcome = () -> job.end(Job.State.CANCELLED, "");
            } catch (RuntimeException | Error e) {
                String failure = troubles.explain(e);
                outcome = () -> {
                    job.end(Job.State.FAILED, failure);
                    onFailure.accept(failure);
                };
            }
            deliver(job, outcome);
        });
    }

    private void deliver(Job job, Runnable outcome) {
        ui.execute(() -> {
            try {
                if (job.isCancelled()) {
                    job.end(Job.State.CANCELLED, "");
                } else {
                    outcome.run();
                }
            } finally {
                pending.set(pending.get() - 1);
            }
        });
    }
}
