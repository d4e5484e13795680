package io.apidae.schema.table;

import io.apidae.schema.model.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells that say what a row's raw value stands for. */
final class CalibrationCells {
    private static final int HIGHEST_POWER = 29;
    private static final Pattern STATE = Pattern.compile("(?s)([^=.]+)(?:\\.\\.([^=]+))?=([^=]+)");

    private CalibrationCells() {}

    static List<Double> coefficients(String text) {
        List<Double> coefficients = new ArrayList<>();
        CellText.pairs(text, "c0=-40 c1=0.05").forEach((name, value) -> {
            if (!name.matches("[cC][0-9]+")) {
                throw new IllegalArgumentException("'" + name + "' is not a coefficient; they are c0, c1 and so on");
            }
            int power = CellText.integer(name.substring(1), 0, HIGHEST_POWER);
            while (coefficients.size() <= power) {
                coefficients.add(0.0);
            }
            coefficients.set(power, CellText.number(value).doubleValue());
        });
        return List.copyOf(coefficients);
    }

    static List<Row.State> states(String text, RowType type) {
        List<Row.State> states = new ArrayList<>();
        for (String entry : text.split("[;\\n]", -1)) {
            if (entry.isBlank()) {
                continue;
            }
            Matcher parts = STATE.matcher(entry.strip());
            if (!parts.matches()) {
                throw new IllegalArgumentException(
                        "expected states such as '0=OFF; 2..7=SCIENCE', not '" + entry.strip() + "'");
            }
            BigInteger low = CellText.integer(parts.group(1));
            BigInteger high = parts.group(2) == null ? low : CellText.integer(parts.group(2));
            Range values = new Range(held(low, type), held(high, type));
            if (values.low().compareTo(values.high()) > 0
                    || states.stream().anyMatch(state -> state.values().overlaps(values))) {
                throw new IllegalArgumentException("the state " + values + " runs backwards or is given twice");
            }
            states.add(new Row.State(values, parts.group(3).strip()));
        }
        return List.copyOf(states);
    }

    private static BigInteger held(BigInteger value, RowType type) {
        if (!(type.decode(type.encode(new BigDecimal(value))) instanceof BigInteger held)) {
            throw new IllegalArgumentException("a float has no states");
        }
        return held;
    }

    static List<Row.Example> examples(String text, RowType type) {
        List<Row.Example> examples = new ArrayList<>();
        CellText.pairs(text, "600=25.85").forEach((raw, value) -> {
            long bits = type.encode(CellText.number(raw));
            if (value.equalsIgnoreCase("NaN")) {
                examples.add(new Row.Example(bits, null, "NaN"));
            } else if (value.contains(":")) {
                examples.add(new Row.Example(bits, null, time(value)));
            } else {
                examples.add(new Row.Example(bits, CellText.number(value), value));
            }
        });
        return List.copyOf(examples);
    }

    private static String time(String text) {
        try {
            Objects.requireNonNull(Instant.parse(text));
            return text;
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("'" + text + "' is not a UTC time such as 2024-08-16T12:00:00.5Z", e);
        }
    }

    static Row.Constant constant(String text, RowType type) {
        int slash = text.indexOf('/');
        return slash < 0
                ? new Row.Constant(type.encode(CellText.number(text)), type.mask())
                : new Row.Constant(
                        type.encode(CellText.number(text.substring(0, slash))),
                        type.encode(CellText.number(text.substring(slash + 1))));
    }
}
