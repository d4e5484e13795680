package io.apidae.formats.batch;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Gathers bytes for one large write. It grows to hold whatever is put in. */
public final class OutputBuffer {
    /** Open to writers that format in place, after they {@link #reserve} room. */
    public byte[] bytes = new byte[1 << 12];

    /** The bytes in use. */
    public int size;

    /** Makes an empty one. */
    public OutputBuffer() {}

    /** Makes room for so many more bytes. */
    public void reserve(int room) {
        if (room > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, room), size + size / 2));
        }
    }

    /** Adds the low eight bits. */
    public void put(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    /** Adds a whole array. */
    public void put(byte[] source) {
        put(source, 0, source.length);
    }

    /** Adds some bytes. */
    public void put(byte[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }

    /** Adds so many bytes, and returns them for the caller to fill with little-endian numbers. */
    public ByteBuffer claim(int length) {
        reserve(length);
        size += length;
        return ByteBuffer.wrap(bytes, size - length, length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
