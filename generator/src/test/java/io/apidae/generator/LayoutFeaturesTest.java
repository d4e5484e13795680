package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bounded arrays, alignment, orders of bytes and bits, and the bundled headers. Each good packet is also written anew. */
class LayoutFeaturesTest {
    private static final Compiled DEMO = Compiled.withWriters("""
            include: [ax25.yaml, csp.yaml]
            structs:
              Record: {fields: [{name: k, type: u8}, {name: d, type: bytes, size: k}]}
            packets:
              Sized: {apid: 1, fields: [{name: n, type: u8}, {name: r, type: Record, count: rest, size: n}, {name: z, type: u8}]}
              Words: {apid: 2, fields: [{name: n, type: u8}, {name: w, type: u16, count: rest, size: n}, {name: z, type: u8}]}
              Ended: {apid: 3, fields: [{name: w, type: i16, until: -1}, {name: z, type: u8}]}
              Listed: {apid: 4, fields: [{name: r, type: Record, until: 0xFF}, {name: z, type: u8}]}
              Aligned: {apid: 5, fields: [{name: s, type: string, terminator: 0}, {align: 32}, {name: z, type: u8}]}
              Swapped:
                apid: 6
                fields: [{name: f, type: f32, endian: "3412"}, {name: i, type: i32, endian: "2143"}, {name: u, type: u24, endian: "231"}]
              Bits:
                apid: 7
                fields: [{name: a, type: u3, first_bit: lsb}, {name: b, type: i12, first_bit: lsb}, {name: c, type: bool, first_bit: lsb}]
              Dated: {apid: 8, fields: [{name: t, type: cuc, pfield: true, epoch: unix}, {name: z, type: u8}]}
              Hello: {apid: 9, when: "s == 'hi' && k == 1", fields: &text [{name: s, type: string, length_prefix: u8}, {name: k, type: u8}]}
              Other: {apid: 9, fields: *text}
              Csp: {apid: 10, endian: little, fields: [{name: one, type: Csp1}, {name: two, type: Csp2}]}
              Relayed: {apid: 11, fields: [{splice: Ax25Repeated}, {name: z, type: u8}]}
              High: {apid: 12, when: i == 1, fields: [{name: i, type: u8}, {name: w, type: u8}]}
              Low: {apid: 12, when: i == 2, fields: [{name: i, type: u8}, {name: w, type: u8}, {name: v, value: "latest(High).w * 256 + w"}]}
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 05 0161 026263 09           | Sized{n=5, r=[{k=1, d=61}, {k=2, d=6263}], z=9}
            1 | 00 09                       | Sized{n=0, r=[], z=9}
            1 | 04 0161 026263              | bad_length
            2 | 04 0001 0002 09             | Words{n=4, w=[1, 2], z=9}
            2 | 03 0001 00 09               | bad_length
            2 | 40 0001 09                  | bad_length
            3 | 00FF FF00 FFFF 09           | Ended{w=[255, -256], z=9}
            3 | FFFF 09                     | Ended{w=[], z=9}
            3 | 0001 0002 09                | bad_length
            4 | 01FF 00 FF 09               | Listed{r=[{k=1, d=ff}, {k=0, d=}], z=9}
            4 | 01FF 00                     | bad_length
            5 | 6100 09                     | Aligned{s="a", z=9}
            5 | 616200 000000 09            | Aligned{s="ab", z=9}
            6 | 00003FC0 FFFFFEFF 020301    | Swapped{f=1.5, i=-2, u=66051}
            7 | F5FF                        | Bits{a=5, b=-2, c=true}
            8 | 2D 00000001 80 09           | Dated{t=1970-01-01T00:00:01.500000000Z, z=9}
            8 | 20 02 09                    | Dated{t=1970-01-01T00:00:02.000000000Z, z=9}
            8 | 2F 00                       | bad_length
            9 | 026869 01                   | Hello{s="hi", k=1}
            9 | 03686921 01                 | Other{s="hi!", k=1}
            9 | 7F68                        | bad_length
            """)
    void decodes(int apid, String data, String expected) {
        assertThat(DEMO.decode(apid, data)).startsWith(expected);
    }

    @Test
    void cspHeadersAreBigEndianInAnyPacket() {
        assertThat(DEMO.decode(10, "82A79201 C00C0028A3C2"))
                .contains("one={priority=2, source=1, destination=10, destination_port=30, source_port=18,")
                .contains("two={priority=3, destination=12, source=10, destination_port=10, source_port=15,")
                .endsWith("rdp=true, crc=false}}");
    }

    @Test
    void anAx25HeaderHasAsManyRepeatersAsItsAddressesSay() {
        assertThat(DEMO.decode(11, "86A240404040E0 9C6086829898 62 AE92888A6240 E5 03F0 09"))
                .contains(
                        "destination={callsign=\"CQ\", command=true, ssid=0, last=0}",
                        "source={callsign=\"N0CALL\", command=false, ssid=1,")
                .endsWith("via1={callsign=\"WIDE1\", command=true, ssid=2, last=1}, control=3, pid=240, z=9}");
    }

    @Test
    void halvesOfTwoCyclesNeverMeet() {
        assertThat(DEMO.fresh()
                        .decode(
                                step(0, "0101"),
                                step(1, "0202"),
                                step(3, "0204"),
                                step(4, "0105"),
                                step(5, "0206"),
                                step(6, "01"),
                                step(7, "0208")))
                .filteredOn(line -> line.startsWith("Low"))
                .containsExactly("Low{i=2, w=2, v=258}", "Low{i=2, w=4}", "Low{i=2, w=6, v=1286}", "Low{i=2, w=8}");
    }

    private static byte[] step(int count, String data) {
        return Compiled.segment(12, 3, count, data);
    }
}
