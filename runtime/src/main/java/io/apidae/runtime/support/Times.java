package io.apidae.runtime.support;

import io.apidae.runtime.time.Epoch;
import io.apidae.runtime.time.LeapSeconds;
import io.apidae.runtime.time.UtcTime;

/** Times that are sent in other forms than the codes of CCSDS 301.0-B. */
public final class Times {
    private static final int FRACTION_BITS = 32;
    private static final long BILLION = 1_000_000_000;

    private Times() {}

    /** Sets a time from days, seconds of the day and microseconds. */
    public static UtcTime mjd(UtcTime time, long days, long seconds, long micros, Epoch epoch, LeapSeconds leaps) {
        return micros >= 1_000_000
                ? time.setSeconds(Double.NaN, epoch, leaps)
                : time.setCds(days, 1000 * seconds + micros / 1000, micros % 1000, 16, epoch, leaps);
    }

    /** Sets a time from a count of ticks, to the nearest nanosecond. */
    public static UtcTime ticks(
            UtcTime time, long ticks, long perSecond, long plusSeconds, Epoch epoch, LeapSeconds leaps) {
        long rest = Math.floorMod(ticks, perSecond);
        long nanos = Math.round((double) rest / (double) perSecond * BILLION);
        // The estimate can be off by one near a half. The products may overflow, but their small difference is right.
        long error = rest * BILLION - nanos * perSecond;
        if (error > 0 && error >= perSecond - error) {
            nanos++;
        } else if (error < 0 && -error > perSecond + error) {
            nanos--;
        }
        long seconds = Math.floorDiv(ticks, perSecond) + plusSeconds + nanos / BILLION;
        // A fraction of 32 bits is fine enough to round back to the same nanosecond.
        return time.setCuc(seconds, ((nanos % BILLION) << FRACTION_BITS) / BILLION, FRACTION_BITS, epoch, leaps);
    }

    /** Returns whether a P-field of two bytes announces an unsegmented code of these sizes (CCSDS 301.0-B, 3.2.2). */
    public static boolean announcesCuc(long pField, int coarseBytes, int fineBytes) {
        long code = pField >> 12 & 7;
        boolean thirdByte = (pField & 0x80) != 0;
        return (code == 1 || code == 2)
                && !thirdByte
                && 1 + (pField >> 10 & 3) + (pField >> 5 & 3) == coarseBytes
                && (pField >> 8 & 3) + (pField >> 2 & 7) == fineBytes;
    }
}
