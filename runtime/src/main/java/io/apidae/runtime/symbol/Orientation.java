package io.apidae.runtime.symbol;

/**
 * The sixteen ways in which a bit's two code symbols can lie in the input: where each is, and whether one is inverted.
 * They cover every rotation and reflection of I and Q, a stagger either way, and a start on either symbol. Inverting
 * both only inverts the decoded bits, which the marker shows. An orientation is twice its layout, plus 1 if inverted.
 */
final class Orientation {
    static final int COUNT = 16;

    // By layout: where the symbols of bit k are, counted from symbol 2k.
    private static final int[] G1_OFFSETS = {0, 1, -1, 0, -2, 1, -1, 2};
    private static final int[] G2_OFFSETS = {1, 0, 0, -1, 1, -2, 2, -1};
    private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;

    private Orientation() {}

    /** The number of bits that have a symbol among the first so many. */
    static long bitsIn(int orientation, long symbols) {
        int earliest = Math.min(G1_OFFSETS[orientation >> 1], G2_OFFSETS[orientation >> 1]);

        return symbols == 0 ? 0 : (symbols - earliest + 1) / 2;
    }

    /** Copies a multiple of eight symbols, as G1 then G2 with neither inverted. */
    static void arrange(int orientation, byte[] symbols, int from, int count, byte[] target) {
        int g1 = from + G1_OFFSETS[orientation >> 1];
        int g2 = from + G2_OFFSETS[orientation >> 1];
        long flip = (orientation & 1) * EVEN_BYTES;
        long one = (orientation & 1) * 0x0001_0001_0001_0001L;
        for (int i = 0; i < count; i += 8) {
            long seconds = (((PackedSymbols.load(symbols, g2 + i) & EVEN_BYTES) ^ flip) + one) & EVEN_BYTES;
            PackedSymbols.store(target, i, (PackedSymbols.load(symbols, g1 + i) & EVEN_BYTES) | (seconds << 8));
        }
    }
}
