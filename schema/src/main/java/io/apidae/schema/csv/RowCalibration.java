package io.apidae.schema.csv;

import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Limits;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.Sheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a row's raw value stands for.
 *
 * @param unread the cells that could not be converted, for the field's description
 */
record RowCalibration(List<EnumDef.Entry> states, Calibration calibration, List<String> unread) {
    private static final Pattern DISPLAY = Pattern.compile("(?i)hex|dec|decimal|bin|binary|raw|no|identity|x|dn");
    private static final Pattern KIND =
            Pattern.compile("(?i)((un)?segmented[_ ]?)?poly(nomial)?|linear|analog|formula|enum|states?|discrete");
    private static final Pattern TERM = Pattern.compile("(?i)[ca]([12]?[0-9])=(.+)");
    private static final Pattern POINT = Pattern.compile("\\(\\s*([^(),\\s]+)\\s*,\\s*([^(),\\s]+)\\s*\\)[,;\\s]*");
    private static final List<ColumnRole> TERMS = List.copyOf(EnumSet.range(ColumnRole.C0, ColumnRole.C7));

    static RowCalibration of(RowCells row, long bits) {
        List<String> unread = new ArrayList<>();
        List<Conversion> conversions = new ArrayList<>(termColumns(row).stream().toList());
        List<EnumDef.Entry> states = States.parse(row.columns().cell(row.line(), ColumnRole.STATES), bits)
                .orElse(List.of());
        if (states.isEmpty() && row.has(ColumnRole.STATES)) {
            row.warning(
                    ColumnRole.STATES,
                    "'" + row.text(ColumnRole.STATES)
                            + "' is no list such as '0=OFF; 1=ON', so the field has no labels");
            unread.add("States: " + row.text(ColumnRole.STATES));
        }
        List<Sheet.Cell> cells = row.columns().cells(row.line(), ColumnRole.CONVERSION).stream()
                .filter(cell -> !DISPLAY.matcher(cell.text()).matches())
                .toList();
        SideSheets.Entry side = row.side();
        states = states.isEmpty() ? List.copyOf(side.states) : states;
        boolean lost = false;
        for (Sheet.Cell cell : cells) {
            boolean givenElsewhere = cells.size() > 1
                    || !conversions.isEmpty()
                    || row.has(ColumnRole.STATES)
                    || row.has(ColumnRole.C1)
                    || side.isConverted
                    || (!side.states.isEmpty() && cell.text().matches("(?i)enum|states?|discrete"));
            if (givenElsewhere && KIND.matcher(cell.text()).matches()) {
                continue;
            }
            try {
                conversions.add(conversion(cell, row));
            } catch (IllegalArgumentException e) {
                Optional<List<EnumDef.Entry>> labels = States.parse(cell, bits)
                        .filter(list -> list.size() > 1)
                        .filter(list ->
                                list.stream().allMatch(state -> state.label().matches("(?s).*\\p{L}.*")));
                if (states.isEmpty() && labels.isPresent()) {
                    states = labels.get();
                } else {
                    row.diagnostics()
                            .warning(
                                    cell.place(),
                                    "the conversion '" + cell.text() + "' is left out: "
                                            + (KIND.matcher(cell.text()).matches()
                                                    ? "it names only a kind, and no sheet gives the rest"
                                                    : e.getMessage()));
                    unread.add("Conversion: " + cell.text());
                    lost = true;
                }
            }
        }
        List<Conversion.Case> cases = conversions.isEmpty()
                ? sideConversions(row)
                : List.of(new Conversion.Case(row.line().place(), null, conversions.get(0)));
        if (conversions.size() > 1 || (!conversions.isEmpty() && side.isConverted)) {
            row.error(ColumnRole.CONVERSION, "the row has two conversions; keep one, or add --column ignore=HEADING");
        } else if (!cases.isEmpty() && !states.isEmpty()) {
            row.warning(ColumnRole.STATES, "a field has a conversion or states, not both; the states are left out");
            unread.add("States: " + row.text(ColumnRole.STATES));
            states = List.of();
        }
        // The unit and limits are those of the converted value, and would mislead beside the raw one.
        boolean raw = lost && cases.isEmpty();
        Limits own = limits(row);
        Limits limits = own == null ? side.limits : own;
        if (raw && (row.has(ColumnRole.UNIT) || limits != null)) {
            row.warning(ColumnRole.NAME, "the field stays raw, so it has no unit or limits");
            unread.add(row.has(ColumnRole.UNIT) ? "Unit when converted: " + row.text(ColumnRole.UNIT) : "");
        }

        return new RowCalibration(
                states,
                raw
                        ? Calibration.PLAIN
                        : new Calibration(
                                null,
                                cases,
                                null,
                                null,
                                limits,
                                side.unit.isEmpty() ? row.text(ColumnRole.UNIT) : side.unit),
                unread);
    }

    /** Where the row says that its field is not converted, the row stands. */
    private static List<Conversion.Case> sideConversions(RowCells row) {
        String kind = row.columns().written(row.line(), ColumnRole.CONVERSION).text();
        if (!row.side().conversions.isEmpty() && kind.matches("(?i)none|states?")) {
            row.warning(
                    ColumnRole.CONVERSION,
                    "this row says '" + kind + "', so the conversion that another sheet gives it is left out");
            return List.of();
        }
        return List.copyOf(row.side().conversions);
    }

