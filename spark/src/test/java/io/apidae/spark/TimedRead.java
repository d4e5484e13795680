package io.apidae.spark;

import io.apidae.missions.snpp.AttitudeEphemeris;
import io.apidae.missions.snpp.Snpp;
import io.apidae.reader.TelemetryReader;
import io.apidae.runtime.Handlers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;

/** Reads every field of a small file and then of a large one. It prints the seconds of the latter, and the most megabytes that were resident. */
public final class TimedRead {
    private TimedRead() {}

    public static void main(String[] args) throws IOException {
        int cores = Integer.parseInt(args[0].split(" ", -1)[1]);
        Consumer<String> read =
                args[0].startsWith("spark") ? spark(cores, args[1]) : file -> library(cores, Path.of(file));
        read.accept(args[2]);
        long start = System.nanoTime();
        read.accept(args[3]);
        // Each of the library's threads has read the whole file.
        System.out.println((System.nanoTime() - start) / 1e9 / (args[0].startsWith("spark") ? 1 : cores));
        System.out.println(Files.readAllLines(Path.of("/proc/self/status")).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                        .sum()
                / 1e3);
        System.exit(0);
    }

    /** The sink that does nothing still has Spark make a row of every column. */
    private static Consumer<String> spark(int cores, String packet) {
        SparkSession spark = SparkSession.builder()
                .master("local[" + cores + "]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .getOrCreate();
        return file -> spark.read()
                .format("apidae")
                .option("mission", "snpp")
                .option("packet", packet)
                .option("strict", packet.equals("AttitudeEphemeris"))
                .load(file)
                .drop("_file", "_offset")
                .write()
                .format("noop")
                .mode("append")
                .save();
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
