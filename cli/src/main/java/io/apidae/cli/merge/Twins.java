package io.apidae.cli.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the best of the copies that have the same bytes. */
final class Twins implements Consumer<Copy> {
    static final Comparator<Copy> ORDER = Comparator.<Copy>comparingLong(copy -> copy.digest)
            .thenComparing(copy -> !copy.hasOwnTime)
            .thenComparing(copy -> copy.quality)
            .thenComparingLong(copy -> copy.place);

    private static final int HALF_THE_COUNTS = 8192;
    private static final int HOUR = 3600;

    private final Consumer<Copy> kept;
    private final List<Copy> alike = new ArrayList<>();

    Twins(Consumer<Copy> kept) {
        this.kept = kept;
    }

    @Override
    public void accept(Copy copy) {
        if (!alike.isEmpty() && alike.get(0).digest != copy.digest) {
            alike.clear();
        }
        if (alike.stream().noneMatch(other -> isSame(other, copy))) {
            alike.add(copy);
            kept.accept(copy);
        }
    }

    /** With no time in them, the same bytes may be sent again when the count has come round. */
    private static boolean isSame(Copy first, Copy second) {
        return first.hasOwnTime
                || (first.recording == second.recording
                        ? first.index == second.index || Math.abs(first.number - second.number) < HALF_THE_COUNTS
                        : !first.isFarFrom(second, HOUR));
    }
}
