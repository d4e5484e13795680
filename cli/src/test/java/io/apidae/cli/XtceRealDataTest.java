package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.apidae.generator.GeneratedCode;
import io.apidae.generator.JavaGenerator;
import io.apidae.generator.compile.MemoryCompiler;
import io.apidae.schema.LoadOptions;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Missions' own XTCE files, and their packets. */
class XtceRealDataTest {
    private static Path data(String name) {
        Path file = Path.of(System.getProperty("apidae.data", ""), name);
        assumeTrue(Files.exists(file), "no outside data at " + file);
        return file;
    }

    private static List<JsonNode> decode(String schema, String packets) {
        Cli run = Cli.run("decode", "--schema", data("xtce/" + schema + ".xml"), "--raw", data(packets + ".pkts"));
        return run.lines().stream().map(Cli::json).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bogussat-2",
                "ctim",
                "fprime-ref",
                "idex",
                "imap-glows",
                "imap-hit",
                "imap-lo",
                "libera-pec",
                "noaa20-apid11"
            })
    void compilesWithoutAWarning(String name) {
        LoadOptions options = new LoadOptions(null, !name.equals("bogussat-2"));
        Schema schema = Schema.load(List.of(data("xtce/" + name + ".xml")), options, new Diagnostics());

        GeneratedCode code = JavaGenerator.generate(List.of(schema.mission().orElseThrow()), "example");

        assertThat(MemoryCompiler.compile(code.sources(), List.of("-Xlint:all", "-Werror")))
                .containsKey(code.missionClasses().get(0));
    }

    @Test
    void noaa20GivesItsOrbit() {
        List<JsonNode> packets = decode("noaa20-apid11", "snpp/noaa20-apid11");

        assertThat(packets).hasSize(7_200).allMatch(each -> each.has("fields"));
        JsonNode first = packets.get(0).get("fields");
        assertThat(first.get("ADAESCID").asInt()).isEqualTo(159);
        assertThat(Stream.of("X", "Y", "Z")
                        .map(axis -> first.get("ADGPSPOS" + axis).floatValue()))
                .containsExactly(6389695.5f, 2786021.5f, 1825377.375f);
    }

    @Test
    void hitEqualsTheInstrumentTeamsExport() throws IOException {
        List<String> rows = Files.readAllLines(data("xtce/imap-hit.expected.csv"));
        List<JsonNode> packets = decode("imap-hit", "xtce/imap-hit").stream()
                .filter(each -> each.get("apid").asInt() == 1251)
                .toList();
        List<String> names = Stream.of(rows.get(0).split(","))
                .map(name -> "HIT_HSKP." + name)
                .toList();

        assertThat(rows).hasSize(1 + 87);
        for (int row = 0; row < 87; row++) {
            JsonNode fields = packets.get(row).get("fields");
            String[] cells = rows.get(row + 1).split(",", -1);
            assertThat(names.stream().filter(name -> fields.path(name).isIntegralNumber()))
                    .hasSize(118)
                    .allMatch(name -> fields.get(name).asText().equals(cells[names.indexOf(name)]));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "imap-mag, 44 packets, ''",
        "scsat1, 7 packets, ''",
        "yamcs-pus, 22 packets, ''",
        "peaksat, 1 left out, 'TM(3,10)'"
    })
    void aSetOfFilesLoadsAsOneMission(String set, String count, String leftOut) throws IOException {
        try (Stream<Path> files = Files.walk(data("xtce/wild/" + set))) {
            List<Path> xtce = files.filter(file -> file.toString().endsWith(".xml"))
                    .sorted()
                    .toList();
            Cli run = Cli.run(Stream.concat(Stream.of("check"), xtce.stream()).toArray());
            Cli simulated = Cli.run(Stream.concat(
                            Stream.of("simulate", "--framing=datagram", "--seed=1", "--count=100"),
                            xtce.stream().map(file -> "--schema=" + file))
                    .toArray());

            assertThat(simulated.lines()).as(simulated.err()).hasSize(100);
            assertThat(run.lines()).singleElement().asString().contains("ok, ", count);
            assertThat(run.err().lines().filter(line -> line.contains("is left out")))
                    .hasSize(leftOut.isEmpty() ? 0 : 1)
                    .allMatch(line -> line.contains(leftOut));
        }
    }

    @Test
    void magEqualsTheInstrumentTeamsConvertedValues() throws IOException {
        Path folder = data("xtce/wild/imap-mag");
        List<String> rows = Files.readAllLines(folder.resolve("MAG_HSK_PW.csv"));
        List<String> names = List.of(rows.get(0).toUpperCase(Locale.ROOT).split(",", -1));
        Map<String, Map<String, JsonNode>> packets = new HashMap<>();
        for (String line : Cli.run(
                        "decode", "--schema", folder.resolve("mag_17.9.xml"), folder.resolve("MAG_HSK_PW.pkts"))
                .lines()) {
            Map<String, JsonNode> fields = new HashMap<>();
            Cli.json(line)
                    .get("fields")
                    .properties()
                    .forEach(each -> fields.put(each.getKey().replaceFirst(".*\\.", ""), each.getValue()));
            packets.put(fields.get("SHCOARSE") + " " + fields.get("SRC_SEQ_CTR"), fields);
        }

        // The team's file is cut short in its third row.
        assertThat(rows).hasSize(4);
        for (String row : rows.subList(1, 3)) {
            String[] cells = row.split(",", -1);
            Map<String, JsonNode> fields = packets.get(cells[1] + " " + cells[names.indexOf("SRC_SEQ_CTR")]);
            for (int i = 1; i <= names.indexOf("PKT_LEN"); i++) {
                JsonNode ours = fields.get(names.get(i));
                if (ours.isNumber()) {
                    assertThat(ours.asDouble())
                            .as(names.get(i))
                            .isCloseTo(Double.parseDouble(cells[i]), Percentage.withPercentage(1e-9));
                } else {
                    assertThat(ours.asText()).isEqualTo(cells[i]);
                }
            }
        }
    }

    @Test
    void ctimGivesEveryPacket() {
        List<JsonNode> packets = decode("ctim", "xtce/ctim");

        assertThat(packets).hasSize(1_499).allMatch(each -> each.has("fields"));
        assertThat(packets.get(159).get("apid").asInt()).isEqualTo(34);
        assertThat(packets.get(159).at("/fields/SHCOARSE").asLong()).isEqualTo(481_168_702);
    }

    @Test
    void idexGivesEveryPacket() {
        assertThat(decode("idex", "xtce/idex"))
                .hasSize(78)
                .allMatch(each -> each.has("fields") && each.get("apid").asInt() == 1424);
    }

    @Test
    void theSyntheticBogusSatGivesEveryPacket() {
        assertThat(decode("bogussat-2", "xtce/bogussat-2"))
                .allMatch(each -> each.has("fields"))
                .extracting(each -> each.get("apid").asInt())
                .containsExactly(1, 3, 100, 100, 100, 100);
    }
}
