package io.apidae.runtime.frame;

import io.apidae.runtime.count.DigestPool;
import io.apidae.runtime.count.SequenceCount;
import io.apidae.runtime.packet.Origin.Order;

/** What the frames of one spacecraft show together: gaps in TM's master count, and a count that channels share. */
final class MasterChannel {
    // A master count that leaps further than this for each frame is not one, as when stored frames keep theirs.
    private static final int ERRATIC_LEAP = 32;
    private static final int ERRATIC_GAPS = 4;

    final SharedCount shared;

    private final SequenceCount master;
    private boolean masterIsOwn;
    private long masterGaps;

    private long missingInChannels;

    MasterChannel(int countBits, DigestPool pool) {
        shared = new SharedCount(countBits, pool);
        master = new SequenceCount(Byte.SIZE, pool);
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

    /** Returns the missing frames that no channel's own count shows. */
    long missingByMasterAlone() {
        return missing() - missingInChannels;
    }

    /** The master count shows all that the channels' counts do, unless it has wrapped around. */
    long missing() {
        boolean erratic = masterGaps >= ERRATIC_GAPS && master.missing() > ERRATIC_LEAP * shared.frames();
        return Math.max(missingInChannels, masterIsOwn && !erratic ? master.missing() : 0);
    }
}
