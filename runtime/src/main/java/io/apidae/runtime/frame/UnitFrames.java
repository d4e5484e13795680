package io.apidae.runtime.frame;

import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.stream.UnitSink;

/** Takes one transfer frame from each unit, as from a datagram or a KISS frame. */
public final class UnitFrames implements UnitSink {
    private final Envelope envelope;
    private final FrameReader reader;
    private final ReceiverCounters counters;

    public UnitFrames(Envelope envelope, FrameReader reader, ReceiverCounters counters) {
        this.envelope = envelope;
        this.reader = reader;
        this.counters = counters;
    }

    @Override
    public int take(byte[] bytes, int from, int to, long offset, boolean isConfirmed) {
        int size = sizeIn(bytes, from, to);
        counters.setLocked(size > 0);
        if (size == 0) {
            return to - from;
        }
        counters.overheadBytes += to - from - size;
        if (fits(bytes, from, to)) {
            reader.accept(bytes, from + envelope.lead(), size, 0, offset + envelope.lead());
        } else {
            counters.framesUncorrectable++;
            counters.discardedBytes += size;
        }
        return 0;
    }

    @Override
    public boolean fits(byte[] bytes, int from, int to) {
        return sizeIn(bytes, from, to) > 0
                && reader.spacecraft(bytes, from + envelope.lead()) >= 0
                && reader.isSound(bytes, from + envelope.lead());
    }

    /** Returns the size of the frame that fills a unit, or 0 if none does. */
    private int sizeIn(byte[] bytes, int from, int to) {
        FrameFormat format = reader.format();
        int frame = from + envelope.lead();
        int room = to - envelope.suffix() - frame;
        if (format.isVariable() && room < UslpFormat.SHORTEST_TRUNCATED) {
            return 0;
        }
        int size = format.sizeOf(bytes, frame);
        size = size == 0 && room <= UslpFormat.LONGEST_TRUNCATED ? room : size;
        return to - from == envelope.around(size) && (size >= format.headerSize() || format.isTruncated(bytes, frame))
                ? size
                : 0;
    }
}
