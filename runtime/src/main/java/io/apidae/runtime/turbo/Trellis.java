package io.apidae.runtime.turbo;

import java.util.Arrays;

/**
 * What is known of one encoder's run. The run is cut into windows that are decoded side by side, each from the metrics
 * that its neighbours had at the last iteration. An array has a row for each step of a window, and a column for each
 * window. Likelihoods are log ratios, positive for 1.
 */
final class Trellis {
    /** Fixed, so that the result is the same on every processor. */
    static final int WINDOWS = 32;

    static final int STATES = 16;

    /** The size of the metrics of all states, at one step of every window. */
    static final int METRICS = STATES * WINDOWS;

    /** The metric of a state that the encoder cannot be in. */
    private static final short IMPOSSIBLE = -2000;

    final int steps;

    /** From the channel, for each output; zero where it is not sent. */
    final short[][] outputs;

    /** The input's likelihood by the channel and the other decoder. */
    final short[] prior;

    /** The input's likelihood by all that is known. */
    final short[] posterior;

    /** The other decoder's next prior. Past the last row lie those of its inputs that this encoder does not share. */
    final short[] passed;

    /** The forward metrics before each step, and after the last. The two decoders share them. */
    final short[] forward;

    /** The backward metrics after and before a step, by turns. */
    final short[] backward = new short[2 * METRICS];

    /** One step's branch metrics, for each pair of states. */
    final short[] branches = new short[METRICS / 2];

    private final short[] firsts = new short[METRICS];
    private final short[] lasts = new short[METRICS];

    Trellis(int steps, short[] forward) {
        this.steps = steps;
        this.forward = forward;
        outputs = new short[TurboCode.OUTPUTS][steps * WINDOWS];
        prior = new short[steps * WINDOWS];
        posterior = new short[steps * WINDOWS];
        passed = new short[(steps + 2) * WINDOWS];
    }

    /** Returns the place in an array of a step of the whole run. */
    int place(int step) {
        return step % steps * WINDOWS + step / steps;
    }

    /** Forgets the states at the windows' edges, but that the run begins and ends in state 0. */
    void reset() {
        Arrays.fill(firsts, (short) 0);
        Arrays.fill(lasts, (short) 0);
        for (int row = WINDOWS; row < METRICS; row += WINDOWS) {
            firsts[row] = IMPOSSIBLE;
            lasts[row + WINDOWS - 1] = IMPOSSIBLE;
        }
    }

    /** Decodes every window, and returns the size of the least sure posterior. */
    int decode(TrellisKernel kernel) {
        System.arraycopy(firsts, 0, forward, 0, METRICS);
        System.arraycopy(lasts, 0, backward, steps % 2 * METRICS, METRICS);
        int least = kernel.decode(this);
        for (int row = 0; row < METRICS; row += WINDOWS) {
            System.arraycopy(forward, steps * METRICS + row, firsts, row + 1, WINDOWS - 1);
            System.arraycopy(backward, row + 1, lasts, row, WINDOWS - 1);
        }
        return least;
    }
}
