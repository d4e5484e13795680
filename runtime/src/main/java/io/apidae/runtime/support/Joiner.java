package io.apidae.runtime.support;

import io.apidae.runtime.Status;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;
import java.util.Objects;

/**
 * Joins the packets of one source and APID into messages. A message is its first packet less the tail, then each later one less
 * its primary header, head and tail. A group that lacks a packet is rejected whole, as it was received. A packet
 * that the group already has is passed over.
 */
public final class Joiner {
    private static final int MAX_GROUP_BYTES = 16 << 20;
    private static final int STARTS = 1;
    private static final int ENDS = 2;
    private static final int COUNT_MASK = 0x3FFF;

    private final Dispatcher dispatcher;
    private final String packetName;
    private final int tail;
    private final @Nullable SegmentCheck crc;
    private final boolean counted;
    // That of the group's first packet, but unconfirmed if any of them is.
    private final Origin origin = new Origin();
    private final RejectedPacket rejection = new RejectedPacket();
    private final GrowingBuffer received = new GrowingBuffer();
    private final GrowingBuffer message = new GrowingBuffer();

    // The most that was received since the buffers were new, which is what they take up.
    private int room;

    private boolean open;
    private int packets;
    private int unconfirmed;
    private int apid;
    private int lastCount;
    // Whether the group's count has stood still so far.
    private boolean resting;
    // Whether the last group joined by length ended exactly, and no packet has been lost since.
    private boolean inStep;
    // Whether groups do end exactly, rather than with bytes to spare.
    private boolean endedExactly;
    // Whether it has seen where a group begins, and so no longer depends on where the stream did.
    private boolean settled;
    private @Nullable GroupStarts starts;
    private long bytesAwaited;
    private int lastPayload;
    private @Nullable String breach;
    private long breachFirst;
    private long breachSecond;

    Joiner(Dispatcher dispatcher, String packetName, int tail, @Nullable SegmentCheck crc, boolean counted) {
        this.dispatcher = dispatcher;
        this.packetName = packetName;
        this.tail = tail + (crc == null ? 0 : crc.size());
        this.crc = crc;
        this.counted = counted;
    }

    /**
     * Adds a packet of a group that its sequence flags delimit, and returns whether a message is now whole.
     *
     * @param head bytes to drop after the primary header, unless the packet is the first
     */
    public boolean addByFlags(byte[] bytes, int offset, int length, long head) {
        int flags = PrimaryHeader.sequenceFlags(bytes, offset);
        int count = PrimaryHeader.sequenceCount(bytes, offset);
        boolean first = (flags & STARTS) != 0;
        settled |= first;
        noteDoubt();
        if (isRepeat(bytes, offset, length)) {
            return false;
        }
        if (first) {
            finish();
            begin();
        } else if (!open) {
            begin();
            breach("the group lacks its first packet; the first to come has count %d", count, 0);
        } else {
            missingBefore(count);
        }
        add(bytes, offset, length, first ? 0 : PrimaryHeader.SIZE + head);
        return (flags & ENDS) != 0 && end();
    }

    /**
     * Adds a packet of a group whose first packet declares the message's size, and returns whether it is now whole.
     *
     * @param head bytes to drop after the primary header, unless the packet is the first
     * @param declared the size that this packet declares, if it proves to be a first one
     */
    public boolean addByLength(byte[] bytes, int offset, int length, long head, long declared) {
        noteDoubt();
        if (isRepeat(bytes, offset, length)) {
            return false;
        }
        int count = PrimaryHeader.sequenceCount(bytes, offset);
        int missing = open ? missingBefore(count) : 0;
        if (missing != 0 || (!open && counted && ((count - lastCount) & COUNT_MASK) > 1)) {
            inStep = false;
            forgetStarts();
        }
        // Nothing marks a later packet, so reckon what the lost ones held to know where the group ends.
        bytesAwaited -= (long) missing * lastPayload;
        if (missing != 0 && bytesAwaited <= 0) {
            end();
        }
        boolean isFirst = !open;
        long dropped = isFirst ? 0 : PrimaryHeader.SIZE + head;
        if (isFirst) {
            begin();
            forgetStarts();
            bytesAwaited = declared <= MAX_GROUP_BYTES ? declared : 0;
        }
        if (!add(bytes, offset, length, dropped)) {
            forgetStarts();
        } else if (!isFirst && !inStep) {
            noteStart(length, (int) dropped, declared);
        }
        lastPayload = (int) Math.max(1, length - tail - PrimaryHeader.SIZE - head);
        bytesAwaited -= length - tail - dropped;
        if (bytesAwaited == 0 || (!inStep && beginsLater())) {
            inStep = true;
            endedExactly = true;
            settled = true;
            return end();
        }
        // A length that comes out wrong after a loss was none, and a real first packet may have come since.
        if (bytesAwaited > 0 || (!inStep && endedExactly && starts != null && !starts.isEmpty())) {
            return false;
        }
        endedExactly &= !inStep;
        inStep = false;
        return end();
    }

