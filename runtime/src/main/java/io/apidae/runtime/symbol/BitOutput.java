package io.apidae.runtime.symbol;

/** Undoes NRZ-M, and gathers runs of any number of bits into bytes for a sink. */
final class BitOutput {
    private final boolean nrzM;
    private final BitSink sink;
    private final byte[] bytes;
    private int size;
    private long level;
    private int sentSize;
    private long sentLevel;

    /** The capacity is the most bits that are appended between two calls that pass them on. */
    BitOutput(boolean nrzM, int capacity, BitSink sink) {
        this.nrzM = nrzM;
        this.sink = sink;
        bytes = new byte[capacity / 8 + 3 * Long.BYTES];
    }

    /** Appends the top 1 to 64 bits of a word. */
    void append(long word, int count) {
        long bits = nrzM ? word ^ PackedSymbols.delay(level, word, 1) : word;
        level = word >>> -count;
        int at = size >>> 3;
        int used = size & 7;
        PackedSymbols.storeBits(bytes, at, ((long) (bytes[at] & (0xFF00 >>> used)) << 56) | (bits >>> used));
        bytes[at + Long.BYTES] = (byte) (bits << (8 - used));
        size += count;
    }

    /** Passes on the whole bytes. */
    void send() {
        int length = size >>> 3;
        sink.accept(bytes, length);
        bytes[0] = bytes[length];
        size &= 7;
        sentSize = size;
        sentLevel = level;
    }

    /** Shows what was appended since the last sending, but for some last bits, and then forgets it. */
    void preview(int withheld) {
        sink.preview(bytes, Math.max(sentSize, size - withheld));
        size = sentSize;
        level = sentLevel;
    }

    boolean couldUse(long bits) {
        return sink.couldUse((size + bits + 7) / 8);
    }

    void finish() {
        send();
        bytes[0] &= (byte) (0xFF00 >>> size);
        sink.finish(bytes, size);
    }
}
