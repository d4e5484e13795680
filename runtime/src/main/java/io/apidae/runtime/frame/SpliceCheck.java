package io.apidae.runtime.frame;

import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.HeaderBits;

/**
 * Notices the loss of a whole cycle of TM's 8-bit frame count within a packet. If packets are all of one size, the
 * pointer after the loss may fit, and only the leap in the next packet's count shows that two were spliced.
 */
final class SpliceCheck {
    enum Finding {
        SOUND,
        DOUBTFUL,
        SPLICED
    }

    private static final int HALF_COUNT = 1 << 13;

    private final int cycle;
    private final PacketCounter counter;
    private final Origin origin;
    private final Envelope envelope;
    private final FrameTotals totals;
    private final MasterChannel master;
    // Where the channel last lost data. The leap of a count that was last heard before that is explained.
    private long lastLoss;

    SpliceCheck(
            int cycle,
            PacketCounter counter,
            Origin origin,
            Envelope envelope,
            FrameTotals totals,
            MasterChannel master) {
        this.cycle = cycle;
        this.counter = counter;
        this.origin = origin;
        this.envelope = envelope;
        this.totals = totals;
        this.master = master;
    }

    /** Notes a loss, after so many bytes of the channel's packets. */
    void lostAt(long position) {
        lastLoss = position;
    }

    /** Notes the packet that has just been counted, which may end a gap as long as a lost cycle would make. */
    void passed(byte[] bytes, int packet, long position, int zoneSize) {
        int lost = origin.missingBefore();
        if (lost > 0 && 2.0 * lost * counter.bytesPerStep(bytes, packet, origin) >= (double) cycle * zoneSize) {
            lastLoss = position;
        }
    }

    /** Tells whether a unit is one whose loss the pointer would hide, and too little follows it in its last frame. */
    boolean needsNextHeader(int size, int following, int zoneSize) {
        return cycle > 0 && following < envelope.lead() + PrimaryHeader.SIZE && (long) cycle * zoneSize % size == 0;
    }

    /** Judges the unit at the start of an array by the header that follows it. It counts the frames that a splice lost. */
    Finding check(byte[] unit, int size, byte[] bytes, int next, int end, int zoneSize) {
        int packet = next + envelope.lead();
        if (cycle == 0 || end - packet < PrimaryHeader.SIZE || !envelope.admits(HeaderBits.read(bytes, packet))) {
            return Finding.SOUND;
        }
        long own = HeaderBits.read(unit, envelope.lead());
        long following = HeaderBits.read(bytes, packet);
        if (HeaderBits.succeeds(own, following) || counter.stepTo(unit, envelope.lead(), origin) > HALF_COUNT) {
            return Finding.SOUND;
        }
        boolean isAlike = HeaderBits.key(own) == HeaderBits.key(following);
        int step = counter.stepTo(bytes, packet, origin);
        if (step > HALF_COUNT
                || (step >= 0 && counter.lastHeard(bytes, packet, origin) < lastLoss)
                || (isAlike && HeaderBits.step(own, following) > HALF_COUNT)) {
            // The count went back, or a known loss accounts for its leap.
            return Finding.SOUND;
        }
        int lost = isAlike ? (step < 0 ? HeaderBits.step(own, following) - 1 : step - 2) : step - 1;
        double spacing = counter.bytesPerStep(bytes, packet, origin);
        boolean hasStepped = spacing > 0;
        spacing = !hasStepped && isAlike && step != 0 && step != 1 ? size : spacing;
        long cycleBytes = (long) cycle * zoneSize;
        long cycles = Math.round(lost * spacing / (double) cycleBytes);
        if (cycles <= 0 || !counter.countsRise(bytes, packet, origin)) {
            return Finding.SOUND;
        }
        // Where one APID has the channel to itself, the loss is known to the byte.
        boolean fits = spacing == size ? (long) lost * size % cycleBytes == 0 : cycleBytes % size == 0;
        if (!fits) {
            return spacing == size ? Finding.SOUND : Finding.DOUBTFUL;
        }
        if (!hasStepped && cycles > 1) {
            // A count that has never been seen to step may well fit some number of cycles by chance.
            return Finding.DOUBTFUL;
        }
        totals.missing += cycles * cycle;
        master.addMissing(cycles * cycle);
        return Finding.SPLICED;
    }
}
