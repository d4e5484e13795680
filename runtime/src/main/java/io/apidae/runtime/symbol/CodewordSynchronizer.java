package io.apidae.runtime.symbol;

import io.apidae.runtime.frame.CodewordSink;
import io.apidae.runtime.frame.Randomization;
import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.stream.Answer;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.ReceiverCounters;

/**
 * Finds turbo or LDPC blocks among symbols, in any orientation. A marker only proposes a block, and the code confirms
 * it. The stream is gone through in stretches of one period, in each of which one block can begin:
 *
 * <ol>
 *   <li>If a block is due in the middle of the stretch, and decodes, it is taken.
 *   <li>Otherwise the stretch is searched, and the best few markers are tried. Behind one that decodes, so is the place
 *       a period earlier, whose marker may have been lost.
 *   <li>If none decodes but one is plainly a marker, that block counts as uncorrectable.
 * </ol>
 *
 * Positions are those of markers, in symbols from the stream's start. Offsets are bytes of the input.
 */
public final class CodewordSynchronizer extends Delimiter {
    private static final long NOWHERE = Long.MIN_VALUE / 2;

    /** How far before the input a block may begin, or past it end. */
    private static final int EDGE = 8;

    private final CodewordBlock block;
    private final CodewordSink sink;
    private final SymbolView view;
    private final SoftMarker marker;
    private final BlockDecoding decoding;
    private final Candidates candidates = new Candidates();
    private final Candidates slips = new Candidates();
    private final ErrorMeter meter = new ErrorMeter();
    private final int size;
    private final int period;
    private final boolean isRandomized;
    /** A turbo decoder can take the end of a codeword, in another orientation, for that of another. */
    private final boolean mindsTurns;
    /** How far out of step an LDPC codeword may be read and still decode, into one that was not sent. */
    private final int slipReach;

    private int viewEnd;
    private long stretch = -EDGE;
    private long due = NOWHERE;
    private int orientation;

    // The earliest block that a look back may take.
    private long lookBackFrom = -EDGE;

    // An uncorrectable block whose bytes are not counted yet, since it may have been cut short.
    private long lost = NOWHERE;

    // The offset up to which bytes are counted, and how many of those are still held.
    private long counted;
    private int countedAndHeld;

    /** The prefix is the symbols between one block and the next marker. */
    public CodewordSynchronizer(
            SymbolFormat format,
            CodewordBlock block,
            int prefix,
            boolean framesAreChecked,
            int threads,
            CodewordSink sink,
            ReceiverCounters counters) {
        super(counters);
        this.block = block;
        this.sink = sink;
        size = block.symbols();
        period = prefix + size;
        isRandomized = block.randomization() != Randomization.NONE;
        mindsTurns = !framesAreChecked && !block.code().isQuasiCyclic();
        slipReach = Math.max(32, size / 64);
        view = new SymbolView(format);
        marker = new SoftMarker(block.marker(), period);
        decoding = new BlockDecoding(block, view, framesAreChecked, threads);
    }

    public ErrorMeter meter() {
        return meter;
    }

    @Override
    public int held() {
        return super.held() - countedAndHeld + sink.bytesHeld();
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        view.open(bytes, to, offsetOf(0));
        viewEnd = to;
        boolean moved = true;
        while (moved) {
            Answer taken = due == NOWHERE ? Answer.NO : takeDue();
            moved = taken == Answer.YES || (taken == Answer.NO && search());
        }
        view.close();
        long kept = offsetOf(to);
        if (ended()) {
            settleLost(lost + period);
            sink.interrupt();
        } else {
            kept = Math.min(kept, view.offsetOf((lost == NOWHERE ? lookBackFrom : lost) - period + size - 2 * EDGE));
            kept = Math.max(kept, offsetOf(from));
        }
        if (stopped()) {
            sink.flush();
        }
        skipTo(kept);
        countedAndHeld = (int) (counted - kept);
        return (int) (kept - offsetOf(0));
    }

