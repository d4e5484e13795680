package io.apidae.generator;

import static io.apidae.generator.Compiled.call;
import static io.apidae.generator.Compiled.packet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.apidae.runtime.Packet;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Inputs that have broken other decoders. */
class PitfallTest {
    private static final Compiled DEMO = Compiled.of(Compiled.resource("pitfalls.yaml") + namesOfOurOwn());

    /** Every word that generated code uses is also tried as the name of a packet, and of each kind of field. */
    private static String namesOfOurOwn() {
        List<String> types = List.of("""
                Object Math Double Long Override Packet Struct Bits Fault Status Checks Demo DemoHandler
                DemoDispatcher Rejected RecordHeader List Objects java io""".split("\\s+", -1));
        List<String> words = List.of("""
                bytes offset length fault limit room bits count size index next mission packet parent element raw
                visitor visit check word start_bit size_in_bits place_at to_string get_class notify wait clone
                finalize hash_code java io end0 anchor0 batch1 visit1 trailing_bytes destination yield _ +""".split("\\s+", -1));
        List<String> kinds = List.of(
                "type: u8, count: n",
                "type: f32, if: n > 0, poly: {c1: 2}",
                "type: string, size: n",
                "count: n, fields: [{name: x, type: u3, count: n}, {spare: 1}]");
        StringBuilder yaml = new StringBuilder();
        for (int i = 0; i < types.size(); i++) {
            yaml.append(
                    "  " + types.get(i) + ": {apid: " + (100 + i)
                            + ", trailing: true, fields: [{name: n, type: u8}, {name: s, fields: [{name: m, type: f64, formula: sqrt(raw)}");
            List<String> names = i < kinds.size() - 1 ? words : words.subList(i, i + 1);
            String kind = kinds.get(Math.min(i, kinds.size() - 1));
            String fields = names.stream()
                    .map(name -> ", {name: '" + name + "', " + kind + "}")
                    .collect(Collectors.joining());
            yaml.append(fields + "]}" + fields + "]}\n");
        }
        return yaml.toString();
    }

    @Test
    void extendsTheSignOfOddWidthsAndStopsAtTheLastByte() {
        assertThat(DEMO.decode(1, "FFFFA8 123FFE")).isEqualTo("Signed{x=-88, packed=[291, 4094]}");
    }

    @Test
    void neverTakesAllOnesInAU64ForMinusOne() {
        assertThat(DEMO.decode(2, "FF".repeat(16)))
                .isEqualTo("Huge{x=18446744073709551615, positive=true, top=true, real=" + 0x1p64 + ", scaled=" + 0x1p63
                        + "}");
    }

    @Test
    void matchesKeysWithTheTopBitSet() {
        assertThat(DEMO.decode(3, "FFFFFFFF")).isEqualTo("Full{key=FULL}");
        assertThat(DEMO.decode(3, "80000000")).isEqualTo("Half{key=HALF}");
        assertThat(DEMO.decode(3, "7FFFFFFF")).startsWith("unmatched");
        assertThat(DEMO.decode(3, "FFFF")).doesNotContain("{");
    }

    @Test
    void keepsAnUnlistedValueAndGoesOn() {
        Packet unlisted = DEMO.wrap("Unlisted", packet(4, "FFFFFFFE FFFF"));
        assertThat(unlisted).hasToString("Unlisted{key=4294967294, next=-1310700.0}");
        assertThat(((Enum<?>) call(unlisted, "key")).name()).isEqualTo("UNRECOGNIZED");
    }

    @Test
    void renamesInJavaButNotInOutputs() {
        Packet names = DEMO.wrap("String", packet(5, "0123456789"));
        assertThat(names)
                .hasToString(
                        "String{final=0, class=1, length=2, wrap=3, 8Sec_Temp#1=4, a_b=5, aB=6, x=14.0, x_raw=8, apid=9}");
        assertThat(List.of("final_", "class_", "length", "wrap_", "_8SecTemp1", "aB", "aB_", "xRaw", "xRaw_", "apid_"))
                .map(accessor -> call(names, accessor))
                .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    }

    @Test
    void hostileTextStaysText() {
        assertThat(DEMO.decode(6, "00 01")).isEqualTo("Text{$L \"\\u */=*/ \\u000a $L \"q\" <b>, a$Sb=[1]}");
        assertThat(DEMO.decode(6, "02")).contains("=UNRECOGNIZED");
        assertThat(DEMO.decode(6, "03")).contains("=é");
        assertThat(DEMO.code()
                        .sources()
                        .get("demo.Text")
                        .lines()
                        .filter(line -> line.strip().startsWith("*")))
                .noneMatch(line -> line.contains("<b>") || line.contains("@deprecated"));
    }

    @Test
    void readsLongCountedArraysInAnyOrder() {
        Packet counted = DEMO.wrap("Counted", packet(7, "3FAE 02" + "00".repeat(16_301) + "07 0008 0009 0A"));
        assertThat(call(counted, "last")).isEqualTo(10);
        assertThat(call(counted, "b", 1)).isEqualTo(9);
        assertThat(call(call(counted, "inner"), "a", 16_301)).isEqualTo(7);
        assertThat(call(call(counted, "inner"), "aCount")).isEqualTo(16_302);
        assertThatThrownBy(() -> call(counted, "b", 2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void takesTheLongestPacket() {
        assertThat(DEMO.decode(7, "FFFC 00" + "00".repeat(65_532) + "0A")).endsWith("65532 in all]}, b=[], last=10}");
    }

    @Test
    void givesBothSizesWhenALengthIsWrong() {
        assertThat(DEMO.decode(1, "00")).isEqualTo("bad_length: the packet has 7 bytes, but its layout has 12");
        assertThat(DEMO.decode(1, "00".repeat(7)))
                .isEqualTo("bad_length: the packet has 13 bytes, but its layout has 12");
        assertThat(DEMO.decode(7, "0010 00 00"))
                .startsWith("bad_length: the packet has 10 bytes, but its layout needs at least 26");
        assertThat(DEMO.decode(7, "0000 00 00 00"))
                .isEqualTo("bad_length: the packet has 11 bytes, but its layout has 10");
    }

    @Test
    void thePrimaryHeaderOfALittleEndianPacketIsBigEndian() {
        assertThat(DEMO.decode(0x123, "0102")).isEqualTo("Little{x=513, id=291}");
    }

    @Test
    void twoElementsOfAnArrayOfStructsCanBeHeldAtOnce() {
        Packet pair = DEMO.wrap("Pair", packet(8, "02 05 06"));
        assertThat(List.of(call(pair, "items", 0), call(pair, "items", 1)))
                .map(item -> call(item, "x"))
                .containsExactly(5, 6);
    }
}
