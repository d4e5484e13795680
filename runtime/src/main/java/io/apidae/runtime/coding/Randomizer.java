package io.apidae.runtime.coding;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;

/** The pseudo-randomizers (CCSDS 131.0-B, section 10). Each is its own inverse. */
public final class Randomizer {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    // x^8 + x^7 + x^5 + x^3 + 1. Eight periods of 255 bytes make a whole number of longs.
    private static final byte[] SEQUENCE = sequence(8 * 255, 8, 0b1001_0101, 0xFF);

    /** Made on first use. */
    private static final class LongSequence {
        // x^17 + x^14 + 1
        static final byte[] BYTES = sequence(131_071, 17, 0b1_0000_0000_0000_0100, 0b0_0011_1000_1110_0011);
    }

    private Randomizer() {}

    /** Randomizes or derandomizes, in place, the bytes that follow one sync marker, with the 255-bit sequence. */
    public static void apply(byte[] bytes, int offset, int length) {
        apply(SEQUENCE, bytes, offset, length);
    }

    /** The same with the 131,071-bit sequence. */
    public static void applyLong(byte[] bytes, int offset, int length) {
        apply(LongSequence.BYTES, bytes, offset, length);
    }

    private static void apply(byte[] sequence, byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int done = 0; done < length; done += sequence.length) {
            int start = offset + done;
            int count = Math.min(sequence.length, length - done);
            int i = 0;
            for (; i < count - 7; i += 8) {
                LONGS.set(bytes, start + i, (long) LONGS.get(bytes, start + i) ^ (long) LONGS.get(sequence, i));
            }
            for (; i < count; i++) {
                bytes[start + i] ^= sequence[i];
            }
        }
    }

    /** The register's top bit is the next to leave. */
    private static byte[] sequence(int length, int degree, int taps, int seed) {
        byte[] sequence = new byte[length];
        int register = seed;
        for (int i = 0; i < length; i++) {
            sequence[i] = (byte) (register >>> (degree - 8));
            for (int bit = 0; bit < 8; bit++) {
                register = (register << 1) | (Integer.bitCount(register & taps) & 1);
            }
        }
        return sequence;
    }
}
