package io.apidae.formats.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Encodes on every core, and writes in the order in which the jobs came. A job's failure is thrown on the caller's thread, once, and nothing is written after it. */
public final class Workers {
    /** The bytes of batches under way for each thread, and the most threads that count. */
    private static final long WEIGHT_PER_THREAD = 8 << 20;

    private static final int MOST_SHARES = 5;

    /** The work on some batches. */
    @FunctionalInterface
    public interface Job {
        /** Encodes into an empty buffer of this thread's, and returns what writes the result, on the same thread. */
        Runnable encode(OutputBuffer buffer);
    }

    private record Running(Future<?> future, long weight, Runnable afterwards) {}

    private final int threads = Runtime.getRuntime().availableProcessors();
    private final Deque<Running> running = new ArrayDeque<>();
    private final ThreadLocal<OutputBuffer> buffers = ThreadLocal.withInitial(OutputBuffer::new);
    private @Nullable ExecutorService pool;
    private long weight;
    private boolean failed;

    Workers() {}

    /** Starts a job on so many bytes, once there is room for it. When it is done, a later call runs {@code afterwards}. */
    public void start(Job job, long bytes, Runnable afterwards) {
        while (!running.isEmpty()
                && (running.size() > 2 * threads
                        || weight + bytes > WEIGHT_PER_THREAD * Math.min(threads, MOST_SHARES)
                        || running.getFirst().future.isDone())) {
            retire();
        }
        if (failed) {
            return;
        }
        if (pool == null) {
            pool = Executors.newFixedThreadPool(threads, task -> {
                Thread thread = new Thread(task, "apidae-encode");
                thread.setDaemon(true);
                return thread;
            });
        }
        Future<?> before = running.isEmpty() ? CompletableFuture.completedFuture(null) : running.getLast().future;
        running.add(new Running(
                pool.submit(() -> {
                    Runnable write = encode(job);
                    before.get();
                    write.run();
                    return null;
                }),
                bytes,
                afterwards));
        weight += bytes;
    }

    /** Does a job here and now, after all the others. A short run thus starts no thread. */
    public void run(Job job, Runnable afterwards) {
        Runnable write = encode(job);
        await();
        if (!failed) {
            failed = true;
            write.run();
            failed = false;
        }
        afterwards.run();
    }

    /** Waits until every job is written. */
    public void await() {
        while (!running.isEmpty()) {
            retire();
        }
    }

    void close() {
        try {
            await();
        } finally {
            buffers.remove();
            if (pool != null) {
                pool.shutdown();
            }
        }
    }

    private Runnable encode(Job job) {
        OutputBuffer buffer = buffers.get();
        buffer.size = 0;
        return job.encode(buffer);
    }

    private void retire() {
        Running oldest = running.removeFirst();
        weight -= oldest.weight;
        Throwable failure = outcome(oldest.future);
        if (failure == null) {
            oldest.afterwards.run();
            return;
        }
        failed = true;
        running.forEach(later -> outcome(later.future));
        running.clear();
        if (failure instanceof Error error) {
            throw error;
        }
        throw failure instanceof RuntimeException known ? known : new IllegalStateException(failure);
    }

    /** Waits through any interrupt, since a file must not be closed under the thread that writes it. */
    private static @Nullable Throwable outcome(Future<?> future) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    future.get();
                    return null;
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException e) {
                    return e.getCause();
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
