package io.apidae.generator;

import static io.apidae.generator.Compiled.call;
import static io.apidae.generator.Compiled.packet;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.apidae.runtime.Packet;
import io.apidae.runtime.time.UtcTime;
import io.apidae.testing.Fuzz;
import io.apidae.testing.Seeds;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Times that are computed from parts. 0x6553F100 is 2023-11-14T22:13:20Z. */
class ExactTimeTest {
    private static final Compiled DEMO = Compiled.withWriters("""
            settings:
              rate: {type: u32, default: 1000000}
            packets:
              Micros:
                apid: 1
                fields: [{name: s, type: u32}, {name: us, type: u32}, {name: t, value: "s + us / 1e6", epoch: unix}]
              Week:
                apid: 2
                fields:
                  - {name: week, type: u16, poly: {c1: 604800}}
                  - {name: ms, type: u32, formula: raw * 0.001}
                  - {name: t, value: week + ms, epoch: gps}
              Scans:
                apid: 3
                fields:
                  - {name: start, type: cuc, coarse: 4, fine: 1, epoch: unix}
                  - name: scans
                    count: 2
                    fields:
                      - {name: late, type: u8, count: [1, 2], formula: "raw / 1e3 + index * 0.1 + apid * 1e-9"}
                      - {name: slot, value: "start + index / 10"}
                      - {name: inner, fields: [{spare: 8}, {name: t, value: "slot + late[0][1]", epoch: unix}]}
                  - {name: last, value: "scans[1].slot + scans[1].late[0][index]", count: 2, epoch: unix}
              Chosen:
                apid: 4
                fields:
                  - {name: mode, type: u8}
                  - name: t
                    type: u64
                    epoch: unix
                    convert: [{if: mode == 0, poly: {c1: 1e-9}}, {if: mode == 1, formula: raw / rate}]
                  - {name: extra, type: u8, if: mode == 1, poly: {c1: 0.1}}
                  - {name: later, value: t + extra, epoch: unix}
                  - {name: tail, type: u8, if: later > 0}
              Reals:
                apid: 5
                fields:
                  - {name: s, type: u32}
                  - {name: part, type: f32}
                  - {name: ms, type: f64, poly: {c1: 0.001}, epoch: unix}
                  - {name: t, value: s + part, epoch: unix}
                  - {name: drifting, type: u32, poly: {c0: 1700000000.1, c1: 0.001, c2: 1e-15}, epoch: unix}
              Follower:
                apid: 6
                fields: [{name: ms, type: u8, formula: "latest(Micros).t + raw / 1000", epoch: unix}]
            """);

    /** A weight as a descriptor may spell it, and its value. */
    private record Weight(String text, String numerator, String denominator) {}

    private static final List<Weight> WEIGHTS = List.of(
            new Weight("* 1", "1", "1"),
            new Weight("* 86400.0", "86400", "1"),
            new Weight("* 0.001", "1", "1000"),
            new Weight("* 0.003", "3", "1000"),
            new Weight("/ 1e6", "1", "1000000"),
            new Weight("* 10**-9", "1", "1000000000"),
            new Weight("* 5e-10", "1", "2000000000"),
            new Weight("* 1e-12", "1", "1000000000000"),
            new Weight("* 1e-18", "1", "1000000000000000000"),
            new Weight("/ 65536", "1", "65536"),
            new Weight("* 2**-16", "1", "65536"),
            new Weight("* 2.3283064365386963e-10", "1", "4294967296"),
            new Weight("* 1.3877787807814457e-17", "1", "72057594037927936"),
            new Weight("/ 2**64", "1", "18446744073709551616"),
            new Weight("/ 3", "1", "3"),
            new Weight("* 0.016666666666666666", "1", "60"),
            new Weight("* 7 / 6e9", "7", "6000000000"),
            new Weight("/ 32.768e3", "1", "32768"));

    @Test
    void secondsAndMicrosecondsGiveEveryDigit() {
        assertThat(DEMO.decode(1, "6553F100 000186A0")).endsWith("t=2023-11-14T22:13:20.100000000Z}");
    }

    @Test
    void partsMayBeConvertedFields() {
        // GPS week 2296 began on 2024-01-07, 18 s ahead of UTC.
        assertThat(DEMO.decode(2, "08F8 000046B4")).endsWith("t=2024-01-07T00:00:00.100000000Z}");
    }

    @Test
    void partsMayBeTimesAndDerivedFieldsOfOtherStructs() {
        assertThat(DEMO.decode(3, "6553F10080 010200 030400"))
                .containsSubsequence(
                        "inner={t=2023-11-14T22:13:20.602000003Z}",
                        "inner={t=2023-11-14T22:13:20.704000003Z}",
                        "last=[2023-11-14T22:13:20.603000003Z, 2023-11-14T22:13:20.704000003Z]");
    }

    @Test
    void eachCaseIsExactAndAMissingPartMakesTheTimeInvalid() {
        assertThat(DEMO.decode(4, "00 %016X".formatted(1_700_000_000_123_456_789L)))
                .endsWith("t=2023-11-14T22:13:20.123456789Z, later=invalid}");
        assertThat(DEMO.decode(4, "01 %016X 03 07".formatted(1_700_000_000_123_457L)))
                .contains("t=2023-11-14T22:13:20.123457000Z", "later=2023-11-14T22:13:20.423457000Z, tail=7");
        assertThat(DEMO.decode(4, "02 0000000000000001")).endsWith("t=invalid, later=invalid}");
        Compiled stopped = DEMO.fresh();
        stopped.mission().set("rate", "0");
        assertThat(stopped.decode(4, "01 0000000000000001 03")).contains("t=invalid");
    }

