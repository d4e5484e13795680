package io.apidae.runtime;

import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;

/**
 * Makes packets of one type; see {@link Mission#writer}. It keeps its values from one packet to the next, and those
 * never set are zero. It fills in the length, constants, checksums and the sizes of coded fields. Not thread-safe.
 *
 * <p>Each method throws {@link IllegalArgumentException}, naming the field, for a value that does not fit or a packet
 * that would not be decoded as this type. Nothing is then written, and the writer can be used again.
 *
 * <p>Under {@code header: own}, the fields that lie in the primary header take their values from the methods here.
 */
public interface PacketWriter {
    /** Returns the packet's name in the descriptor. */
    String packetName();

    /** Sets the APID to one of the packet's own; it starts as the first. */
    PacketWriter apid(int apid);

    /** Sets the next packet's sequence count, 0 to 16,383. Each packet written adds one. */
    PacketWriter sequenceCount(int count);

    /** Returns the next packet's sequence count. */
    int sequenceCount();

    /** Sets the sequence flags, which start as 3. The packets of a joined message get theirs as it is split. */
    PacketWriter sequenceFlags(int flags);

    /** Sets the secondary header flag, which starts as false. */
    PacketWriter hasSecondaryHeader(boolean present);

    /** Sets 0 for telemetry, as at the start, or 1 for a telecommand. */
    PacketWriter packetType(int type);

    /**
     * Says how packets with no primary header will be framed. The writer then fills in the marker and the length, where
     * they lie within the packet, and fills or refuses one that is not the size of a fixed record.
     */
    default PacketWriter framedBy(UnitFraming framing) {
        return this;
    }

    /** Takes every field's value from a source. Set the primary header first, since the layout may depend on it. */
    PacketWriter readFrom(FieldSource source);

    /**
     * Writes one whole packet, and returns its size in bytes.
     *
     * @throws IndexOutOfBoundsException if the array has no room for it
     */
    int writeTo(byte[] bytes, int offset);

    /** Gives the sink one packet, or a joined message in as few packets as hold it, and returns how many. */
    default int writeTo(PacketSink sink) {
        return writeTo(sink, PrimaryHeader.MAX_PACKET_LENGTH);
    }

    /**
     * Gives the sink one packet, or a joined message in packets of at most so many bytes, and returns how many. Each has
     * its head, which repeats the bytes after the first one's primary header, its tail of zeros and its CRC. A packet
     * that is not joined is written whole, whatever the limit.
     */
    int writeTo(PacketSink sink, int maxPacketLength);
}
