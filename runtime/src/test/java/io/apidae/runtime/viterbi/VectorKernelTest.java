package io.apidae.runtime.viterbi;

import java.util.Objects;

class VectorKernelTest extends KernelContract {
    @Override
    Kernel kernel() {
        return Objects.requireNonNull(Viterbi.VECTORS.kernelIfPresent(), "run with --add-modules jdk.incubator.vector");
    }
}
