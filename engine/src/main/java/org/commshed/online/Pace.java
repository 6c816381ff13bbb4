package org.commshed.online;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.commshed.task.Progress;

/** Waiting that can be cancelled. */
final class Pace {
    private static final long STEP_MS = 40;
    private static final long SEARCH_INTERVAL_NS = TimeUnit.SECONDS.toNanos(1);
    private static final AtomicLong LAST_SEARCH_NS = new AtomicLong(System.nanoTime() - SEARCH_INTERVAL_NS);

    private Pace() {}

    /** Keeps the searches of the whole program a second apart, as Nominatim's policy demands. */
    static void awaitTurn(Progress progress) {
        long now = System.nanoTime();
        long turn = LAST_SEARCH_NS.updateAndGet(last -> now + Math.max(0, last + SEARCH_INTERVAL_NS - now));
        sleep(Duration.ofNanos(turn - now), progress);
    }

    static void sleep(Duration time, Progress progress) {
        long end = System.nanoTime() + time.toNanos();
        try {
            while (end - System.nanoTime() > 0) {
                progress.checkCancelled();
                Thread.sleep(Math.min(STEP_MS, time.toMillis()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
