package io.apidae.runtime.iterative;

/**
 * Turns symbols into log-likelihood ratios. That takes the ratio of signal to noise, which one codeword shows poorly.
 * So the signal is taken to be as weak as the code can bear: a stronger one is then only trusted less than it might be.
 */
public final class Likelihood {
    /** A symbol times the gain, shifted right by this, is its ratio. */
    public static final int GAIN_BITS = 8;

    private Likelihood() {}

    /**
     * Returns the gain for a codeword's symbols.
     *
     * @param weakest the square of the amplitude over the noise's variance, where the code just works
     * @param unit what stands for a log-likelihood ratio of 1
     */
    public static int gain(byte[] symbols, int at, int count, double weakest, int unit) {
        int energy = 0;
        int erased = 0;
        for (int i = at; i < at + count; i++) {
            int square = symbols[i] * symbols[i];
            energy += square;
            erased += (square - 1) >>> 31;
        }
        // Zeros are mostly a fade, which says nothing of the level.
        double level = Math.sqrt((double) Math.max(1, energy) / Math.max(1, count - erased));
        return (int) ((unit << GAIN_BITS) * 2 * Math.sqrt(weakest * (1 + weakest)) / level);
    }

    /** Returns the square of the amplitude over the noise's variance, at a code rate and an Eb/N0 in decibels. */
    public static double signalToNoise(double rate, double ebN0) {
        return 2 * rate * StrictMath.pow(10, ebN0 / 10);
    }

    /** Counts the bits of some data whose symbols, which lie so far apart, say otherwise. */
    public static int wrongSigns(byte[] data, int offset, int bytes, byte[] symbols, int at, int stride) {
        int wrong = 0;
        for (int i = 0, symbol = at; i < bytes; i++) {
            int signs = 0;
            for (int bit = 0; bit < 8; bit++, symbol += stride) {
                signs += signs + (-symbols[symbol] >>> 31);
            }
            wrong += Integer.bitCount(signs ^ (data[offset + i] & 0xFF));
        }
        return wrong;
    }
}
