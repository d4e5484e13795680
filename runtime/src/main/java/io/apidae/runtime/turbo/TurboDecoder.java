package io.apidae.runtime.turbo;

import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.iterative.Likelihood;
import io.apidae.runtime.simd.KernelChoice;
import io.apidae.runtime.simd.VectorSupport;
import java.util.Arrays;

/**
 * Decodes the two encoders' runs by turns. A turbo code has no check of its own, so a frame counts as converged once
 * both decoders give the same bits, and the latest is sure of every one.
 */
final class TurboDecoder implements IterativeCode.Decoder {
    static final VectorSupport<TrellisKernel> VECTORS =
            new VectorSupport<>(TrellisKernel.class, "VectorTrellisKernel", kernel -> {
                Trellis trellis = new Trellis(4, new short[5 * Trellis.METRICS]);
                return () -> trellis.decode(kernel);
            });

    private static final int MOST_TURNS = 64;

    /** The least log-likelihood ratio that ends the turns early, and the least that will do after the last. */
    private static final int SURE = 12 * TrellisKernel.UNIT;

    private static final int SURE_ENOUGH = 4 * TrellisKernel.UNIT;
    private static final int BITS_BEFORE_VECTORS = 1 << 14;

    private final TurboCode code;
    private final Trellis[] trellises;

    /** For each decoder, the place of each bit of the frame. */
    private final char[][] places;

    /** For each decoder and place, where the other passes on its prior. */
    private final char[][] sources;

    private final byte[] others;
    private final short[] likelihoods = new short[256];
    private final KernelChoice<TrellisKernel> kernels =
            new KernelChoice<>(new TrellisKernel(), VECTORS, BITS_BEFORE_VECTORS);

    TurboDecoder(TurboCode code) {
        this.code = code;
        int steps = (code.bits + TurboCode.TAIL + Trellis.WINDOWS - 1) / Trellis.WINDOWS;
        int size = steps * Trellis.WINDOWS;
        short[] forward = new short[(steps + 1) * Trellis.METRICS];
        trellises = new Trellis[] {new Trellis(steps, forward), new Trellis(steps, forward)};
        places = new char[2][size];
        sources = new char[2][size];
        others = new byte[code.dataBytes()];
        for (int step = 0; step < size; step++) {
            int bit = step < code.bits ? code.permuted(step) : step;
            places[0][bit] = (char) trellises[0].place(bit);
            places[1][bit] = (char) trellises[1].place(step);
            for (int own = 0; own < 2; own++) {
                sources[own][places[own][bit]] =
                        step < code.bits ? places[1 - own][bit] : (char) (size + step - code.bits);
                // To fill the last window, the encoders run on in state 0.
                if (step >= code.bits + TurboCode.TAIL) {
                    trellises[own].passed[size + step - code.bits] = -TrellisKernel.SUREST_EXTRINSIC;
                    for (short[] output : trellises[own].outputs) {
                        output[places[own][bit]] = -TrellisKernel.SUREST_SYMBOL;
                    }
                }
            }
        }
    }

    @Override
    public int decode(byte[] symbols, int at, byte[] data, int offset) {
        return decode(kernels.next(code.bits), symbols, at, data, offset);
    }

    int decode(TrellisKernel kernel, byte[] symbols, int at, byte[] data, int offset) {
        load(symbols, at);
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            int own = turn % 2;
            if (turn > 0) {
                gather(trellises[1 - own].passed, sources[own], trellises[own].prior);
            }
            int least = trellises[own].decode(kernel);
            if (turn > 0 && least >= (turn < MOST_TURNS - 2 ? SURE : SURE_ENOUGH)) {
                decide(own, data, offset);
                decide(1 - own, others, 0);
                if (Arrays.equals(data, offset, offset + others.length, others, 0, others.length)) {
                    return Likelihood.wrongSigns(others, 0, others.length, symbols, at, code.symbolsPerBit);
                }
            }
        }
        return IterativeCode.FAILED;
    }

    private void load(byte[] symbols, int at) {
        int gain = Likelihood.gain(symbols, at, code.symbols(), code.weakest, TrellisKernel.UNIT);
        for (int symbol = Byte.MIN_VALUE; symbol <= Byte.MAX_VALUE; symbol++) {
            int likelihood = (symbol * gain + (1 << (Likelihood.GAIN_BITS - 1))) >> Likelihood.GAIN_BITS;
            likelihoods[symbol & 0xFF] =
                    (short) Math.max(-TrellisKernel.SUREST_SYMBOL, Math.min(TrellisKernel.SUREST_SYMBOL, likelihood));
        }
        for (int i = 0; i < code.pattern.length; i++) {
            int output = code.pattern[i];
            spread(
                    symbols,
                    at + i,
                    i / code.symbolsPerBit,
                    trellises[output / TurboCode.OUTPUTS].outputs[output % TurboCode.OUTPUTS]);
        }
        Trellis a = trellises[0];
        Trellis b = trellises[1];
        for (int bit = 0; bit < code.bits; bit++) {
            b.outputs[0][places[1][bit]] = a.outputs[0][places[0][bit]];
        }
        // Only a's tail is sent.
        for (int i = 0; i < TurboCode.TAIL; i++) {
            b.passed[b.prior.length + i] = a.outputs[0][places[0][code.bits + i]];
        }
        System.arraycopy(a.outputs[0], 0, a.prior, 0, a.prior.length);
        a.reset();
        b.reset();
    }

    /** Takes one output's symbols at every other step. */
    private void spread(byte[] symbols, int from, int firstStep, short[] output) {
        char[] order = places[0];
        int stride = code.pattern.length;
        for (int step = firstStep, at = from; step < code.bits + TurboCode.TAIL; step += 2, at += stride) {
            output[order[step]] = likelihoods[symbols[at] & 0xFF];
        }
    }

    private static void gather(short[] passed, char[] sources, short[] prior) {
        for (int i = 0; i < prior.length; i++) {
            prior[i] = passed[sources[i]];
        }
    }

    private void decide(int own, byte[] data, int offset) {
        short[] posterior = trellises[own].posterior;
        char[] order = places[own];
        for (int i = 0; i < others.length; i++) {
            int bits = 0;
            for (int bit = 0; bit < 8; bit++) {
                bits += bits + (-posterior[order[8 * i + bit]] >>> 31);
            }
            data[offset + i] = (byte) bits;
        }
    }
}
