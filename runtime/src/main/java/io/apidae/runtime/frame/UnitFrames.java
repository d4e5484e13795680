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
        int size = reader.format().size();
        counters.setLocked(to - from == envelope.around(size));
        if (!counters.isLocked()) {
            return to - from;
        }
        counters.overheadBytes += to - from - size;
        if (fits(bytes, from, to)) {
            reader.accept(bytes, from + envelope.lead(), 0, offset + envelope.lead());
        } else {
            counters.framesUncorrectable++;
            counters.discardedBytes += size;
        }
        return 0;
    }

    @Override
    public boolean fits(byte[] bytes, int from, int to) {
        return to - from == envelope.around(reader.format().size())
                && reader.spacecraft(bytes, from + envelope.lead()) >= 0
                && reader.isSound(bytes, from + envelope.lead());
    }
}
