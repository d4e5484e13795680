package io.apidae.runtime.stream;

import java.util.List;

/**
 * Cuts units out of input that arrives in chunks. It works in the caller's array, and copies only what straddles two
 * chunks. A subclass either decides from the bytes it has or asks for more, never guesses, so that where the chunks
 * were cut changes nothing.
 */
public abstract class Delimiter {
    // Taken beyond what was asked for, if it is at hand, so that the next unit's header is usually in view.
    private static final int SLACK = 128;

    /** Shared with the stages downstream. */
    protected final ReceiverCounters counters;

    private byte[] carry = new byte[4096];
    private int carryStart;
    private int held;
    private int needed;

    // Bytes that were used up in a preview, and are passed over when they come.
    private int previewed;

    private long received;
    private long released;
    private long origin;
    private long wantedEnd;
    private boolean paused;
    private boolean ended;

    protected Delimiter(ReceiverCounters counters) {
        this.counters = counters;
    }

    /**
     * Handles what it can of the bytes and returns the index of the first one still needed. Unless the input has
     * ended, it stops only after {@link #lacks} has said true.
     */
    protected abstract int cut(byte[] bytes, int from, int to);

    /** Returns what the user should know of the input so far. */
    public List<String> warnings() {
        return List.of();
    }

    public final void accept(byte[] bytes, int offset, int length) {
        int seen = Math.min(previewed, length);
        previewed -= seen;
        acceptUnseen(bytes, offset + seen, length - seen);
        if (impliesPause(bytes, offset, length) && held > 0) {
            flush();
        }
    }

    /** Tells whether the chunk that has just been taken is to count as followed by a pause. */
    protected boolean impliesPause(byte[] bytes, int offset, int length) {
        return false;
    }

    private void acceptUnseen(byte[] bytes, int offset, int length) {
        received += length;
        int at = offset;
        int end = offset + length;
        while (held > 0) {
            int count = Math.min(needed + SLACK - held, end - at);
            hold(bytes, at, count);
            at += count;
            if (held < needed) {
                return;
            }
            cutCarry();
            if (held <= at - offset) {
                at -= held;
                held = 0;
            }
        }
        at = cutAndRelease(bytes, at, end);
        carryStart = 0;
        hold(bytes, at, end - at);
    }

    /** Lets a unit that ends on the last byte received count as confirmed. */
    public final void flush() {
        paused = true;
        cutCarry();
        paused = false;
    }

    /** As {@link #flush}, with a draft of the next bytes in view. Those that are not used up are forgotten. */
    protected final void preview(byte[] bytes, int length) {
        if (length < previewed) {
            return;
        }
        int drafted = length - previewed;
        hold(bytes, previewed, drafted);
        flush();
        int unused = Math.min(held, drafted);
        held -= unused;
        previewed += drafted - unused;
        received += drafted - unused;
    }

    /** Finds out anew what is lacking, which a draft may have changed. */
    protected final void review() {
        cutCarry();
    }

    /** The bytes that must come before another decision can be made. */
    protected final long missing() {
        return (long) previewed + needed - held;
    }

    public final boolean ended() {
        return ended;
    }

    public final void finish() {
        ended = true;
        cutCarry();
    }

    public final long received() {
        return received;
    }

    /** The bytes that wait for more input. */
    public int held() {
        return held;
    }

    /** Tells whether a decision has to wait for the bytes before {@code end}, and if so asks for them. */
    public final boolean lacks(long end, int to) {
        if (end <= to || ended) {
            return false;
        }
        wantedEnd = end;
        return true;
    }

    /** Tells whether the input stops at the last byte in view, for good or for now. */
    public final boolean stopped() {
        return ended || paused;
    }

    /** Returns how many bytes were received before one in the array being cut. */
    public final long offsetOf(long index) {
        return origin + index;
    }

    /** Counts bits, addressed within the array being cut, as skipped. */
    protected final void skipBits(long from, long to) {
        counters.skip(8 * origin + from, to - from);
    }

    private void cutCarry() {
        int next = cutAndRelease(carry, carryStart, carryStart + held);
        held -= next - carryStart;
        carryStart = next;
    }

    private int cutAndRelease(byte[] bytes, int from, int to) {
        origin = released - from;
        int next = cut(bytes, from, to);
        released += next - from;
        needed = (int) (wantedEnd - next);
        return next;
    }

    private void hold(byte[] bytes, int offset, int length) {
        if (carryStart + held + length > carry.length) {
            int size = 2 * (held + length);
            byte[] target = size > carry.length ? new byte[Math.max(size, 2 * carry.length)] : carry;
            System.arraycopy(carry, carryStart, target, 0, held);
            carry = target;
            carryStart = 0;
        }
        System.arraycopy(bytes, offset, carry, carryStart + held, length);
        held += length;
    }
}
