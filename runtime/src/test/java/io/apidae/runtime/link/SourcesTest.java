package io.apidae.runtime.link;

import static io.apidae.runtime.link.Downlink.aos;
import static io.apidae.runtime.link.Downlink.frames;
import static io.apidae.runtime.link.Downlink.tm;
import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.packets;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.apidae.runtime.packet.Origin;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A packet's source is its spacecraft, channel and replay flag. */
class SourcesTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int ZONE = 200;
    private static final Link TM = Link.builder("tm").tmFrames(ZONE + 6).build();
    private static final Link AOS = Link.builder("aos").aosFrames(ZONE + 8).build();

    /** What the second of two sources has that the first has not. */
    enum Difference {
        TM_SPACECRAFT,
        TM_CHANNEL,
        AOS_SPACECRAFT,
        AOS_TOP_BITS_OF_ID,
        AOS_CHANNEL,
        AOS_REPLAY;

        Link link() {
            return name().startsWith("TM") ? TM : AOS;
        }

        List<byte[]> send(List<byte[]> packets, boolean isSecond, int first) {
            int on = isSecond ? 1 : 0;
            return frames(packets, ZONE, (i, zone) -> switch (this) {
                case TM_SPACECRAFT -> tm(40 + 300 * on, 1, first + i, first + i, zone);
                case TM_CHANNEL -> tm(40, 1 + on, first + i, first + i, zone);
                case AOS_SPACECRAFT -> aos(40 + on, 1, first + i, false, zone);
                case AOS_TOP_BITS_OF_ID -> aos(40 + 0x200 * on, 1, first + i, false, zone);
                case AOS_CHANNEL -> aos(40, 1 + 30 * on, first + i, false, zone);
                case AOS_REPLAY -> aos(40, 1, first + i, isSecond, zone);
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyInterleavingOfTwoSourcesGivesWhatEachGivesAlone(Difference difference) {
        Seeds.each(60, seed -> {
            Random random = Traffic.generator(seed);
            Traffic traffic = Traffic.random(random);
            List<byte[]> first = traffic.packets(20 + random.nextInt(100), random);
            // The same APIDs and counts again, or another mission's.
            List<byte[]> second =
                    random.nextBoolean() ? first : Traffic.random(random).packets(20 + random.nextInt(100), random);
            checkInterleaving(difference, first, second, random);
        });
    }

    @ParameterizedTest
    @MethodSource("io.apidae.runtime.link.Streams#packetFiles")
    void soItIsWithRealPackets(String name) throws IOException {
        List<byte[]> real = Streams.firstPackets(name, 200);
        Seeds.each(6, seed -> {
            Random random = Traffic.generator(seed);
            checkInterleaving(
                    Difference.values()[Math.floorMod(seed, 6)],
                    real,
                    real.subList(random.nextInt(real.size()), real.size()),
                    random);
        });
    }

    private static void checkInterleaving(
            Difference difference, List<byte[]> first, List<byte[]> second, Random random) {
        List<byte[]> one = difference.send(first, false, random.nextInt(2) * random.nextInt(1000));
        List<byte[]> other = difference.send(second, true, random.nextInt(2) * random.nextInt(1000));
        Reception both = receive(difference.link(), Downlink.interleave(one, other, random));
        long missing = 0;
        for (List<byte[]> frames : List.of(one, other)) {
            Reception alone = receive(difference.link(), frames);
            alone.gave(frames == one ? first : second);
            assertThat(from(both, alone.origins.get(0))).isEqualTo(from(alone, alone.origins.get(0)));
            missing += alone.counts.packetsMissing();
        }
        assertThat(both.packets).hasSize(first.size() + second.size());
        assertThat(both.counts.packetsMissing()).isEqualTo(missing);
        assertThat(both.counts.framesMissing()).isZero();
        assertThat(both.counts.packetsUnconfirmed()).isZero();
    }

    @Test
    void twoSpacecraftInTurnNeedNoKeyAndNoCheck() {
        List<byte[]> sent = packets(1500, 77);
        Reception got = receive(
                TM,
                Downlink.inTurn(
                        Difference.TM_SPACECRAFT.send(sent, false, 0), Difference.TM_SPACECRAFT.send(sent, true, 0)));
        assertThat(got.packets).hasSize(3000);
        assertThat(got.origins.stream().filter(origin -> origin.spacecraft() == 340))
                .hasSize(1500);
        assertThat(got.counts.packetsMissing() + got.counts.packetsRepeated() + got.counts.bytesSkipped())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0x1A5, 0x3FF})
    void aLinkMayNameATenBitAosId(int id) {
        List<byte[]> sent = packets(10, 77);
        Link link = Link.builder("aos").aosFrames(ZONE + 8).spacecraft(id).build();
        Reception got = receive(
                link,
                Downlink.inTurn(
                        frames(sent, ZONE, (i, zone) -> aos(id, 3, i, false, zone)),
                        frames(sent, ZONE, (i, zone) -> aos(id & 0xFF, 3, i, false, zone))));
        got.gave(sent);
        assertThat(got.origins).allMatch(origin -> origin.spacecraft() == id);
        assertThat(got.counts.framesForeign()).isEqualTo(4);
    }

    @Test
    void aTelecommandHasACountOfItsOwn() {
        List<byte[]> sent = packets(6, 20);
        byte[] command = packet(100, 0, 20);
        command[0] |= 0x10;
        sent.add(3, command);
        Reception got = Reception.ofPackets(join(sent));
        got.gave(sent);
        assertThat(got.counts.packetsMissing() + got.counts.restarts()).isZero();
    }

    @Test
    void nothingIsAllocatedOnceEachSourceHasBeenSeen() {
        List<byte[]> frames = new ArrayList<>();
        for (int source = 0; source < 8; source++) {
            int id = source;
            List<byte[]> own = frames(
                    IntStream.range(0, 200)
                            .mapToObj(i -> packet(100 + i % 5, i / 5, 30 + i))
                            .toList(),
                    ZONE,
                    (i, zone) -> aos(7 + id / 4, id / 2 % 2, i, id % 2 == 1, zone));
            own.add(20, own.remove(23));
            own.add(40, own.get(39));
            own.remove(60);
            frames = Downlink.interleave(frames, own, new Random(source));
        }
        byte[] bytes = join(frames);
        Receiver receiver = Receiver.of(AOS, Input.FRAMES, (packet, offset, length) -> {});
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 8; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            receiver.accept(bytes, 0, bytes.length);
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(receiver.statistics().channels()).hasSize(8);
        assertThat(receiver.statistics().framesLate()).isPositive();
    }

    @Test
    void thousandsOfFalseSourcesTakeBoundedMemoryAndLeaveTheTrueOneAlone() {
        Link link = Link.builder("aos").sync(0x1ACFFC1D, 32).aosFrames(ZONE + 8).build();
        byte[] marker = {0x1A, (byte) 0xCF, (byte) 0xFC, 0x1D};
        List<byte[]> real = frames(packets(4000, 150), ZONE, (i, zone) -> aos(7, 1, i, false, zone));
        long[] delivered = {0};
        Receiver receiver =
                Receiver.of(link, Input.CADU, (bytes, offset, length) -> delivered[0] += length == 150 ? 1 : 0);
        Random random = Seeds.random(0);
        long before = heapInUse();
        for (byte[] frame : real) {
            List<byte[]> parts = new ArrayList<>(List.of(marker, frame));
            for (int i = 0; i < 10; i++) {
                List<byte[]> strays =
                        List.of(packet(random.nextInt(2047), i, 100), packet(random.nextInt(2047), i, 100));
                parts.add(marker);
                parts.add(aos(
                        8 + random.nextInt(1000),
                        random.nextInt(63),
                        i,
                        random.nextBoolean(),
                        new Downlink.Zone(0, join(strays))));
            }
            byte[] bytes = join(parts);
            receiver.accept(bytes, 0, bytes.length);
        }
        // With no bound, 30,000 sources would hold a buffer of 64 KB each.
        assertThat(heapInUse() - before).isLessThan(96L << 20);
        receiver.finish();
        assertThat(delivered[0]).isEqualTo(4000);
        assertThat(receiver.statistics().frames()).isEqualTo(11L * real.size());
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Describes the packets of one source, each with its place in the counts. */
    private static List<String> from(Reception got, Origin source) {
        List<String> packets = Reception.describe(got.packets);
        return IntStream.range(0, packets.size())
                .filter(i -> got.origins.get(i).sequenceKey(0, 0) == source.sequenceKey(0, 0))
                .mapToObj(i -> packets.get(i)
                        + got.origins.get(i).order()
                        + got.origins.get(i).missingBefore())
                .toList();
    }

    private static Reception receive(Link link, List<byte[]> frames) {
        return Reception.of(link, Input.FRAMES, join(frames));
    }
}
