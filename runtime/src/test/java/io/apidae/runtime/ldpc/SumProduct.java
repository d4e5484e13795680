package io.apidae.runtime.ldpc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Belief propagation by the tanh rule, one check after another, as the textbooks have it. */
final class SumProduct {
    private static final double CERTAIN = 30;
    private static final double SUREST_PRODUCT = 1 - 1e-12;

    private SumProduct() {}

    static boolean[] decode(LdpcCode code, double[] likelihoods) {
        List<int[]> checks = code.parityChecks();
        // Positive for 0.
        double[] beliefs = new double[code.checks.width() * code.checks.size()];
        Arrays.fill(beliefs, 0, code.leadingZeros, CERTAIN);
        IntStream.range(0, code.sentBits).forEach(i -> beliefs[code.leadingZeros + i] = -likelihoods[i]);
        double[][] messages =
                checks.stream().map(bits -> new double[bits.length]).toArray(double[][]::new);
        int iterations = 0;
        do {
            for (int check = 0; check < messages.length; check++) {
                update(checks.get(check), messages[check], beliefs);
            }
        } while (++iterations < 50
                && checks.stream()
                        .anyMatch(bits -> IntStream.of(bits)
                                                .filter(bit -> beliefs[bit] < 0)
                                                .count()
                                        % 2
                                == 1));
        boolean[] data = new boolean[8 * code.dataBytes()];
        IntStream.range(0, data.length).forEach(i -> data[i] = beliefs[code.leadingZeros + i] < 0);
        return data;
    }

    private static void update(int[] bits, double[] messages, double[] beliefs) {
        double[] tanh = new double[bits.length];
        for (int i = 0; i < bits.length; i++) {
            beliefs[bits[i]] -= messages[i];
            tanh[i] = 1 - 2 / (1 + Math.exp(beliefs[bits[i]]));
        }
        for (int i = 0; i < bits.length; i++) {
            double product = SUREST_PRODUCT;
            for (int other = 0; other < bits.length; other++) {
                product *= other == i ? 1 : tanh[other];
            }
            messages[i] = Math.log((1 + product) / (1 - product));
            beliefs[bits[i]] += messages[i];
        }
    }
}
