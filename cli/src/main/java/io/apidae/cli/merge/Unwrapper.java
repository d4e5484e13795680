package io.apidae.cli.merge;

import java.util.Comparator;
import java.util.function.Consumer;

/** Takes each stream's copies in order of time, and gives the copies of one packet one index, whatever their bytes. */
final class Unwrapper implements Consumer<Copy> {
    static final Comparator<Copy> ORDER = Comparator.<Copy>comparingInt(copy -> copy.stream)
            .thenComparingLong(copy -> copy.time)
            .thenComparingLong(copy -> copy.place);

    // A count that leaps during a long silence says nothing of the order, so what follows is put far beyond.
    private static final int SILENCE_SECONDS = 60;
    private static final long FAR = 1L << 28;

    private final Consumer<Copy> next;
    private Copy last = new Copy();
    private long index;

    Unwrapper(Consumer<Copy> next) {
        this.next = next;
    }

    @Override
    public void accept(Copy copy) {
        int step = Copy.step(last.count, copy.count);
        index += step + (Math.abs(step) > Copy.LONGEST_STEP && copy.isFarFrom(last, SILENCE_SECONDS) ? FAR : 0);
        copy.index = index;
        last = copy;
        next.accept(copy);
    }
}
