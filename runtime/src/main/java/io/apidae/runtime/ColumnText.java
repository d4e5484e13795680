package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads the text in which a generated mission describes itself. Each line is cells parted by bars, in which a percent
 * sign and two hex digits stand for a character. Generated code outlives a release, so a line may only gain cells.
 *
 * <pre>
 * label|TEXT|FIRST|LAST    enum                                  an enum is the labels since the last
 * field|NAME|DOC|DIMENSIONS|KIND|BITS|RAW_KIND|RAW_BITS|REFERENCE|UNIT|CONVERTED|LIMITS
 * struct                   packet|NAME|DOC          record|NAME|DOC  each is the fields since the last
 * </pre>
 *
 * A reference is the number of an enum or a struct.
 */
final class ColumnText {
    final List<Column> packets = new ArrayList<>();

    @Nullable
    Column recordHeader;

    private final boolean raw;
    private final String text;
    private final List<Lines> enums = new ArrayList<>();
    private final List<Lines> structs = new ArrayList<>();

    /** Some lines of the text, which are read when they are first asked for. */
    private final class Lines implements Supplier<List<Column>> {
        private final int from;
        private final int to;
        private @Nullable List<Column> fields;
        private @Nullable List<Column.Label> labels;

        Lines(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public synchronized List<Column> get() {
            if (fields == null) {
                List<Column> read = new ArrayList<>();
                for (String[] cells : cells()) {
                    read.add(field(cells));
                }
                fields = List.copyOf(read);
            }
            return fields;
        }

        synchronized List<Column.Label> labels() {
            if (labels == null) {
                List<Column.Label> read = new ArrayList<>();
                for (String[] cells : cells()) {
                    read.add(new Column.Label(text(cells[1]), Long.parseLong(cells[2]), Long.parseLong(cells[3])));
                }
                labels = List.copyOf(read);
            }
            return labels;
        }

        private List<String[]> cells() {
            List<String[]> lines = new ArrayList<>();
            for (int at = from; at < to; at = endOfLine(at) + 1) {
                lines.add(cellsAt(at));
            }
            return lines;
        }
    }

    ColumnText(List<String> pieces, boolean raw) {
        this.raw = raw;
        text = pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
        int first = 0;
        for (int at = 0; at < text.length(); at = endOfLine(at) + 1) {
            if (!text.startsWith("field|", at) && !text.startsWith("label|", at)) {
                String[] cells = cellsAt(at);
                Lines lines = new Lines(first, at);
                switch (cells[0]) {
                    case "enum" -> enums.add(lines);
                    case "struct" -> structs.add(lines);
                    case "packet" -> packets.add(struct(cells, lines));
                    case "record" -> recordHeader = struct(cells, lines);
                    default -> {}
                }
                first = endOfLine(at) + 1;
            }
        }
    }

    private int endOfLine(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private String[] cellsAt(int at) {
        return text.substring(at, endOfLine(at)).split("\\|", -1);
    }

    private static Column struct(String[] cells, Lines fields) {
        Column.Notes notes = new Column.Notes("", text(cells[2]), List.of(), null);
        return new Column(text(cells[1]), Column.Kind.STRUCT, 0, notes, fields);
    }

    private Column field(String[] cells) {
        String name = text(cells[1]);
        Column.Kind kind = Column.Kind.valueOf(cells[raw ? 6 : 4]);
        int reference = Integer.parseInt(cells[8]);
        boolean isStruct = kind == Column.Kind.STRUCT;
        // A unit and limits are those of the converted value.
        boolean inUnits = !(raw && Boolean.parseBoolean(cells[10]));
        Column.Notes notes = new Column.Notes(
                inUnits ? text(cells[9]) : "",
                text(cells[2]),
                isStruct || reference < 0 ? List.of() : enums.get(reference).labels(),
                inUnits ? limits(cells[11]) : null);
        Column column = new Column(
                name, kind, Integer.parseInt(cells[raw ? 7 : 5]), notes, isStruct ? structs.get(reference) : List::of);
        String[] dimensions = cells[3].isEmpty() ? new String[0] : cells[3].split(" ", -1);
        for (int i = dimensions.length - 1; i >= 0; i--) {
            Column.Notes ofList = new Column.Notes("", notes.description(), List.of(), null);
            column = new Column(name, Column.Kind.LIST, Integer.parseInt(dimensions[i]), ofList, List::of)
                    .with(List.of(column));
        }
        return column;
    }

    private static Column.@Nullable Limits limits(String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        double[] ends = Arrays.stream(cell.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Column.Limits(ends[0], ends[1], ends[2], ends[3], ends[4], ends[5]);
    }

    private static String text(String cell) {
        return cell.replace("%0A", "\n").replace("%7C", "|").replace("%25", "%");
    }
}
