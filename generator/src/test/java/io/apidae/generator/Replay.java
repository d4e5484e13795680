package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldSource;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Gives a writer a packet's raw values by name, passing over those that it does not ask for. */
final class Replay implements FieldSource {
    private final Deque<Iterator<Recording.Entry>> open = new ArrayDeque<>();

    private Replay() {}

    /** Returns the writer, holding the packet's header and values. */
    static PacketWriter into(PacketWriter writer, Packet packet) {
        Replay replay = new Replay();
        replay.open.push(Recording.of(packet).iterator());
        return writer.apid(packet.apid())
                .packetType(packet.packetType())
                .hasSecondaryHeader(packet.hasSecondaryHeader())
                .sequenceFlags(packet.sequenceFlags())
                .sequenceCount(packet.sequenceCount())
                .readFrom(replay);
    }

    /** Decodes packets, and returns what writers make of their values. */
    static List<byte[]> rewrite(Mission mission, Map<String, PacketWriter> writers, byte[] packets) {
        List<byte[]> written = new ArrayList<>();
        Receiver receiver = mission.packets(new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                written.addAll(
                        packets(into(writers.computeIfAbsent(packet.packetName(), mission::writer), packet), 65_542));
            }
        });
        receiver.accept(packets, 0, packets.length);
        receiver.finish();
        return written;
    }

    /** Returns the values of each good packet or message. */
    static List<List<String>> values(Mission mission, List<byte[]> packets) {
        List<List<String>> values = new ArrayList<>();
        PacketSink sink = mission.dispatcher(new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                values.add(Values.of(packet));
            }
        });
        packets.forEach(packet -> sink.accept(packet, 0, packet.length));
        return values;
    }

    /** Checks that a packet, written again from its raw values, has the same values. No writer takes an invalid time. */
    static void assertComesBack(Mission mission, Packet packet) {
        List<String> values = Values.of(packet);
        if (values.stream().noneMatch(value -> value.endsWith("=invalid"))) {
            PacketWriter writer = into(mission.writer(packet.packetName()), packet);
            assertThat(values(mission, packets(writer, 65_542))).containsExactly(values);
        }
    }

    static List<byte[]> packets(PacketWriter writer, int maxLength) {
        List<byte[]> packets = new ArrayList<>();
        int count = writer.writeTo(
                (bytes, offset, length) -> packets.add(Arrays.copyOfRange(bytes, offset, offset + length)), maxLength);
        assertThat(packets).hasSize(count);
        return packets;
    }

    private Recording.Entry next(String name) {
        Recording.Entry entry = open.element().next();
        return entry.name().equals(name) ? entry : next(name);
    }

    @Override
    public void beginStruct(String name) {
        open.push(next(name).children().iterator());
    }

    @Override
    public void endStruct() {
        open.pop();
    }

    @Override
    public int beginArray(String name, int count) {
        List<Recording.Entry> elements = next(name).children();
        assertThat(count).as(name).isIn(OPEN, elements.size());
        open.push(elements.iterator());
        return elements.size();
    }

    @Override
    public void endArray() {
        open.pop();
    }

    @Override
    public long integer(String name, long min, long max) {
        long value = unsigned64(name);
        assertThat(value).as(name).isBetween(min, max);
        return value;
    }

    @Override
    public long unsigned64(String name) {
        return (long) next(name).value();
    }

    @Override
    public float float32(String name) {
        return (float) next(name).value();
    }

    @Override
    public double float64(String name) {
        return (double) next(name).value();
    }

    @Override
    public boolean bool(String name) {
        return (boolean) next(name).value();
    }

    @Override
    public UtcTime time(String name) {
        return (UtcTime) next(name).value();
    }

    @Override
    public ByteRun bytes(String name, int bits) {
        ByteRun run = (ByteRun) next(name).value();
        assertThat(bits == OPEN || (bits + 7) / 8 == run.length()).as(name).isTrue();
        return run;
    }

    @Override
    public ByteRun text(String name, int maxBytes, Charset charset) {
        return (ByteRun) next(name).value();
    }
}
