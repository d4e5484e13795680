package io.apidae.runtime.writing;

import io.apidae.runtime.FieldSource;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.support.Checks;

/** Turns a raw value into a field's bits, the inverse of {@code Encodings}, and refuses one that does not fit. */
public final class Fit {
    private static final int HALF_INFINITY = 0x7C00;
    private static final int HALF_NAN = 0x7E00;

    private Fit() {}

    /** Returns the value if it lies in a range. */
    public static long range(String field, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException("'" + field + "' is " + value + ", but must be " + min + " to " + max);
        }
        return value;
    }

    /** Encodes an unsigned integer; any {@code long} is a {@code u64}. */
    public static long unsigned(String field, long value, int width) {
        return width == 64 ? value : range(field, value, 0, mask(width));
    }

    /** Encodes two's complement. */
    public static long twosComplement(String field, long value, int width) {
        return range(field, value, ~largest(width), largest(width)) & mask(width);
    }

    /** Encodes ones' complement. */
    public static long onesComplement(String field, long value, int width) {
        range(field, value, -largest(width), largest(width));
        return (value < 0 ? value - 1 : value) & mask(width);
    }

    /** Encodes a sign bit followed by a magnitude. */
    public static long signMagnitude(String field, long value, int width) {
        range(field, value, -largest(width), largest(width));
        return value < 0 ? 1L << (width - 1) | -value : value;
    }

    /** Encodes decimal digits of 4 or 8 bits each. */
    public static long bcd(String field, long value, int width, int digitBits) {
        long bits = 0;
        long left = value;
        long limit = 1;
        for (int shift = 0; shift < width; shift += digitBits, left /= 10, limit *= 10) {
            bits |= left % 10 << shift;
        }
        range(field, value, 0, limit - 1);
        return bits;
    }

    /** Returns a value's bytes as they are sent, in an order as {@link Bits#reorder} takes it. */
    public static long reordered(long value, int order, int width) {
        long sent = 0;
        for (int i = 0; i < width / 8; i++) {
            sent |= (value >>> (width - 8 * (order >>> (4 * i) & 0xF)) & 0xFF) << (8 * i);
        }
        return sent;
    }

    /** Encodes an IEEE 754 single-precision number. */
    public static long single(float value) {
        return Integer.toUnsignedLong(Float.floatToRawIntBits(value));
    }

    /** Encodes the nearest IEEE 754 half-precision number. */
    public static long half(String field, float value) {
        int sign = Float.floatToRawIntBits(value) >>> 31 << 15;
        if (!Float.isFinite(value)) {
            return sign | (Float.isNaN(value) ? HALF_NAN : HALF_INFINITY);
        }
        int exponent = Math.max(Math.getExponent(value), -14);
        // The leading one, and any carry from rounding, add to the exponent's bits.
        int bits = ((exponent + 14) << 10) + (int) Math.rint(Math.scalb((double) Math.abs(value), 10 - exponent));
        if (bits >= HALF_INFINITY) {
            throw new IllegalArgumentException("'" + field + "' is " + value + ", but an f16 ends at 65504");
        }
        return sign | bits;
    }

    /** Encodes the nearest MIL-STD-1750A number of 32 or 48 bits, normalised. */
    public static long mil1750(String field, double value, int width) {
        int extension = width - 32;
        int fractionBits = 23 + extension;
        // A mantissa runs from -1 to just under 1, so a negative power of two takes the lower exponent.
        int exponent = Math.max(Math.getExponent(value), Byte.MIN_VALUE) - 1;
        long mantissa;
        do {
            exponent++;
            mantissa = (long) Math.rint(Math.scalb(value, fractionBits - exponent));
        } while (exponent <= Byte.MAX_VALUE && mantissa >> fractionBits != mantissa >> 63);
        if (exponent > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("'" + field + "' is " + value + ", which no mil" + width + " holds");
        }
        long high = mantissa >> extension & mask(24);
        return mantissa == 0 ? 0 : (high << 8 | (exponent & 0xFF)) << extension | (mantissa & ((1L << extension) - 1));
    }

    /** Returns a word with {@code width} bits replaced, above its lowest {@code shift}. */
    public static long part(long word, int shift, int width, long bits) {
        return (word & ~(mask(width) << shift)) | bits << shift;
    }

    /** Reverses the order of whole bytes. */
    public static long swapped(long bits, int width) {
        return Long.reverseBytes(bits) >>> (64 - width);
    }

    /** Refuses the constant that stands for the values which an enum does not list. */
    public static void listed(String field, boolean isListed) {
        if (!isListed) {
            throw new IllegalArgumentException("'" + field + "' cannot be UNRECOGNIZED; set its raw value instead");
        }
    }

    /** Returns a count or size, or -1 if it is negative or beyond any message. */
    public static int count(long count) {
        return Checks.isAbsurd(count) ? -1 : (int) count;
    }

    /** Returns a count or size to tell a source, having refused one that no packet can have. */
    public static int told(String field, long count) {
        if (Checks.isAbsurd(count)) {
            throw new IllegalArgumentException(Draft.noCount(field));
        }
        return (int) count;
    }

    /** Opens a row of an array, and returns its length, which is not the source's to choose. */
    public static int row(FieldSource source, String field, int count) {
        int given = source.beginArray(field, told(field, count));
        if (given != count) {
            throw new IllegalArgumentException(
                    Draft.disagreement("a row of '" + field + "'", given, count, "elements"));
        }
        return count;
    }

    /** Returns the least natural x for which {@code factor * x + offset} reaches a size. */
    public static long solve(long size, long factor, long offset) {
        return Math.max(0, -Math.floorDiv(offset - size, factor));
    }

    static long mask(int width) {
        return -1L >>> (64 - width);
    }

    private static long largest(int width) {
        return mask(width) >>> 1;
    }
}
