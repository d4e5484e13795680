package io.apidae.runtime.packet;

import io.apidae.runtime.bits.Bits;
import java.util.Objects;

/** Reads and writes the six bytes that begin a space packet (CCSDS 133.0-B, 4.1.3). They are always big-endian. */
public final class PrimaryHeader {
    /** The header's size in bytes. */
    public static final int SIZE = 6;

    /** The total length of the longest packet. */
    public static final int MAX_PACKET_LENGTH = SIZE + 65_536;

    /** The APID of idle packets, which is also the highest. */
    public static final int IDLE_APID = 0x7FF;

    /** The sequence flags of a packet in the middle of a group. */
    public static final int CONTINUATION = 0;

    /** The sequence flags of a group's first packet. */
    public static final int FIRST = 1;

    /** The sequence flags of a group's last packet. */
    public static final int LAST = 2;

    /** The sequence flags of a packet that stands alone. */
    public static final int UNSEGMENTED = 3;

    /** What each field of the header is in a packet that has none. */
    public static final int ABSENT = -1;

    private PrimaryHeader() {}

    /** Returns an APID's index in a table of 2,048. {@link #ABSENT} takes that of idle packets, which reach no sink. */
    public static int slot(int apid) {
        return apid & IDLE_APID;
    }

    /** Returns the version number, which is 0 in a space packet. */
    public static int version(byte[] bytes, int offset) {
        return Bits.u16(bytes, offset) >>> 13;
    }

    /** Returns 0 for telemetry and 1 for a telecommand. */
    public static int type(byte[] bytes, int offset) {
        return (Bits.u16(bytes, offset) >>> 12) & 1;
    }

    /** Returns the secondary header flag. */
    public static boolean hasSecondaryHeader(byte[] bytes, int offset) {
        return (Bits.u16(bytes, offset) & 0x800) != 0;
    }

    /** Returns the application process identifier. */
    public static int apid(byte[] bytes, int offset) {
        return Bits.u16(bytes, offset) & IDLE_APID;
    }

    /** Returns {@link #CONTINUATION}, {@link #FIRST}, {@link #LAST} or {@link #UNSEGMENTED}. */
    public static int sequenceFlags(byte[] bytes, int offset) {
        return Bits.u16(bytes, offset + 2) >>> 14;
    }

    /** Returns the 14-bit sequence count. */
    public static int sequenceCount(byte[] bytes, int offset) {
        return Bits.u16(bytes, offset + 2) & 0x3FFF;
    }

    /** Returns the packet's total length in bytes, this header included. */
    public static int packetLength(byte[] bytes, int offset) {
        return Bits.u16(bytes, offset + 4) + SIZE + 1;
    }

    /**
     * Writes the header of a telemetry packet. The sequence count is taken modulo 16,384, and the length is the total.
     *
     * @throws IllegalArgumentException if the APID, the flags or the length do not fit their fields
     */
    public static void write(
            byte[] bytes,
            int offset,
            int apid,
            boolean hasSecondaryHeader,
            int sequenceFlags,
            int sequenceCount,
            int packetLength) {
        Objects.checkFromIndexSize(offset, SIZE, bytes.length);
        requireRange("APID", apid, 0, IDLE_APID);
        requireRange("sequence flags value", sequenceFlags, CONTINUATION, UNSEGMENTED);
        requireRange("packet length", packetLength, SIZE + 1, MAX_PACKET_LENGTH);
        int lengthField = packetLength - SIZE - 1;
        bytes[offset] = (byte) ((hasSecondaryHeader ? 8 : 0) | (apid >>> 8));
        bytes[offset + 1] = (byte) apid;
        bytes[offset + 2] = (byte) ((sequenceFlags << 6) | ((sequenceCount >>> 8) & 0x3F));
        bytes[offset + 3] = (byte) sequenceCount;
        bytes[offset + 4] = (byte) (lengthField >>> 8);
        bytes[offset + 5] = (byte) lengthField;
    }

    private static void requireRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " is " + value + ", but must be " + min + " to " + max);
        }
    }
}
