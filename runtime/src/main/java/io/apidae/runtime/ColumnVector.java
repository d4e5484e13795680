package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The values that one {@link Column} has in a batch of rows, in arrays that are reused. Generated code fills it, through {@link Fields#appendTo}.
 *
 * <p>A vector has a slot for each value of its parent struct, or for each element of its parent list. A slot holds a value or is absent. The arrays hold the values alone, and {@link #absence} tells the slots that have none.
 *
 * <table>
 * <caption>Where the values are</caption>
 * <tr><td>{@link #ints}<td>Flags, integers of up to 32 bits and the bits of floats. For a list, a text or bytes: where each ends.
 * <tr><td>{@link #longs}<td>Wider integers, the bits of doubles, and an enum's raw values
 * <tr><td>{@link #bytes}<td>Bytes, and text as UTF-8
 * </table>
 */
public final class ColumnVector {
    private static final int LEAP_SECOND = 1 << 30;

    /** A list of a fixed length up to this has its ends and its weight worked out ahead, and not for each value. */
    private static final int LONGEST_SHORT_LIST = 16;

    private static final int[] NO_INTS = {};
    private static final long[] NO_LONGS = {};
    private static final byte[] NO_BYTES = {};
    private static final String[] NO_LABELS = {};

    private final Column column;
    private final Sums sums;
    private final List<ColumnVector> children;
    private final @Nullable ColumnVector[] fields;
    private final @Nullable ColumnVector elements;
    private final int slotSize;
    private final boolean isShortList;
    private int[] ints = NO_INTS;
    private long[] longs = NO_LONGS;
    private byte[] bytes = NO_BYTES;
    private @Nullable String[] labels = NO_LABELS;
    private int[] absences = NO_INTS;
    private int size;
    private int absent;
    private boolean unsignedLabels;

    /** The bytes of a whole tree of vectors: in lists and runs, and set aside. */
    private static final class Sums {
        long varying;
        long capacity;
    }

    private ColumnVector(Column all, Column chosen, Sums sums) {
        this.sums = sums;
        Map<String, Column> wanted = new HashMap<>();
        chosen.children().forEach(child -> wanted.put(child.name(), child));
        List<ColumnVector> made = new ArrayList<>();
        fields = new ColumnVector[all.children().size()];
        int inner = 0;
        for (int i = 0; i < fields.length; i++) {
            Column child = all.children().get(i);
            Column part = all.kind() == Column.Kind.LIST
                    ? wanted.getOrDefault(child.name(), child)
                    : wanted.get(child.name());
            if (part != null) {
                ColumnVector vector = new ColumnVector(child, part, sums);
                fields[i] = vector;
                made.add(vector);
                inner += vector.slotSize;
            }
        }
        children = List.copyOf(made);
        column = all.equals(chosen)
                ? all
                : all.with(made.stream().map(ColumnVector::column).toList());
        elements = all.kind() == Column.Kind.LIST ? fields[0] : null;
        isShortList = all.kind() == Column.Kind.LIST
                && all.size() != Column.VARIABLE
                && all.size() <= LONGEST_SHORT_LIST
                && all.children().get(0).isLeaf();
        slotSize = switch (all.kind()) {
            case STRUCT -> 1 + inner;
            case LIST -> Integer.BYTES + (isShortList ? all.size() * inner : 0);
            case TIME, LABEL -> Long.BYTES + Integer.BYTES;
            case BOOL, SIGNED, UNSIGNED, FLOAT, DOUBLE, TEXT, BYTES -> isWide() ? Long.BYTES : Integer.BYTES;
        };
    }

    /**
     * Makes an empty batch of a packet's or a struct's fields.
     *
     * @param all one of {@link Mission#columns}
     * @param chosen the same, or the same with only some of its fields; the others are then never read
     */
    public static ColumnVector of(Column all, Column chosen) {
        return new ColumnVector(all, chosen, new Sums());
    }

    /** Returns what it holds, with only the chosen fields. */
    public Column column() {
        return column;
    }

    /** Returns a struct's chosen fields, or a list's elements. */
    public List<ColumnVector> children() {
        return children;
    }

    /** Returns a struct's field by its place among all of them, or null if it is not chosen. */
    public @Nullable ColumnVector field(int place) {
        return fields[place];
    }

    /** Tells whether its values are numbers in {@link #longs}. */
    public boolean isWide() {
        return column.kind() == Column.Kind.DOUBLE
                || (column.kind() != Column.Kind.LIST && column.size() > Integer.SIZE);
    }

    /** Returns the number of values. */
    public int size() {
        return size;
    }

    /** Returns the number of slots that have no value. */
    public int absences() {
        return absent;
    }

    /** Returns the slot of an absence, counted from 0; past the last, {@link Integer#MAX_VALUE}. */
    public int absence(int number) {
        return number < absent ? absences[number] : Integer.MAX_VALUE;
    }

    /** Returns the array itself, which a later put may replace. */
    public int[] ints() {
        return ints;
    }

    /** Returns the array itself, which a later put may replace. */
    public long[] longs() {
        return longs;
    }

    /** Returns the array itself, which a later put may replace. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns where the elements or bytes of a value start. */
    public int start(int index) {
        return index == 0 ? 0 : ints[index - 1];
    }

    /** Returns an integer, or the bits of a {@code u64}. */
    public long integer(int index) {
        return isWide()
                ? longs[index]
                : column.kind() == Column.Kind.SIGNED ? ints[index] : Integer.toUnsignedLong(ints[index]);
    }

    /** Returns an enum's label, or null for a value that is not listed. */
    public @Nullable String label(int index) {
        return labels[index];
    }

    /** Returns an enum's label or, for a value that is not listed, its number in decimal. */
    public String labelOrNumber(int index) {
        String label = labels[index];
        return label != null
                ? label
                : unsignedLabels ? Long.toUnsignedString(longs[index]) : Long.toString(longs[index]);
    }

    /** Sets a holder to a time, which may be invalid, and returns it. */
    public UtcTime time(int index, UtcTime holder) {
        return holder.setEpochSecond(longs[index], nano(index), ints[index] >= LEAP_SECOND);
    }

    /** Returns a time's nanoseconds into its second, which is in {@link #longs}. */
    public int nano(int index) {
        return ints[index] & ~LEAP_SECOND;
    }

    /** Returns about how many bytes the whole batch holds. Ask the vector that {@link #of} made. */
    public long weight() {
        return (long) size * slotSize + sums.varying;
    }

    /** Returns the bytes that the whole batch has set aside for values. */
    public long capacity() {
        return sums.capacity;
    }

    /** Empties the whole batch, and keeps its memory. */
    public void clear() {
        size = 0;
        absent = 0;
        sums.varying = 0;
        for (int i = 0; i < children.size(); i++) {
            children.get(i).clear();
        }
    }

    /** Adds a slot with no value. */
    public void putAbsent() {
        if (absent == absences.length) {
            absences = Arrays.copyOf(absences, grown(absent, 1, absent, Integer.BYTES));
        }
        absences[absent] = size + absent;
        absent++;
    }

    /** Adds a struct, each of whose fields must then get a slot. Returns this vector. */
    public ColumnVector putStruct() {
        size++;
        return this;
    }

    /** Adds a list, and returns the vector of its elements, which must then get so many slots: the column's size, if that is fixed. */
    public ColumnVector putList(int count) {
        ColumnVector inner = Objects.requireNonNull(elements);
        if (isShortList) {
            putInts(1);
        } else {
            putInt(start(size) + count);
            sums.varying += (long) count * inner.slotSize;
        }
        return inner;
    }

    /** Adds an integer of up to 32 bits, 0 or 1 for a flag, or the bits of a float. */
    public void putInt(int value) {
        if (size == ints.length) {
            growInts(1);
        }
        ints[size++] = value;
    }

    /** Adds so many values for the caller to store in {@link #ints}, and returns the index of the first. */
    public int putInts(int count) {
        if (count > ints.length - size) {
            growInts(count);
        }
        size += count;
        return size - count;
    }

    /** Adds a wider integer, or the bits of a double. */
    public void putLong(long value) {
        if (size == longs.length) {
            growLongs(1);
        }
        longs[size++] = value;
    }

    /** Adds so many values for the caller to store in {@link #longs}, and returns the index of the first. */
    public int putLongs(int count) {
        if (count > longs.length - size) {
            growLongs(count);
        }
        size += count;
        return size - count;
    }

    /** Adds an enum's label, which is null if it has none, and its raw value, which may be a {@code u64}. */
    public void putLabel(@Nullable String label, long value, boolean isUnsigned) {
        if (size == labels.length) {
            labels = Arrays.copyOf(labels, grown(size, 1, size, Integer.BYTES));
        }
        labels[size] = label;
        unsignedLabels = isUnsigned;
        putLong(value);
    }

    /** Adds a time. */
    public void putTime(UtcTime time) {
        if (size == ints.length) {
            growInts(1);
        }
        ints[size] = time.nano() | (time.isLeapSecond() ? LEAP_SECOND : 0);
        putLong(time.epochSecond());
    }

    /** Adds a run of bytes. */
    public void putBytes(ByteRun run) {
        putBytes(run.array(), run.offset(), run.length());
    }

    /** Adds a run of bytes, or a text in UTF-8. */
    public void putBytes(byte[] source, int offset, int length) {
        int start = start(size);
        if (length > bytes.length - start) {
            bytes = Arrays.copyOf(bytes, grown(start, length, bytes.length, 1));
        }
        System.arraycopy(source, offset, bytes, start, length);
        putInt(start + length);
        sums.varying += length;
    }

    /** Adds a text. Only one that is not plain ASCII allocates. */
    public void putText(ByteRun run, Charset charset) {
        int all = 0;
        for (int i = 0; i < run.length(); i++) {
            all |= run.array()[run.offset() + i];
        }
        if (all >= 0
                && (charset.equals(StandardCharsets.UTF_8)
                        || charset.equals(StandardCharsets.US_ASCII)
                        || charset.equals(StandardCharsets.ISO_8859_1))) {
            putBytes(run);
        } else {
            byte[] text = run.toString(charset).getBytes(StandardCharsets.UTF_8);
            putBytes(text, 0, text.length);
        }
    }

    private void growInts(int more) {
        ints = Arrays.copyOf(ints, grown(size, more, ints.length, Integer.BYTES));
        for (int i = size; isShortList && i < ints.length; i++) {
            ints[i] = (i + 1) * column.size();
        }
    }

    private void growLongs(int more) {
        longs = Arrays.copyOf(longs, grown(size, more, longs.length, Long.BYTES));
    }

    private int grown(int used, int more, int length, int unit) {
        int grown = Math.max(Math.addExact(used, more), used + used / 2 + 2);
        sums.capacity += (long) (grown - length) * unit;
        return grown;
    }
}
