package io.apidae.runtime.writing;

import io.apidae.runtime.FieldSource;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.Status;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The base of every generated packet writer: the primary header, the passes over the layout, and the check by the
 * packet's own decoder. A method of a new name takes parameters that no field's setter has, so that none can clash.
 */
public abstract class AbstractPacketWriter implements PacketWriter {
    private static final int MOST_PASSES = 8;
    private static final int COUNT_MASK = 0x3FFF;

    private final Mission owner;
    private final Packet checker;
    private final Framing framing;
    private final Draft draft;
    private final Splitter splitter;
    private final List<AbstractPacketWriter> rivals = new ArrayList<>();

    private int type;
    private boolean secondaryHeader;
    private int apid;
    private int flags = PrimaryHeader.UNSEGMENTED;
    private int count;
    private @Nullable UnitFraming unit;

    /** Makes a writer whose packets must pass the given decoder. */
    protected AbstractPacketWriter(Mission mission, Packet decoder, Framing framing) {
        this.owner = mission;
        this.checker = decoder;
        this.framing = framing;
        this.draft = new Draft(framing.isHeaderless());
        this.splitter = new Splitter(framing);
        this.apid = framing.firstApid();
    }

    /** Takes each field's value from a source. */
    protected abstract void take(FieldSource source);

    /** Writes each field. */
    protected abstract void layDown(Draft out);

    /** Copies the primary header into the fields that lie in it. */
    protected void bindHeader(Draft out) {}

    /** Sets the fields that hold the count or size of another. */
    protected void settle(Draft out) {}

    /** Returns whether a packet meets the {@code when}. */
    protected boolean isSelected(byte[] bytes, int length) {
        return true;
    }

    /** Returns the size of a message as its first packet declares it. */
    protected long declaredLength(byte[] bytes, int length) {
        return length;
    }

    /** Returns the size of the head of a later packet of a message. */
    protected long segmentHead(byte[] bytes, int length) {
        return 0;
    }

    @Override
    public final String packetName() {
        return checker.packetName();
    }

    @Override
    public PacketWriter apid(int value) {
        if (!framing.hasApid(value)) {
            throw new IllegalArgumentException(packetName() + " has APID " + framing.apids() + ", not " + value);
        }
        apid = value;
        return this;
    }

    /** Returns the APID. */
    public final int apid() {
        return apid;
    }

    @Override
    public PacketWriter sequenceCount(int value) {
        count = (int) Fit.unsigned("sequence count", value, 14);
        return this;
    }

    @Override
    public final int sequenceCount() {
        return count;
    }

    @Override
    public PacketWriter sequenceFlags(int value) {
        flags = (int) Fit.unsigned("sequence flags", value, 2);
        return this;
    }

    /** Returns the sequence flags. */
    public final int sequenceFlags() {
        return flags;
    }

    @Override
    public PacketWriter hasSecondaryHeader(boolean value) {
        secondaryHeader = value;
        return this;
    }

    /** Returns the secondary header flag. */
    public final boolean hasSecondaryHeader() {
        return secondaryHeader;
    }

    @Override
    public PacketWriter packetType(int value) {
        type = (int) Fit.unsigned("packet type", value, 1);
        return this;
    }

    /** Returns 0 for telemetry, 1 for a telecommand. */
    public final int packetType() {
        return type;
    }

    /** Returns the packet version number, which is 0. */
    public final int packetVersion() {
        return 0;
    }

    /** Returns the size in bytes that the layout's expressions see: after a write, that of the packet or message. */
    public final int packetLength() {
        draft.lengthWasRead = true;
        return draft.assumedLength;
    }

    @Override
    public final PacketWriter framedBy(UnitFraming ofUnits) {
        unit = framing.isHeaderless() ? ofUnits : null;
        return this;
    }

    @Override
    public final PacketWriter readFrom(FieldSource source) {
        assume(Math.max(framing.leastLength, shortest()), PrimaryHeader.MAX_PACKET_LENGTH);
        bindHeader(draft);
        take(source);
        return this;
    }

    @Override
    public final int writeTo(byte[] bytes, int offset) {
        byte[] packet = make(PrimaryHeader.MAX_PACKET_LENGTH, false);
        int length = lengthAt(packet, 0);
        System.arraycopy(packet, 0, bytes, Objects.checkFromIndexSize(offset, length, bytes.length), length);
        count = (count + 1) & COUNT_MASK;
        return length;
    }

