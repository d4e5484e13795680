package io.apidae.runtime.turbo;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turbo decoding in exact probabilities over the whole frame, for the ten iterations of the published curves. */
final class Bcjr {
    private static final int[] TAPS = {0b10011, 0b11011, 0b10101, 0b11111};
    private static final double SUREST = 40;

    private Bcjr() {}

    static boolean[] decode(TurboCode code, double[] likelihoods) {
        int steps = code.bits + 4;
        double[][][] heard = new double[2][steps][4];
        for (int i = 0; i < likelihoods.length; i++) {
            int output = code.pattern[i % code.pattern.length];
            heard[output / 4][i / code.symbolsPerBit][output % 4] = likelihoods[i];
        }
        double[] beliefs = IntStream.range(0, code.bits)
                .mapToDouble(bit -> heard[0][bit][0])
                .toArray();
        double[][] extrinsic = new double[2][code.bits];
        for (int turn = 0; turn < 20; turn++) {
            int own = turn % 2;
            int[] order = IntStream.range(0, code.bits)
                    .map(step -> own == 0 ? step : code.permuted(step))
                    .toArray();
            for (int step = 0; step < code.bits; step++) {
                heard[own][step][0] = beliefs[order[step]] - extrinsic[own][step];
            }
            double[] posterior = posterior(heard[own]);
            for (int step = 0; step < code.bits; step++) {
                extrinsic[own][step] = Math.max(-SUREST, Math.min(SUREST, posterior[step] - heard[own][step][0]));
                beliefs[order[step]] = heard[own][step][0] + extrinsic[own][step];
            }
        }
        boolean[] data = new boolean[code.bits];
        IntStream.range(0, data.length).forEach(bit -> data[bit] = beliefs[bit] > 0);
        return data;
    }

    /** A branch is the five bits of the register: it leads from the state of its low four to that of its high four. */
    private static double[] posterior(double[][] heard) {
        double[][] weights = Stream.of(heard).map(Bcjr::weights).toArray(double[][]::new);
        double[][] forward = new double[heard.length + 1][16];
        forward[0][0] = 1;
        for (int step = 0; step < heard.length; step++) {
            for (int branch = 0; branch < 32; branch++) {
                forward[step + 1][branch >> 1] += forward[step][branch & 15] * weights[step][branch];
            }
            normalize(forward[step + 1]);
        }
        double[] posterior = new double[heard.length];
        double[] after = forward[0];
        for (int step = heard.length - 1; step >= 0; step--) {
            double[] before = new double[16];
            double[] inputs = new double[2];
            for (int branch = 0; branch < 32; branch++) {
                double onward = weights[step][branch] * after[branch >> 1];
                before[branch & 15] += onward;
                inputs[output(branch, 0)] += forward[step][branch & 15] * onward;
            }
            posterior[step] = Math.log(inputs[1] / inputs[0]);
            after = normalize(before);
        }
        return posterior;
    }

    private static double[] weights(double[] heard) {
        double[] weights = new double[32];
        Arrays.fill(weights, 1);
        for (int output = 0; output < TAPS.length; output++) {
            double odds = Math.exp(heard[output]);
            for (int branch = 0; branch < 32; branch++) {
                weights[branch] *= output(branch, output) == 1 ? odds : 1;
            }
        }
        return weights;
    }

    private static int output(int branch, int output) {
        return Integer.bitCount(branch & TAPS[output]) & 1;
    }

    private static double[] normalize(double[] states) {
        double sum = 0;
        for (double state : states) {
            sum += state;
        }
        for (int state = 0; state < states.length; state++) {
            states[state] /= sum;
        }
        return states;
    }
}
