package io.apidae.spark;

import io.apidae.missions.snpp.AttitudeEphemeris;
import io.apidae.missions.snpp.Snpp;
import io.apidae.reader.TelemetryReader;
import io.apidae.runtime.Handlers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads every field of a small file and then, twice, of a large one. It prints the seconds of those two, and the most megabytes that were resident. */
public final class TimedRead {
    private TimedRead() {}

    public static void main(String[] args) throws IOException {
        int cores = Integer.parseInt(args[0].split(" ", -1)[1]);
        boolean isLibrary = args[0].startsWith("library");
        Consumer<String> read =
                isLibrary ? file -> library(cores, Path.of(file)) : spark(cores, args[1], args[0].startsWith("rows"));
        read.accept(args[2]);
        // The page cache may have let go of it.
        try (InputStream in = Files.newInputStream(Path.of(args[3]))) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        double first = seconds(read, args[3]);
        double second = seconds(read, args[3]);
        // Each of the library's threads has read the whole file.
        System.out.println(first / (isLibrary ? cores : 1));
        System.out.println(second / (isLibrary ? cores : 1));
        System.out.println(Files.readAllLines(Path.of("/proc/self/status")).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum()
                / 1e3);
        System.exit(0);
    }

    private static double seconds(Consumer<String> read, String file) {
        long start = System.nanoTime();
        read.accept(file);
        return (System.nanoTime() - start) / 1e9;
    }

    /** Like the library's side, a query folds every field into a digest. The other has Spark make a row of them all, and drop it. */
    private static Consumer<String> spark(int cores, String packet, boolean makesRows) {
        SparkSession spark = SparkSession.builder()
                .master("local[" + cores + "]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .getOrCreate();
        return file -> {
            Dataset<Row> table = spark.read()
                    .format("apidae")
                    .option("mission", "snpp")
                    .option("packet", packet)
                    .load(file);
            if (makesRows) {
                table.write().format("noop").mode("append").save();
            } else {
                System.out.println(table.selectExpr(
                                "bit_xor(_apid ^ _sequence ^ spacecraft ^ unix_micros(time) ^ unix_micros(ephemeris_time) ^ unix_micros(attitude_time))",
                                "sum(position[0] + position[1] + position[2] + velocity[0] + velocity[1] + velocity[2] + quaternion[0] + quaternion[1] + quaternion[2] + quaternion[3])")
                        .first());
            }
        };
    }

    private static void library(int threads, Path file) {
        IntStream.range(0, threads).parallel().forEach(thread -> {
            long[] digest = {0};
            try {
                TelemetryReader.of(new Snpp())
                        .read(file, new Handlers().on(AttitudeEphemeris.class, packet -> digest[0] += digest(packet)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            System.out.println(digest[0]);
        });
    }

    private static long digest(AttitudeEphemeris packet) {
        long sum = packet.apid()
                + packet.sequenceCount()
                + packet.spacecraft()
                + packet.time().epochNanos()
                + packet.ephemerisTime().epochNanos()
                + packet.attitudeTime().epochNanos();
        for (int i = 0; i < 3; i++) {
            sum += Float.floatToRawIntBits(packet.position(i)) + (long) Float.floatToRawIntBits(packet.velocity(i));
        }
        for (int i = 0; i < 4; i++) {
            sum += Float.floatToRawIntBits(packet.quaternion(i));
        }
        return sum;
    }
}
