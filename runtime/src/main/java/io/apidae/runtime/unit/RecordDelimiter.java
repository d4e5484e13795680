package io.apidae.runtime.unit;

import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.stream.UnitSink;
import java.util.List;

/** Cuts records of one size or, given none, takes each chunk of input for a datagram. */
public final class RecordDelimiter extends UnitDelimiter {
    private final int size;
    private int leftOver;

    public RecordDelimiter(int size, UnitSink sink, ReceiverCounters counters) {
        super(sink, counters);
        this.size = size;
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        int step = size == 0 ? Math.max(1, to - from) : size;
        int at = from;
        for (; to - at >= step; at += step) {
            deliver(bytes, at, at + step, at, at + step, true);
        }
        if (lacks((long) at + step, to)) {
            return at;
        }
        leftOver = to - at;
        skip(at, to);
        return to;
    }

    @Override
    public List<String> warnings() {
        return leftOver == 0
                ? List.of()
                : List.of("the input ends " + leftOver + " bytes into a record of " + size
                        + "; if it was not cut short, the size or the file header is wrong");
    }
}
