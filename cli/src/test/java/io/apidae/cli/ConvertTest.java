package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
    @TempDir
    Path folder;

    @Test
    void theCygnssSheetsDecodeItsFlightPackets() {
        Path yaml = convert(
                Samples.real("tables/cygnss-ENG_PVT.csv"),
                Samples.real("tables/cygnss-ENG_LZ.csv"),
                "--apid",
                394,
                "--apid",
                384,
                "--packet",
                "Pvt",
                "--packet",
                "Lz",
                "--name",
                "cygnss");
        List<JsonNode> packets = decode(yaml, Samples.real("tables/cygnss.pkts"));

        assertThat(packets).hasSize(101);
        JsonNode pvt = fieldsOfFirst(packets, 394);
        assertThat(Stream.of("X", "Y", "Z")
                        .map(axis -> pvt.get("DDMI_PVT_SCPOS_" + axis).floatValue()))
                .containsExactly(2714639.75f, 5920387f, -2300980.5f);
        // The sheet's own formula, worked in Python on the packet's bits.
        assertThat(fieldsOfFirst(packets, 384).get("LZ_EPS_LVPS_TEMP0_SNS").asDouble())
                .isCloseTo(26.00168572962889, within(1e-9));
    }

    @Test
    void theCcsdspyLayoutDecodesNoaa20Packets() {
        Path yaml = convert(Samples.real("tables/ccsdspy-apid11.csv"));
        List<JsonNode> packets = decode(yaml, Samples.real("snpp/noaa20-apid11.pkts"));

        assertThat(packets).hasSize(7200);
        JsonNode first = fieldsOfFirst(packets, 11);
        assertThat(first.get("ADAESCID").asInt()).isEqualTo(159);
        assertThat(Stream.of("MSEC", "USEC").map(name -> first.get(name).asInt()))
                .containsExactly(7, 137);
        assertThat(Stream.of("X", "Y", "Z")
                        .map(axis -> first.get("ADGPSPOS" + axis).floatValue()))
                .containsExactly(6389695.5f, 2786021.5f, 1825377.375f);
    }

    @ParameterizedTest
    @CsvSource({
        "noaa20-apid11, snpp/noaa20-apid11.pkts",
        "imap-hit, xtce/imap-hit.pkts",
        "idex, xtce/idex.pkts",
        "bogussat-2, xtce/bogussat-2.pkts"
    })
    void yamlFromXtceDecodesToTheSameLines(String name, String data) {
        Path xtce = Samples.real("xtce/" + name + ".xml");
        List<JsonNode> direct = decode(xtce, Samples.real(data));

        assertThat(direct).anyMatch(packet -> packet.has("fields"));
        assertThat(decode(convert(xtce), Samples.real(data))).isEqualTo(direct);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ctim", "fprime-ref", "imap-glows", "imap-lo", "libera-pec"})
    void yamlFromXtceChecksClean(String name) {
        Cli check = Cli.run("check", convert(Samples.real("xtce/" + name + ".xml")));

        assertThat(check.status()).as(check.err()).isZero();
    }

    @Test
    void anIcdTableProvesTheDecoderMadeFromIt() {
        Path table = Path.of("../examples/src/test/tables/Power.csv");
        Cli check = Cli.run("check", convert(table), "--table", table);

        assertThat(check.status()).as(check.text()).isZero();
        assertThat(check.text()).contains("0 failed");
    }

    @Test
    void theDirectionFollowsTheInputUnlessTheOutputSaysOtherwise() throws IOException {
        assertThat(Cli.run("convert", "src/test/resources/deep-space.yaml").text())
                .startsWith("<?xml");
        assertThat(Files.readString(convert("--mission", "aws"))).startsWith("apidae: 1\nname: aws\n");
    }

    @Test
    void aFileIsOverwrittenOnlyByForceAndNeverAfterAnError() throws IOException {
        Path good = Files.writeString(folder.resolve("good.csv"), "name,type\na,u16\n");
        Path bad = Files.writeString(folder.resolve("bad.csv"), "name,type\na,quux\n");
        Path out = Files.writeString(folder.resolve("kept.yaml"), "mine");

        assertThat(Cli.run("convert", good, "--out", out).err()).contains("add --force");
        assertThat(Cli.run("convert", bad, "--out", out, "--force").status()).isEqualTo(2);
        assertThat(Cli.run("convert", good, "--out", good, "--force").err()).contains("would overwrite");
        assertThat(out).hasContent("mine");
        assertThat(Cli.run("convert", good, "--out", out, "--force").status()).isZero();
        assertThat(out).content().contains("apid: any");
    }

    @Test
    void aFlagThatWouldDoNothingIsRefused() {
        assertThat(Cli.run("convert", "--mission", "aws", "--apid", 1).err()).contains("are for .csv");
        assertThat(Cli.run("convert", "a.csv", "b.csv", "--apid", 1).err()).contains("once for each file");
        assertThat(Cli.run("convert", "a.csv", "--column", "colour=X").err()).contains("the roles are name,");
    }

    private Path convert(Object... arguments) {
        Path yaml = folder.resolve("converted.yaml");
        Cli run = Cli.run(Stream.concat(Stream.of("convert", "--out", yaml), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return yaml;
    }

    private static List<JsonNode> decode(Path descriptor, Path packets) {
        return Cli.run("decode", "--schema", descriptor, packets).lines().stream()
                .map(Cli::json)
                .toList();
    }

    private static JsonNode fieldsOfFirst(List<JsonNode> packets, int apid) {
        return packets.stream()
                .filter(packet -> packet.get("apid").asInt() == apid)
                .findFirst()
                .orElseThrow()
                .get("fields");
    }

    @Test
    void aTableOfTooManyRowsIsRefusedBeforeItIsRead(@TempDir Path tables) throws IOException {
        Path table = Files.writeString(tables.resolve("long.csv"), "name,type\n" + "x,nonsense\n".repeat(200_000));

        assertThat(Cli.run("convert", table).err()).hasLineCount(1).contains("the limit of 200000 rows");
    }
}
