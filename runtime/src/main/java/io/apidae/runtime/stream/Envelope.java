package io.apidae.runtime.stream;

/**
 * The bytes around each packet or frame. With them, it is a unit.
 *
 * @param lead the bytes ahead of it
 * @param suffix the bytes after it
 * @param align each unit is padded to a multiple of this
 * @param anyVersion whether a packet's version bits may be other than 0
 */
public record Envelope(int lead, int suffix, int align, boolean anyVersion) {
    /** Returns the size of the unit that holds so many bytes. */
    public int around(int length) {
        int size = lead + length + suffix;
        return align == 1 ? size : (size + align - 1) / align * align;
    }

    public boolean isEmpty() {
        return lead == 0 && suffix == 0 && align == 1;
    }

    /** Six zeros would be a legal header, but are always padding. */
    public boolean admits(long header) {
        return (header >>> 45 == 0 || anyVersion) && header != 0;
    }
}
