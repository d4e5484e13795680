package io.apidae.benchmarks;

import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.codec.RiceDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Decodes real VIIRS zones. An operation is a sample: ops/us is millions a second. */
@State(Scope.Thread)
@Fork(2)
@OperationsPerInvocation(ViirsZones.SAMPLES)
public class RiceBenchmark {
    private final Workload zones = new ViirsZones();
    private final byte[] input = zones.input();
    private final RiceDecoder decoder = new RiceDecoder(15, false, 8, 128, true);
    private final int[] out = new int[ViirsZones.SAMPLES];

    @TearDown(Level.Iteration)
    public void checkTheSamples() {
        ByteBuffer bytes = ByteBuffer.allocate(2 * out.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int sample : out) {
            bytes.putShort((short) sample);
        }
        Agreement.requireSameBytes("Apidae", zones.expected(), bytes.array());
    }

    @Benchmark
    public int[] apidae() {
        int done = 0;
        for (int at = 0; at < input.length; at += 4 + Bits.u16(input, at + 2)) {
            decoder.decode(input, at + 4, Bits.u16(input, at + 2), Bits.u16(input, at));
            decoder.copyTo(out, done);
            done += Bits.u16(input, at);
        }
        return out;
    }
}
