package io.apidae.cli.output;

import io.apidae.cli.console.Console;
import io.apidae.cli.filter.ApidSet;
import io.apidae.reader.decode.Output;
import io.apidae.reader.message.Words;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.relay.ForwardingSink;
import io.apidae.runtime.support.Dispatcher;

/** Writes the packets' bytes as received. They are still checked, but Rice streams only under {@code --strict}. */
public final class PacketsOutput implements Output {
    private final Destination destination;
    private final ApidSet apids;
    private final byte[] buffer = new byte[1 << 17];
    private int size;
    private final boolean strict;
    private final Console console;
    private long skippedStreams;

    public PacketsOutput(Destination destination, ApidSet apids, boolean strict, Console console) {
        this.destination = destination;
        this.apids = apids;
        this.strict = strict;
        this.console = console;
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        PacketSink sink = mission.dispatcher(new PacketHandler() {});
        if (!strict && sink instanceof Dispatcher dispatcher) {
            dispatcher.skipStreams(() -> skippedStreams++);
        }
        return new Copier(sink);
    }

    @Override
    public boolean needsDecoder() {
        return false;
    }

    @Override
    public void flush() {
        int length = size;
        size = 0; // First, so that closing does not repeat a write that failed.
        if (length > 0) {
            destination.write(buffer, 0, length);
        }
    }

    @Override
    public void close() {
        try (destination) {
            flush();
        }
    }

    /** Copies each packet on its way to the dispatcher. */
    private final class Copier extends ForwardingSink {
        private Origin next = new Origin();

        Copier(PacketSink dispatcher) {
            super(dispatcher);
        }

        @Override
        public void origin(Origin origin) {
            next = origin;
            super.origin(origin);
        }

        @Override
        public void accept(byte[] bytes, int offset, int length) {
            if (apids.contains(next.apidOf(bytes, offset))) {
                if (size + length > buffer.length) {
                    flush();
                }
                if (length > buffer.length) {
                    destination.write(bytes, offset, length);
                } else {
                    System.arraycopy(bytes, offset, buffer, size, length);
                    size += length;
                }
            }
            super.accept(bytes, offset, length);
        }

        @Override
        public void finish() {
            super.finish();
            if (skippedStreams > 0) {
                console.say("did not check " + Words.count(skippedStreams, "Rice stream") + "; --strict does");
            }
        }
    }
}
