package io.apidae.runtime.time;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Adds up a time from counters of different units, and rounds once, to the nearest nanosecond. It allocates nothing,
 * and is public for generated code alone.
 *
 * <p>The sum is a fixed-point number of seconds, with 128 bits before the point and 192 after it. No counter overflows
 * it, and each adds an error below 2^-128 s.
 */
public final class TimeSum {
    private static final int FRACTION_WORDS = 3;
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final Weight SECOND = new Weight("1");

    /** 2^-112 s in the second word. It outweighs the errors, so that exactly half a nanosecond always rounds up. */
    private static final long TIE_BREAK = 1L << 16;

    /** Two's complement, least significant word first. */
    private final long[] words = new long[FRACTION_WORDS + 2];

    private final UtcTime time = new UtcTime();
    private boolean valid;

    /** The seconds in one count of a counter. Immutable. */
    public static final class Weight {
        private final long[] count;
        private final long[] billionth;
        private final boolean negative;
        private final double seconds;

        /** Reads an integer or a ratio, such as {@code 604800} or {@code -1/65536}, of a magnitude below 2^48. */
        public Weight(String ratio) {
            String[] parts = ratio.split("/", 2);
            BigInteger numerator = new BigInteger(parts[0]);
            BigInteger denominator = parts.length == 1 ? BigInteger.ONE : new BigInteger(parts[1]);
            if (denominator.signum() <= 0 || numerator.abs().divide(denominator).bitLength() > 48) {
                throw new IllegalArgumentException("a weight is a ratio of a magnitude below 2^48, not " + ratio);
            }
            BigInteger scaled =
                    numerator.abs().shiftLeft(FRACTION_WORDS * Long.SIZE).divide(denominator);
            negative = numerator.signum() < 0;
            count = wordsOf(scaled);
            billionth = wordsOf(scaled.divide(BigInteger.valueOf(NANOS_PER_SECOND)));
            seconds = numerator.doubleValue() / denominator.doubleValue();
        }

        private static long[] wordsOf(BigInteger value) {
            long[] words = new long[FRACTION_WORDS + 1];
            Arrays.setAll(words, i -> value.shiftRight(i * Long.SIZE).longValue());
            return words;
        }
    }

    /** Makes a sum that is invalid until it is cleared. */
    public TimeSum() {}

    /** Starts again from zero. */
    public void clear() {
        Arrays.fill(words, 0);
        words[1] = TIE_BREAK;
        valid = true;
    }

    /** Notes that a part is missing, and with it the time. */
    public void invalidate() {
        valid = false;
    }

    /** Adds a count. */
    public void add(long count, Weight weight) {
        // The magnitude of Long.MIN_VALUE is right as an unsigned number.
        addProduct(count < 0 ? -count : count, weight.count, (count < 0) != weight.negative);
    }

    /** Adds a count whose top bit is no sign. */
    public void addUnsigned(long count, Weight weight) {
        addProduct(count, weight.count, weight.negative);
    }

    /** Adds a time, as its seconds since 1970. */
    public void addTime(UtcTime other, Weight weight) {
        valid &= other.isValid();
        add(other.epochSecond(), weight);
        addProduct(other.nano(), weight.billionth, weight.negative);
    }

    /** Adds a count divided by another, as of ticks and their rate. Only the remainder passes through a double. */
    public void addQuotient(long dividend, long divisor, Weight weight) {
        if (divisor == 0 || (dividend == Long.MIN_VALUE && divisor == -1)) {
            addReal((double) dividend / (double) divisor, weight);
        } else {
            add(dividend / divisor, weight);
            addReal((double) (dividend % divisor) / (double) divisor, weight);
        }
    }

    /** Adds a quotient whose dividend's top bit is no sign. */
    public void addUnsignedQuotient(long dividend, long divisor, Weight weight) {
        addQuotient(dividend >>> 1, divisor, weight);
        addQuotient(dividend >>> 1, divisor, weight);
        addQuotient(dividend & 1, divisor, weight);
    }

    /** Adds a real count, whose whole part is taken exactly. */
    public void addReal(double count, Weight weight) {
        long whole = Math.abs(count) < 0x1p62 ? (long) count : 0;
        add(whole, weight);
        double rest = (count - (double) whole) * weight.seconds;
        valid &= Math.abs(rest) < 0x1p62;
        long seconds = (long) rest;
        add(seconds, SECOND);
        long fraction = (long) Math.scalb(Math.abs(rest - (double) seconds), Long.SIZE - 1) << 1;
        addAt(FRACTION_WORDS - 1, fraction, rest < 0);
    }

    /** Returns the time that lies so many seconds from the epoch, in a holder that the next call reuses. */
    public UtcTime since(Epoch epoch, LeapSeconds leapSeconds) {
        long seconds = words[FRACTION_WORDS];
        if (!valid || words[FRACTION_WORDS + 1] != seconds >> 63) {
            return time.invalidate();
        }
        long low = words[2] * 2 * NANOS_PER_SECOND;
        long carry = Long.compareUnsigned(low + highProduct(words[1], 2 * NANOS_PER_SECOND), low) < 0 ? 1 : 0;
        long halfNanos = highProduct(words[2], 2 * NANOS_PER_SECOND) + carry;
        return time.setElapsed(seconds, (int) ((halfNanos + 1) >> 1), epoch, leapSeconds);
    }

    private void addProduct(long magnitude, long[] factor, boolean subtract) {
        for (int i = 0; i < factor.length; i++) {
            if (factor[i] != 0) {
                addAt(i, magnitude * factor[i], subtract);
                addAt(i + 1, highProduct(magnitude, factor[i]), subtract);
            }
        }
    }

    private void addAt(int word, long unsigned, boolean subtract) {
        long carry = unsigned;
        for (int i = word; carry != 0 && i < words.length; i++) {
            long before = words[i];
            words[i] = subtract ? before - carry : before + carry;
            carry = Long.compareUnsigned(subtract ? before : words[i], carry) < 0 ? 1 : 0;
        }
    }

    /** The high word of the product of two unsigned numbers. */
    private static long highProduct(long a, long b) {
        return Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
    }
}
