package io.apidae.benchmarks;

import io.apidae.runtime.iterative.IterativeCode;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Decodes noisy turbo and LDPC codewords. An operation is a bit of a frame: ops/us is Mbit/s. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 2, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class BlockCodeBenchmark {
    /** One code's codewords and decoder. */
    @State(Scope.Thread)
    public abstract static class Job {
        private final NoisyCodewords input;
        private final IterativeCode.Decoder decoder;
        private final byte[] out;

        Job(NoisyCodewords input) {
            this.input = input;
            decoder = input.code.newDecoder();
            out = new byte[input.expected().length];
        }

        @TearDown(Level.Iteration)
        public void checkTheFrames() {
            Agreement.requireSameBytes("Apidae", input.expected(), out);
        }

        byte[] decode() {
            for (int i = 0; i < NoisyCodewords.COUNT; i++) {
                decoder.decode(input.symbols, i * input.code.symbols(), out, i * input.code.dataBytes());
            }
            return out;
        }
    }

    /** C2. */
    public static class NearEarth extends Job {
        public NearEarth() {
            super(NoisyCodewords.c2());
        }
    }

    /** AR4JA at rate 1/2, on 4,096 bits. */
    public static class DeepSpace extends Job {
        public DeepSpace() {
            super(NoisyCodewords.ar4ja());
        }
    }

    /** Turbo at rate 1/3, on 8,920 bits. */
    public static class Turbo extends Job {
        public Turbo() {
            super(NoisyCodewords.turbo(NoisyCodewords.Decoder.MAX_LOG));
        }
    }

    @Benchmark
    @OperationsPerInvocation(NoisyCodewords.COUNT * 7136)
    public byte[] c2(NearEarth job) {
        return job.decode();
    }

    @Benchmark
    @OperationsPerInvocation(NoisyCodewords.COUNT * 4096)
    public byte[] ar4ja(DeepSpace job) {
        return job.decode();
    }

    @Benchmark
    @OperationsPerInvocation(NoisyCodewords.COUNT * 8920)
    public byte[] turbo(Turbo job) {
        return job.decode();
    }
}
