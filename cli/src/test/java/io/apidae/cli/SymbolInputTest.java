package io.apidae.cli;

import static io.apidae.cli.Samples.join;
import static io.apidae.cli.Samples.levels;
import static io.apidae.cli.Samples.real;
import static io.apidae.cli.Samples.transmit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolInputTest {
    private static final Path CODED = Path.of("src/test/resources/coded.yaml");
    private static final Link METEOR = Link.builder("meteor")
            .convolutional(false)
            .sync(0x1ACFFC1D, 32)
            .randomized()
            .reedSolomon(223, 4, Link.Basis.CONVENTIONAL, 0)
            .aosFrames(892)
            .insertZone(2)
            .build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"SOFT, soft", "SOFT_F32, soft-f32", "HARD, hard", "CADU, cadu"})
    void eachKindIsReadWhenNamedAndToldApartWhenNot(Input form, String name) throws IOException {
        for (List<byte[]> packets : List.of(levels(1), levels(3000))) {
            for (String kind : List.of(name, "auto")) {
                Cli cli = decode(transmit(METEOR, form, packets), "meteor", kind);

                assertThat(cli.out()).as(cli.err()).isEqualTo(join(packets));
                assertThat(summary().get("input").asText()).isEqualTo(name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"SOFT, 100000", "SOFT, 9000000", "SOFT_F32, 9000000"})
    void symbolsAreFoundBehindAnyAmountOfTheDemodulatorsNoise(Input form, int bytes) throws IOException {
        ByteBuffer noise = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Random random = Seeds.random(1);
        while (noise.hasRemaining()) {
            if (form == Input.SOFT) {
                noise.put((byte) (25 * random.nextGaussian()));
            } else {
                noise.putFloat((float) random.nextGaussian() / 2);
            }
        }
        Cli cli = decode(join(noise.array(), transmit(METEOR, form, levels(1000))), "meteor", "auto");

        assertThat(cli.out()).as(cli.err()).endsWith(join(levels(1000).subList(200, 1000)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft", "auto"})
    void meteorGivesItsPublishedFrame(String kind) throws IOException {
        Cli cli = decode(Files.readAllBytes(real("symbols/meteor.s8")), "meteor", kind);
        JsonNode channel = summary().get("channels").get(0);

        assertThat(cli.status()).isZero();
        assertThat(summary().get("frames").asInt()).isOne();
        assertThat(Stream.of("spacecraft", "channel", "first_frame_count")
                        .map(key -> channel.get(key).asInt()))
                .containsExactly(0, 5, 4_649_488);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soft-f32", "auto"})
    void blueWalkerGivesAFrameBetweenEachTwoOfIts152Markers(String kind) throws IOException {
        decode(Files.readAllBytes(real("symbols/bluewalker3.f32")), "bluewalker", kind);

        assertThat(summary().get("input").asText()).isEqualTo("soft-f32");
        assertThat(summary().get("frames").asInt()
                        + summary().get("frames_uncorrectable").asInt())
                .isEqualTo(151);
    }

    @Test
    void voyagerIsKnownForFloatsThoughItIsTooShortForAFrame() throws IOException {
        Cli cli = decode(Files.readAllBytes(real("symbols/voyager1.f32")), "meteor", "auto");

        assertThat(cli.err()).contains("no marker or packet was found in 29,372 bytes, read as float soft symbols");
        assertThat(cli.status()).isOne();
    }

    private Cli decode(byte[] input, String link, String kind) {
        Path summary = folder.resolve("summary");
        return Cli.pipe(
                input,
                "decode",
                "--schema",
                CODED,
                "--link",
                link,
                "--input",
                kind,
                "--format=packets",
                "--summary",
                summary,
                "-");
    }

    private JsonNode summary() throws IOException {
        return Cli.json(Files.readString(folder.resolve("summary")));
    }
}
