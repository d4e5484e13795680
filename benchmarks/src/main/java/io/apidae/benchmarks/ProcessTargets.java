package io.apidae.benchmarks;

import io.apidae.runtime.link.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Measures the command as a whole process. Inputs are in the page cache; tables are written to files, and other output is discarded. */
public final class ProcessTargets {
    private static final List<String> USUAL =
            List.of("start", "schema", "types", "packets", "soft", "jsonl", "csv", "npz", "parquet", "viirs", "memory");
    private static final int RUNS = 3;
    private static final int SHORT_RUNS = 11;
    private static final double MOST_MEGABYTES = 256;

    /** What still counts as the same memory: the JIT compiler's share varies from run to run. */
    private static final double MOST_GROWTH = 1.1;

    private static final String ORBIT = "snpp/noaa20-apid11.pkts";
    private static final String SCANS = "snpp/viirs-m4-m5.pkts";

    private final String launcher;
    private final long size;
    private final Path work;
    private final Path tables;
    private @Nullable LongInput orbit;

    private ProcessTargets(String launcher, double scale) throws IOException {
        this.launcher = launcher;
        size = (long) (4e8 * scale);
        work = Files.createTempDirectory("apidae-benchmark");
        tables = work.resolve("tables");
    }

    /** Takes the launcher's path, and then the arguments of {@code benchmarks/process}. */
    public static void main(String[] args) throws IOException, InterruptedException, SQLException {
        List<String> names = new ArrayList<>(List.of(args).subList(1, args.length));
        double scale = 1;
        int flag = names.indexOf("--scale");
        if (flag >= 0 && flag + 1 < names.size() && names.get(flag + 1).matches("\\d*\\.?\\d+")) {
            scale = Double.parseDouble(names.remove(flag + 1));
            names.remove(flag);
        }
        if (scale < 0.01 || !USUAL.containsAll(names)) {
            refuse("usage: process [--no-build] [--scale 0.01 or more] [" + String.join("|", USUAL) + "]...");
        }
        if (!Files.isDirectory(Inputs.folder())) {
            refuse("no data folder at " + Inputs.folder() + "; name one in APIDAE_DATA");
        }
        ProcessTargets targets = new ProcessTargets(args[0], scale);
        try {
            for (String name : names.isEmpty() ? USUAL : names) {
                targets.measure(name);
            }
        } finally {
            Program.remove(targets.work);
        }
    }

    private void measure(String name) throws IOException, InterruptedException, SQLException {
        switch (name) {
            case "start" ->
                besideJava(
                        "start-up, 7 CADUs to JSON Lines",
                        decode("jsonl", Inputs.folder().resolve("snpp/cris-7.cadu")),
                        4);
            case "schema" -> smallSchema();
            case "types" -> manyTypes();
            case "packets" -> packets();
            case "soft" -> softSymbols();
            case "jsonl", "csv" -> orbit(name, 6);
            case "npz" -> orbit(name, 4);
            case "parquet" -> besideDuckDb(orbit(name, 9));
            case "viirs" -> viirs();
            default -> {
                for (String format : List.of("packets", "jsonl", "csv", "npz", "parquet")) {
                    memory(format);
                }
            }
        }
    }

    private static void besideJava(String what, Program ours, double target) throws IOException, InterruptedException {
        ours.seconds(1); // The launcher may have its class archive to make.
        double java = Program.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-version")
                .seconds(SHORT_RUNS);
        double seconds = ours.seconds(SHORT_RUNS);
        report(
                seconds <= target * java,
                "%s: %.3f s, java -version %.3f s: %.1f times; target %.0f",
                what,
                seconds,
                java,
                seconds / java,
                target);
    }

    private static double besideMd5(String what, Program ours, Path input, double target)
            throws IOException, InterruptedException {
        double md5 = Program.of("md5sum", input).seconds(RUNS);
        double seconds = ours.seconds(RUNS);
        report(
                seconds <= target * md5,
                "%s, %.0f MB: %.2f s, md5sum %.2f s: %.2f times; target %.1f",
                what,
                Files.size(input) / 1e6,
                seconds,
                md5,
                seconds / md5,
                target);
        return seconds;
    }

    private Program firstDecode(Path schema, Path input) {
        Path cache = work.resolve("cache");
        return Program.of(launcher, "decode", "--schema", schema, input)
                .with("APIDAE_CACHE", cache)
                .emptying(cache);
    }

    private void smallSchema() throws IOException, InterruptedException {
        Path schema = Files.writeString(work.resolve("orbit.yaml"), """
apidae: 1
packets:
  Orbit:
    apid: 11
    trailing: true
    fields:
      - {name: time, type: cds}
      - {name: spacecraft, type: u8}
      - {name: ephemeris_time, type: cds}
      - {name: position, type: f32, count: 3, unit: m}
""");
        Path input = Files.write(work.resolve("orbit.pkts"), Arrays.copyOf(Inputs.read(ORBIT), 7100));
        besideJava("first decode with a ten-line schema", firstDecode(schema, input), 15);
    }

