package io.apidae.cli.simulate;

import java.util.List;

/** Pseudo-random numbers by SplitMix64. The JDK's fast generators do not promise the same numbers in every release. */
public final class SplitMix64 {
    private static final int STEPS = 4096;
    private static final double[] RADII = new double[STEPS];
    private static final double[] COSINES = new double[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            RADII[i] = radius((i + 0.5) / STEPS);
            COSINES[i] = StrictMath.cos(Math.PI * (i + 0.5) / STEPS);
        }
    }

    private long state;

    public SplitMix64(long seed) {
        state = seed;
    }

    long next() {
        state += 0x9E37_79B9_7F4A_7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58_476D_1CE4_E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D0_49BB_1331_11EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** Returns a number from low to high, both included. */
    long between(long low, long high) {
        long span = high - low + 1;
        return span == 0 ? next() : low + Long.remainderUnsigned(next(), span);
    }

    boolean oneIn(int chances) {
        return between(1, chances) == 1;
    }

    <T> T pick(List<T> choices) {
        return choices.get((int) between(0, choices.size() - 1));
    }

    /** Returns a number from 0 up to, but not including, 1. */
    public double fraction() {
        return (next() >>> 11) * 0x1p-53;
    }

    /** Returns a standard normal number, by Box and Muller from tables. The far tail is computed, so it is not cut. */
    public double normal() {
        long bits = next();
        int step = (int) bits & (STEPS - 1);
        double radius = step == 0 ? radius((1 - fraction()) / STEPS) : RADII[step];
        return radius * COSINES[(int) (bits >>> 32) & (STEPS - 1)];
    }

    private static double radius(double fraction) {
        return Math.sqrt(-2 * StrictMath.log(fraction));
    }
}
