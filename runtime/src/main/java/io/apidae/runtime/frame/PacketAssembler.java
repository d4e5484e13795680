package io.apidae.runtime.frame;

import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.HeaderBits;
import io.apidae.runtime.stream.ReceiverCounters;

/**
 * Puts one virtual channel's packet zones back together as packets (CCSDS 132.0-B, 4.3.2). A unit is a packet in its
 * envelope. Lengths and first header pointers should agree; how often they do says whether this is a channel of packets
 * at all.
 */
final class PacketAssembler {
    private static final long INVALID = 0;
    private static final long UNKNOWN = -1;
    private static final int MOST_TRUST = 8;
    private static final int DISTRUST = -3;
    private static final int LEAST_MISSES = 4;

    private final Envelope envelope;
    private final PacketCounter counter;
    private final ReceiverCounters counters;
    private final Origin origin;
    private final FrameTotals totals;
    private final SpliceCheck splices;
    private final int longestHeader;
    private final byte[] partial;
    private boolean countsLosses = true;
    private int zoneSize;

    // The unit in progress. Of an encapsulation packet, only the header is kept.
    private long held;
    private long heldOffset;
    private boolean heldInDoubt;
    private boolean atBoundary;
    private long position;

    // A whole unit at the start of the buffer, which waits for the header after it. The one in progress lies behind it.
    private int waiting;
    private long waitingOffset;

    private int trust;
    private long agreements;
    private long contradictions;
    private long unreadBytes;
    private long pointersMet;
    private long pointersMissed;

    /** The frame count repeats after so many frames; 0 if that is too many to lose unseen. */
    PacketAssembler(VirtualChannel.Setup setup, Origin origin, FrameTotals totals, int cycle, MasterChannel master) {
        this.origin = origin;
        this.totals = totals;
        envelope = setup.envelope();
        counter = setup.counter();
        counters = setup.counters();
        splices = new SpliceCheck(cycle, counter, origin, envelope, totals, master);
        longestHeader = envelope.lead() + EncapsulationPacket.LONGEST_HEADER;
        partial = new byte[envelope.around(PrimaryHeader.MAX_PACKET_LENGTH) + 2 * longestHeader];
    }

    /** For frames that came before or come too late, whose packets' other parts are not lost, just elsewhere. */
    PacketAssembler withoutLosses() {
        countsLosses = false;
        return this;
    }

    void accept(byte[] bytes, PacketZone zone, long inputOffset) {
        zoneSize = zone.size();
        if (zone.pointer == PacketZone.NOT_PACKETS || zone.pointer >= zone.size()) {
            interrupt();
            judge(false, zone.pointer >= 0);
            discard(zone.size());
        } else {
            int first = carryOn(bytes, zone);
            if (first < zone.end) {
                split(bytes, first, zone.end, inputOffset);
            }
            if (zone.isClosed && held > 0) {
                interrupt();
            }
        }
    }

    /** Drops the packet in progress, since a frame is missing. */
    void interrupt() {
        flush();
        splices.lostAt(position);
        totals.packetsIncomplete += held > 0 && countsLosses ? 1 : 0;
        discard(held);
        held = 0;
        atBoundary = false;
    }

    /** Notes that a frame is missing which may have been this channel's. */
    void doubt() {
        heldInDoubt = true;
        atBoundary = false;
    }

    /** Waits no longer for the header after a whole packet. */
    void flush() {
        release(0);
    }

    /** The offset in the input of the oldest unit that is not yet passed on. */
    long pendingOffset() {
        return waiting > 0 ? waitingOffset : held > 0 ? heldOffset : Long.MAX_VALUE;
    }

    long held() {
        return held + waiting;
    }

    /** Tells whether lengths and pointers mostly disagree, or much data has given nothing. */
    boolean findsNoRun() {
        return contradictions > agreements
                || (agreements == 0 && totals.packets == 0 && unreadBytes > PrimaryHeader.MAX_PACKET_LENGTH);
    }

