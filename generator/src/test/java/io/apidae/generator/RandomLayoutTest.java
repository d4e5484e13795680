package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.testing.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomLayoutTest {
    private static final int LAYOUTS = 50;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Seeds.rounds(1)).map(Seeds::of);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void decodersAndWritersAgreeWithANaiveReaderOnWholeAndDamagedPackets(long seed) {
        Random random = new Random(seed);
        List<RandomLayout.Part> layouts = new ArrayList<>();
        StringBuilder yaml = new StringBuilder("packets:\n");
        for (int apid = 0; apid < LAYOUTS; apid++) {
            layouts.add(new RandomLayout(random).packet());
            yaml.append(
                    "  P" + apid + ": {apid: " + apid + ", " + layouts.get(apid).keys() + "}\n");
        }
        List<List<String>> seen = new ArrayList<>();
        Mission mission = Compiled.withWriters(yaml.toString()).mission();
        Map<String, PacketWriter> writers = new HashMap<>();
        List<byte[]> rewritten = new ArrayList<>();
        PacketSink sink = mission.dispatcher(new PacketHandler() {
            @Override
            public void onPacket(Packet packet) {
                seen.add(Values.of(packet));
                PacketWriter writer = writers.computeIfAbsent(packet.packetName(), mission::writer);
                rewritten.addAll(Replay.packets(Replay.into(writer, packet), 0));
            }
        });
        int good = 0;
        int bad = 0;
        for (int trial = 0; trial < 20 * LAYOUTS; trial++) {
            int apid = trial % LAYOUTS;
            RandomLayout.Part layout = layouts.get(apid);
            for (byte[] data : variants(layout, random)) {
                // The packet ends on the array's last byte, so that a read past it throws.
                byte[] packet = Compiled.packet(apid, data);
                int offset = random.nextInt(9);
                byte[] array = new byte[offset + packet.length];
                System.arraycopy(packet, 0, array, offset, packet.length);
                seen.clear();
                sink.accept(array, offset, packet.length);
                assertThat(seen).as(layout.keys()).isEqualTo(expected(layout, data));
                if (!seen.isEmpty()) {
                    assertSameButForLooseBits(layout, rewritten.remove(0), packet);
                }
                good += seen.size();
                bad += 1 - seen.size();
            }
        }
        assertThat(good).isGreaterThan(20 * LAYOUTS);
        assertThat(bad).isGreaterThan(10 * LAYOUTS);
    }

    private static void assertSameButForLooseBits(RandomLayout.Part layout, byte[] written, byte[] original) {
        NaiveReader ours = new NaiveReader(Arrays.copyOfRange(written, 6, written.length), false);
        NaiveReader theirs = new NaiveReader(Arrays.copyOfRange(original, 6, original.length), false);
        layout.read().accept(ours);
        layout.read().accept(theirs);
        assertThat(written).startsWith(Arrays.copyOf(original, 6));
        assertThat(ours.values).as(layout.keys()).isEqualTo(theirs.values);
        assertThat(ours.firmBits()).as(layout.keys()).isEqualTo(theirs.firmBits());
    }

    private static List<byte[]> variants(RandomLayout.Part layout, Random random) {
        byte[] noise = new byte[20_000];
        random.nextBytes(noise);
        NaiveReader draft = new NaiveReader(noise, true);
        layout.read().accept(draft);
        int size = draft.bytesUsed();
        byte[] mutated = Arrays.copyOf(noise, size);
        mutated[random.nextBoolean() ? 0 : random.nextInt(size)] ^= (byte) random.nextInt(256);
        return List.of(
                Arrays.copyOf(noise, size),
                mutated,
                Arrays.copyOf(noise, 1 + random.nextInt(size)),
                Arrays.copyOf(noise, size + 1));
    }

    private static List<List<String>> expected(RandomLayout.Part layout, byte[] data) {
        NaiveReader reader = new NaiveReader(data, false);
        try {
            layout.read().accept(reader);
        } catch (NaiveReader.Misfit e) {
            return List.of();
        }
        return reader.bytesUsed() == data.length ? List.of(reader.values) : List.of();
    }
}
