package io.apidae.cli.simulate;

import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds what a writer wrote until it is known to be wanted, and shows it to the mission's own dispatcher. */
final class Loopback implements PacketHandler {
    private final ByteArrayOutputStream packets = new ByteArrayOutputStream();
    private final PacketSink dispatcher;
    private final Origin origin = new Origin();
    private String expected = "";
    private Consumer<Packet> reader = packet -> {};
    private @Nullable String objection;

    Loopback(Mission mission) {
        dispatcher = mission.dispatcher(this);
    }

    /**
     * Writes a packet or message and decodes it, which also lets the mission remember it for later layouts.
     *
     * @return its packets, end to end
     * @throws IllegalArgumentException if it cannot be written, or does not come out as its type
     */
    byte[] by(PacketWriter writer, boolean headerless, Consumer<Packet> decoded) {
        origin.setHeaderless(headerless);
        dispatcher.origin(origin);
        expected = writer.packetName();
        reader = decoded;
        objection = "the decoder waits for more of it";
        packets.reset();
        writer.writeTo((bytes, offset, length) -> {
            packets.write(bytes, offset, length);
            dispatcher.accept(bytes, offset, length);
        });
        if (objection != null) {
            throw new IllegalArgumentException(objection);
        }
        return packets.toByteArray();
    }

    @Override
    public void onPacket(Packet packet) {
        objection = packet.packetName().equals(expected) ? null : "it would be decoded as " + packet.packetName();
        reader.accept(packet);
    }

    @Override
    public void onRejected(Rejection rejection) {
        objection = "it would be " + rejection.status().label() + ": " + rejection.reason();
    }
}
