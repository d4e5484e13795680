package io.apidae.generator;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Packet;
import io.apidae.runtime.time.Epoch;
import io.apidae.runtime.time.LeapSeconds;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a packet's raw values as a tree. */
final class Recording implements FieldVisitor {
    record Entry(String name, Object value, List<Entry> children) {}

    private final Deque<List<Entry>> open = new ArrayDeque<>();

    private Recording() {}

    static List<Entry> of(Packet packet) {
        Recording recording = new Recording();
        recording.open.push(new ArrayList<>());
        packet.visit(recording, true);
        return recording.open.pop();
    }

    private List<Entry> add(String name, Object value) {
        Entry entry = new Entry(name, value, new ArrayList<>());
        open.element().add(entry);
        return entry.children();
    }

    @Override
    public void beginStruct(String name) {
        open.push(add(name, ""));
    }

    @Override
    public void endStruct() {
        open.pop();
    }

    @Override
    public void beginArray(String name, int count) {
        beginStruct(name);
    }

    @Override
    public void endArray() {
        open.pop();
    }

    @Override
    public void integer(String name, long value) {
        add(name, value);
    }

    @Override
    public void unsigned64(String name, long value) {
        add(name, value);
    }

    @Override
    public void float32(String name, float value) {
        add(name, value);
    }

    @Override
    public void float64(String name, double value) {
        add(name, value);
    }

    @Override
    public void bool(String name, boolean value) {
        add(name, value);
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        throw new AssertionError("a raw visit gave a label for " + name);
    }

    @Override
    public void time(String name, UtcTime value) {
        long millis = 1000L * (Math.floorMod(value.epochSecond(), 86_400) + (value.isLeapSecond() ? 1 : 0))
                + value.nano() / 1_000_000;
        long days = Math.floorDiv(value.epochSecond(), 86_400);
        add(
                name,
                new UtcTime()
                        .setCds(
                                days,
                                millis,
                                value.nano() % 1_000_000 * 1000L,
                                32,
                                Epoch.parse("unix"),
                                LeapSeconds.builtIn()));
    }

    @Override
    public void bytes(String name, ByteRun value) {
        add(name, new ByteRun().wrap(value.toByteArray(), 0, 0, 8 * value.length()));
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        bytes(name, value);
    }
}
