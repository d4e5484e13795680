package io.apidae.runtime.unit;

import io.apidae.runtime.bits.Bits;

/**
 * How a unit gives its own size, which is its length field plus {@code add}. Sizes are in bytes.
 *
 * @param markerSize the bytes of the marker that begins it; none if 0
 * @param at where the length field lies in it
 */
public record LengthRule(long marker, int markerSize, int at, int width, boolean littleEndian, int add) {
    /** Returns the bytes that it takes to know a unit's size. */
    public int head() {
        return Math.max(markerSize, at + width);
    }

    boolean hasMarker(byte[] bytes, int start) {
        return markerSize == 0 || Bits.unsigned(bytes, start, 0, 8 * markerSize) == marker;
    }

    /** Returns the size of the unit that begins here, or -1 if none can. */
    int size(byte[] bytes, int start) {
        if (!hasMarker(bytes, start)) {
            return -1;
        }
        long size = add
                + (littleEndian
                        ? Bits.unsignedLe(bytes, start + at, 0, 8 * width)
                        : Bits.unsigned(bytes, start + at, 0, 8 * width));
        return size < head() || size > UnitDelimiter.MOST_BYTES ? -1 : (int) size;
    }

    /** Writes the marker and the length of a unit that begins at an index, as far as they lie between two others. */
    public void stamp(byte[] bytes, int start, int size, int from, int to) {
        long length = (long) size - add;
        if (size < head() || length >>> (8 * width) != 0) {
            throw new IllegalArgumentException("the framing's length cannot say a size of " + size + " bytes");
        }
        for (int i = Math.max(0, from - start); i < head() && start + i < to; i++) {
            if (i < markerSize) {
                bytes[start + i] = (byte) (marker >>> (8 * (markerSize - 1 - i)));
            } else if (i >= at) {
                bytes[start + i] = (byte) (length >>> (8 * (littleEndian ? i - at : at + width - 1 - i)));
            }
        }
    }
}
