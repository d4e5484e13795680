package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Recordings of other missions, whose links {@code info} has to find. The values come with the data, but for three.
 * Its reader of ESCAPADE ignores first header pointers, and so follows a false length over 18 packets; this MD5 is from
 * one that heeds them. DART's and Queqiao-2's frames are said to hold no packets, but lengths lead from pointer to
 * pointer in both.
 */
class StrangersFramesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frames/equuleus.aos         | aos, size: 444, spacecraft: 80, ocf: true               | 589  | 587 | 0  | ccd1400435f47cc1000e2499b29ca485
            frames/mars2020.aos         | aos, size: 1115, spacecraft: 168, fecf: true            | 946  | 72  | 0  | a0963c5c7a75872912b83516ea72e850
            frames/stereo-a.tm          | tm, size: 1115, spacecraft: 234, ocf: true, fecf: true  | 94   | 280 | 0  | 4928b41374ac6c0cb70a4ff190b7ba9d
            frames/escapade.tm          | tm, size: 1113, spacecraft: 86, secondary_header: 8     | 590  | 976 |    | 945907602a877f4b460572360443b740
            frames/dart.tm              | tm, size: 1113, spacecraft: 318, ocf: true              | 278  |     | 0  |
            frames/queqiao-2.aos        | aos, size: 220, spacecraft: 179, insert_zone: 8         | 72   |     | 0  |
            encapsulation/synthetic.tm  | tm, size: 1115, spacecraft: 123, ocf: true              | 11   | 0   | 10 |
            encapsulation/synthetic.aos | aos, size: 892, spacecraft: 123, ocf: true              | 11   | 0   | 10 |
            encapsulation/blue-ghost.tm | tm, size: 892, spacecraft: 4, fecf: true                | 1037 | 0   | 1  |
            symbols/trisat.s8           | tm, size: 223, spacecraft: 0, ocf: true, fecf: true     | 5    | 0   | 0  |
            symbols/astrocast.s8        | tm, size: 1115, spacecraft: 1, ocf: true, fecf: true    | 3    | 0   | 0  |
            """)
    void theLinkThatInfoPrintsDecodesTheRecording(
            String name, String frame, int frames, Integer packets, Integer encapsulated, String md5)
            throws IOException, NoSuchAlgorithmException {
        Path file = Samples.real("coding/" + name);
        String links = Cli.json(Cli.run("info", "--json", file).text())
                .get("links_yaml")
                .asText();
        assertThat(links).contains("{type: " + frame + "}");

        Cli run = decode(links, file);
        JsonNode counts = summary();
        assertThat(counts.get("frames").asInt()).isEqualTo(frames);
        if (packets != null) {
            assertThat(counts.get("packets").asInt()).isEqualTo(packets);
        }
        if (encapsulated != null) {
            assertThat(counts.get("packets_encapsulated").asInt()).isEqualTo(encapsulated);
        }
        if (md5 != null) {
            assertThat(Samples.md5(run.out())).isEqualTo(md5);
        }
    }

    @Test
    void escapadesRepeatedFramesAreCounted() throws IOException {
        decode(
                "links: {l: {frame: {type: tm, size: 1113, secondary_header: 8}}}",
                Samples.real("coding/frames/escapade.tm"));
        assertThat(summary().get("frames_repeated").asInt()).isEqualTo(158);
    }

    @Test
    void queqiaosFramesGiveNoPacketWithoutTheirInsertZone() throws IOException {
        Cli run = decode(
                "links: {l: {frame: {type: aos, size: 220, spacecraft: 179}}}",
                Samples.real("coding/frames/queqiao-2.aos"));
        assertThat(summary().get("frames").asInt()).isEqualTo(72);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("yields no run of packets", "insert_zone");
    }

    private Cli decode(String links, Path file) throws IOException {
        Path schema = Files.writeString(folder.resolve("found.yaml"), "apidae: 1\n" + links);
        return Cli.run(
                "decode", "--schema", schema, "--format=packets", "--summary", folder.resolve("counts.json"), file);
    }

    private JsonNode summary() throws IOException {
        return Cli.json(Files.readString(folder.resolve("counts.json")));
    }
}
