package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a {@link FieldVisitor} is shown of a packet, a struct or a field, known before any packet comes. Any value may be
 * absent from a given packet.
 */
public final class Column {
    /** The size of a list whose length each packet decides. */
    public static final int VARIABLE = -1;

    /** What a column holds. */
    public enum Kind {
        /** Fields, which are its children. */
        STRUCT,
        /** Elements like its one child, which has the list's name. */
        LIST,
        /** A flag. */
        BOOL,
        /** An integer that may be negative. */
        SIGNED,
        /** An integer that is never negative. */
        UNSIGNED,
        /** A single-precision number. */
        FLOAT,
        /** A double-precision number. */
        DOUBLE,
        /** An enum's label or, for a value that is not listed, its number. */
        LABEL,
        /** A text. */
        TEXT,
        /** A run of bytes. */
        BYTES,
        /** A UTC time. */
        TIME
    }

    /** An enum's label for the raw values from first to last. */
    public record Label(String text, long first, long last) {}

    /** The bands outside which a value is invalid, alarming or worth a warning. An open end is infinite. */
    public record Limits(
            double validLow,
            double validHigh,
            double alarmLow,
            double alarmHigh,
            double warningLow,
            double warningHigh) {}

    /** What the descriptor says of a value, beyond its type. */
    record Notes(
            String unit,
            String description,
            List<Label> labels,
            @Nullable Limits limits) {
        static final Notes NONE = new Notes("", "", List.of(), null);
    }

    private final String name;
    private final Kind kind;
    private final int size;
    private final Notes notes;
    // A mission may have a million columns, of which a run needs few.
    private final Supplier<List<Column>> source;
    private volatile @Nullable List<Column> children;

    Column(String name, Kind kind, int size, Notes notes, Supplier<List<Column>> source) {
        this.name = name;
        this.kind = kind;
        this.size = size;
        this.notes = notes;
        this.source = source;
    }

    /** Makes a column with nothing but a type, and no children yet. */
    public static Column of(String name, Kind kind, int size) {
        return new Column(name, kind, size, Notes.NONE, List::of);
    }

    /** Returns the same with other children, such as some of a packet's fields. */
    public Column with(List<Column> others) {
        List<Column> kept = List.copyOf(others);
        return new Column(name, kind, size, notes, () -> kept);
    }

    /** Returns the name in the descriptor. */
    public String name() {
        return name;
    }

    /** Returns what it holds. */
    public Kind kind() {
        return kind;
    }

    /** Returns an integer's bits, or a list's length, which may be {@link #VARIABLE}; otherwise 0. */
    public int size() {
        return size;
    }

    /** Returns the unit, which is empty if there is none. */
    public String unit() {
        return notes.unit;
    }

    /** Returns the descriptor's {@code doc}, which may be empty. */
    public String description() {
        return notes.description;
    }

    /** Returns an enum's labels, for its raw column too. */
    public List<Label> labels() {
        return notes.labels;
    }

    /** Returns the limits, or null if it has none. */
    public @Nullable Limits limits() {
        return notes.limits;
    }

    /** Returns a struct's fields, or a list's one element. */
    public List<Column> children() {
        List<Column> known = children;
        if (known == null) {
            known = source.get();
            children = known;
        }
        return known;
    }

    /** Tells whether it holds single values, rather than other columns. */
    public boolean isLeaf() {
        return kind != Kind.STRUCT && kind != Kind.LIST;
    }

    /** Tells whether there is any value in it; a struct of spare bits has none. */
    public boolean hasValues() {
        return isLeaf() || children().stream().anyMatch(Column::hasValues);
    }

    @Override
    public String toString() {
        return name + ": " + kind + (size > 0 ? "(" + size + ")" : "") + (unit().isEmpty() ? "" : " in " + unit())
                + (isLeaf() ? "" : " " + children());
    }
}
