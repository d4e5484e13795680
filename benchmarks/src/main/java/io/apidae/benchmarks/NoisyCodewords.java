package io.apidae.benchmarks;

import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.ldpc.Ar4ja;
import io.apidae.runtime.ldpc.C2;
import io.apidae.runtime.ldpc.LdpcCode;
import io.apidae.runtime.turbo.TurboCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random frames as turbo or LDPC codewords, 0.3 dB above the Eb/N0 that is published for a frame error rate of 1e-4. */
final class NoisyCodewords implements Workload {
    /** The codewords of one pass. */
    static final int COUNT = 32;

    private static final int ITPP_UNIT = 4096;
    private static final int TURBO_TAIL = 4;

    /** How IT++ is to decode them, in the order of {@code itpp-codes.cpp}. */
    enum Decoder {
        LDPC,
        MAX_LOG,
        LOG_MAP
    }

    final IterativeCode code;
    final byte[] symbols;
    private final Decoder peer;
    private final byte[] data;
    private final double likelihood;

    NoisyCodewords(IterativeCode code, double published, Decoder peer) {
        this.code = code;
        this.peer = peer;
        data = new byte[COUNT * code.dataBytes()];
        symbols = new byte[COUNT * code.symbols()];
        double noise = Math.sqrt(symbols.length / (16.0 * data.length * Math.pow(10, (published + 0.3) / 10)));
        double amplitude = 127 / (1 + 3 * noise);
        likelihood = -2 * ITPP_UNIT / (amplitude * noise * noise);
        Random random = new Random(1);
        random.nextBytes(data);
        IterativeCode.Encoder encoder = code.newEncoder();
        for (int i = 0; i < COUNT; i++) {
            encoder.encode(data, i * code.dataBytes(), symbols, i * code.symbols());
        }
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Math.max(
                    -127, Math.min(127, Math.round(amplitude * (2 * symbols[i] - 1 + noise * random.nextGaussian()))));
        }
    }

    static NoisyCodewords c2() {
        return new NoisyCodewords(new C2(), 3.9, Decoder.LDPC);
    }

    static NoisyCodewords ar4ja() {
        return new NoisyCodewords(new Ar4ja(4096, 1), 1.2, Decoder.LDPC);
    }

    static NoisyCodewords turbo(Decoder peer) {
        return new NoisyCodewords(new TurboCode(8920, 3), 0.4, peer);
    }

    @Override
    public byte[] input() {
        int bits = Byte.SIZE * code.dataBytes();
        int[] structure;
        int[] order;
        int zeros = 0;
        if (code instanceof LdpcCode ldpc) {
            List<int[]> checks = ldpc.parityChecks();
            structure = IntStream.range(0, checks.size())
                    .flatMap(check -> IntStream.of(checks.get(check)).flatMap(bit -> IntStream.of(check, bit)))
                    .toArray();
            zeros = ldpc.leadingZeros();
            order = IntStream.rangeClosed(
                            -zeros,
                            checks.stream().flatMapToInt(IntStream::of).max().orElseThrow() - zeros)
                    .toArray();
        } else {
            structure =
                    IntStream.range(0, bits).map(((TurboCode) code)::permuted).toArray();
            // IT++ has a's tail and then b's, with an input that the standard does not send.
            IntStream tailOfA =
                    IntStream.range(bits, bits + TURBO_TAIL).flatMap(step -> IntStream.of(3 * step, 3 * step + 1));
            IntStream tailOfB = IntStream.range(bits, bits + TURBO_TAIL)
                    .flatMap(step -> IntStream.of(code.symbols(), 3 * step + 2));
            order = IntStream.concat(IntStream.range(0, 3 * bits), IntStream.concat(tailOfA, tailOfB))
                    .toArray();
        }
        int[] header = {List.of(Decoder.values()).indexOf(peer), bits, zeros, order.length, COUNT, structure.length};
        ByteBuffer input =
                ByteBuffer.allocate(Integer.BYTES * (header.length + structure.length + COUNT * order.length));
        IntBuffer words =
                input.order(ByteOrder.nativeOrder()).asIntBuffer().put(header).put(structure);
        for (int word = 0; word < COUNT; word++) {
            for (int at : order) {
                words.put(
                        at < 0
                                ? 100 * ITPP_UNIT
                                : at < code.symbols() ? (int) (likelihood * symbols[word * code.symbols() + at]) : 0);
            }
        }
        return input.array();
    }

    @Override
    public byte[] expected() {
        return data;
    }

    @Override
    public int operations() {
        return Byte.SIZE * data.length;
    }
}
