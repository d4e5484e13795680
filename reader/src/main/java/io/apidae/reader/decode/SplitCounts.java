package io.apidae.reader.decode;

import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.relay.ForwardingSink;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a receiver's counts at a split's two ends. A receiver may lag far behind its input, so an end is where the first
 * packet from beyond it comes out, which the readings on both sides of it see alike.
 */
final class SplitCounts extends ForwardingSink {
    /** Where no packet comes, an end is this far on, which is more than a receiver lags. */
    private static final long PATIENCE = 1 << 20;

    private final Split split;
    private final DamageWatch damage;
    private final List<long[]> ends = new ArrayList<>();
    private @Nullable Statistics statistics;
    private long next;
    private int channelsAtStart;

    SplitCounts(Split split, DamageWatch damage, PacketSink sink) {
        super(sink);
        this.split = split;
        this.damage = damage;
        next = split.start();
        if (next == 0) {
            add(new long[Count.values().length]);
        }
    }

    void watch(Statistics ofReceiver) {
        statistics = ofReceiver;
    }

    @Override
    public void origin(Origin origin) {
        while (origin.inputOffset() >= next) {
            read();
        }
        if (!origin.isConfirmed()) {
            damage.noteDoubtful(origin);
        }
        super.origin(origin);
    }

    /** Returns the most that may be fed, from a position, before {@link #fedUpTo} is due. */
    long room(long position) {
        return next == Long.MAX_VALUE ? next : next + PATIENCE - position;
    }

    void fedUpTo(long position) {
        if (room(position) == 0) {
            read();
        }
    }

    /** Tells whether a virtual channel has begun since the split did. Its count, and a packet that it had begun, may lie further back. */
    boolean metNewChannel() {
        return !ends.isEmpty() && channels() > channelsAtStart;
    }

    boolean isComplete() {
        return ends.size() == 2;
    }

    /** Returns the split's share, taking the present counts for an end that has not come. */
    Map<Count, Long> share() {
        while (!isComplete()) {
            read();
        }
        Map<Count, Long> share = new EnumMap<>(Count.class);
        int index = 0;
        for (Count count : Count.values()) {
            share.put(count, ends.get(1)[index] - ends.get(0)[index++]);
        }
        return share;
    }

    /** A channel counts with its first frame, and again with its first packet, since frames may wait for a late one. */
    private int channels() {
        return Objects.requireNonNull(statistics).channels().stream()
                .mapToInt(channel -> channel.packets() > 0 ? 2 : 1)
                .sum();
    }

    private void read() {
        Statistics counts = Objects.requireNonNull(statistics);

        channelsAtStart = ends.isEmpty() ? channels() : channelsAtStart;
        add(Stream.of(Count.values()).mapToLong(count -> count.in(counts)).toArray());
    }

    private void add(long[] end) {
        ends.add(end);
        next = isComplete() || split.isLast() ? Long.MAX_VALUE : split.end();
    }
}
