package io.apidae.runtime.frame;

import io.apidae.runtime.stream.Answer;
import io.apidae.runtime.stream.Delimiter;

/**
 * Says what the markers show in the part of a bit stream that is in view, and asks for more where that is too little.
 * Positions are bits from the start of the stream. A CADU's is that of its prefix, if it has one, or else its marker.
 */
final class MarkerScanner {
    private static final byte[] NOTHING = {};
    private static final int MIN_SLIP_REACH = 64;

    private final Delimiter input;
    private final Marker marker;
    private final int prefixBits;
    private final int blockBits;
    private final int headBits;
    private final int slipReach;

    private byte[] bytes = NOTHING;
    private int to;
    private long origin;
    private long limit;

    // The bits at the end of the last byte in view that are not input.
    private int padding;

    MarkerScanner(Delimiter input, int prefixSize, Marker marker, Codeblock block) {
        this.input = input;
        this.marker = marker;
        prefixBits = 8 * prefixSize;
        blockBits = 8 * block.bytes().length;
        headBits = prefixBits + marker.bits();
        slipReach = Math.max(MIN_SLIP_REACH, 8 * block.paritySize() / 2);
    }

    /** Brings an array into view up to a byte, given the position of its first bit. */
    void open(byte[] bytes, int to, long origin) {
        this.bytes = bytes;
        this.to = to;
        this.origin = origin;
        limit = origin + 8L * to - padding;
    }

    /** Lets go of the array, which is the caller's. */
    void close() {
        bytes = NOTHING;
    }

    /** Says that what comes into view next ends with a run of so many bits, which need not fill its last byte. */
    void endWith(int bits) {
        padding = -bits & 7;
    }

    int period() {
        return headBits + blockBits;
    }

    /** How far out of step Reed-Solomon can still "correct" a block. */
    int slipReach() {
        return slipReach;
    }

    /** The place of a position in the array. */
    long index(long position) {
        return position - origin;
    }

    /** The position after the last byte in view. */
    long end() {
        return origin + 8L * to;
    }

    /** The position after the last bit of input in view. */
    long limit() {
        return limit;
    }

    boolean has(long end) {
        return end <= limit;
    }

    /** Tells whether a decision has to wait for the bits before {@code end}, and if so asks for them. */
    boolean lacks(long end) {
        return input.lacks((index(end) + padding + 7) >>> 3, to);
    }

    /** The position after a CADU's marker. */
    long blockStart(long cadu) {
        return cadu + headBits;
    }

    /** Decodes the codeblock that ends at a position. */
    int decode(Codeblock block, long end, boolean inverted) {
        return block.decode(bytes, index(end) - blockBits, inverted);
    }

    /** Counts the first bytes that were corrected in that codeblock. */
    int correctedAtHead(Codeblock block, long end, boolean inverted) {
        return block.correctedAtHead(bytes, index(end) - blockBits, inverted);
    }

    /** Returns the first CADU from a position on that has a marker or, failing that, whose marker is not in view. */
    long find(long first) {
        return find(first, limit - headBits, marker.searchTolerance());
    }

    private long find(long first, long last, int tolerance) {
        long shift = prefixBits - origin;
        return marker.find(bytes, first + shift, last + shift, tolerance) - shift;
    }

    boolean isMarked(long cadu, int tolerance) {
        return marker.matches(bytes, index(cadu) + prefixBits, tolerance);
    }

    boolean isInverted(long cadu) {
        return 2 * wrongBits(cadu, false) > marker.bits();
    }

    int wrongBits(long cadu, boolean inverted) {
        int distance = marker.distance(bytes, index(cadu) + prefixBits);
        return inverted ? marker.bits() - distance : distance;
    }

    /** Tells whether a marker that lacks its first bits, and has no other fault, begins here. */
    boolean isClipped(long at, int lost, boolean inverted) {
        return prefixBits == 0 && marker.matchesTail(bytes, index(at), lost, inverted);
    }

    /** Tells whether a CADU begins here, or the input stops here. */
    Answer isBoundary(long at, int tolerance) {
        long left = limit - at;
        if (left >= headBits) {
            return Answer.of(isMarked(at, tolerance));
        }
        if (input.stopped() && left >= 0 && left < 8) {
            return Answer.YES;
        }
        return lacks(at + headBits) ? Answer.WAIT : Answer.of(left >= 0);
    }

    /** Tells whether a marker is in view here that a search would pass over. */
    boolean isFaint(long cadu) {
        return has(cadu + headBits) && !isMarked(cadu, marker.searchTolerance());
    }

    /** Looks for a marker out of step: inside the block that ends here, or just after where the next was due. */
    Answer showsSlip(long end) {
        long reach = end + slipReach + headBits;
        if (lacks(reach)) {
            return Answer.WAIT;
        }
        long last = Math.min(reach, limit) - headBits;
        return Answer.of(find(end - blockBits - prefixBits, last, marker.searchTolerance() / 2) <= last);
    }

    /**
     * Tells whether a CADU holds a better marker than those at its ends. Where frames repeat, as idle ones do, data that
     * resembles a marker comes again one period later, just as a marker would.
     */
    boolean isOutranked(long cadu) {
        long end = cadu + period();
        int wrong = Math.min(leastWrongBits(cadu), has(end + headBits) ? leastWrongBits(end) : marker.bits());
        long last = end - headBits;
        return wrong > 0 && find(cadu + 1, last, wrong - 1) <= last;
    }

    private int leastWrongBits(long cadu) {
        return wrongBits(cadu, isInverted(cadu));
    }
}
