package io.apidae.runtime.support;

import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Status;
import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The base of every generated dispatcher: it reports and counts what the generated switch cannot deliver. */
public abstract class Dispatcher implements PacketSink {
    private static final int APIDS = 2048;

    private final PacketHandler handler;
    private final RejectedPacket rejection = new RejectedPacket();
    private final long[] rejected = new long[APIDS];
    private final long[] unmatched = new long[APIDS];
    private final BitSet telecommands = new BitSet();
    private final Joiners joiners = new Joiners();
    private final int[] leastSize = new int[APIDS];
    private final int[] mostSize = new int[APIDS];
    // Of the packet in hand, and of what is shown to the handler, which may be a group or have a check of its own.
    private final Origin origin = new Origin();
    private final Origin shown = new Origin();
    private boolean hasOrigins;
    private @Nullable Joiner joined;
    private long selfConfirmed;
    private long trailingBytes;
    // While a unit is only tried, nothing is reported or delivered.
    private boolean trying;
    private boolean fitted;
    private @Nullable Runnable onSkippedStream;
    private @Nullable Consumer<Origin> onUnsettled;
    private @Nullable BiConsumer<Packet, byte[]> onFailure;

    /**
     * Makes a dispatcher that reports rejections to the handler.
     *
     * @param sizes for each run of APIDs: the first, the last, the least size and the most, parted by spaces
     */
    protected Dispatcher(PacketHandler handler, String... sizes) {
        this.handler = handler;
        String[] numbers = String.join("", sizes).split(" ", -1);
        for (int i = 0; i + 3 < numbers.length; i += 4) {
            int from = Integer.parseInt(numbers[i]);
            int to = Integer.parseInt(numbers[i + 1]) + 1;
            Arrays.fill(leastSize, from, to, Integer.parseInt(numbers[i + 2]));
            Arrays.fill(mostSize, from, to, Integer.parseInt(numbers[i + 3]));
        }
    }

    @Override
    public final boolean expects(int apid, int length) {
        return length >= leastSize[apid] && length <= mostSize[apid];
    }

    @Override
    public final void origin(Origin next) {
        if (next.spacecraft() != origin.spacecraft()
                || Latest.isBehind(next) != Latest.isBehind(origin)
                || !hasOrigins) {
            selectLatest(next);
        }
        hasOrigins = true;
        origin.copyFrom(next);
    }

    /** Called ahead of a packet that should read other {@link Latest} packets than the one before it. */
    protected void selectLatest(Origin next) {}

    /** Tells whether the packet that has just passed is confirmed, and so fit to be remembered. */
    protected final boolean isConfirmed() {
        return !hasOrigins || shown.isConfirmed();
    }

    /** Tells whether the packet in hand has no primary header. With no origin, it has one if any definition does. */
    protected final boolean isHeaderless() {
        return trying || (hasOrigins && origin.isHeaderless()) || !definesSpacePackets();
    }

    @Override
    public final boolean fitsHeaderless(byte[] bytes, int offset, int length) {
        trying = true;
        fitted = false;
        if (definesHeaderless()) {
            accept(bytes, offset, length);
        }
        trying = false;
        return fitted;
    }

    /** Passes over Rice streams from now on, for a handler that reads no samples, and tells of each. */
    public final void skipStreams(Runnable onSkipped) {
        onSkippedStream = onSkipped;
    }

    /** Tells, ahead of each rejection by a decoder, which decoder it was and the packet or joined message that it saw. */
    public final void showFailures(BiConsumer<Packet, byte[]> listener) {
        onFailure = listener;
    }

    /** Tells of each packet that is joined before any group of its kind has shown where groups begin. */
    public final void showUnsettledGroups(Consumer<Origin> listener) {
        onUnsettled = listener;
    }

    final void noteUnsettled() {
        if (onUnsettled != null) {
            onUnsettled.accept(origin);
        }
    }

    /** Returns the offset in the input of the oldest group in progress, or {@link Long#MAX_VALUE} if there is none. */
    public final long pendingOffset() {
        return joiners.openSince();
    }

    /** Tells each time that the mission asks for a {@link Latest} packet before one has come. */
    public void showMisses(Runnable listener) {}

    /** Rejects bytes that are not one whole packet, and returns whether they are. */
    protected final boolean isWhole(byte[] bytes, int offset, int length) {
        if (length > PrimaryHeader.SIZE && PrimaryHeader.packetLength(bytes, offset) == length) {
            return true;
        }
        rejectMisframed(bytes, offset, length);
        return false;
    }

    /** Lets telecommands of a run of APIDs through, since their definitions look at the packet type themselves. */
    protected final void takeTelecommands(int firstApid, int lastApid) {
        telecommands.set(firstApid, lastApid + 1);
    }

    /** Rejects a telecommand that no definition asks for, and returns whether the packet is anything else. */
    protected final boolean hasWantedType(byte[] bytes, int offset, int length) {
        if (PrimaryHeader.type(bytes, offset) == 0 || telecommands.get(PrimaryHeader.apid(bytes, offset))) {
            return true;
        }
        unmatched("it is a telecommand, and no packet of this APID asks for packet_type 1", bytes, offset, length);
        return false;
    }

