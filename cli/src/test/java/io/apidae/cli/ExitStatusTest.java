package io.apidae.cli;

import static io.apidae.cli.Samples.BENCH;
import static io.apidae.cli.Samples.join;
import static io.apidae.cli.Samples.levels;
import static io.apidae.cli.Samples.packet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExitStatusTest {
    private static final byte[] GOOD = join(levels(3));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            decode -                                  | either --mission NAME or --schema FILE
            decode --mission snp --schema BENCH -     | there is no built-in mission
            decode --mission hubble -                 | no built-in mission 'hubble'; choose from
            decode --schema BENCH                     | name a file
            decode --schema BENCH nowhere.pkts        | cannot read nowhere.pkts: no such file
            decode --schema BENCH src                 | it is a folder
            decode --schema nowhere.yaml -            | nowhere.yaml
            decode --schema BENCH --link x -          | no link 'x'
            decode --schema BENCH --set gain -        | KEY=VALUE
            decode --schema BENCH --set gain=256 -    | from 0 to 255
            decode --schema BENCH --set loss=1 -      | no setting 'loss'
            decode --schema BENCH --apid 2048 -       | from 0 to 2047
            decode --schema BENCH --apid 9..3 -       | ends before it starts
            decode --schema BENCH --prefix -1 -       | must be 0 to 65536
            decode --schema BENCH --format xml -      | --format
            decode --schema BENCH --link wide --input cadu - | needs a link that defines CADUs
            decode --schema BENCH --out no/such/file -       | there is no folder
            decode --schema BENCH --summary no/such/file -   | there is no folder
            decode --schema BENCH --leap-seconds pom.xml -   | pom.xml:
            decode --schema BENCH tcp://127.0.0.1     | an address is tcp://HOST:PORT
            decode --schema BENCH udp://:65536        | a port up to 65535
            decode --schema BENCH udp://:0 -          | must be the only input
            decode --schema BENCH --listen -          | --listen needs an address
            decode --schema BENCH --reconnect -       | --reconnect needs a tcp://
            decode --schema BENCH --input soft-f32 --prefix 4 - | --prefix cannot be used with --input soft-f32
            decode --strct -                          | --strict
            decod                                     | decode
            check                                     | FILE
            """)
    void aWrongCallGivesTwoAndNamesTheCause(String line, String message) {
        Cli cli = Cli.pipe(
                GOOD, (Object[]) line.replace("BENCH", BENCH.toString()).split(" "));

        assertThat(cli.err()).contains(message);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, auto", "5000, auto", "5000, cadu", "5000, frames", "5000, packets"})
    void noiseOrAnEmptyFileGivesOneAndSaysWhatToCheck(int size, String kind) {
        Cli cli = Cli.pipe(Samples.noise(size), "decode", "--schema", BENCH, "--input", kind, "-");

        assertThat(cli.err()).contains("packet was found", "check");
        assertThat(cli.status()).isOne();
    }

    @Test
    void unmatchedPacketsAreAFailureForJsonButNotForPackets() {
        byte[] strangers = join(packet(77, 0, "abcd"), packet(77, 1, "abcd"));
        Cli json = Cli.pipe(strangers, "decode", "--schema", BENCH, "-");

        assertThat(json.status()).isOne();
        assertThat(json.lines()).hasSize(2);
        assertThat(Cli.pipe(strangers, "decode", "--schema", BENCH, "--format", "packets", "-")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "packets"})
    void damageFailsOnlyUnderStrict(String format) {
        for (byte[] damage : List.of(new byte[3], packet(1, 9, "0102"), packet(1, 3, "01"))) {
            byte[] input = join(GOOD, damage);
            assertThat(Cli.pipe(input, "decode", "--schema", BENCH, "--format", format, "-")
                            .status())
                    .isZero();
            assertThat(Cli.pipe(input, "decode", "--schema", BENCH, "--format", format, "--strict", "-")
                            .status())
                    .isOne();
        }
        assertThat(Cli.pipe(GOOD, "decode", "--schema", BENCH, "--format", format, "--strict", "-")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, bad_length", "77, unmatched"})
    void anOddPacketIsRejectedNotSkippedWhereverItStands(int apid, String status) {
        for (int others = 0; others < 3; others++) {
            for (int place = 0; place <= others; place++) {
                List<byte[]> sent = new ArrayList<>(Samples.levels(others));
                sent.add(place, Samples.packet(apid, place, "0a0b0c"));
                Cli cli = Cli.pipe(Samples.join(sent), "decode", "--schema", Samples.BENCH, "-");

                assertThat(cli.lines()).as(cli.err()).hasSize(others + 1);
                assertThat(cli.lines().get(place)).contains(status);
            }
        }
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() {
        Cli cli = failingWith("Broken pipe");

        assertThat(cli.err()).isEmpty();
        assertThat(cli.status()).isZero();
    }

    @Test
    void aFullDiskGivesOneLine() {
        Cli cli = failingWith("No space left on device");

        assertThat(cli.err().lines())
                .containsExactly("apidae: cannot write to standard output: No space left on device");
        assertThat(cli.status()).isEqualTo(2);
    }

    @Test
    void anExistingFileIsOverwrittenOnlyByForce() throws IOException {
        Path out = Files.writeString(folder.resolve("out"), "precious");

        assertThat(Cli.pipe(GOOD, "decode", "--schema", BENCH, "--out", out, "-")
                        .err())
                .contains("--force");
        assertThat(out).hasContent("precious");

        Cli.pipe(GOOD, "decode", "--schema", BENCH, "--format", "packets", "--out", out, "--force", "-");
        assertThat(out).hasBinaryContent(GOOD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--out", "--summary"})
    void theInputIsNeverOverwritten(String flag) throws IOException {
        Path input = Files.write(folder.resolve("in"), GOOD);

        assertThat(Cli.run("decode", "--schema", BENCH, flag, folder.resolve("./in"), "--force", input)
                        .status())
                .isEqualTo(2);
        assertThat(input).hasBinaryContent(GOOD);
    }

    @Test
    void aRunThatDecodesNothingLeavesNoEmptyFile() {
        assertThat(Cli.run("decode", "--schema", BENCH, "--out", folder.resolve("out"), "-")
                        .status())
                .isOne();
        assertThat(folder).isEmptyDirectory();
    }

    private static Cli failingWith(String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(message);
            }
        };
        return Cli.into(failing, new ByteArrayInputStream(GOOD), "decode", "--schema", BENCH, "--input=packets", "-");
    }
}
