package io.apidae.cli.output;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.filter.ApidSet;
import io.apidae.cli.filter.TimeRange;
import io.apidae.formats.PacketOutput;
import io.apidae.reader.decode.Output;
import io.apidae.reader.filter.ApidGate;
import io.apidae.reader.filter.TimeGate;
import io.apidae.runtime.Fields;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.relay.ForwardingSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a run's packets in a format, less those that the flags leave out. */
public final class FormatOutput implements Output {
    private final PacketOutput output;
    private final PacketHandler handler;
    private final @Nullable TimeGate gate;
    private final Console console;
    private boolean inputEnded;

    /** The watcher sees the good packets that are not left out. */
    public FormatOutput(
            PacketOutput output, ApidSet apids, @Nullable TimeRange range, PacketHandler watcher, Console console) {
        this.output = output;
        this.console = console;
        PacketHandler both = new Watched(output, watcher);
        PacketHandler chosen = apids.equals(ApidSet.ALL) ? both : new ApidGate(apids::contains, both);
        gate = range == null ? null : new TimeGate(range::contains, chosen);
        handler = gate == null ? chosen : gate;
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        return new ForwardingSink(mission.dispatcher(handler)) {
            @Override
            public void finish() {
                super.finish();
                inputEnded = true;
            }
        };
    }

    @Override
    public boolean needsDecoder() {
        return true;
    }

    @Override
    public void flush() {
        try {
            output.flush();
        } catch (IOException e) {
            throw CommandException.wrongCall(e.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            if (inputEnded) {
                output.close();
            } else {
                output.abort();
            }
        } catch (IOException e) {
            throw CommandException.wrongCall(e.getMessage());
        }
        if (gate != null) {
            gate.whyEmpty().ifPresent(console::say);
        }
    }

    private record Watched(PacketOutput output, PacketHandler watcher) implements PacketHandler {
        @Override
        public void onPacket(Packet packet) {
            watcher.onPacket(packet);
            output.onPacket(packet);
        }

        @Override
        public void onRejected(Rejection rejection) {
            output.onRejected(rejection);
        }

        @Override
        public void onOrigin(Origin origin) {
            output.onOrigin(origin);
        }

        @Override
        public void onRecordHeader(Fields header) {
            output.onRecordHeader(header);
        }
    }
}
