package io.apidae.generator;

import static io.apidae.generator.Compiled.call;
import static io.apidae.generator.Compiled.packet;
import static io.apidae.generator.Compiled.segment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Severity;
import io.apidae.runtime.Status;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Transmitter;
import io.apidae.runtime.packet.PacketSink;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each feature of the descriptor reference, against values worked by hand or taken from a standard. */
class FeatureTest {
    private static final Compiled FEATURES = Compiled.withWriters(Compiled.resource("features.yaml"));
    private static final String TIMES = "2D 45930911 80  542D 05265DF4 007B  FFFFFFFF 0000003D 00000005  3B9ACA00 0A";
    private static final String DIGITS = "313233343536373839";

    private final Compiled demo = FEATURES.fresh();

    @Test
    void convertsByPolynomialFormulaTableAndCondition() {
        assertThat(demo.decode(1, "0064 FE 0F 0F 14 07 01"))
                .isEqualTo(
                        "Converted{poly=3001.0, formula=0.5, line=125.0, step=100.0, beyond=200.0, either=14.0, later=1}");
        assertThat(demo.decode(1, "0000 00 14 14 00 07 02")).contains("line=150.0, step=150.0", "either=-7.0");
        assertThat(demo.decode(1, "0000 00 15 15 00 07 03")).contains("line=NaN, step=NaN", "either=NaN");
    }

    @ParameterizedTest
    @CsvSource({"00,INVALID", "01,WARNING", "05,NOMINAL", "0A,NOMINAL", "14,WARNING", "15,ALARM", "33,INVALID"})
    void judgesTheConvertedValueByItsLimits(String raw, Severity severity) {
        assertThat(call(demo.wrap("Limited", packet(2, raw)), "xSeverity")).isEqualTo(severity);
    }

    @Test
    void givesTimesInUtcWithTheLeapSecond() {
        assertThat(demo.decode(3, TIMES))
                .contains(
                        "gps=2016-12-31T23:59:60.5", "day=2016-12-31T23:59:60.500123", "esa=1999-12-31T00:01:01.000005")
                .contains("posix=2001-09-09T01:46:40", "chosen=1980-01-06T00:00:10");
        assertThat(demo.decode(3, TIMES.replaceFirst("2D", "2E"))).startsWith("bad_constant");
    }

    @Test
    void readsEachFormOfString() {
        assertThat(demo.decode(4, "61620000 C3A900 026364 653B66 E9"))
                .isEqualTo("Strings{padded=\"ab\", ended=\"é\", counted=\"cd\", boxed=\"e\", latin=\"é\"}");
        assertThat(demo.decode(4, "61620000 6161616161616161")).startsWith("bad_length");
        assertThat(demo.decode(4, "61620000 00 FF6364 653B66")).startsWith("bad_length");
    }

    @Test
    void checksConstantsDigitsAndRequirements() {
        assertThat(demo.decode(5, "DEADBEEF A7 42")).isEqualTo("Constants{magic=3735928559, masked=167, digits=42}");
        assertThat(demo.decode(5, "DEADBEEE A7 42"))
                .isEqualTo("bad_constant: 'magic' is 0xDEADBEEE, expected 0xDEADBEEF");
        assertThat(demo.decode(5, "DEADBEEF B7 42")).startsWith("bad_constant: 'masked'");
        assertThat(demo.decode(5, "DEADBEEF A7 1A")).startsWith("bad_constant: 'digits'");
        assertThat(demo.decode(5, "DEADBEEF A7 51")).startsWith("bad_constant").contains("digits <= 50");
        assertThat(demo.decode(5, "DEADBEEE A7")).startsWith("bad_length");
    }

    @ParameterizedTest
    @CsvSource({"6,29B1,Crc16", "7,CBF43926,Crc32", "8,01DD,Sum", "9,31,Xor"})
    void checksumsGiveTheirPublishedCheckValues(int apid, String check, String name) {
        assertThat(demo.decode(apid, DIGITS + check)).startsWith(name + "{");
        assertThat(demo.decode(apid, DIGITS.replace("35", "34") + check)).startsWith("bad_crc");
    }

    @Test
    void aCrcCoversThePrimaryHeader() {
        assertThat(demo.decode(22, "07 4396")).startsWith("Own{id=22, x=7,");
        assertThat(demo.decode(segment(22, 3, 1, "07 4396")).get(0)).startsWith("bad_crc");
    }

