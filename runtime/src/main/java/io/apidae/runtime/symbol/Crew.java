package io.apidae.runtime.symbol;

import io.apidae.runtime.annotation.Nullable;

/**
 * Shares numbered jobs between the caller's thread and some helpers, and allocates nothing while these are at work. A
 * helper that has had nothing to do for a while ends, so a receiver needs no closing.
 */
final class Crew {
    private static final long IDLE_MILLIS = 2000;

    interface Job {
        /** Worker 0 is the caller. */
        void run(int worker, int number);
    }

    private final Job job;
    private final boolean[] alive;
    private int next;
    private int jobs;
    private int unfinished;
    private @Nullable Throwable failure;

    Crew(int workers, Job job) {
        this.job = job;
        alive = new boolean[workers];
    }

    /** Returns when the jobs up to a number are done. */
    void run(int count) {
        begin(count);
        work(0);
        awaitAll();
    }

    private synchronized void begin(int count) {
        next = 0;
        jobs = count;
        unfinished = count;
        for (int worker = 1; worker < Math.min(alive.length, count); worker++) {
            if (!alive[worker]) {
                start(worker);
            }
        }
        notifyAll();
    }

    private void start(int worker) {
        Thread thread = new Thread(() -> work(worker), "apidae-decoder");
        thread.setDaemon(true);
        thread.start();
        alive[worker] = true;
    }

    private void work(int worker) {
        for (int number = claim(worker); number >= 0; number = claim(worker)) {
            Throwable thrown = null;
            try {
                job.run(worker, number);
            } catch (RuntimeException | Error e) {
                thrown = e;
            }
            done(thrown);
        }
    }

    private synchronized int claim(int worker) {
        long deadline = System.nanoTime() + IDLE_MILLIS * 1_000_000;
        while (worker > 0 && next == jobs && System.nanoTime() < deadline) {
            pause();
        }
        alive[worker] = next < jobs;
        return next < jobs ? next++ : -1;
    }

    private synchronized void done(@Nullable Throwable thrown) {
        failure = failure == null ? thrown : failure;
        if (--unfinished == 0) {
            notifyAll();
        }
    }

    /** The helpers are reading the caller's bytes, so an interruption has to wait for them. */
    private synchronized void awaitAll() {
        boolean interrupted = false;
        while (unfinished > 0) {
            interrupted |= pause();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure != null) {
            throw new IllegalStateException("a decoder failed", failure);
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers loop.
    private synchronized boolean pause() {
        try {
            wait(IDLE_MILLIS);
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }
}
