package io.apidae.cli.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Leaves out a damaged or unconfirmed copy where there is a better one of the same packet. */
final class Chooser implements Consumer<Copy> {
    static final Comparator<Copy> ORDER = Comparator.<Copy>comparingInt(copy -> copy.stream)
            .thenComparingLong(copy -> copy.index)
            .thenComparingLong(copy -> copy.time)
            .thenComparingLong(copy -> copy.place);

    /** Where more share a count, it stands still, and does not tell which packet a copy is of. */
    private static final int MOST_RIVALS = 64;

    long replaced;
    long conflicts;

    private final Consumer<Copy> kept;
    private final List<Copy> rivals = new ArrayList<>();
    private boolean isStuck;

    Chooser(Consumer<Copy> kept) {
        this.kept = kept;
    }

    @Override
    public void accept(Copy copy) {
        if (!rivals.isEmpty() && (rivals.get(0).stream != copy.stream || rivals.get(0).index != copy.index)) {
            finish();
            isStuck = false;
        } else if (rivals.size() == MOST_RIVALS) {
            isStuck = true;
            finish();
        }
        rivals.add(copy);
    }

    void finish() {
        List<Copy> chosen = rivals.size() < 2 || isStuck ? rivals : best();
        replaced += rivals.size() - chosen.size();
        chosen.forEach(kept);
        rivals.clear();
    }

    private List<Copy> best() {
        List<Copy> good = rivals.stream()
                .filter(copy -> copy.quality == Copy.Quality.GOOD)
                .toList();
        // Good packets of one count are different packets if they bear different times, or lie in one recording.
        if (good.stream()
                                .filter(copy -> copy.hasOwnTime)
                                .mapToLong(copy -> copy.time)
                                .distinct()
                                .count()
                        > 1
                || good.stream().mapToInt(copy -> copy.recording).distinct().count() < good.size()) {
            return rivals;
        }
        conflicts += good.size() > 1 ? 1 : 0;
        return good.isEmpty() ? List.of(Collections.min(rivals, Comparator.comparing(copy -> copy.quality))) : good;
    }
}
