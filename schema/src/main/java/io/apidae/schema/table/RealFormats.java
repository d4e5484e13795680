package io.apidae.schema.table;

/** The real numbers of a table's rows, worked out from IEEE 754 and MIL-STD-1750A apart from the decoders' code. */
final class RealFormats {
    private RealFormats() {}

    static double decode(RowType type, long pattern) {
        if (type.kind() == RowType.Kind.MIL_1750A) {
            // A mantissa of 24 bits and an exponent of 8, both signed; the long form has 16 more of the mantissa.
            int more = type.bits() - 32;
            int word = (int) (pattern >>> more);
            long mantissa = ((long) (word >> 8) << more) | (pattern & ((1L << more) - 1));
            return Math.scalb((double) mantissa, (byte) word - 23 - more);
        } else if (type.bits() > 16) {
            return type.bits() == 32 ? Float.intBitsToFloat((int) pattern) : Double.longBitsToDouble(pattern);
        }
        int exponent = (int) (pattern >> 10) & 31;
        double fraction = (double) (pattern & 1023);
        double size = exponent == 31
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
        return (pattern & 0x8000) == 0 ? size : -size;
    }

    /** Returns the bits of the nearest value. */
    static long encode(RowType type, double value) {
        if (type.kind() == RowType.Kind.MIL_1750A) {
            return value == 0 ? 0 : mil1750(value, type.bits() - 32);
        } else if (type.bits() > 16) {
            return type.bits() == 32
                    ? Integer.toUnsignedLong(Float.floatToRawIntBits((float) value))
                    : Double.doubleToRawLongBits(value);
        }
        int exponent = Math.max(-14, Math.getExponent(value));
        long size = (long) Math.rint(Math.scalb(Math.abs(value), 10 - exponent)) + ((long) (exponent + 14) << 10);
        return (value < 0 ? 0x8000 : 0) | Math.min(size, 0x7C00);
    }

    private static long mil1750(double value, int more) {
        long limit = 1L << (23 + more);
        for (int exponent = Math.max(-128, Math.getExponent(value)); exponent < 128; exponent++) {
            long mantissa = (long) Math.rint(Math.scalb(value, 23 + more - exponent));
            if (mantissa >= -limit && mantissa < limit) {
                long word = ((mantissa >> more) << 8 | (exponent & 0xFF)) & 0xFFFF_FFFFL;
                return word << more | (mantissa & ((1L << more) - 1));
            }
        }
        throw new IllegalArgumentException(value + " is too large for this row's type");
    }
}
