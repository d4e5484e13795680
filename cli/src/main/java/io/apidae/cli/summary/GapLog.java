package io.apidae.cli.summary;

import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PrimaryHeader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The gaps in one APID's sequence counts, less those that a late packet closed or that only a stray count made. */
public final class GapLog {
    private static final int COUNT_MASK = 0x3FFF;
    /** Older gaps are taken to be for good, which bounds memory. */
    private static final int MOST_OPEN = 256;

    /**
     * A run of missing counts.
     *
     * @param sequence tells the source and the packet type
     * @param place the number of the packet that ended it
     */
    public record Gap(long sequence, int countBefore, int length, long place) {
        private int depthOf(int count) {
            return (count - countBefore) & COUNT_MASK;
        }
    }

    private final List<Gap> open = new ArrayList<>();
    private final Consumer<Gap> onSettled;
    private boolean lastLeapt;
    private long settled;
    private @Nullable Gap longestSettled;

    /** Makes a log that tells of each gap when it can no longer close. */
    public GapLog(Consumer<Gap> onSettled) {
        this.onSettled = onSettled;
    }

    /** Notes the APID's next packet, which has this number in the whole stream. */
    public void note(byte[] bytes, int offset, Origin origin, long place) {
        if (origin.isHeaderless()) {
            return;
        }
        long sequence = origin.sequenceKey(0, PrimaryHeader.type(bytes, offset));
        int count = PrimaryHeader.sequenceCount(bytes, offset);
        Origin.Order order = origin.order();
        if (order == Origin.Order.LATE) {
            fill(sequence, count);
        } else if (lastLeapt
                && (order == Origin.Order.NEXT || order == Origin.Order.GAP)
                && holds(open.size() - 1, sequence, count)) {
            open.remove(open.size() - 1);
        }
        int lost = origin.missingBefore();
        lastLeapt = lost > 0;
        if (lastLeapt) {
            open.add(new Gap(sequence, (count - lost - 1) & COUNT_MASK, lost, place));
        }
        if (open.size() > MOST_OPEN) {
            Gap oldest = open.remove(0);
            settled++;
            longestSettled = longestSettled == null || oldest.length > longestSettled.length ? oldest : longestSettled;
            onSettled.accept(oldest);
        }
    }

    private void fill(long sequence, int count) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (holds(i, sequence, count)) {
                Gap gap = open.remove(i);
                int depth = gap.depthOf(count);
                open.addAll(
                        i,
                        Stream.of(
                                        new Gap(sequence, gap.countBefore, depth - 1, gap.place),
                                        new Gap(sequence, count, gap.length - depth, gap.place))
                                .filter(part -> part.length > 0)
                                .toList());
                return;
            }
        }
    }

    private boolean holds(int index, long sequence, int count) {
        Gap gap = open.get(index);
        return gap.sequence == sequence && gap.depthOf(count) > 0 && gap.depthOf(count) <= gap.length;
    }

    /** Returns how many gaps there are. */
    public long count() {
        return settled + open.size();
    }

    /** Returns the gaps that have not been told of as settled. */
    public List<Gap> open() {
        return List.copyOf(open);
    }

    /** Returns the first of the longest gaps. */
    public Optional<Gap> longest() {
        return Stream.concat(Stream.ofNullable(longestSettled), open.stream())
                .max(Comparator.comparingInt(Gap::length));
    }
}
