package io.apidae.runtime.framing;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.stream.HeaderBits;
import java.util.Arrays;

/**
 * How unlikely six bytes are in the input nearby if they are no header, in bits. Amid zeros, small numbers or a repeating
 * pattern, a header made of them is no evidence. A byte is zero, small or large, which depends on the byte before.
 */
final class BackgroundModel {
    static final int SAMPLE = 2048;

    private static final int SMALL = 32;
    private static final int CLASSES = 3;
    // What noise would give, weighted as so many bytes: the next stretch may be unlike the sample.
    private static final double PRIOR = 256;
    private static final double[] SHARE_IN_NOISE = {1 / 256.0, (SMALL - 1) / 256.0, (256 - SMALL) / 256.0};
    private static final double[] LEAST_BITS = {0, 3.5, 7};
    private static final double PRIOR_PAIRS = 8;
    private static final int PATTERN_REACH = 256;
    private static final long BUT_FOR_COUNT = 0xFFFF_C000_FFFFL;
    private static final double PATTERN_BITS = 6;

    private final int[] counts = new int[256];
    private final int[] pairs = new int[CLASSES * CLASSES];
    private final int[] ofClass = new int[CLASSES];
    private final double[] valueBits = new double[256];
    private final double[] pairBits = new double[CLASSES * CLASSES];
    private final double[] firstBits = new double[CLASSES];

    void sample(SearchWindow view, int from) {
        byte[] bytes = view.bytes;
        Arrays.fill(counts, 0);
        Arrays.fill(pairs, 0);
        Arrays.fill(ofClass, 0);
        int end = Math.min(view.limit, from + SAMPLE);
        int before = 0;
        for (int at = from; at < end; at++) {
            int kind = classOf(bytes[at] & 0xFF);
            counts[bytes[at] & 0xFF]++;
            pairs[CLASSES * before + kind]++;
            ofClass[kind]++;
            before = kind;
        }
        for (int value = 0; value < valueBits.length; value++) {
            int kind = classOf(value);
            valueBits[value] = bits(counts[value] + PRIOR / 256, ofClass[kind] + PRIOR * SHARE_IN_NOISE[kind]);
            // Among short packets the sample is largely their own headers, which must not pass for common bytes.
            valueBits[value] = Math.max(valueBits[value], LEAST_BITS[kind]);
        }
        for (int first = 0; first < CLASSES; first++) {
            firstBits[first] =
                    bits(ofClass[first] + PRIOR_PAIRS * SHARE_IN_NOISE[first] + 1, end - from + PRIOR_PAIRS + CLASSES);
            int all = pairs[CLASSES * first] + pairs[CLASSES * first + 1] + pairs[CLASSES * first + 2];
            for (int next = 0; next < CLASSES; next++) {
                pairBits[CLASSES * first + next] =
                        bits(pairs[CLASSES * first + next] + PRIOR_PAIRS * SHARE_IN_NOISE[next], all + PRIOR_PAIRS);
            }
        }
    }

    double surprise(long header) {
        int value = (int) (header >>> 40);
        double sum = firstBits[classOf(value)] + valueBits[value];
        for (int shift = 32; shift >= 0; shift -= 8) {
            int before = classOf(value);
            value = (int) (header >>> shift) & 0xFF;
            sum += pairBits[CLASSES * before + classOf(value)] + valueBits[value];
        }
        // Rubbish need not be like the sample, but is never less likely than noise by much.
        return Math.min(sum, Byte.SIZE * PrimaryHeader.SIZE + 2);
    }

    /** As the other, for the header at an index, which may come again and again within its own packet. */
    double surprise(byte[] bytes, int at, int to) {
        long header = HeaderBits.read(bytes, at);
        int last = Math.min(at + Math.min(PATTERN_REACH, HeaderBits.length(header) - 1), to - PrimaryHeader.SIZE);
        int echoes = 0;
        for (int i = at + 1; i <= last && echoes < 2; i++) {
            echoes += ((HeaderBits.read(bytes, i) ^ header) & BUT_FOR_COUNT) == 0 ? 1 : 0;
        }
        return echoes < 2 ? surprise(header) : Math.min(PATTERN_BITS, surprise(header));
    }

    private static double bits(double part, double whole) {
        return HeaderModel.log2(whole) - HeaderModel.log2(part);
    }

    private static int classOf(int value) {
        return value == 0 ? 0 : value < SMALL ? 1 : 2;
    }
}
