package io.apidae.runtime.viterbi;

import io.apidae.runtime.simd.KernelChoice;
import io.apidae.runtime.simd.VectorSupport;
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

    /** The same for a punctured code, whose paths take longer to merge. */
    public static final int LONG_OVERLAP = 192;

    static final long BITS_BEFORE_VECTORS = 1 << 19;
    static final VectorSupport<Kernel> VECTORS =
            new VectorSupport<>(Kernel.class, "VectorKernel", kernel -> () -> kernel.forward(8));

    private final Kernel packed = new PackedKernel();
    private final KernelChoice<Kernel> kernels = new KernelChoice<>(packed, VECTORS, BITS_BEFORE_VECTORS);
    private final int overlap;

    /** Picks the fastest kernel that this JVM can run. */
    public Viterbi() {
        this(OVERLAP);
    }

    /** The same with so many bits of context, a multiple of 8 up to {@link #LONG_OVERLAP}. */
    public Viterbi(int overlap) {
        this.overlap = overlap;
    }

    /**
     * Decodes {@code bits} bits into {@code ceil(bits / 8)} bytes, most significant bit first and padded with zeros.
     *
     * @param symbols two for each bit: positive for 1, negative for 0, zero for an erasure
     * @param offset the first symbol of the first bit wanted; the symbols of the context are read before it, and as
     *     many after the last bit's
     */
    public void decode(byte[] symbols, int offset, int bits, byte[] out, int outOffset) {
        Objects.checkFromIndexSize(offset - 2L * overlap, 2L * bits + 4L * overlap, symbols.length);
        Objects.checkFromIndexSize(outOffset, (bits + 7) >> 3, out.length);
        for (int done = 0; done < bits; ) {
            int left = bits - done;
            Kernel kernel = left <= packed.batchBits() ? packed : kernels.next(packed.batchBits());
            done += kernel.decodeBatch(symbols, offset + 2 * done, left, overlap, out, outOffset + done / 8);
        }
    }
}
