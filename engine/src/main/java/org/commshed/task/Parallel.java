package org.commshed.task;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Spreads numbered jobs over the cores: those of the calling thread's fork-join pool, if it has one. */
public final class Parallel {
    private Parallel() {}

    /** Runs jobs 0 to {@code count − 1}, in no particular order. */
    public static void forEach(int count, Progress progress, IntConsumer job) {
        withWorkers(count, progress, () -> job);
    }

    /**
     * Runs jobs 0 to {@code count − 1}, with one worker per thread. The first failure stops the rest, and is thrown as it
     * is once every thread has stopped.
     */
    public static void withWorkers(int count, Progress progress, Supplier<IntConsumer> newWorker) {
        ForkJoinPool pool = ForkJoinTask.getPool();
        int threads = pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        IntStream.range(0, Math.min(threads, count)).parallel().forEach(thread -> {
            try {
                IntConsumer worker = null;
                for (int job = next.getAndIncrement();
                        job < count && failures.isEmpty();
                        job = next.getAndIncrement()) {
                    progress.checkCancelled();
                    if (worker == null) {
                        worker = newWorker.get();
                    }
                    worker.accept(job);
                    progress.report(done.incrementAndGet() / (double) count);
                }
            } catch (RuntimeException | Error e) {
                failures.add(e);
            }
        });
        Throwable failure = failures.peek();
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
