package io.apidae.runtime.unit;

import io.apidae.runtime.count.PacketCounter;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.HeaderBits;
import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.stream.UnitSink;
import java.util.Arrays;

/**
 * Finds what a unit holds between its prefix and suffix: one packet with no primary header, or space packets end to
 * end. Where both are defined, it is space packets if their lengths fill it exactly.
 */
public final class UnitPackets implements UnitSink {
    private final Envelope envelope;
    private final int recordHeader;
    private final boolean padded;
    private final PacketSink sink;
    private final PacketCounter counter;
    private final ReceiverCounters counters;
    private final Origin origin = new Origin();

    /** With {@code padded}, space packets may be followed by fill, which is one byte repeated. */
    public UnitPackets(
            Envelope envelope,
            int recordHeader,
            boolean padded,
            PacketSink sink,
            PacketCounter counter,
            ReceiverCounters counters) {
        this.envelope = envelope;
        this.recordHeader = recordHeader;
        this.padded = padded;
        this.sink = sink;
        this.counter = counter;
        this.counters = counters;
    }

    @Override
    public int take(byte[] bytes, int from, int to, long offset, boolean isConfirmed) {
        int start = from + envelope.lead();
        int end = to - envelope.suffix();
        if (start >= end) {
            return to - from;
        }
        int last = endOfPackets(bytes, start, end);
        boolean isFull = last > start && isFill(bytes, last, end);
        origin.setHeaderless(sink.definesHeaderless() && !(isFull && sink.definesSpacePackets()));
        if (origin.isHeaderless()) {
            counters.overheadBytes += envelope.lead() + envelope.suffix();
            origin.setPlace(counters.inputOffset(offset + start - from), isConfirmed);
            counter.acceptHeaderless(bytes, start, end - start, recordHeader, origin);
            return 0;
        } else if (last == start) {
            return to - from;
        }
        counters.overheadBytes += envelope.lead() + (isFull ? to - last : 0);
        for (int at = start; at < last; at += PrimaryHeader.packetLength(bytes, at)) {
            int length = PrimaryHeader.packetLength(bytes, at);
            // A length that fills the unit confirms both. In one that does not, the headers may all be chance.
            origin.setPlace(counters.inputOffset(offset + at - from), isFull);
            counter.accept(bytes, at, length, at == start ? recordHeader : 0, origin, offset + at - from);
        }
        return isFull ? 0 : to - last;
    }

    @Override
    public boolean fits(byte[] bytes, int from, int to) {
        int start = from + envelope.lead();
        int end = to - envelope.suffix();
        return start < end
                && ((sink.definesSpacePackets() && endOfPackets(bytes, start, end) == end)
                        || sink.fitsHeaderless(bytes, start, end - start));
    }

    private int endOfPackets(byte[] bytes, int start, int end) {
        int at = start;
        while (end - at > PrimaryHeader.SIZE
                && envelope.admits(HeaderBits.read(bytes, at))
                && PrimaryHeader.packetLength(bytes, at) <= end - at) {
            at += PrimaryHeader.packetLength(bytes, at);
        }
        return at;
    }

    private boolean isFill(byte[] bytes, int from, int to) {
        return from == to || (padded && Arrays.equals(bytes, from, to - 1, bytes, from + 1, to));
    }
}
