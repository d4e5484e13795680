package io.apidae.cli.decode;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * Passes packets, in order and in a few reused batches, to a sink that runs on another thread. A failure of that sink
 * is thrown on the caller's thread. It carries no record headers, since frames have none.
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
        if (batches[filling].size + length > BATCH_SIZE || batches[filling].packets == BATCH_PACKETS) {
            handOver();
        }
        Batch batch = batches[filling];
        System.arraycopy(bytes, offset, batch.bytes, batch.size, length);
        batch.size += length;
        batch.origins[batch.packets++].copyFrom(next);
    }

    @Override
    public void origin(Origin origin) {
        next.copyFrom(origin);
    }

    /** Waits until the sink has had every packet. Until the next one, the caller's thread may use what lies behind it. */
    void drain() {
        if (batches[filling].size > 0) {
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
        batches[filling].size = 0;
        batches[filling].packets = 0;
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
        final byte[] bytes = new byte[BATCH_SIZE];
        final Origin[] origins =
                Stream.generate(Origin::new).limit(BATCH_PACKETS).toArray(Origin[]::new);
        int size;
        int packets;
        CompletableFuture<?> delivery = CompletableFuture.completedFuture(null);

        @Override
        public void run() {
            int at = 0;
            for (int i = 0; i < packets; i++) {
                sink.origin(origins[i]);
                int length = PrimaryHeader.packetLength(bytes, at);
                sink.accept(bytes, at, length);
                at += length;
            }
        }
    }
}
