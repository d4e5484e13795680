package io.apidae.runtime.viterbi;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Jvm;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts JVMs with various options, and sees which kernel each takes and what it prints. */
class KernelChoiceTest {

    @Test
    void takesThePackedKernelInSilenceWithoutTheModule() throws Exception {
        assertThat(Jvm.onClassPath(Probe.class)).containsExactly("PackedKernel agrees");
        assertThat(Jvm.onModulePath(Probe.class)).containsExactly("PackedKernel agrees");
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
        assertThat(Jvm.onClassPath(Probe.class, Jvm.VECTORS, option)).endsWith("PackedKernel agrees");
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    @EnabledOnOs(architectures = {"amd64", "x86_64", "aarch64"})
    void givesTheSameBitsOnNarrowerVectors(int bytes) throws Exception {
        assertThat(Jvm.onClassPath(Probe.class, Jvm.VECTORS, "-XX:MaxVectorSize=" + bytes))
                .endsWith("VectorKernel agrees");
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64", "aarch64"})
    void takesTheVectorKernelOnTheModulePath() throws Exception {
        assertThat(Jvm.onModulePath(Probe.class, Jvm.VECTORS)).endsWith("VectorKernel agrees");
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64", "aarch64"})
    void loadsTheModuleInSilenceOnlyWhereThatIsGranted() throws Exception {
        assertThat(Jvm.onClassPath(WarmUp.class, "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"))
                .containsExactly("warm");
        assertThat(Jvm.onClassPath(WarmUp.class)).containsExactly("absent");
    }

    static final class WarmUp {
        public static void main(String[] args) throws InterruptedException {
            while (!Viterbi.VECTORS.isSettled()) {
                Thread.sleep(10);
            }
            System.out.println(Viterbi.VECTORS.kernelIfWarm() == null ? "absent" : "warm");
        }
    }

    static final class Probe {
        public static void main(String[] args) {
            Kernel kernel = Viterbi.VECTORS.kernelIfFaster();
            kernel = kernel == null ? new PackedKernel() : kernel;
            int bits = kernel.batchBits();
            byte[] symbols = Symbols.random(bits, 1);
            byte[] out = new byte[bits / 8];
            kernel.decodeBatch(symbols, Symbols.START, bits, Viterbi.OVERLAP, out, 0);
            boolean agrees = Arrays.equals(out, PlainViterbi.decode(symbols, Symbols.START, bits));
            System.out.println(kernel.getClass().getSimpleName() + (agrees ? " agrees" : " differs"));
        }
    }
}
