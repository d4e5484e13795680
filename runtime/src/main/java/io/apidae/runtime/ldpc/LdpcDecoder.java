package io.apidae.runtime.ldpc;

import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.iterative.Likelihood;
import io.apidae.runtime.simd.KernelChoice;
import io.apidae.runtime.simd.VectorSupport;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Layered belief propagation, until every check holds. */
final class LdpcDecoder implements IterativeCode.Decoder {
    static final VectorSupport<LayerKernel> VECTORS =
            new VectorSupport<>(LayerKernel.class, "VectorLayerKernel", LdpcDecoder::exercise);

    private static final int MOST_ITERATIONS = 100;
    private static final int SYMBOLS_BEFORE_VECTORS = 1 << 17;

    /** Beyond what all of a bit's checks can overturn. */
    private static final short CERTAIN = 16 * LayerKernel.SUREST;

    private final LdpcCode code;
    private final int size;
    private final int[][] starts;
    private final int[][] shifts;
    private final short[][] messages;
    private final short[] beliefs;
    private final KernelChoice<LayerKernel> kernels =
            new KernelChoice<>(new LayerKernel(), VECTORS, SYMBOLS_BEFORE_VECTORS);

    LdpcDecoder(LdpcCode code) {
        this.code = code;
        size = code.checks.size();
        List<ParityChecks.Layer> layers = code.checks.layers();
        starts = layers.stream()
                .map(layer -> IntStream.of(layer.columns).map(this::start).toArray())
                .toArray(int[][]::new);
        shifts = layers.stream().map(layer -> layer.shifts).toArray(int[][]::new);
        messages = Stream.of(shifts)
                .map(edges -> new short[edges.length * (size + LayerKernel.MOST_LANES)])
                .toArray(short[][]::new);
        beliefs = new short[start(code.checks.width())];
    }

    private static Runnable exercise(LayerKernel kernel) {
        LdpcDecoder decoder = new LdpcDecoder(new Ar4ja(1024, 1));
        return () -> {
            // With certain zeros a layer holds, and with erasures it does not.
            for (int belief = 0; belief < 2; belief++) {
                Arrays.fill(decoder.beliefs, (short) belief);
                kernel.holds(decoder.beliefs, decoder.starts[4], decoder.shifts[4], 95);
                kernel.update(decoder.beliefs, decoder.messages[4], decoder.starts[4], decoder.shifts[4], 63);
            }
        };
    }

    @Override
    public int decode(byte[] symbols, int at, byte[] data, int offset) {
        return decode(kernels.next(code.symbols()), symbols, at, data, offset);
    }

    int decode(LayerKernel kernel, byte[] symbols, int at, byte[] data, int offset) {
        load(symbols, at);
        for (int iteration = 0; !holds(kernel); iteration++) {
            if (iteration == MOST_ITERATIONS) {
                return IterativeCode.FAILED;
            }
            for (int layer = 0; layer < starts.length; layer++) {
                if (iteration == 0) {
                    Arrays.fill(messages[layer], (short) 0);
                }
                kernel.update(beliefs, messages[layer], starts[layer], shifts[layer], size);
            }
        }
        decide(data, offset);
        return Likelihood.wrongSigns(data, offset, code.dataBytes(), symbols, at, 1);
    }

    private boolean holds(LayerKernel kernel) {
        for (int layer = starts.length - 1; layer >= 0; layer--) {
            if (!kernel.holds(beliefs, starts[layer], shifts[layer], size)) {
                return false;
            }
        }
        return true;
    }

    private void load(byte[] symbols, int at) {
        int gain = Likelihood.gain(symbols, at, code.sentBits, code.weakest, LayerKernel.UNIT);
        int end = code.leadingZeros + code.sentBits;
        for (int column = 0, first = 0; column < code.checks.width(); column++, first += size) {
            int start = start(column);
            int from = Math.max(0, code.leadingZeros - first);
            int to = Math.max(0, Math.min(size, end - first));
            Arrays.fill(beliefs, start, start + from, CERTAIN);
            scale(symbols, at + first + from - code.leadingZeros, gain, start + from, to - from);
            Arrays.fill(beliefs, start + to, start + size, (short) 0);
            System.arraycopy(beliefs, start, beliefs, start + size, LayerKernel.MOST_LANES);
        }
    }

    private void scale(byte[] symbols, int from, int gain, int to, int count) {
        short[] target = beliefs;
        for (int i = 0; i < count; i++) {
            int belief = ((1 << (Likelihood.GAIN_BITS - 1)) - symbols[from + i] * gain) >> Likelihood.GAIN_BITS;
            target[to + i] = (short) Math.max(-LayerKernel.SUREST, Math.min(LayerKernel.SUREST, belief));
        }
    }

    private void decide(byte[] data, int offset) {
        int gap = start(1) - start(0) - size;
        int next = start(0) + code.leadingZeros;
        int end = start(0) + size;
        for (int i = 0; i < code.dataBytes(); i++) {
            int bits = 0;
            for (int bit = 0; bit < 8; bit++) {
                if (next == end) {
                    next += gap;
                    end = next + size;
                }
                bits += bits + (beliefs[next++] >>> 31);
            }
            data[offset + i] = (byte) bits;
        }
    }

    private int start(int column) {
        return LayerKernel.start(column, size);
    }
}
