package io.apidae.runtime.count;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.Origin.Order;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;

/** The last stage: follows each source's sequence counts, sums them by APID, and passes on all but idle packets. */
public final class PacketCounter {
    private static final int COUNT_BITS = 14;
    private static final int MOST_SEQUENCES = 1 << 14;
    private static final int MOST_OFFSETS = 32;
    private static final int MOST_NAMED = 8;
    private static final int LEAST_SHARED_STEPS = 4;

    /** The counts of one APID, over all sources. */
    public static final class Totals {
        public long packets;
        public long bytes;
        public long missing;
        public long repeated;
        public long late;
        public long restarts;
        public long unconfirmed;
    }

    private static final class Sequence {
        final int apid;
        final SequenceCount count;
        final Totals totals;
        long firstOffset;
        long lastOffset;

        Sequence(int apid, SequenceCount count, Totals totals) {
            this.apid = apid;
            this.count = count;
            this.totals = totals;
        }
    }

    private final PacketSink sink;
    private final boolean dedupe;
    private final DigestPool pool = new DigestPool();
    private final CRC32C digest = new CRC32C();
    private final SourceMap<Sequence> sequences = new SourceMap<>(MOST_SEQUENCES, sequence -> {});
    private final @Nullable Totals[] totals = new Totals[PrimaryHeader.IDLE_APID + 1];
    private final long[] unconfirmedOffsets = new long[MOST_OFFSETS];
    private int unconfirmedListed;
    private long idlePackets;
    private long idleBytes;
    private long droppedBytes;
    private int lastCount;
    private long gaps;
    private long sharedSteps;

    /** With {@code dedupe}, repeats are counted and left out. */
    public PacketCounter(PacketSink sink, boolean dedupe) {
        this.sink = sink;
        this.dedupe = dedupe;
    }

    /**
     * Counts a packet and, unless it is left out, passes it on behind the record header that lies ahead of it.
     *
     * @param position the bytes of its source's stream that came before it
     */
    public boolean accept(byte[] bytes, int offset, int length, int recordHeader, Origin origin, long position) {
        int apid = PrimaryHeader.apid(bytes, offset);
        if (apid == PrimaryHeader.IDLE_APID) {
            countIdle(length);
            return false;
        }
        long key = key(bytes, offset, origin);
        Sequence sequence = sequences.get(key);
        if (sequence == null) {
            sequence = begin(key, apid, position);
        }
        Order order = follow(sequence, bytes, offset, length, position);
        if (order == Order.REPEAT && dedupe) {
            droppedBytes += length;
            return false;
        }
        origin.setOrder(order, sequence.count.gap());
        pass(sequence.totals, bytes, offset, length, recordHeader, origin);
        return true;
    }

    /** Counts and passes on a packet with no primary header, which has no count to follow. */
    public void acceptHeaderless(byte[] bytes, int offset, int length, int recordHeader, Origin origin) {
        origin.setOrder(Order.NEXT, 0);
        pass(totalsOf(PrimaryHeader.ABSENT), bytes, offset, length, recordHeader, origin);
    }

    private void pass(Totals sums, byte[] bytes, int offset, int length, int recordHeader, Origin origin) {
        sums.packets++;
        sums.bytes += length;
        sink.origin(origin);
        if (recordHeader > 0) {
            sink.recordHeader(bytes, offset - recordHeader, recordHeader);
        }
        if (origin.isConfirmed()) {
            sink.accept(bytes, offset, length);
        } else {
            sums.unconfirmed++;
            passUnconfirmed(bytes, offset, length, origin);
        }
    }

    /** Lists the packet, unless a check of its own confirms it. */
    private void passUnconfirmed(byte[] bytes, int offset, int length, Origin origin) {
        boolean hasRoom = unconfirmedListed < MOST_OFFSETS;
        long before = hasRoom ? sink.selfConfirmedPackets() : 0;
        sink.accept(bytes, offset, length);
        if (hasRoom && sink.selfConfirmedPackets() == before) {
            unconfirmedOffsets[unconfirmedListed++] = origin.inputOffset();
        }
    }

    private static long key(byte[] bytes, int offset, Origin origin) {
        return origin.sequenceKey(PrimaryHeader.apid(bytes, offset), PrimaryHeader.type(bytes, offset));
    }

    private Totals totalsOf(int apid) {
        Totals sums = totals(apid);
        if (sums == null) {
            sums = new Totals();
            totals[PrimaryHeader.slot(apid)] = sums;
        }
        return sums;
    }

    private Sequence begin(long key, int apid, long position) {
        Sequence sequence = new Sequence(apid, new SequenceCount(COUNT_BITS, pool), totalsOf(apid));
        sequence.firstOffset = position;
        return sequences.add(key, sequence);
    }

