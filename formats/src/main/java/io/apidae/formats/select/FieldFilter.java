package io.apidae.formats.select;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.Column;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Passes on only the fields that some columns name. */
final class FieldFilter implements FieldVisitor {
    private final FieldVisitor next;
    private Node open;

    /** How deep the visit is within a struct or array that is left out. */
    private int hidden;

    FieldFilter(Node packet, FieldVisitor next) {
        this.open = packet;
        this.next = next;
    }

    @Override
    public void beginStruct(String name) {
        if (enter(name)) {
            next.beginStruct(name);
        }
    }

    @Override
    public void endStruct() {
        if (leave()) {
            next.endStruct();
        }
    }

    @Override
    public void beginArray(String name, int count) {
        if (enter(name)) {
            next.beginArray(name, count);
        }
    }

    @Override
    public void endArray() {
        if (leave()) {
            next.endArray();
        }
    }

    @Override
    public void integer(String name, long value) {
        if (keeps(name)) {
            next.integer(name, value);
        }
    }

    @Override
    public void unsigned64(String name, long value) {
        if (keeps(name)) {
            next.unsigned64(name, value);
        }
    }

    @Override
    public void float32(String name, float value) {
        if (keeps(name)) {
            next.float32(name, value);
        }
    }

    @Override
    public void float64(String name, double value) {
        if (keeps(name)) {
            next.float64(name, value);
        }
    }

    @Override
    public void bool(String name, boolean value) {
        if (keeps(name)) {
            next.bool(name, value);
        }
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        if (keeps(name)) {
            next.label(name, label, value);
        }
    }

    @Override
    public void time(String name, UtcTime value) {
        if (keeps(name)) {
            next.time(name, value);
        }
    }

    @Override
    public void bytes(String name, ByteRun value) {
        if (keeps(name)) {
            next.bytes(name, value);
        }
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        if (keeps(name)) {
            next.text(name, value, charset);
        }
    }

    private boolean keeps(String name) {
        return hidden == 0 && open.children.containsKey(name);
    }

    private boolean enter(String name) {
        Node child = hidden == 0 ? open.children.get(name) : null;
        if (child == null) {
            hidden++;
            return false;
        }
        open = child;
        return true;
    }

    private boolean leave() {
        if (hidden > 0) {
            hidden--;
            return false;
        }
        open = Objects.requireNonNull(open.parent);
        return true;
    }

    /** A column, with its children by name. */
    static final class Node {
        final @Nullable Node parent;
        final Map<String, Node> children = new HashMap<>();

        Node(Column column, @Nullable Node parent) {
            this.parent = parent;
            column.children().forEach(child -> children.put(child.name(), new Node(child, this)));
        }
    }
}
