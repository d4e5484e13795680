package io.apidae.runtime.framing;

/** How often each of a few outcomes has come of late, on top of what is expected of any stream. */
final class Frequencies {
    // The counts are halved here, so that a stream may change its habits and nothing becomes unthinkable.
    private static final int MEMORY = 512;

    private final double[] prior;
    private final double priorTotal;
    private final int[] counts;
    private int total;

    /** The prior is in made-up observations of each outcome. */
    Frequencies(double... prior) {
        this.prior = prior;
        double sum = 0;
        for (double each : prior) {
            sum += each;
        }
        priorTotal = sum;
        counts = new int[prior.length];
    }

    void add(int outcome) {
        counts[outcome]++;
        if (++total == MEMORY) {
            total = 0;
            for (int i = 0; i < counts.length; i++) {
                counts[i] /= 2;
                total += counts[i];
            }
        }
    }

    double share(int outcome) {
        return (counts[outcome] + prior[outcome]) / (total + priorTotal);
    }

    /** Returns how unlikely an outcome is, in bits. */
    double surprise(int outcome) {
        return -HeaderModel.log2(share(outcome));
    }

    /** As the other; for a newcomer, no more than a bit above what it is in any stream. */
    double surprise(int outcome, boolean ofNewcomer) {
        return Math.min(
                surprise(outcome), ofNewcomer ? 1 + HeaderModel.log2(priorTotal / prior[outcome]) : Double.MAX_VALUE);
    }
}
