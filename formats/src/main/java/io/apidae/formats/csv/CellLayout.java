package io.apidae.formats.csv;

import io.apidae.runtime.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a column lies in a row: in one cell, or spread over those of its children. */
final class CellLayout {
    /** An array of fixed length that would need more cells than this is JSON in one. */
    private static final int WIDEST_ARRAY = 32;

    final String name;
    final @Nullable CellLayout parent;
    final int first;
    final boolean isJson;
    final boolean isArray;
    final List<CellLayout> children = new ArrayList<>();

    /** While a row is written, the child that may come next. */
    int next;

    /** Lays out a column, and adds the headings of its cells. */
    CellLayout(Column column, String path, @Nullable CellLayout parent, List<String> headings) {
        this.name = column.name();
        this.parent = parent;
        first = headings.size();
        isArray = column.kind() == Column.Kind.LIST;
        isJson = isArray && !spreads(column);
        if (column.isLeaf() || isJson) {
            headings.add(path);
        } else if (isArray) {
            for (int i = 0; i < column.size(); i++) {
                children.add(new CellLayout(column.children().get(0), path + "[" + i + "]", this, headings));
            }
        } else {
            for (Column field : column.children()) {
                children.add(new CellLayout(
                        field, parent == null ? field.name() : path + "." + field.name(), this, headings));
            }
        }
    }

    /** Moves on to a child, past any that the packet lacks. */
    CellLayout advanceTo(String childName) {
        CellLayout child = children.get(next++);
        while (!isArray && !child.name.equals(childName)) {
            child = children.get(next++);
        }
        child.next = 0;
        return child;
    }

    private static boolean spreads(Column list) {
        return list.size() > 0 && width(list) <= WIDEST_ARRAY;
    }

    /** Counts cells as if every fixed array were spread, up to just past the limit. */
    private static long width(Column column) {
        if (column.isLeaf() || (column.kind() == Column.Kind.LIST && column.size() <= 0)) {
            return 1;
        }
        long inner = column.children().stream().mapToLong(CellLayout::width).sum();
        return Math.min(
                WIDEST_ARRAY + 1, column.kind() == Column.Kind.LIST ? Math.max(1, inner) * column.size() : inner);
    }
}
