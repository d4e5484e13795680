package io.apidae.runtime.symbol;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** How symbols are stored. Each is read as a byte of -127 to 127: positive for 1, and zero for an erasure. */
public enum SymbolFormat {
    /** Signed bytes. They need no gain, since the decoder uses all eight bits and only their ratios matter. */
    BYTES(8),
    /**
     * Offset binary: a signed byte plus 128, so 128 is an erasure. A demodulator that centres on 127.5 gives the same
     * signs, since an erasure is sliced as 1, and sizes that are off by half a step in 128.
     */
    OFFSET_BYTES(8),
    /** Little-endian floats. */
    FLOATS(32),
    /** Hard decisions, most significant bit first. */
    BITS(1);

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int NOMINAL = 64;
    private static final int INFINITY = 0x7F80_0000;
    private static final int FRACTION_BITS = 23;

    // The geometric mean of the magnitudes becomes 2^5, which leaves room for noise of three times the signal.
    private static final int SCALED_EXPONENT = 5;
    private static final int CLIPPED = Float.floatToRawIntBits(126);
    private static final int ONE = Float.floatToRawIntBits(1);

    private final int bits;

    SymbolFormat(int bits) {
        this.bits = bits;
    }

    /** The bits that one symbol takes. */
    public int bits() {
        return bits;
    }

    /** Reads one group, or the start of one. Bytes of the target up to the next multiple of eight may change. */
    void read(byte[] input, int offset, int count, byte[] symbols, int at) {
        read(input, offset, count, SCALED_EXPONENT, symbols, at);
    }

    /** Reads any number of symbols, with room for noise that is stronger than the signal. */
    void readNoisy(byte[] input, int offset, int count, byte[] symbols, int at) {
        read(input, offset, count, SCALED_EXPONENT - 1, symbols, at);
    }

    private void read(byte[] input, int offset, int count, int exponent, byte[] symbols, int at) {
        switch (this) {
            case BYTES -> readBytes(input, offset, count, 0, symbols, at);
            case OFFSET_BYTES -> readBytes(input, offset, count, PackedSymbols.SIGNS, symbols, at);
            case FLOATS -> readFloats(input, offset, count, exponent, symbols, at);
            case BITS -> readBits(input, offset, count, symbols, at);
        }
    }

    /** Stores a noise-free symbol. Hard symbols are shifted into their byte, so they must come in order. */
    void write(byte[] output, int index, int bit) {
        switch (this) {
            case BYTES -> output[index] = (byte) (bit == 0 ? -NOMINAL : NOMINAL);
            case OFFSET_BYTES -> output[index] = (byte) (128 + (bit == 0 ? -NOMINAL : NOMINAL));
            case FLOATS -> INTS.set(output, 4 * index, bit == 0 ? ONE | Integer.MIN_VALUE : ONE);
            case BITS -> output[index >>> 3] = (byte) ((output[index >>> 3] << 1) | bit);
        }
    }

    private static void readBytes(byte[] input, int offset, int count, long zeros, byte[] symbols, int at) {
        int whole = count & -8;
        for (int i = whole; i < count; i++) {
            symbols[at + i] = (byte) Math.max(-127, (byte) (input[offset + i] ^ zeros));
        }
        for (int i = 0; i < whole; i += 8) {
            long eight = PackedSymbols.load(input, offset + i) ^ zeros;
            // -128 has no opposite, so it becomes -127.
            long lowest = eight & ~((eight & ~PackedSymbols.SIGNS) + ~PackedSymbols.SIGNS) & PackedSymbols.SIGNS;
            PackedSymbols.store(symbols, at + i, eight | (lowest >>> 7));
        }
    }

    /**
     * A float's bits are close to its logarithm, so their mean gives a level that one spike hardly moves, and
     * subtracting it divides without overflow at any amplitude. Each group has its own level, which follows any fade.
     */
    private static void readFloats(byte[] input, int offset, int count, int exponent, byte[] symbols, int at) {
        long sum = 0;
        int usable = 0;
        for (int i = 0; i < count; i++) {
            int magnitude = (int) INTS.get(input, offset + 4 * i) & Integer.MAX_VALUE;
            int mask = usableMask(magnitude);
            sum += magnitude & mask;
            usable -= mask;
        }
        int level = (int) (sum / Math.max(usable, 1)) - (exponent << FRACTION_BITS);
        float gain = Float.intBitsToFloat(ONE | (-level & ((1 << FRACTION_BITS) - 1)));
        int octaves = (-level >> FRACTION_BITS << FRACTION_BITS) >> 1;
        for (int i = 0; i < count; i++) {
            int value = (int) INTS.get(input, offset + 4 * i);
            int magnitude = value & Integer.MAX_VALUE;
            // Halved, so that the sum cannot overflow.
            int shifted = Math.max(0, Math.min((magnitude >> 1) + octaves + (ONE >> 1), CLIPPED >> 1)) << 1;
            // Rounds away from zero, so that a weak symbol beside strong ones keeps its sign.
            int size = (Math.min((int) (Float.intBitsToFloat(shifted) * gain), 126) + 1) & usableMask(magnitude);
            int sign = value >> 31;
            symbols[at + i] = (byte) ((size ^ sign) - sign);
        }
    }

    /** All ones, or zero for a zero, an infinity or a NaN. */
    private static int usableMask(int magnitude) {
        return (-magnitude & (magnitude - INFINITY)) >> 31;
    }

    private static void readBits(byte[] input, int offset, int count, byte[] symbols, int at) {
        for (int i = 0; i < count; i += 8) {
            // The product moves each bit to the top of a byte; 0xC0 and 0x40 are -64 and 64.
            long ones = ((input[offset + i / 8] & 0xFFL) * 0x8040_2010_0804_0201L) & PackedSymbols.SIGNS;
            PackedSymbols.store(symbols, at + i, ones ^ 0xC0C0_C0C0_C0C0_C0C0L);
        }
    }
}
