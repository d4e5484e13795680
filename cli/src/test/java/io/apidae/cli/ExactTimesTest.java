package io.apidae.cli;

import static io.apidae.cli.Xtce.entries;
import static io.apidae.cli.Xtce.tag;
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
                .containsExactly("P {s:1700000000,us:100000,t:2023-11-14T22:13:20.100000000Z}");
        assertThat(decode(descriptor, "3:6553f100 000186a0", "--to=2023-11-14T22:13:20.1"))
                .isEmpty();
    }

    @Test
    void xtceScalesAndOffsetsKeepEveryDigit() throws IOException {
        String unix = tag("ReferenceTime/Epoch", "UNIX");
        Xtce xtce = Xtce.withHeader()
                .parameter("s", "AbsoluteTime", encoding("", 32) + unix)
                .parameter(
                        "ms",
                        "AbsoluteTime",
                        encoding("scale='0.001'", 16) + tag("ReferenceTime", "<OffsetFrom parameterRef='s'/>"))
                .parameter("late", "AbsoluteTime", encoding("scale='0.003' offset='1735689600.123456789'", 8) + unix)
                .packet(1, entries("s ms late"));
        assertThat(xtce.decode(folder, "1:67748580 0001 02"))
                .containsExactly("P1 {s:2025-01-01T00:00:00.000000000Z,ms:2025-01-01T00:00:00.001000000Z,"
                        + "late:2025-01-01T00:00:00.129456789Z}");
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

    private static String encoding(String attributes, int bits) {
        return "<Encoding " + attributes + "><IntegerDataEncoding sizeInBits='" + bits + "'/></Encoding>";
    }

    private static List<String> decode(Path definition, String packet, String flag) {
        return Xtce.results(Cli.pipe(Xtce.packets(packet), "decode", "--schema", definition, flag, "-"));
    }
}
