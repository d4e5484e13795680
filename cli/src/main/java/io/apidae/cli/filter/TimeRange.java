package io.apidae.cli.filter;

import io.apidae.cli.console.CommandException;
import io.apidae.runtime.time.UtcTime;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The span from {@code --from} up to, but without, {@code --to}. */
public final class TimeRange {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?(Z|[+-]\\d\\d:\\d\\d)?)?");
    private static final int NANOS_PER_SECOND = 1_000_000_000;

    private final Moment from;
    private final Moment to;

    /** Reads the ends, either of which may be left open. */
    public TimeRange(@Nullable String from, @Nullable String to) {
        this.from = from == null ? new Moment(Long.MIN_VALUE, 0) : parse("--from", from);
        this.to = to == null ? new Moment(Long.MAX_VALUE, 0) : parse("--to", to);
        if (!this.to.isAfter(this.from.second, this.from.nanos)) {
            throw CommandException.wrongCall("--to must be later than --from");
        }
    }

    public boolean contains(UtcTime time) {
        int nanos = time.nano() + (time.isLeapSecond() ? NANOS_PER_SECOND : 0);
        return !from.isAfter(time.epochSecond(), nanos) && to.isAfter(time.epochSecond(), nanos);
    }

    private static Moment parse(String flag, String text) {
        String advice = flag + ": '" + text + "' is not a UTC time such as 2024-08-16, 2024-08-16T12:00 or"
                + " 2024-08-16T12:00:00.5Z";
        Matcher parts = TIME.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw CommandException.wrongCall(advice);
        }
        try {
            long minute = LocalDate.parse(parts.group(1))
                    .toEpochSecond(
                            LocalTime.parse(Objects.requireNonNullElse(parts.group(2), "00:00")),
                            ZoneOffset.of(Objects.requireNonNullElse(parts.group(5), "Z")));
            int second = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0"));
            int nanos =
                    Integer.parseInt((Objects.requireNonNullElse(parts.group(4), "") + "000000000").substring(0, 9));
            if (second < 60) {
                return new Moment(minute + second, nanos);
            } else if (second == 60 && (minute + second) % 86_400 == 0) {
                return new Moment(minute + 59, NANOS_PER_SECOND + nanos);
            }
        } catch (DateTimeException e) {
            throw CommandException.wrongCall(advice);
        }
        throw CommandException.wrongCall(advice);
    }

    /** A leap second is the second before it, with more than a second of nanoseconds. */
    private record Moment(long second, int nanos) {
        boolean isAfter(long otherSecond, int otherNanos) {
            return second > otherSecond || (second == otherSecond && nanos > otherNanos);
        }
    }
}
