package io.apidae.cli.output;

import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.relay.ForwardingSink;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Tells each verdict of a mission together with the packets that it is about, as they were received. The packets of a
 * joined message wait until it is whole.
 */
public final class ReceivedPackets implements PacketHandler {
    private final PacketHandler verdicts;
    private final Consumer<List<byte[]>> received;

    // By source, type and APID: the packets on which the dispatcher has not yet ruled.
    private final Map<Long, List<byte[]>> waiting = new HashMap<>();
    private Origin origin = new Origin();

    private ReceivedPackets(PacketHandler verdicts, Consumer<List<byte[]>> received) {
        this.verdicts = verdicts;
        this.received = received;
    }

    /** Returns a sink that gives each verdict to the handler, and then its packets to the consumer. */
    public static PacketSink of(Mission mission, PacketHandler verdicts, Consumer<List<byte[]>> received) {
        ReceivedPackets judge = new ReceivedPackets(verdicts, received);
        return new ForwardingSink(mission.dispatcher(judge)) {
            private Origin next = new Origin();

            @Override
            public void origin(Origin origin) {
                next = origin;
                super.origin(origin);
            }

            @Override
            public void accept(byte[] bytes, int offset, int length) {
                judge.waiting
                        .computeIfAbsent(key(next, bytes, offset), key -> new ArrayList<>())
                        .add(Arrays.copyOfRange(bytes, offset, offset + length));
                super.accept(bytes, offset, length);
            }
        };
    }

    private static long key(Origin origin, byte[] packet, int offset) {
        return origin.sequenceKey(
                origin.apidOf(packet, offset), origin.isHeaderless() ? 0 : PrimaryHeader.type(packet, offset));
    }

    @Override
    public void onOrigin(Origin next) {
        origin = next;
        verdicts.onOrigin(next);
    }

    @Override
    public void onPacket(Packet packet) {
        verdicts.onPacket(packet);
        List<byte[]> packets = waiting.remove(key(origin, packet.packetBytes(), packet.packetOffset()));
        received.accept(Objects.requireNonNullElse(packets, List.of()));
    }

    /** Other packets of the APID may go on waiting. */
    @Override
    public void onRejected(Rejection rejection) {
        verdicts.onRejected(rejection);
        byte[] bytes = rejection.bytes().toByteArray();
        List<byte[]> packets = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += packets.get(packets.size() - 1).length) {
            packets.add(
                    origin.isHeaderless()
                            ? bytes
                            : Arrays.copyOfRange(bytes, at, at + PrimaryHeader.packetLength(bytes, at)));
        }
        Set<ByteBuffer> rejected = packets.stream().map(ByteBuffer::wrap).collect(Collectors.toSet());
        waiting.computeIfPresent(key(origin, bytes, 0), (key, held) -> {
            held.removeIf(packet -> rejected.contains(ByteBuffer.wrap(packet)));
            return held.isEmpty() ? null : held;
        });
        received.accept(packets);
    }
}
