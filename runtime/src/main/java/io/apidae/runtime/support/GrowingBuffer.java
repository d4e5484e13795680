package io.apidae.runtime.support;

import java.util.Arrays;

/** Bytes appended to an array that is kept for reuse. */
final class GrowingBuffer {

    private byte[] bytes = new byte[0];
    private int length;

    void append(byte[] source, int offset, int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + count, bytes.length + bytes.length / 2));
        }
        System.arraycopy(source, offset, bytes, length, count);
        length += count;
    }

    void clear() {
        length = 0;
    }

    /** Puts the first bytes of an array in the place of so many of its own first. */
    void replaceStart(int replaced, byte[] source, int count) {
        if (length - replaced + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, length - replaced + count);
        }
        System.arraycopy(bytes, replaced, bytes, count, length - replaced);
        System.arraycopy(source, 0, bytes, 0, count);
        length += count - replaced;
    }

    void release() {
        bytes = new byte[0];
        length = 0;
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }
}
