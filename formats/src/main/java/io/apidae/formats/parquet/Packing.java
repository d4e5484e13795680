package io.apidae.formats.parquet;

import io.apidae.formats.batch.OutputBuffer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Parquet's variable-length integers and packed bits. */
final class Packing {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Packing() {}

    static int width(long most) {
        return Long.SIZE - Long.numberOfLeadingZeros(most);
    }

    static void unsigned(long number, OutputBuffer out) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.put((int) rest | 0x80);
        }
        out.put((int) rest);
    }

    static void signed(long number, OutputBuffer out) {
        unsigned((number << 1) ^ (number >> 63), out);
    }

    /** Packs a multiple of eight values, less a base, each in so many bits, lowest bit first. */
    static void pack(long[] values, int from, int count, long base, int width, OutputBuffer out) {
        out.reserve(count / 8 * width + Long.BYTES);
        byte[] bytes = out.bytes;
        int at = out.size;
        long word = 0;
        int used = 0;
        for (int i = from; i < from + count && width > 0; i++) {
            long value = values[i] - base;
            word |= value << used;
            used += width;
            if (used >= Long.SIZE) {
                LONGS.set(bytes, at, word);
                at += Long.BYTES;
                used -= Long.SIZE;
                word = value >>> 1 >>> (width - used - 1);
            }
        }
        LONGS.set(bytes, at, word);
        out.size = at + used / 8;
    }
}
