package io.apidae.runtime.framing;

import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.HeaderBits;

/**
 * What this stream's headers are like, learnt from those delivered: which APIDs come, how their counts move, and what
 * flags and lengths they have. It says how unlikely a header is, in bits. Zero stands for no header.
 */
final class HeaderModel {
    private static final int NEXT = 0;
    private static final int SAME = 1;
    private static final int OTHER = 2;
    private static final int APID_BITS = 11;
    private static final int COUNT_BITS = 14;
    private static final int MOST_LOST = 32;
    private static final double RARE = 5;

    private final PacketSink sink;
    private final long[] lastHeaders = new long[HeaderBits.KEYS];
    // The last step of each count, or -1.
    private final short[] lastSteps = new short[HeaderBits.KEYS];
    private final boolean[] variesInLength = new boolean[HeaderBits.KEYS];
    private final long[] packetsOfKey = new long[HeaderBits.KEYS];
    private long packets;
    private int keys;
    private int longest;

    private final Frequencies novelty = new Frequencies(1, 1);
    private final Frequencies steps = new Frequencies(2, 0.3, 0.7);
    private final Frequencies lengthChanges = new Frequencies(1, 1);
    private final Frequencies types = new Frequencies(1, 1, 0.2, 0.2);
    private final Frequencies flags = new Frequencies(0.3, 0.2, 0.2, 2);
    // By the number of bits in the length field's value.
    private final Frequencies lengths =
            new Frequencies(.1, .1, .2, .3, .4, .4, .4, .4, .4, .4, .4, .3, .2, .1, .05, .03, .03);

    HeaderModel(PacketSink sink) {
        this.sink = sink;
    }

    void learn(long header) {
        int key = HeaderBits.key(header);
        long previous = lastHeaders[key];
        novelty.add(previous == 0 ? 1 : 0);
        if (previous == 0) {
            keys++;
            lastSteps[key] = -1;
        } else {
            int step = HeaderBits.step(previous, header);
            boolean changed = HeaderBits.length(previous) != HeaderBits.length(header);
            steps.add(step == 0 ? SAME : step == 1 || step == lastSteps[key] ? NEXT : OTHER);
            lengthChanges.add(changed ? 1 : 0);
            variesInLength[key] |= changed;
            lastSteps[key] = (short) step;
        }
        types.add(HeaderBits.kind(header) & 3);
        flags.add(HeaderBits.flags(header));
        lengths.add(lengthBits(header));
        lastHeaders[key] = header;
        packetsOfKey[key]++;
        packets++;
        longest = Math.max(longest, HeaderBits.length(header));
    }

    boolean isEmpty() {
        return packets == 0;
    }

    /** Tells whether most packets are of APIDs that have come before. */
    boolean isSettled() {
        return novelty.share(0) >= 0.5;
    }

    long packets() {
        return packets;
    }

    int longestPacket() {
        return longest;
    }

    /** Returns the last header delivered of the same type and APID. */
    long last(long header) {
        return lastHeaders[HeaderBits.key(header)];
    }

    /** Tells whether most counts rise steadily. */
    boolean countsRise() {
        return steps.share(NEXT) > 0.5;
    }

    boolean isExpected(long header) {
        return sink.expects(HeaderBits.apid(header), HeaderBits.length(header));
    }

    /** Tells whether the APID has had a length that the sink takes, and now has one that it does not. */
    boolean hasWrongLength(long header, long previous) {
        return previous != 0 && isExpected(previous) && !isExpected(header);
    }

    /** Tells whether a header has a length that is no news for its APID. */
    boolean hasUsualLength(long header, long previous) {
        return previous != 0
                && (HeaderBits.length(previous) == HeaderBits.length(header) || variesInLength[HeaderBits.key(header)]);
    }

