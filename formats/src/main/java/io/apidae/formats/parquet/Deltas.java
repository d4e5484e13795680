package io.apidae.formats.parquet;

import io.apidae.formats.batch.OutputBuffer;
import java.util.Arrays;

/** Parquet's {@code DELTA_BINARY_PACKED}, which suits counters, times and samples that lie near their neighbours. */
final class Deltas {
    private static final int BLOCK = 128;
    private static final int MINIBLOCK = 32;

    private final long[] deltas = new long[BLOCK];

    /** Encodes integers of 32 bits, whose differences wrap at that width. */
    void encode(int[] values, int count, OutputBuffer out) {
        header(count, count == 0 ? 0 : values[0], out);
        for (int from = 1; from < count; from += BLOCK) {
            int size = Math.min(BLOCK, count - from);
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < size; i++) {
                int delta = values[from + i] - values[from + i - 1];
                deltas[i] = delta;
                least = Math.min(least, delta);
            }
            block(size, least, out);
        }
    }

    void encode(long[] values, int count, OutputBuffer out) {
        header(count, count == 0 ? 0 : values[0], out);
        for (int from = 1; from < count; from += BLOCK) {
            int size = Math.min(BLOCK, count - from);
            long least = Long.MAX_VALUE;
            for (int i = 0; i < size; i++) {
                deltas[i] = values[from + i] - values[from + i - 1];
                least = Math.min(least, deltas[i]);
            }
            block(size, least, out);
        }
    }

    private static void header(int count, long first, OutputBuffer out) {
        Packing.unsigned(BLOCK, out);
        Packing.unsigned(BLOCK / MINIBLOCK, out);
        Packing.unsigned(count, out);
        Packing.signed(first, out);
    }

    private void block(int size, long least, OutputBuffer out) {
        Arrays.fill(deltas, size, BLOCK, least);
        Packing.signed(least, out);
        out.reserve(BLOCK / MINIBLOCK);
        int widths = out.size;
        out.size += BLOCK / MINIBLOCK;
        for (int from = 0; from < BLOCK; from += MINIBLOCK) {
            long all = 0;
            for (int i = from; i < from + MINIBLOCK; i++) {
                all |= deltas[i] - least;
            }
            out.bytes[widths++] = (byte) Packing.width(all);
            Packing.pack(deltas, from, MINIBLOCK, least, Packing.width(all), out);
        }
    }
}
