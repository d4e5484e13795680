package io.apidae.runtime.support;

import io.apidae.runtime.Packet;
import io.apidae.runtime.Status;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.count.SourceMap;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;

/**
 * A copy of each spacecraft's latest good packet of one type, for the conversions of its other packets. One that came in
 * no frame serves every spacecraft that has sent none.
 *
 * @param <P> the packet's decoder
 */
public final class Latest<P extends Packet> {
    private static final int MOST_SPACECRAFT = 64;

    private static final int COUNT_MASK = 0x3FFF;

    /** Where two recordings overlap, a repeated packet should read what it read the first time, and a new one the newest. */
    private static final class Copies {
        final GrowingBuffer newest = new GrowingBuffer();
        // Empty unless one has come since, repeated or late, that was sent before the newest.
        final GrowingBuffer overtaken = new GrowingBuffer();
        int lastCount;
        // Whether a packet of its APID has been lost since, which may have been a newer one of this type.
        boolean broken;
    }

    private final P decoder;
    private final Copies unframed = new Copies();
    private final SourceMap<Copies> copies = new SourceMap<>(MOST_SPACECRAFT, copy -> {});
    private int spacecraft = Origin.UNKNOWN;
    private boolean behind;
    // The decoder is pointed at the right copy only when it is next read, since spacecraft may take turns.
    private boolean isStale;
    private boolean present;
    private @Nullable Runnable onMiss;

    /** Makes an empty memory, which keeps the decoder for its own use. */
    public Latest(P decoder) {
        this.decoder = decoder;
    }

    /** Turns to the packets that one of this origin should read. */
    public void select(Origin origin) {
        isStale |= origin.spacecraft() != spacecraft || isBehind(origin) != behind;
        spacecraft = origin.spacecraft();
        behind = isBehind(origin);
    }

    static boolean isBehind(Origin origin) {
        return origin.order() == Origin.Order.REPEAT || origin.order() == Origin.Order.LATE;
    }

    /** Keeps a copy of a good packet. */
    public void remember(P packet) {
        Copies kept = own();
        kept = kept == null ? copies.add(spacecraft, new Copies()) : kept;
        GrowingBuffer copy = behind && overtakes(kept.newest, packet) ? kept.overtaken : kept.newest;
        kept.overtaken.clear();
        kept.broken = false;
        kept.lastCount = packet.sequenceCount();
        copy.clear();
        copy.append(packet.packetBytes(), packet.packetOffset(), packet.packetLength());
        wrap(copy);
    }

    /** Follows the sequence count of each packet that comes, to see a gap in the remembered one's APID. */
    public void follow(byte[] bytes, int offset) {
        Copies kept = own();
        if (kept != null
                && kept.newest.length() > 0
                && PrimaryHeader.apid(bytes, offset) == PrimaryHeader.apid(kept.newest.bytes(), 0)) {
            int count = PrimaryHeader.sequenceCount(bytes, offset);
            kept.broken |= ((count - kept.lastCount) & COUNT_MASK) > 1;
            kept.lastCount = count;
        }
    }

    /** Notes that a newer packet of this type has come, which may yet prove bad. */
    public void supersede() {
        Copies kept = own();
        if (kept != null) {
            kept.broken = true;
        }
    }

    /** Tells whether nothing of its APID has been lost since the remembered packet came. */
    public boolean isUnbroken() {
        Copies kept = own();
        return !(kept == null ? unframed : kept).broken;
    }

    /** Takes on the packet that another would give now. */
    public void copyFrom(Latest<P> other) {
        if (other.isPresent()) {
            unframed.newest.append(
                    other.decoder.packetBytes(), other.decoder.packetOffset(), other.decoder.packetLength());
            unframed.broken = !other.isUnbroken();
            isStale = true;
        }
    }

    private static boolean overtakes(GrowingBuffer kept, Packet packet) {
        return kept.length() > 0
                && PrimaryHeader.apid(kept.bytes(), 0) == packet.apid()
                && ((PrimaryHeader.sequenceCount(kept.bytes(), 0) - packet.sequenceCount()) & COUNT_MASK)
                        <= COUNT_MASK / 2;
    }

    /** Returns whether such a packet has come. */
    public boolean isPresent() {
        if (isStale) {
            Copies kept = own();
            kept = kept == null ? unframed : kept;
            wrap(behind && kept.overtaken.length() > 0 ? kept.overtaken : kept.newest);
        }
        if (!present && onMiss != null) {
            onMiss.run();
        }
        return present;
    }

    /** Tells each time that a packet is asked for before any has come. */
    public void showMisses(Runnable listener) {
        onMiss = listener;
    }

    /** Returns the decoder over the copy, once {@link #isPresent} has said that there is one. */
    public P get() {
        return decoder;
    }

    private @Nullable Copies own() {
        return spacecraft == Origin.UNKNOWN ? unframed : copies.get(spacecraft);
    }

    private void wrap(GrowingBuffer copy) {
        isStale = false;
        present = copy.length() > 0 && decoder.tryWrap(copy.bytes(), 0, copy.length()) == Status.OK;
    }
}
