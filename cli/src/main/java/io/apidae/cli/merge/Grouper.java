package io.apidae.cli.merge;
import java.util.function.Consumer;
import java.util.ArrayList;
import java.util.List;
import java.util.Comparator;


/**
 * Takes each stream's packets in order of count, and gives each the time by which it is written: that of its group's
 * first packet. Where that time is not the first packet's own, it is kept between those of its neighbours.
 */
final class Grouper implements Consumer<Copy> {
    static final Comparator<Copy> ORDER = Comparator.<Copy>comparingLong(copy -> copy.time)
            .thenComparingLong(copy -> copy.turn)
            .thenComparingInt(copy -> copy.stream)
            .thenComparingLong(copy -> copy.index);

    private static final int MOST_WAITING = 1 << 16;
    private static final int LONGEST_GROUP_SECONDS = 600;

    private final Consumer<Copy> next;
    private final List<Copy> waiting = new ArrayList<>();
    private Copy first = new Copy();
    private int stream = -1;
    private boolean isOpen;
    private boolean isCertain;
    private long lastIndex;
    private long time;
    private long turn;
    private long written;

    Grouper(Consumer<Copy> next) {
        this.next = next;
    }

    @Override
    public void accept(Copy copy) {
        if (copy.stream != stream) {
            finish();
            stream = copy.stream;
            isOpen = false;
            time = Copy.NO_TIME;
            turn = 0;
        }
        if (!isOpen || !copy.continuesGroup || copy.index - lastIndex > Copy.LONGEST_STEP || (copy.hasOwnTime && copy.isFarFrom(first, LONGEST_GROUP_SECONDS))) {
            begin(copy);
        }
        isOpen = !copy.endsGroup;
        lastIndex = copy.index;
        copy.time = time;
        copy.turn = turn;
        copy.index = written++;
        waiting.add(copy);
        if (isCertain || waiting.size() == MOST_WAITING) {
            finish();
        }
    }

    private void begin(Copy copy) {
        first = copy;
        isCertain = copy.hasOwnTime && !copy.continuesGroup;
        time = isCertain ? copy.time : Math.max(time, copy.time);
        turn = time == Copy.NO_TIME ? Math.max(turn, copy.place) : 0;
        if (isCertain) {
            waiting.forEach(earlier -> earlier.time = Math.min(earlier.time, time));
        }
    }

    void finish() {
        waiting.forEach(next);
        waiting.clear();
    }
}