    private void rejectMisframed(byte[] bytes, int offset, int length) {
        if (length < PrimaryHeader.SIZE) {
            throw new IllegalArgumentException(length + " bytes cannot hold a primary header");
        }
        String reason = "the packet has %d bytes, but its primary header says %d";
        report(
                rejection
                        .of(Status.BAD_LENGTH, null, bytes, offset, length)
                        .because(reason, length, PrimaryHeader.packetLength(bytes, offset)),
                null);
    }

    /** Wraps a packet in its decoder. If it is bad, rejects it and returns false. */
    protected final boolean passes(Packet decoder, byte[] bytes, int offset, int length) {
        return passes(decoder, bytes, offset, length, false);
    }

    /**
     * As the other, for a layout that may end in a checksum of the whole packet.
     *
     * @param checksItself whether it does, so that passing confirms the packet
     */
    protected final boolean passes(Packet decoder, byte[] bytes, int offset, int length, boolean checksItself) {
        Status status = onSkippedStream == null
                ? decoder.tryWrap(bytes, offset, length)
                : decoder.tryWrapSkippingStreams(bytes, offset, length, onSkippedStream);
        if (trying) {
            fitted = status == Status.OK;
            return false;
        } else if (status != Status.OK) {
            reject(status, decoder, bytes, offset, length);
        } else if (hasOrigins) {
            show(joinerOf(bytes), checksItself);
        }
        return status == Status.OK;
    }

    private void show(@Nullable Joiner joiner, boolean isChecked) {
        shown.copyFrom(joiner == null ? origin : joiner.origin());
        if (isChecked && !shown.isConfirmed()) {
            selfConfirmed += joiner == null ? 1 : joiner.unconfirmedPackets();
            shown.setPlace(shown.inputOffset(), true);
        }
        handler.onOrigin(shown);
    }

    /** Returns the joiner whose message these bytes are, if they are one. */
    private @Nullable Joiner joinerOf(byte[] bytes) {
        return joined != null && joined.bytes() == bytes ? joined : null;
    }

    private void reject(Status status, Packet decoder, byte[] bytes, int offset, int length) {
        if (onFailure != null) {
            onFailure.accept(decoder, Arrays.copyOfRange(bytes, offset, offset + length));
        }
        report(describe(status, decoder.packetName(), bytes, offset, length).because(decoder), joinerOf(bytes));
    }

    /** Rejects a packet that no decoder takes. */
    protected final void unmatched(String reason, byte[] bytes, int offset, int length) {
        if (!trying) {
            report(describe(Status.UNMATCHED, null, bytes, offset, length).because(reason), joinerOf(bytes));
        }
    }

    /** Counts bytes after the last field of a packet that may have them. */
    protected final void countTrailing(int bytes) {
        trailingBytes += bytes;
    }

    /**
     * Returns the joiner of an APID's telemetry, from the source of the packet in hand.
     *
     * @param tail bytes dropped from the end of each packet, ahead of any CRC
     * @param crc whether each packet ends in a CRC-16
     */
    protected final Joiner joiner(int apid, String packetName, int tail, boolean crc) {
        return joiner(apid, 0, packetName, tail, crc, true);
    }

    /**
     * Returns the joiner of an APID and packet type, from the source of the packet in hand.
     *
     * @param counted whether the sequence count steps within a group
     */
    protected final Joiner joiner(int apid, int type, String packetName, int tail, boolean crc, boolean counted) {
        return joiner(apid, type, packetName, tail, crc ? SegmentCheck.CRC16 : null, counted);
    }

    /** As the other, for packets that end in any checksum, or none. */
    protected final Joiner joiner(
            int apid, int type, String packetName, int tail, @Nullable SegmentCheck crc, boolean counted) {
        long key = origin.sequenceKey(apid, type);
        Joiner joiner = joiners.get(key);
        if (joiner == null) {
            joiner = joiners.add(key, new Joiner(this, packetName, tail, crc, counted));
        }
        joined = joiner;
        return joiner;
    }

    final Joiners joiners() {
        return joiners;
    }

    final Origin originInHand() {
        return origin;
    }

    final void countSelfConfirmed() {
        selfConfirmed++;
    }

    /** A joined message is rejected as the packets that it came in, so that no byte is lost. */
    private RejectedPacket describe(Status status, @Nullable String name, byte[] bytes, int offset, int length) {
        if (isHeaderless()) {
            return rejection.headerless(status, name, bytes, offset, length);
        }
        Joiner joiner = joinerOf(bytes);
        return joiner == null
                ? rejection.of(status, name, bytes, offset, length)
                : joiner.asReceived(rejection, status, name);
    }

    /** Reports a joiner's group or, with none, the packet in hand. */
    final void report(RejectedPacket packet, @Nullable Joiner group) {
        (packet.status() == Status.UNMATCHED ? unmatched : rejected)[PrimaryHeader.slot(packet.apid())] +=
                group == null ? 1 : group.packets();
        if (hasOrigins) {
            show(group, false);
        }
        handler.onRejected(packet);
    }

    @Override
    public final long selfConfirmedPackets() {
        return selfConfirmed;
    }

    @Override
    public final void finish() {
        joiners.finish();
    }

    @Override
    public final long rejectedPackets(int apid) {
        return rejected[PrimaryHeader.slot(apid)];
    }

    @Override
    public final long unmatchedPackets(int apid) {
        return unmatched[PrimaryHeader.slot(apid)];
    }

    @Override
    public final long trailingBytes() {
        return trailingBytes;
    }
}
