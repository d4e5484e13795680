package io.apidae.runtime.count;

import io.apidae.runtime.packet.Origin.Order;

/**
 * Follows one sequence count of packets or frames, and tells a gap from a repeat, a late arrival and a restart. A
 * position is a count that does not wrap around.
 */
public final class SequenceCount {
    // How far one may be overtaken by the very first, or at all where the count wraps soon.
    private static final int SHORT_DELAY = 32;
    // A leap that is longer than this is a restart if it ends at zero, and a stray if the count goes on as before.
    private static final int LONG_LEAP = 256;

    private static final int STEADY = 8;
    private static final int SPREAD = 0x9E3779B1;

    private final int modulus;
    private final boolean wrapsSoon;
    private final DigestPool.Window seen;

    private boolean started;
    private long first;
    private long head;
    private Order last = Order.NEXT;
    // Whether the head has the bytes that its count had a cycle ago, so that equal bytes do not show a repeat.
    private boolean periodic;
    private boolean rewound;

    // What to go back to, if the last leap proves to be a stray.
    private boolean leapt;
    private long formerFirst;
    private long formerHead;

    // The run that the last restart left.
    private long leftFirst;
    private long leftHead;

    private int gap;
    private long missing;
    private long late;
    private long restarts;
    private long steps;
    private long others;
    private long unchanged;

    public SequenceCount(int bits, DigestPool pool) {
        modulus = 1 << bits;
        wrapsSoon = modulus <= LONG_LEAP;
        seen = pool.new Window();
    }

    /** Takes the next count, with a digest of the bytes that it came with. */
    public Order add(int count, int digestOfBytes) {
        int digest = digestOfBytes + count * SPREAD;
        gap = 0;
        rewound = false;
        if (!started) {
            started = true;
            first = count;
            head = count - 1L;
            steps = -1;
        }
        Order order = ahead(count, head) == 1 ? addNext(digest) : addOther(count, digest);
        if (last != order) { // Spares the collector's write barrier.
            last = order;
        }
        return order;
    }

    private Order addNext(int digest) {
        leapt = false;
        if (last == Order.REPEAT
                && !periodic
                && head - first >= modulus
                && hasSeen(head + 1, digest)
                && !isCommon((int) (head + 1) & (modulus - 1), digest)) {
            return Order.REPEAT;
        }
        boolean cycled = head + 1 - first >= modulus;
        boolean recurs = cycled && seen.holds(head + 1 - modulus, digest);
        rewound = wrapsSoon && recurs && !periodic && !isCommon((int) (head + 1) & (modulus - 1), digest);
        periodic = recurs;
        // After a restart the count may run into what came before it, as when files are given in the wrong order.
        boolean again = !cycled && seen.holds(head + 1, digest);
        seen.put(++head, digest);
        steps++;
        return again ? Order.REPEAT : Order.NEXT;
    }

    private Order addOther(int count, int digest) {
        int step = ahead(count, head);
        int behind = (modulus - step) % modulus;
        boolean forward = step > 0 && step <= modulus / 2;
        boolean isFromThisCycle = !forward && seen.holds(head - behind, digest);
        if (isFromThisCycle || (!periodic && hasSeen(head + step, digest) && !isCommon(count, digest))) {
            return Order.REPEAT;
        }
        others++;
        if (step == 0 && wrapsSoon && last == Order.NEXT && steps > STEADY * others) {
            // A count that has always stepped has come right round.
            return leap(modulus, digest);
        }
        if (step == 0) {
            unchanged++;
            seen.put(head, digest);
            return Order.UNCHANGED;
        }
        if (leapt && ahead(count, formerHead) > 0 && ahead(count, formerHead) <= 2) {
            undoLeap();
            return ahead(count, head) == 1 ? addNext(digest) : addOther(count, digest);
        }
        leapt = false;
        if (!forward && isLate(head - behind)) {
            missing += head - behind < first ? first - (head - behind) - 1 : -1;
            first = Math.min(first, head - behind);
            seen.put(head - behind, digest);
            late++;
            return Order.LATE;
        }
        leapt = step > (wrapsSoon ? SHORT_DELAY : LONG_LEAP);
        formerFirst = first;
        formerHead = head;
        // A count that wraps soon comes round to any value in an ordinary outage.
        boolean restarted = (leapt && count <= (wrapsSoon ? 0 : 1)) || !(forward || wrapsSoon);
        if (!restarted) {
            return leap(step, digest);
        }
        restarts++;
        leftFirst = first;
        leftHead = head;
        head -= behind;
        first = head;
        seen.put(head, digest);
        return Order.RESTART;
    }

    private Order leap(int step, int digest) {
        // Where a restart was an earlier recording, the count goes on from just where it left off.
        boolean resumes = restarts > 0 && head + step == leftHead + 1;
        gap = resumes ? (int) Math.max(0, leftFirst - head - 1) : step - 1;
        missing += gap;
        leapt &= !resumes;
        seen.clear(head + 1, head + 1 + gap);
        head += step;
        seen.put(head, digest);
        return gap == 0 ? Order.NEXT : Order.GAP;
    }

    private boolean isLate(long position) {
        if (position < first) {
            return head - position <= SHORT_DELAY;
        }
        return missing > 0
                && head - position < (wrapsSoon ? SHORT_DELAY : DigestPool.SLOTS)
                && !seen.isFilled(position);
    }

    private void undoLeap() {
        leapt = false;
        if (head > formerHead) {
            missing -= head - formerHead - 1;
        } else {
            restarts--;
            late++;
        }
        first = formerFirst;
        head = formerHead;
    }

    private boolean hasSeen(long position, int digest) {
        for (int back = 0; back < DigestPool.SLOTS; back += modulus) {
            if (seen.holds(position - back, digest)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the same bytes came with another count too, as zeros do. Then they recur by chance. */
    private boolean isCommon(int count, int digest) {
        for (long position = head; wrapsSoon && position > head - 2L * modulus; position--) {
            int other = (int) position & (modulus - 1);
            if (other != count && seen.holds(position, digest + (other - count) * SPREAD)) {
                return true;
            }
        }
        return false;
    }

    private int ahead(int count, long position) {
        return (count - (int) position) & (modulus - 1);
    }

    /** Returns how far a count is ahead of the highest so far. */
    public int stepTo(int count) {
        return ahead(count, head);
    }

    /** Returns how far the count has come since it began or restarted. */
    public long span() {
        return head - first;
    }

    /** Tells whether the last count was the next, but may be that of a cycle ago, since it came with the same bytes. */
    public boolean mayHaveRewound() {
        return rewound;
    }

    /** Returns the counts that the last one leapt over. */
    public int gap() {
        return gap;
    }

    public long missing() {
        return missing;
    }

    public long late() {
        return late;
    }

    public long restarts() {
        return restarts;
    }

    /** Tells whether the count steps by one at least as often as it does anything else. */
    public boolean isSteady() {
        return steps >= others;
    }

    /** Tells whether the count stays as it is more often than it steps. */
    public boolean isStuck() {
        return unchanged > steps;
    }
}
