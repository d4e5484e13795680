package io.apidae.generator;

import static io.apidae.generator.Compiled.packet;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Mission;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OddCharactersTest {
    /** Each § stands for the odd text, in every place where a descriptor has text of the user's own. */
    private static final String DESCRIPTOR = """
            doc: "§"
            settings:
              "s§": {enum: "E§", default: "on§", doc: "§"}
              "n§": {type: u8, default: 1}
            enums:
              "E§": {0: "on§", 1: "off§"}
            links:
              "l§": {doc: "§", source: "§", frame: {type: tm, size: 100}, channels: {1: "c§"}}
            structs:
              "S§": {doc: "§", source: "§", fields: [{name: "k§", type: u8, const: 7}, {name: "t§", type: string, length_prefix: u8}]}
            packets:
              "P§":
                apid: 1
                doc: "§"
                source: "§"
                fields:
                  - {name: "e§", type: u8, enum: "E§", doc: "§", source: "§"}
                  - {require: "`e§` == `s§`", doc: "as§"}
                  - {name: "x§", type: u8, count: "`n§`", if: "`n§` > 0", unit: "§", poly: {c1: 2}}
                  - {name: "in§", type: "S§"}
              "J§": {apid: 2, join: {by: flags}, fields: [{name: "d§", value: "latest(`P§`).`x§`[0]"}, {spare: 8}]}
              "U§": {apid: 3, unsupported: "why§"}
            """;

    static Stream<String> oddTexts() {
        return Stream.of(
                "\u2028a\u2029b\uE000c",
                "\u2029z",
                "\u0085a\u000Bb\fc\rd\ne\0f\u001Ag\u007Fh",
                "\\u000a \\\\u0022 \\\u2028 \\é \\uuu */ /* // $L $> %s {@code \"z",
                "\uD83D\uDE80a\uD800b\u202Ec\uFFFFd");
    }

    @Test
    void aSeparatorPastedIntoYamlIsNoLineEnd() {
        Compiled compiled = Compiled.of("""
                # A comment§ that goes on
                packets:
                  P:
                    apid: 1
                    fields:
                      - name: a§b
                        type: u8
                        enum: {1: on§off}
                """.replace("§", "\u2028\u2029\u0085"));
        assertThat(compiled.decode(1, "01")).isEqualTo("P{a§b=on§off}".replace("§", "\u2028\u2029\u0085"));
    }

    @ParameterizedTest
    @MethodSource("oddTexts")
    void oddTextCompilesAndStaysAsItIs(String odd) {
        String escaped = odd.chars()
                .mapToObj(character -> String.format(Locale.ROOT, "\\u%04X", character))
                .collect(Collectors.joining());
        Compiled compiled = Compiled.withWriters(DESCRIPTOR.replace("§", escaped));
        Mission mission = compiled.mission();

        assertThat(compiled.decode(
                        packet(1, "00 03 07 00"), packet(2, "00"), packet(3, "00"), packet(1, "01 03 07 00")))
                .satisfiesExactly(
                        good -> assertThat(good).startsWith("P§{e§=on§, x§=[6.0], in§={k§=7, t§=".replace("§", odd)),
                        joined -> assertThat(joined).isEqualTo("J§{d§=6.0}".replace("§", odd)),
                        unsupported -> assertThat(unsupported).contains("why" + odd),
                        failed -> assertThat(failed).contains("`e§` == `s§`: as§".replace("§", odd)));
        assertThat(mission.link("l" + odd).channels()).containsEntry(1, "c" + odd);
        mission.set("s" + odd, "off" + odd);
        assertThat(mission.settings()).containsEntry("s" + odd, "off" + odd);
    }
}
