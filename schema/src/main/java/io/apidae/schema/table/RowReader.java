package io.apidae.schema.table;

import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one row of an ICD table, and reports each cell that is wrong. */
final class RowReader {
    private static final Pattern RANGE = Pattern.compile("\\[\\s*([0-9]+)\\s*\\.\\.\\s*([0-9]+)\\s*]");
    private static final int MOST_ELEMENTS = 1_000_000;

    private final Sheet.Line line;
    private final Map<TableColumn, Integer> columns;
    private final Diagnostics diagnostics;
    private boolean sound = true;

    RowReader(Sheet.Line line, Map<TableColumn, Integer> columns, Diagnostics diagnostics) {
        this.line = line;
        this.columns = columns;
        this.diagnostics = diagnostics;
    }

    Optional<Row> read(int origin) {
        long position = origin + position();
        boolean placed = sound;
        sound = true;
        int size = size();
        RowType type = sound
                ? parse(TableColumn.TYPE, text -> RowType.parse(text, size)).orElse(null)
                : null;
        if (cell(TableColumn.TYPE).isEmpty()) {
            error(TableColumn.TYPE, "the row has no type");
        }
        boolean formula = cell(TableColumn.COEFFICIENTS).text().equalsIgnoreCase("formula");
        List<Double> coefficients = formula
                ? List.of()
                : parse(TableColumn.COEFFICIENTS, CalibrationCells::coefficients)
                        .orElse(List.of());
        if (type == null) {
            return Optional.empty();
        }
        checkCellsSuit(type, formula);
        Optional<Row.Constant> constant = parse(TableColumn.CONSTANT, text -> CalibrationCells.constant(text, type));
        Row row = new Row(
                line.place(),
                cell(TableColumn.FIELD).text(),
                cell(TableColumn.NAME).text(),
                elements(position, type.bits()),
                type,
                cell(TableColumn.UNIT).text(),
                coefficients,
                formula,
                parse(TableColumn.STATES, text -> CalibrationCells.states(text, type))
                        .orElse(List.of()),
                parse(TableColumn.EXAMPLES, text -> CalibrationCells.examples(text, type))
                        .orElse(List.of()),
                parse(TableColumn.VALUE, text -> type.encode(CellText.number(text)))
                        .or(() -> constant.map(Row.Constant::bits))
                        .orElse(null),
                constant.orElse(null),
                cell(TableColumn.ERRATUM).text());
        return sound && placed ? Optional.of(row) : Optional.empty();
    }

    private long position() {
        boolean byByte = !cell(TableColumn.BYTE).isEmpty();
        boolean byBit = !cell(TableColumn.BIT).isEmpty();
        if (cell(TableColumn.POSITION).isEmpty() != (byByte || byBit)) {
            error(TableColumn.POSITION, "the row needs either a position, or a byte and bit");
        }
        return count(TableColumn.POSITION, 0, Caps.MESSAGE_BITS)
                + 8L * count(TableColumn.BYTE, 0, Caps.MESSAGE_BYTES)
                + count(TableColumn.BIT, 0, byByte ? 7 : Caps.MESSAGE_BITS);
    }

    private int size() {
        int bits = count(TableColumn.SIZE, 1, Caps.MESSAGE_BITS);
        int bytes = count(TableColumn.BYTES, 1, Caps.MESSAGE_BYTES);
        if (bits != 0 && bytes != 0 && bits != 8 * bytes) {
            error(TableColumn.BYTES, bytes + " bytes are not " + bits + " bits");
        }
        return Math.max(bits, 8 * bytes);
    }

    /** A cell that the probe would pass over must not look as if it had been checked. */
    private void checkCellsSuit(RowType type, boolean formula) {
        RowType.Kind kind = type.kind();
        if (cell(TableColumn.FIELD).isEmpty() && kind != RowType.Kind.SPARE && kind != RowType.Kind.OPAQUE) {
            error(TableColumn.FIELD, "the row names no field; if it has none, its type is 'spare'");
        }
        if (formula && cell(TableColumn.EXAMPLES).isEmpty()) {
            error(TableColumn.COEFFICIENTS, "a formula is checked by examples, and the row has none");
        }
        List<TableColumn> unchecked = new ArrayList<>();
        if (!kind.isNumber()) {
            unchecked.addAll(List.of(TableColumn.COEFFICIENTS, TableColumn.STATES, TableColumn.EXAMPLES));
        }
        if (!kind.isNumber() && kind != RowType.Kind.SPARE) {
            unchecked.add(TableColumn.CONSTANT);
        }
        for (TableColumn column : unchecked) {
            if (!cell(column).isEmpty()) {
                error(column, "a row of type '" + cell(TableColumn.TYPE).text() + "' takes no " + column.label());
            }
        }
    }

    private List<Row.Element> elements(long position, int size) {
        String path = cell(TableColumn.FIELD).text();
        int ranges = (int) RANGE.matcher(path).results().count();
        List<Integer> strides = new ArrayList<>(parse(
                        TableColumn.STRIDE,
                        text -> Stream.of(text.split("\\s+"))
                                .map(word -> CellText.integer(word, 1, Caps.MESSAGE_BITS))
                                .toList())
                .orElse(List.of()));
        if (strides.size() == ranges - 1) {
            strides.add(size);
        }
        List<Row.Element> elements = new ArrayList<>();
        if (strides.size() != ranges) {
            error(
                    TableColumn.STRIDE,
                    "the path has " + ranges + " of [a..b], but the row has " + strides.size() + " strides");
            return elements;
        }
        try {
            expand(path, position, strides, size, elements);
        } catch (IllegalArgumentException e) {
            error(TableColumn.FIELD, String.valueOf(e.getMessage()));
        }
        return List.copyOf(elements);
    }

    private static void expand(String path, long position, List<Integer> strides, int size, List<Row.Element> into) {
        Matcher range = RANGE.matcher(path);
        if (range.find()) {
            int first = CellText.integer(range.group(1), 0, Caps.MESSAGE_BITS);
            int last = CellText.integer(range.group(2), first, Caps.MESSAGE_BITS);
            for (int i = first; i <= last; i++) {
                expand(
                        path.substring(0, range.start()) + "[" + i + "]" + path.substring(range.end()),
                        position + (long) (i - first) * strides.get(0),
                        strides.subList(1, strides.size()),
                        size,
                        into);
            }
        } else if (position < 0 || position + size > Caps.MESSAGE_BITS) {
            throw new IllegalArgumentException("the row lies outside any packet, at bit " + position);
        } else if (into.size() == MOST_ELEMENTS) {
            throw new IllegalArgumentException("the row has more than " + MOST_ELEMENTS + " elements");
        } else {
            into.add(new Row.Element(path, (int) position));
        }
    }

    private int count(TableColumn column, int least, int most) {
        return parse(column, text -> CellText.integer(text, least, most)).orElse(0);
    }

    private <T> Optional<T> parse(TableColumn column, Function<String, T> parser) {
        try {
            return cell(column).isEmpty()
                    ? Optional.empty()
                    : Optional.of(parser.apply(cell(column).text()));
        } catch (IllegalArgumentException e) {
            error(column, column.label() + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private Sheet.Cell cell(TableColumn column) {
        return line.cell(columns.getOrDefault(column, -1));
    }

    private void error(TableColumn column, String message) {
        sound = false;
        diagnostics.error(cell(column).place(), message);
    }
}
