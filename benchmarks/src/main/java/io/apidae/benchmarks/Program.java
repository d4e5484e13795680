package io.apidae.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command line, measured from outside. A run that fails stops the benchmark. */
record Program(
        List<String> words,
        Map<String, String> environment,
        @Nullable Path scratch) {
    private static final int CHUNK = 1 << 16;

    record Written(long bytes, long lines) {}

    static Program of(Object... words) {
        return new Program(Arrays.stream(words).map(Object::toString).toList(), Map.of(), null);
    }

    Program with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new Program(words, more, scratch);
    }

    /** Has a folder emptied before each run. */
    Program emptying(Path folder) {
        return new Program(words, environment, folder);
    }

    static void remove(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Returns the median time from start to exit, with the output discarded. */
    double seconds(int runs) throws IOException, InterruptedException {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            ProcessBuilder ready = prepare(Redirect.DISCARD);
            long start = System.nanoTime();
            await(ready.start());
            times[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    List<String> lines() throws IOException, InterruptedException {
        Process process = start(Redirect.PIPE);
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        await(process);
        return text.lines().toList();
    }

    /** Counts what one run writes, to show that the timed runs do the whole work. */
    Written written() throws IOException, InterruptedException {
        Process process = start(Redirect.PIPE);
        InputStream out = process.getInputStream();
        byte[] chunk = new byte[CHUNK];
        long bytes = 0;
        long lines = 0;
        for (int length = out.read(chunk); length >= 0; length = out.read(chunk)) {
            bytes += length;
            for (int i = 0; i < length; i++) {
                lines += chunk[i] == '\n' ? 1 : 0;
            }
        }
        await(process);
        return new Written(bytes, lines);
    }

    /** Pipes in the file, again and again up to so many bytes, and returns the peak resident size in MB. */
    double peakMegabytes(Path file, long bytes) throws IOException, InterruptedException {
        Process process = start(Redirect.DISCARD);
        byte[] chunk = new byte[CHUNK];
        long peak;
        try (OutputStream pipe = process.getOutputStream()) {
            for (long sent = 0; sent < bytes; ) {
                try (InputStream in = Files.newInputStream(file)) {
                    for (int length = in.read(chunk); length >= 0 && sent < bytes; length = in.read(chunk)) {
                        pipe.write(chunk, 0, length);
                        sent += length;
                    }
                }
            }
            peak = peakKibibytes(process);
        }
        while (!process.waitFor(5, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKibibytes(process));
        }
        await(process);
        if (peak == 0) {
            throw new IllegalStateException("cannot read the resident size from /proc");
        }
        return peak * 1024 / 1e6;
    }

    private static long peakKibibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0; // The process has just ended.
        }
    }

    private Process start(Redirect out) throws IOException {
        return prepare(out).start();
    }

    private ProcessBuilder prepare(Redirect out) throws IOException {
        if (scratch != null) {
            remove(scratch);
        }
        ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(out);
        builder.environment().putAll(environment);
        return builder;
    }

    private void await(Process process) throws IOException, InterruptedException {
        String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", words) + " failed:\n" + messages);
        }
    }
}
