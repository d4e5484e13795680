package io.apidae.runtime.frame;

import io.apidae.runtime.count.DigestPool;
import io.apidae.runtime.count.SequenceCount;

/** A frame count as frames arrive, and again as they are passed on, by when late ones may have been put in order. */
final class FrameCount {
    final SequenceCount arrivals;

    private final int mask;
    private int passed = -1;
    private long breaks;

    FrameCount(int bits, DigestPool pool) {
        arrivals = new SequenceCount(bits, pool);
        mask = (1 << bits) - 1;
    }

    /** Returns how far a count is ahead of another; negative if it is nearer behind. */
    int distance(int from, int to) {
        int ahead = (to - from) & mask;
        return ahead > mask / 2 ? ahead - mask - 1 : ahead;
    }

    /** Returns how far a count is ahead of the one last passed on. The first is next. */
    int stepTo(int count) {
        return passed < 0 ? 1 : distance(passed, count);
    }

    void pass(int count, boolean mayRest) {
        int step = stepTo(count);
        breaks += step == 1 || (step == 0 && mayRest) ? 0 : 1;
        passed = count;
    }

    /** How often a frame that was passed on was not the next. */
    long breaks() {
        return breaks;
    }
}
