package io.apidae.reader.decode;

import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.Origin;

/**
 * Notices damage in or just ahead of a split of a packet file. Packets have no marker, so how they are found again
 * depends on every header since the file's start.
 */
final class DamageWatch {
    /** A receiver has fallen into step well within this, and what it skips until then is no damage. */
    static final long LEAST_LEAD_IN = 1 << 20;

    /** Further than damage leaves packets in doubt. */
    private static final long REACH = 1 << 18;

    private final long from;

    private long skipped;
    private boolean sawDamage;

    DamageWatch(Split split) {
        from = split.start() - REACH;
    }

    /** Takes a packet that is unconfirmed, or that is rejected and the first of its APID, as rubbish would be. */
    void noteDoubtful(Origin origin) {
        sawDamage |= origin.inputOffset() >= from;
    }

    /** Takes the counts when the input has been fed up to a position. */
    boolean sawDamage(Statistics counts, long position) {
        sawDamage |= position >= from && counts.bytesSkipped() > skipped;
        skipped = counts.bytesSkipped();
        return sawDamage;
    }
}
