package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.apidae.runtime.link.ChannelOptions;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfoTest {
    private static final List<byte[]> PACKETS = IntStream.range(0, 200)
            .mapToObj(count -> Samples.packet(77, count, HexFormat.of().formatHex(Samples.noise(20 + count % 31))))
            .toList();

    @Test
    void listsCountsSizesAndGapsInColumns() {
        byte[] packets = Samples.join(
                Samples.packet(77, 0, "01"), Samples.packet(77, 1, "010203"), Samples.packet(77, 5, "0102"));
        assertThat(Cli.pipe(packets, "info", "-").text()).isEqualTo("""
                kind     packets
                size     24 bytes
                mission  unknown
                link     none
                time     unknown without a mission
                packets  3; 3 missing

                APID  packets  missing  gaps  least  most  bytes
                  77        3        3     1      7     9     24
                """);
    }

    @Test
    void namesThePacketsOfASchemaAndTheWrappings() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(HexFormat.of().formatHex(Samples.join(Samples.levels(9))).getBytes(StandardCharsets.US_ASCII));
        }
        JsonNode info = info(packed.toByteArray(), "--schema", Samples.BENCH);
        assertThat(info.get("wrappings")).hasToString("[\"gzip\",\"hex\"]");
        assertThat(info.at("/apids/0/names/0").asText()).startsWith("Level");
        assertThat(info.get("packets").asInt()).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({"11, 40", "560, 100", "100, 300"})
    void aBuiltInMissionsApidIsNoEvidence(int apid, int size) {
        String body = HexFormat.of().formatHex(Samples.noise(size));
        byte[] packets = Samples.join(IntStream.range(0, 20)
                .mapToObj(count -> Samples.packet(apid, count, body))
                .toList());
        assertThat(info(packets).get("mission").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "223, 1, DUAL, 0, true",
        "223, 2, CONVENTIONAL, 23, false",
        "239, 3, DUAL, 0, true",
        "223, 8, DUAL, 0, false"
    })
    void infersTheCodingOfCadusAtAnyBitAndPolarity(int data, int depth, Link.Basis basis, int fill, boolean randomized)
            throws IOException {
        int size = (data - fill) * depth;
        Link.Builder link =
                marked().reedSolomon(data, depth, basis, fill).tmFrames(size).spacecraft(700);
        byte[] cadus = Samples.transmit((randomized ? link.randomized() : link).build(), Input.CADU, PACKETS);
        JsonNode info = info(Samples.inverted(Samples.shifted(cadus, 3)));
        assertThat(info.get("links_yaml").asText())
                .contains(
                        "randomized: " + randomized,
                        "{data: " + data + ", interleave: " + depth + ", basis: "
                                + basis.name().toLowerCase(Locale.ROOT),
                        "{type: tm, size: " + size + ", spacecraft: 700}");
        assertThat(info.get("packets").asInt()).isEqualTo(PACKETS.size());
    }

    @Test
    void infersTheOptionalPartsOfAosFramesFromARecordingThatStartsWithinOne() throws IOException {
        Link link = Link.builder("x")
                .aosFrames(200)
                .spacecraft(9)
                .fhec()
                .insertZone(5)
                .ocf()
                .fecf()
                .build();
        byte[] frames = Samples.transmit(link, Input.FRAMES, PACKETS);
        assertThat(info(Arrays.copyOfRange(frames, 77, frames.length))
                        .get("links_yaml")
                        .asText())
                .contains("{type: aos, size: 200, spacecraft: 9, fhec: true, insert_zone: 5, ocf: true, fecf: true}");
    }

    @ParameterizedTest
    @CsvSource({"SOFT, soft", "HARD, hard"})
    void infersTheLineCodeUnderTheConvolutionalCode(Input form, String kind) throws IOException {
        Link link = marked().convolutional(true)
                .nrzM()
                .randomized()
                .tmFrames(300)
                .fecf()
                .spacecraft(5)
                .build();
        JsonNode info = info(Samples.transmit(link, form, PACKETS));
        assertThat(info.get("input").asText()).isEqualTo(kind);
        assertThat(info.get("links_yaml").asText())
                .contains("convolutional", "nrz-m", "randomized: true", "size: 300, spacecraft: 5, fecf: true")
                .doesNotContain("reed_solomon");
    }

    @ParameterizedTest
    @CsvSource({"true, 0, 16", "true, 8, 8", "false, 0, 16", "true, 0, 3"})
    void findsASecurityHeaderAndTrailer(boolean isTm, int header, int trailer) throws IOException {
        Link.Builder link =
                isTm ? Link.builder("x").tmFrames(256) : Link.builder("x").aosFrames(256);
        link.spacecraft(9)
                .allChannels(ChannelOptions.USUAL.withSecurityHeader(header).withSecurityTrailer(trailer));
        JsonNode info = info(Samples.transmit(link.build(), Input.FRAMES, PACKETS));
        assertThat(info.get("links_yaml").asText()).contains("size: 256", "security_trailer: " + trailer + "}");
        assertThat(info.get("packets").asInt()).isEqualTo(PACKETS.size());
    }

    @ParameterizedTest
    @CsvSource({"1acffc1d", "000000000001020304", "0a0b"})
    void findsFramesBehindAStationsPrefix(String prefix) throws IOException {
        byte[] frames =
                Samples.transmit(Link.builder("x").tmFrames(256).spacecraft(9).build(), Input.FRAMES, PACKETS);
        JsonNode info = info(Samples.join(IntStream.range(0, frames.length / 256)
                .mapToObj(i -> Samples.join(
                        HexFormat.of().parseHex(prefix), Arrays.copyOfRange(frames, 256 * i, 256 * i + 256)))
                .toList()));
        assertThat(info.get("links_yaml").asText()).contains("{type: tm, size: 256, spacecraft: 9}");
        assertThat(info.get("packets").asInt()).isEqualTo(PACKETS.size());
    }

    @Test
    void theInsideOfALongFrameIsNotTakenForAFileOfPackets(@TempDir Path folder) throws IOException {
        Path schema = Files.writeString(
                folder.resolve("long.yaml"), "apidae: 1\nlinks: {l: {frame: {type: aos, size: 65526}}}");
        List<byte[]> sent = IntStream.range(0, 12_000)
                .mapToObj(count -> Samples.packet(77, count, "0102030405060708090a0b0c0d0e0f101112131415"))
                .toList();
        byte[] frames = Samples.transmit(Link.builder("l").aosFrames(65_526).build(), Input.FRAMES, sent);
        assertThat(Cli.pipe(frames, "decode", "--schema", schema, "--format=packets", "-")
                        .out())
                .isEqualTo(Samples.join(sent));
    }

    @Test
    void takesTheLinkOfAMissionThatFitsTheFrames() throws IOException {
        Link noaa20 = marked().randomized()
                .reedSolomon(223, 4, Link.Basis.DUAL, 0)
                .aosFrames(892)
                .spacecraft(159)
                .build();
        JsonNode info = info(Samples.transmit(noaa20, Input.CADU, PACKETS), "--mission", "snpp");
        assertThat(info.get("link").asText()).isEqualTo("noaa20");
        assertThat(info.get("packets").asInt()).isEqualTo(PACKETS.size());
    }

    @Test
    void emptyOrUnrecognisedInputSaysSoAndFails() {
        Cli empty = Cli.pipe(new byte[0], "info", "-");
        assertThat(empty.status()).isOne();
        assertThat(empty.err()).contains("the input is empty");
        for (Cli run : List.of(
                Cli.pipe(Samples.noise(50_000), "info", "-"),
                Cli.pipe(new byte[7000], "info", "-"),
                Cli.pipe(Samples.noise(50_000), "info", "--mission", "aws", "-"))) {
            assertThat(run.status()).isOne();
            assertThat(run.text()).contains("not recognised");
        }
    }

    private static Link.Builder marked() {
        return Link.builder("x").sync(0x1ACFFC1D, 32);
    }

    private static JsonNode info(byte[] input, Object... flags) {
        Cli run = Cli.pipe(
                input,
                Stream.concat(Stream.of("info", "--json", "-"), Stream.of(flags))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return Cli.json(run.text());
    }
}
