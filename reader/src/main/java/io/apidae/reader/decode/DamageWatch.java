package io.apidae.reader.decode;

import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.relay.ForwardingSink;
import java.util.BitSet;

/**
 * Notices damage in or just ahead of a split of a packet file. Packets have no marker, so how they are found again
 * depends on every header since the file's start.
 */
final class DamageWatch extends ForwardingSink {
    /** A receiver has fallen into step well within this, and what it skips until then is no damage. */
    static final long LEAST_LEAD_IN = 1 << 20;

    /** Further than damage leaves packets in doubt. */
    private static final long REACH = 1 << 18;

    private final long from;
    private final BitSet apids = new BitSet();
    private long offset;
    private long skipped;
    private boolean sawDamage;

    DamageWatch(Split split, PacketSink sink) {
        super(sink);
        from = split.start() - REACH;
    }

    @Override
    public void origin(Origin origin) {
        offset = origin.inputOffset();
        sawDamage |= offset >= from && !origin.isConfirmed();
        super.origin(origin);
    }

    @Override
    public void accept(byte[] bytes, int at, int length) {
        // Rubbish can pass for a packet, but hardly for one that is defined or has come before.
        int apid = PrimaryHeader.apid(bytes, at);
        if (!apids.get(apid)) {
            apids.set(apid);
            sawDamage |= offset >= from && !expects(apid, length);
        }
        super.accept(bytes, at, length);
    }

    /** Takes the counts when the input has been fed up to a position. */
    boolean sawDamage(Statistics counts, long position) {
        sawDamage |= position >= from && counts.bytesSkipped() > skipped;
        skipped = counts.bytesSkipped();
        return sawDamage;
    }
}
