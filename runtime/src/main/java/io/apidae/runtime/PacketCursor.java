package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.relay.ForwardingSink;
import io.apidae.runtime.relay.PacketQueue;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/**
 * Gives a stream's good packets one at a time, as they are asked for. It allocates nothing per packet, and serves one
 * thread.
 *
 * <pre>{@code
 * while (cursor.next()) {
 *     if (cursor.packet() instanceof Housekeeping p) { ... }
 * }
 * }</pre>
 */
public abstract class PacketCursor implements Closeable {
    private final PacketQueue queue = new PacketQueue();
    private final PacketSink dispatcher;
    private final Receiver receiver;
    private final Origin origin = new Origin();
    private Consumer<Rejection> onRejection = rejection -> {};
    private @Nullable Packet packet;
    private @Nullable Fields recordHeader;
    private boolean inputEnded;
    private boolean finished;

    /** Makes a cursor over the receiver that the builder describes. */
    protected PacketCursor(Mission mission, Receiver.Builder builder) {
        dispatcher = mission.dispatcher(new Catcher());
        receiver = builder.build(new Queuer(dispatcher, queue));
    }

    /** Makes a cursor over a stream as it is, which {@link #close} closes. */
    public static PacketCursor of(Mission mission, Receiver.Builder builder, InputStream in) {
        return new PacketCursor(mission, builder) {

            @Override
            protected boolean feed(Receiver into) throws IOException {
                return into.acceptFrom(in);
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }

    /** Gives the receiver some more input, and returns false at its end. */
    protected abstract boolean feed(Receiver into) throws IOException;

    /** Called when every packet has been given. */
    protected void ended() throws IOException {}

    /** Adds an action for the packets that {@link #next} passes over, since they are bad or no descriptor defines them. */
    public final PacketCursor rejected(Consumer<Rejection> action) {
        onRejection = onRejection.andThen(action);
        return this;
    }

    /** Moves to the next good packet, and returns whether there is one. */
    public final boolean next() throws IOException {
        packet = null;
        while (packet == null && !finished) {
            if (queue.passTo(dispatcher)) {
                continue;
            }
            if (inputEnded) {
                finished = true;
                dispatcher.finish();
                ended();
            } else if (!feed(receiver)) {
                inputEnded = true;
                receiver.finish();
            }
        }
        return packet != null;
    }

    /**
     * Returns the packet, which is valid until the next move. Its {@code copy()} can be kept.
     *
     * @throws NoSuchElementException unless {@link #next} has just returned true
     */
    public final Packet packet() {
        if (packet == null) {
            throw new NoSuchElementException("the cursor is at no packet; call next()");
        }
        return packet;
    }

    /** Returns where the packet came from. */
    public final Origin origin() {
        return origin;
    }

    /** Returns the header of the packet's record, or null if the input is not records. */
    public final @Nullable Fields recordHeader() {
        return recordHeader;
    }

    /** Returns the counts, which run ahead of the cursor until its end. */
    public final Statistics statistics() {
        return receiver.statistics();
    }

    private final class Catcher implements PacketHandler {
        @Override
        public void onPacket(Packet next) {
            packet = next;
        }

        @Override
        public void onRejected(Rejection rejection) {
            onRejection.accept(rejection);
        }

        @Override
        public void onRecordHeader(Fields header) {
            recordHeader = header;
        }

        @Override
        public void onOrigin(Origin next) {
            origin.copyFrom(next);
        }
    }

    /** A decoder is reused, so a packet is decoded only when it is asked for. */
    private static final class Queuer extends ForwardingSink {
        private final PacketQueue queue;
        private final Origin next = new Origin();
        private int header;

        Queuer(PacketSink dispatcher, PacketQueue queue) {
            super(dispatcher);
            this.queue = queue;
        }

        @Override
        public void origin(Origin origin) {
            next.copyFrom(origin);
        }

        @Override
        public void recordHeader(byte[] bytes, int offset, int length) {
            header = length;
        }

        @Override
        public void accept(byte[] bytes, int offset, int length) {
            queue.add(next, bytes, offset, length, header);
        }

        @Override
        public void finish() {}
    }
}
