package io.apidae.probe;

import io.apidae.schema.model.Range;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Row;
import io.apidae.schema.table.RowType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a row says that its field must read. Each method returns what is wrong, if anything. */
final class Expectation {
    private static final double TOLERANCE = 1e-9;
    private static final int DIGITS_THAT_MAY_BE_ROUNDED = 6;

    private static final double TIME_RESOLUTION = 1.5e-9;
    private static final double MONTH = 30 * 86_400;
    private static final int MOST_LEAP_SECONDS = 40;

    /** The microseconds of a millisecond: no counter of a time code runs out sooner. */
    private static final int SHORTEST_COUNTER = 1000;

    private final Row row;
    private final RowType type;
    private final long start;

    Expectation(Row row, long start) {
        this.row = row;
        this.type = row.type();
        this.start = start;
    }

    Optional<String> ofRaw(long pattern, Decoder decoder, String field) {
        Object found = decoder.raw(field);
        if (found instanceof Snapshot.Time) {
            // A time code shows its counters only through the time.
            return ofConverted(pattern, decoder, field);
        }
        Number expected = type.decode(pattern);
        boolean right = found instanceof Boolean flag
                ? flag == (pattern != 0) && (type.kind() == RowType.Kind.BOOL || expected.equals(bit(flag)))
                : expected.equals(found);
        return unless(right, "raw " + expected, field, found).map(fault -> fault + likelyCause(pattern, found));
    }

    private static BigInteger bit(boolean flag) {
        return flag ? BigInteger.ONE : BigInteger.ZERO;
    }

    private String likelyCause(long pattern, @Nullable Object found) {
        if (found instanceof BigInteger number && number.signum() != 0 && !type.isReal()) {
            long bits = number.longValue() & type.mask();
            if (bits == pattern) {
                return " (they differ in sign)";
            } else if (type.bits() % 8 == 0 && bits == Long.reverseBytes(pattern) >>> (64 - type.bits())) {
                return " (they differ in byte order)";
            }
        }
        return "";
    }

    Optional<String> ofConverted(long pattern, Decoder decoder, String field) {
        Object found = decoder.converted(field);
        Number raw = type.decode(pattern);
        boolean flag = type.kind() == RowType.Kind.BOOL;
        if (row.formula()) {
            return Optional.empty();
        } else if (found instanceof Snapshot.Time time
                && decoder.convertedAtStart(field) instanceof Snapshot.Time from) {
            return ofTime(raw.doubleValue(), from, time, field);
        } else if (!row.coefficients().isEmpty()) {
            double expected = polynomial(raw.doubleValue(), false);
            double tolerance = TOLERANCE * polynomial(raw.doubleValue(), true);
            boolean right = found instanceof Number number
                    && (!Double.isFinite(tolerance) || Math.abs(number.doubleValue() - expected) <= tolerance);
            return unless(right, expected + " from raw " + raw, field, found);
        } else if (!row.states().isEmpty() && !(flag && found instanceof Boolean)) {
            return ofLabel((BigInteger) raw, field, found);
        } else if (found instanceof Snapshot.Label) {
            return flag
                    ? Optional.empty()
                    : Optional.of("the decoder labels '" + field + "', but the row has no states");
        }
        boolean right = found instanceof Boolean
                || raw.equals(found)
                || (found instanceof Double number && number == raw.doubleValue());
        return unless(right, raw + ", as the row has no conversion", field, found);
    }

    private Optional<String> ofLabel(BigInteger raw, String field, @Nullable Object found) {
        String expected = row.states().stream()
                .filter(state -> state.values().contains(Range.of(raw)))
                .map(Row.State::label)
                .findFirst()
                .orElse(null);
        String label = found instanceof Snapshot.Label labelled ? labelled.text() : null;
        boolean right = (expected == null || label == null)
                ? Objects.equals(expected, label)
                : labelKey(expected).equals(labelKey(label));
        return unless(right, (expected == null ? "no label" : "the label " + expected) + " for " + raw, field, found);
    }

    /** A leading minus is no mere punctuation, and neither is a label that holds nothing else. */
    private static String labelKey(String label) {
        String key = CellText.key(label);
        return key.isEmpty() ? label : (label.startsWith("-") ? "-" : "") + key;
    }

    private Optional<String> ofTime(double raw, Snapshot.Time from, Snapshot.Time time, String field) {
        if (row.coefficients().isEmpty()) {
            return Optional.of("'" + field + "' is a time, so the row needs its seconds per count, such as c1=1");
        }
        double step = polynomial(raw, false) - polynomial(type.decode(start).doubleValue(), false);
        double moved = (time.second() - from.second()) + (time.nano() - from.nano()) / 1e9;
        double error = Math.abs(moved - step);
        // UTC falls behind a count of GPS or TAI seconds by whole leap seconds.
        if (Math.abs(step) > MONTH && error <= MOST_LEAP_SECONDS) {
            error = Math.abs(error - Math.rint(error));
        }
        boolean right = time.valid()
                ? error <= TIME_RESOLUTION + 1e-12 * Math.abs(step)
                : Double.isNaN(raw) || Math.abs(raw) >= SHORTEST_COUNTER;
        return unless(right && from.valid(), step + " s after " + from, field, time);
    }

    static Optional<String> ofExample(Row.Example example, @Nullable Object found) {
        BigDecimal expected = example.number();
        boolean right;
        if (expected != null) {
            double rounding = expected.precision() < DIGITS_THAT_MAY_BE_ROUNDED
                    ? 0
                    : expected.ulp().doubleValue() / 2;
            right = found instanceof Number number
                    && Math.abs(number.doubleValue() - expected.doubleValue())
                            <= rounding + TOLERANCE * Math.abs(expected.doubleValue());
        } else if (example.text().equals("NaN")) {
            right = found instanceof Double number && number.isNaN();
        } else {
            // Instant reads a leap second as the second before it.
            right = found instanceof Snapshot.Time time
                    && time.valid()
                    && Instant.parse(time.text()).equals(Instant.parse(example.text()))
                    && time.text().contains(":60") == example.text().contains(":60");
        }
        return right
                ? Optional.empty()
                : Optional.of("the example gives " + example.text() + ", but the decoder gives " + found);
    }

    /** With {@code magnitudes}, gives the size of the terms, which bounds the rounding of their sum. */
    private double polynomial(double raw, boolean magnitudes) {
        double sum = 0;
        for (int power = 0; power < row.coefficients().size(); power++) {
            double term = row.coefficients().get(power) * Math.pow(raw, power);
            sum += magnitudes ? Math.abs(term) : term;
        }
        return sum;
    }

    private static Optional<String> unless(boolean right, String expected, String field, @Nullable Object found) {
        return right
                ? Optional.empty()
                : Optional.of("expected " + expected + ", but '" + field + "' "
                        + (found == null ? "is absent" : "reads " + found));
    }
}
