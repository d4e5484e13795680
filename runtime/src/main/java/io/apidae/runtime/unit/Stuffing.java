package io.apidae.runtime.unit;

import java.io.IOException;
import java.io.OutputStream;

/** A way to keep one byte out of a unit, so that it can mark where units end. */
public enum Stuffing {
    /** RFC 1055. */
    SLIP(0xC0),
    /** SLIP with a command byte ahead of each unit, as a radio's terminal node controller sends it. */
    KISS(0xC0),
    /** Consistent overhead byte stuffing. */
    COBS(0);

    private static final byte ESCAPE = (byte) 0xDB;
    private static final byte ESCAPED_END = (byte) 0xDC;
    private static final byte ESCAPED_ESCAPE = (byte) 0xDD;
    private static final int LONGEST_CODE = 0xFF;

    final byte end;

    Stuffing(int end) {
        this.end = (byte) end;
    }

    /** Undoes the stuffing of the bytes between two ends, and returns how many there are, or -1 if it is broken. */
    int unstuff(byte[] bytes, int from, int to, byte[] into) {
        return this == COBS ? followCodes(bytes, from, to, into) : unescape(bytes, from, to, into);
    }

    private int unescape(byte[] bytes, int from, int to, byte[] into) {
        int size = 0;
        int at = from;
        while (at < to) {
            byte value = bytes[at++];
            if (value == ESCAPE) {
                if (at == to || (bytes[at] != ESCAPED_END && bytes[at] != ESCAPED_ESCAPE)) {
                    return -1;
                }
                value = bytes[at++] == ESCAPED_END ? end : ESCAPE;
            }
            into[size++] = value;
        }
        return size;
    }

    private static int followCodes(byte[] bytes, int from, int to, byte[] into) {
        int size = 0;
        int at = from;
        while (at < to) {
            int code = bytes[at] & 0xFF;
            if (code > to - at) {
                return -1;
            }
            System.arraycopy(bytes, at + 1, into, size, code - 1);
            size += code - 1;
            at += code;
            if (code != LONGEST_CODE && at < to) {
                into[size++] = 0;
            }
        }
        return size;
    }

    /** Writes one unit with what delimits it. */
    public void write(byte[] unit, OutputStream out) throws IOException {
        if (this == COBS) {
            writeCodes(unit, out);
        } else {
            out.write(end);
            if (this == KISS) {
                out.write(0);
            }
            for (byte value : unit) {
                if (value == end || value == ESCAPE) {
                    out.write(ESCAPE);
                }
                out.write(value == end ? ESCAPED_END : value == ESCAPE ? ESCAPED_ESCAPE : value);
            }
        }
        out.write(end);
    }

    private static void writeCodes(byte[] unit, OutputStream out) throws IOException {
        int at = 0;
        boolean more = true;
        while (more) {
            int code = 1;
            while (code < LONGEST_CODE && at + code <= unit.length && unit[at + code - 1] != 0) {
                code++;
            }
            out.write(code);
            out.write(unit, at, code - 1);
            at += code == LONGEST_CODE ? code - 1 : code;
            more = code == LONGEST_CODE ? at < unit.length : at <= unit.length;
        }
    }
}
