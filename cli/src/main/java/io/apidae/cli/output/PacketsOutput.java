package io.apidae.cli.output;

import io.apidae.cli.console.Console;
import io.apidae.cli.console.Words;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.support.Dispatcher;

/** Writes the packets' bytes as received. They are still checked, but Rice streams only under {@code --strict}. */
final class PacketsOutput implements Output {
    private final Destination destination;
    private final ApidSet apids;
    private final OutputBuffer buffer = new OutputBuffer();
    private final boolean strict;
    private final Console console;
    private long skippedStreams;

    PacketsOutput(Destination destination, OutputOptions options, Console console) {
        this.destination = destination;
        this.apids = options.apids();
        this.strict = options.strict();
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
        buffer.drain(destination);
    }

    @Override
    public void close() {
        try (destination) {
            flush();
        }
    }

    /** Copies each packet on its way to the dispatcher. */
    private final class Copier extends ForwardingSink {
        Copier(PacketSink dispatcher) {
            super(dispatcher);
        }

        @Override
        public void accept(byte[] bytes, int offset, int length) {
            if (apids.contains(PrimaryHeader.apid(bytes, offset))) {
                buffer.put(bytes, offset, length);
                buffer.drainIfFull(destination);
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
