package io.apidae.runtime.support;

import io.apidae.runtime.bits.Bits;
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
                && coarseBytes(pField) == coarseBytes
                && fineBytes(pField) == fineBytes;
    }

    /** Returns the bits of a CUC time with its P-field, given its first two bytes, or -1 if they announce none. */
    public static int cucBits(long firstBytes) {
        long pField = pField(firstBytes);
        return announcesCuc(pField, coarseBytes(pField), fineBytes(pField))
                ? 8 * ((pField >= 0x8000 ? 2 : 1) + coarseBytes(pField) + fineBytes(pField))
                : -1;
    }

    /** Sets a time from a CUC code whose P-field gives its sizes. Fine bytes past the seventh are too fine to count. */
    public static UtcTime cuc(UtcTime time, byte[] bytes, int offset, int bit, Epoch epoch, LeapSeconds leaps) {
        long pField = pField(Bits.unsigned(bytes, offset, bit, 16));
        int start = bit + (pField >= 0x8000 ? 16 : 8);
        int coarse = 8 * coarseBytes(pField);
        int fine = 8 * Math.min(fineBytes(pField), 7);
        return time.setCuc(
                Bits.unsigned(bytes, offset, start, coarse),
                fine == 0 ? 0 : Bits.unsigned(bytes, offset, start + coarse, fine),
                fine,
                epoch,
                leaps);
    }

    private static long pField(long firstBytes) {
        return firstBytes >= 0x8000 ? firstBytes : firstBytes & 0xFF00;
    }

    private static int coarseBytes(long pField) {
        return (int) (1 + (pField >> 10 & 3) + (pField >> 5 & 3));
    }

    private static int fineBytes(long pField) {
        return (int) ((pField >> 8 & 3) + (pField >> 2 & 7));
    }
}
