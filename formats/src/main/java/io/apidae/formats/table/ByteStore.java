package io.apidae.formats.table;

import java.util.Arrays;

/** A growing run of bytes that adds its capacity to a total, by which tables keep within their memory. */
public final class ByteStore {
    private static final byte[] NONE = {};
    private static final int LEAST_CAPACITY = 16;

    private final Total total;
    private byte[] array = NONE;
    private int size;

    /** Makes an empty one. */
    public ByteStore(Total total) {
        this.total = total;
    }

    /** Adds the low eight bits. */
    public void put(int value) {
        reserve(1);
        array[size++] = (byte) value;
    }

    /** Adds some bytes. */
    public void put(byte[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, array, size, length);
        size += length;
    }

    /** Returns the array that holds the bytes, from index 0. */
    public byte[] array() {
        return array;
    }

    /** Returns the number of bytes. */
    public int size() {
        return size;
    }

    /** Empties it, and gives up its memory. */
    public void release() {
        total.bytes -= array.length;
        array = NONE;
        size = 0;
    }

    private void reserve(int room) {
        if (room > array.length - size) {
            int capacity = Math.max(Math.addExact(size, room), Math.max(LEAST_CAPACITY, size + size / 2));
            total.bytes += capacity - array.length;
            array = Arrays.copyOf(array, capacity);
        }
    }

    /** The capacity of several runs together. */
    public static final class Total {
        private long bytes;

        /** Returns it in bytes. */
        public long get() {
            return bytes;
        }
    }
}
