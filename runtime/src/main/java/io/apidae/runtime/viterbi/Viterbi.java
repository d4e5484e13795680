package io.apidae.runtime.viterbi;

import io.apidae.runtime.annotation.Nullable;
import java.util.Objects;

/**
 * Decodes the K=7, rate 1/2 code whose symbols come as G1 = 171 then G2 = 133 (octal), neither inverted.
 *
 * <p>The result depends on the arguments alone, never on the kernel, the processor or earlier calls. An instance
 * holds working memory, so it serves one thread at a time.
 */
public final class Viterbi {
    /** The bits of context that are read on each side of those wanted. */
    public static final int OVERLAP = 64;

    /**
     * Vector code is slow, and allocates, until the JIT has compiled it. A stream starts on the packed kernel, and one of more than so many bits has another thread warm the vector kernel up.
     */
    static final long BITS_BEFORE_VECTORS = 1 << 19;

    private final Kernel packed = new PackedKernel();
    private @Nullable Kernel widest;
    private long bitsSoFar;

    /** Picks the fastest kernel that this JVM can run. */
    public Viterbi() {}

    /**
     * Decodes {@code bits} bits into {@code ceil(bits / 8)} bytes, most significant bit first and padded with zeros.
     *
     * @param symbols two for each bit: positive for 1, negative for 0, zero for an erasure
     * @param offset the first symbol of the first bit wanted; {@code 2 * OVERLAP} symbols are read before it, and as
     *     many after the last bit's
     */
    public void decode(byte[] symbols, int offset, int bits, byte[] out, int outOffset) {
        Objects.checkFromIndexSize(offset - 2L * OVERLAP, 2L * bits + 4 * OVERLAP, symbols.length);
        Objects.checkFromIndexSize(outOffset, (bits + 7) >> 3, out.length);
        for (int done = 0; done < bits; ) {
            int left = bits - done;
            done += kernelFor(left).decodeBatch(symbols, offset + 2 * done, left, out, outOffset + done / 8);
        }
    }

    private Kernel kernelFor(int bits) {
        if (bits <= packed.batchBits()) {
            return packed;
        }
        if (widest == null) {
            bitsSoFar += packed.batchBits();
            if (bitsSoFar < BITS_BEFORE_VECTORS || !VectorSupport.isSettled()) {
                return packed;
            }
            Kernel vectors = VectorSupport.kernelIfWarm();
            widest = vectors == null ? packed : vectors;
        }
        return widest;
    }
}
