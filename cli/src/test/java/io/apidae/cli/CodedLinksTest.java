package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Transmitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The command on punctured, turbo and LDPC links, and on USLP and raw frames. */
class CodedLinksTest {
    @TempDir
    Path folder;

    static Stream<Arguments> links() {
        String marked = "sync: 0x1ACFFC1D; randomized: true; ";
        String outer = marked
                + "reed_solomon: {data: 223, interleave: 1, basis: dual}; frame: {type: tm, size: 223, spacecraft: 5}";
        return Stream.of(
                arguments("convolutional: {rate: 3/4}; " + outer.replace("true", "long"), 5.5),
                arguments("convolutional: {rate: 5/6}; " + outer, 6),
                arguments(
                        "turbo: {rate: 1/2}; randomized: true; frame: {type: tm, size: 223, spacecraft: 5, fecf: true}",
                        2),
                arguments(
                        "turbo: {rate: 1/3}; randomized: false; frame: {type: aos, size: 446, spacecraft: 5, fecf: true}",
                        1.3),
                arguments("turbo: {rate: 1/6}; randomized: long; frame: {type: uslp, size: 223, spacecraft: 4000}", 1),
                arguments(
                        "ldpc: {code: ar4ja, rate: 1/2}; randomized: true; frame: {type: aos, size: 128, spacecraft: 5}",
                        2.6),
                arguments("ldpc: {code: c2}; randomized: true; frame: {type: aos, size: 892, spacecraft: 5}", 4.3),
                arguments(
                        "ldpc: {code: ar4ja, rate: 4/5, slice: 512, codewords: 2}; randomized: true; frame: {type: aos, size: 300, spacecraft: 5}",
                        3.6));
    }

    @ParameterizedTest
    @MethodSource("links")
    void noisySymbolsGiveThePacketsAndInfoFindsTheLink(String link, double decibels) throws IOException {
        Path schema = schema(link);
        byte[] symbols = simulate(schema, "--format", "soft", "--ebn0", decibels);
        Cli decoded = Cli.pipe(symbols, "decode", "--schema", schema, "--format", "packets", "-");
        assertThat(decoded.out()).as(decoded.err()).isEqualTo(simulate(schema));
        assertThat(Cli.pipe(symbols, "decode", "--schema", schema, "--format", "frames", "-")
                        .out())
                .isEqualTo(simulate(schema, "--format", "frames"));
        JsonNode info = Cli.json(Cli.pipe(symbols, "info", "--json", "-").text());
        assertThat(info.get("links_yaml").asText()).contains(link.split("; "));
        assertThat(info.get("packets").asInt()).isEqualTo(300);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ldpc: {code: c2} | 892 | 8192", "turbo: {rate: 1/2} | 223 | 3640"})
    void infoFindsCodewordsThatLieAFixedGapApart(String code, int size, int period) throws IOException {
        byte[] symbols = simulate(
                schema(code + "; randomized: true; frame: {type: tm, size: " + size + "}"), "--format", "soft");
        byte[] gapped = Samples.join(IntStream.range(0, symbols.length / period)
                .mapToObj(i -> Arrays.copyOf(Arrays.copyOfRange(symbols, i * period, (i + 1) * period), period + 64))
                .toList());
        assertThat(Cli.pipe(gapped, "info", "-").text()).contains(code, "size: " + size);
    }

    @Test
    void theReportShowsWhatTheCodeCorrected() throws IOException {
        Path schema = schema("turbo: {rate: 1/4}; randomized: true; frame: {type: tm, size: 223, fecf: true}");
        Path page = folder.resolve("report.html");
        Cli.pipe(
                simulate(schema, "--format", "soft-f32", "--ebn0", 1),
                "report",
                "--schema",
                schema,
                "--out",
                page,
                "-");
        assertThat(page)
                .content()
                .contains("Bits corrected by the turbo 1/4 code")
                .containsIgnoringCase("symbol error rate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"fixed; size: 256, spacecraft: 48879, insert_zone: 4, fecf: true", "variable; fecf: true"})
    void readsTheUslpFilesWithNoDescriptor(String file, String keys) throws Exception {
        Path frames = Samples.real("coding/uslp/" + file + ".uslp");
        assertThat(Cli.run("info", frames).text()).contains("type: uslp", keys);
        assertThat(Samples.md5(Cli.run("decode", "--format", "packets", frames).out()))
                .isEqualTo("93ad49e126073e4814e9ac291681c76d");
        assertThat(Cli.run("decode", "--format", "frames", frames).out()).isEqualTo(Files.readAllBytes(frames));
    }

    @Test
    void rowsNameTheMap() throws IOException {
        Path schema = schema("frame: {type: uslp, fecf: true}");
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        Transmitter.of(Link.builder("any").uslpFrames().fecf().build(), Input.FRAMES, frames)
                .send(3, 9, Samples.packet(1, 0, "ab".repeat(40)), 0, 46);
        assertThat(Cli.pipe(frames.toByteArray(), "decode", "--schema", schema, "-")
                        .text())
                .contains("\"channel\":3,\"map\":9");
        Cli.pipe(
                frames.toByteArray(),
                "decode",
                "--schema",
                schema,
                "--format",
                "csv",
                "--out",
                folder.resolve("tables"),
                "-");
        assertThat(Files.readAllLines(folder.resolve("tables/Block.csv")))
                .satisfiesExactly(
                        head -> assertThat(head).contains("_map"),
                        row -> assertThat(row).contains(",9"));
    }

    @Test
    void writesTheRawFramesOfBy70() throws IOException {
        Path schema = schema(
                "convolutional: {invert_g2: true}; line_code: nrz-m; sync: 0x1ACFFC1D; randomized: true; reed_solomon: {data: 223, interleave: 1, basis: conventional, fill: 109}; frame: {type: raw, size: 114}");
        assertThat(Cli.run("decode", "--schema", schema, "--format", "frames", Samples.real("coding/symbols/by70-1.s8"))
                        .out())
                .hasSize(27 * 114)
                .startsWith(HexFormat.of().parseHex("c0b81cd200"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "turbo: {rate: 1/5}; frame: {type: tm, size: 223} | 1/2 or 1/3 or 1/4 or 1/6",
                "ldpc: {code: c2}; frame: {type: aos, size: 1030} | the frame is 1030 bytes, but the C2",
                "ldpc: {code: c2}; convolutional: {}; frame: {type: aos, size: 892} | goes with no 'convolutional'",
                "convolutional: {rate: 3/4, invert_g2: true}; sync: 0x1ACFFC1D; frame: {type: tm, size: 99} | never inverts G2",
                "sync: 0x1ACFFC1D; frame: {type: uslp} | need a 'size'",
                "frame: {type: raw, size: 99, spacecraft: 1} | a raw frame has only"
            })
    void refusesALinkThatCannotBe(String link, String cause) throws IOException {
        Cli run = Cli.run("check", schema(link));
        assertThat(run.status()).isNotZero();
        assertThat(run.err() + run.text()).contains("coded.yaml:", cause);
    }

    private Path schema(String link) throws IOException {
        return Files.writeString(
                folder.resolve("coded.yaml"),
                "apidae: 1\nname: coded\npackets:\n  Block: {apid: 1, fields: [{name: words, type: u32, count: 10}]}\nlinks:\n  down:\n    "
                        + link.replace("; ", "\n    ") + "\n");
    }

    private static byte[] simulate(Path schema, Object... flags) {
        return Cli.run(Stream.concat(
                                Stream.of("simulate", "--schema", schema, "--seed", 1, "--count", 300),
                                Stream.of(flags))
                        .toArray())
                .out();
    }
}
