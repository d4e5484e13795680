package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long inputs, which fill many batches on several threads, and files that roll. */
class BatchesTest {
    private static final String NESTED = """
apidae: 1
structs:
  Cell:
    fields:
      - {name: n, type: u2}
      - {name: has, type: bool}
      - {name: mode, type: u5, enum: {0: OFF, 1: "Süd"}}
      - {name: more, type: i16, count: 2, if: has}
      - {name: levels, type: u8, count: n}
packets:
  Mixed:
    apid: 1
    fields:
      - {name: n, type: u2}
      - {name: has, type: bool}
      - {name: few, type: u5, poly: {c1: 0.1}}
      - {name: wide, type: u64}
      - {name: signed, type: i64}
      - {name: word, type: u32}
      - {name: real, type: f32}
      - {name: noise, type: u8, count: 40}
      - {name: time, type: cds, if: has}
      - {name: one, type: Cell, if: has}
      - {name: cells, type: Cell, count: n}
      - {name: grid, type: u8, count: [n, 2]}
      - {name: blob, type: bytes, size: n}
      - {name: text, type: string, size: 4, if: has}
  Small: {apid: 2, fields: [{name: x, type: i8}]}
""";

    @TempDir
    Path folder;

    private Path nested(int count) throws IOException {
        Path schema = Files.writeString(folder.resolve("nested.yaml"), NESTED);
        Cli made = Cli.run(
                "simulate", "--schema", schema, "--seed=1", "--count", count, "--out", folder.resolve("in.pkts"));
        assertThat(made.status()).as(made.err()).isZero();
        return schema;
    }

    @Test
    void everyFormatHasTheSameRowsInOrderOverManyBatches() throws Exception {
        assertThat(Tables.assertAgree(folder, "--schema", nested(60_000), folder.resolve("in.pkts")))
                .containsExactly("Mixed", "Small");
        assertThat(Duck.column(
                        "select count(distinct row_group_id) > 1 from parquet_metadata(FILE)",
                        folder.resolve("parquet/Mixed.parquet")))
                .containsExactly("true");
        assertThat(Duck.column(
                                "select distinct encodings from parquet_metadata(FILE)",
                                folder.resolve("parquet/Mixed.parquet"))
                        .toString())
                .contains("DELTA_BINARY_PACKED", "RLE_DICTIONARY");
    }

    @Test
    void aRowGroupsBoundsAreThoseOfItsValues() throws Exception {
        Cli.run("decode", "--schema", nested(2000), "--format=parquet", "--out", folder, folder.resolve("in.pkts"));

        for (String field : List.of("wide", "signed", "word", "few", "has")) {
            assertThat(Duck.column(
                            "select stats_min_value || ' ' || stats_max_value from parquet_metadata(FILE) where path_in_schema = '"
                                    + field + "'",
                            folder.resolve("Mixed.parquet")))
                    .map(bounds -> bounds.replace("-0.0", "0.0"))
                    .isEqualTo(Duck.column(
                            "select min(f) || ' ' || max(f) from (select unnest(list(\"" + field
                                    + "\")) as f from FILE)",
                            folder.resolve("Mixed.parquet")));
        }
    }

    @Test
    void numPyFindsShapesTypesAndUnits() {
        assumeTrue(NumPy.PYTHON.isPresent(), "NumPy is not installed");
        byte[] packets = Cli.run("simulate", "--mission=snpp", "--apid=11", "--seed=1", "--count=5", "--format=packets")
                .out();
        Cli.pipe(packets, "decode", "--mission=snpp", "--format=npz", "--out", folder, "-");

        assertThat(NumPy.run(
                        NumPy.PYTHON.get(),
                        "-c",
                        """
import json, sys, numpy
a = numpy.load(sys.argv[1])
assert a['position'].shape == (5, 3) and a['position'].dtype == 'float32'
assert a['time'].dtype == 'datetime64[ns]' and a['spacecraft'].dtype == 'uint8'
assert json.loads(a['@units'].item())['velocity'] == 'm/s' and a['@packet'] == 'AttitudeEphemeris'
""",
                        folder.resolve("AttitudeEphemeris.npz").toString()))
                .isEmpty();
    }

    @Test
    void aRolledFileIsCompletedWhileTheInputIsSilent() throws Exception {
        try (Running run = new Running(
                        "--input=packets",
                        "--format=parquet",
                        "--roll=1s",
                        "--out",
                        folder,
                        "--listen",
                        "tcp://127.0.0.1:0");
                Socket sender = new Socket(InetAddress.getLoopbackAddress(), run.port())) {
            sender.getOutputStream().write(Samples.join(Samples.levels(7)));
            Running.await(
                    () -> folder.toFile().list((any, name) -> name.matches("\\w+\\.\\d{8}T\\d{6}Z\\.parquet")).length
                            > 0,
                    run::err);

            assertThat(run.stop().err()).doesNotContain("--roll");
            assertThat(Duck.column("select count(*) from FILE", folder.resolve("*.parquet")))
                    .containsExactly("7");
        }
    }

    @Test
    void aLiveRunThatDoesNotRollSaysWhatItRisks() throws Exception {
        try (Running run = new Running("--input=packets", "--format=parquet", "--out", folder, "udp://127.0.0.1:0")) {
            run.awaitMessage("lost if this run is killed; --roll");
            run.stop();
        }
    }

    @ParameterizedTest
    @CsvSource({"jsonl, 1m, write tables", "csv, 0s, whole number", "csv, 10, such as 30s"})
    void aWrongRollIsRefused(String format, String period, String message) {
        assertThat(Cli.run(
                                "decode",
                                "--mission=snpp",
                                "--format",
                                format,
                                "--roll",
                                period,
                                "--out",
                                folder.resolve("x"),
                                "-")
                        .err())
                .contains(message);
    }
}
