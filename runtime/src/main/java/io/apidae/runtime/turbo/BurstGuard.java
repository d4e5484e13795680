package io.apidae.runtime.turbo;

import io.apidae.runtime.iterative.IterativeCode;

/**
 * Refuses a frame of which some stretch is not borne out by its symbols. Within a burst or a fade many codewords fit
 * alike, and the decoders, which hear their own guesses back, grow sure of any one.
 */
final class BurstGuard implements IterativeCode.Decoder {
    private static final int CELL_STEPS = 4;
    private static final int WINDOW_CELLS = 10;
    /** In standard deviations of what noise gives. The weakest signal that decodes has 6.5 to 7.5. */
    private static final double LEAST_SCORE = 3.4;

    private final IterativeCode.Decoder decoder;
    private final IterativeCode.Encoder encoder;
    private final byte[] codeword;
    private final int cell;
    // Sums up to the start of each cell.
    private final int[] agreements;
    private final int[] energies;

    BurstGuard(TurboCode code) {
        decoder = code.newDecoder();
        encoder = code.newEncoder();
        codeword = new byte[code.symbols()];
        cell = CELL_STEPS * code.symbolsPerBit;
        agreements = new int[codeword.length / cell + 1];
        energies = new int[agreements.length];
    }

    @Override
    public int decode(byte[] symbols, int at, byte[] data, int offset) {
        int corrected = decoder.decode(symbols, at, data, offset);
        if (corrected == IterativeCode.FAILED) {
            return corrected;
        }
        encoder.encode(data, offset, codeword, 0);
        int agreement = 0;
        int energy = 0;
        for (int end = 1; end < agreements.length; end++) {
            for (int i = (end - 1) * cell; i < end * cell; i++) {
                agreement += symbols[at + i] * (2 * codeword[i] - 1);
                energy += symbols[at + i] * symbols[at + i];
            }
            agreements[end] = agreement;
            energies[end] = energy;
            int start = end - WINDOW_CELLS;
            if (start >= 0 && agreement - agreements[start] <= LEAST_SCORE * Math.sqrt(energy - energies[start])) {
                return IterativeCode.FAILED;
            }
        }
        return corrected;
    }
}
