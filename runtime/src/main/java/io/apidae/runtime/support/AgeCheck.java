package io.apidae.runtime.support;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.time.UtcTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Judges whether the latest packet of one type is fresh enough for another's values, and counts where it is not. */
public final class AgeCheck {
    private static final int APIDS = 2048;

    private final String packetName;
    private long tooOld;
    private long tooLate;
    private long untimed;
    private long afterLoss;
    private double greatestAge;
    private double greatestLead;

    /** For each APID, the packet that was counted last, since a packet asks once for each of its values. */
    private long[] counted = {};

    /** Makes the check of the packet that has this name in the descriptor. */
    public AgeCheck(String packetName) {
        this.packetName = packetName;
    }

    /**
     * Returns whether the remembered packet is at most {@code most} seconds older than the reader, and at most
     * {@code lead} seconds later. A time that its packet lacks is null.
     *
     * @param apid the reader's, which with its sequence count and time tells it from other readers
     */
    public boolean allows(
            @Nullable UtcTime remembered,
            @Nullable UtcTime reader,
            double most,
            double lead,
            int apid,
            int sequenceCount) {
        double age = Double.NaN;
        if (remembered != null && reader != null && remembered.isValid() && reader.isValid()) {
            double seconds = (double) (reader.epochSecond() - remembered.epochSecond());
            age = (seconds * 1e9 + (reader.nano() - remembered.nano())) / 1e9;
        }
        if (age <= most && -age <= lead) {
            return true;
        }
        if (isNew(apid, (reader == null ? 0 : reader.epochNanos()) << 15 | (sequenceCount & 0x3FFF))) {
            count(age);
        }
        return false;
    }

    /** Returns whether the remembered packet is surely of the reader's own cycle. */
    public boolean allows(boolean isUnbroken, int apid, int sequenceCount) {
        afterLoss += !isUnbroken && isNew(apid, sequenceCount) ? 1 : 0;
        return isUnbroken;
    }

    private boolean isNew(int apid, long packet) {
        if (counted.length == 0) { // Not sooner, since each copy of a packet may have a check of its own.
            counted = new long[APIDS];
            Arrays.fill(counted, -1);
        }
        boolean isNew = counted[PrimaryHeader.slot(apid)] != packet;
        counted[PrimaryHeader.slot(apid)] = packet;
        return isNew;
    }

    /** Returns a dispatcher's other warnings, and then one for each check that has found a packet out of date. */
    public static List<String> warnings(List<String> others, AgeCheck... checks) {
        List<String> warnings = new ArrayList<>(others);
        for (AgeCheck check : checks) {
            if (check.tooOld + check.tooLate + check.untimed + check.afterLoss > 0) {
                warnings.add(check.warning());
            }
        }
        return warnings;
    }

    private void count(double age) {
        if (Double.isNaN(age)) {
            untimed++;
        } else if (age >= 0) {
            tooOld++;
            greatestAge = Math.max(greatestAge, age);
        } else {
            tooLate++;
            greatestLead = Math.max(greatestLead, -age);
        }
    }

    private String warning() {
        List<String> causes = new ArrayList<>();
        if (tooOld > 0) {
            causes.add("too old for " + packets(tooOld) + " (up to " + seconds(greatestAge) + " older)");
        }
        if (tooLate > 0) {
            causes.add("later than " + packets(tooLate) + " (by up to " + seconds(greatestLead) + ")");
        }
        if (untimed > 0) {
            causes.add("of unknown age for " + packets(untimed) + " (one of the two had no valid time)");
        }
        if (afterLoss > 0) {
            causes.add("perhaps of an earlier cycle for " + packets(afterLoss) + " (a packet was lost in between)");
        }
        return "the latest " + packetName + " was " + String.join(" and ", causes)
                + ", so the values that need it are missing";
    }

    private static String packets(long count) {
        return String.format(Locale.ROOT, "%,d packet%s", count, count == 1 ? "" : "s");
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 100 ? "%.3g s" : "%,.0f s", seconds);
    }
}
