package io.apidae.generator;

import static io.apidae.generator.Compiled.packet;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Status;
import java.lang.management.ManagementFactory;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultPlaceTest {
    private static final Compiled DEMO = Compiled.of("""
            codecs:
              Rice: {type: rice, block: 8, reference: 1}
              Trim: {type: zones, tables: [{if: n < 3, zones: [{count: 1, bits: 8}]}]}
            structs:
              Zone:
                fields:
                  - {name: n, type: u8}
                  - {name: data, type: u8, count: n}
                  - {name: checksum, type: u8, checksum: sum, from: n}
                  - {name: marks, fields: [{name: mark, type: u4, const: 0xA, count: 2}]}
            packets:
              Line: {apid: 1, fields: [{name: line, fields: [{name: zones, type: Zone, count: [2, 2]}]}]}
              Grid: {apid: 2, fields: [{name: n, type: u8}, {name: x, type: u8, const: 1, count: [2, n]}]}
              Digits: {apid: 3, fields: [{name: s, count: 2, fields: [{spare: 4}, {name: x, type: bcd8}]}]}
              Required: {apid: 4, fields: [{name: s, count: 2, fields: [{name: x, type: u8}, {require: x < 2}]}]}
              Counted: {apid: 5, fields: [{name: s, count: 2, fields: [{name: n, type: i8}, {name: x, type: u8, count: 2 // n}]}]}
              Spare: {apid: 6, fields: [{name: s, count: 2, fields: [{name: n, type: u8}, {spare: n}]}]}
              Text: {apid: 7, fields: [{name: s, fields: [{name: x, type: string, size: 2, length_prefix: u8, count: 2}]}]}
              Coded: {apid: 8, fields: [{name: s, count: 2, fields: [{name: x, type: u8, codec: Rice, size: 2, count: 2}]}]}
              Zoned: {apid: 9, fields: [{name: s, count: 2, fields: [{name: n, type: u8}, {name: x, type: u8, codec: Trim, size: n}]}]}
              Timed: {apid: 10, fields: [{name: s, count: 2, fields: [{name: t, type: cuc, coarse: 1, fine: 0, pfield: 0x10}]}]}
              Chosen: {apid: 11, fields: [{name: s, count: 2, fields: [{name: k, type: u8}, {switch: k, cases: {0: {name: x, type: u8}}}]}]}
              Summed: {apid: 12, fields: [{name: s, fields: [{name: x, type: u8, const: 1}]}, {name: sum, type: u8, checksum: sum, from: s}]}
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1  | 0000AA 010506AA 010507AA 0000AA | 'checksum' is 0x0007, computed 0x0006 (line.zones[1][0].checksum, at byte 15)
            1  | 0000AA 0000AB 0000BA 0000AA | 'mark' is 0x000B, expected 0x000A (line.zones[0][1].marks.mark[1], at byte 11)
            1  | 0000AB 0000AA 0000AA 0001AA | (line.zones[1][1].checksum, at byte 16)
            1  | 0000AA 0000AA 0000AA 0900AA | to hold 'data' (line.zones[1][1].data, at byte 16)
            1  | 0000AA 0000AA 02010104AA 00 | to hold 'zones' (line.zones[1][1], at byte 17)
            2  | 03 010101 010102 | expected 0x0001 (x[1][2], at byte 12)
            3  | 012 0A0 | not decimal (s[1].x, at byte 8)
            4  | 01 02 | x < 2 (s[1], at byte 7)
            5  | 03 FF | is -2 (s[1].x, at byte 8)
            5  | 03 00 | cannot be computed from this packet (s[1].x, at byte 8)
            6  | 00 10 | to hold 'spare' (s[1], at byte 8)
            7  | 0141 0241 | past the field's end (s.x[1], at byte 8)
            8  | 02A8 02A0 | as it should hold (s[1].x, at byte 8)
            9  | 0107 020707 | add up to (s[1].x, at byte 9)
            9  | 0107 03070707 | applies to 'x' (s[1].x, at byte 9)
            10 | 1000 1100 | expected 0x0010 (s[1].t, at byte 8)
            11 | 0000 0100 | value of k (s[1], at byte 8)
            12 | 02 03 | 'sum' is 0x0003, computed 0x0002
            """)
    void aReasonEndsWithThePathAndTheByte(int apid, String data, String ending) {
        assertThat(DEMO.decode(apid, data)).startsWith("bad_").endsWith(ending);
    }

    @Test
    void theByteCountsFromThePacketAndARejectionAllocatesNothing() {
        Packet line = DEMO.wrap("Line", packet(1, "0000AA".repeat(4)));
        byte[] buffer = new byte[100];
        System.arraycopy(packet(1, "0000AA 0001AA 0000AA 0000BA"), 0, buffer, 50, 18);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            line.tryWrap(buffer, 50, 18);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
        assertThat(line.rejectionReason()).endsWith("(line.zones[0][1].checksum, at byte 10)");

        assertThat(line.tryWrap(buffer, 50, 18, Set.of(Status.BAD_CRC))).isEqualTo(Status.BAD_CONSTANT);
        assertThat(line.rejectionReason()).endsWith("(line.zones[1][1].marks.mark[0], at byte 17)");
        assertThat(line.tryWrap(buffer, 50, 7)).isEqualTo(Status.BAD_LENGTH);
        assertThat(line.rejectionReason()).doesNotContain("zones");
    }
}
