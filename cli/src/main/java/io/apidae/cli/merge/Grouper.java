package io.apidae.cli.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes each stream's packets in order of count, and gives each the time by which it is written: that of its group's
 * first packet. Where that time is not the first packet's own, it is kept between those of its neighbours.
 */
final class Grouper implements Consumer<Copy> {
    /** Groups of one time, such as the bands of a scan, go by the times of their later packets, and then as they came. */
    static final Comparator<Copy> ORDER = Comparator.<Copy>comparingLong(copy -> copy.time)
            .thenComparingLong(copy -> copy.laterTime)
            .thenComparingLong(copy -> copy.turn)
            .thenComparingInt(copy -> copy.stream)
            .thenComparingLong(copy -> copy.index);

    private static final int MOST_WAITING = 1 << 16;
    private static final int LONGEST_GROUP_SECONDS = 600;

    private final Consumer<Copy> next;

    /** The open group, after any whose time a later one may yet bring forward. */
    private final List<List<Copy>> waiting = new ArrayList<>();

    private int held;
    private @Nullable Copy last;

    // What orders the last group that was passed on.
    private long time = Copy.NO_TIME;
    private long laterTime = Copy.NO_TIME;
    private long turn;
    private long written;

    Grouper(Consumer<Copy> next) {
        this.next = next;
    }

    @Override
    public void accept(Copy copy) {
        Copy before = last;
        if (before != null && before.stream != copy.stream) {
            finish();
            time = Copy.NO_TIME;
            laterTime = Copy.NO_TIME;
            turn = 0;
        }
        if (before == null
                || waiting.isEmpty()
                || before.endsGroup
                || !copy.continuesGroup
                || copy.index - before.index > Copy.LONGEST_STEP
                || (copy.hasOwnTime && copy.isFarFrom(before, LONGEST_GROUP_SECONDS))) {
            if (isCertain(copy)) {
                passOn(copy.time);
            }
            waiting.add(new ArrayList<>());
        }
        waiting.get(waiting.size() - 1).add(copy);
        last = copy;
        if (++held == MOST_WAITING) {
            finish();
        }
    }

    private static boolean isCertain(Copy first) {
        return first.hasOwnTime && !first.continuesGroup;
    }

    void finish() {
        passOn(Long.MAX_VALUE);
    }

    private void passOn(long latest) {
        for (List<Copy> group : waiting) {
            Copy first = group.get(0);
            long own = isCertain(first) ? first.time : Math.max(time, Math.min(first.time, latest));
            long later = own;
            for (Copy copy : group) {
                later = copy.hasOwnTime ? Math.max(later, copy.time) : later;
            }
            laterTime = own == time ? Math.max(laterTime, later) : later;
            turn = own == time ? Math.max(turn, first.place) : first.place;
            time = own;
            for (Copy copy : group) {
                copy.time = time;
                copy.laterTime = laterTime;
                copy.turn = turn;
                copy.index = written++;
                next.accept(copy);
            }
        }
        waiting.clear();
        held = 0;
    }
}
