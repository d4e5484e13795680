package io.apidae.runtime.simd;

/**
 * One decoder's kernel. A stream starts on the plain one; once it has shown itself long, the vector kernel is warmed up,
 * and then takes over. Both give the same results.
 *
 * @param <K> what the kernels have in common
 */
public final class KernelChoice<K> {
    private final VectorSupport<K> support;
    private K kernel;
    private long workLeft;
    private boolean isFinal;

    /** Starts on a plain kernel, which does so much work before vectors are tried. */
    public KernelChoice(K plain, VectorSupport<K> support, long workBeforeVectors) {
        this.support = support;
        kernel = plain;
        workLeft = workBeforeVectors;
    }

    /** Returns the kernel for the next piece of work, of this size. */
    public K next(long work) {
        if (!isFinal) {
            workLeft -= work;
            isFinal = workLeft <= 0 && support.isSettled();
            K vectors = isFinal ? support.kernelIfWarm() : null;
            kernel = vectors == null ? kernel : vectors;
        }
        return kernel;
    }
}
