package io.apidae.runtime.frame;

import io.apidae.runtime.count.DigestPool;

/** One frame count that several sources may share, and the evidence that they do. */
final class SharedCount {
    final FrameCount count;

    private final int mask;
    private long frames;
    private int lastCount = -1;
    // The frame with which the counts, of whatever source, last began to run on.
    private long runStart;
    private long sharedSigns;
    private long ownSigns;

    SharedCount(int bits, DigestPool pool) {
        mask = (1 << bits) - 1;
        count = new FrameCount(bits, pool);
    }

    /**
     * Notes a source's frame, and returns its number among all of them.
     *
     * @param step how far the count is ahead of the source's last
     * @param lastFrame the number of that source's last frame, or 0
     */
    long note(int frameCount, int step, long lastFrame) {
        frames++;
        runStart = runsOnTo(frameCount) ? runStart : frames;
        lastCount = frameCount;
        if (lastFrame > 0 && lastFrame < frames - 1) {
            sharedSigns += step > 1 && runStart <= lastFrame ? 1 : 0;
            ownSigns += step == 1 ? 1 : 0;
        }
        return frames;
    }

    /** Tells whether a count is the next after that of the last frame, whichever source sent it. */
    boolean runsOnTo(int frameCount) {
        return lastCount >= 0 && frameCount == ((lastCount + 1) & mask);
    }

    boolean seemsShared() {
        return sharedSigns > ownSigns;
    }

    long frames() {
        return frames;
    }
}
