package io.apidae.schema.yaml;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Limits;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads enums, conversions and limits. */
final class CalibrationReader {
    private static final Pattern COEFFICIENT = Pattern.compile("[cC]([0-9]|[12][0-9])");

    private CalibrationReader() {}

    static Calibration read(Keys keys, String path, Definitions found) {
        keys.atMostOneOf("enum", "poly", "formula", "table", "convert");
        List<Conversion.Case> conversions = new ArrayList<>();
        conversion(keys).ifPresent(only -> conversions.add(new Conversion.Case(keys.place(), null, only)));
        for (Value entry : keys.get("convert").map(Value::list).orElse(List.of())) {
            Keys branch = entry.keys().as(Section.CONVERSION_CASE);
            branch.atMostOneOf("poly", "formula", "table");
            conversion(branch)
                    .ifPresentOrElse(
                            conversion -> conversions.add(
                                    new Conversion.Case(entry.place(), branch.expression("if"), conversion)),
                            () -> entry.error("a case of 'convert' needs 'poly', 'formula' or 'table'"));
        }
        keys.get("unit").ifPresent(Value::warnOfCurlyQuotes);
        return new Calibration(
                enumName(keys, path, found),
                List.copyOf(conversions),
                keys.reference("epoch"),
                keys.reference("scale"),
                keys.get("limits").map(CalibrationReader::limits).orElse(null),
                keys.text("unit"));
    }

    /** Returns the enum that a field names, or that it spells out and which is then named by its path. */
    static @Nullable Text enumName(Keys keys, String path, Definitions found) {
        Optional<Value> inline = keys.get("enum").filter(Value::isMap);
        if (inline.isEmpty()) {
            return keys.reference("enum");
        }
        found.enums().add(enumeration(inline.get().place(), path, inline.get()));
        return new Text(inline.get().place(), path);
    }

    static EnumDef enumeration(Place place, String name, Value definition) {
        List<EnumDef.Entry> entries = new ArrayList<>();
        for (Value.Entry entry : definition.entries()) {
            String label = entry.value().verbatim();
            entry.value().warnOfCurlyQuotes();
            if (entry.value().isBlank()) {
                entry.key()
                        .error("'" + entry.key().text() + "' has no label; put a label that holds a comma in quotes");
            } else {
                entry.key()
                        .range()
                        .ifPresent(values ->
                                entries.add(new EnumDef.Entry(entry.key().place(), values, label)));
            }
        }
        return new EnumDef(place, name, List.copyOf(entries));
    }

    private static Optional<Conversion> conversion(Keys keys) {
        keys.needs("interpolation", "table");
        keys.needs("extrapolate", "table");
        return keys.get("poly")
                .map(CalibrationReader::polynomial)
                .or(() -> keys.get("formula").map(formula -> new Conversion.Formula(formula.expression())))
                .or(() -> keys.get("table").map(points -> table(points, keys)));
    }

    private static Conversion polynomial(Value terms) {
        TreeMap<Integer, Double> byPower = new TreeMap<>();
        for (Value.Entry term : terms.entries()) {
            String key = term.key().text();
            if (!COEFFICIENT.matcher(key).matches()) {
                term.key()
                        .error("unknown key '" + key + "'; "
                                + (term.value().isBlank()
                                        ? "write decimals with a point, not a comma"
                                        : "a polynomial has c0 (the constant term) to c29"));
            } else if (byPower.put(
                            Integer.valueOf(key.substring(1)), term.value().real())
                    != null) {
                term.key().error("the key '" + key + "' is given twice");
            }
        }
        if (terms.isBlank() || (terms.isMap() && terms.entries().isEmpty())) {
            terms.error("the polynomial has no coefficient; write it as {c0: -40, c1: 0.05}");
        }
        int degree = byPower.isEmpty() ? 0 : byPower.lastKey();
        return new Conversion.Polynomial(IntStream.rangeClosed(0, degree)
                .mapToObj(power -> byPower.getOrDefault(power, 0.0))
                .toList());
    }

    private static Conversion table(Value points, Keys keys) {
        TreeMap<Double, Double> byRaw = new TreeMap<>();
        for (Value.Entry point : points.entries()) {
            if (byRaw.put(point.key().real() + 0.0, point.value().real()) != null) {
                point.key()
                        .errorOnce("the table has two points at " + point.key().text());
            }
        }
        if (points.entries().size() < 2) {
            points.errorOnce("a table needs at least two points, as {0: -40, 4095: 85}");
        }
        return new Conversion.Table(
                List.copyOf(byRaw.keySet()),
                List.copyOf(byRaw.values()),
                keys.oneOf("interpolation", "linear", "step").equals("step"),
                keys.flag("extrapolate"));
    }

    private static Limits limits(Value definition) {
        Keys keys = definition.keys().as(Section.LIMITS);
        Limits limits = new Limits(band(keys, "valid"), band(keys, "alarm"), band(keys, "warning"));
        Limits.Band alarm = limits.alarm();
        Limits.Band warning = limits.warning();
        boolean inside = (Double.isFinite(warning.low()) && alarm.low() > warning.low())
                || (Double.isFinite(warning.high()) && alarm.high() < warning.high());
        if (inside
                && Stream.of("alarm", "warning")
                        .flatMap(key -> keys.get(key).orElseThrow().list().stream())
                        .noneMatch(Value::isFaulty)) {
            keys.get("alarm")
                    .orElseThrow()
                    .warning("an alarm limit lies inside the warning limits, so on that side no value is a warning;"
                            + " each pair holds the values that pass, and 'alarm' is the wider: are the two swapped?");
        }
        return limits;
    }

    private static Limits.Band band(Keys keys, String key) {
        Value pair = keys.get(key).orElse(null);
        if (pair == null) {
            return Limits.Band.OPEN;
        }
        if (!pair.isList() || pair.list().size() != 2) {
            pair.error("'" + key + "' must be [lowest, highest], with null for an open end");
            return Limits.Band.OPEN;
        }
        Limits.Band band = new Limits.Band(
                end(pair.list().get(0), Double.NEGATIVE_INFINITY),
                end(pair.list().get(1), Double.POSITIVE_INFINITY));
        if (band.low() > band.high() && pair.list().stream().noneMatch(Value::isFaulty)) {
            pair.error("the lowest value of '" + key + "', " + band.low() + ", is above its highest, " + band.high());
        }
        return band;
    }

    private static double end(Value value, double open) {
        return value.text().equalsIgnoreCase("null") || value.text().equals("~") ? open : value.real();
    }
}
