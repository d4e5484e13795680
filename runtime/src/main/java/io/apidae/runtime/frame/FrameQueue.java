package io.apidae.runtime.frame;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.Origin.Order;
import java.util.Arrays;

/**
 * Holds the frames behind a short gap for a while, so that one that was overtaken can take its place. Frames of all
 * channels wait together, and so otherwise keep their order.
 */
final class FrameQueue {
    private static final int CAPACITY = 32;

    /** A frame's packet zone, with what its channel made of it on arrival. */
    static final class Entry {
        final PacketZone zone = new PacketZone();
        byte[] bytes = {};
        long inputOffset;
        int count;
        Order order = Order.NEXT;

        /** Whether frames may have been lost before it that its count cannot show. */
        boolean doubtful;

        @Nullable
        VirtualChannel channel;

        /** Null where frames are not counted. */
        @Nullable
        FrameCount counted;

        private boolean awaitsAnother() {
            return counted != null
                    && order != Order.REPEAT
                    && counted.stepTo(count) > 1
                    && counted.stepTo(count) <= CAPACITY;
        }

        private void pass() {
            if (channel != null) {
                channel.pass(this);
            }
        }
    }

    private final Entry[] entries = new Entry[CAPACITY + 1];
    private final int frameSize;
    private int size;
    private long held;

    FrameQueue(int frameSize) {
        this.frameSize = frameSize;
    }

    /** Passes a frame on, now or in its turn. */
    void add(Entry frame) {
        if (size == 0 && !frame.awaitsAnother()) {
            frame.pass();
            return;
        }
        Entry kept = keep(frame);
        int place = frame.order == Order.LATE ? placeOfLate(frame) : size;
        System.arraycopy(entries, place, entries, place + 1, size - place);
        entries[place] = kept;
        size++;
        while (size > CAPACITY || (size > 0 && !entries[0].awaitsAnother())) {
            passFirst();
        }
    }

    void drain() {
        while (size > 0) {
            passFirst();
        }
    }

    long pendingOffset() {
        return Arrays.stream(entries, 0, size)
                .mapToLong(entry -> entry.inputOffset)
                .reduce(Long.MAX_VALUE, Math::min);
    }

    long bytesHeld() {
        return held;
    }

    private Entry keep(Entry frame) {
        if (entries[0] == null) {
            for (int i = 0; i < entries.length; i++) {
                entries[i] = new Entry();
                entries[i].bytes = new byte[frameSize];
            }
        }
        Entry kept = entries[size];
        System.arraycopy(frame.bytes, frame.zone.start, kept.bytes, 0, frame.zone.size());
        kept.zone.end = frame.zone.size();
        kept.zone.pointer = frame.zone.pointer;
        kept.zone.map = frame.zone.map;
        kept.zone.isClosed = frame.zone.isClosed;
        kept.inputOffset = frame.inputOffset;
        kept.count = frame.count;
        kept.order = frame.order;
        kept.doubtful = frame.doubtful;
        kept.channel = frame.channel;
        kept.counted = frame.counted;
        held += frame.zone.size();
        return kept;
    }

    private int placeOfLate(Entry frame) {
        FrameCount counted = frame.counted;
        int place = 0;
        while (place < size
                && (counted == null
                        || entries[place].counted != counted
                        || counted.distance(frame.count, entries[place].count) <= 0)) {
            place++;
        }
        return place;
    }

    private void passFirst() {
        Entry first = entries[0];
        System.arraycopy(entries, 1, entries, 0, --size);
        entries[size] = first;
        held -= first.zone.size();
        first.pass();
    }
}
