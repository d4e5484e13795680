package io.apidae.runtime.support;

import io.apidae.runtime.packet.Origin;

/**
 * The packets at which a group that is joined by length may really have begun. Nothing marks a first packet, so after a
 * loss any may be one; the one whose declared length then comes out exactly is.
 */
final class GroupStarts {
    private static final int MOST = 32;

    /** One such packet. */
    static final class Start {
        final Origin origin = new Origin();
        int packetsBefore;
        int unconfirmedBefore;
        int receivedAt;
        int payloadAt;
        int dropped;

        /** How long the joined bytes will be when its message is whole. */
        long end;
    }

    private final Start[] starts = new Start[MOST];
    private int size;

    GroupStarts() {
        for (int i = 0; i < MOST; i++) {
            starts[i] = new Start();
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    /** Returns a start to fill in. If there is no room, the one that would end last makes way. */
    Start add() {
        if (size < MOST) {
            return starts[size++];
        }
        Start furthest = starts[0];
        for (Start start : starts) {
            furthest = start.end > furthest.end ? start : furthest;
        }
        return furthest;
    }

    /** Forgets the starts that the joined bytes have outrun, and returns the index of the first that ends here, or -1. */
    int endingAt(int length) {
        int found = -1;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            Start start = starts[i];
            if (start.end >= length) {
                starts[i] = starts[kept];
                starts[kept] = start;
                found = start.end == length && (found < 0 || start.receivedAt < starts[found].receivedAt)
                        ? kept
                        : found;
                kept++;
            }
        }
        size = kept;
        return found;
    }

    Start get(int index) {
        return starts[index];
    }
}
