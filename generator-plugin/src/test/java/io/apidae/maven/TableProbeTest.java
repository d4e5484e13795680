package io.apidae.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.probe.RowResult;
import io.apidae.probe.RowResult.Outcome;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableProbeTest {
    private static Bench bench;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        bench = Bench.compile(folder, Bench.DESCRIPTOR);
    }

    @Test
    void aRightDecoderPassesEveryRowAndTheErratumIsTold() throws IOException {
        List<RowResult> results = bench.probe(Bench.TABLE);

        assertThat(results).hasSize(1 + 20).allSatisfy(RowResult::verify);
        assertThat(results)
                .filteredOn(result -> result.outcome() != Outcome.PASSED)
                .extracting(RowResult::name)
                .containsExactly("Health.csv:15 right (position=97: the field before it ends at 96)");
    }

    @ParameterizedTest
    @CsvSource({"'', 0x2E, 8", "'size: 13, ', 0x2E, 8", "'', '', 8", "'', 0xAE00, 16"})
    void aPFieldThatIsPassedOverIsASpare(String size, String value, int bits, @TempDir Path folder) throws IOException {
        String yaml = "{apidae: 1, name: bench, packets: {Health: {apid: 100, " + size
                + "fields: [{name: time, type: cuc, coarse: 4, fine: 2, pfield: true}]}}}";
        String table = """
                # apid: 100
                # size: %s
                field,position,size,type,coefficients,value
                ,48,%s,spare,,%s
                time,%s,32,u,c1=1,
                time,%s,16,u,c1=1.52587890625e-5,
                """.formatted(12 + bits / 8, bits, value, 48 + bits, 80 + bits);

        assertThat(Bench.compile(folder, yaml).probe(table)).hasSize(1 + 3).allSatisfy(RowResult::verify);
    }

    @Test
    void eachSlipInADescriptorFailsItsOwnRowAndNoOther(@TempDir Path folder) throws IOException {
        String yaml = Bench.DESCRIPTOR;
        yaml = Bench.edited(yaml, "endian: little, ", "");
        yaml = Bench.edited(yaml, "i12", "u12");
        yaml = Bench.edited(yaml, "1: STANDBY", "1: SAFE");
        yaml = Bench.edited(yaml, ", const: 0xAAA0, mask: 0xFFF0", "");
        yaml = Bench.edited(yaml, "type: crc16", "type: u16");
        yaml = Bench.edited(
                yaml, "name: left, type: u8}\n      - {name: right", "name: right, type: u8}\n      - {name: left");
        yaml = Bench.edited(yaml, "name: n, type: u8}\n      - {name: m,", "name: m, type: u8}\n      - {name: n,");

        assertThat(failures(Bench.compile(folder, yaml).probe(Bench.TABLE)))
                .satisfiesExactly(
                        mode -> assertThat(mode).contains("expected the label Stand-by for 1", "the label SAFE"),
                        sign -> assertThat(sign).contains("expected raw -2048, but 'temperature' reads 2048", "sign"),
                        order -> assertThat(order).contains("expected raw 1, but 'speed' reads 256", "byte order"),
                        left -> assertThat(left).contains("'left' reads 0; 'right' changed"),
                        right -> assertThat(right).contains("'right' reads 0; 'left'"),
                        marker -> assertThat(marker).contains("expected bad_constant"),
                        n -> assertThat(n).contains("expected raw 2, but 'n' reads 3"),
                        m -> assertThat(m).contains("expected raw 2, but 'm' reads 3"),
                        crc -> assertThat(crc).contains("expected bad_crc"));
    }

    @Test
    void aShiftedFieldIsFoundEvenThoughThePacketIsThenTheWrongSize(@TempDir Path folder) throws IOException {
        String yaml = Bench.edited(Bench.DESCRIPTOR, "- {name: dump", "- {spare: 8}\n      - {name: dump");

        assertThat(failures(Bench.compile(folder, yaml).probe(Bench.TABLE)))
                .satisfiesExactly(
                        size -> assertThat(size).contains("packet Health of 57 bytes", "bad_length"),
                        dump -> assertThat(dump).contains("'dump' reads the bytes 264b"),
                        crc -> assertThat(crc).contains("'crc'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            temperature,60  | temperature,59   | expected raw 1, but 'temperature' reads 2
            c1=0.05         | c1=0.0500001     | from raw 1, but 'temperature' reads -39.95
            c1=0.05         | c1=0.05 c3=1e-12 | 'temperature' reads
            c0=-40 c1=0.05  | ""               | as the row has no conversion
            RPM             | RPM,c1=2         | expected 2.0 from raw 1
            Celsius         | K                | expected the unit 'K', but the descriptor gives 'degC'
            left,88,8,u     | left,88,8,u,V    | the descriptor gives none
            2..6=Science    | 2..7=Science     | expected the label Science for 7
            2..6=Science    | 2..5=Science     | expected no label for 6
            "0=Off; 1=Stand-by; 2..6=Science" | "" | the row has no states
            0xAAA0/0xFFF0   | 0xAAA0           | expected bad_constant
            0xAAA0/0xFFF0   | 0xAAB0/0xFFF0    | 'marker' is 0xAAB0
            ,,0xAAA0/0xFFF0 | ,0xAAA0          | the table allows it, but the decoder rejects
            size: 57        | size: 58         | the packet has 58 bytes, but its layout has 57
            apid: 100       | apid: 101        | of APID 101, to no packet type
            service,0,8,u,,,,3 | service,0,8,u | to no packet type
            side=2          | side=1           | the example gives 5.011, but the decoder gives 5.008
            16:53:02Z       | 16:53:20Z        | the example gives 2024-05-17T16:53:20Z
            1.52587890625e-5 | 1.5259e-5       | s after 1980-01-06
            ticks,168,64,u  | ticks,168,64,i   | they differ in sign
            rate,136,32,f   | rate,136,32,u    | expected raw 0, but 'rate' reads 0.0
            left,88,8,u     | ,88,8,spare      | expected no field to change, but 'left'
            left,88         | lfet,88          | did you mean 'left'? (the row's last bit changes 'left'
            dump,368        | spots,368        | it holds 'spots[0].counts[0]'
            32 12           | 24 12            | 'spots[1].counts[0]'
            """)
    void aDisagreementIsCaughtAndExplained(String right, String wrong, String message) throws IOException {
        assertThat(failures(bench.probe(Bench.edited(Bench.TABLE, right, wrong))))
                .anySatisfy(failure -> assertThat(failure).contains(message));
    }

    @Test
    void bitsWithNoRowAndRowsThatOverlapAreReported() throws IOException {
        List<RowResult> results = bench.probe(Bench.edited(Bench.TABLE, ",59,1,spare", "left,88,8,u"));

        assertThat(failures(results)).isEmpty();
        assertThat(results.get(21).toString()).contains("uncovered: 1 bit at byte 13 bit 3");
        assertThatThrownBy(results.get(21)::verify).isInstanceOf(AssertionError.class);
        assertThat(results.get(22).toString()).contains(":14: warning: 8 bits from byte 17", "line 11");
    }

    @Test
    void anUnknownPacketOrSettingMakesTheTableInvalid() throws IOException {
        assertThat(bench.probe("# packet: Helth\n" + Bench.edited(Bench.TABLE, "side=2", "sid=2")))
                .allMatch(result -> result.outcome() == Outcome.INVALID)
                .satisfiesExactly(
                        packet -> assertThat(packet.message()).contains("did you mean 'Health'?"),
                        setting -> assertThat(setting.toString()).contains(":5:1: error:", "no setting 'sid'"));
    }

    @Test
    void damageIsPassedOverOnlyWhenAskedAndAWrongLengthNever() {
        Packet packet = Bench.make(MemoryCompiler.load(bench.classes()), "Health", Packet.class);
        byte[] zeros = new byte[42];
        Set<Status> all = EnumSet.allOf(Status.class);

        assertThat(packet.tryWrap(zeros, 0, 42, Set.of(Status.BAD_CRC))).isEqualTo(Status.BAD_CONSTANT);
        assertThat(packet.tryWrap(zeros, 0, 42, Set.of(Status.BAD_CONSTANT))).isEqualTo(Status.BAD_CRC);
        assertThat(packet.tryWrap(zeros, 0, 42, all)).isEqualTo(Status.OK);
        assertThat(packet.toString()).contains("temperature=-40");
        assertThat(packet.tryWrap(zeros, 0, 42)).isEqualTo(Status.BAD_CRC);
        zeros[38] = 1;
        assertThat(packet.tryWrap(zeros, 0, 42, all)).isEqualTo(Status.BAD_LENGTH);
        assertThat(packet.toString()).contains("not wrapped");
    }

    private static List<String> failures(List<RowResult> results) {
        return results.stream()
                .filter(result -> result.outcome() == Outcome.FAILED)
                .map(RowResult::toString)
                .toList();
    }
}