    private void noteDoubt() {
        if (!settled) {
            dispatcher.noteUnsettled();
        }
    }

    private void noteStart(int length, int dropped, long declared) {
        if (declared < length - tail || declared > MAX_GROUP_BYTES) {
            return;
        }
        starts = starts == null ? new GroupStarts() : starts;
        GroupStarts.Start start = starts.add();
        start.origin.copyFrom(dispatcher.originInHand());
        start.packetsBefore = packets - 1;
        start.unconfirmedBefore = unconfirmed - (start.origin.isConfirmed() || crc != null ? 0 : 1);
        start.receivedAt = received.length() - length;
        start.payloadAt = message.length() - (length - tail - dropped);
        start.dropped = dropped;
        start.end = start.payloadAt - dropped + declared;
    }

    /** If a later packet's declared length is met here, rejects those before it and makes the message from it on. */
    private boolean beginsLater() {
        int found = starts == null ? -1 : starts.endingAt(message.length());
        if (starts == null || found < 0) {
            return false;
        }
        GroupStarts.Start start = starts.get(found);
        int allPackets = packets;
        int allUnconfirmed = unconfirmed;
        packets = start.packetsBefore;
        int firstCount = PrimaryHeader.sequenceCount(received.bytes(), 0);
        breach("the group lacks its first packet; the first to come has count %d", firstCount, 0);
        rejection.of(Status.BROKEN_GROUP, packetName, received.bytes(), 0, start.receivedAt);
        dispatcher.report(rejection.because(Objects.requireNonNull(breach), breachFirst, breachSecond), this);
        breach = null;
        packets = allPackets - start.packetsBefore;
        unconfirmed = allUnconfirmed - start.unconfirmedBefore;
        origin.copyFrom(start.origin);
        origin.setPlace(origin.inputOffset(), unconfirmed == 0);
        received.replaceStart(start.receivedAt, received.bytes(), 0);
        message.replaceStart(start.payloadAt, received.bytes(), start.dropped);
        return true;
    }

    private void forgetStarts() {
        if (starts != null) {
            starts.clear();
        }
    }

    /** Returns the array that holds the whole message from index 0. */
    public byte[] bytes() {
        return message.bytes();
    }

    /** Returns the size of the whole message. */
    public int length() {
        return message.length();
    }

    private void begin() {
        open = true;
        breach = null;
        resting = true;
        empty();
    }

    private void empty() {
        packets = 0;
        unconfirmed = 0;
        received.clear();
        message.clear();
    }

    private int missingBefore(int count) {
        int missing = (count - lastCount - 1) & COUNT_MASK;
        resting &= count == lastCount;
        if (resting || !counted) {
            return 0;
        }
        if (missing != 0) {
            breach("the group lacks a packet: count %d is followed by %d", lastCount, count);
        }
        return missing;
    }

    /** Returns false for a packet that is damaged, and so left out. */
    private boolean add(byte[] bytes, int offset, int length, long dropped) {
        apid = PrimaryHeader.apid(bytes, offset);
        lastCount = PrimaryHeader.sequenceCount(bytes, offset);
        if (!isSound(bytes, offset, length, dropped)) {
            dispatcher.report(rejection, null);
            breach("the group's packet with count %d is damaged", lastCount, 0);
            return false;
        }
        if (received.length() + length > MAX_GROUP_BYTES) {
            breach("the group is longer than the limit of %d bytes", MAX_GROUP_BYTES, 0);
            rejectGroup();
            empty();
            forgetStarts();
        }
        if (received.length() + length > room) {
            dispatcher.joiners().makeRoom(received.length() + length - room);
            int grown = Math.max(room, received.length() + length);
            dispatcher.joiners().took(grown - room);
            room = grown;
        }
        noteOrigin();
        packets++;
        received.append(bytes, offset, length);
        message.append(bytes, offset + (int) dropped, length - (int) dropped - tail);
        return true;
    }

