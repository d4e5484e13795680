package io.apidae.reader.filter;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Fields;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Finds a packet's first time field, in the descriptor's order and at any depth. Reusable; not thread-safe. */
public final class PacketTime {
    private final Finder finder = new Finder();

    /**
     * Returns the time, or null if the packet has no time field or its first is invalid. The holder is the decoder's
     * own, so copy what must outlive the packet.
     */
    public @Nullable UtcTime of(Fields packet) {
        try {
            packet.visit(finder, false);
            return null;
        } catch (Found found) {
            return found.time.isValid() ? found.time : null;
        }
    }

    /** Ends a visit, which would otherwise go on to unpack every sample. */
    private static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        transient UtcTime time = new UtcTime();

        Found() {
            super(null, null, false, false);
        }
    }

    private static final class Finder implements FieldVisitor {
        private final Found found = new Found();

        @Override
        public void time(String name, UtcTime value) {
            found.time = value;
            throw found;
        }

        @Override
        public void beginStruct(String name) {}

        @Override
        public void endStruct() {}

        @Override
        public void beginArray(String name, int count) {}

        @Override
        public void endArray() {}

        @Override
        public void integer(String name, long value) {}

        @Override
        public void unsigned64(String name, long value) {}

        @Override
        public void float32(String name, float value) {}

        @Override
        public void float64(String name, double value) {}

        @Override
        public void bool(String name, boolean value) {}

        @Override
        public void label(String name, @Nullable String label, long value) {}

        @Override
        public void bytes(String name, ByteRun value) {}

        @Override
        public void text(String name, ByteRun value, Charset charset) {}
    }
}
