package io.apidae.runtime.writing;

import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;

/** Cuts a message into the packets that a {@code Joiner} makes it from. All are made before any is given out. */
final class Splitter {
    private final Framing framing;
    private byte[] packets = {};
    private byte[] packet = {};
    private int size;

    Splitter(Framing framing) {
        this.framing = framing;
    }

    /** Returns the packets, end to end. */
    byte[] bytes() {
        return packets;
    }

    /** Returns the bytes in all the packets. */
    int size() {
        return size;
    }

    /** Splits a message whose header is that of its first packet. */
    void split(AbstractPacketWriter writer, byte[] message, int length, int maxPacketLength) {
        size = 0;
        int first = PrimaryHeader.packetLength(message, 0);
        if (packet.length < Math.max(first, maxPacketLength)) {
            packet = new byte[Math.max(first, maxPacketLength)];
        }
        int done = first - framing.trailer();
        System.arraycopy(message, 0, packet, 0, done);
        append(done);
        long declared = framing.byLength ? writer.declaredLength(packet, first) : length;
        if (done < length ? declared != length : declared > length) {
            throw new IllegalArgumentException("it has " + length + " bytes, but the 'length' of its join is "
                    + declared + " in a first packet of " + first);
        }
        for (int number = 1; done < length; number++) {
            done += appendLater(writer, message, done, length, number, maxPacketLength);
        }
    }

    private int appendLater(
            AbstractPacketWriter writer, byte[] message, int from, int length, int number, int maxPacketLength) {
        setHeader(message, PrimaryHeader.CONTINUATION, number, maxPacketLength);
        long head = writer.segmentHead(packet, maxPacketLength);
        long room = maxPacketLength - PrimaryHeader.SIZE - head - framing.trailer();
        if (head < 0 || room < 1) {
            throw new IllegalArgumentException(
                    "a packet of " + maxPacketLength + " bytes has no room for data between its head and its tail");
        }
        int count = (int) Math.min(room, length - from);
        int start = PrimaryHeader.SIZE + (int) head;
        int total = start + count + framing.trailer();
        setHeader(message, from + count == length ? PrimaryHeader.LAST : PrimaryHeader.CONTINUATION, number, total);
        if (writer.segmentHead(packet, total) != head) {
            throw new IllegalArgumentException("its last packet would have another size of head than the others");
        }
        Arrays.fill(packet, PrimaryHeader.SIZE, start, (byte) 0);
        System.arraycopy(
                message, PrimaryHeader.SIZE, packet, PrimaryHeader.SIZE, Math.min(start, length) - PrimaryHeader.SIZE);
        System.arraycopy(message, from, packet, start, count);
        append(start + count);
        return count;
    }

    private void setHeader(byte[] message, int flags, int number, int length) {
        PrimaryHeader.write(packet, 0, 0, false, flags, PrimaryHeader.sequenceCount(message, 0) + number, length);
        System.arraycopy(message, 0, packet, 0, 2);
    }

    /** Ends the packet, which has so many bytes so far, and adds it to the others. */
    private void append(int content) {
        int length = content + framing.trailer();
        Arrays.fill(packet, content, length, (byte) 0);
        if (framing.crc != null) {
            framing.crc.putInto(packet, 0, length);
        }
        if (size + length > 1 << 24) {
            throw new IllegalArgumentException("its packets pass the limit of " + (1 << 24) + " bytes in all");
        }
        if (packets.length < size + length) {
            packets = Arrays.copyOf(packets, Math.max(size + length, 2 * packets.length));
        }
        System.arraycopy(packet, 0, packets, size, length);
        size += length;
    }
}
