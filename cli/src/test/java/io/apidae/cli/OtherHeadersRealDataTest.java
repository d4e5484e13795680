package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Real streams that are not space packets. The values are their owners', or those of an independent reader. */
class OtherHeadersRealDataTest {
    static final Path DESCRIPTORS = Path.of("src/test/resources/other-headers");

    private static Cli decode(String descriptor, String file) {
        return Cli.run("decode", "--schema", DESCRIPTORS.resolve(descriptor), Samples.real("other-headers/" + file));
    }

    private static List<JsonNode> fields(Cli run) {
        return run.lines().stream()
                .map(Cli::json)
                .filter(row -> row.has("fields"))
                .map(row -> row.get("fields"))
                .toList();
    }

    @Test
    void qbeesBeaconsAreFoundAmongNoiseInKiss() throws IOException {
        List<String> rows = Files.readAllLines(Samples.real("other-headers/qbee.expected.csv"));
        List<String> names = List.of(rows.get(0).split(",", -1));
        Cli run = decode("qbee.yaml", "qbee.kss");
        List<JsonNode> beacons = fields(run);

        assertThat(run.lines()).hasSize(138);
        assertThat(beacons).hasSize(122);
        for (int i = 0; i < beacons.size(); i++) {
            String[] cells = rows.get(i + 1).split(",", -1);
            JsonNode beacon = beacons.get(i);
            assertThat(Instant.parse(beacon.get("time").asText())).isEqualTo(cells[2]);
            assertThat(beacon.get("byline")).hasToString(cells[14]);
            assertThat(beacon.at("/csp/destination_port").asInt()).isEqualTo(11);
            for (int column = 3; column <= 10; column++) {
                assertThat(beacon.get(names.get(column)).asDouble())
                        .isCloseTo(Double.parseDouble(cells[column]), Offset.offset(0.00051));
            }
        }
    }

    @Test
    void catSatsLinesPassBothTheirCrcs() {
        List<JsonNode> beacons = fields(decode("catsat.yaml", "catsat.hex"));

        assertThat(beacons)
                .extracting(each -> each.get("kind").asInt())
                .containsExactly(4, 3, 2, 1, 17, 11, 16, 15, 14, 13, 5, 6, 12);
        assertThat(beacons)
                .allMatch(each -> each.get("satellite").asInt() == 666
                        && each.at("/csp/destination").asInt() == 30
                        && each.at("/csp/crc").asBoolean());
        assertThat(beacons.get(1).get("time").asLong()).isEqualTo(1_723_321_500);
        assertThat(beacons.get(11).get("burn")).hasToString("[-5,-5,85,104]");
    }

    @Test
    void ubxMessagesAreFoundAmongText() {
        Cli run = decode("ublox.yaml", "ublox-mixed.ubx");
        List<JsonNode> messages = fields(run);

        assertThat(messages)
                .hasSize(160)
                .filteredOn(each -> each.get("id").asInt() == 0x8A)
                .hasSize(27);
        assertThat(messages.get(0).get("key").asLong()).isEqualTo(0x20910273);
        assertThat(messages.get(58).get("length").asInt()).isEqualTo(324);
        assertThat(messages.get(159).get("check").asInt()).isEqualTo(0x99C2);
        assertThat(run.err()).contains("29,636").doesNotContain("unconfirmed");
    }

    @Test
    void oreSatsBeaconDecodesFromItsOwnXtce() {
        Cli run = Cli.run(
                "decode",
                "--schema",
                Samples.real("other-headers/oresat0-xtce.xml"),
                "--raw",
                "--framing=datagram",
                "--prefix=16",
                Samples.real("other-headers/oresat0-beacon.raw"));

        assertThat(Stream.of(
                                "APRSDataTypeId",
                                "C3M4Uptime",
                                "C3RTCTime",
                                "BatteryPack1Vbatt",
                                "BatteryPack1Current",
                                "APRSCRC32")
                        .map(name -> fields(run).get(0).get(name).asText()))
                .containsExactly("{{z", "12540", "315544623", "8028", "-46", "2169308015");
    }

    @Test
    void itsAx25HeaderAndCrcDecodeFromYaml() {
        JsonNode beacon = fields(decode("oresat.yaml", "oresat0-beacon.raw")).get(0);

        assertThat(beacon.findValuesAsText("callsign")).containsExactly("SPACE", "KJ7SAT");
    }
}
