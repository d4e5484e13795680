package io.apidae.runtime.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads integers from a byte array. No method touches a byte that holds none of the bits asked for. */
public final class Bits {
    private static final VarHandle CHAR = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private Bits() {}

    /** Reads an unsigned byte. */
    public static int u8(byte[] bytes, int index) {
        return bytes[index] & 0xFF;
    }

    /** Reads a signed byte. */
    public static int i8(byte[] bytes, int index) {
        return bytes[index];
    }

    /** Reads 16 unsigned bits, big-endian. */
    public static int u16(byte[] bytes, int index) {
        return (char) CHAR.get(bytes, index);
    }

    /** Reads 16 signed bits, big-endian. */
    public static int i16(byte[] bytes, int index) {
        return (short) u16(bytes, index);
    }

    /** Reads 32 unsigned bits, big-endian. */
    public static long u32(byte[] bytes, int index) {
        return i32(bytes, index) & 0xFFFF_FFFFL;
    }

    /** Reads 32 signed bits, big-endian. */
    public static int i32(byte[] bytes, int index) {
        return (int) INT.get(bytes, index);
    }

    /** Reads 64 bits, big-endian. */
    public static long i64(byte[] bytes, int index) {
        return (long) LONG.get(bytes, index);
    }

    /** Reads 16 unsigned bits, little-endian. */
    public static int u16le(byte[] bytes, int index) {
        return Character.reverseBytes((char) CHAR.get(bytes, index));
    }

    /** Reads 16 signed bits, little-endian. */
    public static int i16le(byte[] bytes, int index) {
        return (short) u16le(bytes, index);
    }

    /** Reads 32 unsigned bits, little-endian. */
    public static long u32le(byte[] bytes, int index) {
        return i32le(bytes, index) & 0xFFFF_FFFFL;
    }

    /** Reads 32 signed bits, little-endian. */
    public static int i32le(byte[] bytes, int index) {
        return Integer.reverseBytes(i32(bytes, index));
    }

    /** Reads 64 bits, little-endian. */
    public static long i64le(byte[] bytes, int index) {
        return Long.reverseBytes(i64(bytes, index));
    }

    /** Reads 1 to 64 bits, most significant first, that start {@code bit} bits after {@code bytes[offset]}. */
    public static long unsigned(byte[] bytes, int offset, int bit, int width) {
        int index = offset + (bit >>> 3);
        int end = (bit & 7) + width;
        // With a constant position, the JIT keeps one branch of these.
        if (end <= 8) {
            return part(u8(bytes, index), 8 - end, width);
        }
        if (end <= 16) {
            return part(u16(bytes, index), 16 - end, width);
        }
        if (end <= 24) {
            return part(u16(bytes, index) << 8 | u8(bytes, index + 2), 24 - end, width);
        }
        return end <= 32 ? part(u32(bytes, index), 32 - end, width) : wide(bytes, index, end, width);
    }

    private static long wide(byte[] bytes, int index, int end, int width) {
        if (end > 64) {
            return part(i64(bytes, index) << (end - 64) | u8(bytes, index + 8) >>> (72 - end), 0, width);
        }
        // Two 32-bit reads, which overlap when the field spans fewer than eight bytes.
        int beyond = (end - 25) >>> 3;
        return part(u32(bytes, index) << (8 * beyond) | u32(bytes, index + beyond), -end & 7, width);
    }

    /** Reads whole bytes, least significant first, that start at any bit. */
    public static long unsignedLe(byte[] bytes, int offset, int bit, int width) {
        return Long.reverseBytes(unsigned(bytes, offset, bit, width)) >>> (64 - width);
    }

    /** Reads 1 to 64 bits, least significant first, where each byte's bits are counted from its least significant. */
    public static long unsignedLsb(byte[] bytes, int offset, int bit, int width) {
        int index = offset + (bit >>> 3);
        long value = (long) u8(bytes, index) >>> (bit & 7);
        for (int have = 8 - (bit & 7); have < width; have += 8) {
            value |= (long) u8(bytes, ++index) << have;
        }
        return part(value, 0, width);
    }

    /**
     * Puts bytes that were read as big-endian in their places.
     *
     * @param order a hex digit for each byte as sent, 1 standing for the most significant, as in {@code 0x3412}
     */
    public static long reorder(long sent, int order, int width) {
        long value = 0;
        for (int i = 0; i < width / 8; i++) {
            value |= (sent >>> (8 * i) & 0xFF) << (width - 8 * (order >>> (4 * i) & 0xF));
        }
        return value;
    }

    /** Takes {@code width} bits from a word, above its lowest {@code shift}. */
    public static long part(long word, int shift, int width) {
        return word >>> shift & -1L >>> (64 - width);
    }
}
