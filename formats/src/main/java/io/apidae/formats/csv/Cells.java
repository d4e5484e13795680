package io.apidae.formats.csv;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.formats.json.JsonColumn;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** A column's part of a row: one cell, or those of its children. Each cell is followed by a comma. */
final class Cells {
    /** An array of fixed length that would need more cells than this is JSON in one. */
    private static final int WIDEST_ARRAY = 32;

    private final JsonColumn values;
    private final Column column;
    private final boolean spreads;
    private final Cells[] children;
    private final int repeats;
    private final int width;

    Cells(JsonColumn values) {
        this.values = values;
        column = values.vector().column();
        boolean isList = column.kind() == Column.Kind.LIST;
        spreads = isList ? column.size() > 0 && spreadWidth(column) <= WIDEST_ARRAY : !column.isLeaf();
        children = spreads ? values.children().stream().map(Cells::new).toArray(Cells[]::new) : new Cells[0];
        repeats = isList ? column.size() : 1;
        width = spreads
                ? repeats * Stream.of(children).mapToInt(child -> child.width).sum()
                : 1;
    }

    /** Counts cells as if every fixed array were spread, up to just past the limit. */
    private static long spreadWidth(Column column) {
        if (column.isLeaf() || (column.kind() == Column.Kind.LIST && column.size() <= 0)) {
            return 1;
        }
        long inner = column.children().stream().mapToLong(Cells::spreadWidth).sum();
        return Math.min(
                WIDEST_ARRAY + 1, column.kind() == Column.Kind.LIST ? Math.max(1, inner) * column.size() : inner);
    }

    /** Adds the heading of each cell, given the column's path. */
    void addHeadings(String path, List<String> headings) {
        if (!spreads) {
            headings.add(path);
        }
        for (int i = 0; i < repeats; i++) {
            for (Cells child : children) {
                child.addHeadings(
                        column.kind() == Column.Kind.LIST ? path + "[" + i + "]" : path + "." + child.column.name(),
                        headings);
            }
        }
    }

    String name() {
        return column.name();
    }

    void rewind() {
        values.rewind();
    }

    void writeNext(OutputBuffer out) {
        int at = values.next();
        if (at < 0) {
            for (int i = 0; i < width; i++) {
                out.put(',');
            }
        } else if (spreads) {
            for (int i = 0; i < repeats; i++) {
                for (Cells child : children) {
                    child.writeNext(out);
                }
            }
        } else {
            write(at, out);
            out.put(',');
        }
    }

    private void write(int at, OutputBuffer out) {
        ColumnVector vector = values.vector();
        Column.Kind kind = column.kind();
        String label = kind == Column.Kind.LABEL ? vector.label(at) : null;
        if (label != null) {
            CsvText.write(out, label);
        } else if (kind == Column.Kind.TEXT) {
            CsvText.write(
                    out,
                    new String(
                            vector.bytes(),
                            vector.start(at),
                            vector.ints()[at] - vector.start(at),
                            StandardCharsets.UTF_8));
        } else if (kind == Column.Kind.TIME) {
            values.writeBareTime(at, out);
        } else {
            // The quotes of bytes stay, since hex may look like a number or be empty.
            int start = out.size;
            values.write(at, out);
            if (kind == Column.Kind.LIST) {
                CsvText.quoteFrom(start, out);
            } else if (out.bytes[start] == 'n') {
                out.size = start; // Only null starts so.
            }
        }
    }
}
