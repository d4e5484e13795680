package io.apidae.runtime.writing;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.support.Checks;
import io.apidae.runtime.support.ChecksumFunction;

/**
 * A packet or message while its fields are laid down. Its layout may read its own length, so it may take several
 * passes; a fault is therefore noted, and counts only if it stands in the last.
 */
public final class Draft {
    private static final int HEADER_BITS = 8 * PrimaryHeader.SIZE;
    private static final int MAX_BITS = 8 << 24;

    private enum Flaw {
        NO_COUNT,
        DISAGREEMENT,
        DELIMITER,
        OVERLAP
    }

    private final BitBuffer bits = new BitBuffer();
    private final BitBuffer claimed = new BitBuffer();
    private final PendingChecksums checksums = new PendingChecksums();

    long header;
    int assumedLength;
    boolean lengthWasRead;

    private int position;
    private int written;
    private int extent;
    private boolean overlaps;
    private boolean foundOverlap;
    private boolean unsettled;
    private final int headerBits;
    private int slack;
    private boolean stretches;
    private int shortfall;
    private boolean hasSoughtEnd;
    private String openField = "";
    private long openUnit;

    private @Nullable Flaw flaw;
    private String subject = "";
    private String unit = "";
    private long given;
    private long wanted;

    Draft(boolean headerless) {
        headerBits = headerless ? 0 : HEADER_BITS;
    }

    /** Returns the bit at which the next value goes. */
    public int position() {
        return position;
    }

    /** Goes to a bit of the packet. What is passed over stays zero. */
    public void moveTo(long bit) {
        if (bit > MAX_BITS) {
            throw new IllegalArgumentException("it is longer than the limit of " + MAX_BITS / 8 + " bytes");
        }
        position = (int) bit;
        extent = Math.max(extent, position);
    }

    /** Goes on by a computed number of bits, for a spare or a seek. */
    public void skip(String what, long count) {
        moveTo((long) position + checked(what, count));
    }

    /** Goes to a bit that is counted from the packet's end. A packet grows until that lies past what came before. */
    public void seekFromEnd(long bit) {
        if (!hasSoughtEnd && !stretches && openUnit == Long.MAX_VALUE && bit < extent) {
            shortfall = (int) Math.min(MAX_BITS, extent - Math.max(bit, -MAX_BITS));
        }
        hasSoughtEnd = true;
        moveTo(checked("seek", bit));
    }

    /** Passes over a spare that takes the rest of the packet. */
    public void skipRest() {
        stretches = true;
        moveTo((long) extent + slack);
    }

    /** Writes the low bits of a value, most significant first. */
    public void put(long value, int width) {
        int at = position;
        moveTo((long) at + width);
        if (overlaps) {
            merge(at, value & Fit.mask(width), width);
        } else {
            foundOverlap |= at < written;
            written = position;
            bits.set(at, value, width);
        }
    }

    /** Writes whole bytes, least significant first. */
    public void putLe(long value, int width) {
        put(Fit.swapped(value, width), width);
    }

    /**
     * Has a checksum put in the word at the present position, once all else is written.
     *
     * @param from the first bit that it covers
     * @param shift the bits of the word that lie below it
     */
    public void checksum(Checksum algorithm, int from, int width, int shift, int wordWidth, boolean littleEndian) {
        checksums.add(algorithm, from, position, position, width, shift, wordWidth, littleEndian);
    }

    /** Has a checksum of the bits from one up to another put at a third, once all else is written. */
    public void checksum(ChecksumFunction algorithm, int from, int to, int at, int width, boolean littleEndian) {
        checksums.add(algorithm, from, to, at, width, 0, width, littleEndian);
    }

    /** Writes the low bits of a value, least significant first, where each byte is filled from its low end. */
    public void putLsb(long value, int width) {
        int at = position;
        moveTo((long) at + width);
        // A field that fills its byte from the other end may lie over it.
        foundOverlap |= !overlaps;
        for (int done = 0; done < width; ) {
            int phase = (at + done) & 7;
            int taken = Math.min(8 - phase, width - done);
            merge(at + done + 8 - 2 * phase - taken, Bits.part(value, done, taken), taken);
            done += taken;
        }
    }

    /** Returns the bytes that an array has taken since a bit, and goes on to the end of the last. */
    public int bytesSince(int start) {
        moveTo(start + ((position - start + 7L) & ~7L));
        return (position - start) >>> 3;
    }

