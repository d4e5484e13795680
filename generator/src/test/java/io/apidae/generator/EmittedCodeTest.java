package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmittedCodeTest {
    /** HotSpot does not compile a longer method. */
    private static final int HUGE_METHOD = 8000;

    @Test
    void aDecoderIsAsItsCheckedInCopy() throws IOException {
        String source = Compiled.generate(Compiled.resource("housekeeping.yaml"))
                .sources()
                .get("demo.Housekeeping");
        Path actual = Files.writeString(Path.of("target", "Housekeeping.java.txt"), source);
        assertThat(source)
                .as("if the change is meant, copy %s to the test resources", actual)
                .isEqualToNormalizingNewlines(Compiled.resource("Housekeeping.java.txt"));
    }

    @Test
    void twoRunsGiveTheSameText() {
        String yaml = Compiled.resource("features.yaml");
        assertThat(Compiled.generate(yaml, true)).isEqualTo(Compiled.generate(yaml, true));
    }

    @Test
    void writersChangeNoClassButTheMissions() {
        String yaml = Compiled.resource("features.yaml");
        Map<String, String> decoders = new TreeMap<>(Compiled.generate(yaml).sources());
        assertThat(decoders.remove("demo.Demo")).doesNotContain("Writer");
        assertThat(Compiled.generate(yaml, true).sources()).containsAllEntriesOf(decoders);
    }

    @Test
    void aMissionOfVeryManyPacketsCompilesToMethodsThatTheJitTakes() {
        Compiled large = Compiled.of(
                "packets:\n" + lines(1500, i -> "  P" + i + ": {apid: " + i + ", fields: [{name: x, type: u8}]}"));

        assertThat(large.decode(1499, "07")).isEqualTo("P1499{x=7}");
        large.classes()
                .forEach((name, bytes) ->
                        assertThat(ClassFiles.longestMethod(bytes)).as(name).isLessThan(HUGE_METHOD));
    }

    @Test
    void aVeryWidePacketCompilesToMethodsThatTheJitTakes() {
        Compiled large = Compiled.withWriters("enums:\n  Many:\n" + lines(5000, i -> "    " + 3 * i + ": L" + i)
                + "packets:\n"
                + "  Wide:\n    apid: 2000\n    fields:\n      - {name: label, type: u16, enum: Many}\n"
                + lines(5000, i -> "      - {name: f" + i + ", type: u8, poly: {c0: " + i + ".5, c1: 2}}"));

        assertThat(large.decode(2000, "3A95" + "01".repeat(5000)))
                .startsWith("Wide{label=L4999, f0=2.5,")
                .endsWith("f4999=5001.5}");
        assertThat(large.mission().writer("Wide").writeTo(new byte[6000], 0)).isEqualTo(6 + 2 + 5000);
        assertThat(large.classes().values().stream()
                        .mapToInt(ClassFiles::longestMethod)
                        .max()
                        .orElseThrow())
                .isBetween(100, HUGE_METHOD - 1);
    }

    @Test
    void manyCheckedFieldsAndManyPacketsOfOneApidStayWithinTheJitsReach() {
        Compiled large = Compiled.withWriters("packets:\n"
                + lines(300, i -> "  P" + i + ": {apid: 1, when: x == " + i + ", fields: [{name: x, type: u16}]}")
                + "  Wide:\n    apid: 2\n    fields:\n      - {name: n, type: u8}\n"
                + lines(300, i -> "      - {name: f" + i + ", type: u8, count: [n, n, n], if: n > 0, enum: {1: ON}}"));

        assertThat(large.decode(1, "012B")).isEqualTo("P299{x=299}");
        assertThat(large.decode(2, "01".repeat(301))).endsWith("f299=[[[ON]]]}");
        large.classes()
                .forEach((name, bytes) ->
                        assertThat(ClassFiles.longestMethod(bytes)).as(name).isLessThan(HUGE_METHOD));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
