package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Products that come as an XML header beside a data file. These are synthetic. */
class ProductTest {
    private static final String NAME = "ECA_EXAA_BBR_NOM_0__20240816T120000Z_20240816T130000Z_01234A";

    @TempDir
    Path folder;

    private final byte[] data = Cli.run(
                    "simulate",
                    "--mission",
                    "earthcare",
                    "--seed",
                    1,
                    "--count",
                    6,
                    "--packet",
                    "BbrProcessed",
                    "--format",
                    "records")
            .out();
    private final Cli plain = Cli.pipe(data, "decode", "--mission", "earthcare", "-");

    @ParameterizedTest
    @CsvSource({"true, UTF-8, ''", "false, UTF-8, ''", "false, UTF-16, ''", "true, UTF-8, \uFEFF"})
    void theDataIsDecodedAndTheHeaderShown(boolean zipped, String charset, String mark) throws IOException {
        Path product = product(zipped, (mark + header(data.length, 0).replace("UTF-8", charset)).getBytes(charset));

        Cli run = Cli.run("decode", "--mission", "earthcare", "--strict", product);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.lines()).hasSize(6).isEqualTo(plain.lines());
        assertThat(Cli.run("info", product).text())
                .contains(
                        "earthcare",
                        "product  " + NAME + ".HDR",
                        "Variable_Header/MainProductHeader",
                        "orbitNumber",
                        "1234")
                .doesNotContain("warning");
    }

    @Test
    void sizesAndTimesThatDisagreeAreNamed() throws IOException {
        Path product = product(true, header(data.length + 40, 5).getBytes(StandardCharsets.UTF_8));

        assertThat(Cli.json(Cli.run("info", "--json", product).text()).at("/products/0/disagreements"))
                .map(JsonNode::asText)
                .satisfiesExactly(
                        size -> assertThat(size)
                                .isEqualTo("dataBlockSize is " + (data.length + 40) + ", but the data has "
                                        + data.length + " bytes"),
                        time -> assertThat(time)
                                .startsWith("sensingStopTime is UTC=")
                                .contains("the latest packet"));
        assertThat(Cli.run("report", "--mission", "earthcare", product, "--out", "-")
                        .text())
                .contains("dataBlockSize is", "sensingStopTime is", "orbitNumber", "&#60;b&#62;")
                .doesNotContain("sensingStartTime is");
    }

    @Test
    void aBrokenHeaderCostsNoData() throws IOException {
        Cli run = Cli.run(
                "decode",
                "--mission",
                "earthcare",
                product(false, header(1, 0).substring(0, 200).getBytes(StandardCharsets.UTF_8)));

        assertThat(run.lines()).isEqualTo(plain.lines());
        assertThat(run.err()).contains("the product's header is not sound XML");
    }

    private String header(long size, int secondsLate) {
        List<Instant> times = plain.lines().stream()
                .map(line -> Instant.parse(Cli.json(line).at("/fields/time").asText()))
                .sorted()
                .toList();
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <Earth_Explorer_Header xmlns="urn:example">
                  <Fixed_Header><Notes>&lt;b&gt;</Notes></Fixed_Header>
                  <Variable_Header><MainProductHeader>
                    <sensingStartTime>UTC=%s</sensingStartTime><sensingStopTime>UTC=%s</sensingStopTime>
                    <dataBlockSize unit="bytes">%s</dataBlockSize><orbitNumber>1234</orbitNumber>
                  </MainProductHeader></Variable_Header>
                </Earth_Explorer_Header>
                """.formatted(
                        times.get(0).toString().substring(0, 19),
                        times.get(5).plusSeconds(secondsLate).toString().substring(0, 19),
                        size);
    }

    private Path product(boolean zipped, byte[] header) throws IOException {
        if (!zipped) {
            Files.write(folder.resolve(NAME + ".HDR"), header);
            Files.write(folder.resolve(NAME + ".DAT"), data);
            Files.writeString(folder.resolve("notes.txt"), "not part of the product");
            return folder;
        }
        Path file = folder.resolve(NAME + ".ZIP");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(NAME + ".DAT"));
            zip.write(data);
            zip.putNextEntry(new ZipEntry(NAME + ".HDR"));
            zip.write(header);
        }
        return file;
    }
}
