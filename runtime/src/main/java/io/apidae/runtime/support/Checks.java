package io.apidae.runtime.support;

import io.apidae.runtime.bits.Bits;
import java.util.Arrays;
import java.util.NoSuchElementException;

/** Guards that generated accessors share. */
public final class Checks {
    /** As many elements as the longest message has bits. */
    private static final long MAX_COUNT = 1L << 27;

    private static final long MAX_UNSTORED = 1L << 20;

    private Checks() {}

    /** Throws if a conditional field is read from a packet that lacks it. */
    public static void present(boolean isPresent, String field) {
        if (!isPresent) {
            throw new NoSuchElementException("this packet has no '" + field + "'");
        }
    }

    /** Returns whether a count or size read from a packet is negative or beyond any message. */
    public static boolean isAbsurd(long count) {
        return count < 0 || count > MAX_COUNT;
    }

    /** Returns whether a count that the packet's length does not bound, as of empty rows or samples, is too large. */
    public static boolean isRunaway(long count) {
        return count < 0 || count > MAX_UNSTORED;
    }

    /** Returns a packet's size in bits, or that of the longest message. */
    public static int bits(int length) {
        return (int) Math.min(8L * length, MAX_COUNT);
    }

    /** Returns whether an index that an expression computed lies in its array. */
    public static boolean inRange(long index, int count) {
        return index >= 0 && index < count;
    }

    /** Returns the array if it has room for so many decoders, or else a longer copy. */
    public static <T> T[] withRoom(T[] decoders, int count) {
        return count <= decoders.length ? decoders : Arrays.copyOf(decoders, Math.max(count, 2 * decoders.length));
    }

    /** Returns how many elements lie ahead of a delimiter, or -1 if there is none within so many bits. */
    public static int countUntil(byte[] bytes, int offset, int bit, int room, int stride, long delimiter, int width) {
        for (int count = 0; (long) count * stride + width <= room; count++) {
            if (Bits.unsigned(bytes, offset, bit + count * stride, width) == delimiter) {
                return count;
            }
        }
        return -1;
    }
}
