package io.apidae.missions.snpp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.time.UtcTime;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bands that are sent as differences. The real values are those that NASA's and SatDump's rule gives. */
class ViirsCountsTest {
    private static final Instant SCAN = Instant.parse("2023-01-01T17:33:06Z");
    private static final double PERIOD = 1.7864;

    private final Snpp mission = new Snpp();
    private final List<ViirsDetector> lines = new ArrayList<>();
    private final PacketSink sink = mission.dispatcher(new SnppHandler() {
        @Override
        public void onViirsDetector(ViirsDetector p) {
            lines.add(p.copy());
        }
    });

    @ParameterizedTest
    @CsvSource({
        "viirs-m4-m5.pkts, 801, 4812, 0, 1492, 1387, 1707, 4678, 836505",
        "viirs-m4-m5.pkts, 801, 4812, 2, 985, 845, 797, 719, 1927443",
        "viirs-100.pkts, 809, 472, 0, 200, 200, 200, 200, 127997"
    })
    void realLinesAreRebuilt(
            String file, int apid, int sequence, int zone, int first, int second, int third, int hundredth, int sum)
            throws IOException {
        List<int[]> found = new ArrayList<>();
        Recordings.play(file, new SnppHandler() {
            @Override
            public void onViirsDetector(ViirsDetector p) {
                if (p.apid() == apid && p.sequenceCount() == sequence) {
                    found.add(counts(p, zone));
                }
            }
        });

        assertThat(found).hasSize(1);
        assertThat(found.get(0)).startsWith(first, second, third);
        assertThat(found.get(0)[100]).isEqualTo(hundredth);
        assertThat(IntStream.of(found.get(0)).sum()).isEqualTo(sum);
    }

    @Test
    void realLinesWhosePredictorWasNotRecordedHaveNoCounts() throws IOException {
        List<Boolean> have = new ArrayList<>();
        Recordings.play("viirs-65.cadu", new SnppHandler() {
            @Override
            public void onViirsDetector(ViirsDetector p) {
                have.add(p.zones(2).hasCounts());
            }
        });

        assertThat(have).hasSize(11).containsOnly(false);
    }

    @Test
    void aChainIsFollowedFromM4ToM1() {
        send(800, 5, 0, i -> 1000 + i);
        send(800, 6, 0.001, i -> 9000);
        send(802, 5, 0.03, i -> 16383 + 20);
        send(803, 5, 0.05, i -> 16383 - i % 7);
        send(804, 5, 0.07, i -> 16383 + 300);

        assertThat(counts(lines.get(0), 3))
                .isEqualTo(IntStream.range(0, 1776).map(i -> 1003 + i).toArray());
        assertThat(counts(lines.get(3), 1))
                .isEqualTo(
                        IntStream.range(0, 736).map(i -> 1021 + i - (i + 1) % 7).toArray());
        assertThat(counts(lines.get(4), 0))
                .isEqualTo(IntStream.range(0, 640).map(i -> 1320 + i - i % 7).toArray());
    }

    @ParameterizedTest
    @CsvSource({"812, 813", "815, 817"})
    void imagingBandsReadTheirPredictorsAtHalfResolution(int predictor, int band) {
        send(predictor, 12, 0, i -> 500 + 3 * i);
        send(predictor, 13, 0.001, i -> 9000);
        send(band, 25, 0.02, i -> 16383 + i % 2);

        assertThat(counts(lines.get(2), 0))
                .isEqualTo(IntStream.range(0, 1280)
                        .map(i -> 500 + 3 * (i / 2) + i % 2)
                        .toArray());
    }

    @Test
    void aPredictorOfAnotherScanGivesNoCountsDownTheWholeChain() {
        send(800, 5, 0, i -> 1000);
        send(802, 5, 0.03, i -> 16383);
        send(802, 5, PERIOD + 0.03, i -> 16383);
        send(803, 5, PERIOD + 0.05, i -> 16383);
        send(801, 5, -PERIOD + 0.02, i -> 16383);

        assertThat(lines).map(line -> line.zones(2).hasCounts()).containsExactly(true, true, false, false, false);
        assertThat(lines.get(2).zones(2).samplesCount()).isEqualTo(1776);
    }

    @Test
    void anotherSpacecraftsLineIsNoPredictor() {
        Origin origin = new Origin();
        origin.setSource(157, 16, false);
        sink.origin(origin);
        send(800, 5, 0, i -> 1000);
        origin.setSource(159, 16, false);
        sink.origin(origin);
        send(801, 5, 0.02, i -> 16383);
        origin.setSource(157, 16, false);
        sink.origin(origin);
        send(801, 5, 0.02, i -> 16383);

        assertThat(lines).map(line -> line.zones(2).hasCounts()).containsExactly(true, false, true);
    }

    @ParameterizedTest
    @ValueSource(ints = {827, 828})
    void theHighGainStagesHaveTheZonesOfTheDayNightBand(int apid) {
        byte[] bytes = ViirsPacketsTest.syntheticLine(apid).array();
        sink.accept(bytes, 0, bytes.length);

        assertThat(counts(lines.get(0), 1)).hasSize(488).containsOnly(1000);
    }

    @Test
    void rebuildingAllocatesNothingOnceWarm() throws IOException {
        byte[] bytes = Recordings.read("viirs-m4-m5.pkts");
        int[] line = new int[1776];
        long[] rebuilt = {0};
        Receiver receiver = mission.packets(new SnppHandler() {
            @Override
            public void onViirsDetector(ViirsDetector p) {
                rebuilt[0] += p.hasPredictorBand() ? p.zones(2).copyCounts(line, 0) : 0;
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
        assertThat(rebuilt[0]).isGreaterThan(500 * 1776);
    }

    /** Sends a line whose samples are a function of their index plus their zone's number. */
    private void send(int apid, int detector, double seconds, IntUnaryOperator sample) {
        ViirsDetectorWriter writer =
                new ViirsDetectorWriter(mission).apid(apid).sequenceFlags(0).detector(detector);
        writer.packetTime(UtcTime.of(SCAN.plusNanos(Math.round(seconds * 1e6) * 1000)));
        int[] half = apid == 813 || apid == 817
                ? new int[] {1280, 736, 1184}
                : apid > 804 ? new int[] {640, 368, 592} : new int[] {640, 736, 1776};
        for (int zone = 0; zone < 6; zone++) {
            for (int i = 0; i < half[Math.min(zone, 5 - zone)]; i++) {
                writer.zones(zone).samples(i, sample.applyAsInt(i + zone));
            }
        }
        writer.writeTo(sink, 65_542);
    }

    private static int[] counts(ViirsDetector line, int zone) {
        assertThat(line.zones(zone).hasCounts()).isTrue();
        int[] counts = new int[line.zones(zone).countsCount()];
        line.zones(zone).copyCounts(counts, 0);
        return counts;
    }
}
