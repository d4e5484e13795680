package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.packets;
import static io.apidae.runtime.link.Streams.without;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacketFileTest {
    private static final Link BARE = Link.builder("bare").build();

    private final List<byte[]> sent = packets(20, 71);

    @Test
    void anEmptyInputGivesNothingAndFinishesTheSinkOnce() {
        Reception got = Reception.ofPackets(new byte[0]).end();
        assertThat(got.packets).isEmpty();
        assertThat(got.finishes).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "1, 35", "20, 3", "20, 35"})
    void keepsEveryWholePacketAndReportsWhatIsLeftAtTheEnd(int count, int left) {
        Reception got = Reception.ofPackets(Arrays.copyOf(join(packets(count + 1, 71)), 71 * count + left));
        got.gave(sent.subList(0, count));
        assertThat(got.counts.skippedRanges()).containsExactly(new Statistics.Range(71L * count, left));
    }

    @Test
    void picksUpAfterRandomRubbishWithoutInventingPackets() {
        List<byte[]> many = packets(1500, 71);
        for (int seed = 0; seed < 100; seed++) {
            byte[] rubbish = noise(Seeds.of(seed) * 7919L, 1 + 13 * seed);
            Reception got = Reception.ofPackets(
                    join(rubbish, join(many.subList(0, 10)), rubbish, join(many.subList(10, 1500))));
            got.gave(many);
            assertThat(got.counts.bytesSkipped()).isEqualTo(2L * rubbish.length);
        }
    }

    @Test
    void takesZerosForPadding() {
        List<byte[]> many = packets(1000, 71);
        for (int zeros = 1; zeros < 30; zeros++) {
            Reception.ofPackets(join(
                            new byte[zeros],
                            join(many.subList(0, 10)),
                            new byte[zeros],
                            join(many.subList(10, 1000)),
                            new byte[zeros]))
                    .gave(many);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 10, 18})
    void dropsAPacketThatWasCutShort(int index) {
        for (int kept = 1; kept < 71; kept++) {
            List<byte[]> damaged = new ArrayList<>(sent);
            damaged.set(index, Arrays.copyOf(sent.get(index), kept));
            Reception got = Reception.ofPackets(join(damaged));
            got.gave(without(sent, index));
            assertThat(got.counts.skippedRanges()).containsExactly(new Statistics.Range(71L * index, kept));
        }
    }

    @Property(tries = 200)
    void passesACleanFileWhateverItsHeadersSay(@ForAll @IntRange(min = 1, max = 30) int count, @ForAll long seed) {
        Random random = new Random(seed);
        List<byte[]> packets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            byte[] packet = packet(random.nextInt(2047), random.nextInt(16_384), 7 + random.nextInt(500));
            packet[0] ^= (byte) (random.nextInt(4) << 3);
            packet[2] = (byte) random.nextInt();
            packets.add(packet);
        }
        Reception.ofPackets(join(packets)).gave(packets);
    }

    @Test
    void keepsAnOddPacketWhoseDataHappensToHoldAFamiliarHeader() {
        byte[] odd = packet(300, 0, 200);
        odd[2] = 0x40;
        System.arraycopy(packet(100, 12, 5000), 0, odd, 50, 6);
        sent.add(10, odd);
        Reception.ofPackets(join(sent)).gave(sent);
    }

    @Test
    void leavesPacketsInsideAPacketWhereTheyAre() {
        byte[] dump = join(new byte[6], join(sent.subList(10, 15)));
        PrimaryHeader.write(dump, 0, 300, false, PrimaryHeader.UNSEGMENTED, 0, dump.length);
        sent.add(10, dump);
        Reception.ofPackets(join(sent)).gave(sent);
    }

    @Test
    void seesNoGapInInterleavedApidsOrAWrappingCount() {
        Reception got = Reception.ofPackets(
                join(packet(1, 16_383, 20), packet(2, 5, 20), packet(1, 0, 20), packet(2, 6, 20), packet(2, 6, 20)));
        assertThat(got.packets).hasSize(5);
        assertThat(got.counts.packetsMissing()).isZero();
    }

    @Test
    void countsAGapAcrossTheWrapAndLeavesOutIdlePackets() {
        Reception got = Reception.ofPackets(join(packet(1, 16_382, 20), packet(2047, 0, 9), packet(1, 2, 20)));
        assertThat(got.counts.apids()).containsExactly(new ApidCounts(1, 2, 3, 0, 0, 0, 0, 0, 40));
        assertThat(got.counts.packetsIdle()).isEqualTo(1);
    }

    @Test
    void passesTheLongestPacketWhole() {
        List<byte[]> longest = packets(3, 65_542);
        new Reception(BARE, Input.PACKETS, 0)
                .feed(join(longest), () -> 1460)
                .end()
                .gave(longest);
    }

    @Test
    void deliversAnExpectedPacketAtOnceAndReportsTheSinksCounts() {
        Reception live = new Reception(BARE, Input.PACKETS, 0) {
            @Override
            public boolean expects(int apid, int length) {
                return apid == 100 && length == 71;
            }

            @Override
            public long rejectedPackets(int apid) {
                return 2;
            }

            @Override
            public long unmatchedPackets(int apid) {
                return 3;
            }
        };
        for (int i = 0; i < sent.size(); i++) {
            live.feed(sent.get(i)).gave(sent.subList(0, i + 1));
        }
        assertThat(live.counts.apids()).containsExactly(new ApidCounts(100, 20, 0, 0, 0, 0, 2, 3, 20 * 71));
        assertThat(live.counts.packetsRejected()).isEqualTo(2);
        assertThat(live.counts.packetsUnmatched()).isEqualTo(3);
    }

    @Test
    void holdsAnUnknownFirstPacketUntilTheInputPauses() {
        Reception live = new Reception(BARE, Input.PACKETS, 0).feed(sent.get(0));
        assertThat(live.packets).isEmpty();
        live.receiver.flush();
        live.gave(sent.subList(0, 1));
        live.feed(Arrays.copyOf(sent.get(1), 30)).receiver.flush();
        live.feed(Arrays.copyOfRange(sent.get(1), 30, 71)).gave(sent.subList(0, 2));
    }

    @Test
    void givesRecordHeadersButNotPrefixes() {
        List<byte[]> headers =
                IntStream.range(0, 20).mapToObj(i -> noise(i, 40)).toList();
        byte[] file = join(IntStream.range(0, 20)
                .mapToObj(i -> join(new byte[4], headers.get(i), sent.get(i)))
                .toList());
        Reception got = new Reception(Link.builder("l0").recordHeader(40).build(), Input.RECORDS, 4)
                .feed(file, () -> 50)
                .end();
        got.gave(sent);
        assertThat(got.recordHeaders).containsExactlyElementsOf(headers);
        assertThat(got.counts.bytesOverhead()).isEqualTo(20 * 44);
    }

    @Test
    void dropsARecordThatWasCutShort() {
        for (int kept = 1; kept < 111; kept++) {
            List<byte[]> records = new ArrayList<>(sent.stream()
                    .map(packet -> join(noise(packet[3], 40), packet))
                    .toList());
            records.set(10, Arrays.copyOf(records.get(10), kept));
            Reception.of(Link.builder("l0").recordHeader(40).build(), Input.RECORDS, join(records))
                    .gave(without(sent, 10));
        }
    }
}
