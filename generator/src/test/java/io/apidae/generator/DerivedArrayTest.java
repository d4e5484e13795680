package io.apidae.generator;

import static io.apidae.generator.Compiled.packet;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.PacketSink;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A choice within a typed array is made once where it can be, which must not show in the values. */
class DerivedArrayTest {
    private static final Compiled DEMO = Compiled.of("""
            packets:
              Base:
                apid: 1
                fields: [{name: t, type: cds, submillis: 0}, {name: level, type: u8}]
              Line:
                apid: 2
                fields:
                  - {name: t, type: cds, submillis: 0}
                  - {name: kind, type: u8}
                  - {name: sign, type: u8, if: kind > 0}
                  - {name: steps, type: i8, count: rest}
                  - name: levels
                    type: i8
                    count: count(steps)
                    value: "kind == 3 ? latest(Base, 1).level + steps[index] : sign == 0 ? (index == 1 ? 9 : steps[index]) : -steps[index]"
            """);

    private static byte[] line(String hex) {
        return packet(2, "0001 00002710 " + hex);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "01 00 01 02 03 | steps=[1, 2, 3], levels=[1, 9, 3]}",
                "01 01 01 FE    | steps=[1, -2], levels=[-1, 2]}",
                "03 00 01 FE    | steps=[1, -2], levels=[21, 18]}",
                // The condition is missing, but only elements need it.
                "00 01          | steps=[1]}",
                "00             | steps=[], levels=[]}",
                // 128 is no i8.
                "01 01 01 80    | steps=[1, -128]}"
            })
    void eachSideGivesItsOwnValues(String hex, String end) {
        assertThat(DEMO.fresh().decode(packet(1, "0001 00002710 14"), line(hex)).get(1))
                .endsWith(end);
    }

    @ParameterizedTest
    @CsvSource({"01 00 01, 0", "03 00, 0", "03 00 01, 1"})
    void onlyAPacketThatWasNeededIsOutOfDate(String hex, int warnings) {
        PacketSink sink = DEMO.fresh().mission().dispatcher(Compiled.recorder(new ArrayList<>()));
        List.of(packet(1, "0001 00000000 14"), line(hex)).forEach(each -> sink.accept(each, 0, each.length));
        assertThat(sink.warnings()).hasSize(warnings);
    }
}
