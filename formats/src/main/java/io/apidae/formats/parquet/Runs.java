package io.apidae.formats.parquet;

import io.apidae.formats.batch.OutputBuffer;

/** Parquet's hybrid of runs and packed bits, for levels and for the indices of a dictionary. */
final class Runs {
    private static final int GROUP = 8;

    /** The most that some readers take in one packed run. */
    private static final int MOST_PACKED = 63 * GROUP;

    final OutputBuffer out = new OutputBuffer();
    private final long[] packed = new long[MOST_PACKED];
    private int packedCount;
    private int width;
    private int value;
    private int length;

    void begin(int most) {
        width = Packing.width(most);
        out.size = 0;
    }

    int width() {
        return width;
    }

    void add(int next, int count) {
        if (next != value && count > 0) {
            endRun();
            value = next;
        }
        length += count;
    }

    void end() {
        endRun();
        for (; packedCount % GROUP != 0; packedCount++) {
            packed[packedCount] = 0;
        }
        endPacked();
    }

    private void endRun() {
        for (; length > 0 && (length < 2 * GROUP || packedCount % GROUP != 0); length--) {
            packed[packedCount++] = value;
            if (packedCount == MOST_PACKED) {
                endPacked();
            }
        }
        if (length > 0) {
            endPacked();
            Packing.unsigned(2L * length, out);
            for (int bit = 0; bit < width; bit += Byte.SIZE) {
                out.put(value >>> bit);
            }
            length = 0;
        }
    }

    private void endPacked() {
        if (packedCount > 0) {
            Packing.unsigned(2L * packedCount / GROUP + 1, out);
            Packing.pack(packed, 0, packedCount, 0, width, out);
            packedCount = 0;
        }
    }
}
