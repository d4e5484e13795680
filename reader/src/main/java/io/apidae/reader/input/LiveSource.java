package io.apidae.reader.input;

import io.apidae.reader.message.Listener;
import io.apidae.reader.message.Words;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source that may block on a thread of its own, into a ring of bounded size. That shows when the input pauses,
 * rides out bursts, and lets an interrupt end the input whatever the reader is waiting for.
 */
final class LiveSource implements Source {
    /** Holds the largest datagram. */
    private static final int CHUNK_SIZE = 1 << 16;

    private static final int STREAM_RING_SIZE = 1 << 20;
    private static final int DATAGRAM_RING_SIZE = 1 << 24;

    private final Source source;
    private final Listener listener;
    private final boolean senderWaits;
    private final byte[] ring;
    private int start;
    private int held;
    private boolean started;
    private boolean ended;
    private long dropped;
    private @Nullable Throwable failure;

    private LiveSource(Source source, Listener listener, boolean senderWaits) {
        this.source = source;
        this.listener = listener;
        this.senderWaits = senderWaits;
        ring = new byte[senderWaits ? STREAM_RING_SIZE : DATAGRAM_RING_SIZE];
        listener.onStop(() -> end(null));
    }

    /** When the ring is full, the sender is made to wait. */
    static Source ofStream(Source source, Listener listener) {
        return new LiveSource(source, listener, true);
    }

    /** When the ring is full, datagrams are dropped and counted; the system would drop them in silence. */
    static Source ofDatagrams(Source source, Listener listener) {
        return new LiveSource(source, listener, false);
    }

    @Override
    public synchronized int read(byte[] buffer, int offset, int length) {
        start();
        while (held == 0 && !ended) {
            pause(Long.MAX_VALUE);
        }
        if (held == 0) {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            return -1;
        }
        int count = Math.min(Math.min(length, held), ring.length - start);
        System.arraycopy(ring, start, buffer, offset, count);
        start = (start + count) % ring.length;
        held -= count;
        notifyAll();
        return count;
    }

    @Override
    public synchronized boolean await(long millis) {
        start();
        long left = TimeUnit.MILLISECONDS.toNanos(millis);
        long deadline = System.nanoTime() + left;
        while (held == 0 && !ended && left > 0) {
            pause(left);
            left = deadline - System.nanoTime();
        }
        return held > 0 || ended;
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public double progress() {
        return source.progress();
    }

    @Override
    public long startOfFile(int index) {
        return source.startOfFile(index);
    }

    @Override
    public Inventory inventory() {
        return source.inventory();
    }

    @Override
    public synchronized boolean isDamaged() {
        return dropped > 0 || source.isDamaged();
    }

    @Override
    public synchronized void close() {
        end(null);
        source.close();
        if (dropped > 0) {
            listener.say("warning: dropped " + Words.count(dropped, "datagram") + " in all");
        }
    }

    @Override
    public void splitIntoDatagrams() {
        source.splitIntoDatagrams();
    }

    /** Not before the first read, since until then it may be told to split datagrams. */
    private void start() {
        if (started) {
            return;
        }
        started = true;
        Thread reader = new Thread(this::pump, "apidae-input");
        reader.setDaemon(true); // A read of standard input cannot be broken off.
        reader.start();
    }

    private void pump() {
        try {
            byte[] chunk = new byte[CHUNK_SIZE];
            int length;
            do {
                length = source.read(chunk, 0, CHUNK_SIZE);
            } while (length >= 0 && put(chunk, length));
            end(null);
        } catch (RuntimeException | Error e) {
            end(e);
        }
    }

    /** Returns whether more is wanted. */
    private synchronized boolean put(byte[] chunk, int length) {
        while (senderWaits && !ended && ring.length - held < length) {
            pause(Long.MAX_VALUE);
        }
        if (ended) {
            return false;
        }
        if (ring.length - held < length) {
            if (dropped++ == 0) {
                listener.say("warning: dropping datagrams, which come faster than they are decoded and written");
            }
            return true;
        }
        int at = (start + held) % ring.length;
        int first = Math.min(length, ring.length - at);
        System.arraycopy(chunk, 0, ring, at, first);
        System.arraycopy(chunk, first, ring, 0, length - first);
        held += length;
        notifyAll();
        return true;
    }

    /** What the ring holds is still read. */
    private synchronized void end(@Nullable Throwable cause) {
        if (!ended) {
            ended = true;
            failure = cause;
            notifyAll();
        }
    }

    private void pause(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            end(null);
        }
    }
}
