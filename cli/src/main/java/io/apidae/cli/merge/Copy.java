package io.apidae.cli.merge;

import java.nio.ByteBuffer;
import java.util.List;

/** What is known of one copy of a packet. Its bytes lie in the spool. */
final class Copy {
    static final long NO_TIME = Long.MIN_VALUE;
    static final int SIZE = 7 * Long.BYTES + 4 * Integer.BYTES;

    /** A longer step in a sequence count may lead into another group, or another part of a recording. */
    static final int LONGEST_STEP = 64;

    /** How well it passed its checks, the best first. */
    enum Quality {
        GOOD,
        UNCONFIRMED,
        DAMAGED
    }

    private static final List<Quality> QUALITIES = List.of(Quality.values());

    /** Where its bytes start in the spool, which is also the order of arrival. */
    long place;

    long digest;

    /** Nanoseconds since 1970: its own time, or that of a packet near it. */
    long time = NO_TIME;

    /** How many packets of its stream had come before it in its recording. */
    long number;

    /** Its sequence count without wraps: first within its recording, then among all. At last, its place in its stream. */
    long index;

    // What orders it among packets of one time: the latest time in its group, and the group's place in the spool.
    long laterTime;
    long turn;

    int length;
    int recording;

    /** Its APID and then its packet type. Packets that have the same share a sequence count. */
    int stream;

    int count;
    Quality quality = Quality.GOOD;
    boolean hasOwnTime;
    boolean continuesGroup;
    boolean endsGroup;

    void writeTo(ByteBuffer out) {
        out.putLong(place)
                .putLong(digest)
                .putLong(time)
                .putLong(number)
                .putLong(index)
                .putLong(laterTime)
                .putLong(turn);
        out.putInt(length).putInt(recording).putInt(stream << 16 | count);
        out.putInt(QUALITIES.indexOf(quality) << 3
                | (hasOwnTime ? 4 : 0)
                | (continuesGroup ? 2 : 0)
                | (endsGroup ? 1 : 0));
    }

    static Copy readFrom(ByteBuffer in) {
        Copy copy = new Copy();
        copy.place = in.getLong();
        copy.digest = in.getLong();
        copy.time = in.getLong();
        copy.number = in.getLong();
        copy.index = in.getLong();
        copy.laterTime = in.getLong();
        copy.turn = in.getLong();
        copy.length = in.getInt();
        copy.recording = in.getInt();
        int identity = in.getInt();
        copy.stream = identity >>> 16;
        copy.count = identity & 0xFFFF;
        int flags = in.getInt();
        copy.quality = QUALITIES.get(flags >> 3);
        copy.hasOwnTime = (flags & 4) != 0;
        copy.continuesGroup = (flags & 2) != 0;
        copy.endsGroup = (flags & 1) != 0;
        return copy;
    }

    /** Returns the shorter way from one sequence count to another, which may be backwards. */
    static int step(int from, int to) {
        return ((to - from) << 18) >> 18;
    }

    /** Tells whether both have a time, and these lie more than so many seconds apart. */
    boolean isFarFrom(Copy other, int seconds) {
        return time != NO_TIME
                && other.time != NO_TIME
                && Math.abs((double) time - (double) other.time) > seconds * 1e9;
    }
}
