package io.apidae.runtime.support;

import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.coding.Crc16;
import java.util.zip.CRC32;

/** The checksums that a descriptor can name, each over a range of bytes. */
public final class Checksums {
    private static final ThreadLocal<CRC32> CRC_32 = ThreadLocal.withInitial(CRC32::new);

    private Checksums() {}

    /** Returns the CRC-16 of CCSDS and PUS: polynomial 0x1021, initial value 0xFFFF. */
    public static long crc16(byte[] bytes, int from, int to) {
        return Crc16.compute(bytes, from, to - from);
    }

    /** Returns the CRC-32 of Ethernet and ZIP. */
    public static long crc32(byte[] bytes, int from, int to) {
        CRC32 crc = CRC_32.get();
        crc.reset();
        crc.update(bytes, from, to - from);
        return crc.getValue();
    }

    /** Returns the sum of the bytes, modulo two to the power of {@code width}. */
    public static long sum(byte[] bytes, int from, int to, int width) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += bytes[i] & 0xFF;
        }
        return Bits.part(sum, 0, width);
    }

    /** Returns the XOR of the big-endian words of 8, 16, 32 or 64 bits; zeros fill out the last. */
    public static long xor(byte[] bytes, int from, int to, int width) {
        long xor = 0;
        int i = from;
        for (; i + 8 <= to; i += 8) {
            xor ^= Bits.i64(bytes, i);
        }
        for (int shift = 56; i < to; i++, shift -= 8) {
            xor ^= (bytes[i] & 0xFFL) << shift;
        }
        for (int half = 32; half >= width; half /= 2) {
            xor ^= xor >>> half;
        }
        return Bits.part(xor, 0, width);
    }

    /** Returns the two 8-bit sums of RFC 1145 modulo 256, as u-blox has them: that of the bytes, then that of its steps. */
    public static long fletcher8(byte[] bytes, int from, int to) {
        int first = 0;
        int second = 0;
        for (int i = from; i < to; i++) {
            first += bytes[i];
            second += first;
        }
        return ((first & 0xFFL) << 8) | (second & 0xFFL);
    }

    /** Returns Fletcher's two sums modulo 255, with the second in the upper byte. */
    public static long fletcher16(byte[] bytes, int from, int to) {
        return twoSums(bytes, from, to, 0, 255, Byte.SIZE);
    }

    /** Returns the Adler-32 of RFC 1950. */
    public static long adler32(byte[] bytes, int from, int to) {
        return twoSums(bytes, from, to, 1, 65_521, Short.SIZE);
    }

    private static long twoSums(byte[] bytes, int from, int to, long start, int modulus, int shift) {
        // Neither overflows within the longest message.
        long first = start;
        long second = 0;
        for (int i = from; i < to; i++) {
            first += bytes[i] & 0xFF;
            second += first;
        }
        return (second % modulus) << shift | (first % modulus);
    }
}
