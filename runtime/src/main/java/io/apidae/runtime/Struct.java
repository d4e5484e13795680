package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;

/** The base of every generated struct: a flyweight that is valid as long as the packet that gave it. */
public abstract class Struct implements Fields {
    private static final byte[] NONE = {};

    /** The array that holds the packet. */
    protected byte[] bytes = NONE;

    /** The byte in which the struct starts. */
    protected int offset;

    FaultPlace.@Nullable Origin origin;

    /** Makes a struct that points at nothing yet. */
    protected Struct() {}

    /** Points this struct at its first byte. */
    protected final void pointAt(byte[] source, int sourceOffset) {
        if (bytes != source) { // Spares the collector's write barrier.
            bytes = source;
        }
        offset = sourceOffset;
    }

    /** Returns the fields, with long arrays cut short. */
    @Override
    public final String toString() {
        return FieldPrinter.print(this);
    }
}
