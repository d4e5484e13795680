package io.apidae.missions.snpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.apidae.runtime.Status;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrisPacketsTest {
    private static final int HEADERS = 34;

    @Test
    void decodesARealShortWaveInterferogram() throws IOException {
        List<String> seen = new ArrayList<>();
        Recordings.play("cris-7.cadu", new SnppHandler() {
            @Override
            public void onCrisInterferogram(CrisInterferogram p) {
                seen.add(p.time() + " " + p.scene() + " " + p.band() + p.fov() + " " + p.sweepDirection());
                assertThat(List.of(p.softwareVersion(), p.fieldOfRegard(), p.zpdLocation(), p.wordCount()))
                        .containsExactly(772, 16, 10605, 457);
                assertThat(inPhase(p)).hasSize(808).startsWith(0, 2, -2, -2, 3);
                assertThat(quadrature(p)).hasSize(808).startsWith(0, -2, -1, -1, 1);
                assertThat(List.of(p.i(403), p.q(405))).containsExactly(674, 646);
            }
        });
        assertThat(seen).containsExactly("2016-02-10T16:13:40.167161000Z EARTH SW9 REVERSE");
    }

    /** The columns of Table 4.2-4: each zone's last sample, and its width. */
    @ParameterizedTest
    @CsvSource({
        "LW_TRUNCATED, 1315, 664, 2690, 50 91 375 421 445 491 775 816 866, 11 13 12 13 18 13 12 13 11",
        "LW_FULL, 1350, 669, 2710, 54 95 379 425 449 495 779 820 874, 11 13 12 13 18 13 12 13 11",
        "MW_TRUNCATED, 1324, 467, 1902, 134 209 315 390 530, 13 14 17 14 13",
        "MW_FULL, 1386, 746, 3018, 116 316 509 543 736 936 1052, 10 11 12 17 12 11 10",
        "SW_TRUNCATED, 1360, 142, 602, 42 77 125 161 202, 10 10 15 10 10",
        "SW_FULL, 1395, 457, 1862, 94 149 243 324 379 429 484 565 659 714 808, 8 9 8 9 10 15 10 9 8 9 8"
    })
    void unpacksEachDefaultTrimTable(CrisTrimTable table, int apid, int words, int size, String ends, String widths) {
        int[] last = numbers(ends);
        int[] bits = IntStream.range(0, last.length)
                .flatMap(z -> IntStream.range(z == 0 ? 0 : last[z - 1], last[z]).map(n -> numbers(widths)[z]))
                .toArray();
        Random random = Seeds.random(apid);
        int[] i = IntStream.of(bits)
                .map(width -> random.nextInt() >> (32 - width))
                .toArray();
        int[] q = IntStream.of(bits)
                .map(width -> random.nextInt() >> (32 - width))
                .toArray();
        assertThat(pack(i, bits)).hasSize(words);
        ByteBuffer packet = interferogram(apid, words);
        packet.position(HEADERS).asShortBuffer().put(pack(i, bits)).put(pack(q, bits));

        CrisInterferogram p = new CrisInterferogram().wrap(packet.array(), 0, size);
        assertThat(p.trimTable()).isEqualTo(table);
        assertThat(inPhase(p)).isEqualTo(i);
        assertThat(quadrature(p)).isEqualTo(q);
        assertThat(p.hasIWords()).isFalse();
    }

    @Test
    void givesRawWordsWhenTheCountBelongsToNoTableOfTheBand() {
        ByteBuffer packet =
                interferogram(1315, 457).putShort(HEADERS, (short) 0xABCD).putShort(HEADERS + 914, (short) 7);
        CrisInterferogram p = new CrisInterferogram().wrap(packet.array(), 0, packet.capacity());
        assertThat(p.trimTable()).isEqualTo(CrisTrimTable.UNKNOWN);
        assertThat(p.hasI() || p.hasQ()).isFalse();
        assertThat(List.of(p.iWordsCount(), p.iWords(0), p.qWords(0))).containsExactly(457, 0xABCD, 7);
    }

    @Test
    void rejectsAWordCountThatIsNotThePacketsOwn() {
        byte[] bytes =
                interferogram(1341, 142).putShort(HEADERS - 2, (short) 457).array();
        assertThat(new CrisInterferogram().tryWrap(bytes, 0, bytes.length)).isEqualTo(Status.BAD_LENGTH);
    }

    @ParameterizedTest
    @CsvSource({"1315,EARTH,LW,1", "1329,EARTH,MW,6", "1342,DEEP_SPACE,LW,1", "1368,DEEP_SPACE,SW,9", "1381,ICT,MW,4"})
    void namesTheDetectorFromTheApid(int apid, CrisScene scene, CrisBand band, long fov) {
        CrisInterferogram p =
                new CrisInterferogram().wrap(interferogram(apid, 0).array(), 0, HEADERS);
        assertThat(List.<Object>of(p.scene(), p.band(), p.fov())).containsExactly(scene, band, fov);
    }

    @ParameterizedTest
    @CsvSource({"1, 15.17807, -564.5", "2, 17.30346, -565.3"})
    void convertsScienceTelemetryForTheChosenSide(int side, double ictTemp, double servoError) {
        // -1000 in epoch 40's first ICT sensor, under two set spare bits, and in epoch 33's in-track error.
        ByteBuffer packet = packet(1289, 560).putShort(556, (short) -1000).putShort(14 + 3600 / 8, (short) -1000);
        List<Double> seen = new ArrayList<>();
        Snpp mission = new Snpp();
        mission.setSide(side);
        mission.dispatcher(new SnppHandler() {
                    @Override
                    public void onCrisScienceTelemetry(CrisScienceTelemetry p) {
                        seen.add(p.epoch40().ictTemp1());
                        seen.add(p.epochs4To33(29).inTrackServoError());
                    }
                })
                .accept(packet.array(), 0, 560);
        assertThat(seen.get(0)).isCloseTo(ictTemp, within(1e-9));
        assertThat(seen.get(1)).isCloseTo(servoError, within(1e-9));
    }

    @Test
    void aTestPacketHas256BytesWithOrWithoutATime() {
        assertThat(new CrisTest().wrap(packet(1398, 256).array(), 0, 256).hasTime())
                .isTrue();
        byte[] timeless = packet(1398, 256).putShort(0, (short) 1398).array();
        assertThat(new CrisTest().wrap(timeless, 0, 256).pattern().length()).isEqualTo(250);
        assertThat(new CrisTest().tryWrap(packet(1398, 255).array(), 0, 255)).isEqualTo(Status.BAD_LENGTH);
    }

    private static short[] pack(int[] samples, int[] bits) {
        short[] words = new short[(IntStream.of(bits).sum() + 15) / 16];
        int at = 0;
        for (int n = 0; n < samples.length; n++) {
            for (int bit = 0; bit < bits[n]; bit++, at++) {
                words[at / 16] |= (short) ((samples[n] >> bit & 1) << (at % 16));
            }
        }
        return words;
    }

    private static ByteBuffer interferogram(int apid, int words) {
        return packet(apid, HEADERS + 4 * words).putShort(HEADERS - 2, (short) words);
    }

    private static ByteBuffer packet(int apid, int size) {
        return ByteBuffer.allocate(size).putInt((0x800 | apid) << 16 | 0xC000).putShort((short) (size - 7));
    }

    private static int[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    private static int[] inPhase(CrisInterferogram p) {
        return IntStream.range(0, p.iCount()).map(p::i).toArray();
    }

    private static int[] quadrature(CrisInterferogram p) {
        return IntStream.range(0, p.qCount()).map(p::q).toArray();
    }
}