    private Order follow(Sequence sequence, byte[] bytes, int offset, int length, long position) {
        SequenceCount counted = sequence.count;
        int count = PrimaryHeader.sequenceCount(bytes, offset);
        long missing = counted.missing();
        long late = counted.late();
        long restarts = counted.restarts();
        digest.reset();
        digest.update(bytes, offset, length);
        Order order = counted.add(count, (int) digest.getValue());
        if (order == Order.REPEAT && counted.isStuck()) {
            // With no count to tell them apart, equal packets may well be two.
            order = Order.UNCHANGED;
        }
        Totals sums = sequence.totals;
        sums.missing += counted.missing() - missing;
        sums.late += counted.late() - late;
        sums.restarts += counted.restarts() - restarts;
        if (order != Order.REPEAT && order != Order.LATE) {
            sequence.lastOffset = position;
        }
        if (order == Order.REPEAT) {
            sums.repeated++;
        } else if (order == Order.RESTART) {
            sequence.firstOffset = position;
        } else if (order == Order.GAP) {
            gaps++;
            sharedSteps += count == lastCount + 1 ? 1 : 0;
        }
        lastCount = count;
        return order;
    }

    public void countIdle(long length) {
        idlePackets++;
        idleBytes += length;
    }

    /** Tells whether the packet that has this header is defined, or carries on from one before it. */
    public boolean isFamiliar(byte[] bytes, int offset, Origin origin) {
        return stepTo(bytes, offset, origin) == 1
                || sink.expects(PrimaryHeader.apid(bytes, offset), PrimaryHeader.packetLength(bytes, offset));
    }

    /** Returns how far a header's count is ahead of its sequence, or -1 if it has none. Four bytes of it are read. */
    public int stepTo(byte[] bytes, int offset, Origin origin) {
        Sequence sequence = sequences.get(key(bytes, offset, origin));
        return sequence == null ? -1 : sequence.count.stepTo(PrimaryHeader.sequenceCount(bytes, offset));
    }

    /** Returns the bytes that a header's source has sent for each step of its count, or 0 if that is not known. */
    public double bytesPerStep(byte[] bytes, int offset, Origin origin) {
        Sequence sequence = sequences.get(key(bytes, offset, origin));
        return sequence == null || sequence.count.span() <= 0
                ? 0
                : (double) (sequence.lastOffset - sequence.firstOffset) / (double) sequence.count.span();
    }

    /** Returns the position at which a header's sequence last moved on, or -1 if it has not begun. */
    public long lastHeard(byte[] bytes, int offset, Origin origin) {
        Sequence sequence = sequences.get(key(bytes, offset, origin));
        return sequence == null ? -1 : sequence.lastOffset;
    }

    /** Tells whether a header's sequence mostly steps by one, or has not begun. */
    public boolean countsRise(byte[] bytes, int offset, Origin origin) {
        Sequence sequence = sequences.get(key(bytes, offset, origin));
        return sequence == null || sequence.count.isSteady();
    }

    public PacketSink sink() {
        return sink;
    }

    public DigestPool pool() {
        return pool;
    }

    /** Returns null for an APID that has not been seen. */
    public @Nullable Totals totals(int apid) {
        return totals[PrimaryHeader.slot(apid)];
    }

    public long idlePackets() {
        return idlePackets;
    }

    public long idleBytes() {
        return idleBytes;
    }

    /** The bytes of repeats that were left out. */
    public long droppedBytes() {
        return droppedBytes;
    }

    public List<Long> unconfirmedOffsets() {
        return Arrays.stream(unconfirmedOffsets, 0, unconfirmedListed).boxed().toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Integer> stuck = sequences.values().stream()
                .filter(sequence -> sequence.count.isStuck())
                .map(sequence -> sequence.apid)
                .distinct()
                .sorted()
                .toList();
        if (!stuck.isEmpty()) {
            warnings.add("the sequence count does not step in APID "
                    + stuck.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                    + (stuck.size() > MOST_NAMED ? " and " + (stuck.size() - MOST_NAMED) + " more" : "")
                    + ", so a lost packet would not show");
        }
        if (sharedSteps >= LEAST_SHARED_STEPS && 2 * sharedSteps > gaps) {
            warnings.add("several APIDs or channels seem to share one sequence count, so most packets that are counted"
                    + " as missing were never sent");
        }
        if (dedupe && totals(PrimaryHeader.ABSENT) != null) {
            warnings.add("packets with no primary header have no count to tell a repeat by, so none was left out");
        }
        if (sequences.size() > 0 && !sink.definesSpacePackets()) {
            warnings.add("no definition has a primary header, yet packets were cut as space packets; if they are none,"
                    + " name their framing");
        }
        return warnings;
    }
}