    private Answer takeDue() {
        boolean isKnown = decoding.known(due, orientation) != null;
        if (awaits(due + lookAhead() + (isKnown ? 0 : (long) decoding.batch() * period))
                || !isWhole(due, orientation)) {
            return ended() ? Answer.NO : Answer.WAIT;
        }
        marker.load(view, due, 1);
        int best = marker.orientation(due);
        if (best != orientation
                && marker.score(due, best) >= marker.probable
                && isWhole(due, best)
                && take(due, best)) {
            return Answer.YES;
        }
        if (!isKnown) {
            decodeAhead();
        }
        return Answer.of(take(due, orientation));
    }

    private void decodeAhead() {
        int count = 0;
        for (long at = due;
                count < decoding.batch()
                        && at + size + Pairing.REACH <= view.limit()
                        && score(at, orientation) >= SoftMarker.FAINT;
                at += period) {
            count++;
        }
        decoding.decodeAhead(due, orientation, period, count);
    }

    /** Goes through one stretch, or returns false if the input in view is too little. */
    private boolean search() {
        long end = stretch + period + period + slipReach + block.markerSymbols() + Pairing.REACH;
        if (awaits(end)) {
            return false;
        }
        int places = (int) Math.min(period, view.limit() - size + EDGE - stretch);
        if (places <= 0) {
            return false;
        }
        candidates.count = 0;
        marker.search(view, stretch, places, candidates);
        int plainest = -1;
        for (int i = 0; i < candidates.count; i++) {
            long position = candidates.positions[i];
            int found = candidates.orientations[i];
            boolean isPaired = score(position + period, found) >= SoftMarker.LIKELY;
            if (isWhole(position, found) && (isPaired || candidates.scores[i] >= marker.probable)) {
                if (decodes(position, found)) {
                    return takeAfterGap(position, found);
                }
                plainest = plainest < 0 && (isPaired || candidates.scores[i] >= marker.certain) ? i : plainest;
            }
        }
        if (end > view.limit() && !ended()) {
            return false;
        }
        if (isDueMarked()) {
            lose(due, orientation);
        } else if (plainest >= 0) {
            long searched = stretch + period;
            lose(candidates.positions[plainest], candidates.orientations[plainest]);
            // It may have been cut short, so no place is passed over.
            resumeAt(Math.min(stretch, searched));
        } else {
            breakOff(view.limit() >= stretch + period + size);
            due = NOWHERE;
            lookBackFrom = stretch;
            stretch += period;
        }
        return true;
    }

    private boolean takeAfterGap(long position, int found) {
        long before = position - period;
        if (before >= lookBackFrom && decodes(before, found)) {
            take(before, found);
        } else if (position > due - period / 4 && position != due && isDueMarked()) {
            // A slip broke the block that was due.
            countLost();
        }
        return take(position, found);
    }

    private boolean isDueMarked() {
        return due != NOWHERE && isWhole(due, orientation) && score(due, orientation) >= SoftMarker.FAINT;
    }

    /** With no randomizer, a dead line is a codeword, and so is an LDPC codeword that is read out of step. */
    private boolean decodes(long position, int tried) {
        return (isRandomized || (score(position, tried) >= SoftMarker.FAINT && !showsSlip(position, tried)))
                && decoding.decode(position, tried).isAnySound
                && !showsInversion(position, tried)
                && !(mindsTurns && showsTurn(position + period, tried));
    }

    /** The closing zeros tell whether the polarity changed within a block. The next marker overrules noise on them. */
    private boolean showsInversion(long position, int tried) {
        return block.code().hidesInversion()
                && decoding.decode(position, tried).endsInOnes
                && score(position + period, tried) < SoftMarker.FAINT;
    }

    /** A quarter turn swaps the symbols of each pair, and so moves the marker by one. */
    private boolean showsTurn(long position, int tried) {
        if (score(position, tried) >= SoftMarker.LIKELY) {
            return false;
        }
        slips.count = 0;
        marker.search(view, position - 1, 3, slips);
        return slips.count > 0;
    }

