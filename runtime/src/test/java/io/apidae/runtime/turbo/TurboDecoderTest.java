package io.apidae.runtime.turbo;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.iterative.DecoderContract;
import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.iterative.KernelComparison;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurboDecoderTest extends DecoderContract {
    @Test
    void thePermutationBeginsAsPublished() {
        assertThat(IntStream.range(0, 8).map(new TurboCode(1784, 2)::permuted))
                .containsExactly(3, 170, 299, 466, 595, 762, 891, 1058);
    }

    @Override
    protected List<Case> cases() {
        return List.of(new Case(new TurboCode(1784, 2), 0.8), new Case(new TurboCode(1784, 6), -0.35));
    }

    @Override
    protected boolean[] decodePlainly(IterativeCode code, double[] likelihoods) {
        return Bcjr.decode((TurboCode) code, likelihoods);
    }

    @Override
    protected Class<?> comparison() {
        return Probe.class;
    }

    static final class Probe {
        public static void main(String[] args) {
            TrellisKernel vectors = Objects.requireNonNull(TurboDecoder.VECTORS.kernelIfPresent());
            KernelComparison comparison = new KernelComparison();
            for (TurboCode code : List.of(
                    new TurboCode(1784, 2), new TurboCode(1784, 6), new TurboCode(3568, 3), new TurboCode(1784, 4))) {
                comparison.compare(code, on(new TrellisKernel(), code), on(vectors, code));
            }
            System.out.println(comparison);
        }

        private static IterativeCode.Decoder on(TrellisKernel kernel, TurboCode code) {
            TurboDecoder decoder = new TurboDecoder(code);
            return (symbols, at, data, offset) -> decoder.decode(kernel, symbols, at, data, offset);
        }
    }
}
