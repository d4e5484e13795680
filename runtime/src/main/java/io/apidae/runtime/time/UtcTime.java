package io.apidae.runtime.time;

import static io.apidae.runtime.time.LeapSeconds.SECONDS_PER_DAY;

import io.apidae.runtime.annotation.Nullable;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Objects;

/**
 * A reusable holder of one UTC time, rounded to the nearest nanosecond. A decoder reuses its holder, so keep a
 * {@link #copy}. Only that, {@link #toInstant} and {@link #toString} allocate. Not thread-safe.
 *
 * <p>A code that names no time in the years 0001 to 9999 leaves the holder {@linkplain #isValid invalid} and throws
 * nothing, since damaged packets are ordinary input. Within a leap second the numeric forms repeat 23:59:59, as
 * {@code java.time} does; {@link #isLeapSecond} tells the two apart, and the text says 23:59:60.
 */
public final class UtcTime implements Comparable<UtcTime> {
    /** The number of bytes that {@link #format} writes for a valid time. */
    public static final int TEXT_LENGTH = IsoText.LENGTH;

    private static final long INVALID = Long.MIN_VALUE;
    private static final long START_OF_YEAR_1 = -62_135_596_800L;
    private static final long START_OF_YEAR_10000 = 253_402_300_800L;
    private static final int NANOS_PER_SECOND = 1_000_000_000;
    private static final long SURE_SECONDS = Long.MAX_VALUE / NANOS_PER_SECOND;
    private static final int MILLIS_PER_DAY = 86_400_000;
    private static final int MAX_FINE_BITS = 56;

    private long epochSecond = INVALID;
    private int nano;
    private boolean leapSecond;

    /** Makes a holder that is invalid until it is set. */
    public UtcTime() {}

    /**
     * Sets an unsegmented time code (CCSDS 301.0-B, 3.2): {@code coarse + fine / 2^fineBits} seconds from the epoch.
     *
     * @throws IllegalArgumentException unless {@code fineBits} is 0 to 56
     */
    public UtcTime setCuc(long coarse, long fine, int fineBits, Epoch epoch, LeapSeconds leapSeconds) {
        if (fineBits < 0 || fineBits > MAX_FINE_BITS) {
            throw new IllegalArgumentException("a CUC time has 0 to 56 fine bits, not " + fineBits);
        }
        if (fine >>> fineBits != 0) {
            return invalidate();
        }
        // fine * 10^9 needs up to 86 bits. Scaled so, the product's high word is the exact count of half nanoseconds.
        long halfNanos = Math.multiplyHigh(fine << (62 - fineBits), 8L * NANOS_PER_SECOND);
        return setElapsed(coarse, (int) ((halfNanos + 1) >> 1), epoch, leapSeconds);
    }

    /**
     * Sets a day-segmented time code (CCSDS 301.0-B, 3.3). From a UTC epoch at midnight, milliseconds 86,400,000 to
     * 86,400,999 are the leap second 23:59:60, whether or not the table knows of it. Any other segment that is out of
     * its range makes the time invalid.
     *
     * @param subMillisBits 0 for no such segment, 16 for microseconds or 32 for picoseconds
     * @throws IllegalArgumentException if {@code subMillisBits} is none of these
     */
    public UtcTime setCds(
            long days, long millis, long subMillis, int subMillisBits, Epoch epoch, LeapSeconds leapSeconds) {
        int subNanos = subMillisToNanos(subMillis, subMillisBits);
        if (subNanos < 0 || days != (int) days || millis < 0 || millis >= MILLIS_PER_DAY + 1000) {
            return invalidate();
        }
        int secondOfDay = (int) millis / 1000;
        int nanos = (int) millis % 1000 * 1_000_000 + subNanos;
        long seconds = days * SECONDS_PER_DAY + secondOfDay;
        if (secondOfDay == SECONDS_PER_DAY) {
            return setCdsLeapSecond(epoch.second + seconds, nanos, epoch);
        }
        if (nanos == NANOS_PER_SECOND
                && startsUtcDay(epoch)
                && leapSeconds.insertsSecondBefore(epoch.second + seconds + 1)) {
            // Rounding up from 23:59:59 on this day reaches 23:59:60, not midnight.
            return set(epoch.second + seconds, 0, true);
        }
        return setElapsed(seconds, nanos, epoch, leapSeconds);
    }

    /** Sets a count of seconds from the epoch. NaN and the infinities are invalid. */
    public UtcTime setSeconds(double seconds, Epoch epoch, LeapSeconds leapSeconds) {
        if (!Double.isFinite(seconds)) {
            return invalidate();
        }
        double whole = Math.floor(seconds);
        return setElapsed((long) whole, (int) Math.round((seconds - whole) * NANOS_PER_SECOND), epoch, leapSeconds);
    }

    /** Sets a count of whole seconds from the epoch. */
    public UtcTime setSeconds(long seconds, Epoch epoch, LeapSeconds leapSeconds) {
        return setElapsed(seconds, 0, epoch, leapSeconds);
    }

    /** Sets the parts that {@link #epochSecond}, {@link #nano} and {@link #isLeapSecond} give. */
    public UtcTime setEpochSecond(long second, int nanos, boolean isLeapSecond) {
        return nanos < 0 || nanos >= NANOS_PER_SECOND ? invalidate() : set(second, nanos, isLeapSecond);
    }

    /** Whether the last code that was set names a time. */
    public boolean isValid() {
        return epochSecond != INVALID;
    }

    /** Whole seconds since 1970-01-01T00:00:00Z, leap seconds left out; {@link Long#MIN_VALUE} if invalid. */
    public long epochSecond() {
        return epochSecond;
    }

