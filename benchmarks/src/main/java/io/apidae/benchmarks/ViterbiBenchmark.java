package io.apidae.benchmarks;

import io.apidae.runtime.viterbi.Viterbi;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Decodes noisy symbols on JVMs with different options. An operation is a decoded bit: ops/us is Mbit/s. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(NoisySymbols.BITS)
public class ViterbiBenchmark {
    private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";
    private static final int MARGIN = 2 * Viterbi.OVERLAP;

    private final Workload workload = new NoisySymbols();
    private final Viterbi viterbi = new Viterbi();
    private final byte[] symbols = new byte[2 * NoisySymbols.BITS + 2 * MARGIN];
    private final byte[] out = new byte[NoisySymbols.BITS / 8];

    @Setup
    public void putTheSymbolsBetweenErasures() {
        System.arraycopy(workload.input(), 0, symbols, MARGIN, workload.input().length);
    }

    @TearDown(Level.Iteration)
    public void checkTheBits() {
        Agreement.requireSameBytes("Apidae", workload.expected(), out);
    }

    @Benchmark
    @Fork(value = 2, jvmArgsAppend = VECTOR_API)
    public byte[] vectors() {
        return decode();
    }

    @Benchmark
    @Fork(
            value = 2,
            jvmArgsAppend = {VECTOR_API, "-XX:UseAVX=2"})
    public byte[] avx2() {
        return decode();
    }

    @Benchmark
    @Fork(2)
    public byte[] packed() {
        return decode();
    }

    private byte[] decode() {
        viterbi.decode(symbols, MARGIN, NoisySymbols.BITS, out, 0);
        return out;
    }
}
