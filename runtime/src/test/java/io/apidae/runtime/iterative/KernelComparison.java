package io.apidae.runtime.iterative;

import io.apidae.testing.Seeds;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Decodes the same noisy frames on two kernels, in a JVM that has no test library. */
public final class KernelComparison {
    private final Set<String> findings = new TreeSet<>();

    /** Takes one frame that is lost, and then a few at a signal that grows until they are not. */
    public void compare(IterativeCode code, IterativeCode.Decoder plain, IterativeCode.Decoder vectors) {
        IterativeCode.Encoder encoder = code.newEncoder();
        Random random = Seeds.random(3);
        byte[][] data = new byte[2][code.dataBytes()];
        for (double decibels : new double[] {-1, 1.5, 2.5, 4, 30}) {
            byte[] symbols = NoisyFrame.of(code, encoder, random).symbols(decibels);
            int result = plain.decode(symbols, 0, data[0], 0);
            boolean isAlike = result == vectors.decode(symbols, 0, data[1], 0) && Arrays.equals(data[0], data[1]);
            findings.add(!isAlike ? "DIFFERING" : result == IterativeCode.FAILED ? "lost" : "decoded");
        }
    }

    @Override
    public String toString() {
        return "alike on " + String.join(" and on ", findings) + " frames";
    }
}
