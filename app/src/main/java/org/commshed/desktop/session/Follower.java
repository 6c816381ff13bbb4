package org.commshed.desktop.session;

import java.util.function.Consumer;
import java.util.function.Function;
import org.commshed.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a result up to date with input that changes faster than it can be computed. One job runs at a time and is left to
 * finish, so that something always arrives; of the requests that come meanwhile, only the last is run.
 */
public final class Follower {
    private final Tasks tasks;
    private boolean busy;
    private @Nullable Runnable waiting;

    public Follower(Tasks tasks) {
        this.tasks = tasks;
    }

    public <T> void request(Function<Progress, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        if (busy) {
            waiting = () -> request(work, onDone, onFailure);
            return;
        }
        busy = true;
        tasks.startUnlisted(
                work,
                result -> finish(() -> onDone.accept(result)),
                failure -> finish(() -> onFailure.accept(failure)));
    }

    private void finish(Runnable outcome) {
        try {
            outcome.run();
        } finally {
            Runnable next = waiting;
            waiting = null;
            busy = false;
            if (next != null) {
                next.run();
            }
        }
    }
}