    /** Notes a fault unless an array has taken the bytes that its size calls for. */
    public void expectBytes(String field, int taken, long size) {
        if (taken != size) {
            disagree(field, taken, size, "bytes");
        }
    }

    /** Asks for another pass if a field that is already laid down has been given other bits. */
    public void revise(long before, long after) {
        unsettled |= before != after;
    }

    /** Notes a fault if the element at a bit would be taken for the delimiter of its array. */
    public void avoid(String field, int at, long delimiter, int width) {
        if (bits.get(at, width) == delimiter) {
            note(Flaw.DELIMITER, field, 0, 0, "");
        }
    }

    /** Notes that a reader takes as many elements of a field, each of so many bits, as the packet has room for. */
    public void open(String field, long elementBits) {
        openField = field;
        openUnit = elementBits;
    }

    /** Returns the bits of a run of so many bytes that ends where the packet does, at any bit. */
    public long bitsToTheEnd(int bytes) {
        stretches = true;
        return bytes == 0 ? slack : 8L * bytes - (-slack & 7);
    }

    /** Returns some bits of the primary header. */
    public long headerBits(int bit, int width) {
        lengthWasRead |= bit + width > 32;
        return Bits.part(header, HEADER_BITS - bit - width, width);
    }

    /** A field that is zero counts as not set, and gives way to another in the same place. */
    private void merge(int at, long value, int width) {
        if (value != 0) {
            if (((bits.get(at, width) ^ value) & claimed.get(at, width)) != 0) {
                note(Flaw.OVERLAP, "", at, 0, "");
            }
            bits.set(at, value, width);
            claimed.set(at, -1, width);
        }
    }

    int checked(String field, long count) {
        if (Checks.isAbsurd(count)) {
            note(Flaw.NO_COUNT, field, 0, 0, "");
            return 0;
        }
        return (int) count;
    }

    void disagree(String field, long has, long needs, String units) {
        note(Flaw.DISAGREEMENT, field, has, needs, units);
    }

    private void note(Flaw kind, String field, long has, long needs, String units) {
        if (flaw == null) {
            flaw = kind;
            subject = field;
            given = has;
            wanted = needs;
            unit = units;
        }
    }

    void beginPacket() {
        slack = 0;
    }

    void beginPass() {
        bits.clear();
        claimed.clear();
        checksums.clear();
        position = 0;
        written = 0;
        extent = headerBits;
        unsettled = false;
        flaw = null;
        openUnit = Long.MAX_VALUE;
        stretches = false;
        shortfall = 0;
        hasSoughtEnd = false;
        foundOverlap = false;
        lengthWasRead = false;
    }

    /** Returns whether the pass has shown that another is needed, whatever the length. */
    boolean needsAnotherPass(int leastLength) {
        int missing = 8 * Math.max(length(), leastLength) - position;
        overlaps |= foundOverlap;
        if (stretches && missing > 0 && position == extent) {
            slack += missing;
            return true;
        }
        return foundOverlap || unsettled;
    }

    int length() {
        return shortfall > 0 ? assumedLength + (shortfall + 7) / 8 : (extent + 7) >>> 3;
    }

    /** Refuses a faulty packet; else puts in the header and the checksums, and returns the bytes. */
    byte[] seal(int length, @Nullable UnitFraming framing) {
        if (flaw != null) {
            throw new IllegalArgumentException(
                    switch (flaw) {
                        case NO_COUNT -> noCount(subject);
                        case DISAGREEMENT -> disagreement("'" + subject + "'", given, wanted, unit);
                        case DELIMITER -> "an element of '" + subject + "' would be read as its delimiter";
                        case OVERLAP ->
                            "two fields that share the bits from " + given + " on give them different values";
                    });
        }
        if (8L * length - position >= openUnit) {
            throw new IllegalArgumentException("'" + openField + "' leaves " + (8 * length - position)
                    + " bits of the packet unused, which would be read as more elements");
        }
        bits.reserve(8 * length);
        bits.set(0, header, headerBits);
        if (framing != null) {
            framing.stamp(bits.bytes(), 0, length);
        }
        checksums.putInto(bits);
        return bits.bytes();
    }

    static String noCount(String field) {
        return "the count or size of '" + field
                + "' is negative, too large or cannot be computed from the other fields";
    }

    static String disagreement(String what, long has, long needs, String units) {
        return what + " has " + has + " " + units + ", but the layout calls for " + needs;
    }
}
