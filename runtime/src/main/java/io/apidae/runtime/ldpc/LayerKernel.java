package io.apidae.runtime.ldpc;

/**
 * Belief propagation over one layer, check by check. A belief is a log-likelihood ratio, positive for 0.
 *
 * <p>A check sends its least sure bit the box-plus of all the others, and the rest that of all. This is the rule A-Min*
 * of Jones, Vallés, Smith and Villasenor (2003), which costs one box-plus for each edge. The box-plus takes
 * ln(1 + e^-x) for a parabola that ends at {@link #KNEE}.
 */
class LayerKernel {
    /** What stands for a log-likelihood ratio of 1. */
    static final int UNIT = 32;

    static final int KNEE = 106;
    static final int PARABOLA_BITS = 9;
    static final int SUREST = 30 * UNIT;

    /** The most checks that a kernel takes at once. No two that are so close share a bit, so all kernels agree. */
    static final int MOST_LANES = 32;

    /** Returns where a column's beliefs begin. Behind them stands a copy of the first few; and around both, room. */
    static int start(int column, int size) {
        return column * (size + 3 * MOST_LANES) + MOST_LANES;
    }

    /**
     * Brings the beliefs of a layer's bits up to date.
     *
     * @param starts where each edge's column begins
     * @param messages what the layer's checks last sent, in an order of the kernel's choice
     */
    void update(short[] beliefs, short[] messages, int[] starts, int[] shifts, int size) {
        for (int check = 0, sent = 0; check < size; check++, sent += starts.length) {
            int least = SUREST;
            int others = SUREST;
            int signs = 0;
            for (int edge = 0; edge < starts.length; edge++) {
                int heard = beliefs[starts[edge] + wrap(check + shifts[edge], size)] - messages[sent + edge];
                signs ^= heard;
                int apart = Math.abs(heard) - least;
                others = boxPlus(others, least + (apart & ~(apart >> 31)));
                least += apart & (apart >> 31);
            }
            int all = boxPlus(others, least);
            for (int edge = 0; edge < starts.length; edge++) {
                int bit = starts[edge] + wrap(check + shifts[edge], size);
                int heard = beliefs[bit] - messages[sent + edge];
                int sign = (signs ^ heard) >> 31;
                int message = ((Math.abs(heard) == least ? others : all) ^ sign) - sign;
                messages[sent + edge] = (short) message;
                beliefs[bit] = (short) (heard + message);
            }
        }
    }

    /** Tells whether each of a layer's checks holds, on bits none of which is in the balance. */
    boolean holds(short[] beliefs, int[] starts, int[] shifts, int size) {
        int faults = 0;
        for (int check = 0; check < size && faults >= 0; check++) {
            int signs = 0;
            for (int edge = 0; edge < starts.length; edge++) {
                int belief = beliefs[starts[edge] + wrap(check + shifts[edge], size)];
                signs ^= belief;
                faults |= Math.abs(belief) - 1;
            }
            faults |= signs;
        }
        return faults >= 0;
    }

    static int wrap(int index, int size) {
        return index - (size & ~((index - size) >> 31));
    }

    private static int boxPlus(int one, int other) {
        int sum = Math.min(one + other, KNEE);
        int difference = Math.min(Math.abs(one - other), KNEE);
        return Math.min(one, other) - (((sum - difference) * (2 * KNEE - sum - difference)) >> PARABOLA_BITS);
    }
}
