package io.apidae.runtime.viterbi;

import static io.apidae.runtime.viterbi.Viterbi.OVERLAP;

import io.apidae.testing.Seeds;

/** Inputs for the kernels, with the first wanted symbol at {@link #START} and no symbol to spare at either end. */
final class Symbols {
    static final int START = 2 * OVERLAP;

    private Symbols() {}

    static byte[] random(int bits, long seed) {
        byte[] symbols = new byte[2 * (bits + 2 * OVERLAP)];
        Seeds.random(seed).nextBytes(symbols);
        return symbols;
    }

    /** Encodes the data between zeros, at full scale, which drives the metrics as far apart as they can get. */
    static byte[] encode(byte[] data) {
        byte[] symbols = new byte[2 * (8 * data.length + 2 * OVERLAP)];
        int register = 0;
        for (int step = 0; step < symbols.length / 2; step++) {
            int i = step - OVERLAP;
            int bit = i >= 0 && i < 8 * data.length ? data[i / 8] >> 7 - i % 8 & 1 : 0;
            register = register >> 1 | bit << 6;
            int code = PlainViterbi.code(register);
            symbols[2 * step] = code >= 2 ? Byte.MAX_VALUE : Byte.MIN_VALUE;
            symbols[2 * step + 1] = code % 2 == 1 ? Byte.MAX_VALUE : Byte.MIN_VALUE;
        }
        return symbols;
    }
}
