package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits in the summary, in the rows and in the exit status. */
class BrokenLimitsTest {
    private static final String SCHEMA = """
            apidae: 1
            packets:
              Power:
                apid: 1
                fields:
                  - {name: volts, type: u8, poly: {c1: 0.1}, limits: {warning: [7, 8], alarm: [6, 9], valid: [1, 20]}}
                  - {name: cells, count: 2, fields: [{name: heat, type: i8, limits: {warning: [-5, 40]}}]}
              Other: {apid: 2, fields: [{name: x, type: u8}]}
            """;

    @TempDir
    Path folder;

    @Test
    void theSummaryCountsThemWhateverIsWritten() throws IOException {
        Path summary = folder.resolve("summary.json");

        Cli run =
                decode(List.of("4b0000", "41f029", "5f0000", "000000"), "--raw", "--fields", "x", "--summary", summary);

        assertThat(run.status()).isZero();
        assertThat(run.err())
                .contains(
                        "Power.volts: 3 values; 1 warning; 1 alarm; 1 invalid",
                        "Power.cells.heat: 2 values; 2 warning");
        assertThat(Cli.json(Files.readString(summary)).get("limits").get(0))
                .isEqualTo(
                        Cli.json("{\"packet\":\"Power\",\"field\":\"volts\",\"warning\":1,\"alarm\":1,\"invalid\":1}"));
    }

    @Test
    void rowsListThemOnRequest() throws IOException, SQLException {
        List<String> data = List.of("4b0000", "5ff000");

        assertThat(decode(data).text()).doesNotContain("limits");
        assertThat(decode(data, "--limits").lines().subList(0, 2))
                .map(line -> Cli.json(line).get("limits").toString())
                .containsExactly(
                        "[]",
                        "[{\"field\":\"volts\",\"severity\":\"alarm\"},{\"field\":\"cells.heat\",\"severity\":\"warning\"}]");
        for (String format : List.of("parquet", "csv", "npz")) {
            assertThat(decode(data, "--limits", "--format", format, "--out", folder)
                            .status())
                    .isZero();
        }
        assertThat(Duck.column("select _limits[1].severity from FILE", folder.resolve("Power.parquet")))
                .containsExactly("null", "alarm");
        assertThat(Files.readString(folder.resolve("Power.csv"))).contains("_limits", "cells.heat");
    }

    @ParameterizedTest
    @CsvSource({
        "4b0000, warning, 0",
        "410000, warning, 1",
        "410000, alarm, 0",
        "5f0000, alarm, 1",
        "000000, alarm, 1",
        "4b0000, other, 2"
    })
    void aFlagMakesThemAFailure(String hex, String level, int status) throws IOException {
        assertThat(decode(List.of(hex), "--fail-on-limit", level).status()).isEqualTo(status);
        assertThat(decode(List.of(hex), "--fail-on-limit", level, "--format", "packets")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aReportShowsOnlyTheFieldsThatAreNamed() throws IOException {
        Cli run = Cli.pipe(
                packets(List.of("5ff000", "5ff100")),
                "report",
                "-",
                "--schema",
                schema(),
                "--fields",
                "cells.heat,x",
                "--out",
                "-");

        assertThat(run.text()).contains("cells.heat", "<b>Other</b>").doesNotContain("volts");
    }

    private Path schema() throws IOException {
        return Files.writeString(folder.resolve("power.yaml"), SCHEMA);
    }

    private static byte[] packets(List<String> data) {
        return Samples.join(
                Samples.join(IntStream.range(0, data.size())
                        .mapToObj(i -> Samples.packet(1, i, data.get(i)))
                        .toList()),
                Samples.packet(2, 0, "01"));
    }

    private Cli decode(List<String> data, Object... flags) throws IOException {
        return Cli.pipe(
                packets(data),
                Stream.concat(Stream.of("decode", "-", "--schema", schema()), Stream.of(flags))
                        .toArray());
    }
}