    /** Tells whether a header is just what its APID's last one leads to, which other bytes all but never are. */
    boolean isDue(long header, long previous) {
        if (previous == 0 || (header ^ previous) >>> 44 != 0) {
            return false;
        }
        int step = HeaderBits.step(previous, header);
        return step == 1
                || (HeaderBits.length(previous) == HeaderBits.length(header)
                        && (packetsOfKey[HeaderBits.key(header)] > 1
                                ? step == lastSteps[HeaderBits.key(header)]
                                : step == 0 && steps.share(SAME) > 0.5));
    }

    /** As {@link #isDue}, but a few packets may have been lost in between. */
    boolean resumes(long header, long previous) {
        if (previous == 0 || (header ^ previous) >>> 44 != 0) {
            return false;
        }
        int step = HeaderBits.step(previous, header);
        return isDue(header, previous) || (step > 0 && step <= MOST_LOST && countsRise() && isSettled());
    }

    /**
     * Returns how unlikely a header is.
     *
     * @param previous the last header of its type and APID
     * @param neighbour the header just before it
     */
    double surprise(long header, long previous, long neighbour) {
        // A new APID need not keep to the others' habits.
        double length = lengths.surprise(lengthBits(header), previous == 0) + Math.max(0, lengthBits(header) - 1);
        boolean expected = isExpected(header);
        if (expected && !sink.expects(HeaderBits.apid(header), HeaderBits.length(header) + 1)) {
            length = 1;
        }
        double count = neighbour != 0 && HeaderBits.step(neighbour, header) <= 1 ? 5 : COUNT_BITS + 0.5;
        long like = previous != 0 ? previous : neighbour;
        double bits = flags.surprise(HeaderBits.flags(header), previous == 0);
        // What has not been learnt yet, the headers nearby may show.
        bits = like != 0 && HeaderBits.flags(like) == HeaderBits.flags(header) ? Math.min(bits, 1) : bits;
        bits += HeaderBits.kind(header) < 4 || (like != 0 && (like ^ header) >>> 45 == 0) ? 0 : 4;
        if (previous == 0) {
            // Counts often begin at zero.
            count = Math.min(count, 3 + 2 * log2(HeaderBits.count(header) + 1));
            bits += Math.min(novelty.surprise(1), RARE) + types.surprise(HeaderBits.kind(header) & 3, true);
            return bits + (expected ? APID_BITS / 2.0 : APID_BITS) + count + length;
        }
        int key = HeaderBits.key(header);
        bits += novelty.surprise(0) + (packetsOfKey[key] == 0 ? 1 : log2((packets + keys) / (packetsOfKey[key] + 1.0)));
        bits += HeaderBits.kind(header) == HeaderBits.kind(previous) ? 0 : 4;
        bits += HeaderBits.length(header) == HeaderBits.length(previous)
                ? lengthChanges.surprise(0)
                : Math.min(lengthChanges.surprise(1), variesInLength[key] ? 1 : COUNT_BITS) + length;
        return bits + Math.min(steps.surprise(OTHER) + count, stepSurprise(header, previous));
    }

    /** Headers are weighed where there is a fault, and so where a few packets may well be lost. */
    private double stepSurprise(long header, long previous) {
        int step = HeaderBits.step(previous, header);
        if (step == 0) {
            return isDue(header, previous) ? 1 : steps.surprise(SAME);
        }
        return steps.surprise(NEXT) + (isDue(header, previous) ? 0.5 : 1 + 2 * log2(step));
    }

    private static int lengthBits(long header) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(HeaderBits.length(header) - PrimaryHeader.SIZE - 1);
    }

    /** Good to a hundredth, and several times as fast as {@link Math#log}. */
    static double log2(double value) {
        int exponent = Math.getExponent(value);
        double fraction = Double.longBitsToDouble((Double.doubleToRawLongBits(value) & -1L >>> 12) | 0x3FFL << 52) - 1;
        return exponent + fraction + 0.345 * fraction * (1 - fraction);
    }
}
