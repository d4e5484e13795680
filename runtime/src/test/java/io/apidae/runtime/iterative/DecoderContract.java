package io.apidae.runtime.iterative;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Jvm;
import io.apidae.testing.Seeds;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for a tuned decoder, on each of its kernels, beside its plain twin in floating point. */
public abstract class DecoderContract {
    private static final int FRAMES = 60;

    /** A code, and an Eb/N0 at which a good share of its frames are lost. */
    public record Case(IterativeCode code, double decibels) {}

    protected abstract List<Case> cases();

    /** Returns the twin's best guess at each bit of the frame. */
    protected abstract boolean[] decodePlainly(IterativeCode code, double[] likelihoods);

    /** Returns a class that prints what {@link KernelComparison} finds. */
    protected abstract Class<?> comparison();

    @Test
    void losesNoMoreFramesThanItsTwinDoesOnASignalThatIsWeakerByATenthOfADecibel() {
        for (Case each : cases()) {
            IterativeCode.Encoder encoder = each.code.newEncoder();
            IterativeCode.Decoder decoder = each.code.newDecoder();
            Random random = Seeds.random(1);
            byte[] data = new byte[each.code.dataBytes()];
            int lost = 0;
            int lostByTwin = 0;
            for (int frame = 0; frame < FRAMES; frame++) {
                NoisyFrame sample = NoisyFrame.of(each.code, encoder, random);
                if (decoder.decode(sample.symbols(each.decibels), 0, data, 0) == IterativeCode.FAILED) {
                    lost++;
                } else {
                    assertThat(data).isEqualTo(sample.data());
                }
                boolean[] guess = decodePlainly(each.code, sample.likelihoods(each.decibels - 0.1));
                lostByTwin += IntStream.range(0, guess.length)
                                .allMatch(i -> guess[i] == sample.data()[i / 8] << 24 << i % 8 < 0)
                        ? 0
                        : 1;
            }
            assertThat(lostByTwin).as("the twin at %s dB", each.decibels).isBetween(1, FRAMES - 10);
            assertThat(lost).as("at %s dB", each.decibels).isLessThanOrEqualTo(lostByTwin);
        }
    }

    @Test
    void convergesOnNeitherNoiseNorErasures() {
        for (Case each : cases()) {
            IterativeCode.Decoder decoder = each.code.newDecoder();
            byte[] symbols = new byte[each.code.symbols()];
            Random random = Seeds.random(2);
            for (int frame = 0; frame < 5; frame++) {
                assertThat(decoder.decode(symbols, 0, new byte[each.code.dataBytes()], 0))
                        .isEqualTo(IterativeCode.FAILED);
                random.nextBytes(symbols);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    @EnabledOnOs(architectures = {"amd64", "x86_64", "aarch64"})
    void givesTheSameFramesOnVectorsOfEachWidth(int bytes) throws Exception {
        assertThat(Jvm.onClassPath(comparison(), Jvm.VECTORS, "-XX:MaxVectorSize=" + bytes))
                .endsWith("alike on decoded and on lost frames");
    }
}
