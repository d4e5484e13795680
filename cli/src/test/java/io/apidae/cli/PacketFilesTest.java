package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --format packets} with no mission, and into a file for each APID. */
class PacketFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"PACKETS", "CADU"})
    void packetsOfNoKnownMissionComeOutWhole(Input form) throws IOException {
        List<byte[]> sent = Samples.levels(400);
        Link link = Link.builder("unknown")
                .sync(0x1ACFFC1D, 32)
                .randomized()
                .reedSolomon(223, 2, Link.Basis.DUAL, 0)
                .tmFrames(446)
                .build();

        Cli run = Cli.pipe(
                form == Input.PACKETS ? Samples.join(sent) : Samples.transmit(link, form, sent),
                "decode",
                "--format",
                "packets",
                "-");

        assertThat(run.out()).as(run.err()).isEqualTo(Samples.join(sent));
    }

    @Test
    void eachApidGetsItsFile() throws IOException {
        byte[] input =
                Samples.join(Samples.packet(7, 0, "01"), Samples.packet(1200, 0, "02"), Samples.packet(7, 1, "03"));
        Object[] call = {"decode", "--format", "packets", "--input", "packets", "--split", "--out", folder, "-"};

        assertThat(Cli.pipe(input, call).status()).isZero();

        assertThat(Tables.files(folder)).containsExactly("apid-0007.pkts", "apid-1200.pkts");
        assertThat(folder.resolve("apid-0007.pkts"))
                .hasBinaryContent(Samples.join(Samples.packet(7, 0, "01"), Samples.packet(7, 1, "03")));
        assertThat(Cli.pipe(input, call).err()).contains("apid-0007.pkts exists");
    }

    @Test
    void noiseIsNotTakenForPackets() {
        Cli run = Cli.pipe(Samples.noise(100_000), "decode", "--format", "packets", "-");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
    }
}