    private void manyTypes() throws IOException, InterruptedException {
        int fields = 40;
        Path schema = Files.writeString(
                work.resolve("many.xml"), GenerationScale.xtce(new GenerationScale.Shape(3000, 2000, fields, 4)));
        ByteBuffer packets = ByteBuffer.allocate(100 * (10 + 2 * fields));
        for (int i = 0; packets.hasRemaining(); i++) {
            int type = i % 10 * 299;
            packets.putShort((short) (type % 2000))
                    .putShort((short) (0xC000 | (i / 10)))
                    .putShort((short) (3 + 2 * fields))
                    .putInt(type)
                    .put(new byte[2 * fields]);
        }
        Program ours = firstDecode(schema, Files.write(work.resolve("many.pkts"), packets.array()))
                .with("JAVA_OPTS", "-Xmx256m");
        long start = System.nanoTime();
        Agreement.require(
                "the rows that are ok",
                100L,
                ours.lines().stream().filter(line -> line.contains("\"ok\"")).count());
        report(
                true,
                "first decode with 3,000 types of 40 fields, 10 of them met, at -Xmx256m: %.1f s",
                (System.nanoTime() - start) / 1e9);
    }

    private void packets() throws IOException, InterruptedException {
        LongInput input = LongInput.viirs(Input.CADU, size * 5 / 2);
        Program ours = decode("packets", input.file());
        Agreement.require(
                "the bytes written", input.packetBytes(), ours.written().bytes());
        besideMd5("CADUs to packets", ours, input.file(), 1.5);
        Files.delete(input.file());
    }

    private void softSymbols() throws IOException, InterruptedException {
        LongInput input = LongInput.viirs(Input.SOFT, size * 5 / 2);
        Program ours = decode("packets", input.file());
        Agreement.require(
                "the bytes written", input.packetBytes(), ours.written().bytes());
        double rate = Files.size(input.file()) / 2e6 / ours.seconds(RUNS);
        double volk = new NativePeer("volk.spiral", "volk-viterbi", NoisySymbols::new)
                .measure(2)
                .orElse(Double.NaN);
        report(
                rate >= volk,
                "soft symbols to packets, %.0f MB: %.0f Mbit/s, VOLK's kernel %.0f: %.2f times; target 1",
                Files.size(input.file()) / 1e6,
                rate,
                volk,
                rate / volk);
        Files.delete(input.file());
    }

    private double orbit(String format, double target) throws IOException, InterruptedException {
        Program ours = decode(format, "--strict", orbit().file());
        if (format.equals("jsonl")) {
            Agreement.require(
                    "the lines written", orbit().packets(), ours.written().lines());
        }
        return besideMd5("APID 11 to " + format, ours, orbit().file(), target);
    }

    /** DuckDB has the table in memory before it is timed. */
    private void besideDuckDb(double seconds) throws IOException, SQLException {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duck.createStatement()) {
            statement.execute("set threads = 1; create table orbit as from '"
                    + tables.resolve("AttitudeEphemeris.parquet") + "'");
            long start = System.nanoTime();
            long rows =
                    statement.executeUpdate("copy orbit to '" + work.resolve("duck.parquet") + "' (compression zstd)");
            double theirs = (System.nanoTime() - start) / 1e9;
            Agreement.require("the rows written", orbit().packets(), rows);
            report(
                    seconds < theirs,
                    "DuckDB writes that table on one thread in %.2f s: %.2f times; target under 1",
                    theirs,
                    seconds / theirs);
        }
    }

    private void viirs() throws IOException, InterruptedException {
        Path input = LongInput.packets(SCANS, size).file();
        besideMd5("VIIRS zones.samples to parquet", decode("parquet", "--fields=zones.samples", input), input, 30);
        Files.delete(input);
        Path real = Inputs.folder().resolve(SCANS);
        decode("parquet", "--fields=zones.samples", real).seconds(1);
        double ratio = (double) Files.size(tables.resolve("ViirsDetector.parquet")) / (double) Files.size(real);
        report(ratio <= 1.3, "its file, of scans that do not repeat: %.2f times the input; target 1.3", ratio);
    }

    /** The longer stream repeats the file, so its counts jump where the file starts again. */
    private void memory(String format) throws IOException, InterruptedException {
        Program ours = decode(format, "-");
        long bytes = size / 2 / 71 * 71;
        double small = ours.peakMegabytes(orbit().file(), bytes);
        double large = ours.peakMegabytes(orbit().file(), 10 * bytes);
        report(
                Math.max(small, large) < MOST_MEGABYTES && large <= MOST_GROWTH * small,
                "resident, APID 11 to %s: %.0f MB at %.1f GB, %.0f MB at %.1f GB; target under 256, within a tenth",
                format,
                small,
                bytes / 1e9,
                large,
                bytes / 1e8);
    }

    private LongInput orbit() throws IOException {
        if (orbit == null) {
            orbit = LongInput.packets(ORBIT, size);
        }
        return orbit;
    }

    private Program decode(String format, Object... more) {
        List<Object> words = new ArrayList<>(List.of(launcher, "decode", "--mission", "snpp", "--format", format));
        words.addAll(format.matches("jsonl|packets") ? List.of() : List.of("--out", tables));
        words.addAll(List.of(more));
        return Program.of(words.toArray()).emptying(tables);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one method.
    private static void report(boolean met, String format, Object... values) {
        System.out.println((met ? "met     " : "MISSED  ") + String.format(Locale.ROOT, format, values));
    }

    private static void refuse(String message) {
        System.err.println("benchmarks: " + message);
        System.exit(2);
    }
}
