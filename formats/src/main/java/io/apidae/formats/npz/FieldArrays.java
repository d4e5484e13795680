package io.apidae.formats.npz;

import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of one column and those within it. A list of fixed length adds a dimension. Any other, and a run of bytes, lays its elements end to end, with an array of offsets.
 */
final class FieldArrays {
    private final String path;
    private final int depth;
    private final int repeats;
    private final List<FieldArrays> children = new ArrayList<>();
    private final SpooledArray present;
    private final @Nullable SpooledArray values;
    private final @Nullable SpooledArray offsets;
    private long elements;
    private boolean begun;

    /** Takes the dimensions that lists around it add, and how many of those lists have its own path. */
    FieldArrays(Column column, String path, List<Integer> shape, int depth) {
        this.path = path;
        this.depth = depth;
        boolean isList = column.kind() == Column.Kind.LIST;
        boolean ragged = column.kind() == Column.Kind.BYTES || (isList && column.size() <= 0);
        repeats = isList && !ragged ? column.size() : 1;
        present = new SpooledArray("|b1", 1, 1, shape);
        offsets = ragged ? new SpooledArray("<i8", Long.BYTES, 0, List.of()) : null;
        List<Integer> inner = ragged
                ? List.of()
                : isList ? Stream.concat(shape.stream(), Stream.of(repeats)).toList() : shape;
        values = arrayOf(column, inner);
        for (Column child : column.children()) {
            children.add(
                    new FieldArrays(child, isList ? path : path + "." + child.name(), inner, isList ? depth + 1 : 0));
        }
    }

    private static @Nullable SpooledArray arrayOf(Column column, List<Integer> shape) {
        int bytes = Math.max(Byte.SIZE, Integer.highestOneBit(2 * column.size() - 1)) / Byte.SIZE;
        return switch (column.kind()) {
            case STRUCT, LIST -> null;
            case BOOL -> new SpooledArray("|b1", 1, 0, shape);
            case SIGNED, UNSIGNED ->
                new SpooledArray(
                        (bytes == 1 ? "|" : "<") + (column.kind() == Column.Kind.SIGNED ? "i" : "u") + bytes,
                        bytes,
                        0,
                        shape);
            case FLOAT -> new SpooledArray("<f4", Float.BYTES, Float.floatToIntBits(Float.NaN), shape);
            case DOUBLE -> new SpooledArray("<f8", Double.BYTES, Double.doubleToLongBits(Double.NaN), shape);
            case TIME -> new SpooledArray("<M8[ns]", Long.BYTES, Long.MIN_VALUE, shape);
            case LABEL, TEXT -> new SpooledArray("<U", 0, 0, shape);
            case BYTES -> new SpooledArray("|u1", 1, 0, shape);
        };
    }

    /** Lists the arrays that the archive is to have, and their names. */
    void list(List<String> names, List<SpooledArray> arrays) {
        BiConsumer<String, @Nullable SpooledArray> adding = (suffix, array) -> {
            if (array != null) {
                names.add(path + suffix);
                arrays.add(array);
            }
        };
        adding.accept("", values);
        adding.accept("@offsets" + (depth == 0 ? "" : depth + 1), offsets);
        adding.accept("@present", depth > 0 || present.hasOnlyFiller() ? null : present);
        children.forEach(child -> child.list(names, arrays));
    }

    /**
     * Adds a batch's values.
     *
     * @param outer the array's places, as runs: some that are slots of the vector, then some that are not, and so on
     */
    void add(ColumnVector vector, long[] outer, Spool spool) throws IOException {
        long[] runs = vector.absences() == 0 ? outer : withAbsences(vector, outer);
        addPresence(runs, spool);
        if (offsets != null) {
            addOffsets(offsets, vector, runs, spool);
            int count = vector.start(vector.size());
            if (values != null) {
                spool.claim(values, count, count).put(vector.bytes(), 0, count);
            }
            runs = new long[] {count, 0};
        } else if (values != null) {
            for (int i = 0, from = 0; i < runs.length; from += (int) runs[i], i += 2) {
                spool.values(values, vector, from, (int) runs[i]);
                spool.fill(values, runs[i + 1]);
            }
        }
        long[] inner = repeats == 1
                ? runs
                : Arrays.stream(runs).map(run -> run * repeats).toArray();
        for (int i = 0; i < children.size(); i++) {
            children.get(i).add(vector.children().get(i), inner, spool);
        }
    }

    private static long[] withAbsences(ColumnVector vector, long[] outer) {
        LongStream.Builder runs = LongStream.builder();
        long slot = 0;
        int absences = 0;
        for (int i = 0; i < outer.length; i += 2) {
            long end = slot + outer[i];
            while (vector.absence(absences) < end) {
                int first = vector.absence(absences);
                runs.add(first - slot);
                for (slot = first; slot < end && vector.absence(absences) == slot; slot++) {
                    absences++;
                }
                runs.add(slot - first);
            }
            runs.add(end - slot).add(outer[i + 1]);
            slot = end;
        }
        return runs.build().toArray();
    }

    private void addPresence(long[] runs, Spool spool) throws IOException {
        if (depth > 0) {
            return;
        }
        if (runs.length == 2 && runs[1] == 0) {
            present.add(0, 0, runs[0]);
            return;
        }
        for (int i = 0; i < runs.length; i++) {
            for (long left = runs[i]; left > 0; left -= 1 << 16) {
                int count = (int) Math.min(left, 1 << 16);
                ByteBuffer room = spool.claim(present, count, count);
                int start = room.arrayOffset() + room.position();
                Arrays.fill(room.array(), start, start + room.remaining(), (byte) (1 - i % 2));
            }
        }
    }

    private void addOffsets(SpooledArray ends, ColumnVector vector, long[] runs, Spool spool) throws IOException {
        if (!begun) {
            spool.claim(ends, 1, Long.BYTES).putLong(0);
            begun = true;
        }
        int index = 0;
        for (int i = 0; i < runs.length; i++) {
            for (long left = runs[i]; left > 0; left--) {
                index += 1 - i % 2;
                spool.claim(ends, 1, Long.BYTES).putLong(elements + vector.start(index));
            }
        }
        elements += vector.start(index);
    }
}
