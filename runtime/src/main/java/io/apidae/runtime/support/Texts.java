package io.apidae.runtime.support;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.bits.Bits;
import java.util.HexFormat;

/** Finds the text in a string field. A character is {@code unit} bytes wide, and a terminator is one character. */
public final class Texts {
    private Texts() {}

    /** Returns the bits up to and including the terminator, or more than {@code room} if none lies within it. */
    public static int scan(byte[] bytes, int offset, int bit, int room, long terminator, int unit) {
        int width = 8 * unit;
        int size = width;
        while (size <= room && Bits.unsigned(bytes, offset, bit + size - width, width) != terminator) {
            size += width;
        }
        return size;
    }

    /** Narrows a run to what precedes its first terminator, if it has one. */
    public static ByteRun before(ByteRun run, long terminator, int unit) {
        int room = 8 * run.length();
        int size = scan(run.array(), run.offset(), 0, room, terminator, unit);
        return size > room ? run : run.narrow(0, size / 8 - unit);
    }

    /** Narrows a run by the zeros that pad its end. */
    public static ByteRun unpadded(ByteRun run, int unit) {
        int length = run.length();
        while (length >= unit && Bits.unsigned(run.array(), run.offset(), 8 * (length - unit), 8 * unit) == 0) {
            length -= unit;
        }
        return run.narrow(0, length);
    }

    /** Returns whether a run holds just the bytes that these hex digits spell. */
    public static boolean matches(ByteRun run, String hex) {
        boolean same = 2 * run.length() == hex.length();
        for (int i = 0; same && i < run.length(); i++) {
            same = (run.get(i) & 0xFF) == HexFormat.fromHexDigits(hex, 2 * i, 2 * i + 2);
        }
        return same;
    }
}
