package io.apidae.runtime.frame;

import static io.apidae.runtime.coding.ReedSolomon.UNCORRECTABLE;

import io.apidae.runtime.stream.Answer;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.ReceiverCounters;

/**
 * Finds CADUs at any bit offset and in either polarity. A marker only proposes a frame: the frame's own checks, or the
 * next marker, confirm it. Positions are bits from the start of the stream.
 *
 * <pre>
 * State     Sees                                                Does                        Next
 * SEARCH    a marker, and a sound frame that ends at it         takes that frame            LOCK
 *           a marker                                                                        CHECK
 *           a pause or the end, and a sound frame up to it      takes that frame            LOCK
 * CHECK     a frame that its checks or the next marker confirm  takes it                    LOCK
 *           anything else                                       moves one bit on            SEARCH
 * LOCK      a marker, and a frame that is in step               takes it                    LOCK
 *           a marker, and a frame that a slip broke             counts it, moves one bit on SEARCH
 *           no marker                                                                       FLYWHEEL
 * FLYWHEEL  a sound frame behind a marker that lacks some bits  takes it                    LOCK
 *           a sound frame, and one of the next three markers    takes it                    LOCK
 *           anything else                                                                   SEARCH
 * </pre>
 *
 * A frame that is taken but not sound counts as uncorrectable. A state that lacks the bits to decide waits for them. On
 * a {@linkplain #previewBits draft}, the only move that lasts is the taking of a sound frame.
 */
public final class FrameSynchronizer extends Delimiter {
    private enum State {
        SEARCH,
        CHECK,
        LOCK,
        FLYWHEEL
    }

    /** How many markers in a row may be unreadable without losing lock. */
    private static final int FLYWHEEL_FRAMES = 3;

    private static final int MAX_LOST_MARKER_BITS = 8;

    private final Marker marker;
    private final Codeblock block;
    private final FrameReader reader;
    private final MarkerScanner scanner;
    private final int period;
    private final boolean hasCheck;

    private State state = State.SEARCH;

    // The first bit that is neither taken nor skipped. Out of lock it trails the candidate, for the look back.
    private long position;

    // Where the CADU under test begins or, in SEARCH, the next place to try.
    private long candidate;

    // The earliest CADU that a look back may take.
    private long lookBackFrom = Long.MIN_VALUE;

    // The polarity of the last frame taken.
    private boolean inverted;

    private boolean isDraft;

    public FrameSynchronizer(
            int prefixSize, Marker marker, Codeblock block, FrameReader reader, ReceiverCounters counters) {
        super(counters);
        this.marker = marker;
        this.block = block;
        this.reader = reader;
        scanner = new MarkerScanner(this, prefixSize, marker, block);
        period = scanner.period();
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
        State settledState = state;
        long settledPosition = position;
        long settledCandidate = candidate;
        long settledLookBack = lookBackFrom;
        isDraft = true;
        scanner.endWith(bits);
        preview(bytes, (bits + 7) / 8);
        scanner.endWith(0);
        isDraft = false;
        boolean tookFrame = position > settledPosition;
        state = tookFrame ? State.LOCK : settledState;
        candidate = tookFrame ? position : settledCandidate;
        lookBackFrom = settledLookBack;
        review();
    }

    /** Ends the input with 0 to 7 bits more. */
    public void finishBits(byte[] bytes, int bits) {
        scanner.endWith(bits);
        accept(bytes, 0, (bits + 7) / 8);
        finish();
    }

    /** Tells whether so many more bytes, and a pause, might complete a frame. */
    public boolean couldUse(long bytes) {
        return bytes + (scanner.slipReach() + marker.bits()) / 8 + 1 >= missing();
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        scanner.open(bytes, to, (position & -8) - 8L * from);
        boolean moved = true;
        while (moved) {
            moved = switch (state) {
                case SEARCH -> search();
                case CHECK -> check();
                case LOCK -> lock();
                case FLYWHEEL -> flywheel();
            };
        }
        if (ended()) {
            skipTo(scanner.end());
        } else if (!isDraft) {
            skipTo(hasCheck ? candidate - period : candidate);
        }
        scanner.close();
        return (int) (scanner.index(position) >>> 3);
    }

