package io.apidae.runtime.unit;

import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.stream.UnitSink;

/** Cuts units at the byte that their stuffing keeps for the purpose. One whose stuffing is broken is skipped whole. */
public final class StuffedDelimiter extends UnitDelimiter {
    private static final int KISS_COMMAND = 0x0F;

    private final Stuffing stuffing;
    private byte[] unit = new byte[4096];
    // How much of the unit that is waiting has been searched for its end.
    private int searched;
    // Within a unit whose start was missed, or that is too long.
    private boolean lost;

    public StuffedDelimiter(Stuffing stuffing, UnitSink sink, ReceiverCounters counters) {
        super(sink, counters);
        this.stuffing = stuffing;
        lost = stuffing == Stuffing.KISS;
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        int start = from;
        for (int at = from + searched; at < to; at++) {
            if (bytes[at] == stuffing.end) {
                if (lost || at - start > MOST_BYTES) {
                    skip(start, at);
                } else if (at > start) {
                    take(bytes, start, at);
                }
                counters.overheadBytes++;
                lost = false;
                start = at + 1;
            }
        }
        lost |= to - start > MOST_BYTES;
        if (!lacks(to + 1L, to) || lost) {
            skip(start, to);
            start = to;
        }
        searched = to - start;
        return start;
    }

    private void take(byte[] bytes, int from, int to) {
        if (unit.length < to - from) {
            unit = new byte[Math.max(to - from, 2 * unit.length)];
        }
        int size = stuffing.unstuff(bytes, from, to, unit);
        int command = stuffing == Stuffing.KISS ? 1 : 0;
        if (size < 0) {
            skip(from, to);
        } else if (size == command || (command > 0 && (unit[0] & KISS_COMMAND) != 0)) {
            // Other commands than "data" set the radio up, or carry a time stamp.
            counters.overheadBytes += to - from;
        } else {
            deliver(unit, command, size, from, to, true);
        }
    }
}
