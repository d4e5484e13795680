package io.apidae.runtime.symbol;

import io.apidae.runtime.viterbi.Viterbi;
import java.util.Arrays;

/** Holds the latest symbols, and decodes any stretch of them in any orientation. Positions are in decoded bits. */
final class SymbolWindow {
    private static final int CONTEXT = 2 * Viterbi.OVERLAP;

    // Symbols read beyond a stretch: its context, what rounds it up to words, and the reach of an orientation.
    private static final int MARGIN = CONTEXT + 2 * SymbolDecoder.GROUP;

    private final Viterbi viterbi;
    private final byte[] symbols;
    private final byte[] arranged;
    private final byte[] decoded;
    private long origin = -MARGIN;
    private int size = MARGIN;

    /** Makes room for so many bits that are not yet released. */
    SymbolWindow(Viterbi viterbi, int bits) {
        this.viterbi = viterbi;
        symbols = new byte[8 * bits + 4 * MARGIN];
        arranged = new byte[2 * bits + 2 * MARGIN];
        decoded = new byte[bits / 8 + MARGIN];
    }

    /** Adds a group and shows it to the tracker. The symbols of the bits before {@code needed} may be dropped. */
    void add(SymbolFormat format, byte[] input, int offset, long needed, OrientationTracker tracker) {
        if (size + 2 * MARGIN > symbols.length) {
            int dropped = index(needed) - MARGIN;
            System.arraycopy(symbols, dropped, symbols, 0, size - dropped);
            origin += dropped;
            size -= dropped;
        }
        format.read(input, offset, SymbolDecoder.GROUP, symbols, size);
        tracker.add(symbols, size);
        size += SymbolDecoder.GROUP;
    }

    /** Puts the start of a group, and then erasures, where the next group will go. Returns the symbols so far. */
    long pad(SymbolFormat format, byte[] input, int count) {
        format.read(input, 0, count, symbols, size);
        Arrays.fill(symbols, size + count, size + count + MARGIN, (byte) 0);
        return origin + size + count;
    }

    /** Decodes a stretch, for the methods below. */
    void decode(int orientation, long from, int bits) {
        int whole = (bits + 63) & -64;
        Orientation.arrange(orientation, symbols, index(from) - CONTEXT, 2 * whole + 2 * CONTEXT, arranged);
        viterbi.decode(arranged, CONTEXT, whole, decoded, 0);
    }

    /** The decoded bits from a multiple of 64 on. */
    long word(int bit) {
        return PackedSymbols.loadBits(decoded, bit / 8);
    }

    /** Counts the symbols of 64 decoded bits, not the first 64, whose signs differ from those bits encoded again. */
    int errors(int bit) {
        long early = PackedSymbols.slice(arranged, CONTEXT + 2 * bit);
        long late = PackedSymbols.slice(arranged, CONTEXT + 2 * bit + 64);
        return Long.bitCount(PackedSymbols.firsts(early, late) ^ PackedSymbols.g1(word(bit - 64), word(bit)))
                + Long.bitCount(PackedSymbols.seconds(early, late) ^ PackedSymbols.g2(word(bit - 64), word(bit)));
    }

    /** Sums the sizes of one bit's symbols that contradict the decoded bits; nothing while the encoder fills. */
    int misfit(int bit) {
        if (bit < 6) {
            return 0;
        }
        long word = word(bit & -64);
        long before = bit < 64 ? 0 : word((bit & -64) - 64);
        int g1 = arranged[CONTEXT + 2 * bit];
        int g2 = arranged[CONTEXT + 2 * bit + 1];
        return Math.max(0, PackedSymbols.g1(before, word) << bit < 0 ? -g1 : g1)
                + Math.max(0, PackedSymbols.g2(before, word) << bit < 0 ? -g2 : g2);
    }

    private int index(long bit) {
        return (int) (2 * bit - origin);
    }
}
