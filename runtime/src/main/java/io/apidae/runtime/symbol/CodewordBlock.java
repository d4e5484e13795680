package io.apidae.runtime.symbol;

import io.apidae.runtime.frame.Randomization;
import io.apidae.runtime.iterative.IterativeCode;

/**
 * What follows one marker on a turbo or LDPC link: one or more codewords, randomized together.
 *
 * @param marker in hexadecimal
 */
public record CodewordBlock(IterativeCode code, int codewords, String marker, Randomization randomization) {
    /** The symbols of the marker and the codewords. */
    public int symbols() {
        return markerSymbols() + codewords * code.symbols();
    }

    int markerSymbols() {
        return 4 * marker.length();
    }

    /** Returns the marker's bits and then the randomizer's, a byte each, with zeros up to a multiple of eight. */
    byte[] pattern() {
        byte[] sequence = new byte[symbols() / Byte.SIZE + 1];
        randomization.apply(sequence);
        byte[] bits = new byte[(symbols() + 7) & -8];
        for (int i = 0, past = -markerSymbols(); i < symbols(); i++, past++) {
            bits[i] = (byte) ((past < 0 ? SoftMarker.bit(marker, i) : sequence[past / 8] >> (7 - past % 8)) & 1);
        }
        return bits;
    }
}
