package io.apidae.cli.output;

import io.apidae.cli.console.Console;
import io.apidae.cli.filter.ApidSet;
import io.apidae.cli.filter.TimeRange;
import io.apidae.reader.decode.Output;
import io.apidae.reader.filter.ApidGate;
import io.apidae.reader.filter.TimeGate;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.PacketSink;

/** Writes the bytes of the packets of a time range, as they were received. */
public final class TimedPacketsOutput implements Output {
    private final PacketFiles files;
    private final TimeGate gate;
    private final Console console;
    private boolean passed;
    private int apid;

    /** The watcher sees the good packets that are written. */
    public TimedPacketsOutput(
            PacketFiles files, ApidSet apids, TimeRange range, PacketHandler watcher, Console console) {
        this.files = files;
        this.console = console;
        this.gate = new TimeGate(range::contains, new ApidGate(apids::contains, new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                watcher.onPacket(packet);
                passed = true;
                apid = packet.apid();
            }

            @Override
            public void onRejected(Rejection rejection) {
                passed = true;
                apid = rejection.apid();
            }
        }));
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        return ReceivedPackets.of(mission, gate, packets -> {
            if (passed) {
                packets.forEach(packet -> files.write(apid, packet, 0, packet.length));
            }
            passed = false;
        });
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
        gate.whyEmpty().ifPresent(console::say);
    }
}
