package io.apidae.runtime.unit;

import io.apidae.runtime.stream.ReceiverCounters;
import io.apidae.runtime.stream.UnitSink;

/**
 * Cuts units that begin with a marker and give their own length, from among other bytes. A marker may be chance and a
 * length damaged, so a unit gives way to one inside it that is better borne out.
 */
public final class LengthDelimiter extends UnitDelimiter {
    /** Bounds the work on input that is all markers. */
    private static final int MOST_RIVALS = 256;

    private static final int FOLLOWED = 1;
    private static final int FITS = 2;
    private static final int NONE = -1;
    private static final int WAIT = -2;

    private final LengthRule rule;

    public LengthDelimiter(LengthRule rule, UnitSink sink, ReceiverCounters counters) {
        super(sink, counters);
        this.rule = rule;
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        int at = from;
        while (!lacks((long) at + rule.head(), to) && at < to) {
            int evidence = weigh(bytes, at, to);
            int next = evidence == NONE ? at + 1 : evidence == WAIT ? WAIT : rival(bytes, at, to, evidence);
            if (next == WAIT) {
                break;
            } else if (next == NONE) {
                next = at + rule.size(bytes, at);
                deliver(bytes, at, next, at, next, (evidence & FOLLOWED) != 0);
            } else {
                skip(at, next);
            }
            at = next;
        }
        return at;
    }

    /** Returns what bears out a unit at this index: that it fits its layout, and that another or the end follows. */
    private int weigh(byte[] bytes, int at, int to) {
        if (to - at < rule.head()) {
            return lacks((long) at + rule.head(), to) ? WAIT : NONE;
        }
        int size = rule.size(bytes, at);
        if (size < 0) {
            return NONE;
        }
        long end = (long) at + size;
        boolean isLast = end == to && stopped();
        if (!isLast && lacks(end + rule.head(), to)) {
            return WAIT;
        } else if (end > to) {
            return NONE;
        }
        boolean followed = isLast || (end + rule.head() <= to && rule.size(bytes, (int) end) > 0);
        return (followed ? FOLLOWED : 0) | (sink.fits(bytes, at, (int) end) ? FITS : 0);
    }

    /** Returns where a unit with more evidence begins inside this one. */
    private int rival(byte[] bytes, int start, int to, int evidence) {
        // With no marker, any byte could begin a unit.
        if (evidence == (FITS | FOLLOWED) || rule.markerSize() == 0) {
            return NONE;
        }
        int end = Math.min(start + rule.size(bytes, start), to - rule.markerSize() + 1);
        int rivals = 0;
        for (int at = start + 1; at < end && rivals < MOST_RIVALS; at++) {
            if (rule.hasMarker(bytes, at)) {
                rivals++;
                int theirs = weigh(bytes, at, to);
                if (theirs == WAIT && !stopped()) {
                    return WAIT;
                } else if (theirs > evidence) {
                    return at;
                }
            }
        }
        return NONE;
    }
}
