package io.apidae.runtime.stream;

import io.apidae.runtime.packet.PrimaryHeader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The six bytes of what may be a primary header, held in a long so that they can be kept and compared. */
public final class HeaderBits {
    /** The number of pairs of type and APID. */
    public static final int KEYS = 1 << 12;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle CHARS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.BIG_ENDIAN);

    private HeaderBits() {}

    public static long read(byte[] bytes, int at) {
        return (((int) INTS.get(bytes, at) & 0xFFFFFFFFL) << 16) | (char) CHARS.get(bytes, at + 4);
    }

    /** The version, the type and the secondary header flag. */
    public static int kind(long header) {
        return (int) (header >>> 43);
    }

    public static int apid(long header) {
        return (int) (header >>> 32) & PrimaryHeader.IDLE_APID;
    }

    /** The type and the APID, which a sequence count belongs to. */
    public static int key(long header) {
        return ((int) (header >>> 33) & 0x800) | apid(header);
    }

    public static int flags(long header) {
        return (int) (header >>> 30) & 3;
    }

    public static int count(long header) {
        return (int) (header >>> 16) & 0x3FFF;
    }

    public static int length(long header) {
        return ((int) header & 0xFFFF) + PrimaryHeader.SIZE + 1;
    }

    /** Returns how far the count has gone from one header to another. */
    public static int step(long earlier, long later) {
        return (count(later) - count(earlier)) & 0x3FFF;
    }

    /** Tells whether a header has the next count of the same type and APID. Zero stands for no header. */
    public static boolean succeeds(long earlier, long later) {
        return earlier != 0 && key(earlier) == key(later) && step(earlier, later) == 1;
    }
}