    private static Optional<Conversion> termColumns(RowCells row) {
        TreeMap<Integer, Double> terms = new TreeMap<>();
        TERMS.forEach(role -> number(row, role).ifPresent(value -> terms.put(TERMS.indexOf(role), value)));
        for (ColumnRole role : TERMS) {
            Sheet.Cell cell = row.columns().written(row.line(), role);
            if (!terms.isEmpty()
                    && !cell.isEmpty()
                    && !row.has(role)
                    && (TERMS.indexOf(role) < 2 || cell.text().matches("(?i)n/a"))) {
                row.warning(
                        role,
                        row.columns().heading(role).text() + " is '" + cell.text()
                                + "' beside a coefficient that is a number, so its term is "
                                + (role == ColumnRole.C1 && terms.lastKey() == 0 ? "taken to be x" : "left out"));
            }
        }
        if (terms.isEmpty() || terms.equals(Map.of(0, 0.0, 1, 1.0)) || terms.equals(Map.of(1, 1.0))) {
            return Optional.empty();
        } else if (terms.values().stream().allMatch(term -> term == 0)) {
            row.warning(ColumnRole.NAME, "every coefficient is zero, which is taken to mean no conversion");
            return Optional.empty();
        } else if (terms.lastKey() == 0 && !row.has(ColumnRole.C1)) {
            row.warning(ColumnRole.C0, "the conversion has no term in x, so c1 is taken as 1");
            terms.put(1, 1.0);
        }
        return Optional.of(polynomial(terms));
    }

    private static Conversion conversion(Sheet.Cell cell, RowCells row) {
        String text = cell.text().replaceAll("\\s*([=:])\\s*", "$1");
        List<String> words = List.of(text.replaceAll("^\\[|]$", "").strip().split(",?[;\\s]+|,(?=[cCaA][0-9])", -1));
        TreeMap<Integer, Double> terms = new TreeMap<>();
        if (words.stream().allMatch(TERM.asMatchPredicate())) {
            for (String word : words) {
                int equals = word.indexOf('=');
                putOnce(terms, Integer.valueOf(word.substring(1, equals)), word.substring(equals + 1));
            }
            return polynomial(terms);
        } else if (words.size() > 1 && words.stream().allMatch(word -> word.matches("[-+−]?[.0-9][-+.,0-9eE]*"))) {
            words.forEach(word -> putOnce(terms, terms.size(), word));
            row.diagnostics()
                    .warning(
                            cell.place(), "'" + cell.text() + "' is read as c0, c1 and so on, the constant term first");
            return polynomial(terms);
        }
        List<String> points =
                List.of(POINT.matcher(text).replaceAll("$1=$2 ").strip().split(",?[;\\s]+", -1));
        if (points.size() > 1 && points.stream().allMatch(point -> point.matches("[-+.0-9eE]+[=:][-+−.,0-9eE]+"))) {
            TreeMap<Double, Double> table = new TreeMap<>();
            points.stream()
                    .map(point -> point.split("[=:]", -1))
                    .forEach(point -> putOnce(table, CellText.number(point[0]).doubleValue(), point[1]));
            return new Conversion.Table(List.copyOf(table.keySet()), List.copyOf(table.values()), false, false);
        }
        return new Conversion.Formula(Formulas.translate(cell, row.text(ColumnRole.NAME)));
    }

    private static <K> void putOnce(Map<K, Double> into, K key, String value) {
        if (into.put(key, CellText.number(value).doubleValue()) != null) {
            throw new IllegalArgumentException(key + " is given twice");
        }
    }

    private static Conversion polynomial(TreeMap<Integer, Double> terms) {
        while (terms.size() > 1 && terms.lastEntry().getValue() == 0) {
            terms.pollLastEntry();
        }
        return new Conversion.Polynomial(IntStream.rangeClosed(0, terms.lastKey())
                .mapToObj(power -> terms.getOrDefault(power, 0.0))
                .toList());
    }

    private static @Nullable Limits limits(RowCells row) {
        Limits.Band warning = band(row, ColumnRole.WARNING_LOW, ColumnRole.WARNING_HIGH);
        Limits.Band alarm = band(row, ColumnRole.ALARM_LOW, ColumnRole.ALARM_HIGH);
        return warning.equals(Limits.Band.OPEN) && alarm.equals(Limits.Band.OPEN)
                ? null
                : new Limits(Limits.Band.OPEN, alarm, warning);
    }

    private static Limits.Band band(RowCells row, ColumnRole low, ColumnRole high) {
        Limits.Band band = new Limits.Band(
                number(row, low).orElse(Double.NEGATIVE_INFINITY),
                number(row, high).orElse(Double.POSITIVE_INFINITY));
        if (band.low() > band.high()) {
            row.error(low, "the low limit, " + row.text(low) + ", is above the high one, " + row.text(high));
        }
        return band;
    }

    private static Optional<Double> number(RowCells row, ColumnRole role) {
        return row.parse(role, text -> CellText.number(text).doubleValue());
    }

    boolean isPlain() {
        return states.isEmpty() && calibration.conversions().isEmpty() && calibration.limits() == null;
    }
}
