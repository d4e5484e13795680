package io.apidae.runtime.unit;

import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.stream.UnitSink;

/** What the delimiters of units share: every byte goes to a unit, or is counted as overhead or as skipped. */
public abstract class UnitDelimiter extends Delimiter {
    /** The longest unit. */
    public static final int MOST_BYTES = 16 << 20;

    final UnitSink sink;

    UnitDelimiter(UnitSink sink, ReceiverCounters counters) {
        super(counters);
        this.sink = sink;
    }

    /** Passes on a unit that lay, with whatever delimits it, between two indices of the array being cut. */
    final void deliver(byte[] unit, int from, int to, int sentFrom, int sentTo, boolean isConfirmed) {
        int left = sink.take(unit, from, to, offsetOf(sentFrom), isConfirmed);
        if (left == to - from) {
            skip(sentFrom, sentTo);
        } else {
            counters.overheadBytes += (sentTo - sentFrom) - (to - from);
            skip(sentTo - left, sentTo);
        }
    }

    final void skip(int from, int to) {
        if (to > from) {
            skipBits(8L * from, 8L * to);
        }
    }
}
