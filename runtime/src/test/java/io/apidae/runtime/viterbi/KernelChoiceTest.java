package io.apidae.runtime.viterbi;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts JVMs with various options, and sees which kernel each takes and what it prints. */
class KernelChoiceTest {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector";

    @Test
    void takesThePackedKernelInSilenceWithoutTheModule() throws Exception {
        assertThat(onClassPath()).containsExactly("PackedKernel agrees");
        assertThat(onModulePath()).containsExactly("PackedKernel agrees");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Xint",
                "-XX:TieredStopAtLevel=1",
                "-XX:TieredStopAtLevel=3",
                "-XX:MaxVectorSize=8",
                "--limit-modules=java.base"
            })
    void takesThePackedKernelWhereVectorsWouldBeSlow(String option) throws Exception {
        assertThat(onClassPath(VECTORS, option)).endsWith("PackedKernel agrees");
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    @EnabledOnOs(architectures = {"amd64", "x86_64", "aarch64"})
    void givesTheSameBitsOnNarrowerVectors(int bytes) throws Exception {
        assertThat(onClassPath(VECTORS, "-XX:MaxVectorSize=" + bytes)).endsWith("VectorKernel agrees");
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64", "aarch64"})
    void takesTheVectorKernelOnTheModulePath() throws Exception {
        assertThat(onModulePath(VECTORS)).endsWith("VectorKernel agrees");
    }

    private static List<String> onClassPath(String... options) throws Exception {
        String path = home(Viterbi.class) + File.pathSeparator + testClasses();
        return java(options, "-cp", path, Probe.class.getName());
    }

    private static List<String> onModulePath(String... options) throws Exception {
        String patch = "--patch-module=io.apidae.runtime=" + testClasses();
        return java(options, "-p", home(Viterbi.class), patch, "-m", "io.apidae.runtime/" + Probe.class.getName());
    }

    private static String testClasses() throws Exception {
        return home(Probe.class) + File.pathSeparator + home(Seeds.class);
    }

    private static String home(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private static List<String> java(String[] options, String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    static final class Probe {
        public static void main(String[] args) {
            Kernel kernel = VectorSupport.kernelIfFaster();
            kernel = kernel == null ? new PackedKernel() : kernel;
            int bits = kernel.batchBits();
            byte[] symbols = Symbols.random(bits, 1);
            byte[] out = new byte[bits / 8];
            kernel.decodeBatch(symbols, Symbols.START, bits, out, 0);
            boolean agrees = Arrays.equals(out, PlainViterbi.decode(symbols, Symbols.START, bits));
            System.out.println(kernel.getClass().getSimpleName() + (agrees ? " agrees" : " differs"));
        }
    }
}
