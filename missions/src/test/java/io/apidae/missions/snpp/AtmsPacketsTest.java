package io.apidae.missions.snpp;

import static io.apidae.missions.snpp.SyntheticStream.ALONE;
import static io.apidae.missions.snpp.SyntheticStream.TIME;
import static io.apidae.missions.snpp.SyntheticStream.bytes;
import static io.apidae.missions.snpp.SyntheticStream.ofWords;
import static io.apidae.missions.snpp.SyntheticStream.timed;
import static io.apidae.missions.snpp.SyntheticStream.untimed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtmsPacketsTest {
    private static final int WORDS_PER_PACKET = 505;
    private static final int DUMP_HEADER_WORDS = 4;

    private final SyntheticStream stream = new SyntheticStream();

    @ParameterizedTest
    @CsvSource({
        "2, SPA_P5V_VMON",
        "11, K_RFE_PRT",
        "25, G2_IF_PRT",
        "30, RCVPS_A_PRT",
        "47, TWO_WIRE_GND",
        "56, SD_P5V_VMON",
        "72, SD_MODE_ERRORS",
        "75, UNRECOGNIZED"
    })
    void aDwellNamesItsItem(int word, AtmsHealthItem item) {
        int[] words =
                IntStream.range(0, 149).map(i -> i == 0 ? word : 60_000 + i).toArray();
        stream.decode(
                AtmsDwell.class,
                packet -> {
                    assertThat(packet.item()).isEqualTo(item);
                    assertThat(packet.itemRaw()).isEqualTo(word);
                    assertThat(packet.samples(147)).isEqualTo(60_148);
                },
                ofWords(517, words));
    }

    @Test
    void theScanDriveSuppliesAreConvertedFromEachOthersCounts() {
        int[] words = new int[74];
        words[56 - 1] = 1000;
        words[57 - 1] = 800;
        words[58 - 1] = 770;
        stream.decode(
                AtmsHealth.class,
                packet -> {
                    assertThat(packet.scanDrivePlus5v()).isCloseTo(5.008, within(1e-9));
                    assertThat(packet.scanDrivePlus12v()).isCloseTo(12.0114311, within(1e-9));
                    assertThat(packet.scanDriveMinus12v()).isCloseTo(-12.03728, within(1e-9));
                },
                ofWords(531, words));
    }

    @Test
    void aTestPacketWithAWrongByteIsRejected() {
        byte[] pattern = new byte[250];
        Arrays.fill(pattern, (byte) 0xCC);
        byte[] damaged = pattern.clone();
        damaged[249] = (byte) 0xCD;
        stream.decode(
                AtmsTest.class,
                packet -> assertThat(packet.pattern(249)).isEqualTo(0xCC),
                untimed(514, ALONE, 0, damaged),
                untimed(514, ALONE, 1, pattern));
        assertThat(stream.outcomes).containsExactly("bad_constant", "AtmsTest");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 501, 502, 1006, 1200, 40_000})
    void aDumpIsJoinedUntilItsWordCountIsReached(int size) {
        List<byte[]> packets = dump(size, 16_383);
        packets.addAll(dump(size, 16_383 + packets.size()));
        stream.decode(AtmsMemoryDump.class, packet -> assertDump(packet, size), packets.toArray(byte[][]::new));
        assertThat(stream.outcomes).containsExactly("AtmsMemoryDump", "AtmsMemoryDump");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aDumpThatLacksAPacketIsBrokenAndTheNextDecodes(int lost) {
        List<byte[]> packets = dump(1200, 0);
        packets.remove(lost);
        packets.addAll(dump(600, 3));
        stream.decode(AtmsMemoryDump.class, packet -> assertDump(packet, 600), packets.toArray(byte[][]::new));
        assertThat(stream.outcomes).containsExactly("broken_group", "AtmsMemoryDump");
        assertThat(stream.reasons.get(0)).contains("lacks a packet");
    }

    @Test
    void aFinalPacketWhoseDumpHeaderWasLostDoesNotSwallowTheNextDump() {
        byte[] stray = timed(524, ALONE, 1, bytes(0, 0, 0, 5000, 0));
        stream.decode(
                AtmsMemoryDump.class,
                packet -> assertDump(packet, 3),
                stray,
                dump(3, 2).get(0));
        assertThat(stream.outcomes).containsExactly("bad_length", "AtmsMemoryDump");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 50, 99})
    void aDumpThatLacksItsFirstPacketCostsNoOther(int lost) {
        List<byte[]> packets = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            packets.addAll(dump(1200, 3 * i).subList(i == lost ? 1 : 0, 3));
        }
        stream.decode(AtmsMemoryDump.class, packet -> assertDump(packet, 1200), packets.toArray(byte[][]::new));
        assertThat(stream.outcomes).filteredOn("AtmsMemoryDump"::equals).hasSize(99);
    }

    private static void assertDump(AtmsMemoryDump packet, int size) {
        assertThat(packet.time().toInstant()).isEqualTo(Instant.parse(TIME));
        assertThat(packet.memory()).isEqualTo(AtmsMemoryDumpMemory.IO);
        assertThat(packet.startAddress()).isEqualTo(0x2123_4567);
        assertThat(IntStream.range(0, packet.wordsCount()).map(packet::words).toArray())
                .isEqualTo(IntStream.range(0, size).toArray());
    }

    /** The packets of a dump of I/O memory whose words count up from zero (Figures 4.1-11 to 4.1-14). */
    private static List<byte[]> dump(int size, int firstCount) {
        int[] words = IntStream.concat(IntStream.of(0xA123, 0x4567, size >>> 16, size), IntStream.range(0, size))
                .toArray();
        List<byte[]> packets = new ArrayList<>();
        for (int from = 0; from < DUMP_HEADER_WORDS + size; from += WORDS_PER_PACKET) {
            int[] part = Arrays.copyOfRange(words, from, Math.min(words.length, from + WORDS_PER_PACKET));
            packets.add(timed(524, ALONE, (firstCount + packets.size()) % 16_384, bytes(part)));
        }
        return packets;
    }
}
