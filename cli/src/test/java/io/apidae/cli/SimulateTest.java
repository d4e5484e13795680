package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.apidae.cli.mission.BuiltInMission;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
    private static final String AWKWARD = "src/test/resources/awkward.yaml";
    private static final String PLAIN = """
            {"packet":"Plain","apid":2,"sequence":5,"status":"ok","fields":{"time":"2016-12-31T23:59:60.5Z",\
            "uptime":"1958-01-01T00:00:07Z","mode":5,"temperature":258,"gain":-0.0,"n":1,"samples":[{"level":-2}]}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"snpp, packets", "aws, packets", "earthcare, packets", "earthcare, records"})
    void everyBuiltInTypeIsMadeAndSurvivesJsonLines(String mission, String format) {
        List<String> types =
                BuiltInMission.named(mission).schema(new Diagnostics()).mission().orElseThrow().packets().stream()
                        .map(PacketLayout::name)
                        .filter(name -> !name.startsWith("Noaa21"))
                        .toList();

        Cli made = good(Cli.run("simulate", "--mission", mission, "--seed", 1, "--format", format));
        Cli decoded =
                good(Cli.pipe(made.out(), "decode", "--mission", mission, "--input", format, "--raw", "--strict", "-"));
        Cli again = good(Cli.pipe(decoded.out(), "simulate", "--mission", mission, "--format", format, "-"));

        assertThat(values(decoded, "/packet").map(JsonNode::asText))
                .containsExactlyElementsOf(Collections.nCopies(10, types).stream()
                        .flatMap(List::stream)
                        .toList());
        assertThat(values(decoded, "/status").map(JsonNode::asText)).containsOnly("ok");
        assertThat(again.out()).isEqualTo(made.out());
    }

    @Test
    void aTypeThatTheSettingsRuleOutIsMadeOnlyUnderOthers() {
        Cli usual = good(Cli.run("simulate", "--mission", "snpp", "--seed", 1, "--apid", 30, "--count", 2));
        Cli other = good(Cli.run(
                "simulate",
                "--mission",
                "snpp",
                "--seed",
                1,
                "--packet",
                "Noaa21AttitudeControl",
                "--set",
                "satellite=NOAA21"));

        assertThat(usual.err()).doesNotContain("cannot make");
        assertThat(Cli.pipe(
                                other.out(),
                                "decode",
                                "--mission",
                                "snpp",
                                "--set",
                                "satellite=NOAA21",
                                "--input",
                                "packets",
                                "-")
                        .lines())
                .hasSize(10)
                .allMatch(line -> line.contains("Noaa21AttitudeControl"));
    }

    @ParameterizedTest
    @CsvSource({
        "aws, frames,",
        "snpp, cadu,",
        "aws, soft, 3.5",
        "snpp, soft-f32, 3.5",
        "aws, soft-u8, 3.5",
        "aws, hard, 6",
        "snpp, soft,"
    })
    void packetsComeThroughEachFormOfALink(String mission, String format, @Nullable String ebN0) {
        String call = "simulate --seed 2 --count 40 --mission " + mission;
        Cli sent = good(run(call + " --format " + format + (ebN0 == null ? "" : " --ebn0 " + ebN0)));

        Cli received = good(Cli.pipe(sent.out(), "decode", "--mission", mission, "--format", "packets", "-"));

        assertThat(received.out()).isEqualTo(run(call).out());
    }

    @Test
    void theNoiseFlipsAsManySymbolsAsTheorySays() {
        String call = "simulate --mission aws --seed 3 --count 200 --format hard";
        BitSet flipped = BitSet.valueOf(run(call + " --ebn0 3.0103").out());
        byte[] clean = run(call).out();
        flipped.xor(BitSet.valueOf(clean));

        // At rate 1/2, Es/N0 is then 1, and erfc(1) / 2 is 0.07865.
        assertThat(flipped.cardinality() / (8.0 * clean.length)).isBetween(0.0776, 0.0797);
    }

    @Test
    void aSeedAlwaysGivesTheSameBytesAndAnotherGivesOthers() {
        String call = "simulate --mission aws --format soft --ebn0 4 --count 4 --seed ";

        assertThat(run(call + 5).out())
                .isEqualTo(run(call + 5).out())
                .isNotEqualTo(run(call + 6).out());
    }

    @Test
    void realPacketsComeBackByteForByteFromYamlAndXtce() throws IOException {
        Path packets = Samples.real("snpp/noaa20-apid11.pkts");
        for (String mission : List.of("--mission=snpp", "--schema=" + Samples.real("xtce/noaa20-apid11.xml"))) {
            Cli decoded = good(Cli.run("decode", mission, "--raw", packets));

            assertThat(good(Cli.pipe(decoded.out(), "simulate", mission, "-")).out())
                    .isEqualTo(Files.readAllBytes(packets));
        }
    }

    @Test
    void conditionsAreMetAndATypeThatCannotBeMadeIsNamed() {
        Cli made = good(run("simulate --seed 4 --count 60 --schema " + AWKWARD));
        Cli decoded = good(Cli.pipe(made.out(), "decode", "--schema", AWKWARD, "--input=packets", "--strict", "-"));

        assertThat(made.err()).contains("cannot make Never: ", "x * x == 2");
        assertThat(values(decoded, "/packet").map(JsonNode::asText))
                .hasSize(60)
                .containsOnly("Picked", "Sized", "Plain");
        assertThat(values(decoded, "/fields/kind").map(JsonNode::asInt)).containsOnly(70_000, 90_000);
        assertThat(run("simulate --seed 4 --packet Never --packet Plain --schema " + AWKWARD)
                        .status())
                .isEqualTo(1);
    }

    @Test
    void valuesArePlausible() {
        Cli made = good(run("simulate --seed 4 --apid 2 --schema " + AWKWARD));
        Cli decoded = good(Cli.pipe(made.out(), "decode", "--schema", AWKWARD, "-"));

        assertThat(values(decoded, "/sequence").map(JsonNode::asInt)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(values(decoded, "/fields/time").map(JsonNode::asText))
                .startsWith("2025-01-01T00:00:00.000000000Z", "2025-01-01T00:00:01.000000000Z");
        assertThat(values(decoded, "/fields/mode").map(JsonNode::asText)).isSubsetOf("OFF", "ON", "TEST");
        assertThat(values(decoded, "/fields/temperature").map(JsonNode::asDouble))
                .allMatch(c -> c > 10 && c < 30);
        assertThat(values(decoded, "/fields/n").map(JsonNode::asInt)).allMatch(n -> n <= 8);
    }

    @Test
    void linesGiveTheBytesThatTheLayoutSaysAndOthersPassThrough() {
        String lines = PLAIN.replace(
                "\"fields\"",
                "\"record\":{\"mark\":60304,\"time\":\"1958-01-03T00:00:00.001Z\",\"level\":-2,"
                        + "\"flags\":{\"locked\":true,\"antenna\":3}},\"fields\"");
        String unmatched =
                "{\"packet\":null,\"apid\":77,\"sequence\":0,\"status\":\"unmatched\",\"data\":\"004dc0000000ab\"}";

        Cli record = good(Cli.pipe(bytes(lines), "simulate", "--schema", AWKWARD, "--format", "records", "-"));
        Cli passed = good(Cli.pipe(bytes(unmatched), "simulate", "--schema", AWKWARD, "-"));

        // That leap second is GPS second 1,167,264,017.
        assertThat(HexFormat.of().formatHex(record.out()))
                .matches("eb90" + "0002000000010000" + "feff" + "83" + "0802c0050013"
                        + Integer.toHexString(1_167_264_017) + "8000" + "0007" + "05" + "0102" + "80000000"
                        + "01ffe0....");
        assertThat(HexFormat.of().formatHex(passed.out())).isEqualTo("004dc0000000ab");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "mode":5,    | ``             | 'mode' is missing
            "mode":5     | "mood":5       | there is no field 'mood'
            "mode":5     | "mode":"ON"    | 'mode' is "ON", but must be a raw integer
            "mode":5     | "mode":5,"mode":5 | Duplicate field 'mode'
            -2           | -2049          | 'samples[0].level' is -2049, but must be -2048 to 2047
            "n":1        | "n":2          | 'samples' has 1 element, but the layout calls for 2
            -0.0         | 1e39           | 'gain' is 1e39
            1958-01-01   | 1999-01-01     | 'uptime' is 1999
            Plain        | Plane          | did you mean 'Plain'
            "apid":2     | "apid":9       | Plain has APID 2, not 9
            "sequence"   | "sequenze"     | there is no key 'sequenze'
            "mode":5     | "mode":        | not JSON Lines
            """)
    void aWrongLineIsNamedWithItsFieldAndLeavesNoFile(String from, String to, String message) throws IOException {
        Path lines = Files.writeString(folder.resolve("in.jsonl"), PLAIN + PLAIN.replace(from, to));

        Cli cli = Cli.run("simulate", "--schema", AWKWARD, "--out", folder.resolve("out"), lines);

        assertThat(cli.err()).contains("in.jsonl:2: ", message);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aws                              | give either --seed
            aws --seed 1 -                   | give either --seed
            aws --count 3 -                  | go with --seed
            aws --seed 1 --count 0           | at least 1
            aws --seed 1 --ebn0 3            | --ebn0 needs
            aws --seed 1 --packet Navat      | did you mean 'Navatt'
            aws --seed 1 --apid 9            | no packet has an APID
            aws --seed 1 --out TAKEN         | add --force
            aws nowhere.jsonl                | cannot read nowhere.jsonl
            earthcare --seed 1 --format cadu | --format may be packets, records
            """)
    void aWrongCallSaysWhatIsWrong(String call, String message) throws IOException {
        Cli cli = run("simulate --mission " + call, Files.writeString(folder.resolve("taken"), "kept"));

        assertThat(cli.err()).contains(message);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(folder.resolve("taken")).hasContent("kept");
    }

    private static Cli run(String call) {
        return Cli.run((Object[]) call.split(" "));
    }

    private static Cli run(String call, Path taken) {
        return Cli.run(Stream.of(call.split(" "))
                .map(word -> word.equals("TAKEN") ? taken : word)
                .toArray());
    }

    private static Cli good(Cli cli) {
        assertThat(cli.status()).as(cli.err()).isZero();
        return cli;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Stream<JsonNode> values(Cli decoded, String pointer) {
        return decoded.lines().stream().map(line -> Cli.json(line).at(pointer)).filter(node -> !node.isMissingNode());
    }
}
