package io.apidae.cli.output;

import io.apidae.cli.console.Console;
import io.apidae.cli.filter.ApidSet;
import io.apidae.reader.decode.Output;
import io.apidae.reader.filter.ApidGate;
import io.apidae.reader.message.Words;
import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.relay.ForwardingSink;
import io.apidae.runtime.support.Dispatcher;
import org.jspecify.annotations.Nullable;

/** Writes the packets' bytes as received. They are still checked, but Rice streams only if that is asked for. */
public final class PacketsOutput implements Output {
    private final PacketFiles files;
    private final ApidSet apids;
    private final @Nullable PacketHandler watcher;
    private final Console console;
    private long skippedStreams;

    /** The watcher sees the good packets that are written. With none, Rice streams are passed over. */
    public PacketsOutput(PacketFiles files, ApidSet apids, @Nullable PacketHandler watcher, Console console) {
        this.files = files;
        this.apids = apids;
        this.watcher = watcher;
        this.console = console;
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        PacketSink sink =
                mission.dispatcher(watcher == null ? new PacketHandler() {} : new ApidGate(apids::contains, watcher));
        if (watcher == null && sink instanceof Dispatcher dispatcher) {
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
        files.flush();
    }

    @Override
    public void close() {
        files.close();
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
            int apid = next.apidOf(bytes, offset);
            if (apids.contains(apid)) {
                files.write(apid, bytes, offset, length);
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
