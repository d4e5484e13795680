package io.apidae.generator;

import static io.apidae.generator.Compiled.segment;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksumTest {
    private static final String DIGITS = "313233343536373839";

    /** Each name with its checksum of the text "123456789", as the catalogues give it. */
    private static final List<String[]> CHECKS =
            Stream.of("""
            crc-8/smbus F4, crc-8/maxim A1, crc-8/autosar DF, crc-8/sae-j1850 4B, crc-8/dvb-s2 BC, crc-8/rohc D0, crc-8/itu A1,
            crc-8/cdma2000 DA, crc-8/nrsc-5 F7, CRC-16/CCITT-FALSE 29B1, xmodem 31C3, kermit 2189, CRC16_X25 906E,
            mcrf4xx 6F91, aug-ccitt E5CC, genibus D64E, gsm CE3C, arc BB3D, modbus 4B37, usb B4C8, maxim 44C2, umts FEE8,
            cms AEE7, dnp EA82, en-13757 C2B7, t10-dif D0DB, openpgp 21CF02, lte-a CDE703, crc32 CBF43926, crc32c E3069283,
            bzip2 FC891918, mpeg-2 0376E6E7, cksum 765E7680, jamcrc 340BC6D9, crc-32/autosar 1697D06A, aixm 3010BF7F,
            ecma-182 6C40DF5F0B497347, xz 995DC9BBDF1939FA, go-iso B90956C775A41001, fletcher8 DD15, fletcher16 1EDE,
            adler32 091E01DE, sum 0001DD""".split(",\\s*", -1)).map(each -> each.split(" ", -1)).toList();

    private static final Compiled DEMO = Compiled.withWriters("""
            packets:
              Usb5:
                apid: 100
                fields:
                  - {name: d, type: bytes, size: 9}
                  - {name: c, type: u5, from: d, checksum: {poly: 0x25, init: 0x1F, reflect: true, xor_out: 0x1F}}
                  - {spare: 3}
              Umts12:
                apid: 101
                fields:
                  - {name: d, type: bytes, size: 9}
                  - {name: c, type: u12, from: d, checksum: {poly: 0x80F, reflect_out: true}}
                  - {spare: 4}
              Riello:
                apid: 102
                fields:
                  - {name: d, type: bytes, size: 9}
                  - {name: c, type: u16, endian: little, from: 6, checksum: {poly: 0x1021, init: 0xB2AA, reflect: true}}
              Ahead:
                apid: 103
                fields:
                  - {name: c, type: u16, checksum: kermit, from: d, to: d}
                  - {name: n, type: u8}
                  - {name: d, type: bytes, size: n}
                  - {name: other, type: u8}
              ByBytes:
                apid: 104
                fields:
                  - {name: d, type: bytes, size: 11}
                  - {name: c, type: crc16, from: 7, to: 15}
              Joined:
                apid: 105
                join: {by: flags, crc: crc32c, from: 6, endian: little}
                fields: [{name: d, type: string, size: rest}]
            """
            + IntStream.range(0, CHECKS.size())
                    .mapToObj(i -> "  P" + i + ": {apid: " + i
                            + ", fields: [{name: d, type: bytes, size: 9}, {name: c, type: u"
                            + 4 * CHECKS.get(i)[1].length() + ", from: d, checksum: " + CHECKS.get(i)[0] + "}]}\n")
                    .collect(Collectors.joining()));

    @Test
    void eachNameGivesItsCheckValue() {
        for (int i = 0; i < CHECKS.size(); i++) {
            String[] check = CHECKS.get(i);
            assertThat(DEMO.decode(i, DIGITS + check[1])).as(check[0]).startsWith("P" + i + "{");
            assertThat(DEMO.decode(i, DIGITS.replace("35", "34") + check[1]))
                    .as(check[0])
                    .startsWith("bad_crc");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "100, # C8, Usb5",
        "101, # DAF0, Umts12",
        "102, # D063, Riello",
        "103, 2189 09 # EE, Ahead",
        "104, AA # BB 29B1, ByBytes"
    })
    void anyCrcMayCoverAnySpan(int apid, String data, String name) {
        assertThat(DEMO.decode(apid, data.replace("#", DIGITS))).startsWith(name + "{");
        assertThat(DEMO.decode(apid, data.replace("#", DIGITS.replace("39", "38"))))
                .startsWith("bad_crc");
    }

    @Test
    void eachSegmentOfAMessageIsChecked() {
        byte[] first = segment(105, 1, 0, DIGITS + "839206E3");

        assertThat(DEMO.decode(first, segment(105, 2, 1, DIGITS + "839206E3")))
                .singleElement()
                .asString()
                .contains("123456789123456789");
        assertThat(DEMO.decode(first, segment(105, 2, 1, DIGITS + "E3069283")))
                .map(row -> row.substring(0, row.indexOf(':')))
                .containsExactly("bad_crc", "broken_group");
    }
}
