package io.apidae.schema.csv;

import io.apidae.schema.source.Caps;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.RowType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One place in a packet that a row describes.
 *
 * @param path what is left of its name within the struct being built
 * @param stated whether the row gives the position, rather than following the row before
 * @param parts the slots that lie within this one
 */
record FieldSlot(String path, long start, boolean stated, FieldRow row, List<FieldSlot> parts) {
    private static final Pattern RANGE = Pattern.compile("\\[\\s*([0-9]+)\\s*\\.\\.\\s*([0-9]+)\\s*]");
    private static final int MOST_SLOTS = 500_000;

    /** Adds a row's slots: one, or one for each element of the ranges in its name. */
    static void addAll(FieldRow row, long start, boolean stated, List<FieldSlot> into) {
        RowCells cells = row.cells();
        String path = cells.text(ColumnRole.NAME);
        List<Long> strides = new ArrayList<>(cells.parse(
                        ColumnRole.STRIDE,
                        text -> Stream.of(text.split("\\s+"))
                                .map(word -> (long) CellText.integer(word, 1, Caps.MESSAGE_BITS))
                                .toList())
                .orElse(List.of()));
        long ranges = RANGE.matcher(path).results().count();
        if (strides.size() == ranges - 1) {
            strides.add(row.totalBits());
        }
        try {
            if (strides.size() != ranges) {
                throw new IllegalArgumentException(
                        "the name has " + ranges + " of [a..b], but the row has " + strides.size() + " strides");
            }
            new FieldSlot(path, start, stated, row, List.of()).expand(strides, into);
        } catch (IllegalArgumentException e) {
            cells.error(ColumnRole.NAME, String.valueOf(e.getMessage()));
        }
    }

    private void expand(List<Long> strides, List<FieldSlot> into) {
        Matcher range = RANGE.matcher(path);
        if (into.size() >= MOST_SLOTS) {
            throw new IllegalArgumentException("the rows make more than the limit of " + MOST_SLOTS + " fields");
        } else if (start < 0 || end() > Caps.MESSAGE_BITS) {
            throw new IllegalArgumentException("the row lies outside any packet, at bit " + start);
        } else if (!range.find()) {
            into.add(this);
            return;
        }
        int first = CellText.integer(range.group(1), 0, Caps.MESSAGE_BITS);
        int last = CellText.integer(range.group(2), first, Caps.MESSAGE_BITS);
        for (int i = first; i <= last; i++) {
            named(path.substring(0, range.start()) + "[" + i + "]" + path.substring(range.end()))
                    .moved((i - first) * strides.get(0))
                    .expand(strides.subList(1, strides.size()), into);
        }
    }

    long end() {
        return start + row.totalBits();
    }

    FieldSlot named(String newPath) {
        return new FieldSlot(newPath, start, stated, row, parts);
    }

    FieldSlot moved(long bits) {
        return new FieldSlot(path, start + bits, stated, row, parts);
    }

    boolean isSpare() {
        return row.kind() == RowType.Kind.SPARE && !row.varies();
    }

    static String describe(long position) {
        return "byte " + position / 8 + (position % 8 == 0 ? "" : " bit " + position % 8);
    }
}
