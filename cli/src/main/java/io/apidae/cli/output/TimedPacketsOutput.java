package io.apidae.cli.output;

import io.apidae.cli.console.Console;
import io.apidae.cli.filter.ApidSet;
import io.apidae.cli.filter.TimeRange;
import io.apidae.reader.decode.Output;
import io.apidae.reader.filter.TimeGate;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.relay.ForwardingSink;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes the bytes of those packets that reach its handler, as they were received. The packets of a joined message wait
 * until it is whole, since only then is its time known.
 */
public final class TimedPacketsOutput implements Output {
    private static final int DRAIN_SIZE = 1 << 16;

    private final Destination destination;
    private final ApidSet apids;
    private final ByteArrayOutputStream chosen = new ByteArrayOutputStream();
    // By source, type and APID: the packets on which the dispatcher has not yet ruled.
    private final Map<Long, List<byte[]>> waiting = new HashMap<>();
    private final TimeGate gate;
    private final Console console;
    private boolean passed;

    public TimedPacketsOutput(Destination destination, ApidSet apids, TimeRange range, Console console) {
        this.destination = destination;
        this.apids = apids;
        this.console = console;
        this.gate = new TimeGate(range::contains, new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                passed = true;
            }

            @Override
            public void onRejected(Rejection rejection) {
                passed = true;
            }
        });
    }

    @Override
    public PacketSink sinkFor(Mission mission) {
        return new ForwardingSink(mission.dispatcher(new Judge())) {
            private Origin next = new Origin();

            @Override
            public void origin(Origin origin) {
                next = origin;
                super.origin(origin);
            }

            @Override
            public void accept(byte[] bytes, int offset, int length) {
                waiting.computeIfAbsent(key(next, bytes, offset), key -> new ArrayList<>())
                        .add(Arrays.copyOfRange(bytes, offset, offset + length));
                super.accept(bytes, offset, length);
            }
        };
    }

    @Override
    public boolean needsDecoder() {
        return false;
    }

    @Override
    public void flush() {
        byte[] bytes = chosen.toByteArray();
        chosen.reset();
        destination.write(bytes, 0, bytes.length);
    }

    @Override
    public void close() {
        try (destination) {
            flush();
        }
        gate.whyEmpty().ifPresent(console::say);
    }

    private static long key(Origin origin, byte[] packet, int offset) {
        return origin.sequenceKey(
                origin.apidOf(packet, offset), origin.isHeaderless() ? 0 : PrimaryHeader.type(packet, offset));
    }

    private void settle(int apid, List<byte[]> packets) {
        if (passed && apids.contains(apid)) {
            packets.forEach(chosen::writeBytes);
        }
        passed = false;
        if (chosen.size() >= DRAIN_SIZE) {
            flush();
        }
    }

    private final class Judge implements PacketHandler {
        private Origin origin = new Origin();

        @Override
        public void onOrigin(Origin next) {
            origin = next;
            gate.onOrigin(next);
        }

        @Override
        public void onPacket(Packet packet) {
            gate.onPacket(packet);
            List<byte[]> packets = waiting.remove(key(origin, packet.packetBytes(), packet.packetOffset()));
            settle(packet.apid(), Objects.requireNonNullElse(packets, List.of()));
        }

        /** Other packets of the APID may go on waiting. */
        @Override
        public void onRejected(Rejection rejection) {
            gate.onRejected(rejection);
            byte[] bytes = rejection.bytes().toByteArray();
            Set<ByteBuffer> rejected = new HashSet<>();
            int at = 0;
            while (at < bytes.length) {
                int length = origin.isHeaderless() ? bytes.length : PrimaryHeader.packetLength(bytes, at);
                rejected.add(ByteBuffer.wrap(bytes, at, length));
                at += length;
            }
            waiting.computeIfPresent(key(origin, bytes, 0), (key, packets) -> {
                packets.removeIf(packet -> rejected.contains(ByteBuffer.wrap(packet)));
                return packets.isEmpty() ? null : packets;
            });
            settle(rejection.apid(), List.of(bytes));
        }
    }
}
