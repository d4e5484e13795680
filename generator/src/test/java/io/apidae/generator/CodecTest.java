package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Coded fields, on streams worked by hand. */
class CodecTest {
    private static final Compiled DEMO = Compiled.withWriters("""
            codecs:
              Rice: {type: rice, block: 8, reference: 128}
              Padded: {type: rice, block: 8, reference: 1, pad: true, restricted: true}
              Unpadded: {type: rice, block: 8, reference: 1, restricted: true}
              Trim:
                type: zones
                word: 16
                first_bit: lsb
                tables:
                  - {if: words == 1, zones: [{count: 2, bits: 4}, {count: 1, bits: 6}]}
                  - {if: words < 4, zones: [{count: 1, bits: 32}]}
            packets:
              WithPad: {apid: 4, fields: [{name: x, type: u3, codec: Padded, size: 2, count: 10}]}
              WithoutPad: {apid: 5, fields: [{name: x, type: u3, codec: Unpadded, size: 2, count: 10}]}
              Lines:
                apid: 1
                fields:
                  - name: lines
                    count: 2
                    fields:
                      - {name: n, type: u4}
                      - {name: size, type: u4}
                      - {name: x, type: i8, codec: Rice, size: size, count: n}
              Fixed:
                apid: 2
                fields:
                  - {name: x, type: u8, codec: Rice, size: 2, count: 2, poly: {c1: 0.5}}
                  - {name: after, type: u8}
              Trimmed:
                apid: 3
                fields:
                  - {name: words, type: u8}
                  - {name: signed, type: i32, codec: Trim, size: 2 * words}
                  - {name: unsigned, type: u32, codec: Trim, size: 2 * words}
            """);

    @Test
    void givesEachElementItsOwnRiceSamples() {
        // Option 001, the reference -1, then steps of +1, -1 and five of 0; then a zero block with the reference 42.
        assertThat(DEMO.decode(1, "33 3FE5F8 22 02A8"))
                .isEqualTo("Lines{lines=[{n=3, size=3, x=[-1, 0, -1]}, {n=2, size=2, x=[42, 42]}]}");
        assertThat(DEMO.decode(1, "00 00")).isEqualTo("Lines{lines=[{n=0, size=0, x=[]}, {n=0, size=0, x=[]}]}");
    }

    @Test
    void readsPaddedIntervalsAndNamesTheKeyWhereItIsMissing() {
        // Twice: option 00 and 0 for a zero block, a reference of three bits, 1 for one block, and a bit of padding.
        assertThat(DEMO.decode(4, "16 0A")).startsWith("WithPad{x=[5, 5, 5, 5, 5, 5, 5, 5,");
        assertThat(Compiled.call(DEMO.wrap("WithPad", Compiled.packet(4, "16 0A")), "x", 9))
                .isEqualTo(2);
        assertThat(DEMO.decode(5, "16 02")).startsWith("bad_length").contains("'pad: true'");
    }

    @Test
    void convertsCodedSamples() {
        assertThat(DEMO.decode(2, "02A8 07")).isEqualTo("Fixed{x=[21.0, 21.0], after=7}");
    }

    @Test
    void rejectsARiceStreamThatEndsEarly() {
        assertThat(DEMO.decode(1, "32 3FE5 22 02A8")).startsWith("bad_length").contains("'x'");
        assertThat(DEMO.decode(2, "02A0 FF")).startsWith("bad_length").contains("'x'");
    }

    @Test
    void unpacksZonesByTheFirstTableThatApplies() {
        assertThat(DEMO.decode(3, "01 20F1 20F1"))
                .isEqualTo("Trimmed{words=1, signed=[1, -1, -32], unsigned=[1, 15, 32]}");
        assertThat(DEMO.decode(3, "02 FFFEFFFF FFFEFFFF"))
                .isEqualTo("Trimmed{words=2, signed=[-2], unsigned=[4294967294]}");
    }

    @Test
    void rejectsARunThatNoTableFills() {
        assertThat(DEMO.decode(3, "03" + "00".repeat(12)))
                .startsWith("bad_length")
                .contains("zones add up to");
        assertThat(DEMO.decode(3, "04" + "00".repeat(16)))
                .startsWith("bad_length")
                .contains("no table");
    }
}
