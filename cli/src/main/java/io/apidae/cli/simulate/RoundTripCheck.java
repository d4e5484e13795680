package io.apidae.cli.simulate;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Fields;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells whether a decoded packet has the integers and flags of a JSON object, derived ones included. */
final class RoundTripCheck implements FieldVisitor {
    /** Maps for objects, and iterators for arrays. */
    private final Deque<Object> open = new ArrayDeque<>();

    private boolean alike = true;

    private RoundTripCheck() {}

    static boolean of(Fields packet, Map<String, Object> fields) {
        RoundTripCheck roundTrip = new RoundTripCheck();
        roundTrip.open.push(fields);
        packet.visit(roundTrip, true);
        return roundTrip.alike;
    }

    @Override
    public void beginStruct(String name) {
        open.push(take(name));
    }

    @Override
    public void endStruct() {
        open.pop();
    }

    @Override
    public void beginArray(String name, int count) {
        open.push(take(name) instanceof List<?> array ? array.iterator() : JsonTree.NULL);
    }

    @Override
    public void endArray() {
        open.pop();
    }

    @Override
    public void integer(String name, long value) {
        Object given = take(name);
        alike &= given.equals(JsonTree.NULL) || given.equals(new JsonTree.Numeral(Long.toString(value)));
    }

    @Override
    public void bool(String name, boolean value) {
        alike &= !take(name).equals(!value);
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        integer(name, value);
    }

    @Override
    public void unsigned64(String name, long value) {
        take(name);
    }

    @Override
    public void float32(String name, float value) {
        take(name);
    }

    @Override
    public void float64(String name, double value) {
        take(name);
    }

    @Override
    public void time(String name, UtcTime value) {
        take(name);
    }

    @Override
    public void bytes(String name, ByteRun value) {
        take(name);
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        take(name);
    }

    private Object take(String name) {
        Object value = null;
        if (open.element() instanceof Map<?, ?> object) {
            value = object.get(name);
        } else if (open.element() instanceof Iterator<?> array && array.hasNext()) {
            value = array.next();
        }
        return value == null ? JsonTree.NULL : value;
    }
}
