package io.apidae.runtime.relay;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import java.util.Arrays;

/** Packets with their origins and record headers, kept in memory that is reused. */
public final class PacketQueue {
    private byte[] bytes = new byte[1 << 17];
    private int size;
    private Entry[] entries = {};
    private int count;
    private int taken;
    private int takenBytes;

    private static final class Entry {
        final Origin origin = new Origin();
        int header;
        int length;
    }

    /** Adds a packet, behind so many bytes of record header that lie ahead of it. */
    public void add(Origin origin, byte[] source, int offset, int length, int header) {
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, Math.max(64, 2 * count));
            for (int i = count; i < entries.length; i++) {
                entries[i] = new Entry();
            }
        }
        if (size + header + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + header + length));
        }
        Entry entry = entries[count++];
        entry.origin.copyFrom(origin);
        entry.header = header;
        entry.length = length;
        System.arraycopy(source, offset - header, bytes, size, header + length);
        size += header + length;
    }

    /** Passes the next packet to a sink, and returns whether there was one. Its bytes stay until it returns false. */
    public boolean passTo(PacketSink sink) {
        if (taken == count) {
            size = 0;
            count = 0;
            taken = 0;
            takenBytes = 0;
            return false;
        }
        Entry entry = entries[taken++];
        int packet = takenBytes + entry.header;
        takenBytes = packet + entry.length;
        sink.origin(entry.origin);
        if (entry.header > 0) {
            sink.recordHeader(bytes, packet - entry.header, entry.header);
        }
        sink.accept(bytes, packet, entry.length);
        return true;
    }

    /** Passes every packet to a sink, and is then empty. */
    public void passAllTo(PacketSink sink) {
        boolean more = true;
        while (more) {
            more = passTo(sink);
        }
    }

    /** Returns the packets that were added since it was last empty. */
    public int packets() {
        return count;
    }

    /** Returns their bytes. */
    public int size() {
        return size;
    }
}
