package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;
import java.util.function.IntSupplier;

/** Where in a packet a fault lies. It keeps numbers and constant strings, and words the path only when asked. */
final class FaultPlace {
    private static final int MOST_DIMENSIONS = 8;

    /** The field of which a struct is the value, or an element. Each has a flyweight of its own, so this never changes. */
    static final class Origin {
        private final Fields owner;
        private final String field;
        private final int element;
        private final IntSupplier[] innerCounts;

        Origin(Fields owner, String field, int element, IntSupplier[] innerCounts) {
            this.owner = owner;
            this.field = field;
            this.element = element;
            this.innerCounts = innerCounts;
        }

        private String step() {
            StringBuilder subscripts = new StringBuilder();
            int rest = element;
            for (int i = innerCounts.length - 1; i >= 0; i--) {
                int count = Math.max(1, innerCounts[i].getAsInt());
                subscripts.insert(0, "[" + rest % count + "]");
                rest /= count;
            }
            return element < 0 ? field : field + "[" + rest + "]" + subscripts;
        }
    }

    private @Nullable Fields owner;
    private String field = "";
    private int byteIndex;
    private final int[] subscripts = new int[MOST_DIMENSIONS];
    private int dimensions;

    void set(Fields newOwner, String newField, int newByteIndex) {
        owner = newOwner;
        field = newField;
        byteIndex = newByteIndex;
        dimensions = 0;
    }

    void addSubscript(int index) {

        subscripts[dimensions++] = index;
    }

    void clear() {
        owner = null;
    }

    /** Returns what follows a reason, such as {@code " (zones[3].checksum, at byte 120)"}; nothing if no place is set. */
    String suffix() {
        if (owner == null) {
            return "";
        }
        StringBuilder path = new StringBuilder(field);
        for (int i = 0; i < dimensions; i++) {
            path.append('[').append(subscripts[i]).append(']');
        }
        Fields outer = owner;
        while (outer instanceof Struct struct && struct.origin != null) {
            path.insert(0, struct.origin.step() + (path.isEmpty() ? "" : "."));
            outer = struct.origin.owner;
        }
        String at = outer instanceof Packet packet ? ", at byte " + (byteIndex - packet.packetOffset()) : "";
        return " (" + path + at + ")";
    }
}
