package io.apidae.cli;

import static io.apidae.cli.Samples.packet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --format csv} and {@code parquet}, on synthetic packets. */
class TablesTest {
    static final Path KINDS = Path.of("src/test/resources/every-kind.yaml");
    private static final List<String> HOSTILE =
            List.of("=1+1", "+1", "-1", "@a", "\t=1", " =1", "\r=1", "'a", "a;=1", "a,\"b\"\r\nc", "é\uD83D\uDEF0", "");

    @TempDir
    Path folder;

    private Path input;
    private Path out;

    @BeforeEach
    void writePackets() throws IOException {
        List<byte[]> packets = new ArrayList<>(List.of(
                packet(
                        1,
                        0,
                        "ffffffffffffffff 8000000000000000 ffffffff ffff 02 7c00 7fc00000 fff0000000000000"
                                + "40000001 9999 ff 000102fb ffffffffffffffff"),
                packet(
                        1,
                        1,
                        "0000000000000001 7fffffffffffffff 00000002 0036 00 3c00 3dcccccd bfb999999999999a"
                                + "80000000 0012 05 03020100 0000000000000001"),
                packet(2, 0, "00 ff 1234 01ff02fe aa55aa55aa"),
                packet(2, 1, "03 00 01fe07 020304 09f7 ff 1234 01ff02fe aa55aa55aa 010203040506070809"),
                packet(2, 2, "01 00 ff 1234 01ff02fe aa55aa55aa 07"),
                // Day 21,549 from 1958 is 2016-12-31, which ended in a leap second. The second time is invalid.
                packet(4, 0, "542d 05265df4 007b 05"),
                packet(4, 1, "542d ffffffff 0000 06"),
                packet(1, 2, "00"),
                packet(99, 0, "1e10")));
        for (int i = 0; i < HOSTILE.size(); i++) {
            byte[] text = HOSTILE.get(i).getBytes(StandardCharsets.UTF_8);
            HexFormat hex = HexFormat.of();
            packets.add(packet(3, i, hex.toHexDigits((byte) text.length) + hex.formatHex(text) + "1e10".repeat(i % 2)));
        }
        input = Files.write(folder.resolve("in.pkts"), Samples.join(packets));
        out = folder.resolve("out");
    }

    private Cli decode(String format, Object... more) {
        return Tables.decode(
                List.of("--schema", KINDS, "--input", "packets", "--format", format, "--out", out, input), more);
    }

    private Cli decode(InputStream in, String format) {
        return Cli.into(
                new ByteArrayOutputStream(),
                in,
                "decode",
                "--schema",
                KINDS,
                "--input",
                "packets",
                "--format",
                format,
                "--out",
                out,
                "-");
    }

    @Test
    void everyKindOfFieldHasTheValueOfJsonLines() throws Exception {
        assertThat(Tables.assertAgree(folder, "--schema", KINDS, "--input", "packets", input))
                .containsExactly("../Text", "Nested", "Numbers", "Rejected", "rejected");
    }

    @Test
    void rawAndNarrowedTablesAgreeToo() throws Exception {
        Tables.assertAgree(folder.resolve("raw"), "--schema", KINDS, "--input", "packets", "--raw", input);
        assertThat(Tables.assertAgree(
                        folder, "--schema", KINDS, "--input", "packets", "--fields", "items.volts,big,_APID", input))
                .containsExactly("Nested", "Numbers", "rejected");
    }

    @Test
    void recordHeadersAreColumns() throws Exception {
        byte[] records = Samples.join(new byte[] {1, 2}, packet(1, 0, "0102"), new byte[] {3, 4}, packet(9, 0, "00"));
        Tables.assertAgree(
                folder,
                "--schema",
                Samples.BENCH,
                "--link",
                "archive",
                "--input",
                "records",
                Files.write(input, records));

        assertThat(folder.resolve("csv/Level.csv"))
                .content()
                .isEqualTo("_apid,_sequence,_record.a,_record.b,level,_unconfirmed\r\n1,0,1,2,129.0,false\r\n");
    }

    @Test
    void parquetHasRealTypesUnitsAndCompression() throws Exception {
        decode("parquet");

        assertThat(String.join(
                        " ",
                        Duck.column("select column_type from (describe from FILE)", out.resolve("Numbers.parquet"))))
                .isEqualTo("USMALLINT USMALLINT UBIGINT BIGINT UINTEGER USMALLINT TINYINT BOOLEAN BOOLEAN FLOAT FLOAT"
                        + " DOUBLE DOUBLE USMALLINT TINYINT VARCHAR[] VARCHAR BIGINT DOUBLE BOOLEAN BOOLEAN");
        assertThat(Duck.column(
                        "select _sequence from FILE where big > 5 and wide > 5 and isnan(single)",
                        out.resolve("Numbers.parquet")))
                .containsExactly("0");
        Path nested = out.resolve("Nested.parquet");
        assertThat(Duck.column(
                        "select decode(value) from parquet_kv_metadata(FILE) where key = 'apidae.units'", nested))
                .containsExactly("{\"items.volts\":\"V\"}");
        assertThat(Duck.column("select compression from parquet_metadata(FILE)", nested))
                .containsOnly("ZSTD");
        assertThat(Duck.column("select epoch_us(time) from FILE", out.resolve("Rejected-2.parquet")))
                .containsExactly("1483228799500123", "null");
    }

