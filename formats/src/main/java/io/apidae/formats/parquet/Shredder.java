package io.apidae.formats.parquet;

import io.apidae.formats.table.ByteStore;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.Column;
import io.apidae.runtime.Column.Kind;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Fields;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits rows into columns, with the repetition and definition levels by which Parquet records nesting. */
final class Shredder implements FieldVisitor {
    private final List<Leaf> leaves = new ArrayList<>();
    private final ByteStore.Total total;
    private final Node root;
    private Node open;
    private long timesOutOfRange;

    Shredder(Column row, ByteStore.Total total) {
        this.total = total;
        root = new Node(row, null, 0, 0);
        open = root;
    }

    /** Returns the columns in the schema's order. */
    List<Leaf> leaves() {
        return leaves;
    }

    /** Returns how many valid times were written as null, since nanoseconds cannot reach them. */
    long timesOutOfRange() {
        return timesOutOfRange;
    }

    void add(Fields row, boolean raw) {
        root.next = 0;
        row.visit(this, raw);
        passOverTheRest();
    }

    @Override
    public void beginStruct(String name) {
        open = advanceTo(name);
    }

    @Override
    public void endStruct() {
        passOverTheRest();
        open = Objects.requireNonNull(open.parent);
    }

    @Override
    public void beginArray(String name, int count) {
        open = advanceTo(name);
    }

    @Override
    public void endArray() {
        if (open.next == 0) {
            absent(open);
        }
        open = Objects.requireNonNull(open.parent);
    }

    @Override
    public void integer(String name, long value) {
        Node node = advanceTo(name);
        node.leaf(Kind.SIGNED, Kind.UNSIGNED).number(node.repetition, value);
    }

    /** An enum's unlisted value comes this way too, if it is too large for a {@code long}. */
    @Override
    public void unsigned64(String name, long value) {
        Node node = advanceTo(name);
        if (node.column.kind() == Kind.LABEL) {
            string(node, Long.toUnsignedString(value));
        } else {
            node.leaf(Kind.UNSIGNED, Kind.UNSIGNED).number(node.repetition, value);
        }
    }

    @Override
    public void float32(String name, float value) {
        Node node = advanceTo(name);
        long bits = node.column.kind() == Kind.FLOAT ? Float.floatToIntBits(value) : Double.doubleToLongBits(value);
        node.leaf(Kind.FLOAT, Kind.DOUBLE).number(node.repetition, bits);
    }

    @Override
    public void float64(String name, double value) {
        Node node = advanceTo(name);
        node.leaf(Kind.DOUBLE, Kind.DOUBLE).number(node.repetition, Double.doubleToLongBits(value));
    }

    @Override
    public void bool(String name, boolean value) {
        Node node = advanceTo(name);
        node.leaf(Kind.BOOL, Kind.BOOL).number(node.repetition, value ? 1 : 0);
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        string(advanceTo(name), label == null ? Long.toString(value) : label);
    }

    @Override
    public void time(String name, UtcTime value) {
        Node node = advanceTo(name);
        Leaf leaf = node.leaf(Kind.TIME, Kind.TIME);
        long nanos = value.epochNanos();
        if (nanos == Long.MIN_VALUE) {
            timesOutOfRange += value.isValid() ? 1 : 0;
            leaf.absent(node.repetition, node.definition - 1);
        } else {
            leaf.number(node.repetition, nanos);
        }
    }

    @Override
    public void bytes(String name, ByteRun value) {
        Node node = advanceTo(name);
        node.leaf(Kind.BYTES, Kind.BYTES).binary(node.repetition, value.array(), value.offset(), value.length());
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        string(advanceTo(name), value.toString(charset));
    }

    private static void string(Node node, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        node.leaf(Kind.LABEL, Kind.TEXT).binary(node.repetition, bytes, 0, bytes.length);
    }

    /** Moves on to a list's next element, or to a struct's field, past any that the packet lacks. */
    private Node advanceTo(String name) {
        Node child;
        if (open.column.kind() == Kind.LIST) {
            child = open.children[0];
            child.repetition = open.next++ == 0 ? open.repetition : child.lists;
        } else {
            child = open.children[open.next++];
            while (!child.column.name().equals(name)) {
                absent(child);
                child = open.children[open.next++];
            }
            child.repetition = open.repetition;
        }
        child.next = 0;
        return child;
    }

    private void passOverTheRest() {
        while (open.next < open.children.length) {
            absent(open.children[open.next++]);
        }
    }

    /** Records, in every column of a node, that nothing is defined below the open one. */
    private void absent(Node node) {
        for (int i = node.firstLeaf; i < node.endLeaf; i++) {
            leaves.get(i).absent(open.repetition, open.definition);
        }
    }

    private final class Node {
        final Column column;
        final @Nullable Node parent;
        final Node[] children;
        /** The definition level at which it is present, and the number of lists around it. */
        final int definition;

        final int lists;
        final int firstLeaf;
        final int endLeaf;

        /** While a row is split: the repetition level of its first value, and how many children have come. */
        int repetition;

        int next;

        Node(Column column, @Nullable Node parent, int definition, int lists) {
            this.column = column;
            this.parent = parent;
            this.definition = definition;
            this.lists = lists;
            firstLeaf = leaves.size();
            if (column.isLeaf()) {
                leaves.add(new Leaf(column, definition, total));
            }
            int repeats = column.kind() == Kind.LIST ? 1 : 0;
            children = new Node[column.children().size()];
            for (int i = 0; i < children.length; i++) {
                children[i] = new Node(column.children().get(i), this, definition + 1 + repeats, lists + repeats);
            }
            endLeaf = leaves.size();
        }

        /** Should the layout and the decoder ever disagree on a type, that must not become a wrong number. */
        Leaf leaf(Kind one, Kind other) {
            if (column.kind() != one && column.kind() != other) {
                throw new IllegalStateException("'" + column.name() + "' is " + column.kind() + " but came as " + one);
            }
            return leaves.get(firstLeaf);
        }
    }
}
