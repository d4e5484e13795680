package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.time.UtcTime;
import java.time.Instant;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Writers that are given converted values. Each expected raw value is worked out from its formula. */
class EngineeringValuesTest {
    private static final Compiled DEMO = Compiled.withWriters("""
        packets:
          Linear: {apid: 1, fields: [{name: x, type: i16, poly: {c0: -40, c1: 0.05}}]}
          Falling: {apid: 2, fields: [{name: x, type: u32, endian: little, poly: {c0: 10, c1: -0.001}}]}
          Square: {apid: 3, fields: [{name: x, type: u8, formula: (raw - 100) * (raw - 100) / 2}]}
          Pole: {apid: 4, fields: [{name: x, type: u8, formula: 100 / (raw - 50.5)}]}
          Narrow: {apid: 5, fields: [{name: x, type: u32, formula: sqrt((raw - 1000) * (2000 - raw))}]}
          Jump: {apid: 6, fields: [{name: x, type: u8, formula: "raw < 128 ? raw : raw + 1000"}]}
          Kelvin: {apid: 7, fields: [{name: x, type: f32, formula: 1000 * (raw - 273.15)}]}
          Gained: {apid: 8, fields: [{name: x, type: u8, count: 2, formula: raw * gain}, {name: gain, type: u8}]}
          Grid: {apid: 9, fields: [{name: x, type: u8, count: [2, 2], formula: raw + 100 * index}]}
          Clock: {apid: 10, fields: [{name: x, type: u64, formula: raw / 1000000000, epoch: gps}]}
        """);

    @ParameterizedTest
    @CsvSource({
        "Linear, 20, 04b0",
        "Linear, 20.024, 04b0",
        "Linear, 20.026, 04b1",
        "Linear, -41, ffec",
        "Linear, 1598.36, 7fff",
        "Linear, -1678.4, 8000",
        "Falling, 9, e8030000",
        "Falling, 10, 00000000",
        "Square, 50, 5a",
        "Square, 8000, e2",
        "Pole, 10.5, 3c",
        "Pole, -4.9, 1e",
        "Narrow, 300, 0000044c",
        "Jump, 1130.2, 82",
        "Kelvin, 0, 43889333"
    })
    void theNearestRawValueIsWritten(String packet, double value, String hex) throws ReflectiveOperationException {
        PacketWriter writer = DEMO.mission().writer(packet);
        assertThat(body(set(writer, "x", value))).isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource({
        "Linear, 1598.4",
        "Linear, NaN",
        "Falling, 10.01",
        "Square, -1",
        "Pole, 0",
        "Pole, 500",
        "Narrow, 501",
        "Jump, 500"
    })
    void aValueThatNoRawOneGivesIsRefusedAndChangesNothing(String packet, double value) {
        PacketWriter writer = DEMO.mission().writer(packet);
        assertThatThrownBy(() -> set(writer, "x", value))
                .rootCause()
                .hasMessageContaining("no raw value of 'x' converts to");
        assertThat(body(writer)).matches("0+");
    }

    @Test
    void aConversionThatReadsOtherFieldsTakesThemAsTheyAreWritten() throws ReflectiveOperationException {
        PacketWriter writer = set(set(DEMO.mission().writer("Gained"), "x", new double[] {12, 24}), "gain", 3);
        assertThat(body(writer)).isEqualTo("040803");
        assertThat(body(set(writer, "gain", 4))).isEqualTo("030604");
        assertThat(body(set(set(writer, "xRaw", 0, 9), "gain", 2))).isEqualTo("090c02");
        set(writer, "gain", 0);
        assertThatThrownBy(() -> body(writer)).hasMessageContaining("converts to 24.0");
    }

    @Test
    void eachElementHasItsOwnConversion() throws ReflectiveOperationException {
        assertThat(body(set(DEMO.mission().writer("Grid"), "x", 1, 0, 205.0))).isEqualTo("00000500");
    }

    @Test
    void aTimeIsWrittenToTheNanosecond() throws ReflectiveOperationException {
        // GPS was 18 s ahead of UTC on 2020-01-01, which is 14,605 days after its epoch.
        UtcTime time = UtcTime.of(Instant.parse("2020-01-01T00:00:00.000000007Z"));
        assertThat(Long.parseLong(body(set(DEMO.mission().writer("Clock"), "x", time)), 16))
                .isEqualTo((14_605L * 86_400 + 18) * 1_000_000_000 + 7);
    }

    private static PacketWriter set(PacketWriter writer, String setter, Object... arguments)
            throws ReflectiveOperationException {
        Class<?>[] types = Stream.of(arguments)
                .map(each ->
                        each instanceof Double ? double.class : each instanceof Integer ? int.class : each.getClass())
                .toArray(Class<?>[]::new);
        writer.getClass().getMethod(setter, types).invoke(writer, arguments);
        return writer;
    }

    private static String body(PacketWriter writer) {
        byte[] bytes = new byte[100];
        return HexFormat.of().formatHex(bytes, 6, writer.writeTo(bytes, 0));
    }
}
