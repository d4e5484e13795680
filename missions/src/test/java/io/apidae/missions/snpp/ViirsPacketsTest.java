package io.apidae.missions.snpp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.packet.PacketSink;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViirsPacketsTest {
    private static final int FIRST_ZONE = 94;
    private static final int ZONE_DATA = 16;
    private static final int MARKER = 0xFF000063;

    private final List<String> seen = new ArrayList<>();

    @Test
    void givesTheSamplesThatLibaecFindsInARealDayNightLine() throws IOException {
        Recordings.play("viirs-100.pkts", new SnppHandler() {
            @Override
            public void onViirsDetector(ViirsDetector p) {
                if (p.apid() == 821 && p.detector() == 3) {
                    seen.add(p.band().name());
                    assertThat(samples(p.zones(0))).startsWith(369, 367, 366, 367, 367);
                    assertThat(IntStream.range(0, 6)
                                    .map(z -> IntStream.of(samples(p.zones(z))).sum()))
                            .containsExactly(294265, 201409, 367314, 378812, 229088, 503504);
                }
            }
        });
        assertThat(seen).containsExactly("DNB");
    }

    @Test
    void aRealFirstPacketGivesItsTimeAndBands() throws IOException {
        Recordings.play("viirs-65.cadu", new SnppHandler() {
            @Override
            public void onViirsFirst(ViirsFirst p) {
                seen.add(p.time() + " " + p.band() + " from " + p.predictorBand() + " " + p.packetsFollowing());
            }
        });
        assertThat(seen).containsExactly("2016-02-10T16:13:34.924259000Z M2 from M3 16");
    }

    @Test
    void realGroupsHaveThePublishedSizes() throws IOException {
        List<Integer> groups = new ArrayList<>();
        Recordings.play("viirs-100.pkts", new SnppHandler() {
            @Override
            public void onViirsEngineering(ViirsEngineering p) {
                groups.add(1);
            }

            @Override
            public void onViirsFirst(ViirsFirst p) {
                groups.add(1);
            }

            @Override
            public void onViirsDetector(ViirsDetector p) {
                groups.add(groups.remove(groups.size() - 1) + 1);
            }
        });
        assertThat(groups).containsExactly(1, 17, 17, 17, 17, 17, 14);
    }

    @ParameterizedTest
    @CsvSource({"viirs-65.cadu, 11", "viirs-100.pkts, 93", "viirs-m4-m5.pkts, 183"})
    void everyRealZonePassesItsChecksumAndGivesItsSamples(String file, int lines) throws IOException {
        Recordings.play(file, new Recorder() {
            @Override
            public void onViirsDetector(ViirsDetector p) {
                int[] half = switch (p.apid()) {
                    case 800, 801, 802, 803, 806, 811 -> new int[] {640, 736, 1776};
                    case 821 -> new int[] {784, 488, 760};
                    default -> new int[] {640, 368, 592};
                };
                for (int z = 0; z < 6; z++) {
                    ViirsZone zone = p.zones(z);
                    assertThat(samples(zone)).hasSize(zone.checksumOffset() == 8 ? 0 : half[Math.min(z, 5 - z)]);
                }
                seen.add("ok");
            }
        });
        assertThat(seen).hasSize(lines).containsOnly("ok");
    }

    @ParameterizedTest
    @CsvSource({
        "800,M4,,6304", "801,M5,M4,6304", "802,M3,M4,6304", "803,M2,M3,6304", "804,M1,M2,6304", "805,M6,,3200",
        "806,M7,,6304", "807,M9,,3200", "808,M10,,3200", "809,M8,M10,3200", "810,M11,M10,3200", "811,M13,,6304",
        "812,M12,,3200", "813,I4,M12,6400", "814,M16,,3200", "815,M15,,3200", "816,M14,M15,3200", "817,I5,M15,6400",
        "818,I1,,6400", "819,I2,I1,6400", "820,I3,I2,6400", "821,DNB,,4064", "822,DNB_MGS,,4064", "823,DNB_LGS,,4064"
    })
    void eachApidHasItsBandPredictorAndLineLength(int apid, ViirsBand band, ViirsBand predictor, int length) {
        byte[] bytes = syntheticLine(apid).array();
        ViirsDetector p = new ViirsDetector().wrap(bytes, 0, bytes.length);
        assertThat(p.band()).isEqualTo(band);
        assertThat(p.hasPredictorBand() ? p.predictorBand() : null).isEqualTo(predictor);
        assertThat(IntStream.range(0, 6).flatMap(z -> IntStream.of(samples(p.zones(z)))))
                .hasSize(length)
                .containsOnly(1000);
    }

    @Test
    void aCorruptRiceStreamGivesAReasonEvenUnderAGoodChecksum() {
        int data = FIRST_ZONE + 4;
        assertRejected(
                syntheticLine(800).putLong(data, 0).putLong(data + 8, 0).putInt(data + ZONE_DATA, 0),
                "bad_length",
                "samples");
    }

    @Test
    void aWrongZoneChecksumGivesAReason() {
        assertRejected(syntheticLine(800).putInt(FIRST_ZONE + 4 + ZONE_DATA, 1), "bad_crc", "checksum");
    }

    @Test
    void aWrongChecksumInALaterZoneGivesItsPathAndByte() {
        int checksum = FIRST_ZONE + 3 * (12 + ZONE_DATA) + 4 + ZONE_DATA;
        assertRejected(
                syntheticLine(800).putInt(checksum, 1), "bad_crc", "(zones[3].checksum, at byte " + checksum + ")");
    }

    @Test
    void aWrongZoneMarkerGivesAReason() {
        assertRejected(syntheticLine(800).putInt(FIRST_ZONE + 8 + ZONE_DATA, MARKER + 1), "bad_constant", "sync");
    }

    @ParameterizedTest
    @CsvSource({"0", "3", "60000"})
    void anImpossibleZoneSizeGivesAReason(int size) {
        assertRejected(syntheticLine(800).putShort(FIRST_ZONE + 2, (short) size), "bad_length", "");
    }

    @Test
    void decodingRealLinesAllocatesNothingOnceWarm() throws IOException {
        byte[] bytes = Recordings.read("viirs-100.pkts");
        int[] line = new int[1776];
        Receiver receiver = new Snpp().packets(new SnppHandler() {
            @Override
            public void onViirsDetector(ViirsDetector p) {
                for (int z = 0; z < 6; z++) {
                    p.zones(z).copySamples(line, 0);
                }
            }
        });
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 6; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            receiver.accept(bytes, 0, bytes.length);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(line[1775]).isPositive();
    }

    private void assertRejected(ByteBuffer damaged, String status, String field) {
        PacketSink sink = new Snpp().dispatcher(new Recorder());
        sink.accept(damaged.array(), 0, damaged.capacity());
        sink.accept(syntheticLine(800).array(), 0, damaged.capacity());
        assertThat(seen).hasSize(2).endsWith("ok 1000");
        assertThat(seen.get(0)).matches(status + ": .+").contains(field);
    }

    private static int[] samples(ViirsZone zone) {
        int[] samples = new int[zone.samplesCount()];
        zone.copySamples(samples, 0);
        return samples;
    }

    /** A line whose samples are all 1000. Each zone holds two reference intervals, of two zero segments each. */
    static ByteBuffer syntheticLine(int apid) {
        String interval = "00000" + "000001111101000" + "00001" + "00000" + "00001";
        String bits = interval + interval + "0".repeat(8 * ZONE_DATA);
        ByteBuffer packet = ByteBuffer.allocate(FIRST_ZONE + 6 * (ZONE_DATA + 12));
        packet.putShort((short) apid).putShort((short) 0).putShort((short) (packet.capacity() - 7));
        packet.putInt(26, MARKER).position(FIRST_ZONE);
        for (int zone = 0; zone < 6; zone++) {
            packet.putInt(ZONE_DATA + 4);
            int checksum = 0;
            for (int at = 0; at < 8 * ZONE_DATA; at += 32) {
                int word = Integer.parseUnsignedInt(bits.substring(at, at + 32), 2);
                packet.putInt(word);
                checksum ^= word;
            }
            packet.putInt(checksum).putInt(MARKER);
        }
        return packet;
    }

    private class Recorder implements SnppHandler {
        @Override
        public void onViirsDetector(ViirsDetector p) {
            seen.add("ok " + p.zones(5).samples(639));
        }

        @Override
        public void onRejected(Rejection r) {
            seen.add(r.status().label() + ": " + r.reason());
        }
    }
}