    @Test
    void followsSettingsAndRefusesBadOnes() {
        assertThat(demo.decode(10, "05")).isEqualTo("Tuned{x=5.0}");
        demo.mission().set("side", "2");
        demo.mission().set("gain", "high");
        demo.mission().set("clock", "unix");
        assertThat(demo.decode(10, "05")).isEqualTo("Tuned{x=110.0}");
        assertThat(demo.decode(3, TIMES)).contains("chosen=1970-01-01T00:00:10");
        assertThatThrownBy(() -> demo.mission().set("side", "256")).hasMessageContaining("0 to 255");
        assertThatThrownBy(() -> demo.mission().set("gain", "mid")).hasMessageContaining("LOW, HIGH");
    }

    @Test
    void remembersOnlyTheLatestGoodPacket() {
        byte[] science = packet(12, "0A0A0A");
        byte[] health = packet(11, "010200");
        assertThat(demo.decode(science, health, packet(11, "090909")).get(0)).isEqualTo("Science{x=[NaN, NaN, NaN]}");
        Arrays.fill(health, (byte) 0);
        assertThat(demo.decode(science)).containsExactly("Science{x=[9.0, 8.0, NaN]}");
    }

    @Test
    void joinsByFlagsFollowingEachSegmentsOwnHeaderAcrossTheCountsWrap() {
        assertThat(demo.decode(
                        segment(0x80D, 1, 16_383, "AA01"),
                        segment(13, 0, 0, "02"),
                        segment(0x80D, 2, 1, "BB03"),
                        packet(13, "04")))
                .containsExactly("Flagged{data=aa010203}", "Flagged{data=04}");
    }

