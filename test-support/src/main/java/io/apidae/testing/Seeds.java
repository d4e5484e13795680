package io.apidae.testing;

import java.util.Random;
import java.util.stream.IntStream;

/**
 * The seeds of random trials. {@code -Dapidae.seed=N} gives every trial another one, and {@code -Dapidae.fuzz=N} runs N
 * times the rounds.
 */
public final class Seeds {
    private static final long BASE = Long.getLong("apidae.seed", 0);
    private static final int LENGTH = Integer.getInteger("apidae.fuzz", 1);
    private static final int MOST_FAILURES = 10;

    private Seeds() {}

    /** One round of a test. */
    @FunctionalInterface
    public interface Trial {
        void run(long seed) throws Exception;
    }

    /** The seed of a round. With no {@code apidae.seed} it is the round's number. */
    public static long of(long round) {
        // The odd stride keeps the rounds of neighbouring seeds from overlapping.
        return round + BASE * 0xD1B5_4A32_D192_ED03L;
    }

    /** A generator for a test that draws all its trials from one. */
    public static Random random(long round) {
        return new Random(of(round));
    }

    /** How many rounds to run, given how many an ordinary build runs. */
    public static int rounds(int brief) {
        return Math.multiplyExact(brief, LENGTH);
    }

    /** Runs a trial on the seed of each round, from round 0. */
    public static void each(int briefRounds, Trial trial) {
        each(IntStream.range(0, rounds(briefRounds)), trial);
    }

    /** Runs the given rounds. It goes on after a failure, so that the first few show together. */
    public static void each(IntStream rounds, Trial trial) {
        AssertionError first = null;
        for (int round : rounds.toArray()) {
            try {
                trial.run(of(round));
            } catch (Exception | AssertionError | VirtualMachineError e) {
                String how = "round " + round + ", repeated by -Dapidae.seed=" + BASE + " -Dapidae.fuzz=" + LENGTH;
                AssertionError failure = new AssertionError(how + ": " + e, e);
                if (first == null) {
                    first = failure;
                } else {
                    first.addSuppressed(failure);
                }
                if (1 + first.getSuppressed().length == MOST_FAILURES) {
                    break;
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
