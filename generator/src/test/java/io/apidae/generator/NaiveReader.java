package io.apidae.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads one bit at a time, with no knowledge of the schema's layout or the runtime's readers. */
final class NaiveReader {
    final List<String> values = new ArrayList<>();
    final Map<String, Integer> selectors = new HashMap<>();

    /** The bits that a writer need not give back: spares, and numbers that have several encodings. */
    final BitSet loose = new BitSet();

    private final byte[] data;
    private final boolean drafting;
    private int position;

    /** The packet does not fit its layout. */
    static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** While drafting, noise is made into a packet: digits are mended, and the data has no known end. */
    NaiveReader(byte[] data, boolean drafting) {
        this.data = data;
        this.drafting = drafting;
    }

    int bytesUsed() {
        return (position + 7) / 8;
    }

    int selector(String name) {
        return Objects.requireNonNull(selectors.get(name));
    }

    int fitting(int elementBits, int bitsAfter) {
        return drafting ? data[0] & 7 : Math.max(0, 8 * data.length - position - bitsAfter) / elementBits;
    }

    BigInteger bits(int width, boolean little) {
        if (position + width > 8 * data.length) {
            throw new Misfit();
        }
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < width; i++, position++) {
            if ((data[position / 8] >> (7 - position % 8) & 1) == 1) {
                value = value.setBit(little && width % 8 == 0 ? i / 8 * 8 + 7 - i % 8 : width - 1 - i);
            }
        }
        return value;
    }

    Object number(String kind, int width, boolean little) {
        if (drafting && kind.endsWith("bcd")) {
            for (int i = 0; i < width; i++) {
                if (kind.equals("bcd") ? i % 4 == 1 || i % 4 == 2 : i % 8 < 5) {
                    data[(position + i) / 8] &= (byte) ~(0x80 >> (position + i) % 8);
                }
            }
        }
        Object value = interpret(kind, width, bits(width, little));
        boolean signedZero = (kind.equals("sm") || kind.equals("oc")) && value.equals(BigInteger.ZERO);
        loose.set(position - width, position, kind.equals("mil") || signedZero || value.equals(Double.NaN));
        return value;
    }

    void spare(int width) {
        bits(width, false);
        loose.set(position - width, position);
    }

    /** Returns the data that has been read, with the loose bits and the padding cleared. */
    byte[] firmBits() {
        byte[] firm = data.clone();
        loose.set(position, 8 * data.length);
        loose.stream().forEach(bit -> firm[bit / 8] &= (byte) ~(0x80 >> bit % 8));
        return firm;
    }

    static Object interpret(String kind, int width, BigInteger bits) {
        boolean top = bits.testBit(width - 1);
        return switch (kind) {
            case "u" -> bits;
            case "i" -> signed(bits, width);
            case "sm" -> top ? bits.clearBit(width - 1).negate() : bits;
            case "oc" -> top ? signed(bits, width).add(BigInteger.ONE) : bits;
            case "bool" -> bits.signum() != 0;
            case "bcd" -> decimal(bits, width, 4);
            case "ubcd" -> decimal(bits, width, 8);
            case "mil" -> mil(bits, width);
            default -> ieee(bits.longValue(), width);
        };
    }

    private static BigInteger signed(BigInteger bits, int width) {
        return bits.testBit(width - 1) ? bits.subtract(BigInteger.ONE.shiftLeft(width)) : bits;
    }

    static BigInteger cut(BigInteger bits, int shift, int width) {
        return bits.shiftRight(shift).mod(BigInteger.ONE.shiftLeft(width));
    }

    private static long decimal(BigInteger bits, int width, int digitBits) {
        long value = 0;
        for (int shift = width - digitBits; shift >= 0; shift -= digitBits) {
            int digit = cut(bits, shift, digitBits).intValue();
            if (digit > 9) {
                throw new Misfit();
            }
            value = 10 * value + digit;
        }
        return value;
    }

    private static double mil(BigInteger bits, int width) {
        int extension = width - 32;
        BigInteger mantissa =
                bits.shiftRight(extension + 8).shiftLeft(extension).or(cut(bits, 0, extension));
        int exponent = signed(cut(bits, extension, 8), 8).intValue();
        return Math.scalb(signed(mantissa, width - 8).doubleValue(), exponent - (width - 9));
    }

    private static double ieee(long bits, int width) {
        if (width > 16) {
            return width == 64 ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits);
        }
        int exponent = (int) (bits >> 10 & 31);
        double fraction = (bits & 1023) / 1024.0;
        double size = exponent == 0 ? Math.scalb(fraction, -14) : Math.scalb(1 + fraction, exponent - 15);
        if (exponent == 31) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return bits >= 0x8000 ? -size : size;
    }
}
