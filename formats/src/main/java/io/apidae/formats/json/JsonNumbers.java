package io.apidae.formats.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.apidae.formats.batch.OutputBuffer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Writes numbers as JSON. A double gets the fewest digits that read back as the same value. Jackson does that with a
 * string for each, so zero and magnitudes from about 1e-11 to 1e15 are written in place, to the same text.
 */
final class JsonNumbers {
    static final byte[] NULL = {'n', 'u', 'l', 'l'};

    /** Room for the longest number, and for the eight bytes that are stored at once. */
    private static final int ROOM = 32;

    private static final int FRACTION_BITS = 52;
    private static final long LEADING_ONE = 1L << FRACTION_BITS;
    /** The smallest binary exponent whose decimal places have a power of five that fits a {@code long}. */
    private static final int LEAST_EXPONENT = -36;
    /** The doubles below a power of two lie closer than those above, which matters once its decimals are many. */
    private static final int LEAST_SHORT_POWER_OF_TWO = -21;

    /** From 1e-3 to below 1e7 the text has no exponent. */
    private static final int LEAST_PLAIN_POWER = -3;

    private static final int MOST_PLAIN_POWER = 6;
    private static final int E4 = 10_000;
    private static final int E8 = E4 * E4;
    private static final long E16 = (long) E8 * E8;
    private static final long ASCII_ZEROS = 0x3030_3030_3030_3030L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long[] POWERS_OF_FIVE = new long[28];

    static {
        POWERS_OF_FIVE[0] = 1;
        for (int i = 1; i < POWERS_OF_FIVE.length; i++) {
            POWERS_OF_FIVE[i] = 5 * POWERS_OF_FIVE[i - 1];
        }
    }

    private JsonNumbers() {}

    static void integer(OutputBuffer out, long value) {
        out.reserve(ROOM);
        if (value <= -E8 || value >= E8) {
            out.size = NumberOutput.outputLong(value, out.bytes, out.size);
            return;
        }
        // Samples change sign and length at random, so neither is a branch.
        byte[] bytes = out.bytes;
        bytes[out.size] = '-';
        int at = out.size + (int) (value >>> 63);
        long digits = eightDigits(Math.abs((int) value));
        int zeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >> 3;
        LONGS.set(bytes, at, (digits | ASCII_ZEROS) >>> (8 * zeros));
        out.size = at + Long.BYTES - zeros;
    }

    static void unsigned64(OutputBuffer out, long value) {
        if (value >= 0) {
            integer(out, value);
        } else {
            long tens = (value >>> 1) / 5;
            integer(out, tens);
            integer(out, value - 10 * tens);
        }
    }

    static void float64(OutputBuffer out, double value) {
        long bits = Double.doubleToRawLongBits(value);
        long fraction = bits & (LEADING_ONE - 1);
        int exponent = Math.getExponent(value);
        boolean inRange =
                exponent < FRACTION_BITS && exponent >= (fraction == 0 ? LEAST_SHORT_POWER_OF_TWO : LEAST_EXPONENT);
        if (inRange) {
            out.reserve(ROOM);
            out.bytes[out.size] = '-';
            out.size += (int) (bits >>> 63);
            shortest(out, LEADING_ONE | fraction, FRACTION_BITS - exponent);
        } else if (value == 0) {
            ascii(out, bits < 0 ? "-0.0" : "0.0");
        } else if (Double.isFinite(value)) {
            ascii(out, NumberOutput.toString(value, true));
        } else {
            out.put(NULL);
        }
    }

    /**
     * Writes {@code significand / 2^scale}. With enough decimal places that the numbers which round to this double span
     * 1 to 10 units, at most one multiple of ten lies among them. That one is the shortest; without it, the nearest unit
     * is. All of this is exact in 128 bits.
     */
    private static void shortest(OutputBuffer out, long significand, int scale) {
        int places = ((scale * 1233) >> 12) + 1; // 1233 / 4096 is log10(2).
        int shift = scale - places + 1;
        long halfStep = POWERS_OF_FIVE[places];
        long low = 2 * significand * halfStep;
        long units = (Math.multiplyHigh(2 * significand, halfStep) << -shift) | (low >>> shift);
        long rest = low & ((1L << shift) - 1);
        long digits = (units + ((rest + halfStep) >>> shift)) / 10 * 10;
        if (digits <= units + ((rest - halfStep) >> shift)) {
            digits = units + ((rest + (1L << (shift - 1)) - 1 + (units & 1)) >>> shift); // Ties go to even.
        }
        boolean full = digits >= E16;
        decimal(out, full ? digits : 10 * digits, (full ? 16 : 15) - places);
    }

    /** Writes seventeen digits, of which the first has the given power of ten, without the zeros at their end. */
    private static void decimal(OutputBuffer out, long digits, int power) {
        byte[] bytes = out.bytes;
        int start = out.size;
        boolean plain = power >= LEAST_PLAIN_POWER && power <= MOST_PLAIN_POWER;
        int leadingZeros = plain ? Math.max(0, -power) : 0;
        int whole = 1 + (plain ? Math.max(0, power) : 0);
        int point = start + whole;
        int upper = (int) (digits / E8);
        int lead = upper / E8;
        long middle = eightDigits(upper - lead * E8);
        long last = eightDigits((int) (digits - (long) upper * E8));
        int first = start + 1 + leadingZeros;
        LONGS.set(bytes, first + 1, middle | ASCII_ZEROS);
        LONGS.set(bytes, first + 9, last | ASCII_ZEROS);
        // The first eight characters: the whole part, the point, and what follows it.
        long head = ((lead | (middle << 8)) << (8 * leadingZeros)) | ASCII_ZEROS;
        long before = (1L << (8 * whole)) - 1;
        LONGS.set(bytes, start, (head & before) | ((long) '.' << (8 * whole)) | ((head & ~before) << 8));
        int zeroBits = last == 0 ? Long.SIZE + Long.numberOfLeadingZeros(middle) : Long.numberOfLeadingZeros(last);
        out.size = Math.max(point + 2, first + 17 - (zeroBits >> 3));
        if (!plain) {
            out.put('E');
            integer(out, power);
        }
    }

    /** Writes exactly eight digits, where there is room for them. */
    static void eightDigits(byte[] bytes, int at, int value) {
        LONGS.set(bytes, at, eightDigits(value) | ASCII_ZEROS);
    }

    /** Returns them one to a byte, the first in the lowest. Each step halves every group, dividing by a product. */
    private static long eightDigits(int value) {
        int upper = value / E4;
        long fours = upper | ((long) (value - upper * E4) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
        long pairs = hundreds | ((fours - 100 * hundreds) << 16);
        long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | ((pairs - 10 * tens) << 8);
    }

    private static void ascii(OutputBuffer out, String text) {
        for (int i = 0; i < text.length(); i++) {
            out.put(text.charAt(i));
        }
    }
}
