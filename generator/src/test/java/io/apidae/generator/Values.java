package io.apidae.generator;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Fields;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists a packet's values in order, as {@code name=value}, with each array's count ahead of its elements. */
final class Values implements FieldVisitor {
    private final List<String> values = new ArrayList<>();

    static List<String> of(Fields fields) {
        Values visitor = new Values();
        fields.visit(visitor, false);
        return visitor.values;
    }

    @Override
    public void beginArray(String name, int count) {
        values.add(name + "#" + count);
    }

    @Override
    public void integer(String name, long value) {
        values.add(name + "=" + value);
    }

    @Override
    public void unsigned64(String name, long value) {
        values.add(name + "=" + Long.toUnsignedString(value));
    }

    @Override
    public void float32(String name, float value) {
        values.add(name + "=" + (double) value);
    }

    @Override
    public void float64(String name, double value) {
        values.add(name + "=" + value);
    }

    @Override
    public void bool(String name, boolean value) {
        values.add(name + "=" + value);
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        values.add(name + "=" + label);
    }

    @Override
    public void time(String name, UtcTime value) {
        values.add(name + "=" + value);
    }

    @Override
    public void bytes(String name, ByteRun value) {
        values.add(name + "=" + value);
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        values.add(name + "=" + value.toString(charset));
    }
}