    private boolean showsSlip(long position, int tried) {
        return block.code().isQuasiCyclic() && (isOutranked(position, tried) || isOutranked(position + period, tried));
    }

    /** Tells whether a marker lies near a place, and not on it. */
    private boolean isOutranked(long position, int tried) {
        double own = score(position, tried);
        slips.count = 0;
        if (own < SoftMarker.LIKELY) {
            long from = Math.max(position - slipReach, lookBackFrom);
            marker.search(view, from, (int) (position + slipReach - from), slips);
        }
        return slips.count > 0 && slips.scores[0] >= marker.probable;
    }

    private boolean take(long position, int found) {
        if (!decodes(position, found)) {
            return false;
        }
        BlockDecoding.Result result = decoding.decode(position, found);
        moveTo(position, found);
        long end = Math.max(counted, view.offsetOf(Math.min(position + size, view.limit())));
        counters.overheadBytes += end - counted - result.data.length;
        counted = end;
        int bytes = block.code().dataBytes();
        for (int i = 0; i < block.codewords(); i++) {
            if (result.corrected[i] == IterativeCode.FAILED) {
                counters.discardedBytes += bytes;
                sink.spoil();
            } else {
                meter.add(result.corrected[i], Byte.SIZE * bytes, block.code().symbols());
                sink.accept(result.data, i * bytes, result.corrected[i], view.offsetOf(position - period + size));
            }
        }
        if (result.corrected[block.codewords() - 1] == IterativeCode.FAILED) {
            // The block may have been cut short, as early as its first codeword.
            resumeAt(position + block.code().symbols() / 2);
        }
        return true;
    }

    private void lose(long position, int found) {
        moveTo(position, found);
        lost = position;
        countLost();
    }

    private void countLost() {
        for (int i = 0; i < block.codewords(); i++) {
            sink.spoil();
        }
    }

    /** Counts the bytes up to a block, and expects the next after it. */
    private void moveTo(long position, int found) {
        if (position == due) {
            settleLost(position);
        } else {
            breakOff(true);
        }
        skipTo(view.offsetOf(position - period + size));
        counters.setLocked(true);
        orientation = found;
        due = position + period;
        resumeAt(due - period / 2);
    }

    /** No block is sought before this place, not even by a look back. */
    private void resumeAt(long position) {
        stretch = position;
        lookBackFrom = position;
    }

    private void breakOff(boolean losesLock) {
        if (losesLock) {
            counters.setLocked(false);
            lost = NOWHERE;
        }
        settleLost(due);
        sink.interrupt();
    }

    private void settleLost(long next) {
        if (lost != NOWHERE) {
            long end = Math.max(counted, view.offsetOf(Math.min(next - period + size, view.limit())));
            counters.discardedBytes += end - counted;
            counted = end;
            lost = NOWHERE;
        }
    }

    private void skipTo(long offset) {
        if (offset > counted) {
            skipBits(Byte.SIZE * (counted - offsetOf(0)), Byte.SIZE * (offset - offsetOf(0)));
            counted = offset;
        }
    }

    private double score(long position, int tried) {
        marker.load(view, position, 1);
        return marker.score(position, tried);
    }

    /** The symbols from a block's marker on that a decision on it may look at. */
    private int lookAhead() {
        boolean needsNextMarker = mindsTurns
                || block.code().hidesInversion()
                || (!isRandomized && block.code().isQuasiCyclic());
        return Pairing.REACH + (!needsNextMarker ? size : period + slipReach + block.markerSymbols());
    }

    private boolean isWhole(long position, int tried) {
        return position + size + (ended() ? -EDGE : Math.max(0, SoftMarker.shift(tried))) <= view.limit();
    }

    /** Asks for the symbols before a position, and tells whether to wait for them. A pause does not wait. */
    private boolean awaits(long position) {
        if (stopped() && position > view.limit()) {
            lacks(viewEnd + 1L, viewEnd);
            return false;
        }
        return lacks(view.endOf(position), viewEnd);
    }
}
