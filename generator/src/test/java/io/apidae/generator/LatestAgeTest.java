package io.apidae.generator;

import static io.apidae.generator.Compiled.packet;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.PacketSink;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatestAgeTest {
    private static final Compiled DEMO = Compiled.withWriters("""
            settings:
              patience: {type: f64, default: 2.1}
            packets:
              Gain:
                apid: 1
                fields: [{name: head, fields: [{name: t, type: cds, submillis: 0}]}, {name: gain, type: u8}]
              Reading:
                apid: 2
                fields:
                  - {name: t, type: cds, submillis: 0}
                  - name: items
                    count: 2
                    fields: [{name: x, type: u8, formula: "raw * latest(Gain, patience).gain"}]
                  - {name: early, value: "float(latest(Gain, 2 * 60, 0.5).gain)"}
                  - {name: any, value: latest(Gain).gain}
              Either:
                apid: 3
                fields:
                  - {name: kind, type: u8}
                  - {name: days, type: u8, poly: {c1: 86400}, epoch: 1958, scale: utc, if: kind == 1}
                  - {name: t, type: cds, submillis: 0, if: kind == 2}
                  - {name: none, value: nan, epoch: unix}
                  - {name: data, type: u8, count: "has(latest(Gain, 10).gain) ? 1 : 0"}
                  - {name: shift, fields: [{name: by, value: "latest(Gain, 10).gain / 1000"}]}
                  - {name: then, value: 1700000000 + shift.by, epoch: unix}
            """);

    private final Compiled demo = DEMO.fresh();

    private static byte[] gain(long millis) {
        return packet(1, "0001 %08X 03".formatted(millis));
    }

    private static byte[] reading(long millis) {
        return packet(2, "0001 %08X 01 02".formatted(millis));
    }

    @ParameterizedTest
    @CsvSource({
        "10000, 10000, 3.0, 6.0, 3.0",
        "10000, 12100, 3.0, 6.0, 3.0",
        "10000, 12101, NaN, NaN, 3.0",
        "10000, 130001, NaN, NaN, NaN",
        "10000, 9999, NaN, NaN, 3.0",
        "10000, 9500, NaN, NaN, 3.0",
        "10000, 9499, NaN, NaN, NaN",
        "99999999, 10000, NaN, NaN, NaN",
        "10000, 99999999, NaN, NaN, NaN"
    })
    void aPacketThatIsTooOldTooLateOrUntimedIsMissing(long gain, long reading, String a, String b, String early) {
        assertThat(demo.decode(gain(gain), reading(reading)).get(1))
                .endsWith("items=[{x=" + a + "}, {x=" + b + "}], early=" + early + ", any=3}");
    }

    @Test
    void aSettingChangesTheAge() {
        demo.mission().set("patience", "1e6");
        assertThat(demo.decode(gain(0), reading(86_000_000)).get(1)).contains("{x=3.0}");
    }

    @Test
    void aPacketsTimeIsTheFirstThatItHas() {
        assertThat(demo.decode(
                        gain(0),
                        packet(3, "01 01 07"),
                        packet(3, "02 0001 00002710 07"),
                        packet(3, "01 02"),
                        packet(3, "00")))
                .satisfiesExactly(
                        gain -> assertThat(gain).startsWith("Gain"),
                        days -> assertThat(days).contains("data=[7]", "then=2023-11-14T22:13:20.003000000Z"),
                        code -> assertThat(code).contains("data=[7]"),
                        old -> assertThat(old).contains("data=[]", "then=invalid"),
                        untimed -> assertThat(untimed).contains("data=[]", "by=NaN"));
    }

    @Test
    void oneWarningCountsThePacketsAndNotTheirValues() {
        PacketSink sink = demo.mission().dispatcher(Compiled.recorder(new ArrayList<>()));
        List.of(reading(0), gain(10_000), reading(11_000)).forEach(each -> sink.accept(each, 0, each.length));
        assertThat(sink.warnings()).isEmpty();

        List.of(reading(20_000), reading(5_010_000), reading(7000), reading(99_999_999))
                .forEach(each -> sink.accept(each, 0, each.length));
        assertThat(sink.warnings())
                .containsExactly(
                        "the latest Gain was too old for 2 packets (up to 5,000 s older) and later than 1 packet"
                                + " (by up to 3.00 s) and of unknown age for 1 packet (one of the two had no valid time), so the"
                                + " values that need it are missing");
    }
}