    /** Like the other states, makes one move, or returns false if the input in view allows none. */
    private boolean search() {
        candidate = scanner.find(candidate);
        if (!scanner.has(scanner.blockStart(candidate))) {
            scanner.lacks(scanner.blockStart(candidate));
            return stopped() && lookBackFromStop();
        }
        return lookBack() || moveTo(State.CHECK);
    }

    /** A burst of errors or a slip may have spoilt the marker before the one found, and left its frame sound. */
    private boolean lookBack() {
        long start = candidate - period;
        if (!hasCheck || start < lookBackFrom || scanner.blockStart(start) < position) {
            return false;
        }
        boolean isInverted = scanner.isInverted(candidate);
        int corrected = decode(candidate, isInverted);
        if (corrected == UNCORRECTABLE) {
            return false;
        }
        // After a slip at the very end of the last frame taken, that frame has used up some of the marker.
        int wrong = start < position ? marker.bits() : scanner.wrongBits(start, isInverted);
        return (wrong <= marker.lockTolerance() || standsWithoutMarker(wrong, isInverted))
                && take(candidate, isInverted, corrected);
    }

    /** Where the input stops, a marker is as good as due one period before, or up to seven bits earlier. */
    private boolean lookBackFromStop() {
        long first = Math.max(scanner.limit() - period - (Byte.SIZE - 1), Math.max(position, lookBackFrom));
        for (long start = first; hasCheck && scanner.has(start + period); start++) {
            if (scanner.isMarked(start, marker.lockTolerance()) && !scanner.isOutranked(start)) {
                boolean isInverted = scanner.isInverted(start);
                int corrected = decode(start + period, isInverted);
                if (corrected != UNCORRECTABLE) {
                    return take(start + period, isInverted, corrected);
                }
            }
        }
        return false;
    }

    /**
     * With little left of the marker, it takes Reed-Solomon and more, since padding is close to a codeword too, and so
     * is a block that is read late, across a gap.
     */
    private boolean standsWithoutMarker(int wrong, boolean isInverted) {
        if (block.paritySize() == 0 || block.wasTailCorrected() || block.isDeadLine()) {
            return false;
        }
        if (!isFamiliar(block.bytes())) {
            return wrong <= marker.bits() / 3 && !block.mayBeMisaligned();
        }
        // Either what spoilt the marker ran on into the block, or the block lost its last bytes and is read early. In
        // that case the true header follows the corrected bytes, or one more that was right by chance.
        for (int shift = scanner.correctedAtHead(block, candidate, isInverted) + 1; shift > 0; shift--) {
            if (isFamiliar(block.readLater(shift))) {
                return false;
            }
        }
        return true;
    }

    private boolean isFamiliar(byte[] frame) {
        return reader.knows(reader.spacecraft(frame, 0));
    }

    private boolean check() {
        long end = candidate + period;
        if (!scanner.has(end)) {
            return !scanner.lacks(end) && resumeSearch();
        }
        boolean isInverted = scanner.isInverted(candidate);
        int corrected = decode(end, isInverted);
        boolean isSound = corrected != UNCORRECTABLE;
        Answer confirmed;
        if (isSound && hasCheck) {
            confirmed = isSoundFrameInStep(end, marker.searchTolerance());
        } else {
            confirmed = isDraft && !isSound ? Answer.NO : scanner.isBoundary(end, marker.searchTolerance());
            confirmed = confirmed == Answer.YES ? Answer.of(!scanner.isOutranked(candidate)) : confirmed;
        }
        return switch (confirmed) {
            case WAIT -> false;
            case YES -> take(end, isInverted, corrected);
            case NO -> isSound ? refuse() : resumeSearch();
        };
    }

    private boolean lock() {
        long end = candidate + period;
        if (!scanner.has(end)) {
            // A frame that the end of the input cuts short is no loss of lock, and may lack only bits of its marker.
            return !scanner.lacks(end) && moveTo(State.FLYWHEEL);
        }
        if (!scanner.isMarked(candidate, marker.lockTolerance())) {
            return moveTo(State.FLYWHEEL);
        }
        boolean isInverted = scanner.isInverted(candidate);
        int corrected = decode(end, isInverted);
        if (corrected == UNCORRECTABLE && isInverted != inverted) {
            // A Viterbi decoder's errors can be a run of inverted bits, which may cover just the marker.
            isInverted = inverted;
            corrected = decode(end, isInverted);
        }
        boolean isSound = corrected != UNCORRECTABLE;
        Answer inStep = isSound ? isSoundFrameInStep(end, marker.lockTolerance()) : isBadFrameInStep(end);
        if (inStep == Answer.WAIT || (isDraft && !(isSound && inStep == Answer.YES))) {
            return false;
        }
        if (inStep == Answer.YES) {
            return take(end, isInverted, corrected);
        }
        counters.framesUncorrectable++;
        counters.setLocked(false);
        return refuse();
    }