    @Override
    public final int writeTo(PacketSink sink, int maxPacketLength) {
        int limit = PrimaryHeader.MAX_PACKET_LENGTH;
        if (framing.joined) {
            limit = (int)
                    Fit.range("maxPacketLength", maxPacketLength, PrimaryHeader.SIZE + 1 + framing.trailer(), limit);
        }
        byte[] packets = make(limit, framing.joined);
        int size = framing.joined ? splitter.size() : draft.assumedLength;
        int written = 0;
        for (int at = 0; at < size; written++) {
            int length = lengthAt(packets, at);
            count = (count + 1) & COUNT_MASK;
            sink.accept(packets, at, length);
            at += length;
        }
        return written;
    }

    private int lengthAt(byte[] packets, int at) {
        return framing.isHeaderless() ? draft.assumedLength : PrimaryHeader.packetLength(packets, at);
    }

    /** Returns the packets, end to end. */
    private byte[] make(int limit, boolean maySplit) {
        int ownFlags = flags;
        try {
            flags = framing.joined ? PrimaryHeader.UNSEGMENTED : flags;
            int length = layOut(limit);
            if (length + framing.trailer() > limit) {
                if (!maySplit) {
                    throw new IllegalArgumentException(
                            "it has " + (length + framing.trailer()) + " bytes, but one packet holds " + limit);
                }
                flags = PrimaryHeader.FIRST;
                length = layOut(limit);
            }
            byte[] message = draft.seal(length, unit);
            verify(message, length);
            if (!framing.joined) {
                return message;
            }
            splitter.split(this, message, length, limit);
            return splitter.bytes();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot write " + packetName() + ": " + e.getMessage(), e);
        } finally {
            flags = ownFlags;
        }
    }

    /** Lays the fields down until the length that they were told is the length that they take, and returns it. */
    private int layOut(int limit) {
        draft.beginPacket();
        assume(Math.max(framing.leastLength, shortest()), limit);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            draft.beginPass();
            bindHeader(draft);
            settle(draft);
            layDown(draft);
            int length = framing.trailing ? Math.max(draft.length(), shortest()) : draft.length();
            boolean misled = draft.lengthWasRead && length != draft.assumedLength;
            boolean again = draft.needsAnotherPass(shortest());
            assume(length, limit);
            if (!misled && !again) {
                return length;
            }
        }
        throw new IllegalArgumentException("its layout depends on its length, and no length suits these values");
    }

    private int shortest() {
        if (framing.isHeaderless()) {
            return unit == null ? 1 : unit.leastPacketSize();
        }
        return PrimaryHeader.SIZE + (framing.trailer() > 0 ? 0 : 1);
    }

    private void assume(int length, int limit) {
        // The first of several packets leaves at least a byte for the last.
        boolean split = framing.joined && flags == PrimaryHeader.FIRST;
        int first = Math.min(limit, length + framing.trailer() - (split ? 1 : 0));
        long identification = (long) type << 12 | (secondaryHeader ? 1 << 11 : 0) | apid;
        draft.header = identification << 32 | (long) flags << 30 | (long) count << 16 | Math.max(0, first - 7);
        draft.assumedLength = length;
    }

    private void verify(byte[] message, int length) {
        if (framing.unsupported != null) {
            throw new IllegalArgumentException("it is unsupported: " + framing.unsupported);
        } else if (length < shortest()) {
            throw new IllegalArgumentException(
                    framing.isHeaderless()
                            ? "it has " + length + " bytes, but its framing needs " + shortest()
                            : "a packet needs at least one byte after its primary header");
        } else if (checker.tryWrap(message, 0, length) != Status.OK) {
            throw new IllegalArgumentException(checker.rejectionReason());
        } else if (!isSelected(message, length)) {
            throw new IllegalArgumentException("its values do not meet its 'when'");
        }
        for (int i = 0; i < framing.rivals.size(); i++) {
            if (i == rivals.size()) {
                rivals.add((AbstractPacketWriter) owner.writer(framing.rivals.get(i)));
            }
            AbstractPacketWriter rival = rivals.get(i);
            if (rival.framing.hasApid(apid) && rival.isSelected(message, length)) {
                throw new IllegalArgumentException("with these values it would be decoded as " + rival.packetName());
            }
        }
    }
}