    @Test
    void aTimeBeyondNanosecondsIsNullWithAWarning() throws Exception {
        Cli run = decode(new ByteArrayInputStream(packet(7, 0, "0400000000")), "parquet");

        assertThat(run.err()).contains("has null for 1 time outside the years 1677 to 2262");
        assertThat(Duck.column("select time from FILE", out.resolve("Far.parquet")))
                .containsExactly("null");
    }

    @Test
    void csvTextIsNeverAFormulaButNegativeNumbersStay() throws Exception {
        decode("csv");

        assertThat(Duck.column(
                        "select \"'=name\" from read_csv(FILE, allow_quoted_nulls = false)",
                        out.resolve("packet____Text.csv")))
                .containsExactly(
                        "'=1+1",
                        "'+1",
                        "'-1",
                        "'@a",
                        "'\t=1",
                        "' =1",
                        "'\r=1",
                        "''a",
                        "a;=1",
                        "a,\"b\"\r\nc",
                        "é\uD83D\uDEF0",
                        "");
        assertThat(out.resolve("packet____Text.csv"))
                .content(StandardCharsets.UTF_8)
                .contains(",\"a;=1\",");
        assertThat(out.resolve("Numbers.csv"))
                .content(StandardCharsets.UTF_8)
                .contains(",-127,\"'=SUM(A1)\",\"say \"\"é\"\", twice\",\"'-1\",-5,18446744073709551615,");
        assertThat(Files.readAllLines(out.resolve("Nested.csv")).get(0))
                .isEqualTo("__apid,_sequence,_APID,items,maybe.a,maybe.b,grid[0][0],grid[0][1],grid[1][0],grid[1][1],"
                        + "pairs[0].a,pairs[0].b,pairs[1].a,pairs[1].b,long,ragged,_unconfirmed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void anExistingFileIsFoundBeforeDecodingAndReplacedOnlyByForce(String format) throws IOException {
        Path old = Files.writeString(Files.createDirectory(out).resolve("rejected." + format), "old");

        Cli refused = decode(format);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err().lines()).singleElement().asString().contains(old + " exists; add --force");
        assertThat(Tables.files(out)).hasSize(1);
        assertThat(decode(format, "--force", "--apid", "2").err()).contains(old + " is left from before");
        assertThat(old).hasContent("old");
        assertThat(decode(format, "--force").status()).isZero();
        assertThat(old)
                .content(StandardCharsets.ISO_8859_1)
                .contains("_sequence")
                .doesNotStartWith("old");
    }

    @Test
    void refusesAnythingButAFolderAndNeverOverwritesAnInput() throws IOException {
        assertThat(Tables.decode(List.of("--schema", KINDS, "--format", "csv", input))
                        .err())
                .contains("name their folder with --out");
        out = input;
        assertThat(decode("csv", "--force").err()).contains("needs a folder");
        out = folder;
        input = Files.move(input, folder.resolve("Numbers.csv"));
        assertThat(decode("csv", "--force").err()).contains("would overwrite");
    }

    @Test
    void aFailedRunLeavesNoParquet() throws IOException {
        Files.createDirectory(out);
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the disk is gone");
            }
        };

        Cli run = decode(new SequenceInputStream(new ByteArrayInputStream(large(20)), failing), "parquet");

        assertThat(run.status()).isEqualTo(2);
        assertThat(Tables.files(out)).isEmpty();
    }

    @Test
    void aLiveRunHasOnlyDraftsUntilCtrlCCompletesThem() throws Exception {
        try (PipedOutputStream feed = new PipedOutputStream();
                Running run = new Running(
                        new PipedInputStream(feed),
                        Set.of(),
                        "--input",
                        "packets",
                        "--format",
                        "parquet",
                        "--out",
                        out,
                        "-")) {
            feed.write(Samples.join(Samples.levels(5)));
            Running.await(() -> Objects.requireNonNullElse(out.toFile().list(), new String[0]).length > 0, run::err);
            assertThat(Tables.files(out)).allMatch(name -> name.matches("\\..*\\.part"));

            assertThat(run.stop().status()).isZero();
        }
        assertThat(Tables.files(out)).containsExactly("Level.parquet");
        assertThat(Duck.column("select count(*) from FILE", out.resolve("Level.parquet")))
                .containsExactly("5");
    }

    @Test
    void moreThanMemoryHoldsBecomesSeveralRowGroups() throws Exception {
        decode(new ByteArrayInputStream(large(900)), "parquet");

        Path file = out.resolve("packet____Text.parquet");
        assertThat(Duck.column("select num_row_groups > 1 from parquet_file_metadata(FILE)", file))
                .containsExactly("true");
        assertThat(Duck.column("select _sequence from FILE where blob = repeat('U', 60000)::blob", file))
                .isEqualTo(IntStream.range(0, 900).mapToObj(Integer::toString).toList());
    }

    private static byte[] large(int count) {
        String data = "00" + "55".repeat(60_000);
        return Samples.join(
                IntStream.range(0, count).mapToObj(i -> packet(3, i, data)).toList());
    }
}