    /** Adds to the unit in progress, and returns where the next begins. */
    private int carryOn(byte[] bytes, PacketZone zone) {
        int first = zone.pointer >= 0 ? zone.start + zone.pointer : zone.end;
        if (held == 0) {
            if (waiting > 0) {
                int shown = first == zone.start ? Math.min(zone.size(), longestHeader) : 0;
                System.arraycopy(bytes, zone.start, partial, waiting, shown);
                release(shown);
            }
            if (first != zone.start) {
                splices.lostAt(position);
            }
            judgePointer(first == zone.start, atBoundary);
            discard(first - zone.start);
            atBoundary = false;
            return first;
        }
        int seen = (int) Math.min(held, longestHeader);
        int peeked = Math.min(zone.size(), longestHeader - seen);
        System.arraycopy(bytes, zone.start, partial, waiting + seen, peeked);
        release(seen + peeked);
        long size = sizeOf(partial, 0, seen + peeked);
        long lacking = size == UNKNOWN ? Long.MAX_VALUE : size - held;
        boolean agrees = switch (zone.pointer) {
            case PacketZone.NO_PACKET_STARTS -> lacking >= zone.size();
            case PacketZone.OUT_OF_REACH -> lacking > PacketZone.SHORT_REACH;
            default -> lacking == zone.pointer;
        };
        if (!agrees) {
            judgePointer(false, !heldInDoubt);
            interrupt();
            discard(first - zone.start);
            return first;
        }
        int taken = (int) Math.min(lacking, zone.size());
        if (size == UNKNOWN || !isEncapsulated(partial, 0)) {
            System.arraycopy(bytes, zone.start, partial, (int) held, taken);
        }
        held += taken;
        if (taken == lacking) {
            judgePointer(true, true);
            complete(bytes, zone.start + taken, zone);
        }
        return zone.start + taken;
    }

    private void complete(byte[] bytes, int next, PacketZone zone) {
        long size = held;
        held = 0;
        atBoundary = true;
        if (isEncapsulated(partial, 0)) {
            stepOver(partial[envelope.lead()], size);
        } else if (!heldInDoubt && splices.needsNextHeader((int) size, zone.end - next, zone.size())) {
            waiting = (int) size;
            waitingOffset = heldOffset;
        } else {
            deliverJoined((int) size, heldOffset, !heldInDoubt, bytes, next, zone.end);
        }
    }

    /** Delivers the unit that waits, if there is one, given so many bytes behind it. */
    private void release(int following) {
        int size = waiting;
        if (size > 0) {
            waiting = 0;
            deliverJoined(size, waitingOffset, true, partial, size, size + following);
            System.arraycopy(partial, size, partial, 0, longestHeader);
        }
    }

    private void deliverJoined(int size, long inputOffset, boolean isSure, byte[] bytes, int next, int end) {
        SpliceCheck.Finding finding = splices.check(partial, size, bytes, next, end, zoneSize);
        if (finding == SpliceCheck.Finding.SPLICED) {
            totals.packetsIncomplete += countsLosses ? 1 : 0;
            splices.lostAt(position);
            discard(size);
        } else {
            deliver(
                    partial,
                    0,
                    size,
                    inputOffset,
                    isSure && finding == SpliceCheck.Finding.SOUND && trust >= 0 && !missesPointers());
        }
    }

    private void split(byte[] bytes, int from, int end, long inputOffset) {
        // Until the channel has proved itself, a zone must hold together as a whole.
        boolean isCredible = trust > 0 || (trust > DISTRUST && holdsTogether(bytes, from, end));
        int at = from;
        long size = sizeAt(bytes, at, end);
        while (size > 0 && size <= end - at) {
            int next = at + (int) size;
            long nextSize = next == end ? UNKNOWN : sizeAt(bytes, next, end);
            if (isBareIdle(bytes, at, end)) {
                counter.countIdle(size);
            } else if (isEncapsulated(bytes, at)) {
                stepOver(bytes[at + envelope.lead()], size);
            } else {
                deliver(
                        bytes,
                        at,
                        (int) size,
                        inputOffset,
                        isCredible && (nextSize != INVALID || isFill(bytes, next, end)));
            }
            at = next;
            size = nextSize;
        }
        atBoundary = at == end;
        if (size == INVALID) {
            judge(false, at == from || !isFill(bytes, at, end));
            discard(end - at);
        } else {
            held = (long) end - at;
            heldOffset = inputOffset;
            heldInDoubt = false;
            System.arraycopy(bytes, at, partial, waiting, end - at);
        }
    }

    private boolean holdsTogether(byte[] bytes, int from, int end) {
        long at = from;
        while (at < end) {
            long size = sizeAt(bytes, (int) at, end);
            if (size <= 0) {
                return size == UNKNOWN || isFill(bytes, (int) at, end);
            }
            at += size;
        }
        return true;
    }

