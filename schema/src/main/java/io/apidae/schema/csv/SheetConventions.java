package io.apidae.schema.csv;

import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.table.RowType;
import io.apidae.schema.table.Sheet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a sheet leaves unsaid, as its rows show it.
 *
 * @param sizeUnit bits in a unit of a bare "size"
 * @param offsetUnit bits in a unit of a bare "offset"
 */
record SheetConventions(int sizeUnit, int offsetUnit, TypeName.Style style) {
    static SheetConventions of(List<RowCells> rows, ColumnRoles columns, Diagnostics diagnostics) {
        int sizeUnit = 1;
        if (columns.has(ColumnRole.SIZE)) {
            sizeUnit = vote(unit -> count(rows, row -> typeShows(row, unit)));
            if (sizeUnit == 0) {
                sizeUnit = vote(unit -> new SheetConventions(unit, 1, TypeName.Style.UNKNOWN).abutting(rows)
                        + new SheetConventions(unit, 8, TypeName.Style.UNKNOWN).abutting(rows));
            }
            if (sizeUnit == 0 && columns.isIcdTable() && !columns.has(ColumnRole.OFFSET) && isPlaced(rows)) {
                sizeUnit = 1;
            }
            refuseUnsettled(sizeUnit, columns.heading(ColumnRole.SIZE), "bits", "bytes", diagnostics);
        }
        SheetConventions sized = new SheetConventions(sizeUnit, 1, TypeName.Style.UNKNOWN);
        TypeName.Style style = sized.style(rows);
        int offsetUnit = 1;
        if (columns.has(ColumnRole.OFFSET)) {
            offsetUnit = vote(unit -> new SheetConventions(sized.sizeUnit, unit, style).abutting(rows));
            refuseUnsettled(offsetUnit, columns.heading(ColumnRole.OFFSET), "position", "byte", diagnostics);
        }
        return new SheetConventions(sizeUnit, offsetUnit, style);
    }

    private static boolean isPlaced(List<RowCells> rows) {
        return rows.stream()
                .allMatch(row -> row.has(ColumnRole.POSITION) || row.has(ColumnRole.BYTE) || row.has(ColumnRole.BIT));
    }

    /** Returns the unit, 1 or 8, for which there is clearly more evidence; or else 0. */
    private static int vote(IntToLongFunction evidence) {
        long bits = evidence.applyAsLong(1);
        long bytes = evidence.applyAsLong(8);
        if (bits > 2 * bytes) {
            return 1;
        }
        return bytes > 2 * bits ? 8 : 0;
    }

    private static void refuseUnsettled(int unit, Sheet.Cell heading, String bits, String bytes, Diagnostics told) {
        if (unit == 0) {
            told.error(
                    heading.place(),
                    "'" + heading.text() + "' could be in bits or in bytes, and the rows do not show which; add "
                            + ColumnRoles.mend(heading, bits, bytes));
        }
    }

    private static boolean typeShows(RowCells row, int unit) {
        TypeName type = row.parse(ColumnRole.TYPE, TypeName::parse).orElse(null);
        long size = row.whole(ColumnRole.SIZE).orElse(0);
        if (type == null || size == 0 || !type.kind().isNumber() || row.has(ColumnRole.COUNT)) {
            return false;
        } else if (type.kind() == RowType.Kind.FLOAT) {
            return size * unit == 32 || size * unit == 64;
        }
        int width = type.bits(TypeName.Style.BITS);
        return width == 0 ? unit == 1 && size > 8 : !type.isOpenToDoubt() && size * unit == width;
    }

    /** Counts the rows that start just where the one before ends. */
    private long abutting(List<RowCells> rows) {
        return IntStream.range(1, rows.size())
                .filter(i -> {
                    RowCells before = rows.get(i - 1);
                    long size = size(before);
                    if (size == 0) {
                        size = before.parse(ColumnRole.TYPE, TypeName::parse)
                                .map(type -> type.bits(style))
                                .orElse(0);
                    }
                    long start = position(before).orElse(-1);
                    return size > 0 && start >= 0 && position(rows.get(i)).orElse(-1) == start + size;
                })
                .count();
    }

    private TypeName.Style style(List<RowCells> rows) {
        Set<TypeName.Style> shown = EnumSet.of(TypeName.Style.UNKNOWN);
        for (RowCells row : rows) {
            TypeName type = row.parse(ColumnRole.TYPE, TypeName::parse).orElse(null);
            if (type == null || !type.terse() || type.digits().isEmpty()) {
                continue;
            }
            long size = size(row);
            int number = type.number();
            boolean pair = number == 12 || number == 21;
            if (type.spellsOrder(TypeName.Style.UNKNOWN) || (pair && size != 0 && size != number)) {
                return TypeName.Style.BYTE_ORDER;
            } else if (!type.isOpenToDoubt() || size == number) {
                shown.add(TypeName.Style.BITS);
            } else if (type.kind() == RowType.Kind.FLOAT || (size == 8L * number && number != 8)) {
                shown.add(TypeName.Style.BYTES);
            }
        }
        if (shown.size() > 1) {
            return shown.iterator().next();
        }
        return switch (vote(unit -> rows.get(0).has(ColumnRole.OFFSET)
                ? 0
                : new SheetConventions(sizeUnit, 1, unit == 1 ? TypeName.Style.BITS : TypeName.Style.BYTES)
                        .abutting(rows))) {
            case 1 -> TypeName.Style.BITS;
            case 8 -> TypeName.Style.BYTES;
            default -> TypeName.Style.UNKNOWN;
        };
    }

    private static long count(List<RowCells> rows, Predicate<RowCells> test) {
        return rows.stream().filter(test).count();
    }

    /** Returns a row's size in bits, or 0. Beside a size in bits, one in bytes may be that of the word around it. */
    long size(RowCells row) {
        return row.whole(ColumnRole.BITS)
                .map(Integer::longValue)
                .or(() -> row.whole(ColumnRole.SIZE).map(size -> (long) size * sizeUnit))
                .or(() -> row.whole(ColumnRole.BYTES).map(size -> 8L * size))
                .orElse(0L);
    }

    /** Returns a row's first bit, where it states one. */
    OptionalLong position(RowCells row) {
        Integer octet = row.whole(ColumnRole.BYTE).orElse(null);
        Integer bit = row.whole(ColumnRole.BIT).orElse(null);
        Integer position = row.whole(ColumnRole.POSITION).orElse(null);
        if (row.has(ColumnRole.OFFSET)) {
            return OptionalLong.of(
                    row.origin() + (long) row.whole(ColumnRole.OFFSET).orElse(0) * offsetUnit);
        } else if (octet == null) {
            if (position == null
                    && bit != null
                    && row.columns().has(ColumnRole.BYTE)
                    && !row.columns().isIcdTable()) {
                row.error(ColumnRole.BYTE, "the row has a bit but no byte; fill the byte in");
            }
            Integer alone = position == null ? bit : position;
            return alone == null ? OptionalLong.empty() : OptionalLong.of(row.origin() + alone);
        }
        // Beside a byte, a bit counts within that byte, or says the same from the start.
        Set<Long> starts = Stream.of(bit, position)
                .filter(Objects::nonNull)
                .map(each -> each < 8 ? 8L * octet + each : each)
                .collect(Collectors.toSet());
        long start = starts.stream().findAny().orElse(8L * octet);
        if (starts.size() > 1 || start / 8 != octet) {
            row.error(ColumnRole.BYTE, "the row's bit is not in byte " + octet + "; a byte's bits are 0 to 7");
        }
        return OptionalLong.of(row.origin() + start);
    }
}