    @Test
    void aRealPartSpoilsNoOther() {
        ByteBuffer data = ByteBuffer.allocate(20).putInt(1_700_000_000).putFloat(-0x1p-20f);
        data.putDouble(1_700_000_000_100.5).putInt(1_000_000);
        assertThat(DEMO.wrap("Reals", packet(5, data.array())).toString())
                .contains(
                        "ms=2023-11-14T22:13:20.100500000Z",
                        "t=2023-11-14T22:13:19.999999046Z",
                        "drifting=2023-11-14T22:30:00.101000000Z");
        data.putFloat(4, Float.NaN).putDouble(8, 1e300);
        assertThat(DEMO.wrap("Reals", packet(5, data.array())).toString()).contains("ms=invalid, t=invalid");
    }

    @Test
    void aPartMayLieInAnotherPacket() {
        assertThat(DEMO.fresh().decode(packet(6, "01"), packet(1, "6553F100 000186A0"), packet(6, "01")))
                .startsWith("Follower{ms=invalid}")
                .endsWith("Follower{ms=2023-11-14T22:13:20.101000000Z}");
    }

    @Test
    void aSumAllocatesNothing() throws ReflectiveOperationException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Packet packet = DEMO.wrap("Chosen", packet(4, "01 %016X 03 07".formatted(1_700_000_000_123_457L)));
        Method later = packet.getClass().getMethod("later");
        Object[] none = {};
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 50; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            later.invoke(packet, none);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void anySumOfCountsIsTheNanosecondNearestToItsExactValue() {
        Random random = Seeds.random(1);
        List<String> names = List.of("a", "b", "c");
        List<List<Weight>> sums = new ArrayList<>();
        StringBuilder yaml = new StringBuilder(
                "packets: {P: {apid: 1, fields: [{name: a, type: u64}, {name: b, type: i64}, {name: c, type: u64}");
        for (int i = 0; i < 60; i++) {
            List<Weight> sum =
                    names.stream().map(name -> Fuzz.pick(WEIGHTS, random)).toList();
            sums.add(sum);
            yaml.append(",\n {name: part%d, value: 'float(c) %s'}"
                            .formatted(i, sum.get(2).text()))
                    .append(",\n {name: t%d, epoch: unix, value: 'a %s + b %s - part%d + 0.25'}"
                            .formatted(i, sum.get(0).text(), sum.get(1).text(), i));
        }
        Compiled compiled = Compiled.of(yaml + "]}}");
        int valid = 0;
        for (int round = 0; round < Seeds.rounds(500); round++) {
            long a = random.nextLong() >>> (random.nextInt(3) * random.nextInt(32));
            long b = random.nextLong() >> random.nextInt(64);
            // Equal counts cancel, however large each is.
            long c = random.nextInt(4) == 0 ? a : random.nextLong() >>> random.nextInt(64);
            Packet packet = compiled.wrap(
                    "P",
                    packet(
                            1,
                            ByteBuffer.allocate(24)
                                    .putLong(a)
                                    .putLong(b)
                                    .putLong(c)
                                    .array()));
            List<BigInteger> counts =
                    List.of(unsigned(a), BigInteger.valueOf(b), unsigned(c).negate());
            for (int i = 0; i < sums.size(); i++) {
                UtcTime time = (UtcTime) call(packet, "t" + i);
                valid += time.isValid() ? 1 : 0;
                assertThat(time.isValid() ? time.toInstant().toString() : "invalid")
                        .as("%s of %s", sums.get(i), counts)
                        .isEqualTo(nearest(counts, sums.get(i)));
            }
        }
        assertThat(valid).isBetween(Seeds.rounds(500) * 10, Seeds.rounds(500) * 55);
    }

    private static BigInteger unsigned(long bits) {
        return new BigInteger(Long.toUnsignedString(bits));
    }

    private static String nearest(List<BigInteger> counts, List<Weight> weights) {
        // A quarter of a second, and the half nanosecond that turns rounding down into rounding to the nearest.
        BigDecimal numerator = new BigDecimal("0.2500000005");
        BigDecimal denominator = BigDecimal.ONE;
        for (int i = 0; i < counts.size(); i++) {
            BigDecimal below = new BigDecimal(weights.get(i).denominator());
            BigDecimal above = new BigDecimal(counts.get(i))
                    .multiply(new BigDecimal(weights.get(i).numerator()));
            numerator = numerator.multiply(below).add(above.multiply(denominator));
            denominator = denominator.multiply(below);
        }
        BigDecimal seconds = numerator.divide(denominator, 9, RoundingMode.FLOOR);
        BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
        if (whole.doubleValue() < (double) Instant.parse("0001-01-01T00:00:00Z").getEpochSecond()
                || whole.doubleValue()
                        > (double) Instant.parse("9999-12-31T23:59:59Z").getEpochSecond()) {
            return "invalid";
        }
        return Instant.ofEpochSecond(
                        whole.longValueExact(),
                        seconds.subtract(whole).movePointRight(9).longValueExact())
                .toString();
    }
}
