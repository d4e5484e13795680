package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Column;
import io.apidae.runtime.Handlers;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.packet.PacketSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Copies of packets, and a mission's description of itself. */
class JavaApiTest {
    private static final Compiled DEMO = Compiled.of("""
        settings:
          offset: {type: u8, default: 1}
        structs:
          Spot: {fields: [{name: x, type: i12}, {name: "a|b%0A", type: bool}, {spare: 3}]}
        packets:
          Gain: {apid: 1, fields: [{name: gain, type: u8}]}
          Reading:
            apid: 2
            doc: One reading
            fields:
              - {name: value, type: u8, formula: raw * latest(Gain).gain + offset, unit: V, doc: "Bus\\nvoltage",
                 limits: {warning: [1, 50]}}
              - {name: mode, type: u8, enum: {0: IDLE, 1..3: BUSY}}
              - {name: n, type: u8}
              - {name: spots, type: Spot, count: [n, 2]}
          Plain: {apid: 3, fields: [{name: value, type: u8, formula: raw + offset}]}
          Odd: {apid: 4, fields: [{name: copy, type: u8}]}
        """);

    @Test
    void aCopyKeepsItsBytesAndTheSettingsAndRememberedPacketsOfItsMoment() {
        Mission mission = DEMO.fresh().mission();
        List<Packet> kept = new ArrayList<>();
        PacketSink sink =
                mission.dispatcher(new Handlers().on(Packet.class, packet -> kept.add(Packet.copyOf(packet))));
        byte[] shared = new byte[100];
        for (int round = 1; round <= 3; round++) {
            mission.set("offset", Integer.toString(round));
            for (byte[] packet :
                    List.of(Compiled.packet(1, "0" + round), Compiled.packet(2, "0a0000"), Compiled.packet(3, "20"))) {
                System.arraycopy(packet, 0, shared, 5, packet.length);
                sink.accept(shared, 5, packet.length);
            }
        }
        Arrays.fill(shared, (byte) 0);
        assertThat(kept.stream().map(packet -> Values.of(packet).get(0)))
                .containsExactly(
                        "gain=1",
                        "value=11.0",
                        "value=33.0",
                        "gain=2",
                        "value=22.0",
                        "value=34.0",
                        "gain=3",
                        "value=33.0",
                        "value=35.0");
        assertThat(Compiled.call(kept.get(1), "copy"))
                .isNotSameAs(kept.get(1))
                .hasToString(kept.get(1).toString());
    }

    @Test
    void aFieldCalledCopyKeepsItsAccessor() {
        Packet packet = DEMO.wrap("Odd", Compiled.packet(4, "07"));
        assertThat(Compiled.call(Packet.copyOf(packet), "copy")).isEqualTo(7);
    }

    @Test
    void theMissionDescribesItsColumns() {
        Column reading = DEMO.mission().columns(false).get(1);
        assertThat(reading)
                .hasToString(
                        "Reading: STRUCT [value: DOUBLE in V, mode: LABEL, n: UNSIGNED(8), spots: LIST [spots: LIST(2) [spots: STRUCT [x: SIGNED(12), a|b%0A: BOOL]]]]");
        assertThat(reading.description()).isEqualTo("One reading");
        Column value = reading.children().get(0);
        assertThat(value.description()).isEqualTo("Bus\nvoltage");
        assertThat(List.of(
                        value.limits().warningLow(),
                        value.limits().warningHigh(),
                        value.limits().alarmHigh()))
                .containsExactly(1.0, 50.0, Double.POSITIVE_INFINITY);
        assertThat(reading.children().get(1).labels())
                .containsExactly(new Column.Label("IDLE", 0, 0), new Column.Label("BUSY", 1, 3));
        assertThat(DEMO.mission().columns(true).get(1).children().subList(0, 2))
                .hasToString("[value: UNSIGNED(8), mode: UNSIGNED(8)]");
    }

    @Test
    void javadocGivesByteOrderConversionAndLimits() {
        assertThat(Compiled.generate("""
        packets:
          P: {apid: 1, source: Table 3, fields: [{name: x, type: u16, endian: little, poly: {c1: 2}, limits: {alarm: [0, 9]}}]}
        """).sources().get("demo.P"))
                .contains("little-endian u16 at byte 6; = 2", "alarm below 0 or above 9")
                .containsOnlyOnce("Table 3");
    }
}
