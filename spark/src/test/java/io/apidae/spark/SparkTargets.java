package io.apidae.spark;

import io.apidae.missions.snpp.Snpp;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Transmitter;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.spark.launcher.JavaModuleOptions;

/** Makes large files from real packets, and times each {@link TimedRead} of them in a JVM of its own. */
public final class SparkTargets {
    private static final int ROUNDS = 5;

    /** The JVM is still compiling Spark during the first read, on any core that is free. */
    private record Run(double first, double second, double megabytesResident) {}

    private SparkTargets() {}

    public static void main(String[] args) throws Exception {
        long size = (long) (Double.parseDouble(args[0]) * 1e9);
        Path folder = Files.createTempDirectory("apidae-spark");
        Path large = folder.resolve("large");
        Path small = folder.resolve("small");
        try {
            write(small, "noaa20-apid11.pkts", Input.PACKETS, size / 10);
            write(large, "noaa20-apid11.pkts", Input.PACKETS, size);
            Map<String, List<Run>> runs = new LinkedHashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                for (String side : List.of("library 1", "library 2", "spark 1", "spark 2", "rows 1", "rows 2")) {
                    runs.computeIfAbsent(side, key -> new ArrayList<>())
                            .add(run(side, "AttitudeEphemeris", small, large));
                }
            }
            report("first read", runs, run -> size / run.first / 1e6);
            report("second read", runs, run -> size / run.second / 1e6);
            System.out.printf(
                    Locale.ROOT,
                    "spark 2: at most %.0f MB resident%n",
                    runs.get("spark 2").stream()
                            .mapToDouble(Run::megabytesResident)
                            .max()
                            .orElseThrow());
            System.out.printf(
                    Locale.ROOT,
                    "spark 2, a tenth of the file: %.0f MB resident%n",
                    run("spark 2", "AttitudeEphemeris", small, small).megabytesResident);
            write(small, "viirs-m4-m5.pkts", Input.CADU, size / 50);
            write(large, "viirs-m4-m5.pkts", Input.CADU, size / 5);
            System.out.printf(
                    Locale.ROOT,
                    "rows 1, every field of VIIRS from CADUs: %.0f MB/s%n",
                    size / 5e6 / run("rows 1", "ViirsDetector", small, large).second);
        } finally {
            for (Path path : List.of(large, small, folder)) {
                Files.deleteIfExists(path);
            }
        }
    }

    /** Takes medians: on a shared machine, the best of several would favour the side whose runs are shorter. */
    private static void report(String read, Map<String, List<Run>> runs, ToDoubleFunction<Run> rate) {
        System.out.println(read);
        Map<String, Double> medians = new HashMap<>();
        runs.forEach((side, its) -> {
            double[] rates = its.stream().mapToDouble(rate).sorted().toArray();
            medians.put(side, rates[ROUNDS / 2]);
            System.out.printf(
                    Locale.ROOT,
                    "  %-10s %5.0f MB/s, from %.0f to %.0f%n",
                    side,
                    rates[ROUNDS / 2],
                    rates[0],
                    rates[ROUNDS - 1]);
        });
        judge("  Spark's rate on one core, over the library's", medians.get("spark 1") / medians.get("library 1"), 0.5);
        judge("  Spark's rate on two cores, over that on one", medians.get("spark 2") / medians.get("spark 1"), 1.7);
    }

    private static void judge(String what, double ratio, double least) {
        System.out.printf(
                Locale.ROOT, "%s: %.2f; target %.1f %s%n", what, ratio, least, ratio >= least ? "met" : "MISSED");
    }

    /** Repeats a real file's packets, with counts that run on. */
    private static void write(Path file, String name, Input form, long size) throws IOException {
        List<byte[]> packets = Recordings.packetsOf(Recordings.real("snpp/" + name));
        int[] counts = new int[PrimaryHeader.IDLE_APID];
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            Transmitter transmitter = Transmitter.of(new Snpp().links().get(0), Input.CADU, out);
            while (Files.size(file) < size) {
                for (byte[] packet : packets) {
                    ByteBuffer.wrap(packet).putShort(2, (short)
                            ((packet[2] & 0xC0) << 8 | (counts[PrimaryHeader.apid(packet, 0)]++ & 0x3FFF)));
                    if (form == Input.PACKETS) {
                        out.write(packet);
                    } else {
                        transmitter.send(16, packet, 0, packet.length);
                    }
                }
            }
            transmitter.finish();
        }
    }

    private static Run run(String side, String packet, Path warmUp, Path file)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                Command.java(), "-Xmx600m", "-XX:+UseParallelGC", "-cp", System.getProperty("java.class.path")));
        words.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        words.addAll(List.of(TimedRead.class.getName(), side, packet, warmUp.toString(), file.toString()));
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        List<String> lines = process.inputReader().lines().toList();
        if (process.waitFor() != 0) {
            throw new IOException(String.join("\n", lines));
        }
        return new Run(
                Double.parseDouble(lines.get(lines.size() - 3)),
                Double.parseDouble(lines.get(lines.size() - 2)),
                Double.parseDouble(lines.get(lines.size() - 1)));
    }
}
