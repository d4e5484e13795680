package io.apidae.runtime.ldpc;

import io.apidae.runtime.iterative.DecoderContract;
import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.iterative.KernelComparison;
import java.util.List;
import java.util.Objects;

class LdpcDecoderTest extends DecoderContract {
    @Override
    protected List<Case> cases() {
        return List.of(new Case(new Ar4ja(1024, 1), 0.9), new Case(new Ar4ja(1024, 4), 2.6), new Case(new C2(), 3.55));
    }

    @Override
    protected boolean[] decodePlainly(IterativeCode code, double[] likelihoods) {
        return SumProduct.decode((LdpcCode) code, likelihoods);
    }

    @Override
    protected Class<?> comparison() {
        return Probe.class;
    }

    static final class Probe {
        public static void main(String[] args) {
            LayerKernel vectors = Objects.requireNonNull(LdpcDecoder.VECTORS.kernelIfPresent());
            KernelComparison comparison = new KernelComparison();
            for (LdpcCode code : List.of(new Ar4ja(1024, 1), new Ar4ja(1024, 4), new Ar4ja(4096, 2), new C2())) {
                comparison.compare(code, on(new LayerKernel(), code), on(vectors, code));
            }
            System.out.println(comparison);
        }

        private static IterativeCode.Decoder on(LayerKernel kernel, LdpcCode code) {
            LdpcDecoder decoder = new LdpcDecoder(code);
            return (symbols, at, data, offset) -> decoder.decode(kernel, symbols, at, data, offset);
        }
    }
}
