package io.apidae.runtime.symbol;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Works on eight symbols, or 64 bits, in a {@code long}. Of bits, the earliest is the most significant. */
final class PackedSymbols {
    static final long SIGNS = 0x8080_8080_8080_8080L;

    private static final VarHandle LITTLE = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle BIG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private PackedSymbols() {}

    /** Eight symbols, the first in the low byte. */
    static long load(byte[] symbols, int at) {
        return (long) LITTLE.get(symbols, at);
    }

    static void store(byte[] symbols, int at, long eight) {
        LITTLE.set(symbols, at, eight);
    }

    static long loadBits(byte[] bytes, int at) {
        return (long) BIG.get(bytes, at);
    }

    static void storeBits(byte[] bytes, int at, long bits) {
        BIG.set(bytes, at, bits);
    }

    /** The hard decisions of 64 symbols. An erasure reads as 1. */
    static long slice(byte[] symbols, int at) {
        long negative = 0;
        for (int i = 0; i < 64; i += 8) {
            // The product gathers the eight sign bits in its top byte.
            negative = (negative << 8) | ((((load(symbols, at + i) & SIGNS) >>> 7) * 0x8040_2010_0804_0201L) >>> 56);
        }
        return ~negative;
    }

    /** The first bit of each pair in two words. */
    static long firsts(long early, long late) {
        return seconds(early >>> 1, late >>> 1);
    }

    /** The second bit of each pair in two words. */
    static long seconds(long early, long late) {
        return (squeeze(early) << 32) | squeeze(late);
    }

    /** A word of a stream as it is 1 to 63 bits later, given the word before it. */
    static long delay(long before, long word, int bits) {
        return (word >>> bits) | (before << -bits);
    }

    /** The convolutional code's first output, 171 in octal (CCSDS 131.0-B, 3.3). */
    static long g1(long before, long word) {
        return sharedTaps(before, word) ^ delay(before, word, 1);
    }

    /** Its second output, 133 in octal, not inverted. */
    static long g2(long before, long word) {
        return sharedTaps(before, word) ^ delay(before, word, 5);
    }

    private static long sharedTaps(long before, long word) {
        return word ^ delay(before, word, 2) ^ delay(before, word, 3) ^ delay(before, word, 6);
    }

    private static long squeeze(long word) {
        long bits = word & 0x5555_5555_5555_5555L;
        bits = (bits | (bits >>> 1)) & 0x3333_3333_3333_3333L;
        bits = (bits | (bits >>> 2)) & 0x0F0F_0F0F_0F0F_0F0FL;
        bits = (bits | (bits >>> 4)) & 0x00FF_00FF_00FF_00FFL;
        bits = (bits | (bits >>> 8)) & 0x0000_FFFF_0000_FFFFL;
        return (bits | (bits >>> 16)) & 0xFFFF_FFFFL;
    }
}