    /** Nanoseconds into the second; 0 if invalid. */
    public int nano() {
        return nano;
    }

    /**
     * Nanoseconds since 1970-01-01T00:00:00Z, leap seconds left out; {@link Long#MIN_VALUE} if the time is invalid or
     * outside what a {@code long} holds, 1677-09-21 to 2262-04-11.
     */
    public long epochNanos() {
        long nanos = epochSecond * NANOS_PER_SECOND + nano;
        return (epochSecond > -SURE_SECONDS && epochSecond < SURE_SECONDS)
                        || Math.floorDiv(nanos, NANOS_PER_SECOND) == epochSecond
                ? nanos
                : INVALID;
    }

    /** Whether the time lies within 23:59:60. */
    public boolean isLeapSecond() {
        return leapSecond;
    }

    /** Seconds since 1970-01-01T00:00:00Z, leap seconds left out; NaN if invalid. */
    public double unixSeconds() {
        return isValid() ? (double) epochSecond + nano / 1e9 : Double.NaN;
    }

    /**
     * Writes {@link #TEXT_LENGTH} bytes of ASCII, such as {@code 2024-08-16T12:00:00.500000000Z}, or nothing if the
     * time is invalid.
     *
     * @return the offset that follows what was written
     */
    public int format(byte[] dest, int offset) {
        Objects.checkFromIndexSize(offset, TEXT_LENGTH, dest.length);
        if (!isValid()) {
            return offset;
        }
        IsoText.write(dest, offset, epochSecond, nano, leapSecond);
        return offset + TEXT_LENGTH;
    }

    /**
     * Copies the time to a new {@code Instant}.
     *
     * @throws DateTimeException if the time is invalid
     */
    public Instant toInstant() {
        if (!isValid()) {
            throw new DateTimeException("the time code is not a valid time; check isValid() first");
        }
        return Instant.ofEpochSecond(epochSecond, nano);
    }

    /** Makes the time of an instant, which is invalid outside the years 0001 to 9999. */
    public static UtcTime of(Instant instant) {
        return new UtcTime().set(instant.getEpochSecond(), instant.getNano(), false);
    }

    /** Returns the same time in a holder of its own. */
    public UtcTime copy() {
        return new UtcTime().copyFrom(this);
    }

    /** Takes on another's time. */
    public UtcTime copyFrom(UtcTime other) {
        return set(other.epochSecond, other.nano, other.leapSecond);
    }

    /** Orders times as they passed, leap seconds too. An invalid time comes before all others. */
    @Override
    public int compareTo(UtcTime other) {
        if (epochSecond != other.epochSecond) {
            return Long.compare(epochSecond, other.epochSecond);
        }
        return leapSecond != other.leapSecond
                ? Boolean.compare(leapSecond, other.leapSecond)
                : Integer.compare(nano, other.nano);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UtcTime time && compareTo(time) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(epochSecond) + nano;
    }

    /** The text of {@link #format}, or {@code invalid}. */
    @Override
    public String toString() {
        byte[] text = new byte[TEXT_LENGTH];
        return format(text, 0) == 0 ? "invalid" : new String(text, StandardCharsets.US_ASCII);
    }

    /** Gives -1 for a segment that is out of its range. */
    private static int subMillisToNanos(long subMillis, int bits) {
        return switch (bits) {
            case 0 -> subMillis == 0 ? 0 : -1;
            case 16 -> subMillis >= 0 && subMillis < 1000 ? (int) subMillis * 1000 : -1;
            case 32 -> subMillis >= 0 && subMillis < 1_000_000_000 ? ((int) subMillis + 500) / 1000 : -1;
            default ->
                throw new IllegalArgumentException("a CDS time has 0, 16 or 32 submillisecond bits, not " + bits);
        };
    }

    static boolean startsUtcDay(Epoch epoch) {
        return epoch.scale() == TimeScale.UTC && epoch.second % SECONDS_PER_DAY == 0 && epoch.nano == 0;
    }

    private UtcTime setCdsLeapSecond(long nextMidnight, int nanos, Epoch epoch) {
        if (!startsUtcDay(epoch)) {
            return invalidate();
        }
        return nanos == NANOS_PER_SECOND ? set(nextMidnight, 0, false) : set(nextMidnight - 1, nanos, true);
    }

    /** Rounding may have made {@code nanos} a whole second. A sum that overflows lands far out of the valid years. */
    UtcTime setElapsed(long seconds, int nanos, Epoch epoch, LeapSeconds leapSeconds) {
        long reading = epoch.second + seconds;
        int fraction = epoch.nano + nanos;
        if (fraction >= NANOS_PER_SECOND) {
            fraction -= NANOS_PER_SECOND;
            reading++;
        }
        if (epoch.scale() == TimeScale.UTC) {
            return set(reading, fraction, false);
        }
        long tai = reading + epoch.secondsBehindTai;
        if (tai >= leapSeconds.latestTaiStart) {
            return set(tai - leapSeconds.latestOffset, fraction, false);
        }
        int entry = leapSeconds.entryAt(tai);
        if (entry < 0) {
            return set(reading, fraction, false);
        }
        long utc = tai - leapSeconds.offset(entry);
        boolean inserted = utc == leapSeconds.utcStart(entry + 1);
        return set(inserted ? utc - 1 : utc, fraction, inserted);
    }

    private UtcTime set(long second, int fraction, boolean inserted) {
        if (second < START_OF_YEAR_1 || second >= START_OF_YEAR_10000) {
            return invalidate();
        }
        epochSecond = second;
        nano = fraction;
        leapSecond = inserted;
        return this;
    }

    UtcTime invalidate() {
        epochSecond = INVALID;
        nano = 0;
        leapSecond = false;
        return this;
    }
}
