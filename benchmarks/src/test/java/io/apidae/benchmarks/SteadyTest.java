package io.apidae.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SteadyTest {
    @Test
    void theFigureLeavesOutTheWarmUpAndTellsHowLongTheSlowestForkTook() {
        assertThat(Steady.of(List.of(
                        new double[] {1, 98, 100, 100, 102, 100, 99, 100},
                        new double[] {1, 2, 40, 100, 100, 101, 100, 100})))
                .isEqualTo(new Steady(100, 0.6));
    }

    @Test
    void aRunThatIsStillRisingIsTold() {
        assertThat(Steady.isRising(new double[] {1, 1, 1, 1, 1, 1, 5, 5})).isTrue();
        assertThat(Steady.isRising(new double[] {1, 1, 1, 5, 5, 5, 5, 5})).isFalse();
    }
}
