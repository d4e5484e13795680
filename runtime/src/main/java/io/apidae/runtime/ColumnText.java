package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
    private final List<List<Column.Label>> enums = new ArrayList<>();
    private final List<List<Column>> structs = new ArrayList<>();
    private final List<Column.Label> labels = new ArrayList<>();
    private final List<Column> fields = new ArrayList<>();

    ColumnText(List<String> pieces, boolean raw) {
        this.raw = raw;
        for (String line : String.join("", pieces).split("\n", -1)) {
            String[] cells = line.split("\\|", -1);
            switch (cells[0]) {
                case "label" ->
                    labels.add(new Column.Label(text(cells[1]), Long.parseLong(cells[2]), Long.parseLong(cells[3])));
                case "enum" -> enums.add(drain(labels));
                case "field" -> fields.add(field(cells));
                case "struct" -> structs.add(drain(fields));
                case "packet" -> packets.add(struct(cells));
                case "record" -> recordHeader = struct(cells);
                default -> {}
            }
        }
    }

    private Column struct(String[] cells) {
        Column.Notes notes = new Column.Notes("", text(cells[2]), List.of(), null);
        return new Column(text(cells[1]), Column.Kind.STRUCT, 0, notes, drain(fields));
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
                isStruct || reference < 0 ? List.of() : enums.get(reference),
                inUnits ? limits(cells[11]) : null);
        Column column = new Column(
                name, kind, Integer.parseInt(cells[raw ? 7 : 5]), notes, isStruct ? structs.get(reference) : List.of());
        String[] dimensions = cells[3].isEmpty() ? new String[0] : cells[3].split(" ", -1);
        for (int i = dimensions.length - 1; i >= 0; i--) {
            Column.Notes ofList = new Column.Notes("", notes.description(), List.of(), null);
            column = new Column(name, Column.Kind.LIST, Integer.parseInt(dimensions[i]), ofList, List.of(column));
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

    private static <T> List<T> drain(List<T> gathered) {
        List<T> all = List.copyOf(gathered);
        gathered.clear();
        return all;
    }
}