    /** As {@link #sizeOf}, in a zone. A run of ones would pass for an encapsulation packet. */
    private long sizeAt(byte[] bytes, int at, int end) {
        if (isBareIdle(bytes, at, end)) {
            return (long) end - at;
        }
        long size = sizeOf(bytes, at, end - at);
        return size > end - at && end - at >= longestHeader && bytes[at] == -1 && isFill(bytes, at, end)
                ? INVALID
                : size;
    }

    /** Returns the size of the unit that begins with so many bytes, {@link #UNKNOWN} or {@link #INVALID}. */
    private long sizeOf(byte[] bytes, int at, int available) {
        int packet = at + envelope.lead();
        int left = available - envelope.lead();
        if (left > 0 && isEncapsulated(bytes, at)) {
            if (left < EncapsulationPacket.headerSize(bytes[packet])) {
                return UNKNOWN;
            }
            long length = EncapsulationPacket.length(bytes, packet);
            return length == 0 ? INVALID : envelope.lead() + length;
        }
        if (left < PrimaryHeader.SIZE) {
            return left > 0 && (bytes[packet] & 0xE0) != 0 && !envelope.anyVersion() ? INVALID : UNKNOWN;
        }
        long header = HeaderBits.read(bytes, packet);
        return envelope.admits(header) ? envelope.around(HeaderBits.length(header)) : INVALID;
    }

    private boolean isEncapsulated(byte[] bytes, int at) {
        return !envelope.anyVersion() && EncapsulationPacket.beginsWith(bytes[at + envelope.lead()]);
    }

    /** What fills up a frame is made after the packets have had their envelopes, and so may lack one. */
    private boolean isBareIdle(byte[] bytes, int at, int end) {
        return !envelope.isEmpty()
                && end - at > PrimaryHeader.SIZE
                && PrimaryHeader.version(bytes, at) == 0
                && PrimaryHeader.apid(bytes, at) == PrimaryHeader.IDLE_APID
                && PrimaryHeader.packetLength(bytes, at) == end - at;
    }

    /** Some senders fill up a frame with one byte, over and over. */
    static boolean isFill(byte[] bytes, int from, int end) {
        for (int at = from + 1; at < end; at++) {
            if (bytes[at] != bytes[from]) {
                return false;
            }
        }
        return true;
    }

    private void stepOver(byte first, long size) {
        counters.overheadBytes += envelope.lead();
        position += size;
        long length = size - envelope.lead();
        if (trust <= DISTRUST) {
            discard(length);
        } else if (EncapsulationPacket.isIdle(first)) {
            counter.countIdle(length);
        } else {
            totals.packetsEncapsulated++;
            totals.bytesEncapsulated += length;
            counters.discardedBytes += length;
        }
    }

    private void deliver(byte[] bytes, int at, int size, long inputOffset, boolean confirmed) {
        int packet = at + envelope.lead();
        if (trust < MOST_TRUST && counter.stepTo(bytes, packet, origin) == 1) {
            judge(true, true);
        } else if (trust <= DISTRUST && !counter.isFamiliar(bytes, packet, origin)) {
            discard(size);
            return;
        }
        int length = PrimaryHeader.packetLength(bytes, packet);
        counters.overheadBytes += size - length;
        origin.setPlace(inputOffset, confirmed);
        if (counter.accept(bytes, packet, length, 0, origin, position)) {
            totals.packets++;
            splices.passed(bytes, packet, position, zoneSize);
        }
        position += size;
    }

    /** Counts that step within a frame show that it holds packets; only pointers show that its data ends where we think. */
    private void judgePointer(boolean agrees, boolean isTelling) {
        judge(agrees, isTelling);
        if (isTelling) {
            pointersMet += agrees ? 1 : 0;
            pointersMissed += agrees ? 0 : 1;
        }
    }

    /** Tells whether lengths lead to the next frame's pointer seldom, as where each frame has a trailer. */
    boolean missesPointers() {
        return pointersMissed >= LEAST_MISSES && pointersMissed > pointersMet;
    }

    private void judge(boolean agrees, boolean isTelling) {
        if (isTelling) {
            trust = agrees ? Math.min(MOST_TRUST, trust + 1) : Math.max(DISTRUST - 1, trust - 1);
            agreements += agrees ? 1 : 0;
            contradictions += agrees ? 0 : 1;
        }
    }

    private void discard(long size) {
        counters.discardedBytes += size;
        unreadBytes += size;
    }
}
