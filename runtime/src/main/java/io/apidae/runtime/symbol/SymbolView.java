package io.apidae.runtime.symbol;

import java.util.Arrays;

/** The symbols of a stream that are in view, in the input's own form. Positions are symbols from the stream's start. */
final class SymbolView {
    /** How much longer than the symbols wanted an array that takes them must be. */
    static final int MARGIN = 4 * Long.BYTES + Long.SIZE;

    private static final byte[] NOTHING = {};

    private final SymbolFormat format;
    private byte[] bytes = NOTHING;
    private long origin;
    private long limit;

    SymbolView(SymbolFormat format) {
        this.format = format;
    }

    /** Brings an array into view up to a byte, given the offset in the stream of its first. */
    void open(byte[] input, int to, long offset) {
        bytes = input;
        origin = offset;
        limit = (offset + to) * Byte.SIZE / format.bits();
    }

    /** Lets go of the array, which is the caller's. */
    void close() {
        bytes = NOTHING;
    }

    /** The position after the last symbol in view. */
    long limit() {
        return limit;
    }

    /** Returns the offset in the stream of the byte in which a symbol begins. */
    long offsetOf(long position) {
        return Math.max(0, position) * format.bits() / Byte.SIZE;
    }

    /** Returns the index in the array of the first byte that no symbol before a position needs. */
    long endOf(long position) {
        return (position * format.bits() + 7) / Byte.SIZE - origin;
    }

    /**
     * Reads some symbols and those that a pairing can reach, with erasures for what lies outside the stream, and
     * returns the index of the first one wanted. Any thread may call it.
     */
    int read(long position, int count, byte[] symbols) {
        long first = (position - Pairing.REACH) & -Byte.SIZE;
        int length = (int) (position + count + Pairing.REACH - first);
        int from = (int) Math.min(length, Math.max(0, -first));
        int to = (int) Math.max(from, Math.min(length, limit - first));
        Arrays.fill(symbols, 0, from, (byte) 0);
        format.readNoisy(bytes, (int) (offsetOf(first + from) - origin), to - from, symbols, from);
        Arrays.fill(symbols, to, length, (byte) 0);
        return (int) (position - first);
    }
}
