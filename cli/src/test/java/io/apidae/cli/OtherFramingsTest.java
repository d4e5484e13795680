package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.testing.Fuzz;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packets with no primary header, and framings other than space, through each command and output. */
class OtherFramingsTest {
    private static final Path BEACONS = Path.of("src/test/resources/beacons.yaml");

    @TempDir
    Path folder;

    private static Cli run(byte[] input, String command, Path schema, String flags) {
        return Cli.pipe(
                input,
                Stream.concat(Stream.of(command, "--schema", schema), Stream.of(flags.split(" +", -1)))
                        .toArray());
    }

    private static byte[] simulated(Path schema, String flags) {
        Cli run = run(new byte[0], "simulate", schema, "--seed 3 --count 40 " + flags);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--framing=datagram", "--framing=kiss", "--framing=slip", "--framing=cobs", "--link=serial"})
    void simulatedPacketsDecodeAlikeInEachFramingAndAreMadeAgainFromTheirRows(String framing) {
        byte[] stream = simulated(BEACONS, framing);
        Cli decoded = run(stream, "decode", BEACONS, framing + " --strict --raw -");

        assertThat(decoded.status()).as(decoded.err()).isZero();
        assertThat(decoded.lines())
                .hasSize(40)
                .allMatch(line -> line.contains("\"apid\":null,\"sequence\":null,\"status\":\"ok\""))
                .isEqualTo(run(simulated(BEACONS, "--link=radio"), "decode", BEACONS, "--raw -")
                        .lines());
        assertThat(run(decoded.out(), "simulate", BEACONS, framing + " -").out())
                .isEqualTo(stream);
    }

    @ParameterizedTest
    @ValueSource(strings = {"datagram", "kiss", "slip", "cobs", "fixed:300"})
    void spacePacketsComeInThemToo(String framing) {
        String flag = "--framing=" + framing;

        assertThat(run(simulated(Samples.BENCH, flag), "decode", Samples.BENCH, flag + " --strict --format=packets -")
                        .out())
                .isEqualTo(simulated(Samples.BENCH, "--format=packets"));
    }

    @Test
    void soDoFrames() throws IOException {
        byte[] frames = Samples.transmit(Samples.PLAIN, Input.FRAMES, Samples.levels(70));
        ByteArrayOutputStream kiss = new ByteArrayOutputStream();
        for (int at = 0; at < frames.length; at += 256) {
            UnitFraming.KISS.write(frames, at, 256, kiss);
        }

        assertThat(run(kiss.toByteArray(), "decode", Samples.BENCH, "--framing=kiss --input=frames --format=packets -")
                        .out())
                .isEqualTo(Samples.join(Samples.levels(70)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void tablesHaveNoApid(String format) throws SQLException {
        run(
                simulated(BEACONS, "--framing=kiss"),
                "decode",
                BEACONS,
                "--framing=kiss --format=" + format + " --out=" + folder + " -");

        assertThat(Duck.query(
                        "select count(*) as n, count(_apid) as apids, min(kind)::int as kind from FILE",
                        folder.resolve("Power." + format)))
                .containsExactly(Map.of("n", 20L, "apids", 0L, "kind", 1));
    }

    @Test
    void infoTheReportAndTheReferencePagesNameThem() throws IOException {
        byte[] stream = simulated(BEACONS, "--link=serial");
        run(stream, "report", BEACONS, "--link=serial --out=" + folder.resolve("pass.html") + " -");
        Cli.run("docs", BEACONS, "--format=markdown", "--out", folder);

        assertThat(run(stream, "info", BEACONS, "--link=serial -").text())
                .contains("Power", "Log")
                .doesNotContain("-1");
        assertThat(Files.readString(folder.resolve("pass.html")))
                .contains("volts")
                .doesNotContain("APID -1");
        assertThat(Files.readString(folder.resolve("packet-power.md"))).contains("3412", "crc-16/x-25");
    }

    @Test
    void anExportDecodesThemAlike() {
        Path xtce = folder.resolve("beacons.xml");
        Cli.run("convert", BEACONS, "--out", xtce);
        byte[] stream = simulated(BEACONS, "--packet=Power");

        assertThat(run(stream, "decode", xtce, "--framing=datagram -").text().replaceAll("\"select_kind\":1,", ""))
                .isNotEmpty()
                .isEqualTo(run(stream, "decode", BEACONS, "-").text());
    }

    @Test
    void choosingFieldsInventsNoApid() {
        assertThat(run(simulated(BEACONS, "--packet=Power"), "decode", BEACONS, "--fields=volts -")
                        .lines())
                .hasSize(40)
                .allMatch(line -> line.contains("\"apid\":null,\"sequence\":null"));
    }

    @Test
    void anIcdTableProvesThem() throws IOException {
        String table = """
                # header: none
                field,position,size,type,value,coefficients
                kind,0,8,u,1,
                volts,8,16,u16le,,c1=0.5
                gain,24,32,f32 3412,,
                low,56,4,u4 lsb,,
                high,60,12,i12 lsb,,
                crc,72,16,crc-16/x-25 le from 1,,
                """;

        assertThat(check(table).text()).contains("0 failed").doesNotContain("uncovered:");
        for (String slip : List.of("3412>2143", "x-25>kermit", "from 1>from 0", "i12>u12")) {
            assertThat(check(table.replace(slip.split(">", -1)[0], slip.split(">", -1)[1]))
                            .status())
                    .as(slip)
                    .isOne();
        }
    }

    private Cli check(String table) throws IOException {
        return Cli.run("check", BEACONS, "--table", Files.writeString(folder.resolve("Power.csv"), table));
    }

    @Test
    void mutatedStreamsEndInRowsOrInAMessage() {
        List<String> framings = List.of("--framing=datagram", "--framing=kiss", "--framing=cobs", "--link=serial");
        Map<String, byte[]> seeds =
                framings.stream().collect(Collectors.toMap(each -> each, each -> simulated(BEACONS, each)));
        Fuzz.run("units", 100, random -> {
            String framing = Fuzz.pick(framings, random);
            Cli run = run(Fuzz.mutate(seeds.get(framing), random), "decode", BEACONS, framing + " -");
            assertThat(run.err()).isNotEmpty();
            assertThat(run.lines()).allMatch(line -> Cli.json(line).isObject());
            return run.lines().size() == 40;
        });
    }

    @Test
    void aFieldThatIsPlacedFromTheEndIsWrittenAfterTheOthers() throws IOException {
        Path schema = Files.writeString(
                folder.resolve("tail.yaml"),
                "apidae: 1\npackets: {P: {apid: 1, fields: [{name: u, type: u8}, {seek: 8 * packet_length - 16}, {name: z, type: u16}]}}");
        byte[] row = "{\"packet\":\"P\",\"apid\":1,\"fields\":{\"u\":7,\"z\":258}}".getBytes(StandardCharsets.UTF_8);

        assertThat(run(row, "simulate", schema, "--framing=datagram -").text()).endsWith("0002070102\n");
    }

    @Test
    void halvesOfTwoCyclesDoNotMeetAfterARejection() throws IOException {
        Path schema = Files.writeString(folder.resolve("cycle.yaml"), """
apidae: 1
packets:
  High: {header: none, when: step == 1, fields: [{name: step, type: u8}, {name: w, type: u8}]}
  Low: {header: none, when: step == 2, fields: [{name: step, type: u8}, {name: whole, value: "latest(High).w"}]}
""");

        assertThat(run(
                                "0105\n02\n0106ff\n02\n".getBytes(StandardCharsets.UTF_8),
                                "decode",
                                schema,
                                "--framing=datagram -")
                        .lines())
                .map(line -> line.contains("\"whole\""))
                .containsExactly(false, true, false, false);
    }
}
