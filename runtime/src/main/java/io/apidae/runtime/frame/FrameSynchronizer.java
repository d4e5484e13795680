package io.apidae.runtime.frame;

import io.apidae.runtime.coding.ReedSolomon;
import io.apidae.runtime.stream.Cutter;
import io.apidae.runtime.stream.Tally;
import io.apidae.runtime.stream.Verdict;

/**
 * Finds CADUs at any bit offset and in either polarity. A marker only proposes a frame: the frame's own checks, or the
 * next marker, confirm it, and the search resumes one bit after a proposal that fails. Positions are in bits.
 */
public final class FrameSynchronizer extends Cutter {
    /** How many markers in a row may be unreadable without losing lock. */
    private static final int FLYWHEEL = 3;

    private static final int MAX_LOST_MARKER_BITS = 8;
    private static final int MIN_SLIP_REACH = 64;

    private final Marker marker;
    private final Codeblock block;
    private final FrameReader reader;
    private final int prefixBits;
    private final int blockBits;
    private final int period;
    private final int slipReach;
    private final boolean hasCheck;

    private long position;

    // The bits from the position on that hold no marker, but are kept for a look back.
    private int searched;

    // The bits from the position on that belong to a frame already counted as uncorrectable.
    private long refused;

    private boolean locked;
    private boolean inverted;
    private boolean previewing;

    // The bits at the end of the last byte in view that are not input.
    private int padding;

    public FrameSynchronizer(int prefixSize, Marker marker, Codeblock block, FrameReader reader, Tally tally) {
        super(tally);
        this.marker = marker;
        this.block = block;
        this.reader = reader;
        prefixBits = 8 * prefixSize;
        blockBits = 8 * block.bytes().length;
        period = prefixBits + marker.bits() + blockBits;
        slipReach = Math.max(MIN_SLIP_REACH, 8 * block.paritySize() / 2);
        hasCheck = block.paritySize() > 0 || reader.format().fecf();
    }

    /** The bits from one marker to the next. */
    public int period() {
        return period;
    }

    public boolean checksFrames() {
        return hasCheck;
    }

    /** Takes the sound frames that a draft of the next bits completes. Any other decision waits for the bits themselves. */
    public void previewBits(byte[] bytes, int bits) {
        int searchedBefore = searched;
        long before = position + 8 * (received() - held());
        previewing = true;
        padding = -bits & 7;
        preview(bytes, (bits + 7) / 8);
        padding = 0;
        previewing = false;
        // What was searched in the draft is searched again.
        searched = (int) Math.max(0, searchedBefore + before - position - 8 * (received() - held()));
        review();
    }

    /** Ends the input with 0 to 7 bits more. */
    public void finishBits(byte[] bytes, int bits) {
        padding = -bits & 7;
        accept(bytes, 0, (bits + 7) / 8);
        finish();
    }

    /** Tells whether so many more bytes, and a pause, might complete a frame. */
    public boolean couldUse(long bytes) {
        return bytes + (slipReach + marker.bits()) / 8 + 1 >= missing();
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        position += 8L * from;
        boolean going = true;
        while (going) {
            going = locked ? followLock(bytes, to) : search(bytes, to);
        }
        int next = (int) (position >>> 3);
        position &= 7;
        return next;
    }

    /** Like the other steps, returns false when it can go no further with the input in view. */
    private boolean search(byte[] bytes, int to) {
        long last = limit(to) - period;
        long found = marker.find(bytes, position + searched + prefixBits, last + prefixBits, marker.searchTolerance())
                - prefixBits;
        searched = 0;
        if (found <= last) {
            if (recoverFrameBefore(bytes, found)) {
                return true;
            }
            skipTo(found);
            return tryMarker(bytes, to);
        }
        if (lacksBits(found + period, to)) {
            skipTo(hasCheck ? Math.max(position, found - period) : found);
            searched = (int) (found - position);
        } else {
            skipTo(8L * to);
        }
        return false;
    }

    /** A burst of errors may have hidden the marker before the one found, and left its frame sound. */
    private boolean recoverFrameBefore(byte[] bytes, long found) {
        if (!hasCheck || found - period < position + refused) {
            return false;
        }
        boolean isInverted = isInverted(bytes, found);
        int distance = marker.distance(bytes, found - period + prefixBits);
        int wrong = isInverted ? marker.bits() - distance : distance;
        int corrected = decode(bytes, found, isInverted);
        if (corrected == ReedSolomon.UNCORRECTABLE) {
            return false;
        }
        // With little left of the marker, it takes Reed-Solomon and more: padding is close to a codeword too.
        boolean isFamiliar = wrong <= marker.bits() / 3 || reader.knows(reader.spacecraft(block.bytes(), 0));
        if (wrong > marker.lockTolerance() && (block.paritySize() == 0 || block.mayBeMisaligned() || !isFamiliar)) {
            return false;
        }
        skipTo(found - period);
        inverted = isInverted;
        take(found, corrected);
        return true;
    }

