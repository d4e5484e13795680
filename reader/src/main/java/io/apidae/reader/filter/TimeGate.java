package io.apidae.reader.filter;

import io.apidae.runtime.Fields;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.time.UtcTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Shows a handler only the packets of a time range. One with no time of its own goes the way of the one before it. */
public final class TimeGate implements PacketHandler {
    private static final int STARTS_GROUP = 1;
    // Only noise names so many sources.
    private static final int MOST_SEQUENCES = 1 << 16;

    private final Predicate<UtcTime> range;
    private final PacketHandler next;
    private final PacketTime times = new PacketTime();

    private final Map<Long, Sequence> sequences = new HashMap<>();
    private Origin origin = new Origin();
    private boolean latestInRange;
    private boolean anyInRange;
    private boolean anyTimed;

    public TimeGate(Predicate<UtcTime> range, PacketHandler next) {
        this.range = range;
        this.next = next;
    }

    @Override
    public void onPacket(Packet packet) {
        Sequence sequence = sequenceOf(packet.apid());
        int flags = packet.sequenceFlags();
        boolean continues = (flags & STARTS_GROUP) == 0 && sequence.inGroup;
        UtcTime time = continues ? null : times.of(packet);
        if (time != null) {
            latestInRange = range.test(time);
            anyInRange |= latestInRange;
            anyTimed = true;
            sequence.timed = true;
            sequence.inRange = latestInRange;
        }
        sequence.inGroup = flags == STARTS_GROUP ? time != null : flags == 0 && continues;
        if (keeps(sequence)) {
            next.onPacket(packet);
        }
    }

    @Override
    public void onRejected(Rejection rejection) {
        if (keeps(sequenceOf(rejection.apid()))) {
            next.onRejected(rejection);
        }
    }

    @Override
    public void onOrigin(Origin ofNext) {
        origin = ofNext;
        next.onOrigin(ofNext);
    }

    @Override
    public void onRecordHeader(Fields header) {
        next.onRecordHeader(header);
    }

    /** Says why nothing passed, if nothing did. */
    public Optional<String> whyEmpty() {
        if (anyInRange) {
            return Optional.empty();
        }
        return Optional.of(
                !anyTimed
                        ? "no packet has a time field, so --from and --to keep none"
                        : "no packet lies in the range of --from and --to");
    }

    private boolean keeps(Sequence sequence) {
        return sequence.timed ? sequence.inRange : latestInRange;
    }

    private Sequence sequenceOf(int apid) {
        if (sequences.size() > MOST_SEQUENCES) {
            sequences.clear();
        }
        return sequences.computeIfAbsent(origin.sequenceKey(apid, 0), key -> new Sequence());
    }

    /** Of one source's APID: whether it has had a time, whether its latest was in range, and whether a group is open. */
    private static final class Sequence {
        boolean timed;
        boolean inRange;
        boolean inGroup;
    }
}
