package io.apidae.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.apidae.missions.aws.Aws;
import io.apidae.missions.snpp.Snpp;
import io.apidae.reader.decode.Count;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a file is split, the table and the counts are those of {@code apidae decode}. */
class SplitsTest {
    /** These compare a packet or frame with earlier ones, and a split sees only those of its lead-in. */
    private static final EnumSet<Count> WITHIN_LEAD_IN =
            EnumSet.of(Count.PACKETS_MISSING, Count.PACKETS_REPEATED, Count.PACKETS_LATE, Count.RESTARTS);

    @TempDir
    Path folder;

    /** A packet file has a lead-in of at least a megabyte, so those are longer. */
    @ParameterizedTest
    @CsvSource({"PACKETS, 40000, Image Dump", "FRAMES, 3000, Reading Image", "CADU, 3000, Reading Dump"})
    void groupsAndCalibrationsReachFarAcrossTheSplits(Input form, int count, String packets) {
        Seeds.each(1, seed -> {
            Random random = new Random(31 * seed + form.name().length());
            byte[] bytes = Recordings.send(
                    Recordings.DOWN, form, Recordings.withLosses(Recordings.station(count, random), random));
            compare("schema", Recordings.STATION, bytes, random, packets.split(" ", -1));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "snpp, CADU, 'AtmsHotCalibration', 1500, '512..536,1289,1290'",
        "aws, FRAMES, Science, 600, 0..2046",
        "earthcare, RECORDS, BbrProcessed, 1200, 0..2046"
    })
    void simulatedPasses(String mission, Input form, String packet, int count, String apids) {
        Seeds.each(1, seed -> {
            Path made = folder.resolve("made");
            Command.run(
                    "simulate",
                    "--mission",
                    mission,
                    "--seed",
                    seed,
                    "--count",
                    count,
                    "--apid",
                    apids,
                    "--format",
                    form == Input.RECORDS ? "records" : "packets",
                    "--force",
                    "--out",
                    made);
            byte[] bytes = Files.readAllBytes(made);
            Link link =
                    (mission.equals("snpp") ? new Snpp() : new Aws()).links().get(0);
            compare(
                    "mission",
                    mission,
                    form == Input.RECORDS ? bytes : Recordings.send(link, form, Recordings.packetsOf(bytes)),
                    new Random(seed),
                    packet);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "noaa20-apid11.pkts, AttitudeEphemeris",
        "viirs-m4-m5.pkts, ViirsDetector",
        "viirs-65.cadu, ViirsDetector"
    })
    void realFiles(String name, String packet) throws IOException {
        byte[] bytes = Recordings.real("snpp/" + name);
        Seeds.each(1, seed -> compare("mission", "snpp", bytes, new Random(seed), packet));
    }

    /** The lead-in is far shorter than the usual one, or every split would be read from the file's start. */
    private void compare(String key, Object mission, byte[] clean, Random random, String... packets) throws Exception {
        byte[] bytes = Recordings.damage(clean, 2 + random.nextInt(4), random);
        Path work = Files.createTempDirectory(folder, "");
        Path file = Files.write(work.resolve("pass"), bytes);
        Command.run(
                "decode",
                "--" + key,
                mission,
                "--format",
                "parquet",
                "--out",
                work.resolve("tables"),
                "--summary",
                work.resolve("summary"),
                file);
        JsonNode summary = new ObjectMapper().readTree(work.resolve("summary").toFile());
        for (String packet :
                Stream.concat(Stream.of(packets), Stream.of("rejected")).toList()) {
            Path parquet = work.resolve("tables/" + packet + ".parquet");
            boolean isEmpty = packet.equals("rejected") && !Files.exists(parquet);
            int splitSize = Math.max(2000, bytes.length / (2 + random.nextInt(bytes.length < 300_000 ? 60 : 12)));
            Dataset<Row> table = Local.read(
                            key, mission, "packet", packet, "times", "nanos", "splitSize", splitSize, "leadIn", "16k")
                    .load(file.toString());
            Dataset<Row> expected =
                    isEmpty ? table.limit(0) : Local.SPARK.read().parquet(parquet.toString());
            Dataset<Row> ours = table.selectExpr(
                    Stream.of(expected.columns()).map(name -> "`" + name + "`").toArray(String[]::new));
            assertThat(ours.schema().catalogString())
                    .isEqualTo(expected.schema().catalogString());
            Dataset<Row> query = digests(ours);
            assertThat(sorted(query))
                    .as("%s in splits of %d", packet, splitSize)
                    .isEqualTo(sorted(digests(expected)));
            Map<String, Long> metrics = Local.metrics(query);
            for (Count count : EnumSet.complementOf(WITHIN_LEAD_IN)) {
                assertThat(metrics.get(count.toString()))
                        .as("%s of %s in splits of %d", count, packet, splitSize)
                        .isEqualTo(summary.get(count.toString()).asLong());
            }
        }
    }

    @Test
    void everyCountAddsUpWhereTheLeadInHoldsEachApid() throws Exception {
        Random random = Seeds.random(1);
        List<byte[]> packets = Recordings.withLosses(Recordings.station(8000, random), random);
        packets.removeIf(packet -> PrimaryHeader.apid(packet, 0) == 1);
        Path file = Files.write(
                folder.resolve("pass"),
                Recordings.damage(Recordings.send(Recordings.DOWN, Input.CADU, packets), 12, random));
        Command.run(
                "decode",
                "--schema",
                Recordings.STATION,
                "--format",
                "packets",
                "--out",
                folder.resolve("packets"),
                "--summary",
                folder.resolve("summary"),
                file);
        JsonNode summary = new ObjectMapper().readTree(folder.resolve("summary").toFile());
        Dataset<Row> query = Local.read(
                        "schema", Recordings.STATION, "packet", "Reading", "splitSize", "30k", "leadIn", "128k")
                .load(file.toString())
                .select("_apid");
        assertThat(query.collectAsList()).hasSizeGreaterThan(7000);
        assertThat(Local.metrics(query))
                .containsAllEntriesOf(Stream.of(Count.values())
                        .map(Count::toString)
                        .collect(Collectors.toMap(
                                name -> name, name -> summary.get(name).asLong())));
        assertThat(summary.get("packets_missing").asLong()).isPositive();
    }

    private static Dataset<Row> digests(Dataset<Row> table) {
        return table.selectExpr("concat(_apid, '/', _sequence, '/', md5(to_json(struct(*))))");
    }

    private static List<String> sorted(Dataset<Row> digests) {
        return digests.collectAsList().stream()
                .map(row -> row.getString(0))
                .sorted()
                .toList();
    }
}
