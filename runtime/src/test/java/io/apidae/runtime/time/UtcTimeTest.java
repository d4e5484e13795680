package io.apidae.runtime.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UtcTimeTest {
    private static final LeapSeconds LEAPS = LeapSeconds.builtIn();
    private static final Epoch GPS = Epoch.parse("gps");
    private static final Epoch UNIX = Epoch.parse("unix");
    private static final Epoch UTC_1958 = Epoch.parse("1958 utc");
    private static final DateTimeFormatter NINE_DIGITS =
            new DateTimeFormatterBuilder().appendInstant(9).toFormatter(Locale.ROOT);

    private final UtcTime time = new UtcTime();

    @ParameterizedTest
    @CsvSource({
        // GPS weeks 1024 and 2048 began 13 and 18 seconds before midnight UTC.
        "gps, 619315200, 1999-08-21T23:59:47.500000000Z",
        "gps, 1238630400, 2019-04-06T23:59:42.500000000Z",
        // Week 1930 began on 2017-01-01 at second 1167264000, when GPS time was 17 seconds ahead.
        "gps, 1167264016, 2016-12-31T23:59:59.500000000Z",
        "gps, 1167264017, 2016-12-31T23:59:60.500000000Z",
        "gps, 1167264018, 2017-01-01T00:00:00.500000000Z",
        // 2017-01-01 is 21550 days from 1958, and TAI - UTC became 37 seconds.
        "1958, 1861920036, 2016-12-31T23:59:60.500000000Z",
        "1958, 1861920037, 2017-01-01T00:00:00.500000000Z",
        "unix, 1483228800, 2017-01-01T00:00:00.500000000Z",
        "unix, 4294967295, 2106-02-07T06:28:15.500000000Z",
        "unix, -1, 1969-12-31T23:59:59.500000000Z",
        "2000-01-01T11:59:27.816 tai, 0, 2000-01-01T11:58:56.316000000Z"
    })
    void convertsCountsOfSecondsToUtc(String epochText, long seconds, String utc) {
        Epoch epoch = Epoch.parse(epochText);

        assertThat(time.setCuc(seconds, 0x80_0000, 24, epoch, LEAPS)).hasToString(utc);
        assertThat(time.setSeconds(seconds + 0.5, epoch, LEAPS)).hasToString(utc);
        assertThat(time.toInstant()).isEqualTo(Instant.parse(utc));
        assertThat(time.isLeapSecond()).isEqualTo(utc.contains(":60"));
    }

    @ParameterizedTest
    @CsvSource({
        "1958 utc, 23109, 7, 137, 16, 2021-04-09T00:00:00.007137000Z",
        "1958 utc, 0, 1, 0, 0, 1958-01-01T00:00:00.001000000Z",
        "1958 utc, 0, 0, 1499, 32, 1958-01-01T00:00:00.000000001Z",
        "1958 utc, 0, 0, 1500, 32, 1958-01-01T00:00:00.000000002Z",
        "1958 utc, 21549, 86400000, 0, 16, 2016-12-31T23:59:60.000000000Z",
        "1958 utc, 21549, 86400999, 999, 16, 2016-12-31T23:59:60.999999000Z",
        "1958 utc, 21548, 86399999, 999999999, 32, 2016-12-31T00:00:00.000000000Z",
        "1958 utc, 21549, 86399999, 999999999, 32, 2016-12-31T23:59:60.000000000Z",
        "1958 utc, 21549, 86400999, 999999999, 32, 2017-01-01T00:00:00.000000000Z",
        "1958, 21550, 36250, 0, 16, 2016-12-31T23:59:60.250000000Z",
        "2000-01-01, -1, 0, 0, 0, 1999-12-31T00:00:00.000000000Z",
        "1958 utc, 21549, 86401000, 0, 16, invalid",
        "1958 utc, 0, 4294967295, 0, 16, invalid",
        "1958 utc, 0, -1, 0, 16, invalid",
        "1958 utc, 0, 0, 1000, 16, invalid",
        "1958 utc, 0, 0, 1000000000, 32, invalid",
        "1958 utc, 16777215, 0, 0, 0, invalid",
        "1958 utc, 144115188075855872, 0, 0, 0, invalid",
        "1958, 21549, 86400000, 0, 16, invalid",
        "2000-01-01T12:00:00Z, 0, 86400000, 0, 16, invalid"
    })
    void convertsDaySegmentedCodesToUtc(String epoch, long days, long millis, long sub, int subBits, String utc) {
        assertThat(time.setCds(days, millis, sub, subBits, Epoch.parse(epoch), LEAPS))
                .hasToString(utc);
    }

    @Property
    void roundsFineTimeOfAnyWidthAsExactArithmeticDoes(@ForAll long bits, @ForAll @IntRange(max = 56) int width) {
        long fine = bits & ((1L << width) - 1);
        long nanos = BigDecimal.valueOf(fine)
                .movePointRight(9)
                .divide(BigDecimal.valueOf(1L << width), 0, RoundingMode.HALF_UP)
                .longValueExact();

        assertThat(time.setCuc(0, fine, width, UNIX, LEAPS).epochNanos()).isEqualTo(nanos);
    }

    @Property
    void printsAnyTimeAsJavaTimeDoes(
            @ForAll @LongRange(min = -62_135_596_800L, max = 253_402_300_799L) long second,
            @ForAll @IntRange(max = 999_999_999) int nano) {
        long fine = Math.round(nano / 1e9 * (1L << 40));

        assertThat(time.setCuc(second, fine, 40, UNIX, LEAPS))
                .hasToString(NINE_DIGITS.format(Instant.ofEpochSecond(second, nano)));
    }

    @Test
    void printsEveryDayOfAWholeGregorianCycle() {
        for (LocalDate day = LocalDate.of(1900, 1, 1); day.getYear() <= 2300; day = day.plusDays(1)) {
            String text = time.setCds(day.toEpochDay(), 0, 0, 0, UNIX, LEAPS).toString();
            assertThat(text).startsWith(day.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY,
                1e300,
                -1e300,
                253_402_300_800.0,
                -62_135_596_800.5
            })
    void secondsOutsideTheYearsOneTo9999AreInvalidInEveryForm(double seconds) {
        time.setSeconds(1.5, UNIX, LEAPS).setSeconds(seconds, UNIX, LEAPS);

        assertThat(time.isValid()).isFalse();
        assertThat(time.unixSeconds()).isNaN();
        assertThat(time.epochSecond()).isEqualTo(Long.MIN_VALUE);
        assertThat(time.epochNanos()).isEqualTo(Long.MIN_VALUE);
        assertThat(time.format(new byte[40], 3)).isEqualTo(3);
        assertThatThrownBy(time::toInstant).isInstanceOf(DateTimeException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gps", "1958", "unix"})
    void countsThatOverflowAreInvalid(String epoch) {
        assertThat(time.setSeconds(Long.MAX_VALUE, Epoch.parse(epoch), LEAPS)).hasToString("invalid");
        assertThat(time.setSeconds(Long.MIN_VALUE, Epoch.parse(epoch), LEAPS)).hasToString("invalid");
        assertThat(time.setCuc(0, 256, 8, Epoch.parse(epoch), LEAPS)).hasToString("invalid");
    }

    @Test
    void epochNanosNeverWrapsAround() {
        assertThat(time.setSeconds(9_223_372_036L, UNIX, LEAPS).epochNanos()).isEqualTo(9_223_372_036_000_000_000L);
        assertThat(time.setSeconds(9_223_372_036.875, UNIX, LEAPS).epochNanos()).isEqualTo(Long.MIN_VALUE);
        assertThat(time.setSeconds(-9_223_372_037L, UNIX, LEAPS).epochNanos()).isEqualTo(Long.MIN_VALUE);
    }

    @Test
    void aTimeBefore1970HasANegativeSecondAndAPositiveFraction() {
        time.setSeconds(-0.25, UNIX, LEAPS);

        assertThat(time.epochSecond()).isEqualTo(-1);
        assertThat(time.nano()).isEqualTo(750_000_000);
        assertThat(time.epochNanos()).isEqualTo(-250_000_000);
        assertThat(time.unixSeconds()).isEqualTo(-0.25);
    }

    @Test
    void formatsAtAnOffsetAndReturnsTheEnd() {
        byte[] text = ".".repeat(33).getBytes(StandardCharsets.US_ASCII);

        assertThat(time.setSeconds(1e9, UNIX, LEAPS).format(text, 2)).isEqualTo(2 + UtcTime.TEXT_LENGTH);
        assertThat(text).asString(StandardCharsets.US_ASCII).isEqualTo("..2001-09-09T01:46:40.000000000Z.");
    }

    @Test
    void refusesWidthsThatNoTimeCodeHas() {
        assertThatIllegalArgumentException().isThrownBy(() -> time.setCuc(0, 0, 57, GPS, LEAPS));
        assertThatIllegalArgumentException().isThrownBy(() -> time.setCds(0, 0, 0, 8, GPS, LEAPS));
    }

    @Test
    void allocatesNothingOnceWarm() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] text = new byte[UtcTime.TEXT_LENGTH];
        long least = Long.MAX_VALUE;
        // The JVM itself allocates a little when it first links or compiles a method.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                time.setCuc(1_167_264_000 + i, i, 24, GPS, LEAPS).format(text, 0);
                time.setCds(21_549, 86_399_000 + 50 * i, i, 16, UTC_1958, LEAPS).format(text, 0);
                time.setSeconds(1e9 / i, GPS, LEAPS).format(text, 0);
                time.setSeconds(i, UNIX, LEAPS).format(text, 0);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void timesCompareAsValuesThroughALeapSecond() {
        Epoch epoch = Epoch.parse("2016-12-31");
        List<UtcTime> times = Stream.of(86_399_000, 86_399_900, 86_400_100)
                .map(millis -> new UtcTime().setCds(0, millis, 0, 0, epoch, LeapSeconds.builtIn()))
                .collect(Collectors.toList());
        times.add(0, new UtcTime());
        times.add(UtcTime.of(Instant.parse("2017-01-01T00:00:00Z")));
        assertThat(times).isSorted().doesNotHaveDuplicates();
        assertThat(times)
                .allSatisfy(time -> assertThat(time.copy())
                        .isNotSameAs(time)
                        .isEqualTo(time)
                        .hasSameHashCodeAs(time));
    }
}
