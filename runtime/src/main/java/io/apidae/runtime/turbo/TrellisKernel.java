package io.apidae.runtime.turbo;

import static io.apidae.runtime.turbo.Trellis.METRICS;
import static io.apidae.runtime.turbo.Trellis.STATES;
import static io.apidae.runtime.turbo.Trellis.WINDOWS;

/**
 * The BCJR algorithm in logarithms, on 16-bit metrics.
 *
 * <p>States 2j and 2j + 1 lead to j and j + 8, by branches whose outputs are all opposite, so one metric serves all
 * four. The logarithm of a sum is taken for the greatest of its terms' logarithms and their mean plus {@link #LIFT}; both
 * sums of such a pair of states have the same mean. Metrics are twice a log-likelihood ratio, and relative to state 0.
 */
class TrellisKernel {
    /** What stands for a log-likelihood ratio of 1. */
    static final int UNIT = 16;

    // These keep a sum of two paths' metrics within 16 bits.
    static final int SUREST_SYMBOL = 127;
    static final int SUREST_EXTRINSIC = 400;
    static final int NO_PATH = -16_000;

    static final int LIFT = 26;
    static final int PAIRS = STATES / 2;

    /** Fills in a trellis's metrics, posteriors and what it passes on; returns the size of the least sure posterior. */
    int decode(Trellis trellis) {
        for (int step = 0; step < trellis.steps; step++) {
            findBranches(trellis, step);
            stepForward(trellis.forward, trellis.branches, step);
        }
        int least = Integer.MAX_VALUE;
        for (int step = trellis.steps - 1; step >= 0; step--) {
            findBranches(trellis, step);
            for (int window = 0; window < WINDOWS; window++) {
                least = Math.min(least, stepBack(trellis, step, window));
            }
        }
        return least;
    }

    /** For pair j, the metric of the branch from state 2j to state j. */
    private static void findBranches(Trellis trellis, int step) {
        short[] branches = trellis.branches;
        for (int window = 0, at = step * WINDOWS; window < WINDOWS; window++, at++) {
            int alike = trellis.prior[at] + trellis.outputs[2][at];
            int unlike = trellis.prior[at] - trellis.outputs[2][at];
            int sum = trellis.outputs[1][at] + trellis.outputs[3][at];
            int difference = trellis.outputs[1][at] - trellis.outputs[3][at];
            branches[window] = (short) (-alike - sum);
            branches[window + WINDOWS] = (short) (unlike + sum);
            branches[window + 2 * WINDOWS] = (short) (-unlike - difference);
            branches[window + 3 * WINDOWS] = (short) (alike + difference);
            branches[window + 4 * WINDOWS] = (short) (sum - alike);
            branches[window + 5 * WINDOWS] = (short) (unlike - sum);
            branches[window + 6 * WINDOWS] = (short) (difference - unlike);
            branches[window + 7 * WINDOWS] = (short) (alike - difference);
        }
    }

    private static void stepForward(short[] forward, short[] branches, int step) {
        int from = step * METRICS;
        for (int pair = 0; pair < PAIRS * WINDOWS; pair += WINDOWS) {
            for (int window = 0; window < WINDOWS; window++) {
                int base = forward[from + window];
                int even = forward[from + 2 * pair + window] - base;
                int odd = forward[from + 2 * pair + WINDOWS + window] - base;
                int branch = branches[pair + window];
                int mean = ((even + odd) >> 1) + LIFT;
                forward[from + METRICS + pair + window] = (short) max(max(even + branch, odd - branch), mean);
                forward[from + METRICS + METRICS / 2 + pair + window] =
                        (short) max(max(even - branch, odd + branch), mean);
            }
        }
    }

    private static int stepBack(Trellis trellis, int step, int window) {
        short[] backward = trellis.backward;
        int after = (step + 1) % 2 * METRICS + window;
        int before = step % 2 * METRICS + window;
        int base = backward[after];
        // The paths of input 0 and of input 1, which change places with each pair.
        int straight = NO_PATH;
        int crossed = NO_PATH;
        for (int pair = 0; pair < PAIRS * WINDOWS; pair += WINDOWS) {
            int low = backward[after + pair] - base;
            int high = backward[after + METRICS / 2 + pair] - base;
            int branch = trellis.branches[pair + window];
            int mean = ((low + high) >> 1) + LIFT;
            backward[before + 2 * pair] = (short) max(max(low + branch, high - branch), mean);
            backward[before + 2 * pair + WINDOWS] = (short) max(max(low - branch, high + branch), mean);
            int even = trellis.forward[step * METRICS + 2 * pair + window];
            int odd = trellis.forward[step * METRICS + 2 * pair + WINDOWS + window];
            mean += (even + odd) >> 1;
            int next = logSum(straight, max(max(even + low, odd + high), mean) + branch);
            straight = logSum(crossed, max(max(even + high, odd + low), mean) - branch);
            crossed = next;
        }
        int at = step * WINDOWS + window;
        int posterior = (crossed - straight) >> 1;
        int extrinsic = Math.max(-SUREST_EXTRINSIC, Math.min(SUREST_EXTRINSIC, posterior - trellis.prior[at]));
        trellis.posterior[at] = (short) posterior;
        trellis.passed[at] = (short) (trellis.outputs[0][at] + extrinsic);
        return Math.abs(posterior);
    }

    private static int logSum(int one, int other) {
        return max(max(one, other), ((one + other) >> 1) + LIFT);
    }

    /** With no branch, which the processor could not foresee. */
    private static int max(int one, int other) {
        int less = one - other;
        return one - (less & (less >> 31));
    }
}
