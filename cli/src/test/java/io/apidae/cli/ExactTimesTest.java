package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactTimesTest {
    @TempDir
    Path folder;

    @Test
    void fromAndToSeeTheExactTime() throws IOException {
        Path descriptor = Files.writeString(folder.resolve("t.yaml"), """
                apidae: 1
                packets:
                  P:
                    apid: 3
                    fields: [{name: s, type: u32}, {name: us, type: u32}, {name: t, value: s + us / 1e6, epoch: unix}]
                """);
        assertThat(decode(descriptor, "3:6553f100 000186a0", "--from=2023-11-14T22:13:20.1"))
                .containsExactly("{s:1700000000,us:100000,t:2023-11-14T22:13:20.100000000Z}");
        assertThat(decode(descriptor, "3:6553f100 000186a0", "--to=2023-11-14T22:13:20.1"))
                .isEmpty();
    }

    @Test
    void anEpochKeepsEveryDigitThroughXtce() throws IOException {
        Path descriptor = Files.writeString(folder.resolve("t.yaml"), """
                apidae: 1
                packets:
                  P: {apid: 1, fields: [{name: t, type: u8, poly: {c1: 0.1}, epoch: "2020-01-01T00:00:00.123456789"}]}
                """);
        Path xml = folder.resolve("t.xml");
        assertThat(Cli.run("convert", descriptor, "--out", xml).status()).isZero();
        assertThat(decode(xml, "1:03", "--input=packets"))
                .singleElement()
                .asString()
                .contains("t:2020-01-01T00:00:00.423456789Z");
    }

    private static List<String> decode(Path definition, String packet, String flag) {
        return Cli.pipe(
                        Samples.packet(packet.charAt(0) - '0', 0, packet.substring(2)),
                        "decode",
                        "--schema",
                        definition,
                        flag,
                        "-")
                .lines()
                .stream()
                .map(line -> Cli.json(line).get("fields").toString().replace("\"", ""))
                .toList();
    }
}
