package io.apidae.runtime.writing;

import io.apidae.runtime.time.UtcTime;
import java.util.Arrays;

/**
 * Finds the raw value whose conversion comes nearest to an engineering value, by trying raw values in the writer's own
 * field. It bisects, first across the whole range and then on finer grids, so it needs to know nothing of the formula.
 */
public final class Inversion {
    /** The significant bits of the raw values on each grid. Such a grid is densest near zero, where tables lie. */
    private static final int[] GRIDS = {0, 3, 12, 16};
    /** What rounding in a conversion may leave, as a share of the value. */
    private static final double ROUNDING = 1e-12;

    /** A field of a writer. */
    public interface Trial {
        /** Stores a raw value in an element, and returns how far its conversion lies from the one wanted. */
        double miss(long raw, int index);
    }

    private final String field;
    private final long least;
    private final long most;
    private final boolean isReal;
    private final Trial trial;
    private final UtcTime wantedTime = new UtcTime();
    private double wanted;
    private int index;
    private long found;
    private double[] pending = {};

    /** Makes the search of a field with these raw values. For a real number they are those of {@link #real}. */
    public Inversion(String field, long least, long most, boolean isReal, Trial trial) {
        this.isReal = isReal;
        this.field = field;
        this.least = least;
        this.most = most;
        this.trial = trial;
    }

    /** Returns the real number at a place in the order of all doubles. */
    public static double real(long place) {
        return Double.longBitsToDouble(place < 0 ? -place | Long.MIN_VALUE : place);
    }

    /** Returns how far a converted value lies from the one wanted. */
    public double miss(double value) {
        return value - wanted;
    }

    /** Returns how far a time lies from the one wanted. An invalid one is taken to lie beyond its end of the range. */
    public double miss(UtcTime time, long raw) {
        if (!time.isValid()) {
            return raw < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        long seconds = time.epochSecond() - wantedTime.epochSecond();
        // The numbers of a leap second repeat the second before it.
        seconds += seconds >= 0 && time.isLeapSecond() ? 1 : 0;
        seconds -= time.epochSecond() <= wantedTime.epochSecond() && wantedTime.isLeapSecond() ? 1 : 0;
        return ((double) seconds * 1e9 + (time.nano() - wantedTime.nano())) / 1e9;
    }

    /** Leaves the nearest raw value in an element, and returns false if none is near. */
    public boolean solve(int element, double value) {
        wanted = value;
        index = element;
        return Double.isFinite(value) && search();
    }

    /** As the other, for a time. */
    public boolean solve(int element, UtcTime time) {
        wantedTime.copyFrom(time);
        return time.isValid() && solve(element, 0);
    }

    /** Returns the refusal of a value for which the search failed. */
    public IllegalArgumentException refusal() {
        return new IllegalArgumentException(
                "no raw value of '" + field + "' converts to " + (wantedTime.isValid() ? wantedTime : wanted));
    }

    /** Keeps an element's value until the packet is written, since its conversion reads other fields. */
    public void keep(int element, double value) {
        wanted = value;
        if (!Double.isFinite(value)) {
            throw refusal();
        }
        if (element >= pending.length) {
            int from = pending.length;
            pending = Arrays.copyOf(pending, Math.max(element + 1, 2 * from));
            forgetFrom(from);
        }
        pending[element] = value;
    }

    /** Forgets an element's kept value. */
    public void forget(int element) {
        if (element < pending.length) {
            pending[element] = Double.NaN;
        }
    }

    /** Forgets the kept values from an element on. */
    public void forgetFrom(long element) {
        Arrays.fill(pending, (int) Math.min(element, pending.length), pending.length, Double.NaN);
    }

    /** Finds the raw value of each that is kept. */
    public void solveDeferred() {
        for (int element = 0; element < pending.length; element++) {
            if (!Double.isNaN(pending[element]) && !solve(element, pending[element])) {
                throw refusal();
            }
        }
    }

    private boolean search() {
        for (int bits : GRIDS) {
            if (scan(bits) || (bits == 0 && (isJustBeyond(least, least + 1) || isJustBeyond(most, most - 1)))) {
                trial.miss(found, index);
                return true;
            }
        }
        return false;
    }

    private boolean scan(int bits) {
        long low = least;
        double lowMiss = trial.miss(low, index);
        while (low < most) {
            long high = bits == 0 ? most : next(low, bits);
            double highMiss = trial.miss(high, index);
            if ((lowMiss == 0 || side(lowMiss) != side(highMiss)) && bisect(low, lowMiss, high, highMiss)) {
                return true;
            }
            low = high;
            lowMiss = highMiss;
        }
        return false;
    }

    private long next(long raw, int bits) {
        int size = Long.SIZE - Long.numberOfLeadingZeros(raw < 0 ? ~raw : raw);
        long step = 1L << Math.max(0, size - bits);
        return raw > most - step ? most : raw + step;
    }

    /** A conversion may have no value for some raw ones, so the edge of those is narrowed down as a root is. */
    private boolean bisect(long from, double fromMiss, long to, double toMiss) {
        long low = from;
        long high = to;
        double lowMiss = fromMiss;
        double highMiss = toMiss;
        while (low + 1 < high && lowMiss != 0 && highMiss != 0) {
            long middle = (low >> 1) + (high >> 1) + (low & high & 1);
            double miss = trial.miss(middle, index);
            if (side(miss) == side(lowMiss) || (Double.isNaN(lowMiss) && side(miss) != side(highMiss))) {
                low = middle;
                lowMiss = miss;
            } else {
                high = middle;
                highMiss = miss;
            }
        }
        boolean takesLow = Double.isNaN(highMiss) || Math.abs(lowMiss) <= Math.abs(highMiss);
        found = takesLow ? low : high;
        if (Math.abs(takesLow ? lowMiss : highMiss) <= ROUNDING * Math.abs(wanted)) {
            return true;
        }
        // A pole or a jump changes the sign too, but then the steps to either side are unlike this one.
        double step = highMiss - lowMiss;
        return Double.isFinite(step) && (isLike(step, low, -1) || isLike(step, high, 1) || least + 1 == most);
    }

    /** Tells whether the next change beyond a raw value goes the same way as a step, and is not far smaller. */
    private boolean isLike(double step, long raw, int direction) {
        double here = trial.miss(raw, index);
        // Runs of doubles round to the same float.
        for (long far = 1; far > 0 && (direction < 0 ? raw >= least + far : raw <= most - far); far <<= 1) {
            double change = direction * (trial.miss(raw + direction * far, index) - here);
            if (change != 0) {
                return change / step >= 0.25 && (far == 1 || isReal);
            }
        }
        return false;
    }

    /** Takes an end of the range for a value that lies within half a step of it. */
    private boolean isJustBeyond(long end, long inner) {
        double miss = trial.miss(end, index);
        double step = trial.miss(inner, index) - miss;
        found = end;
        return Double.isFinite(step) && Math.abs(miss) <= Math.abs(step) / 2;
    }

    private static int side(double miss) {
        return Double.isNaN(miss) ? 2 : (int) Math.signum(miss);
    }
}