    private boolean followLock(byte[] bytes, int to) {
        if (position + period <= limit(to) && isMarked(bytes, position)) {
            return tryMarker(bytes, to);
        }
        if (lacksBits(position + period, to)) {
            return false;
        }
        if (recoverClippedMarker(bytes, to)) {
            return true;
        }
        Verdict bridged = Verdict.NO;
        for (int ahead = 1; ahead <= FLYWHEEL && bridged == Verdict.NO; ahead++) {
            bridged = isBoundary(bytes, position + (long) ahead * period, to);
        }
        if (bridged == Verdict.WAIT) {
            return false;
        }
        int corrected = bridged == Verdict.YES && hasCheck
                ? decode(bytes, position + period, inverted)
                : ReedSolomon.UNCORRECTABLE;
        if (corrected == ReedSolomon.UNCORRECTABLE) {
            if (previewing) {
                return false;
            }
            locked = false;
            // A frame that the end of the input cuts short is no loss of lock.
            tally.setLocked(tally.isLocked() && position + period > limit(to));
        } else {
            take(position + period, corrected);
        }
        return true;
    }

    /** A slip at the very end of a frame can leave that frame sound, and the next marker starting inside it. */
    private boolean recoverClippedMarker(byte[] bytes, int to) {
        for (int lost = 1; hasCheck && prefixBits == 0 && lost <= MAX_LOST_MARKER_BITS; lost++) {
            long end = position + period - lost;
            if (end <= limit(to) && marker.matchesTail(bytes, position, lost, inverted)) {
                int corrected = decode(bytes, end, inverted);
                if (corrected != ReedSolomon.UNCORRECTABLE && !block.mayBeMisaligned()) {
                    take(end, corrected);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean tryMarker(byte[] bytes, int to) {
        long end = position + period;
        boolean isInverted = isInverted(bytes, position);
        int corrected = decode(bytes, end, isInverted);
        if (corrected == ReedSolomon.UNCORRECTABLE && locked && isInverted != inverted) {
            // A Viterbi decoder's errors can be a run of inverted bits, which may cover just the marker.
            isInverted = inverted;
            corrected = decode(bytes, end, isInverted);
        }
        boolean isSound = corrected != ReedSolomon.UNCORRECTABLE;
        Verdict aligned = isSound && hasCheck && !block.mayBeMisaligned() ? Verdict.YES : isBoundary(bytes, end, to);
        // Data passes for a marker with several wrong bits once in 2,000 times, and so can follow a frame cut short.
        boolean isDoubtful = aligned == Verdict.YES && !isSound && isFaint(bytes, end, to);
        if (isDoubtful || (aligned == Verdict.NO && isSound && (hasCheck || locked))) {
            aligned = showsSlip(bytes, end, to).negate();
        }
        if (aligned == Verdict.WAIT || (previewing && locked && !(isSound && aligned == Verdict.YES))) {
            return false;
        }
        if (aligned == Verdict.YES) {
            inverted = isInverted;
            take(end, corrected);
        } else {
            // The next frame may begin anywhere inside this one, whose bits will count as skipped.
            tally.framesUncorrectable += locked ? 1 : 0;
            refused = locked ? blockBits : refused;
            locked = false;
            tally.setLocked(false);
            skipTo(position + 1);
        }
        return true;
    }

    /** Looks for a marker out of step: inside the block, or just after where the next was due. */
    private Verdict showsSlip(byte[] bytes, long end, int to) {
        long reach = end + prefixBits + slipReach + marker.bits();
        if (lacksBits(reach, to)) {
            return Verdict.WAIT;
        }
        long last = Math.min(reach, limit(to)) - marker.bits();
        return Verdict.of(marker.find(bytes, end - blockBits, last, marker.searchTolerance() / 2) <= last);
    }

    /** Tells whether a CADU begins here, or the input stops here. */
    private Verdict isBoundary(byte[] bytes, long at, int to) {
        long left = limit(to) - at;
        if (left >= prefixBits + marker.bits()) {
            return Verdict.of(isMarked(bytes, at));
        }
        if (stopped() && left >= 0 && left < 8) {
            return Verdict.YES;
        }
        return lacksBits(at + prefixBits + marker.bits(), to) ? Verdict.WAIT : Verdict.of(left >= 0);
    }

    private boolean isMarked(byte[] bytes, long at) {
        return marker.matches(bytes, at + prefixBits, locked ? marker.lockTolerance() : marker.searchTolerance());
    }

    private boolean isFaint(byte[] bytes, long at, int to) {
        return at + prefixBits + marker.bits() <= limit(to)
                && !marker.matches(bytes, at + prefixBits, marker.searchTolerance());
    }

    private boolean isInverted(byte[] bytes, long at) {
        return 2 * marker.distance(bytes, at + prefixBits) > marker.bits();
    }

    private int decode(byte[] bytes, long end, boolean isInverted) {
        int corrected = block.decode(bytes, end - blockBits, isInverted);
        return corrected != ReedSolomon.UNCORRECTABLE && reader.isSound(block.bytes(), 0)
                ? corrected
                : ReedSolomon.UNCORRECTABLE;
    }

    private void take(long end, int corrected) {
        tally.markerBits += end - position - blockBits;
        position = end;
        refused = 0;
        locked = true;
        tally.setLocked(true);
        if (corrected == ReedSolomon.UNCORRECTABLE) {
            tally.framesUncorrectable++;
            tally.discardedBytes += block.bytes().length;
        } else {
            tally.overheadBytes += block.paritySize();
            reader.accept(block.bytes(), 0, corrected);
        }
    }

    private void skipTo(long next) {
        skipBits(position, next);
        refused = Math.max(0, refused - (next - position));
        position = next;
    }

    private long limit(int to) {
        return 8L * to - padding;
    }

    private boolean lacksBits(long end, int to) {
        return lacks((end + padding + 7) >>> 3, to);
    }
}
