package io.apidae.benchmarks;

import io.apidae.runtime.coding.ReedSolomon;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Copies codewords and corrects the copy. An operation is a byte of a codeword: ops/us is MB/s. */
@State(Scope.Thread)
@Fork(2)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(Codewords.BYTES)
public class ReedSolomonBenchmark {
    static final int ERRORS = 16;

    private final Workload clean = new Codewords(0);
    private final Workload damaged = new Codewords(ERRORS);
    private final ReedSolomon code = Codewords.code();
    private final byte[] out = new byte[Codewords.BYTES];
    private Workload last = clean;
    private int mended;

    @TearDown(Level.Iteration)
    public void checkTheCodewords() {
        Agreement.requireSameBytes("Apidae", last.expected(), out);
        int errors = last.equals(clean) ? 0 : ERRORS * Codewords.BYTES / Codewords.LENGTH;
        Agreement.require("the number of symbols mended", errors, mended);
    }

    @Benchmark
    public void clean() {
        decode(clean);
    }

    @Benchmark
    public void damaged() {
        decode(damaged);
    }

    private void decode(Workload workload) {
        last = workload;
        mended = 0;
        System.arraycopy(workload.input(), 0, out, 0, out.length);
        for (int at = 0; at < out.length; at += Codewords.LENGTH) {
            mended += code.decode(out, at);
        }
    }
}