    private void noteOrigin() {
        Origin own = dispatcher.originInHand();
        if (packets == 0) {
            origin.copyFrom(own);
        }
        if (!own.isConfirmed() && crc != null) {
            dispatcher.countSelfConfirmed();
        }
        unconfirmed += own.isConfirmed() || crc != null ? 0 : 1;
        origin.setPlace(origin.inputOffset(), unconfirmed == 0);
    }

    /** Tells whether a packet came before, and would only break a group. A first one begins an ended group anew. */
    private boolean isRepeat(byte[] bytes, int offset, int length) {
        int step = (PrimaryHeader.sequenceCount(bytes, offset) - lastCount) & COUNT_MASK;
        // Where the count stands still, packets with the same bytes may well be different ones.
        if (step == 1 || !counted || (resting && packets > 1)) {
            return false;
        }
        if (open && dispatcher.originInHand().order() == Origin.Order.REPEAT) {
            return true;
        }
        for (int at = 0; at < received.length(); ) {
            int end = at + PrimaryHeader.packetLength(received.bytes(), at);
            if (Arrays.equals(received.bytes(), at, end, bytes, offset, offset + length)) {
                return open || at > 0;
            }
            at = end;
        }
        return false;
    }

    private boolean isSound(byte[] bytes, int offset, int length, long dropped) {
        long needed = Math.max(dropped, PrimaryHeader.SIZE) + tail;
        if (length < needed || (dropped != 0 && dropped < PrimaryHeader.SIZE)) {
            rejection
                    .of(Status.BAD_LENGTH, packetName, bytes, offset, length)
                    .because("the packet has %d bytes, but its headers and trailer take %d", length, needed);
            return false;
        }
        if (crc != null) {
            long sent = crc.sent(bytes, offset, length);
            long computed = crc.computed(bytes, offset, length);
            if (sent != computed) {
                rejection
                        .of(Status.BAD_CRC, packetName, bytes, offset, length)
                        .because("CRC is 0x%04X, computed 0x%04X", sent, computed);
                return false;
            }
        }
        return true;
    }

    private void breach(String reason, long first, long second) {
        if (breach == null) {
            breach = reason;
            breachFirst = first;
            breachSecond = second;
        }
    }

    private boolean end() {
        open = false;
        rejectGroup();
        return breach == null;
    }

    private void rejectGroup() {
        if (breach != null && packets > 0) {
            asReceived(rejection, Status.BROKEN_GROUP, packetName).because(breach, breachFirst, breachSecond);
            dispatcher.report(rejection, this);
        }
    }

    /** Rejects the group in progress, if there is one. */
    void finish() {
        if (open) {
            breach("the group lacks its last packet; the last to come has count %d", lastCount, 0);
            end();
        }
    }

    /** Gives back the memory held, at the cost of any group in progress. */
    void release() {
        if (open && packets > 0) {
            breach("the groups in progress together pass the limit of %d bytes", Joiners.MAX_BYTES, 0);
            rejectGroup();
        }
        packets = 0;
        forgetStarts();
        received.release();
        message.release();
        dispatcher.joiners().took(-room);
        room = 0;
    }

    /** Makes way for another source's joiner. */
    void retire() {
        finish();
        release();
    }

    int apid() {
        return apid;
    }

    Origin origin() {
        return origin;
    }

    int unconfirmedPackets() {
        return unconfirmed;
    }

    int room() {
        return room;
    }

    boolean isOpen() {
        return open;
    }

    RejectedPacket asReceived(RejectedPacket into, Status status, @Nullable String name) {
        return into.of(status, name, received.bytes(), 0, received.length());
    }

    int packets() {
        return packets;
    }
}
