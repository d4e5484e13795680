package io.apidae.generator;

import static io.apidae.generator.Compiled.call;
import static io.apidae.generator.Compiled.packet;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Packet;
import io.apidae.runtime.Status;
import io.apidae.runtime.packet.PacketSink;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** P-fields as in CCSDS 301.0-B, 3.2.2. 0x7C245F25 is 24,106 days and 37 leap seconds after 1958. */
class PFieldTest {
    private static final String COUNTERS = " 7C245F25 80000000 ";
    private static final String TIME = "t=2024-01-01T00:00:00.500000000Z";
    private static final Compiled DEMO =
            Compiled.withWriters("""
            structs:
              Free: {fields: [{name: kind, type: u8}, T]}
              Shared: {fields: [T]}
              Sized: {size: 9, fields: [T]}
              Record: {fields: [T]}
            links:
              archive: {record: Record}
            packets:
              Plain: {apid: 1, fields: [T, {name: x, type: u8}]}
              Nested: {apid: 2, when: h.kind == 1, fields: [{name: h, type: Free}, {name: more, type: Free, count: rest}]}
              Shifted: {apid: 3, endian: little, fields: [{spare: 4}, T, {name: x, type: u4}]}
              Stated: {apid: 4, endian: little, fields: [{name: t, type: cuc, coarse: 4, fine: 4, pfield: 0x9F04}]}
              Byte: {apid: 10, fields: [T, {name: x, type: u8, byte: 15}]}
              Size: {apid: 11, size: 16, fields: [T, {name: x, type: u8}]}
              When: {apid: 12, when: x < 9, fields: [T, {name: x, type: u8}]}
              Trailing: {apid: 13, trailing: true, fields: [{splice: Sized}, {name: x, type: u8}]}
              Seek: {apid: 14, fields: [T, {seek: 120}, {name: x, type: u8}]}
              Rest: {apid: 15, fields: [{name: h, type: Shared}, {name: x, type: u8, count: rest, byte: 15}]}
              Other: {apid: 16, fields: [{name: h, type: Shared}, {name: x, type: u8}]}
              Array: {apid: 17, fields: [{name: t, type: cuc, coarse: 4, fine: 4, pfield: true, count: 1}, {spare: 8}]}
              Last: {apid: 18, fields: [{name: data, type: bytes, size: rest}, T, {spare: 8}]}
              Days: {apid: 19, trailing: true, fields: [{name: t, type: cds, pfield: true}]}
            """.replaceAll("\\bT\\b", "{name: t, type: cuc, coarse: 4, fine: 4, pfield: true}"));

    @ParameterizedTest
    @CsvSource({"9F04", "9B24", "AE08", "1F", "00"})
    void theCountersFollowOneByteOrTwo(String pField) {
        assertThat(DEMO.decode(1, pField + COUNTERS + "07")).isEqualTo("Plain{" + TIME + ", x=7}");
        assertThat(call(DEMO.wrap("Plain", packet(1, pField + COUNTERS + "07")), "tCoarse"))
                .isEqualTo(0x7C245F25L);
        assertThat(DEMO.decode(3, "0" + pField + "255F247C 00000080 7")).isEqualTo("Shifted{" + TIME + ", x=7}");
    }

    @Test
    void eachElementHasAPFieldOfItsOwnSize() {
        assertThat(DEMO.decode(2, "01 9F04" + COUNTERS + "02 1F" + COUNTERS + "03 9F04" + COUNTERS))
                .isEqualTo("Nested{h={kind=1, T}, more=[{kind=2, T}, {kind=3, T}]}".replace("T", TIME));
    }

    @ParameterizedTest
    @CsvSource({"9F08", "9F24", "9F84", "CF04"})
    void twoBytesThatAnnounceAnotherCodeAreNeverSalvaged(String pField) {
        byte[] wrong = packet(1, pField + COUNTERS + "07");
        assertThat(DEMO.decode(wrong))
                .containsExactly("bad_constant: the P-field of 't' has two bytes, which do not announce a CUC time of"
                        + " 4 coarse and 4 fine bytes");
        Packet decoder = DEMO.wrap("Plain", packet(1, "1F" + COUNTERS + "07"));
        assertThat(decoder.tryWrap(wrong, 0, wrong.length, Set.of(Status.BAD_CONSTANT)))
                .isEqualTo(Status.BAD_CONSTANT);
    }

    @Test
    void aSecondByteNeedsRoomInThePacket() {
        assertThat(DEMO.decode(1, "9F04" + COUNTERS)).startsWith("bad_length").contains("at least 17");
    }

    @Test
    void aStatedPFieldOfTwoBytesIsCheckedInTheStandardsOrder() {
        assertThat(DEMO.decode(4, "9F04 255F247C 00000080")).isEqualTo("Stated{" + TIME + "}");
        assertThat(DEMO.decode(4, "9F08 255F247C 00000080"))
                .isEqualTo("bad_constant: 't P-field' is 0x9F08, expected 0x9F04");
    }

    @ParameterizedTest
    @CsvSource({"10", "11", "12", "13", "14", "15", "16", "17"})
    void aLayoutThatCountsOnOneByteTakesItAndRejectsTwo(int apid) {
        assertThat(DEMO.decode(apid, "1F" + COUNTERS + "07")).contains("2024-01-01T00:00:00.500000000Z");
        for (String after : List.of("07", "")) {
            assertThat(DEMO.decode(apid, "9F04" + COUNTERS + after))
                    .startsWith(
                            "bad_length: the P-field of 't' announces a second byte, for which the layout has no room");
        }
    }

    @Test
    void aTimeBehindTheRestAndADayCodeKeepToOneByte() {
        assertThat(DEMO.decode(18, "AA 1F" + COUNTERS + "00")).contains(TIME);
        assertThat(DEMO.decode(19, "41 5E2A 000001F4 0000")).contains(TIME);
        assertThat(DEMO.decode(19, "C100 5E2A 000001F4 0000")).contains("announces a second byte");
    }

    @Test
    void aStructKeepsOneClassForAllItsUses() {
        assertThat(DEMO.classes().keySet())
                .filteredOn(name -> name.startsWith("demo.Shared"))
                .containsExactlyInAnyOrder("demo.Shared", "demo.SharedWriter");
    }

    @Test
    void aRecordHeaderGivesNoTimeBehindASecondByte() {
        List<String> lines = new ArrayList<>();
        PacketSink sink = DEMO.mission().dispatcher(Compiled.recorder(lines));
        for (String pField : List.of("1F", "9F")) {
            sink.recordHeader(HexFormat.of().parseHex(pField + COUNTERS.replace(" ", "")), 0, 9);
        }
        assertThat(lines).containsExactly("record {" + TIME + "}", "record {t=invalid}");
    }
}
