package io.apidae.runtime.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.time.Epoch;
import io.apidae.runtime.time.LeapSeconds;
import io.apidae.runtime.time.UtcTime;
import io.apidae.testing.Seeds;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimesTest {
    @Test
    void ticksGiveTheNearestNanosecondEvenBesideAHalf() {
        Random random = Seeds.random(1);
        Epoch unix = Epoch.parse("unix");
        for (int round = 0; round < Seeds.rounds(20_000); round++) {
            long perSecond = round % 2 == 0
                    ? 2_000_000_000L * (1 + random.nextInt(1_000_000_000))
                    : 1 + (random.nextLong() >>> (2 + random.nextInt(62)));
            long ticks = round % 2 == 0
                    ? perSecond / 2_000_000_000L * (random.nextInt() | 1) + random.nextInt(3) - 1
                    : random.nextLong() % (Math.min(perSecond, 1L << 32) << 30);
            long nanos = BigDecimal.valueOf(ticks)
                    .movePointRight(9)
                    .divide(BigDecimal.valueOf(perSecond), 0, ticks < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP)
                    .longValueExact();
            assertThat(Times.ticks(new UtcTime(), ticks, perSecond, 7, unix, LeapSeconds.builtIn())
                            .epochNanos())
                    .as("%d / %d", ticks, perSecond)
                    .isEqualTo(nanos + 7_000_000_000L);
        }
    }
}
