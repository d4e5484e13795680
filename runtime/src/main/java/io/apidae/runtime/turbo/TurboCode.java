package io.apidae.runtime.turbo;

import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.iterative.Likelihood;
import java.util.stream.IntStream;

/** A turbo code (CCSDS 131.0-B, section 6): two 16-state recursive encoders, of which b reads the frame permuted. */
public final class TurboCode implements IterativeCode {
    /** The steps that bring both encoders back to zero. */
    static final int TAIL = 4;

    /** An encoder's outputs: its input, and three of parity. Those of b are numbered after those of a. */
    static final int OUTPUTS = 4;

    /** The taps of the input, and of G1 to G3, on the register with its newest value on top. */
    private static final int[] TAPS = {0b10011, 0b11011, 0b10101, 0b11111};

    private static final int[] PRIMES = {31, 37, 43, 47};

    final int bits;
    final int symbolsPerBit;

    /** As {@link Likelihood#gain} takes it. */
    final double weakest;

    /** The outputs that are sent, in order, over two steps. */
    final int[] pattern;

    /** Takes 1,784, 3,568, 7,136 or 8,920 bits, and 2, 3, 4 or 6 symbols for each. */
    public TurboCode(int bits, int symbolsPerBit) {
        this.bits = bits;
        this.symbolsPerBit = symbolsPerBit;
        pattern = switch (symbolsPerBit) {
            case 2 -> new int[] {0, 1, 0, 5};
            case 3 -> new int[] {0, 1, 5, 0, 1, 5};
            case 4 -> new int[] {0, 2, 3, 5, 0, 2, 3, 5};
            default -> new int[] {0, 1, 2, 3, 5, 7, 0, 1, 2, 3, 5, 7};
        };
        weakest = Likelihood.signalToNoise(1.0 / symbolsPerBit, 3.6 / symbolsPerBit - 0.6);
    }

    /** Returns the bit of the frame that encoder b reads at a step. */
    public int permuted(int step) {
        int eighth = bits / 8;
        int odd = step % 2;
        int row = (19 * (step / (2 * eighth)) + 1) % PRIMES.length;
        return 2 * (row + 4 * ((PRIMES[row] * (step / 2 % eighth) + 21 * odd) % eighth)) + 1 - odd;
    }

    @Override
    public int dataBytes() {
        return bits / Byte.SIZE;
    }

    @Override
    public int symbols() {
        return (bits + TAIL) * symbolsPerBit;
    }

    @Override
    public String marker() {
        return switch (symbolsPerBit) {
            case 2 -> "034776C7272895B0";
            case 3 -> "25D5C0CE8990F6C9461BF79C";
            case 4 -> "034776C7272895B0FCB88938D8D76A4F";
            default -> "25D5C0CE8990F6C9461BF79CDA2A3F31766F0936B9E40863";
        };
    }

    @Override
    public boolean isQuasiCyclic() {
        return false;
    }

    @Override
    public Decoder newDecoder() {
        return new TurboDecoder(this);
    }

    @Override
    public Decoder newWaryDecoder() {
        return new BurstGuard(this);
    }

    @Override
    public Encoder newEncoder() {
        int[] permutation = IntStream.range(0, bits).map(this::permuted).toArray();
        return (data, offset, symbols, at) -> {
            int a = 0;
            int b = 0;
            for (int step = 0; step < bits + TAIL; step++) {
                a = step < bits ? shiftIn(a, data, offset, step) : a >>> 1;
                b = step < bits ? shiftIn(b, data, offset, permutation[step]) : b >>> 1;
                for (int i = 0; i < symbolsPerBit; i++) {
                    int output = pattern[step % 2 * symbolsPerBit + i];
                    symbols[at + step * symbolsPerBit + i] =
                            (byte) (Integer.bitCount((output < OUTPUTS ? a : b) & TAPS[output % OUTPUTS]) & 1);
                }
            }
        };
    }

    private static int shiftIn(int register, byte[] data, int offset, int bit) {
        int newest = (data[offset + bit / 8] >> (7 - bit % 8)) ^ (register >>> 2) ^ (register >>> 1);
        return (newest & 1) << 4 | register >>> 1;
    }
}
