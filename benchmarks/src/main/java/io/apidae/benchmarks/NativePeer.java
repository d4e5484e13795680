package io.apidae.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A contender of {@code src/main/c}, which {@code benchmarks/build-peers} builds where its library is installed. */
record NativePeer(String name, String program, Supplier<Workload> source) {
    private static final int UNAVAILABLE = 77;

    /** Returns its operations per microsecond, having checked its output; or nothing if it cannot run here. */
    OptionalDouble measure(double seconds) throws IOException, InterruptedException {
        Path folder = Path.of(System.getProperty("apidae.peers", "target/peers"));
        Path executable = folder.resolve(program);
        if (!Files.isExecutable(executable)) {
            return OptionalDouble.empty();
        }
        Workload workload = source.get();
        Path input = Files.write(folder.resolve(name + ".in"), workload.input());
        Path output = folder.resolve(name + ".out");
        Files.deleteIfExists(output);
        Process process = new ProcessBuilder(
                        executable.toString(), input.toString(), output.toString(), Double.toString(seconds))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String passes = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        if (process.waitFor() == UNAVAILABLE) {
            return OptionalDouble.empty();
        }
        Agreement.require("the exit status of " + program, 0, process.exitValue());
        Agreement.requireSameBytes(name, workload.expected(), Files.readAllBytes(output));
        return OptionalDouble.of(Double.parseDouble(passes) * workload.operations());
    }
}