    /** Rubbish may follow a sound frame; only a marker out of step speaks against it. */
    private Answer isSoundFrameInStep(long end, int tolerance) {
        if (hasCheck && !block.mayBeMisaligned()) {
            return Answer.YES;
        }
        Answer followed = scanner.isBoundary(end, tolerance);
        return followed == Answer.NO ? scanner.showsSlip(end).negate() : followed;
    }

    private Answer isBadFrameInStep(long end) {
        Answer followed = scanner.isBoundary(end, marker.lockTolerance());
        // Data passes for a marker with several wrong bits once in 2,000 times, and so can follow a frame cut short.
        return followed == Answer.YES && scanner.isFaint(end)
                ? scanner.showsSlip(end).negate()
                : followed;
    }

    private boolean flywheel() {
        long end = candidate + period;
        if (hasCheck && takeClipped(end)) {
            return true;
        }
        int corrected = hasCheck && scanner.has(end) ? decode(end, inverted) : UNCORRECTABLE;
        Answer bridged = Answer.NO;
        for (int i = 0; corrected != UNCORRECTABLE && i < FLYWHEEL_FRAMES && bridged == Answer.NO; i++) {
            bridged = scanner.isBoundary(end + (long) i * period, marker.lockTolerance());
        }
        if (bridged == Answer.YES) {
            return take(end, inverted, corrected);
        }
        if (bridged == Answer.WAIT || isDraft) {
            return false;
        }
        if (scanner.has(end)) {
            counters.setLocked(false);
        }
        return moveTo(State.SEARCH);
    }

    /** A slip at the very end of a frame can leave that frame sound, and the next marker starting inside it. */
    private boolean takeClipped(long dueEnd) {
        for (int lost = 1; lost <= MAX_LOST_MARKER_BITS; lost++) {
            if (scanner.has(dueEnd - lost) && scanner.isClipped(candidate, lost, inverted)) {
                int corrected = decode(dueEnd - lost, inverted);
                if (corrected != UNCORRECTABLE && !block.mayBeMisaligned()) {
                    return take(dueEnd - lost, inverted, corrected);
                }
            }
        }
        return false;
    }

    private int decode(long end, boolean isInverted) {
        int corrected = scanner.decode(block, end, isInverted);
        return corrected != UNCORRECTABLE && reader.isSound(block.bytes(), 0) ? corrected : UNCORRECTABLE;
    }

    /** Takes the CADU that ends at a position, whose block is the one last decoded. */
    private boolean take(long end, boolean isInverted, int corrected) {
        skipTo(end - period);
        counters.markerBits += end - position - 8L * block.bytes().length;
        counters.setLocked(true);
        position = end;
        candidate = end;
        inverted = isInverted;
        state = State.LOCK;
        if (corrected == UNCORRECTABLE) {
            counters.framesUncorrectable++;
            counters.discardedBytes += block.bytes().length;
        } else {
            counters.overheadBytes += block.paritySize();
            reader.accept(block.bytes(), 0, reader.format().size(), corrected, Math.max(0, end - period) >> 3);
        }
        return true;
    }

    /**
     * Gives up a frame that a slip broke. Read from the next marker back it may seem sound, and nothing tells which
     * reading is in step, so the look back must keep clear of it.
     */
    private boolean refuse() {
        lookBackFrom = candidate + scanner.slipReach() + 1;
        return resumeSearch();
    }

    /** The next CADU may begin anywhere inside the one given up. */
    private boolean resumeSearch() {
        candidate++;
        return moveTo(State.SEARCH);
    }

    private boolean moveTo(State next) {
        state = next;
        return true;
    }

    private void skipTo(long next) {
        if (next > position) {
            skipBits(scanner.index(position), scanner.index(next));
            position = next;
        }
    }
}
