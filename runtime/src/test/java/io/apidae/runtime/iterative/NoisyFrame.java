package io.apidae.runtime.iterative;

import java.util.Random;
import java.util.stream.IntStream;

/** A random frame, and its symbols at the same noise for any strength of the signal. */
record NoisyFrame(IterativeCode code, byte[] data, byte[] bits, long seed) {
    private static final int AMPLITUDE = 20;

    static NoisyFrame of(IterativeCode code, IterativeCode.Encoder encoder, Random random) {
        NoisyFrame sample =
                new NoisyFrame(code, new byte[code.dataBytes()], new byte[code.symbols()], random.nextLong());
        random.nextBytes(sample.data);
        encoder.encode(sample.data, 0, sample.bits, 0);
        return sample;
    }

    double variance(double decibels) {
        return code.symbols() / (16.0 * data.length * Math.pow(10, decibels / 10));
    }

    /** Log-likelihood ratios, positive for 1. */
    double[] likelihoods(double decibels) {
        Random random = new Random(seed);
        double variance = variance(decibels);
        return IntStream.range(0, bits.length)
                .mapToDouble(i -> 2 * (2 * bits[i] - 1 + Math.sqrt(variance) * random.nextGaussian()) / variance)
                .toArray();
    }

    byte[] symbols(double decibels) {
        double[] likelihoods = likelihoods(decibels);
        double gain = AMPLITUDE * variance(decibels) / 2;
        byte[] symbols = new byte[bits.length];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Math.max(-127, Math.min(127, Math.round(gain * likelihoods[i])));
        }
        return symbols;
    }
}
