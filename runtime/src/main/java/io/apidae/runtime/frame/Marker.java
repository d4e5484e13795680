package io.apidae.runtime.frame;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * An attached sync marker (CCSDS 131.0-B, section 9), and the reading of bits at any offset that finding it takes.
 *
 * @param pattern the marker, in the low bits
 * @param bits its length, 16 to 64
 */
public record Marker(long pattern, int bits) {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Wrong bits allowed where a marker may be anywhere: 3 of 32. */
    public int searchTolerance() {
        return (bits - 16) * 3 / 16;
    }

    /** Wrong bits allowed where a marker is due: 6 of 32. */
    public int lockTolerance() {
        return bits / 5;
    }

    /** Returns the first bit, from one up to another, at which the marker begins exactly; or else that other. */
    public int firstIn(byte[] bytes, int from, int to) {
        return (int) Math.min(to, find(bytes, from, to - 1L, 0));
    }

    /** Counts the bits that differ from the upright marker; an inverted marker differs in all. */
    int distance(byte[] bytes, long bit) {
        return Long.bitCount((window(bytes, bit) >>> (64 - bits)) ^ pattern);
    }

    boolean matches(byte[] bytes, long bit, int tolerance) {
        int distance = distance(bytes, bit);
        return distance <= tolerance || distance >= bits - tolerance;
    }

    /** Tells whether the marker is here exactly, but for some lost leading bits. */
    boolean matchesTail(byte[] bytes, long bit, int lost, boolean inverted) {
        long expected = (inverted ? ~pattern : pattern) << (64 - bits + lost);
        return (window(bytes, bit) ^ expected) >>> (64 - bits + lost) == 0;
    }

    /** Returns the first position from {@code first} to {@code last} that matches, or the one after them. */
    long find(byte[] bytes, long first, long last, int tolerance) {
        long bit = first;
        while (bit <= last) {
            long window = window(bytes, bit);
            for (long stop = Math.min(last, bit + 64 - bits); bit <= stop; bit++, window <<= 1) {
                int distance = Long.bitCount((window >>> (64 - bits)) ^ pattern);
                if (distance <= tolerance || distance >= bits - tolerance) {
                    return bit;
                }
            }
        }
        return bit;
    }

    /** Fills an array with the bits from a position on. */
    static void extract(byte[] bytes, long bit, boolean inverted, byte[] target) {
        if ((bit & 7) == 0 && !inverted) {
            System.arraycopy(bytes, (int) (bit >>> 3), target, 0, target.length);
            return;
        }
        long flip = inverted ? -1 : 0;
        int i = 0;
        for (; i < target.length - 7; i += 8) {
            LONGS.set(target, i, window(bytes, bit + 8L * i) ^ flip);
        }
        for (; i < target.length; i++) {
            target[i] = (byte) ((window(bytes, bit + 8L * i) ^ flip) >>> 56);
        }
    }

    /** The 64 bits from a position on, with zeros past the array's end. */
    private static long window(byte[] bytes, long bit) {
        int at = (int) (bit >>> 3);
        int shift = (int) bit & 7;
        if (at < bytes.length - 8) {
            return ((long) LONGS.get(bytes, at) << shift) | ((bytes[at + 8] & 0xFF) >>> (8 - shift));
        }
        long window = 0;
        for (int i = 0; i < bytes.length - at; i++) {
            window |= (bytes[at + i] & 0xFFL) << (56 - 8 * i);
        }
        return window << shift;
    }
}
