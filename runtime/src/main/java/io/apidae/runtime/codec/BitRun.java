package io.apidae.runtime.codec;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads a run of bytes as bits, most significant first. Past its end it gives zeros, and {@link #overran} says so. */
final class BitRun {
    /** The bits of a window that are certain: eight bytes, less up to seven bits of the first. */
    private static final int WINDOW = 57;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private byte[] bytes = {};
    private int start;
    private int end;
    private long position;

    void wrap(byte[] bytes, int offset, int length) {
        this.bytes = bytes;
        this.start = offset;
        this.end = offset + length;
        rewind();
    }

    void rewind() {
        position = 8L * start;
    }

    int bitsToNextByte() {
        return (int) -position & 7;
    }

    boolean hasZerosToNextByte() {
        return Long.numberOfLeadingZeros(window(position)) >= bitsToNextByte();
    }

    void skipToNextByte() {
        position += bitsToNextByte();
    }

    boolean hasOnlyZerosLeft() {
        for (long at = position; at < 8L * end; at += WINDOW) {
            if (window(at) != 0) {
                return false;
            }
        }
        return true;
    }

    boolean overran() {
        return position > 8L * end;
    }

    /** Reads 1 to 32 bits. */
    int read(int bits) {
        int value = (int) (window(position) >>> -bits);
        position += bits;
        return value;
    }

    /** Shifts each value up and reads its low 1 to 32 bits. Returns the OR of the results. */
    int readLowBits(int[] values, int from, int to, int bits) {
        long at = position;
        long buffer = 0;
        int left = 0;
        int all = 0;
        for (int i = from; i < to; i++) {
            if (left < bits) {
                buffer = window(at);
                left = WINDOW;
            }
            int value = (int) ((long) values[i] << bits | buffer >>> -bits);
            values[i] = value;
            all |= value;
            buffer <<= bits;
            left -= bits;
            at += bits;
        }
        position = at;
        return all;
    }

    /** Reads counts of zeros, each ended by a one. Returns false if one passes {@code most} or the run ends. */
    boolean readUnary(int[] values, int from, int to, long most) {
        long at = position;
        long buffer = window(at);
        int left = WINDOW;
        for (int i = from; i < to; i++) {
            long start = at;
            int zeros = Long.numberOfLeadingZeros(buffer);
            while (zeros >= left) {
                at += left;
                if (at >= 8L * end) {
                    return false;
                }
                buffer = window(at);
                left = WINDOW;
                zeros = Long.numberOfLeadingZeros(buffer);
            }
            long value = at + zeros - start;
            if (value > most) {
                return false;
            }
            values[i] = (int) value;
            buffer <<= zeros + 1;
            left -= zeros + 1;
            at += zeros + 1;
        }
        position = at;
        return true;
    }

    /**
     * Reads split-sample blocks of eight, for as long as each one's high parts lie in one window, and returns how many it read. It may pass the end, which {@link #overran} then tells.
     *
     * @param mostOption the last code option that it may take, at most 15
     * @param largest what a value may be at most, which is all ones
     */
    int readEights(int[] values, int from, int blocks, int optionBits, int mostOption, int largest) {
        byte[] source = bytes;
        long at = position;
        long safe = 8L * (source.length - 4 * Long.BYTES);
        int next = from;
        for (int to = from + 8 * blocks; next < to && at < safe; next += 8) {
            long high = load(source, at);
            int low = (int) (high >>> -optionBits) - 1;
            high <<= optionBits;
            if (low < 0 || low >= mostOption || Long.bitCount(high) < 8) {
                break;
            }
            int h0 = Long.numberOfLeadingZeros(high);
            high = high << 1 << h0;
            int h1 = Long.numberOfLeadingZeros(high);
            high = high << 1 << h1;
            int h2 = Long.numberOfLeadingZeros(high);
            high = high << 1 << h2;
            int h3 = Long.numberOfLeadingZeros(high);
            high = high << 1 << h3;
            int h4 = Long.numberOfLeadingZeros(high);
            high = high << 1 << h4;
            int h5 = Long.numberOfLeadingZeros(high);
            high = high << 1 << h5;
            int h6 = Long.numberOfLeadingZeros(high);
            int h7 = Long.numberOfLeadingZeros(high << 1 << h6);
            if ((h0 | h1 | h2 | h3 | h4 | h5 | h6 | h7) > largest >>> low) {
                break;
            }
            at += optionBits + 8 + h0 + h1 + h2 + h3 + h4 + h5 + h6 + h7;
            storeFour(values, next, load(source, at), low, h0, h1, h2, h3);
            storeFour(values, next + 4, load(source, at + 4L * low), low, h4, h5, h6, h7);
            at += 8L * low;
        }
        position = at;
        return (next - from) >>> 3;
    }

    private static void storeFour(int[] values, int at, long lows, int bits, int h0, int h1, int h2, int h3) {
        long four = lows >>> 1 >>> (63 - 4 * bits);
        int mask = (1 << bits) - 1;
        values[at + 3] = (h3 << bits) | ((int) four & mask);
        values[at + 2] = (h2 << bits) | ((int) (four >>> bits) & mask);
        values[at + 1] = (h1 << bits) | ((int) (four >>> (2 * bits)) & mask);
        values[at] = (h0 << bits) | (int) (four >>> (3 * bits));
    }

    private static long load(byte[] source, long bit) {
        return (long) LONGS.get(source, (int) (bit >>> 3)) << (bit & 7);
    }

    private long window(long bit) {
        long first = bit >>> 3;
        long word = first <= end - Long.BYTES ? (long) LONGS.get(bytes, (int) first) : lastBytes(first);
        return word << (bit & 7);
    }

    private long lastBytes(long first) {
        long word = 0;
        for (long i = first; i < first + Long.BYTES; i++) {
            word = word << 8 | (i < end ? bytes[(int) i] & 0xFF : 0);
        }
        return word;
    }
}
