package io.apidae.reader.decode;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.relay.PacketQueue;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Passes packets, in order and in a few reused batches, to a sink that runs on another thread. A failure of that sink
 * is thrown on the caller's thread. It carries no record headers, since frames have none, and no frames.
 */
final class PacketRelay implements PacketSink, AutoCloseable {
    private static final int BATCHES = 4;
    private static final int BATCH_SIZE = 1 << 17;
    private static final int BATCH_PACKETS = 1 << 10;

    private final PacketSink sink;
    private final Origin next = new Origin();
    private final Batch[] batches = new Batch[BATCHES];
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "apidae-dispatch");
        thread.setDaemon(true);
        return thread;
    });
    private int filling;

    /** Each batch follows on from the one before, so none runs after a failure. */
    private CompletableFuture<?> latest = CompletableFuture.completedFuture(null);

    PacketRelay(PacketSink sink) {
        this.sink = sink;
        Arrays.setAll(batches, i -> new Batch());
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        if (batches[filling].queue.size() + length > BATCH_SIZE || batches[filling].queue.packets() == BATCH_PACKETS) {
            handOver();
        }
        batches[filling].queue.add(next, bytes, offset, length, 0);
    }

    @Override
    public void linkSpacecraft(int id) {
        sink.linkSpacecraft(id);
    }

    @Override
    public void origin(Origin origin) {
        next.copyFrom(origin);
    }

    /** Waits until the sink has had every packet. Until the next one, the caller's thread may use what lies behind it. */
    void drain() {
        if (batches[filling].queue.size() > 0) {
            handOver();
        }
        await(latest);
    }

    @Override
    public void finish() {
        drain();
        sink.finish();
    }

    /** A dispatcher answers this from tables that never change. */
    @Override
    public boolean expects(int apid, int length) {
        return sink.expects(apid, length);
    }

    @Override
    public boolean definesSpacePackets() {
        return sink.definesSpacePackets();
    }

    @Override
    public long rejectedPackets(int apid) {
        drain();
        return sink.rejectedPackets(apid);
    }

    @Override
    public long unmatchedPackets(int apid) {
        drain();
        return sink.unmatchedPackets(apid);
    }

    @Override
    public long trailingBytes() {
        drain();
        return sink.trailingBytes();
    }

    @Override
    public long selfConfirmedPackets() {
        drain();
        return sink.selfConfirmedPackets();
    }

    @Override
    public List<String> warnings() {
        drain();
        return sink.warnings();
    }

    /** Delivers what is queued, as a run on one thread would have before its input failed. */
    @Override
    public void close() {
        try {
            if (!latest.isCompletedExceptionally()) {
                drain();
            }
        } finally {
            worker.shutdown();
        }
    }

    private void handOver() {
        Batch full = batches[filling];
        latest = latest.thenRunAsync(full, worker);
        full.delivery = latest;
        filling = (filling + 1) % BATCHES;
        await(batches[filling].delivery);
    }

    private void await(CompletableFuture<?> delivery) {
        try {
            delivery.join();
        } catch (CompletionException e) {
            latest = delivery;
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private final class Batch implements Runnable {
        final PacketQueue queue = new PacketQueue();
        CompletableFuture<?> delivery = CompletableFuture.completedFuture(null);

        @Override
        public void run() {
            queue.passAllTo(sink);
        }
    }
}
