package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code apidae explain}. */
class ExplainTest {
    private static final String SCHEMA = """
            apidae: 1
            packets:
              Mixed:
                apid: 1
                when: kind == 1
                fields:
                  - {name: kind, type: u8}
                  - {name: mode, type: u3, enum: {5: RUN}}
                  - {spare: 1}
                  - {name: volts, type: u12, poly: {c1: 0.5}, unit: V, limits: {alarm: [0, 100]}}
                  - {name: n, type: u8}
                  - {name: items, count: n, fields: [{name: size, type: u8}, {name: data, type: u8, count: size}]}
                  - {name: status, type: u16, parts: [{name: on, bits: 9, type: bool}]}
                  - {name: total, value: n + tail}
                  - {name: tail, type: u8, const: 0xAA}
            """;

    @TempDir
    Path folder;

    @Test
    void aGoodPacketShowsEachFieldsPlaceBytesAndValues() throws IOException {
        assertThat(rows(explain("01a12302020a0b010c0040aa", "--packet", 1)))
                .containsSubsequence(
                        "status ok",
                        "0 5 11 00 01 apid 1",
                        "6 8 01 kind 1",
                        "7 0 3 a1 101..... mode 5 RUN",
                        "7 3 1 a1 ...0.... (spare)",
                        "7 4 12 a1 23 volts 291 145.5 V outside its limits: alarm",
                        "12 8 0b items[0].data[1] 11",
                        "13 8 01 items[1].size 1",
                        "14 8 0c items[1].data[0] 12",
                        "16 1 1 40 .1...... status.on true",
                        "total 172 derived",
                        "17 8 aa tail 170");
    }

    @Test
    void aFailedCheckIsMarked() throws IOException {
        assertThat(rows(explain("01a000000000ab", "--rejected"))).contains("12 8 ab tail 171 <- the check fails here");
    }

    @Test
    void aPacketThatEndsTooSoonShowsOnlyWhatLiesAheadOfTheFault() throws IOException {
        Cli run = explain("01a00002010a090c0040aa");

        assertThat(rows(run))
                .containsSubsequence(
                        "11 8 0a items[0].data[0] 10",
                        "12 8 09 items[1].size 9",
                        "13 items[1].data <- the check fails here",
                        "13 0c 00 40 aa");
        assertThat(run.text()).contains("status  bad_length").doesNotContain("total", "tail");
    }

    @Test
    void anUnmatchedPacketShowsTheConditionsAndItsBytes() throws IOException {
        assertThat(explain("02ff").text()).contains("unmatched", "Mixed needs kind == 1", "02 ff");
    }

    @Test
    void aPacketThatIsNotThereIsSaidToBe() throws IOException {
        Cli run = explain("01a000000000aa", "--packet", 2);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("the input has only 1 packet");
        assertThat(explain("01a000000000aa", "--packet", 0).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snpp", "aws", "earthcare"})
    void anyDamageToAnyTypeOfPacketCanBeExplained(String mission) {
        byte[] file = Cli.run("simulate", "--mission", mission, "--seed", 1, "--count", 150)
                .out();
        Seeds.each(6, seed -> {
            Random random = new Random(seed);
            byte[] damaged = file.clone();
            for (int at = 0; at < file.length; at += PrimaryHeader.packetLength(file, at)) {
                int length = PrimaryHeader.packetLength(file, at);
                damaged[at + 6 + random.nextInt(Math.min(length - 6, 200))] = (byte) random.nextInt();
            }

            Cli run = Cli.pipe(damaged, "explain", "--mission", mission, "--packet", 1 + random.nextInt(50), "-");

            assertThat(run.text()).as(run.err()).contains("status  ", "packet_length");
        });
    }

    private Cli explain(String hex, Object... flags) throws IOException {
        Path schema = Files.writeString(folder.resolve("mixed.yaml"), SCHEMA);
        return Cli.pipe(
                Samples.packet(1, 0, hex),
                Stream.concat(Stream.of("explain", "-", "--input", "packets", "--schema", schema), Stream.of(flags))
                        .toArray());
    }

    private static List<String> rows(Cli run) {
        return run.lines().stream()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }
}
