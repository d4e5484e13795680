package io.apidae.benchmarks;

import java.math.BigInteger;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.yamcs.utils.TimeEncoding;

/** The differences from Yamcs that docs/xtce-yamcs.md explains. */
final class Explanations {
    private Explanations() {}

    static @Nullable String of(Difference difference) {
        if (!difference.raw() && difference.ours() instanceof BigInteger ours && ours.equals(difference.ourRaw())) {
            if (difference.theirs() instanceof BigInteger theirs
                    && ours.bitLength() >= 32
                    && theirs.bitLength() <= 32
                    && theirs.intValue() == ours.intValue()) {
                return "values that Yamcs wraps to 32 bits";
            } else if ("UNDEF".equals(difference.theirs())) {
                return "values with no label, which Yamcs calls UNDEF";
            }
        }
        if (difference.ours() instanceof Instant ours
                && difference.theirs() instanceof BigInteger code
                && code.longValue() >>> 56 == 0x2F
                && TimeEncoding.toUnixMillisec(((code.longValue() >>> 24) & 0xFFFFFFFFL) * 1000
                                + (((code.longValue() & 0xFFFFFF) * 1000) >>> 24))
                        == ours.toEpochMilli()) {
            return "times that are equal to the CUC code that Yamcs read as a number";
        }
        if (!difference.raw()
                && difference.ours() instanceof Double ours
                && BigInteger.valueOf(Math.max(0, Math.round(ours))).equals(difference.theirs())) {
            return "calibrated values that Yamcs rounds to an unsigned integer";
        }
        return null;
    }
}
