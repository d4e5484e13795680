package io.apidae.schema.check;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Position;
import io.apidae.schema.model.Body;
import io.apidae.schema.model.StatedPosition;
import io.apidae.schema.source.Diagnostics;
import org.jspecify.annotations.Nullable;

/** Holds the positions and size that a struct or packet states against those that its fields give. */
final class StatedPositions {
    private final BitCursor cursor;
    private final Diagnostics diagnostics;
    private final Body body;
    private final Position start;
    private boolean isPacket;

    /** By how many bits the last stated position was off; the same slip is not reported at each later field. */
    private long slip;

    /** Set after a field of unknown size, until a stated position shows where things are again. */
    private boolean lost;

    StatedPositions(BitCursor cursor, Body body, Diagnostics diagnostics) {
        this.cursor = cursor;
        this.body = body;
        this.diagnostics = diagnostics;
        this.start = cursor.position();
    }

    /** Passes a packet's primary header, from whose start its positions count. */
    void passHeader(int bits) {
        isPacket = bits > 0;
        cursor.pass(Extent.of(bits), "");
    }

    void lose() {
        lost = true;
    }

    boolean isLost() {
        return lost;
    }

    /** With only a byte stated, a field that is not of whole bytes may start anywhere in it. */
    void check(@Nullable StatedPosition stated, String what, boolean wholeBytes) {
        if (stated == null) {
            return;
        }
        if (cursor.position().anchor() != start.anchor()) {
            diagnostics.error(
                    stated.place(),
                    "the position of " + what + " cannot be checked, because it follows " + cursor.variesAfter()
                            + ", whose size varies; leave 'byte' and 'bit' out");
            return;
        }
        long actual = cursor.position().bits() - start.bits();
        Long byteNumber = stated.byteNumber();
        Long bit = stated.bit();
        if (byteNumber != null && bit != null && (bit < 0 || bit > 7)) {
            diagnostics.error(
                    stated.place(), "beside 'byte', 'bit' counts from 0 to 7 within that byte, and is not " + bit);
            return;
        }
        long declared = (byteNumber == null ? 0 : 8 * (byteNumber - body.firstByte())) + (bit == null ? 0 : bit);
        long off = declared - (bit == null && !wholeBytes ? actual & ~7L : actual);
        if (off != 0 && off != slip && !lost) {
            boolean inBits = byteNumber == null;
            diagnostics.error(
                    stated.place(),
                    what + " is declared at " + describe(declared, inBits) + ", but the fields before it end at "
                            + describe(actual, inBits)
                            + (off > 0
                                    ? "; if the gap is meant, add {spare: " + (declared - actual) + "}"
                                    : headerHint(off)));
        }
        slip = off;
        lost = false;
    }

    void checkSize(String what) {
        Body.StatedSize size = body.size();
        if (size == null || lost) {
            return;
        }
        Position end = cursor.end();
        long bits = end.bits() - start.bits();
        if (end.anchor() != start.anchor()) {
            diagnostics.error(
                    size.place(),
                    "the size of " + what + " cannot be checked, because that of " + cursor.variesAfter()
                            + " varies; leave 'size' out");
        } else if (bits != 8 * size.bytes()) {
            String taken = bits / 8 + " bytes" + (bits % 8 == 0 ? "" : " and " + bits % 8 + " bits");
            diagnostics.error(
                    size.place(),
                    what + " is declared as " + size.bytes() + " bytes, but its fields end after " + taken);
        }
    }

    private String headerHint(long off) {
        return isPacket && off == -PacketCheck.HEADER_BITS
                ? "; positions count from the start of the 6-byte primary header; if the fields restate it, write 'header: own'"
                : "";
    }

    private String describe(long bits, boolean inBits) {
        if (inBits) {
            return "bit " + bits;
        }
        return "byte " + (Math.floorDiv(bits, 8) + body.firstByte())
                + (bits % 8 == 0 ? "" : " bit " + Math.floorMod(bits, 8));
    }
}