    @Test
    void reportsEachBrokenGroupOnce() {
        assertThat(demo.decode(
                        segment(13, 1, 0, "01"),
                        segment(13, 2, 2, "03"),
                        segment(13, 0, 3, "04"),
                        segment(13, 2, 4, "05"),
                        segment(13, 1, 5, "06")))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("broken_group: the group lacks a packet"),
                        line -> assertThat(line).startsWith("broken_group: the group lacks its first"),
                        line -> assertThat(line).startsWith("broken_group: the group lacks its last"));
    }

    @Test
    void joinsByLengthAndRecoversAfterAGap() {
        assertThat(demo.decode(
                        segment(14, 3, 0, "0501EE"),
                        segment(14, 3, 2, "0405EE"),
                        segment(14, 3, 3, "0301EE"),
                        segment(14, 3, 4, "0203EE")))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("broken_group"),
                        line -> assertThat(line).isEqualTo("Measured{n=3, data=010203}"));
    }

    @Test
    void picksAPacketByPriorityThenConditionThenDefault() {
        assertThat(demo.decode(15, "04")).isEqualTo("Low{kind=4}");
        assertThat(demo.decode(15, "05")).isEqualTo("Urgent{kind=5}");
        assertThat(demo.decode(15, "14")).startsWith("unmatched").contains("not published");
        assertThat(demo.decode(15, "15FFFF")).isEqualTo("Other{kind=21}");
        assertThat(demo.decode(999, "00")).isEqualTo("unmatched: ");
        PacketSink sink = demo.mission().dispatcher(new PacketHandler() {});
        sink.accept(packet(15, "15FFFF"), 0, 9);
        assertThat(sink.trailingBytes()).isEqualTo(2);
    }

    @Test
    void seeksForwardsAndBack() {
        assertThat(demo.decode(16, "03 0B 0C 0D")).isEqualTo("Seeking{at=3, far=13, near=11}");
        assertThat(demo.decode(16, "04 0B 0C 0D")).startsWith("bad_length");
    }

    @Test
    void givesARecordHeaderAheadOfItsPacket() {
        List<String> lines = new ArrayList<>();
        Receiver receiver = Receiver.of(
                demo.mission().link("archive"), Input.RECORDS, demo.mission().dispatcher(Compiled.recorder(lines)));
        receiver.accept(new byte[] {1, 2}, 0, 2);
        receiver.accept(packet(15, "04"), 0, 7);
        receiver.finish();
        assertThat(lines).containsExactly("record {station=258}", "Low{kind=4}");
    }

    /** The examples of MIL-STD-1750A, 4.1.6 and 4.1.7. */
    @ParameterizedTest
    @CsvSource({
        "7FFFFF7F,0x0.FFFFFEp127", "4000007F,0x0.8p127", "50000004,10", "40000001,1", "400000FF,0.25",
        "40000080,0x0.8p-128", "00000000,0", "80000000,-1", "BFFFFF80,-0x0.800002p-128", "9FFFFF04,-0x0.C00002p4",
        "4000007F0000,0x0.8p127", "800000FF0000,-0.5", "800000800000,-0x1p-128", "A00000FF0000,-0.375"
    })
    void readsMil1750Floats(String hex, String value) {
        assertThat(call(demo.wrap("Mil" + 4 * hex.length(), packet(17, hex)), "x"))
                .isEqualTo(Double.valueOf(value));
    }

    /** Resistances come from the forward equations: 138.5 and 60.268 ohms; 10,000 and 33,621 ohms. */
    @ParameterizedTest
    @CsvSource({"00021D04 2710,100,25", "0000EB6C 8355,-100,0"})
    void solvesTheSensorEquations(String hex, double platinum, double thermistor) {
        Packet sensors = demo.wrap("Sensors", packet(19, hex));
        assertThat((double) call(sensors, "platinum")).isCloseTo(platinum, within(1e-9));
        assertThat((double) call(sensors, "thermistor")).isCloseTo(thermistor, within(1e-3));
    }

    @Test
    void treatsMissingValuesAsTheReferenceSays() {
        assertThat(demo.decode(20, "01 05 06 07"))
                .isEqualTo("Missing{n=1, x=5, real=2.5, whole=6, ratio=6, y=6, list=[7]}");
        assertThat(demo.decode(20, "00")).isEqualTo("Missing{n=0, real=NaN, list=[]}");
        assertThat(demo.decode(20, "02 08 09")).isEqualTo("Missing{n=2, real=NaN, ratio=3, list=[8, 9], second=9}");
        assertThat(demo.decode(20, "03")).startsWith("bad_length").contains("cannot be computed");
        assertThat(demo.decode(20, "04")).startsWith("bad_length").contains("-2");
        assertThatThrownBy(() -> call(demo.wrap("Missing", packet(20, "00")), "x"))
                .isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void switchesOnLabelsAndRefusesAValueWithNoCase() {
        assertThat(demo.decode(21, "09 00 01")).isEqualTo("Switched{tick=9, mode=OFF, idle=1, squares=[0, 1, 4]}");
        assertThat(demo.decode(21, "09 06 0100")).contains("mode=SCIENCE, counts=256");
        assertThat(demo.decode(21, "09 01 01")).startsWith("bad_constant");
    }

    @Test
    void allocatesNothingOnceWarmEvenOnDamage() throws IOException {
        List<byte[]> packets = List.of(
                packet(1, "0064 FE 0F 0F 14 07 01"),
                packet(1, "00"),
                packet(3, TIMES),
                packet(4, "61620000 C3A900 026364 653B66 E9"),
                packet(5, "DEADBEEE A7 42"),
                packet(6, DIGITS + "29B1"),
                packet(7, DIGITS + "CBF43926"),
                packet(8, DIGITS + "0000"),
                packet(10, "05"),
                packet(11, "010200"),
                packet(12, "0A0A0A"),
                segment(13, 1, 0, "01"),
                segment(13, 2, 1, "02"),
                segment(13, 2, 5, "02"),
                packet(14, "0101EE"),
                packet(15, "14"),
                packet(15, "15FFFF"),
                packet(19, "00021D04 2710"),
                packet(20, "02 08 09"),
                packet(21, "09 06 0100"),
                packet(999, "00"),
                packet(23, "02 1AB 2ABCD"));
        Link link = demo.mission().link("down");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Transmitter transmitter = Transmitter.of(link, Input.CADU, out);
        for (int i = 0; i < 20 * packets.size(); i++) {
            byte[] packet = packets.get(i % packets.size());
            transmitter.send(0, packet, 0, packet.length);
        }
        transmitter.finish();
        byte[] cadus = out.toByteArray();
        int caduSize = 4 + 255;
        Arrays.fill(cadus, 2 * caduSize + 20, 2 * caduSize + 30, (byte) 0);
        Arrays.fill(cadus, 5 * caduSize + 20, 5 * caduSize + 80, (byte) 0);
        Digest digest = new Digest();
        Receiver receiver = Receiver.of(link, Input.CADU, demo.mission().dispatcher(digest));

        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The JVM itself may allocate on this thread while it compiles, but not in every round.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 8; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            receiver.accept(cadus, 0, cadus.length);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
        assertThat(digest.values()).isGreaterThan(5000);
        assertThat(digest.statuses()).containsExactlyInAnyOrder(Status.values());
        assertThat(receiver.statistics().framesUncorrectable()).isPositive();
        assertThat(receiver.statistics().symbolsCorrected()).isPositive();
    }
}
