package io.apidae.formats.json;

import java.util.Arrays;

/** Gathers bytes for one large write. It grows to hold whatever is put between two drains. */
final class OutputBuffer {

    /** Open to writers that format in place, after they {@link #reserve} room. */
    byte[] bytes = new byte[1 << 17];

    int size;

    void reserve(int room) {
        if (room > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, room), 2 * bytes.length));
        }
    }

    void put(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
    }

    void put(byte[] source) {
        put(source, 0, source.length);
    }

    void put(byte[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }
}
