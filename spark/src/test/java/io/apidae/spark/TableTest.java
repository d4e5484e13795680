package io.apidae.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.apidae.missions.snpp.Snpp;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.spark.files.Archive;
import io.apidae.spark.files.FileLog;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<byte[]> PACKETS = Recordings.station(400, new Random(1));
    private static final List<byte[]> READINGS = PACKETS.stream()
            .filter(packet -> PrimaryHeader.apid(packet, 0) == 2)
            .toList();

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeAPass() throws IOException {
        file = Files.write(folder.resolve("pass.pkts"), Recordings.send(Recordings.DOWN, Input.PACKETS, PACKETS));
    }

    private static DataFrameReader readings(Object... options) {
        return Local.read(options)
                .option("schema", Recordings.STATION.toString())
                .option("packet", "Reading");
    }

    @Test
    void columnsHaveUnitsDescriptionsAndTheirPlaceInTheFile() throws IOException {
        Dataset<Row> table = readings("set.Bias", 7).load(file.toString());
        assertThat(table.schema().apply("volts").metadata().getString("unit")).isEqualTo("V");
        assertThat(table.schema().apply("time").getComment().get()).isEqualTo("When it was taken");
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        int gain = ByteBuffer.wrap(PACKETS.get(220)).getChar(6);
        // A field has the name _offset, so the column is __offset.
        List<Row> rows = table.selectExpr("_file", "__offset", "unix_micros(time)", "volts", "wide")
                .collectAsList();
        assertThat(rows).hasSameSizeAs(READINGS);
        assertThat(rows.subList(230, rows.size())).allSatisfy(row -> {
            int at = (int) row.getLong(1);
            assertThat(row.getString(0)).isEqualTo("file:" + file);
            assertThat(row.getLong(2))
                    .isCloseTo(
                            bytes.getInt(at + 6) * 1_000_000L + ((bytes.getInt(at + 9) & 0xFF_FFFF) * 1_000_000L >> 24),
                            within(1L));
            assertThat(row.getDouble(3)).isEqualTo((double) bytes.getChar(at + 13) * gain + 7);
            assertThat(row.getDecimal(4)).hasToString(Long.toUnsignedString(bytes.getLong(at + 16)));
        });
    }

    @Test
    void readsOnlyTheFieldsThatAQueryNeeds() {
        Dataset<Row> table = readings().load(file.toString());
        Dataset<Row> narrow = table.selectExpr("probes.extra", "spare_probe.stamp");
        assertThat(narrow.queryExecution()
                        .executedPlan()
                        .collectLeaves()
                        .head()
                        .schema()
                        .catalogString())
                .isEqualTo("struct<spare_probe:struct<stamp:timestamp>,probes:array<struct<extra:smallint>>>");
        assertThat(narrow.queryExecution().executedPlan().toString()).contains("ColumnarToRow");
        assertThat(narrow.collectAsList())
                .isEqualTo(table.localCheckpoint()
                        .selectExpr("probes.extra", "spare_probe.stamp")
                        .collectAsList());
        assertThat(table.count()).isEqualTo(READINGS.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_apid = 3",
                "_apid in (1, 4) or _apid > 2",
                "time >= '2023-11-14 22:15:00' and time < '2023-11-14 22:16:00'",
                "spare_probe.stamp > '2050-01-01'"
            })
    void filtersOnApidAndTimeLeaveRowsOutAtTheSource(String condition) {
        Dataset<Row> table = readings().load(file.toString());
        Dataset<Row> query = table.where(condition).select("_sequence");
        List<Row> rows = query.collectAsList();
        assertThat(rows)
                .isEqualTo(table.localCheckpoint()
                        .where(condition)
                        .select("_sequence")
                        .collectAsList());
        assertThat(rows.isEmpty()).isEqualTo(condition.startsWith("_apid"));
        assertThat(Local.metrics(query)).containsEntry("numOutputRows", (long) rows.size());
    }

    @Test
    void readsFoldersGlobsAndWhatCannotBeSplit() throws IOException {
        Path day = Files.createDirectories(folder.resolve("archive/day 1"));
        byte[] cadus = Recordings.send(Recordings.DOWN, Input.CADU, PACKETS);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(day.resolve("gzip.dat")))) {
            out.write(cadus);
        }
        Files.writeString(day.resolve("2024-08-16T12:00:00.dat"), HexFormat.of().formatHex(cadus));
        Files.write(day.resolve("symbols.s8"), Recordings.send(Recordings.DOWN, Input.SOFT, PACKETS));
        Files.write(day.resolve("arriving.part"), cadus);
        Files.write(Files.createDirectory(day.resolveSibling("_temporary")).resolve("copy.dat"), cadus);
        Files.writeString(day.resolve("_SUCCESS"), "done");
        assertThat(readings("splitSize", "16k")
                        .load(day.getParent().toString())
                        .groupBy("_file")
                        .count()
                        .collectAsList())
                .extracting(row -> row.getLong(1))
                .hasSize(3)
                .containsOnly((long) READINGS.size());
        assertThat(readings().load(folder + "/archive/*/*.dat", file.toString()).count())
                .isEqualTo(3L * READINGS.size());
        assertThat(readings("pathGlobFilter", "*.pkts").load(folder.toString()).count())
                .isEqualTo(READINGS.size());
    }

    @Test
    void repeatsAreLeftOutAcrossTheWholeFile() throws IOException {
        Files.write(file, Files.readAllBytes(file), StandardOpenOption.APPEND);
        assertThat(readings("dedupe", true, "splitSize", "4k", "leadIn", "1k")
                        .load(file.toString())
                        .count())
                .isEqualTo(READINGS.size());
    }

    @Test
    void damageIsCountedAndFailsAStrictJob() throws IOException {
        List<byte[]> packets = new ArrayList<>(READINGS);
        Files.write(file, Recordings.send(Recordings.DOWN, Input.PACKETS, packets));
        assertThat(readings("strict", true, "splitSize", "4k", "leadIn", "1k")
                        .load(file.toString())
                        .count())
                .isEqualTo(packets.size());
        packets.remove(200);
        Files.write(file, Recordings.send(Recordings.DOWN, Input.PACKETS, packets));
        Dataset<Row> query = readings("splitSize", "4k", "leadIn", "1k")
                .load(file.toString())
                .select("_sequence");
        assertThat(query.collectAsList()).hasSameSizeAs(packets);
        assertThat(Local.metrics(query)).containsEntry("packets_missing", 1L);
        assertThatThrownBy(() -> readings("strict", true, "splitSize", "4k")
                        .load(file.toString())
                        .count())
                .hasMessageContainingAll("pass.pkts is damaged", "packets_missing 1");
    }

    @Test
    void aFileOfSomethingElseFailsTheJobUnlessItIsToBePassedOver() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "The pass was good.\n".repeat(9));
        assertThatThrownBy(() -> readings().load(folder.toString()).count()).hasMessageContaining("notes.txt: no ");
        Dataset<Row> query =
                readings("ignoreCorruptFiles", true).load(folder.toString()).select("_sequence");
        assertThat(query.collectAsList()).hasSameSizeAs(READINGS);
        assertThat(Local.metrics(query)).containsEntry("files_unread", 1L);
    }

    @Test
    void takesAGeneratedClassAndServesSql() throws Exception {
        Command.run("simulate", "--mission", "snpp", "--seed", 1, "--apid", 11, "--count", 9, "--force", "--out", file);
        Local.SPARK.sql("create temporary view orbit using apidae options (missionClass '" + Snpp.class.getName()
                + "', packet 'attitudeephemeris', path '" + file + "')");
        assertThat(Local.SPARK
                        .sql("select count(*), max(_sequence) from orbit")
                        .first()
                        .mkString(" "))
                .isEqualTo("9 8");
        for (String place : List.of(
                "options (mission 'snpp', packet 'AttitudeEphemeris', path '%s')",
                "options (mission 'snpp', packet 'AttitudeEphemeris') location '%s'")) {
            Local.SPARK.sql("create table stored using apidae " + place.formatted(folder));
            assertThat(Local.SPARK.table("stored").count()).isEqualTo(9);
            Local.SPARK.sql("drop table stored");
            assertThat(file).exists();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "mission | npp | choose from snpp, aws, earthcare",
                "packet | Atms | there is no packet 'Atms'",
                "strickt | true | there is no option 'strickt'",
                "strict | yes | choose from false, true",
                "link | x | has no link 'x'",
                "set | sides=2 | there is no setting 'sides'",
                "input | records | defines no records",
                "framing | cobbs | framing is space",
                "splitSize | big | must be a size",
                "schema | absent.yaml | absent.yaml",
                "missionClass | X | or else missionClass"
            })
    void aWrongOptionIsRefusedAtOnce(String key, String value, String cause) {
        assertThatThrownBy(() -> Local.read("mission", "snpp", "packet", "AtmsScience", key, value)
                        .load(file.toString()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void alignIsRefusedWhereTheFramingWouldIgnoreIt() {
        assertThatThrownBy(() -> readings("framing", "kiss", "align", 4).load(file.toString()))
                .hasMessageContaining("align goes only with space framing");
    }

    @Test
    void aStreamReadsEachFileOnceAcrossRestarts(@TempDir Path work) throws Exception {
        Files.copy(file, folder.resolve("second.pkts"));
        drain(work);
        // An earlier name, and an earlier date.
        Files.setLastModifiedTime(Files.copy(file, folder.resolve("late.pkts")), FileTime.fromMillis(0));
        drain(work);
        // As if it had stopped after its own log had the batch, and before Spark's did.
        Files.copy(file, folder.resolve("last.pkts"));
        new FileLog(work.resolve("checkpoint/sources/0").toString(), new Configuration())
                .add(List.of(new Archive.Entry("file:" + folder.resolve("last.pkts"), Files.size(file))));
        drain(work);
        drain(work);
        assertThat(Local.SPARK
                        .read()
                        .parquet(work.resolve("out").toString())
                        .groupBy("_file")
                        .count()
                        .collectAsList())
                .extracting(row -> row.getLong(1))
                .hasSize(4)
                .containsOnly((long) READINGS.size());
    }

    private void drain(Path work) throws Exception {
        Local.SPARK
                .readStream()
                .format("apidae")
                .option("schema", Recordings.STATION.toString())
                .option("packet", "Reading")
                .option("maxFilesPerTrigger", 1)
                .load(folder.toString())
                .select("_file", "time")
                .writeStream()
                .trigger(Trigger.AvailableNow())
                .option("checkpointLocation", work.resolve("checkpoint").toString())
                .start(work.resolve("out").toString())
                .awaitTermination();
    }
}
