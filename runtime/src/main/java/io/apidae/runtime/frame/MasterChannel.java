package io.apidae.runtime.frame;

import io.apidae.runtime.count.DigestPool;
import io.apidae.runtime.count.SequenceCount;
import io.apidae.runtime.packet.Origin.Order;

/** What the frames of one spacecraft show together: gaps in TM's master count, and a count that channels share. */
final class MasterChannel {
    // A master count that leaps further than this for each frame is not one, as when stored frames keep theirs.
    private static final int ERRATIC_LEAP = 32;
    private static final int ERRATIC_GAPS = 4;

    final FrameCount shared;

    private final int mask;
    private final SequenceCount master;
    private boolean masterIsOwn;
    private long masterGaps;
    private long frames;
    private long missingInChannels;

    private int lastCount = -1;
    // The frame with which the counts, of whatever channel, last began to run on.
    private long runStart;
    private long sharedSigns;
    private long ownSigns;

    MasterChannel(int countBits, DigestPool pool) {
        mask = (1 << countBits) - 1;
        shared = new FrameCount(countBits, pool);
        master = new SequenceCount(Byte.SIZE, pool);
    }

    /**
     * Notes a channel's frame, and returns its number among all of them.
     *
     * @param step how far the count is ahead of the channel's last
     * @param lastFrame the number of that channel's last frame, or 0
     */
    long note(int count, int step, long lastFrame) {
        frames++;
        runStart = count == ((lastCount + 1) & mask) && lastCount >= 0 ? runStart : frames;
        lastCount = count;
        if (lastFrame > 0 && lastFrame < frames - 1) {
            sharedSigns += step > 1 && runStart <= lastFrame ? 1 : 0;
            ownSigns += step == 1 ? 1 : 0;
        }
        return frames;
    }

    /** Tells whether a fill frame takes part in the count of the others. */
    boolean runsOnTo(int count) {
        return lastCount >= 0 && count == ((lastCount + 1) & mask);
    }

    boolean seemsShared() {
        return sharedSigns > ownSigns;
    }

    void addMasterCount(int masterCount, int channelCount, int digest) {
        // One that only copies the channel's says nothing more.
        masterIsOwn |= masterCount != channelCount;
        masterGaps += master.add(masterCount, digest) == Order.GAP ? 1 : 0;
    }

    long masterGaps() {
        return masterGaps;
    }

    void addMissing(long count) {
        missingInChannels += count;
    }

    /** The master count shows all that the channels' counts do, unless it has wrapped around. */
    long missing() {
        boolean erratic = masterGaps >= ERRATIC_GAPS && master.missing() > ERRATIC_LEAP * frames;
        return Math.max(missingInChannels, masterIsOwn && !erratic ? master.missing() : 0);
    }
}
