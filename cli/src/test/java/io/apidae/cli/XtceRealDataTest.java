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
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
