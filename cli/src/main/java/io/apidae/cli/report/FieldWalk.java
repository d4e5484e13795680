package io.apidae.cli.report;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Packet;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks a packet once, giving each number to the taps of its field. */
final class FieldWalk implements FieldVisitor {
    /** Structs nest 32 deep, and each may be an array of 8 dimensions. */
    private static final int DEEPEST = 34 * 9;

    private static final Node UNWANTED = new Node();

    /** Takes the values of one field. */
    interface Tap {
        void take(double value, FieldWalk at);
    }

    /** A field that is wanted, or that holds one. */
    static final class Node {
        private final Map<String, Node> children = new HashMap<>();
        private Tap[] taps = {};

        Node child(String name) {
            return children.computeIfAbsent(name, any -> new Node());
        }

        void add(Tap tap) {
            taps = Arrays.copyOf(taps, taps.length + 1);
            taps[taps.length - 1] = tap;
        }
    }

    private final Node[] open = new Node[DEEPEST];
    private final boolean[] isArray = new boolean[DEEPEST];
    private final int[] indices = new int[DEEPEST];
    private final int[] counts = new int[DEEPEST];
    private int depth;
    private int dimensions;
    private double time;
    private boolean timeSeen;
    private @Nullable String label;

    /** Returns the packet's first time field in seconds since 1970, or NaN. */
    double through(Packet packet, Node root) {
        open[0] = root;
        time = Double.NaN;
        timeSeen = false;
        packet.visit(this, false);
        return time;
    }

    /** Returns how many array dimensions the value lies in. */
    int dimensions() {
        return dimensions;
    }

    /** Returns the value's index in a dimension, of which the outermost is 0. */
    int index(int dimension) {
        return indices[dimension];
    }

    /** Returns the value's place among all the elements of the arrays around it. */
    int element() {
        int element = 0;
        for (int i = 0; i < dimensions; i++) {
            element = element * counts[i] + indices[i];
        }
        return element;
    }

    /** Returns the value's label, if it has one. */
    @Nullable
    String label() {
        return label;
    }

    private Node next(String name) {
        if (isArray[depth]) {
            indices[dimensions - 1]++;
            return open[depth];
        }
        return open[depth].children.getOrDefault(name, UNWANTED);
    }

    private void enter(String name, boolean array) {
        Node node = next(name);
        open[++depth] = node;
        isArray[depth] = array;
    }

    @Override
    public void beginStruct(String name) {
        enter(name, false);
    }

    @Override
    public void endStruct() {
        depth--;
    }

    @Override
    public void beginArray(String name, int count) {
        enter(name, true);
        indices[dimensions] = -1;
        counts[dimensions++] = count;
    }

    @Override
    public void endArray() {
        depth--;
        dimensions--;
    }

    @Override
    public void float64(String name, double value) {
        for (Tap tap : next(name).taps) {
            tap.take(value, this);
        }
    }

    @Override
    public void integer(String name, long value) {
        float64(name, (double) value);
    }

    @Override
    public void unsigned64(String name, long value) {
        float64(name, value < 0 ? (double) value + 0x1p64 : (double) value);
    }

    @Override
    public void float32(String name, float value) {
        float64(name, value);
    }

    @Override
    public void bool(String name, boolean value) {
        float64(name, value ? 1 : 0);
    }

    @Override
    public void label(String name, @Nullable String text, long value) {
        label = text;
        integer(name, value);
        label = null;
    }

    @Override
    public void time(String name, UtcTime value) {
        if (!timeSeen && value.isValid()) {
            time = value.unixSeconds();
        }
        timeSeen = true;
    }

    @Override
    public void bytes(String name, ByteRun value) {}

    @Override
    public void text(String name, ByteRun value, Charset charset) {}
}
